//! From a character to a code of the module's own fonts.

use super::Stock;
use super::unicode::{abbreviation, shape, stand_in};
#[cfg(feature = "font")]
use super::word::{Case, Form, Trial, Word};
use crate::Code;
use crate::model::{AsciiSet, Charset, Model, MovedAscii};
use crate::table::Symbol;

/// The default replacement for a character that cannot be shown.
pub(crate) const REPLACEMENT: u8 = b'?';

const BETA: Symbol = Symbol::of('β');

/// An index into [`Model::FONTS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct FontIndex(pub(crate) u8);

impl FontIndex {
    pub(crate) const FIRST: Self = Self(0);

    /// The font that `model` starts with.
    pub(crate) fn first(model: &impl Model) -> Self {
        model.fixed_font().map_or(Self::FIRST, Self)
    }

    /// The next font that the module has.
    pub(crate) fn next<M: Model>(self) -> Option<Self> {
        let has_next = self.0 + 1 < M::FONT_COUNT;
        has_next.then_some(Self(self.0 + 1))
    }

    /// The fonts that `model` has.
    pub(crate) fn all<M: Model>(model: &M) -> impl Iterator<Item = Self> + use<M> {
        let Self(first) = Self::first(model);
        (first..first + M::FONT_COUNT).map(Self)
    }

    /// The code of an ASCII character, at its own code or at another.
    #[inline]
    pub(crate) fn code_of_ascii<M: Model>(self, byte: u8) -> Option<Code> {
        ascii_code::<M>(byte).or_else(|| MovedAscii::find::<M>(self.0, byte))
    }

    /// The code that shows `shape`, which is a result of [`shape`].
    pub(crate) fn code<M: Model>(self, shape: Symbol) -> Option<Code> {
        match shape.to_ascii() {
            Some(byte) => self.code_of_ascii::<M>(byte),
            None => M::code_of_shape(self.0, shape),
        }
    }

    /// The code of `shape`, or else of the first of its stand-ins that the font has.
    pub(crate) fn nearest<M: Model>(self, mut shape: Symbol) -> Option<Code> {
        loop {
            if let Some(code) = self.code::<M>(shape) {
                return Some(code);
            }
            // At five dots wide, a beta looks more like a sharp s than any Latin letter does.
            let beta_serves = shape == 'ß' && self.code::<M>(BETA).is_some();
            shape = if beta_serves { BETA } else { self::shape(stand_in(shape)?) };
        }
    }

    /// Whether the font can show `shape` in a Greek or Cyrillic word. The fonts with Cyrillic
    /// capitals lack the soft sign, but `b` is close enough.
    #[cfg(feature = "font")]
    pub(crate) fn has_letter<M: Model>(self, shape: Symbol) -> bool {
        self.code::<M>(shape).is_some() || (shape == 'Ь' && self.has_other_capitals::<M>())
    }

    /// Whether the font has Greek or Cyrillic capitals other than the Latin lookalikes. If not, a
    /// word in capitals would be misread as Latin among romanised words: `нет` as `HET`.
    #[cfg(feature = "font")]
    pub(crate) fn has_other_capitals<M: Model>(self) -> bool {
        self.code::<M>(Symbol::of('Г')).is_some()
    }
}

/// The code of a printable ASCII character that sits at its own code. All fonts agree on these.
#[inline]
pub(crate) fn ascii_code<M: Model>(byte: u8) -> Option<Code> {
    let (first, second, has_more) = const {
        let set = ascii_set::<M>();
        let first = next_gap(set, b' ');
        let second = next_gap(set, first + 1);
        (first, second, set.has_any_from(second))
    };
    // These comparisons settle nearly all text without a table.
    let is_shown = (b' '..first).contains(&byte)
        || (first + 1..second).contains(&byte)
        || has_more && const { &ascii_set::<M>() }.contains(byte);
    is_shown.then_some(Code(byte))
}

const fn ascii_set<M: Model>() -> AsciiSet {
    match M::FONTS.first() {
        Some(font) => font.ascii(),
        None => Charset::ASCII.ascii(),
    }
}

/// The first code from `code` on that does not show its ASCII character.
const fn next_gap(set: AsciiSet, mut code: u8) -> u8 {
    while set.contains(code) {
        code += 1;
    }
    code
}

/// Whether a font of `model` holds the voicing marks, and so all katakana.
#[inline]
pub(crate) fn has_katakana<M: Model>(model: &M) -> bool {
    let with_katakana = const {
        let (mut fonts, mut bits) = (M::FONTS, 0_u32);
        while let [earlier @ .., font] = fonts {
            (fonts, bits) = (earlier, bits << 1 | font.code('ﾟ').is_some() as u32);
        }
        bits
    };
    model.fixed_font().map_or(with_katakana, |font| with_katakana.wrapping_shr(font.into()) & 1)
        != 0
}

/// The characters available to the driver's `print`: one font, and no user glyphs.
pub(crate) struct FontStock<M>(FontIndex, M);

impl<M> FontStock<M> {
    pub(crate) fn new(model: M, font: FontIndex) -> Self {
        Self(font, model)
    }
}

impl<M: Model> Stock for FontStock<M> {
    #[inline]
    fn has_katakana(&self) -> bool {
        has_katakana(&self.1)
    }

    fn has(&self, shape: Symbol) -> bool {
        self.0.nearest::<M>(shape).is_some()
    }

    #[cfg(feature = "font")]
    fn has_other_capitals(&self) -> bool {
        self.0.has_other_capitals::<M>()
    }

    /// Checks one letter per call, which keeps the calls of `NbVfd` short.
    #[cfg(feature = "font")]
    fn form_of(&self, word: Word<'_>, trial: &mut Trial) -> Option<Form> {
        let (mut rest, case) = (word.after(trial.bytes_tried), trial.case);
        let Some(symbol) = rest.next() else { return Some(Form::Own(case)) };
        let has = |letter| self.0.has_letter::<M>(shape(case.apply(letter, word.notes())));
        if word.letters_for(symbol).all(has) {
            trial.bytes_tried = word.bytes_before(rest);
        } else if case == Case::AsWritten && self.has_other_capitals() {
            *trial = Trial { case: Case::Capitals, bytes_tried: 0 };
        } else {
            return Some(Form::Latin);
        }
        None
    }
}

/// `character`, or its ASCII abbreviation if no font has either it or a one-cell stand-in for it.
pub(crate) fn for_one_cell<M: Model>(model: &M, character: char) -> char {
    let shape = shape(Symbol::of(character));
    let is_shown = FontIndex::all(model).any(|font| font.nearest::<M>(shape).is_some());
    abbreviation(shape).filter(|_| !is_shown).map_or(character, Symbol::to_char)
}
