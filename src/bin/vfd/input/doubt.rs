//! Warnings that the input may have been decoded with the wrong encoding.

use encoding_rs::Encoding;

#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum Doubt {
    #[error(
        "byte {0:02X}h is not UTF-8, so it and any like it are read as Windows-1252: \
         name the encoding with --encoding"
    )]
    NotUtf8(u8),
    #[error(
        "a UTF-8 character is cut off after byte {0:02X}h, and is left out: \
         if the text is not UTF-8, name its encoding with --encoding"
    )]
    CutOff(u8),
    #[error("ESC $ suggests ISO-2022-JP or its like: name the encoding with --encoding")]
    Iso2022,
    #[error("some bytes are not {}: name the right encoding with --encoding", .0.name())]
    Malformed(&'static Encoding),
}
