//! The three character ROMs, read from the datasheets' charts.
//! `?` marks a code that is blank, doubtful, a second copy or without a Unicode match.
//!
//! The fonts of a model must agree on which ASCII sits at its own code, so each lists the backslash
//! and the tilde as moved.

use crate::Code;
use crate::model::Charset;

/// The PT6314-001's, on which the charts of all four modules agree.
pub(super) const JAPANESE: Charset = Charset::ASCII
    .with(Code(0x10), "▎▍▋▊??▐?▕♪℃℉▼▶◀▲")
    .with(Code(0x7E), "→←")
    .with(Code(0x80), "ÄÅ?áå?ÖöØøÜü?≠?§")
    .with(Code(0x90), "Ææ£₧●○◆◇¦Ç?≤≥↵↑↓")
    .with(Code(0xA0), "?｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ")
    .with(Code(0xB0), "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ")
    .with(Code(0xC0), "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ")
    .with(Code(0xD0), "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ")
    .with(Code(0xE0), "αäβεμσρ?√??ˣ¢?ñö")
    .with(Code(0xF0), "??θ∞Ω?Σπ??千万円÷?█")
    .with_moved(Code(0x5C), '¥')
    .with_moved(Code(0x8C), '\\')
    .with_moved(Code(0x8E), '~');

/// The PT6314-002's.
pub(super) const EUROPEAN: Charset = Charset::ASCII
    .with(Code(0x10), "▶◀????●↵↑↓→←≤≥▲▼")
    .with(Code(0x7F), "⌂")
    .with(Code(0x80), "БДЖЗИЙЛПУЦЧШЩЪЫЭ")
    .with(Code(0x90), "α♪ΓπΣσ♬τ?ΘΩδ∞♥ε∩")
    .with(Code(0xA0), "?¡¢£¤¥¦§ƒ©ª«ЮЯ®?")
    .with(Code(0xB0), "°±²³₧µ¶·ω¹º»¼½¾¿")
    .with(Code(0xC0), "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ")
    .with(Code(0xD0), "ÐÑÒÓÔÕÖ×ФÙÚÛÜÝÞß")
    .with(Code(0xE0), "àáâãäåæçèéêëìíîï")
    .with(Code(0xF0), "ðñòóôõö÷øùúûüýþÿ")
    .with_moved(Code(0x5C), '\\')
    .with_moved(Code(0x7E), '~');

/// Noritake's, with JP5 shorted. It has no tilde. One drawing serves both cases of an accented c,
/// o, s or z, and is listed as the small letter.
pub(super) const INTERNATIONAL: Charset = Charset::ASCII
    .with(Code(0x7E), "→←")
    .with(Code(0x80), "ΓΔΘΛΞΠΣΦΨΩБДЖЗИЛ")
    .with(Code(0x90), "ЦЧШЩЪЫЬЭЮЯЙЃЉЊЌЏ")
    .with(Code(0xA0), "íïãáàúùéèćłĎýžőò")
    .with(Code(0xB0), "ÍÏÃÁÀÚÙÉÈčŁđÝØæó")
    .with(Code(0xC0), "îåąâűůêėęçřĐÿńÆõ")
    .with(Code(0xD0), "ÎÅĄÂŰŮÊĖĘśŘ´ŸŃÑô")
    .with(Code(0xE0), "ìäß?ûÜěëğšŢ¿źňñö")
    .with(Code(0xF0), "ÌÄăĂÛüĚËĞşŤþżŇ€█")
    .with_moved(Code(0x5C), '\\');
