//! The three character ROMs, read from the charts of the PT6314 and the CU16025-UX6J. The tables
//! are model-labelled.

use crate::emulator::modules::look_up;
use crate::model::hd44780::Rom;

pub(super) fn character(rom: Rom, code: u8) -> Option<char> {
    match (rom, code) {
        (Rom::Japanese, b'\\') => Some('¥'),
        (Rom::Japanese | Rom::International, 0x7E) => Some('→'),
        (Rom::Japanese | Rom::International, 0x7F) => Some('←'),
        (Rom::European, 0x7F) => Some('⌂'),
        (_, b' '..=b'~') => Some(code.into()),
        (Rom::Japanese, ..b' ') => look_up(&["▎▍▋▊█🮊🮉🮈🮇♪℃℉▼▶◀▲"], 0x10, code),
        (Rom::European, ..b' ') => look_up(&["▶◀“”??●↵↑↓→←≤≥▲▼"], 0x10, code),
        (Rom::International, ..b' ') => Some(' '),
        (Rom::Japanese, _) => look_up(&JAPANESE, 0x80, code),
        (Rom::European, _) => look_up(&EUROPEAN, 0x80, code),
        (Rom::International, _) => look_up(&INTERNATIONAL, 0x80, code),
    }
}

/// The PT6314-001 from 80h.
#[rustfmt::skip]
const JAPANESE: [&str; 8] = [
    "ÄÅÂáåŒÖöØøÜü\\≠~§",
    "Ææ£₧●○◆◇¦ÇΔ≤≥↵↑↓",
    " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
    "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    "αäβεμσρg√?jˣ¢Ⱡñö",
    "pqθ∞ΩüΣπ?y千万円÷ █",
];

/// The PT6314-002 from 80h.
#[rustfmt::skip]
const EUROPEAN: [&str; 8] = [
    "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
    "α♪ΓπΣσ♬τ?ΘΩδ∞♥ε∩",
    "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
    "°±²³₧µ¶·ω¹º»¼½¾¿",
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    "ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß",
    "àáâãäåæçèéêëìíîï",
    "ðñòóôõö÷øùúûüýþÿ",
];

/// Noritake's G57206 from 80h. Several letters have one shape for both cases.
#[rustfmt::skip]
const INTERNATIONAL: [&str; 8] = [
    "ΓΔΘΛΞΠΣΦΨΩБДЖЗИЛ",
    "ЦЧШЩЪЫЬЭЮЯЙЃЉЊЌЏ",
    "íïãáàúùéèćłĎýžőò",
    "ÍÏÃÁÀÚÙÉÈčŁđÝØæó",
    "îåąâűůêėęçřĐÿńÆõ",
    "ÎÅĄÂŰŮÊĖĘśŘ´ŸŃÑô",
    "ìäß?ûÜěëğšŢ¿źňñö",
    "ÌÄăĂÛüĚËĞşŤþżŇ€█",
];
