//! The three character ROMs.

use crate::Code;
use crate::model::Charset;

pub(super) const JAPANESE: Charset = Charset::ASCII
    .with(Code(0x7E), "→←")
    .with_moved(Code(0x5C), '¥')
    .with_moved(Code(0x8C), '\\')
    .with_moved(Code(0x8E), '~');
pub(super) const EUROPEAN: Charset =
    Charset::ASCII.with(Code(0xE9), "é").with_moved(Code(0x5C), '\\').with_moved(Code(0x7E), '~');
pub(super) const INTERNATIONAL: Charset = EUROPEAN;
