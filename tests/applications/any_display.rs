//! A `dyn AnyDisplay` does what a typed driver and its screen do.

use std::ops::Range;

use charvfd::emulator::{Bench, Emulated, Unknowns};
use charvfd::model::samsung_20t201::Command;
use charvfd::model::{Accepts, Encode, Samsung16L102, Samsung20T201, Samsung40S203};
use charvfd::transport::{
    ClockData, ClockDataPins, Parallel, ParallelPins, ThreeWire, ThreeWirePins, Transport,
};
use charvfd::{
    Align, AnyDisplay, Brightness, BusError, CursorStyle, Error, Line, Nanos, Overflow, Position,
    RangeError, Screen, Separators, Vfd,
};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{Fault, Rig, at, for_any, glyph};
use crate::wiring::started;

#[derive(Clone, Debug)]
enum Opening {
    Row(u8),
    Region(Range<u8>, Range<u8>),
    Console,
}

#[derive(Clone, Debug)]
enum Stroke {
    Align(Align),
    Overflow(Overflow),
    Separators(Separators),
    Print(String),
    Write(u16),
}

#[derive(Clone, Debug)]
enum Widget {
    Bar(u32),
    VerticalBar(u32),
    Sparkline(Vec<u8>),
    Marquee(String, usize),
    RestingMarquee(String, usize),
    BigDigits(String),
}

#[derive(Clone, Debug)]
enum Edit {
    Draw(Opening, Vec<Stroke>, Option<Widget>),
    Clear,
    Glyph(Position, u8),
    Replacement(char),
    Brightness(u8),
    Blanked(bool),
    Cursor(Position),
    Flashing(Range<u8>, Range<u8>),
    StopFlashing,
}

/// The very same calls, on a screen or on a display.
macro_rules! apply {
    ($target:expr, $edit:expr) => {
        (|| -> Result<(), RangeError> {
            match $edit.clone() {
                Edit::Draw(opening, strokes, widget) => {
                    let mut region = match opening {
                        Opening::Row(row) => $target.row(row)?,
                        Opening::Region(rows, columns) => $target.region(rows, columns)?,
                        Opening::Console => $target.console(),
                    };
                    for stroke in strokes {
                        match stroke {
                            Stroke::Align(align) => region = region.align(align),
                            Stroke::Overflow(overflow) => region = region.overflow(overflow),
                            Stroke::Separators(place) => region = region.separators(place),
                            Stroke::Print(text) => region.print(&text),
                            Stroke::Write(number) => write!(region, "{number:4}.{}", 'é').unwrap(),
                        }
                    }
                    match widget {
                        None => {}
                        Some(Widget::Bar(value)) => region.bar(value, 100),
                        Some(Widget::VerticalBar(value)) => region.vertical_bar(value, 100),
                        Some(Widget::Sparkline(values)) => region.sparkline(&values, 200),
                        Some(Widget::Marquee(text, step)) => region.marquee(&text, step),
                        Some(Widget::RestingMarquee(text, step)) => {
                            region.resting_marquee(&text, step, 3);
                        }
                        Some(Widget::BigDigits(text)) => region.big_digits(&text),
                    }
                }
                Edit::Clear => $target.clear(),
                Edit::Glyph(position, number) => $target.set_glyph(position, glyph(number), '*')?,
                Edit::Replacement(character) => $target.set_replacement(character),
                Edit::Brightness(value) => $target.set_brightness(Brightness::new(value)),
                Edit::Blanked(blanked) => $target.set_blanked(blanked),
                Edit::Cursor(position) => $target.set_cursor(position, CursorStyle::Underline)?,
                Edit::Flashing(rows, columns) => $target.set_flashing(rows, columns)?,
                Edit::StopFlashing => $target.stop_flashing(),
            }
            Ok(())
        })()
    };
}

const TEXT: &str = "[a-e1.,é€жЩ \t\r\n\u{301}\u{E000}]{0,30}";

/// Some reach outside the module.
fn any_edit(rows: u8, columns: u8) -> impl Strategy<Value = Edit> {
    let span = |length: u8| (0..length, 1..length + 2).prop_map(|(a, b)| a.min(b - 1)..b);
    let position = (0..rows, 0..=columns).prop_map(|(row, column)| at(row, column));
    let opening = prop_oneof![
        (0..=rows).prop_map(Opening::Row),
        (span(rows), span(columns)).prop_map(|(rows, columns)| Opening::Region(rows, columns)),
        Just(Opening::Console),
    ];
    let stroke = prop_oneof![
        1 => select(&[Align::Left, Align::Center, Align::Right][..]).prop_map(Stroke::Align),
        1 => select(&[Overflow::Clip, Overflow::Wrap][..]).prop_map(Stroke::Overflow),
        1 => select(&[Separators::OwnCell, Separators::Joined][..]).prop_map(Stroke::Separators),
        3 => TEXT.prop_map(Stroke::Print),
        1 => any::<u16>().prop_map(Stroke::Write),
    ];
    let widget = prop_oneof![
        (0..110_u32).prop_map(Widget::Bar),
        (0..110_u32).prop_map(Widget::VerticalBar),
        vec(any::<u8>(), 0..50).prop_map(Widget::Sparkline),
        (TEXT, 0..50_usize).prop_map(|(text, step)| Widget::Marquee(text, step)),
        (TEXT, 0..50_usize).prop_map(|(text, step)| Widget::RestingMarquee(text, step)),
        "[0-9:]{1,4}".prop_map(Widget::BigDigits),
    ];
    prop_oneof![
        14 => (opening, vec(stroke, 0..5), proptest::option::of(widget))
            .prop_map(|(opening, strokes, widget)| Edit::Draw(opening, strokes, widget)),
        1 => Just(Edit::Clear),
        1 => (position.clone(), any::<u8>()).prop_map(|(at, number)| Edit::Glyph(at, number)),
        1 => Just(Edit::Replacement('#')),
        1 => any::<u8>().prop_map(Edit::Brightness),
        1 => any::<bool>().prop_map(Edit::Blanked),
        1 => position.prop_map(Edit::Cursor),
        1 => (span(rows), span(columns)).prop_map(|(rows, columns)| Edit::Flashing(rows, columns)),
        1 => Just(Edit::StopFlashing),
    ]
}

fn both_send_the_same<M, T>(model: M, wire: fn(&Bench) -> T)
where
    M: Accepts<T::Bus> + Emulated,
    T: Transport,
{
    for_any(100, vec(any_edit(M::ROWS, M::COLUMNS), 1..12), |edits| {
        let benches = [Bench::new(model), Bench::new(model)];
        let pair = |bench| (Vfd::new(model, wire(bench), bench.delay()), Screen::new(model));
        let [(mut vfd, mut screen), mut second] = benches.each_ref().map(pair);
        let display: &mut dyn AnyDisplay = &mut second;
        benches.iter().for_each(Bench::record);
        assert_eq!((vfd.init(), display.init()), (Ok(()), Ok(())));
        for edit in edits {
            assert_eq!(apply!(display, edit), apply!(screen, edit));
            assert_eq!(display.is_exact(), screen.is_exact());
            assert_eq!(display.to_string(), screen.to_string());
            assert_eq!((vfd.flush(&mut screen), display.flush()), (Ok(()), Ok(())));
        }
        assert_eq!((vfd.refresh(&mut screen), display.refresh()), (Ok(()), Ok(())));
        assert_eq!(benches[1].received(), benches[0].received());
    });
}

#[test]
fn any_edits_send_the_same_on_a_module_with_a_cursor() {
    both_send_the_same(Samsung40S203::new(), |bench| {
        let [wr, sel, busy] = [Line::Wr, Line::Sel, Line::Busy].map(|line| bench.pin(line));
        let data = Line::DATA_BUS.map(|line| bench.pin(line));
        Parallel::new(ParallelPins { data, wr, sel, busy })
    });
}

#[test]
fn any_edits_send_the_same_on_a_module_that_flashes() {
    both_send_the_same(Samsung20T201::new(), |bench| {
        let [clk, data, reset] = [Line::Clk, Line::Data, Line::Reset].map(|line| bench.pin(line));
        ClockData::new(ClockDataPins { clk, data, reset })
    });
}

#[test]
fn any_edits_send_the_same_on_a_module_with_marks() {
    both_send_the_same(Samsung16L102::new(), |bench| {
        let lines = [Line::Sel, Line::Sclk, Line::Sdata, Line::Rst];
        let [sel, sclk, sdata, rst] = lines.map(|line| bench.pin(line));
        ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst })
    });
}

fn boxed() -> (Rig, Box<dyn AnyDisplay>) {
    let (rig, vfd) = started(Unknowns::Contrary);
    (rig, Box::new((vfd, Screen::new(Samsung20T201::new()))))
}

#[test]
fn a_fault_is_the_real_error_and_the_next_flush_mends_it() {
    let (rig, mut display) = boxed();
    display.row(1).unwrap().print("Café");
    rig.arm(Fault::Refused, 40);
    assert!(matches!(display.flush(), Err(Error::Bus(BusError::Pin(_)))));
    display.flush().unwrap();
    assert_eq!(rig.rows(), ["", "Café"]);
    assert!(display.can_show("Café") && !display.can_show("\u{E000}"));
}

#[test]
fn a_frame_is_sent_as_it_is_and_the_next_flush_restores_the_picture() {
    let (rig, mut display) = boxed();
    display.row(0).unwrap().print("kept");
    display.flush().unwrap();
    let clear = Command::Clear.encode(&Samsung20T201::new()).unwrap();
    assert_eq!(rig.bytes_of(|| display.send_frame(clear).unwrap()), [0x01]);
    display.flush().unwrap();
    assert_eq!(rig.rows(), ["kept", ""]);
}

#[test]
fn a_margin_slows_every_bit() {
    let (rig, mut display) = boxed();
    display.set_margin(Nanos::from_millis(1));
    display.row(0).unwrap().print("x");
    let start = rig.bench.now();
    display.flush().unwrap();
    assert!((rig.bench.now() - start).as_millis() >= 8);
}

#[cfg(feature = "ufmt")]
#[test]
fn its_regions_take_ufmt() -> Result<(), Error> {
    let (rig, mut display) = boxed();
    ufmt::uwrite!(display.region(.., ..6)?.align(Align::Right), "{}{}C", -3_i8, '°')?;
    display.flush()?;
    assert_eq!(rig.rows(), ["  -3°C", ""]);
    Ok(())
}
