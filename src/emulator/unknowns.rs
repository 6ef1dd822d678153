//! The choice of behaviour where no source settles it.

/// What the emulator does where the module's own datasheet is silent.
///
/// Firmware that gives the same screen under both relies on none of these guesses. One guess has
/// no second reading here: that writing the last cell of the 03601-86-080 does not scroll. If it
/// did, no firmware could fill that screen.
///
/// | Module | Point | `Likely` | `Contrary` |
/// |---|---|---|---|
/// | all with glyphs, but HD44780 types | cells on show when their glyph is redefined | are repainted | keep the old dots until they are written again |
/// | 40S203DA3 | cells on show at a font switch | keep their font | are repainted |
/// | 40S203DA3 | a redefined glyph code | keeps its age | becomes the newest |
/// | 40S203DA3 | glyphs at ESC I | are forgotten | are kept |
/// | 40S203DA3 | brightness at ESC I | returns to full | is kept |
/// | 20S401DA1 | the four points of the 40S203DA3 | as there | as there |
/// | 20S401DA1 | the line at whose ends BS, HT, text and DC1 to DC3 act | is all 80 cells | is the cursor's row |
/// | 20S401DA1 | LF | erases, as its sheet says | moves down |
/// | 20S401DA1 | CR | moves to the row's start | moves home |
/// | 20S401DA1 | DC3 shifts the line | at any write to the last cell | once that cell is filled |
/// | CU40026-TW200A | a redefined glyph code | keeps its age | becomes the newest |
/// | CU40026-TW200A | EUR while CT1 is selected | leaves it selected | selects CT0 |
/// | CU40026-TW200A | BS once DC3 has run past a row's end | moves to the last cell | moves to the one before |
/// | CU40026-TW200A | DC1 or DC2 at that point | moves to the last cell | moves to the row's start |
/// | M20SD03GS | DC1, when it is sent | erases and homes | only sets the mode |
/// | M20SD03GS | DC3 shifts the line | once the last cell is filled | at any write to that cell |
/// | 03601-86-080 | a character, BS or HT at a row's edge | runs on and wraps | stays put |
/// | 20T201DA2 | cells on show at a font switch | keep their font | are repainted |
/// | 20T201DA2 | 00h inside 06h or 0Ah | counts as one parameter | ends the command |
/// | 20T201DA2 | CLK low through RESET and the 2 ms after it | counts as a bit | is ignored |
/// | 20T201DA2 | handshake answer and release | after 25 us and 6 us | after 15 us and 2 us |
/// | 20T201DA2 | 05h with the mode that is already set | needs no wait | needs 1 ms |
/// | US162SD03CB | every point of the 20T201DA2 | as there | as there |
/// | 8-MD-06INKM, 16-SD-13GINK | text, glyphs and segments in stand-by | are stored | are ignored |
/// | 8-MD-06INKM, 16-SD-13GINK | a glyph after slot 7 in one frame | goes to slot 0 | is ignored |
/// | 8-MD-06INKM, 16-SD-13GINK | a glyph that is cut off | is dropped | is stored in part |
/// | HD44780 types | RS and RW of a byte whose two nibbles differ in them | are the second's | are the first's |
/// | HD44780 types | an address that does not exist | is the start of the next line | is ignored |
/// | HD44780 types | a glyph's eighth row, until it is written | is dark | is lit |
/// | HD44780 types but the M202MD15FA | the address after a line's last | is the other line's first | is its own first |
/// | HD44780 types dimmed by a data byte | that byte | leaves the address alone | moves it on |
/// | HD44780 types but Samsung's and Futaba's | a clear | takes 100 us | takes 2.3 ms |
/// | pole displays | the stored defaults | overwrite mode, no cursor, plain ASCII, page 437 | vertical scroll, a cursor, and except on Logic Controls the German set and page 858 |
/// | pole displays | a character or a move at an edge, in overwrite mode | runs on and wraps | stays put |
/// | pole displays | CAN | moves to the row's start | leaves the cursor alone |
/// | pole displays | cells on show at a change of page or national set | keep their character | are repainted |
/// | pole displays | glyphs and brightness at a reset | are forgotten | are kept |
/// | pole displays | ESC & with a code above 7Eh | is obeyed | is refused |
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Unknowns {
    /// The most probable reading, or what related modules do.
    #[default]
    Likely,
    /// The other reading of every point.
    Contrary,
}
