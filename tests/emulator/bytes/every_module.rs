use charvfd::model::{
    Futaba8MD06, FutabaM20SD03, Iee03601, Samsung16L102, Samsung20T201, Samsung40S203,
};
use charvfd::{AnyModel, BusKind, Glyph};
use proptest::collection::vec;
use proptest::prelude::*;

use super::*;

#[test]
fn the_log_describes_commands_and_joins_text() {
    let mut module = Emulator::new(Samsung40S203::new()).with_log();
    module.feed(b"\x1bH\x2bHi\x13\x1bL");
    let log = module.take_log();
    let log: Vec<_> =
        log.iter().map(|it| (it.bytes(), it.description(), it.is_undefined())).collect();
    let expected: [(&[u8], _, _); 3] = [
        (b"\x1bH\x2b", "ESC H: move to row 1, column 3", false),
        (b"Hi", "text \"Hi\"", false),
        (b"\x13", "undefined", true),
    ];
    assert_eq!(log, expected);
    assert_eq!((module.pending(), module.modes().mid_command), (&b"\x1bL"[..], true));
    module.feed(b"\x00");
    assert_eq!(module.take_log()[0].to_string(), "ESC L: brightness 25%");
}

#[test]
fn nothing_grows_without_bound_unasked() {
    let mut module = fed(Iee03601::new(), Unknowns::Likely, &[0xFF; 1030]);
    assert_eq!((module.reports().len(), module.dropped_reports()), (1024, 6));
    assert_eq!(module.take_log(), []);
    assert_eq!(module.take_reports()[0].to_string(), "byte FFh is undefined");
    assert_eq!((module.reports().len(), module.dropped_reports()), (0, 0));
}

#[test]
fn a_power_cycle_forgets_half_a_command_but_not_the_unknowns() {
    let mut module = fed(FutabaM20SD03::new(), Unknowns::Contrary, b"old\x10");
    module.power_cycle();
    module.feed(b"a\x11b");
    assert_eq!(text(&module), ["ab"]);
}

#[test]
fn it_prints_its_rows_and_has_no_cell_outside_them() {
    let module = fed(Samsung20T201::new(), Unknowns::Likely, b"a\x02\x15b");
    assert_eq!(module.to_string(), format!("{:20}\n{:20}", "a", "b"));
    assert_eq!((module.row_count(), module.columns()), (2, 20));
    for (row, column) in [(0, 20), (2, 0), (255, 255)] {
        assert_eq!(module.cell(Position { row, column }), None);
    }
}

/// `frames` store a blank glyph, write it to two cells, store a full glyph over it, and write the
/// second cell again.
#[track_caller]
fn assert_repaints_unless_contrary(model: impl Emulated + Copy, frames: [&[u8]; 4]) {
    for (unknowns, first) in [(Unknowns::Likely, Glyph::FULL), (Unknowns::Contrary, Glyph::BLANK)] {
        let mut module = Emulator::new(model).with_unknowns(unknowns);
        frames.iter().for_each(|frame| module.feed(frame));
        let shown = [0, 1].map(|column| cell(&module, 0, column).glyph());
        assert_eq!(shown, [Some(first), Some(Glyph::FULL)], "{unknowns:?}");
    }
}

#[test]
fn a_redefined_glyph_repaints_its_cells_unless_contrary() {
    assert_repaints_unless_contrary(
        Samsung40S203::new(),
        [b"\x1bC\x01\0\0\0\0\0", b"\x01\x01", b"\x1bC\x01\xff\xff\xff\xff\x07", b"\x08\x01"],
    );
    assert_repaints_unless_contrary(
        Samsung20T201::new(),
        [
            b"\x0a\x01\x01\x01\x01\x01\x01",
            b"\x18\x18",
            b"\x0a\x01\xff\xff\xff\xff\xff",
            b"\x02\x02\x18",
        ],
    );
    assert_repaints_unless_contrary(
        Samsung16L102::new(),
        [b"\x20\0\0\0\0\0", b"\x10\0\0", b"\x20\x7f\x7f\x7f\x7f\x7f", b"\x11\0"],
    );
    assert_repaints_unless_contrary(
        Futaba8MD06::new(),
        [b"\x40\0\0\0\0\0", b"\x20\0\0", b"\x40\x7f\x7f\x7f\x7f\x7f", b"\x21\0"],
    );
}

#[test]
fn it_can_move_to_another_thread() {
    let module = fed(Iee03601::new(), Unknowns::Likely, b"a");
    assert_eq!(std::thread::spawn(move || text(&module)).join().unwrap(), ["a", ""]);
}

/// Favours the bytes that begin commands.
fn likely_byte() -> impl Strategy<Value = u8> {
    let prefix = proptest::sample::select(&[0x1B, 0x1F, 0xF8, 0xFA][..]);
    prop_oneof![0..0x20_u8, 0x40..0x58_u8, prefix, any::<u8>()]
}

proptest! {
    #[test]
    fn any_bytes_are_accounted_for_and_leave_a_whole_screen(
        frames in vec(vec(likely_byte(), 0..60), 0..6),
        unknowns in prop_oneof![Just(Unknowns::Likely), Just(Unknowns::Contrary)],
    ) {
        for model in AnyModel::ALL {
            let mut module = model.emulator().with_unknowns(unknowns).with_log();
            frames.iter().for_each(|frame| module.feed(frame));
            let log = module.take_log();
            let mut logged: Vec<u8> = log.iter().flat_map(|it| it.bytes()).copied().collect();
            logged.extend(module.pending());
            prop_assert_eq!(logged, frames.concat());
            let has_hidden_ram = (model.buses().iter())
                .any(|bus| matches!(bus, BusKind::FourBit | BusKind::Hd44780Serial));
            prop_assert!(has_hidden_ram || module.cell(module.cursor()).is_some());
            for row in module.rows() {
                prop_assert_eq!(row.chars().count(), usize::from(module.columns()));
            }
        }
    }
}
