//! What the charts of both modules have in their two character tables.
//! `?` marks a code that is blank, doubtful or without a Unicode match.

use crate::Code;
use crate::model::Charset;

const COMMON: Charset = Charset::ASCII.with(Code(0x7E), "´█").with(Code(0xE0), "↑↓←→↲↳↱↰⇤⇥●│°???");

pub const WESTERN: Charset = COMMON
    .with(Code(0x80), "ÇüéâäàåçêëèïîìÄÅ")
    .with(Code(0x90), "ÉæÆôöòûùÿÖÜ¢£¥₧ƒ")
    .with(Code(0xA0), "áíóúñÑªº¿⌐¬½¼¡«»")
    .with(Code(0xB0), "αβγΔεηθλμπρ??φΩΣ")
    .with(Code(0xC0), "§??∫??²³ˣ√±?????")
    .with(Code(0xD0), "ÀÈÙËÏÂÊÎÔÛБГДЖЗИ")
    .with(Code(0xED), "ｹﾞﾝｻｶﾀ･");

pub const KATAKANA: Charset = COMMON
    .with(Code(0x80), "αβγΔεηθλμπρ??φΩΣ")
    .with(Code(0x90), "£§??∫???²³ˣ½?√±▪")
    .with(Code(0xA0), "?｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ")
    .with(Code(0xB0), "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ")
    .with(Code(0xC0), "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ")
    .with(Code(0xD0), "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ");
