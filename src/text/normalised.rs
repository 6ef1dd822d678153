//! Unicode normalisation of a text before it is laid out.

/// The normalised form of a text. It is stored only if it may differ from the original.
///
/// Only the feature `transliterate` has Unicode's full data. Without it every text stays as it is,
/// and the [`Joiner`](super::Joiner) alone composes.
#[derive(Debug)]
pub(crate) struct Normalised {
    #[cfg(feature = "transliterate")]
    changed: Option<std::string::String>,
}

impl Normalised {
    pub(crate) const UNCHANGED: Self = Self {
        #[cfg(feature = "transliterate")]
        changed: None,
    };

    #[cfg_attr(not(feature = "transliterate"), expect(unused_variables))]
    pub(crate) fn of(text: &str) -> Self {
        Self {
            #[cfg(feature = "transliterate")]
            changed: super::transliteration::normalised(text),
        }
    }

    /// The text to read in place of the `original`.
    pub(crate) fn or<'a>(&'a self, original: &'a str) -> &'a str {
        #[cfg(feature = "transliterate")]
        if let Some(changed) = &self.changed {
            return changed;
        }
        original
    }
}
