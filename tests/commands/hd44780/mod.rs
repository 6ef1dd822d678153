//! The HD44780 types against their instruction tables, and Noritake's application note.

mod registers;

use std::fmt::Debug;

use charvfd::model::bus::{Hd44780Bus, Hd44780SerialBus};
use charvfd::model::hd44780::Command::{self, *};
use charvfd::model::hd44780::{Dimming, Entry, Level, Rom};
use charvfd::model::{
    Accepts, Encode, FutabaM202MD15, Hd44780, MatrixOrbitalAV204, Model, NoritakeCU16025,
    Samsung20T202,
};
use charvfd::{Brightness, Code, CursorStyle, Glyph, Nanos, Screen, Slot, Vfd};

use self::registers::{Byte, bytes, d, i, script, sent};
use crate::support::{assert_refused, assert_takes_cells_to, assert_takes_only, at};

const SAMSUNG: Samsung20T202 = Samsung20T202::new();
const FUTABA: FutabaM202MD15 = FutabaM202MD15::new();
const NORITAKE: NoritakeCU16025 = NoritakeCU16025::new();
const MOP: MatrixOrbitalAV204 = MatrixOrbitalAV204::new();
const OTHER: Hd44780<24, 2> = Hd44780::new();

const DIMMINGS: [Dimming; 3] = [Dimming::FunctionSet, Dimming::DataByte, Dimming::DataByteTo200];

/// The second example of the note's section 6.4.1.
const WAVE: Glyph =
    Glyph::new([b".....", b"..#..", b"#..#.", b".#.#.", b".#.#.", b"#..#.", b"..#.."]);

/// Evaluates `$test` with `$model` as each part, and as one other size.
macro_rules! for_each_model {
    ($model:ident => $test:expr) => {
        for_each_model!($model in SAMSUNG, FUTABA, NORITAKE, MOP, OTHER => $test)
    };
    ($model:ident in $($value:expr),+ => $test:expr) => {
        $({
            let $model = $value;
            $test;
        })+
    };
}

#[track_caller]
fn assert_sends<M: Debug>(model: M, command: impl Encode<M> + Debug, expected: &[Byte]) {
    assert_eq!(bytes(&command.encode(&model).unwrap()), expected, "{model:?} {command:?}");
}

#[test]
fn every_plain_command_has_the_tables_byte_and_register() {
    for (command, byte) in [
        (Print(Code(0x00)), d(0x00)),
        (Print(Code(0x38)), d(0x38)),
        (Print(Code(0xFF)), d(0xFF)),
        (Clear, i(0x01)),
        (Home, i(0x02)),
        (SetEntry(Entry::Left), i(0x04)),
        (SetEntry(Entry::ShiftRight), i(0x05)),
        (SetEntry(Entry::Right), i(0x06)),
        (SetEntry(Entry::ShiftLeft), i(0x07)),
        (Off, i(0x08)),
        (On(CursorStyle::Hidden), i(0x0C)),
        (On(CursorStyle::BlinkingBlock), i(0x0D)),
        (On(CursorStyle::Underline), i(0x0E)),
        (On(CursorStyle::BlinkingUnderline), i(0x0F)),
        (Left, i(0x10)),
        (Right, i(0x14)),
        (ShiftLeft, i(0x18)),
        (ShiftRight, i(0x1C)),
    ] {
        for_each_model!(model => assert_sends(model, command, &[byte]));
    }
}

/// `ends` has the instructions for the first and the last cell of each row.
#[track_caller]
fn assert_rows<M: Model + Debug>(model: M, last_column: u8, ends: &[[u8; 2]])
where
    Command: Encode<M>,
{
    for (row, &[first, last]) in (0..).zip(ends) {
        assert_sends(model, MoveTo(at(row, 0)), &[i(first)]);
        assert_sends(model, MoveTo(at(row, last_column)), &[i(last)]);
    }
    assert_takes_cells_to(model, MoveTo, at(ends.len() as u8 - 1, last_column));
}

#[test]
fn each_size_has_its_row_addresses_and_no_other_cell() {
    for_each_model!(model in SAMSUNG, FUTABA, Hd44780::<20, 2>::new() =>
        assert_rows(model, 19, &[[0x80, 0x93], [0xC0, 0xD3]]));
    for_each_model!(model in NORITAKE, Hd44780::<16, 2>::new() =>
        assert_rows(model, 15, &[[0x80, 0x8F], [0xC0, 0xCF]]));
    for_each_model!(model in MOP, Hd44780::<20, 4>::new() =>
        assert_rows(model, 19, &[[0x80, 0x93], [0xC0, 0xD3], [0x94, 0xA7], [0xD4, 0xE7]]));
    assert_rows(OTHER, 23, &[[0x80, 0x97], [0xC0, 0xD7]]);
    assert_rows(Hd44780::<40, 2>::new(), 39, &[[0x80, 0xA7], [0xC0, 0xE7]]);
}

#[test]
fn a_glyph_is_its_address_and_eight_rows_of_which_the_last_is_dark() {
    let rows = [0x00, 0x04, 0x12, 0x0A, 0x0A, 0x12, 0x04, 0x00].map(d);
    for (slot, address) in (0..).map(Slot).zip([0x40, 0x48, 0x50, 0x58, 0x60, 0x68, 0x70, 0x78]) {
        let expected = [&[i(address)], &rows[..]].concat();
        for_each_model!(model => assert_sends(model, DefineGlyph(slot, WAVE), &expected));
    }
    let full = [0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x00].map(d);
    assert_sends(FUTABA, DefineGlyph(Slot(0), Glyph::FULL), &[&[i(0x40)], &full[..]].concat());
    for_each_model!(model =>
        assert_takes_only(model, |slot| DefineGlyph(Slot(slot), WAVE), "glyph slot", 0..=7));
}

#[test]
fn each_level_has_its_bits_in_function_set_or_in_a_data_byte() {
    use Level::*;
    for (level, function_set, data) in
        [(Percent100, 0x38, 0), (Percent75, 0x39, 1), (Percent50, 0x3A, 2), (Percent25, 0x3B, 3)]
    {
        for_each_model!(model in SAMSUNG, FUTABA, OTHER =>
            assert_sends(model, SetBrightness(level), &[i(function_set)]));
        for_each_model!(model in MOP, OTHER.with_dimming(Dimming::DataByte) =>
            assert_sends(model, SetBrightness(level), &[i(0x38), d(data)]));
    }
    for (level, data) in [(Percent200, 0), (Percent150, 1), (Percent100, 2), (Percent50, 3)] {
        for_each_model!(model in NORITAKE, OTHER.with_dimming(Dimming::DataByteTo200) =>
            assert_sends(model, SetBrightness(level), &[i(0x38), d(data)]));
    }
}

#[test]
fn a_level_that_the_module_lacks_is_refused() {
    for (level, percent) in [(Level::Percent150, 150), (Level::Percent200, 200)] {
        for_each_model!(model in SAMSUNG, FUTABA, MOP, OTHER =>
            assert_refused(model, SetBrightness(level), "brightness", percent, 25..=100));
    }
    for (level, percent) in [(Level::Percent25, 25), (Level::Percent75, 75)] {
        assert_eq!(SetBrightness(level).encode(&NORITAKE).unwrap_err().value(), percent);
    }
}

#[test]
fn the_common_scale_is_split_evenly_and_ends_at_100_percent() {
    for (range, function_set, data, of_200) in [
        (0..=63, 0x3B, 3, 3),
        (64..=127, 0x3A, 2, 3),
        (128..=191, 0x39, 1, 2),
        (192..=255, 0x38, 0, 2),
    ] {
        for brightness in range.map(Brightness::new) {
            assert_eq!(bytes(&FUTABA.set_brightness(brightness).unwrap()), [i(function_set)]);
            assert_eq!(bytes(&MOP.set_brightness(brightness).unwrap()), [i(0x38), d(data)]);
            assert_eq!(bytes(&NORITAKE.set_brightness(brightness).unwrap()), [i(0x38), d(of_200)]);
        }
    }
}

#[test]
fn start_up_begins_with_function_set_and_lights_a_blank_display_at_100_percent() {
    let with = |level: &[Byte]| [&[i(0x38); 4], level, &[i(0x01), i(0x06), i(0x0C)]].concat();
    assert_eq!(script(Samsung20T202::START_UP), with(&[]));
    assert_eq!(script(FutabaM202MD15::START_UP), with(&[]));
    assert_eq!(script(MatrixOrbitalAV204::START_UP), with(&[d(0x00)]));
    assert_eq!(script(NoritakeCU16025::START_UP), with(&[d(0x02)]));
    // The default kind may stand for a -UX.
    for (dimming, level) in DIMMINGS.into_iter().zip([d(0x02), d(0x00), d(0x02)]) {
        assert_eq!(sent(OTHER.with_dimming(dimming), Vfd::init), with(&[level]));
    }
}

#[test]
fn resynchronising_keeps_the_brightness_and_neither_clears_nor_lights() {
    let modes = [i(0x02), i(0x06)];
    assert_eq!(script(NoritakeCU16025::MODES), modes);
    let opening = |set, level: &[Byte]| [&[set, 0x63, 0x82, set, set, set].map(i), level].concat();
    assert_eq!(script(NoritakeCU16025::RESYNC), [&opening(0x38, &[d(0x02)])[..], &modes].concat());
    let dimmest = [&opening(0x3B, &[])[..], &opening(0x38, &[d(0x03)])];
    for (dimming, opening) in DIMMINGS.into_iter().zip([dimmest[0], dimmest[1], dimmest[1]]) {
        let model = OTHER.with_dimming(dimming);
        let mut screen = Screen::new(model);
        screen.set_brightness(Brightness::MIN);
        let before = sent(model, |vfd| vfd.flush(&mut screen)).len();
        let all = sent(model, |vfd| vfd.flush(&mut screen).and(vfd.refresh(&mut screen)));
        assert!(all[before..].starts_with(&[opening, &modes].concat()), "{all:02X?}");
    }
}

#[test]
fn the_mop_has_no_underline_so_its_cursor_is_the_block() {
    assert_eq!(bytes(&MOP.set_cursor(CursorStyle::Underline).unwrap()), [i(0x0D)]);
    assert_eq!(bytes(&FUTABA.set_cursor(CursorStyle::Underline).unwrap()), [i(0x0E)]);
}

#[test]
fn power_on_and_a_clear_get_their_waits() {
    fn assert_waits<M: Model>(model: M, power_on_micros: u32, clear_micros: u32)
    where
        Command: Encode<M>,
    {
        assert!(M::POWER_ON >= Nanos::from_micros(power_on_micros), "{}", M::NAME);
        let typed = [Clear.encode(&model).unwrap()];
        for frames in [M::START_UP, M::CLEAR, &typed] {
            let clear = frames.iter().find(|frame| bytes(frame) == [i(0x01)]).unwrap();
            assert!(clear.execution() >= Nanos::from_micros(clear_micros), "{}", M::NAME);
        }
    }
    assert_waits(SAMSUNG, 100, 0);
    assert_waits(FUTABA, 100_000, 0);
    for_each_model!(model in NORITAKE, MOP, OTHER => assert_waits(model, 260_000, 2_300));
}

#[test]
fn the_strobe_is_no_faster_than_the_timing_charts() {
    /// In nanoseconds: E high, E low, and the longer of a cycle and an instruction.
    fn assert_slower<M: Accepts<Hd44780Bus>>(_: M, high: u32, low: u32, cycle: u32) {
        let [setup, pulse, gap] = [M::BUS.setup, M::BUS.pulse, M::BUS.gap].map(Nanos::get);
        assert!(setup >= 20 && pulse >= high && gap >= low && pulse + gap >= cycle, "{}", M::NAME);
    }
    assert_slower(FUTABA, 230, 230, 500);
    assert_slower(NORITAKE, 230, 230, 666);
    assert_slower(MOP, 300, 300, 666);
    assert_slower(OTHER, 450, 300, 1_000);
}

#[test]
fn the_serial_bus_has_the_timing_charts_times() {
    fn times<M: Accepts<Hd44780SerialBus>>(_: M) -> [u32; 4] {
        let bus = M::BUS;
        [bus.half_cycle, bus.select_setup, bus.select_hold, bus.select_high].map(Nanos::get)
    }
    for_each_model!(model in SAMSUNG, FUTABA, NORITAKE, OTHER =>
        assert_eq!(times(model), [250, 100, 500, 500]));
    assert_eq!(Samsung20T202::SPI_MODE, embedded_hal::spi::MODE_3);
    assert_eq!(Samsung20T202::SPI_MAX_HZ, 2_000_000);
}

#[test]
fn each_rom_has_its_charts_codes() {
    let characters = ['\\', '~', '¥', '→', 'ä', 'Б', '€', '█'];
    let none = 0;
    for (rom, expected) in [
        (Rom::Japanese, [0x8C, 0x8E, 0x5C, 0x7E, 0xE1, none, none, 0xFF]),
        (Rom::European, [0x5C, 0x7E, 0xA5, 0x1A, 0xE4, 0x80, none, none]),
        (Rom::International, [0x5C, none, none, 0x7E, 0xE1, 0x8A, 0xFE, 0xFF]),
    ] {
        let font =
            &NoritakeCU16025::FONTS[usize::from(NORITAKE.with_rom(rom).fixed_font().unwrap())];
        assert_eq!(characters.map(|it| font.code(it).map_or(none, |code| code.0)), expected);
    }
    for_each_model!(model => assert_eq!(model.rom(), Rom::Japanese));
}
