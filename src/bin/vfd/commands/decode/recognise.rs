//! Tells a VCD file from captured bytes, by its start.

/// The first declaration of a VCD file ends within this many bytes.
const LONGEST_START: usize = 64 * 1024;
const KEYWORDS: [&str; 6] = ["$comment", "$date", "$scope", "$timescale", "$var", "$version"];
/// sigrok-cli puts such a line before a file that it converts.
const SIGROK_PREFIX: &str = "META ";

pub enum Content {
    Vcd(Width),
    Other,
}

#[derive(Clone, Copy)]
pub enum Width {
    Bytes,
    /// Windows PowerShell converts a program's output to this.
    Utf16,
}

/// `None` while more of the input is needed to tell.
pub fn content(start: &[u8]) -> Option<Content> {
    let (width, text) = match start {
        [0xFF] | [0xEF] | [0xEF, 0xBB] => return None,
        [0xFF, 0xFE, units @ ..] => (Width::Utf16, units.iter().step_by(2).copied().collect()),
        [0xEF, 0xBB, 0xBF, text @ ..] | text => (Width::Bytes, text.to_vec()),
    };
    match is_vcd(&String::from_utf8_lossy(&text)) {
        Some(true) => Some(Content::Vcd(width)),
        None if start.len() < LONGEST_START => None,
        _ => Some(Content::Other),
    }
}

fn is_vcd(text: &str) -> Option<bool> {
    let mut text = text.trim_ascii_start();
    while text.starts_with(SIGROK_PREFIX) {
        text = text.split_once('\n')?.1.trim_ascii_start();
    }
    match text.split_once(|character: char| character.is_ascii_whitespace()) {
        Some((first, rest)) if KEYWORDS.contains(&first) => rest.contains("$end").then_some(true),
        None if KEYWORDS.iter().chain([&SIGROK_PREFIX]).any(|it| it.starts_with(text)) => None,
        _ => Some(false),
    }
}
