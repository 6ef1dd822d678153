//! The character table of each tube, read from its datasheet's chart and named as it is there.
//! `?` marks a code that is blank, doubtful or without a Unicode match.

use crate::Code;
use crate::model::Charset;

/// The 8-MD-06INKM's.
pub(super) const ROM_02: Charset = Charset::ASCII
    .with(Code(0x08), "▲▼◀▶???■")
    .with(Code(0x10), "?▎▍▋▊█▇▆▄▃▂▁?▒?◆")
    .with(Code(0x7F), "█")
    .with(Code(0x80), "ÇüéâäàåçêëèïîìÄÅ")
    .with(Code(0x90), "ÉæÆôöòûùÿÖÜ¢£¥₧ƒ")
    .with(Code(0xA0), "áíóúñÑªº¿⌐¬½¼¡«»")
    .with(Code(0xB0), "αβγΔεηθλμπρ??φΩΣ")
    .with(Code(0xC0), "§??∫??²³?√±↑↓???")
    .with(Code(0xD0), "ÀÈÙËÏÂÊÎÔÛБГДЖЗИ")
    .with(Code(0xE0), "ЙЛПУФЦЧШЩЪЫЭЮЯ?°")
    .with(Code(0xF0), "≤≥≠⊥??≡⊕⊖←→⇤⇥‖??");

/// The 16-SD-13GINK's.
pub(super) const ROM_07: Charset = Charset::ASCII
    .with(Code(0x08), "БГДЖЗИЙЛ")
    .with(Code(0x10), "ПУФЦЧШЩЪЫЬЭЮЯбвг")
    .with(Code(0x80), "джзийклмнп?тŒфцч")
    .with(Code(0x90), "шщъыьэюя????œ??█")
    .with(Code(0xA0), "?¡¢£¤¥¦§¨©ª«¬?®¯")
    .with(Code(0xB0), "°±²³´µ¶·¸¹º»¼½¾¿")
    .with(Code(0xC0), "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ")
    .with(Code(0xD0), "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß")
    .with(Code(0xE0), "àáâãäåæçèéêëìíîï")
    .with(Code(0xF0), "ðñòóôõö÷øùúûüýþÿ");
