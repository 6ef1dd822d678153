//! The character table, read from the chart of the related M204SD01A.
//! `?` marks a code that is blank, doubtful or without a Unicode match.

use crate::Code;
use crate::model::Charset;

// This module has one glyph fewer than its relative, so 7Fh and C6h to C8h are left out.
pub(super) const TABLE: Charset = Charset::ASCII
    .with(Code(0x80), "ÇüéâäàåçêëèïîìÄÅ")
    .with(Code(0x90), "ÉæÆôöòûùÿÖÜ¢£¥₧ƒ")
    .with(Code(0xA0), "áíóúñÑªº¿⌐¬½¼¡«»")
    .with(Code(0xB0), "αβγΔεηθλμπρστφΩΣ")
    .with(Code(0xC0), "§??∫?????√±?????")
    .with(Code(0xD0), "ÀÈÙËÏÂÊÎÔÛБГДЖЗИ")
    .with(Code(0xE0), "ЙЛПУФЦЧШЩЪЫЭЮЯ?°")
    .with(Code(0xF0), "≤≥≠⊥??≡⊕⊖←→??‖??");
