//! Every form of range opens the cells that the same range takes from a slice.

use std::ops::Bound::{self, Excluded, Included, Unbounded};

use charvfd::model::{Model, Samsung20T201, Size};
use charvfd::{Frame, Nanos, Position, Screen, Span};

/// The screen's text once the region has been filled with `#`, or the error.
fn filled<M: Model>(model: M, rows: impl Span, columns: impl Span) -> Result<String, String> {
    let mut screen = Screen::new(model);
    screen.region(rows, columns).map_err(|error| error.to_string())?.print(&"#".repeat(255));
    Ok(format!("{screen:?}").split('"').nth(1).unwrap().to_owned())
}

#[test]
fn each_form_opens_its_cells() {
    let model = Samsung20T201::new();
    let rows = |top: &str, bottom: &str| Ok(format!("{top:20}|{bottom:20}"));
    assert_eq!(filled(model, .., ..), rows(&"#".repeat(20), &"#".repeat(20)));
    assert_eq!(filled(model, 1.., 18..), rows("", "                  ##"));
    assert_eq!(filled(model, ..1, ..=2), rows("###", ""));
    assert_eq!(filled(model, 0..=1, 2..4), rows("  ##", "  ##"));
}

#[test]
fn the_type_of_a_plain_range_is_still_inferred() {
    let columns = "2".parse().unwrap().."4".parse().unwrap();
    let text = filled(Samsung20T201::new(), 0..1, columns).unwrap();
    assert!(text.starts_with("  ## "), "{text}");
}

#[test]
fn an_error_names_the_number_that_was_given() {
    let model = Samsung20T201::new();
    assert_eq!(filled(model, 2.., ..).unwrap_err(), "row 2 is outside 0..=1");
    assert_eq!(filled(model, ..0, ..).unwrap_err(), "end of rows 0 is outside 1..=2");
    assert_eq!(filled(model, .., 5..21).unwrap_err(), "end of columns 21 is outside 6..=20");
    assert_eq!(filled(model, .., ..=255).unwrap_err(), "last column 255 is outside 0..=19");
}

/// As wide as a module may be.
#[derive(Clone, Copy)]
struct Widest;

impl Model for Widest {
    type Size = Size<255, 1, 0>;

    const NAME: &'static str = "widest";
    const POWER_ON: Nanos = Nanos::ZERO;
    const EXECUTION: Nanos = Nanos::ZERO;
    const START_UP: &'static [Frame] = &[];
    const RESYNC: &'static [Frame] = &[];
    const CLEAR: &'static [Frame] = &[];

    fn move_to(&self, position: Position) -> Frame {
        Frame::new([position.column])
    }
}

#[test]
fn any_bounds_agree_with_a_slice_up_to_255() {
    let edges = [0, 1, 2, 253, 254, 255].into_iter();
    let bounds: Vec<Bound<u8>> =
        edges.flat_map(|edge| [Included(edge), Excluded(edge)]).chain([Unbounded]).collect();
    for &start in &bounds {
        for &end in &bounds {
            let mut row = [' '; 255];
            let cells = row.get_mut((start.map(usize::from), end.map(usize::from)));
            let is_valid = cells.filter(|cells| !cells.is_empty()).map(|cells| cells.fill('#'));
            let expected = is_valid.map(|()| String::from_iter(row));
            assert_eq!(filled(Widest, .., (start, end)).ok(), expected, "{start:?} {end:?}");
        }
    }
}
