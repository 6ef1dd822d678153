//! The baseline on a 40S203DA3: after an optional clear or scroll, the changed cells in address
//! order, each reached by the fewest bytes of BS, HT, LF, CR, CH and ESC H.

use crate::common::Rows;

/// DC2, LF and DC1.
const SCROLL: usize = 3;
const JUMP: usize = 3;

fn distance(from: usize, to: usize) -> usize {
    let mut reached = vec![from];
    for bytes in 0..JUMP {
        if reached.contains(&to) {
            return bytes;
        }
        let moves =
            |&at: &usize| [at.saturating_sub(1), (at + 1) % 80, (at + 40) % 80, at - at % 40, 0];
        reached = reached.iter().flat_map(moves).collect();
    }
    JUMP
}

/// The bytes, and where the cursor ends.
fn sweep(shown: &[u8], wanted: &[u8], mut cursor: usize, mut bytes: usize) -> (usize, usize) {
    for cell in (0..80).filter(|&cell| shown[cell] != wanted[cell]) {
        (bytes, cursor) = (bytes + distance(cursor, cell) + 1, (cell + 1) % 80);
    }
    (bytes, cursor)
}

/// The bytes for all screens but the first.
pub fn bytes(screens: &[Rows]) -> usize {
    let (mut shown, mut cursor, mut total) = (vec![b' '; 80], 0, 0);
    for (number, [top, bottom]) in screens.iter().enumerate() {
        let wanted = format!("{top:<40.40}{bottom:<40.40}").into_bytes();
        let scrolled = [&shown[40..], &[b' '; 40]].concat();
        let ways = [
            sweep(&shown, &wanted, cursor, 0),
            sweep(&[b' '; 80], &wanted, cursor, 1),
            sweep(&scrolled, &wanted, 40 + cursor % 40, SCROLL + usize::from(cursor < 40)),
        ];
        let (bytes, end) = ways.into_iter().min_by_key(|way| way.0).unwrap();
        (shown, cursor, total) = (wanted, end, total + if number > 0 { bytes } else { 0 });
    }
    total
}
