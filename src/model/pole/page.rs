//! The code pages, by name.

use core::fmt;

/// The characters of the codes from 80h on. A display has only some of these pages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CodePage {
    /// PC437: the commonest accents of western Europe. Every maker has it at the same number.
    #[default]
    Cp437,
    /// Japanese katakana.
    Katakana,
    /// PC850: western Europe.
    Cp850,
    /// PC852: central Europe.
    Cp852,
    /// PC858: PC850 with `€`.
    Cp858,
    /// PC860: Portuguese.
    Cp860,
    /// PC863: Canadian French.
    Cp863,
    /// PC865: Nordic.
    Cp865,
    /// PC866: Cyrillic.
    Cp866,
    /// Windows-1252: western Europe, with `€`.
    Windows1252,
}

impl CodePage {
    /// Every page, in the order of a model's [`FONTS`](crate::model::Model::FONTS).
    pub const ALL: &'static [Self] = &[
        Self::Cp437,
        Self::Katakana,
        Self::Cp850,
        Self::Cp852,
        Self::Cp858,
        Self::Cp860,
        Self::Cp863,
        Self::Cp865,
        Self::Cp866,
        Self::Windows1252,
    ];

    /// `ALL[index]`, or else the default. It reads no table, which an AVR would hold in its RAM.
    pub(super) const fn of_font(index: u8) -> Self {
        match index {
            1 => Self::Katakana,
            2 => Self::Cp850,
            3 => Self::Cp852,
            4 => Self::Cp858,
            5 => Self::Cp860,
            6 => Self::Cp863,
            7 => Self::Cp865,
            8 => Self::Cp866,
            9 => Self::Windows1252,
            _ => Self::Cp437,
        }
    }
}

/// Prints the short name, such as `437`, `katakana` or `1252`.
impl fmt::Display for CodePage {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Cp437 => "437",
            Self::Katakana => "katakana",
            Self::Cp850 => "850",
            Self::Cp852 => "852",
            Self::Cp858 => "858",
            Self::Cp860 => "860",
            Self::Cp863 => "863",
            Self::Cp865 => "865",
            Self::Cp866 => "866",
            Self::Windows1252 => "1252",
        })
    }
}
