//! A short hash, which tells whether some bytes are the same as before.

/// A 32-bit hash that uses only 8-bit multiplications, since wider ones are slow on an 8-bit core.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Digest(pub(crate) u32);

impl Digest {
    /// Stands for bytes that are not known.
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const EMPTY: Self = Self(0x811C_9DC5);

    /// The digest once `bytes` are added. Each is one round of a Feistel network.
    pub(crate) fn with(self, bytes: &[u8]) -> Self {
        let [mut a, mut b, mut c, mut d] = self.0.to_le_bytes();
        for &byte in bytes {
            let mixed = a ^ byte;
            let [low, high] = (u16::from(mixed) * 0x9D).to_le_bytes();
            (a, b, c, d) = (b.wrapping_add(low), c ^ high, d.wrapping_add(1), mixed);
        }
        Self(u32::from_le_bytes([a, b, c, d]))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;
    use std::format;

    use super::*;

    /// Among 100,000 random 32-bit numbers, about one collision is expected.
    #[test]
    fn readings_that_differ_in_a_few_digits_collide_no_more_than_by_chance() {
        const TEXTS: usize = 100_000;
        let digest = |number| Digest::EMPTY.with(format!("Volts {number:05} V").as_bytes()).0;
        let different = (0..TEXTS).map(digest).collect::<HashSet<_>>().len();
        assert!(different + 8 > TEXTS, "{different}");
    }
}
