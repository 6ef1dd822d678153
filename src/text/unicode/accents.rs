//! Letters that are a base letter and a combining mark.

use super::pack::{Row, marked_row, pack, packed_len};
use super::table::{key_of, value_of};

/// The canonical composition of `base` and `mark`, for European Latin, Cyrillic and modern Greek.
///
/// `base` is the character as written, not its [`shape`](super::shape()).
pub(crate) fn compose(base: char, mark: char) -> Option<char> {
    key_of(&ACCENTED, base, mark)
}

/// `letter` without its last mark.
pub(super) fn remove_mark(letter: char) -> Option<char> {
    value_of(&ACCENTED, letter)
}

const GRAVE: char = '\u{300}';
const ACUTE: char = '\u{301}';
const CIRCUMFLEX: char = '\u{302}';
const TILDE: char = '\u{303}';
const MACRON: char = '\u{304}';
const BREVE: char = '\u{306}';
const DOT_ABOVE: char = '\u{307}';
const DIAERESIS: char = '\u{308}';
const RING: char = '\u{30A}';
const DOUBLE_ACUTE: char = '\u{30B}';
const CARON: char = '\u{30C}';
const COMMA_BELOW: char = '\u{326}';
const CEDILLA: char = '\u{327}';
const OGONEK: char = '\u{328}';

static ACCENTED: [u8; packed_len(ROWS)] = pack(ROWS);

const ROWS: &[Row] = &[
    // Latin
    marked_row(GRAVE, "ÀÈÌÒÙàèìòù", "AEIOUaeiou"),
    marked_row(ACUTE, "ÁÉÍÓÚÝáéíóúýĆĹŃŔŚŹćĺńŕśź", "AEIOUYaeiouyCLNRSZclnrsz"),
    marked_row(CIRCUMFLEX, "ÂÊÎÔÛâêîôûĈĜĤĴŜŴŶĉĝĥĵŝŵŷ", "AEIOUaeiouCGHJSWYcghjswy"),
    marked_row(TILDE, "ÃÑÕãñõĨŨĩũ", "ANOanoIUiu"),
    marked_row(MACRON, "ĀĒĪŌŪāēīōū", "AEIOUaeiou"),
    marked_row(BREVE, "ĂĔĞĬŎŬăĕğĭŏŭ", "AEGIOUaegiou"),
    marked_row(DOT_ABOVE, "ĊĖĠİŻċėġż", "CEGIZcegz"),
    marked_row(DIAERESIS, "ÄËÏÖÜäëïöüÿŸ", "AEIOUaeiouyY"),
    marked_row(RING, "ÅåŮů", "AaUu"),
    marked_row(DOUBLE_ACUTE, "ŐŰőű", "OUou"),
    marked_row(CARON, "ČĎĚĽŇŘŠŤŽčďěľňřšťž", "CDELNRSTZcdelnrstz"),
    marked_row(COMMA_BELOW, "ȘȚșț", "STst"),
    marked_row(CEDILLA, "ÇçĢĶĻŅŖŞŢģķļņŗşţ", "CcGKLNRSTgklnrst"),
    marked_row(OGONEK, "ĄĘĮŲąęįų", "AEIUaeiu"),
    // Greek
    marked_row(ACUTE, "ΆΈΉΊΌΎΏάέήίόύώΐΰ", "ΑΕΗΙΟΥΩαεηιουωϊϋ"),
    marked_row(DIAERESIS, "ΪΫϊϋ", "ΙΥιυ"),
    // Cyrillic
    marked_row(GRAVE, "ЀЍѐѝ", "ЕИеи"),
    marked_row(ACUTE, "ЃЌѓќ", "ГКгк"),
    marked_row(BREVE, "ЙЎйў", "ИУиу"),
    marked_row(DIAERESIS, "ЁЇёї", "ЕІеі"),
];
