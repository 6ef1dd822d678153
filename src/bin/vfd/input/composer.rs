//! Normalisation to NFC, one letter with its accents at a time.

use std::iter;

use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

/// As in Unicode's stream-safe format: a letter and 30 marks.
const LONGEST_CLUSTER: usize = 31;

#[derive(Default)]
pub struct Composer {
    cluster: Vec<char>,
}

impl Composer {
    pub fn push(&mut self, character: char, ready: &mut impl Extend<char>) {
        if starts_cluster(character) || self.cluster.len() == LONGEST_CLUSTER {
            self.release(ready);
        }
        self.cluster.push(character);
        // No accent joins a line break, so a line never waits for the next.
        if character.is_control() {
            self.release(ready);
        }
    }

    /// Gives up waiting for more accents.
    pub fn release(&mut self, ready: &mut impl Extend<char>) {
        if self.cluster.iter().all(char::is_ascii) {
            ready.extend(self.cluster.drain(..));
        } else {
            ready.extend(self.cluster.drain(..).nfc());
        }
    }
}

fn starts_cluster(character: char) -> bool {
    character.is_ascii()
        || (canonical_combining_class(character) == 0
            && is_nfc_quick(iter::once(character)) == IsNormalized::Yes)
}
