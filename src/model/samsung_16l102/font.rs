//! The character table, read from the datasheet's chart.
//! `?` marks a code that is doubtful or without a Unicode match.

use crate::Code;
use crate::model::Charset;

pub(super) const TABLE: Charset = Charset::ASCII
    .with(Code(0x08), "≤≥≠≒‖≡⊥?")
    .with(Code(0x10), "αβΓπΣσμτΦΘΩδ∞φ∈∩")
    .with(Code(0x7F), "▒")
    .with(Code(0x80), "ÇüéâäàåçêëèïîìÄÅ")
    .with(Code(0x90), "ÉæÆôöòûùÿÖÜø£Ø×ƒ")
    .with(Code(0xA0), "áíóúñÑªº¿??½¼¡«»")
    .with(Code(0xB0), "БГДЖЗÁÂÀИЙЛПУ¢¥Ф")
    .with(Code(0xC0), "ЦЧШЩЪЫãÃЭЮЯ?Ą?Ę¤")
    .with(Code(0xD0), "?ÐÊËÈŃÍÎÏ??█?ŁÌ?")
    .with(Code(0xE0), "ÓßÔÒõÕµþÞÚÛÙýÝ?Ě")
    .with(Code(0xF0), "Ř±?¾¶§÷?°??¹³²?▒");
