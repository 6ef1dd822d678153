//! A short hash, which tells whether some bytes are the same as before.

/// A 32-bit hash in two halves. A 32-bit product is slow on an 8-bit core.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(align(4))]
pub(crate) struct Digest(pub(crate) [u16; 2]);

impl Digest {
    /// Stands for bytes that are not known.
    pub(crate) const NONE: Self = Self([0, 0]);
    pub(crate) const EMPTY: Self = Self([0x811C, 0x9DC5]);

    /// The digest once `bytes` are added. Each is one round of a Feistel network.
    #[inline(never)]
    pub(crate) fn with(self, bytes: &[u8]) -> Self {
        let Self([mut first, mut second]) = self;
        for &byte in bytes {
            let product = (first ^ u16::from(byte)).wrapping_mul(0x9E37);
            (first, second) = (product ^ product >> 8 ^ second, first.wrapping_add(1));
        }
        Self([first, second])
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;
    use std::format;

    use super::*;

    /// Among so many random 32-bit numbers, about one pair is equal.
    #[test]
    fn readings_that_differ_in_a_few_digits_collide_no_more_than_by_chance() {
        const TEXTS: usize = 100_000;
        let digest = |number| Digest::EMPTY.with(format!("Volts {number:05} V").as_bytes()).0;
        let different = (0..TEXTS).map(digest).collect::<HashSet<_>>().len();
        assert!(different + 8 > TEXTS, "{different}");
    }
}
