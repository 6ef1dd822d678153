//! The two character tables, on which the charts of the 20S401DA1 and the CU40026-TW200A agree.
//! `?` marks a code that is blank, doubtful or without a Unicode match.

use crate::Code;
use crate::model::Charset;

const COMMON: Charset = Charset::ASCII.with(Code(0x7F), "¥");

pub const EUROPEAN: Charset = COMMON
    .with(Code(0x80), "??ƒ??αγδεηθλπτφω")
    .with(Code(0x90), "ΣΩ≡×÷???≤≥≠√∂∫?▒")
    .with(Code(0xA0), "?¡¢£¤¥¦§¨©ª«¬?®¯")
    .with(Code(0xB0), "°±²³´µ¶·¸¹º»¼½█¿")
    .with(Code(0xC0), "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ")
    .with(Code(0xD0), "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß")
    .with(Code(0xE0), "àáâãäåæçèéêëìíîï")
    .with(Code(0xF0), "ðñòóôõö÷øùúûüýþÿ");

pub const KATAKANA: Charset = COMMON
    .with(Code(0x80), "БГДЖЗИЙЛПУФЦЧШЩЪ")
    .with(Code(0x90), "ЫЭЮЯ????▼▶▲◀‖?千万")
    .with(Code(0xA0), "?｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ")
    .with(Code(0xB0), "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ")
    .with(Code(0xC0), "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ")
    .with(Code(0xD0), "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ")
    .with(Code(0xE0), "日月火水木金土年分円℃～●○◆◇")
    .with(Code(0xF0), "▎▍▋▊▕?▐?█〒↓→↑←▒♪");
