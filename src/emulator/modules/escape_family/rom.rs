//! The character ROM. The charts of the CU40026-TW200A and the 20S401DA1 agree except for single
//! dots, and are used for the 40S203DA3 too. The tables are model-labelled.

use crate::emulator::Font;
use crate::emulator::modules::look_up;

pub(super) fn rom(font: Font, code: u8) -> Option<char> {
    match (font, code) {
        (_, b' '..=b'~') => Some(code.into()),
        (_, 0x7F) => Some('¥'),
        (Font::Western, _) => look_up(&EUROPEAN, 0x80, code),
        (Font::Katakana, _) => look_up(&KATAKANA, 0x80, code),
    }
}

/// CT0 from 80h.
#[rustfmt::skip]
const EUROPEAN: [&str; 8] = [
    "Ë?ƒŀĿαγδεηθλπτφω",
    "ΣΩ≡×÷?⸮?≤≥≠√∂∫∞▒",
    " ¡¢£¤¥¦§¨©ª«¬ ®¯",
    "°±²³´µ¶·¸¹º»¼½█¿",
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
    "àáâãäåæçèéêëìíîï",
    "ðñòóôõö÷øùúûüýþÿ",
];

/// CT1 from 80h. The bars at F0h-F7h get the nearest block elements.
#[rustfmt::skip]
const KATAKANA: [&str; 8] = [
    "БГДЖЗИЙЛПУФЦЧШЩЪ",
    "ЫЭЮЯ????▼▶▲◀‖⦀千万",
    " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
    "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    "日月火水木金土年分円℃～●○◆◇",
    "▎▍▋▊🮇🮈🮉🮊█〒↓→↑←▒♪",
];
