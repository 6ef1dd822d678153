//! The calls that work on any module.

use charvfd::emulator::{Bench, Unknowns};
use charvfd::model::{
    FutabaM20SD03, Iee03601, NoritakeCU40026, Samsung16L102, Samsung20S401, Samsung20T201,
    Samsung40S203,
};
use charvfd::model::{noritake_cu40026, samsung_20s401, samsung_20t201, samsung_40s203};
use charvfd::transport::Uart;
use charvfd::{Brightness, Error, Overflow, Parity, Screen, Slot, UartSettings, Vfd};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::support::{
    Call, Failure, Form, Module, Rig, any_position, at, for_any, glyph, on_chosen_modules, sweep,
};

on_chosen_modules!(
    no_text_becomes_a_command,
    a_position_is_neither_swapped_nor_off_by_one,
    a_position_outside_is_refused_before_a_byte_leaves,
    a_character_right_after_a_clear_is_shown,
    the_last_cell_neither_scrolls_nor_erases,
    print_after_a_flush_is_as_safe,
    brightness_reaches_both_ends,
    a_text_that_broke_off_can_be_printed_again,
    a_carriage_return_works_after_a_long_last_line,
);

fn printed<M: Module>(text: &str) -> Vec<String> {
    let [likely, contrary] = [Unknowns::Likely, Unknowns::Contrary].map(|unknowns| {
        let (rig, mut driver) = M::start(unknowns);
        driver.call(Call::Print(text));
        assert_eq!(rig.bench.reports(), []);
        rig.rows()
    });
    assert_eq!(likely, contrary);
    likely
}

#[test]
fn each_character_comes_from_the_modules_own_table() {
    assert_eq!(printed::<Samsung40S203>("21°C Größe")[0], "21°C Größe");
    assert_eq!(printed::<FutabaM20SD03>("21°C Größe")[0], "21°C Gröβe");
    assert_eq!(printed::<Iee03601>("21°C Größe")[0], "21*C Grosse");
    assert_eq!(printed::<Samsung20T201>("21°C Größe")[0], "21°C Gröβe");
    assert_eq!(printed::<Samsung16L102>("21°C Größe")[0], "21°C Größe");
}

#[test]
fn the_degree_sign_has_each_modules_own_code() {
    fn code<M: Module>() -> Option<u8> {
        let (rig, mut driver) = M::start(Unknowns::Likely);
        rig.bytes_of(|| driver.call(Call::Print("°"))).pop()
    }
    assert_eq!(code::<Samsung40S203>(), Some(0xB0));
    assert_eq!(code::<FutabaM20SD03>(), Some(0xEF));
    assert_eq!(code::<Samsung20T201>(), Some(0xEC));
    assert_eq!(code::<Samsung16L102>(), Some(0xF8));
}

#[test]
fn accents_join_and_what_has_no_width_takes_no_cell() {
    assert_eq!(printed::<Samsung16L102>("\u{FEFF}e\u{301}a\u{200B}\u{308}x\u{301}😀")[0], "éäx?");
    let (rig, mut driver) = FutabaM20SD03::start(Unknowns::Likely);
    ["cafe", "\u{301}", "!"].into_iter().for_each(|piece| driver.call(Call::Print(piece)));
    assert_eq!(rig.rows(), ["café!"]);
}

#[test]
fn line_breaks_count_once_each() {
    fn check<M: Module>() {
        let full = "r".repeat(M::COLUMNS.into());
        assert_eq!(printed::<M>("a\nb"), ["a", "b"]);
        assert_eq!(printed::<M>("abc\rx\tz\u{8}y"), ["xbc     y", ""]);
        assert_eq!(printed::<M>(&format!("{full}\r\nx")), [&full, "x"]);
        assert_eq!(printed::<M>(&format!("{full}\n\nx")), [&format!("x{}", &full[1..]), ""]);
        assert_eq!(printed::<M>(&format!("{full}x")), [&full, "x"]);
    }
    check::<Samsung40S203>();
    check::<Iee03601>();
    check::<Samsung20T201>();
    // The Futaba erases on both, so neither may reach it.
    assert_eq!(printed::<FutabaM20SD03>("abc\r\nx"), ["xbc"]);
    assert_eq!(printed::<Samsung16L102>("abc\r\nx"), ["xbc"]);
}

#[test]
fn text_goes_through_four_rows_and_then_to_the_first() {
    let full = "r".repeat(20);
    assert_eq!(printed::<Samsung20S401>(&format!("a\n{full}c\nd")), ["a", &full, "c", "d"]);
    assert_eq!(printed::<Samsung20S401>("a\nb\nc\nd\ne"), ["e", "b", "c", "d"]);
}

#[test]
fn write_clips_on_request_and_reports_the_real_error() {
    struct Broken;
    impl std::fmt::Display for Broken {
        fn fmt(&self, _: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            Err(std::fmt::Error)
        }
    }
    let rig = Rig::new::<Samsung40S203>(Unknowns::Likely);
    let uart = Uart::new(rig.flaky(rig.bench.uart(UartSettings::new(19_200, Parity::Even))));
    let mut vfd = Vfd::new(Samsung40S203::new(), uart, rig.delay()).with_overflow(Overflow::Clip);
    vfd.init().unwrap();
    writeln!(vfd, "{:->45}", 1).and_then(|()| write!(vfd, "{:.1}", 2.25)).unwrap();
    assert_eq!(rig.rows(), [&"-".repeat(40), "2.2"]);

    assert_eq!(write!(vfd, "{Broken}"), Err(Error::Format));
    rig.arm(crate::support::Fault::Refused, 0);
    assert_eq!(write!(vfd, "{}", rig.rows().len()), Err(charvfd::BusError::Uart.into()));
}

#[test]
fn print_carries_on_from_typed_commands() {
    use samsung_40s203::{Command, Font};
    let (rig, mut driver) = Samsung40S203::start(Unknowns::Likely);
    let define = Command::DefineGlyph(Slot(2), glyph(9));
    for command in [Command::MoveTo(at(1, 3)), define, Command::PrintGlyph(Slot(2)), Command::Tab] {
        driver.call(Call::Send(&command));
    }
    driver.call(Call::Print("é"));
    for command in [Command::LineFeed, Command::Backspace, Command::Font(Font::Katakana)] {
        driver.call(Call::Send(&command));
    }
    driver.call(Call::Print("Жガ"));
    assert_eq!(rig.rows(), ["     Жｶﾞ", "   ▣ é"]);
    assert_eq!(rig.bench.emulator().cell(at(1, 3)).unwrap().glyph(), Some(glyph(9)));
}

#[test]
fn both_forms_of_the_slot_byte_load_a_glyph() {
    use samsung_20t201::{Command, SlotBytes};
    for (form, byte) in [(SlotBytes::From01, 0x01), (SlotBytes::From18, 0x18)] {
        let model = Samsung20T201::new().with_slot_bytes(form);
        let bench = Bench::new(model);
        let [clk, data, reset] = [charvfd::Line::Clk, charvfd::Line::Data, charvfd::Line::Reset]
            .map(|line| bench.pin(line));
        let transport = charvfd::transport::ClockData::new(charvfd::transport::ClockDataPins {
            clk,
            data,
            reset,
        });
        let (mut vfd, mut screen) = (Vfd::new(model, transport, bench.delay()), Screen::new(model));
        vfd.init().unwrap();
        bench.record();
        screen.set_glyph(at(0, 0), glyph(1), '?').unwrap();
        vfd.flush(&mut screen).and_then(|()| vfd.send(Command::PrintGlyph(Slot(0)))).unwrap();
        assert_eq!(bench.received()[0][..2], [0x0A, byte]);
        assert_eq!(bench.emulator().cell(at(0, 1)).unwrap().glyph(), Some(glyph(1)));
    }
}

fn no_text_becomes_a_command<M: Module>() {
    let character = prop_oneof![any::<char>(), proptest::char::range('\0', '\u{FF}')];
    for_any(sweep::cases(100), vec(character, 0..100), |characters| {
        let (rig, mut driver) = M::start(Unknowns::Contrary);
        let before = rig.bench.emulator();
        driver.call(Call::Print(&String::from_iter(characters)));
        let after = rig.bench.emulator();
        assert_eq!((after.modes(), after.brightness()), (before.modes(), before.brightness()));
        assert_eq!(after.cursor_style(), charvfd::CursorStyle::Hidden);
        assert!(!after.rows().concat().contains(['▣', char::REPLACEMENT_CHARACTER]));
        assert_eq!(rig.bench.reports(), []);
    });
}

fn a_position_is_neither_swapped_nor_off_by_one<M: Module>() {
    for_any(40, any_position::<M>(), |position| {
        let (rig, mut driver) = M::start(Unknowns::Likely);
        driver.call(Call::MoveTo(position));
        driver.call(Call::Print("x"));
        assert_eq!(rig.rows()[usize::from(position.row)].find('x'), Some(position.column.into()));
    });
}

fn a_position_outside_is_refused_before_a_byte_leaves<M: Module>() {
    let (rig, mut driver) = M::start(Unknowns::Likely);
    let (rows, columns) = (M::ROWS, M::COLUMNS);
    for (call, message) in [
        (Call::MoveTo(at(rows, 0)), format!("row {rows} is outside 0..={}", rows - 1)),
        (Call::MoveTo(at(0, columns)), format!("column {columns} is outside 0..={}", columns - 1)),
        (Call::Raw(&[b' '; 18]), "frame length 18 is outside 0..=17".into()),
    ] {
        let sent = rig.bytes_of(|| match driver.try_to(call) {
            Err(Failure::Error(error)) => assert_eq!(error.to_string(), message),
            other => panic!("{other:?}"),
        });
        assert_eq!(sent, []);
    }
}

fn a_character_right_after_a_clear_is_shown<M: Module>() {
    for wiring in M::wirings() {
        let (rig, mut driver) = wiring.start(Form::Blocking, Unknowns::Likely);
        [Call::Print("old text"), Call::Clear, Call::Print("A")]
            .into_iter()
            .for_each(|call| driver.call(call));
        assert_eq!(rig.rows().concat(), "A", "{}", wiring.name);
    }
}

pub fn alphabet<M: Module>() -> String {
    ('!'..).take(usize::from(M::COLUMNS * M::ROWS)).collect()
}

/// Whether a glyph has taken the code of this ASCII `character`.
pub fn is_displaced<M: Module>(character: char) -> bool {
    character >= ' ' && M::GLYPH_CODES.iter().any(|code| char::from(code.0) == character)
}

fn the_last_cell_neither_scrolls_nor_erases<M: Module>() {
    assert_eq!(printed::<M>(&(alphabet::<M>() + "more")).concat(), alphabet::<M>());
}

/// A flush may leave the module in its scrolling mode, and in its second font.
fn print_after_a_flush_is_as_safe<M: Module>() {
    let (rig, mut driver) = M::start(Unknowns::Contrary);
    let mut screen = Screen::new(M::default());
    for step in 0..usize::from(M::ROWS.max(2)) + 2 {
        match M::ROWS {
            1 => screen.row(0).unwrap().marquee("a text that is longer than any one row", step),
            _ => writeln!(screen.console(), "{}ｱ", step.to_string().repeat(15)).unwrap(),
        }
        driver.call(Call::Flush(&mut screen));
    }
    driver.call(Call::MoveTo(at(0, 0)));
    driver.call(Call::Print(&alphabet::<M>()));
    assert_eq!(rig.rows().concat(), alphabet::<M>());
}

fn brightness_reaches_both_ends<M: Module>() {
    let (rig, mut driver) = M::start(Unknowns::Likely);
    let mut percent = |brightness| {
        driver.call(Call::Dim(brightness));
        rig.bench.emulator().brightness().percent()
    };
    let expected = M::FACTS.percents;
    let half = Brightness::from_percent(50).unwrap();
    let [dimmest, middle, brightest] = [Brightness::MIN, half, Brightness::MAX].map(&mut percent);
    assert_eq!([dimmest, brightest], [expected[0], expected[2]]);
    assert!(middle.abs_diff(expected[1]) <= 1, "{middle}");
    assert_eq!(
        Brightness::from_percent(101).unwrap_err().to_string(),
        "brightness 101 is outside 0..=100"
    );
}

fn a_text_that_broke_off_can_be_printed_again<M: Module>() {
    for form in [Form::Blocking, Form::Nb, Form::Async] {
        for step in sweep::one_in(5, 0, (0..).step_by(7)) {
            let (rig, mut driver) = M::wirings()[1].start(form, Unknowns::Likely);
            driver.call(Call::Print("T:"));
            rig.arm(crate::support::Fault::Refused, step);
            let outcome = driver.try_to(Call::Print("21 deg"));
            if !rig.disarm() {
                assert!(step > 0 && outcome.is_ok());
                break;
            }
            driver.call(Call::Print("21 deg"));
            assert_eq!(rig.rows().concat(), "T:21 deg", "{form:?}, step {step}");
        }
    }
}

fn a_carriage_return_works_after_a_long_last_line<M: Module>() {
    let rows = printed::<M>(&format!("{}more\rX", alphabet::<M>()));
    assert!(rows.last().unwrap().starts_with('X'), "{rows:?}");
}

#[test]
fn print_keeps_its_font_when_a_screen_chose_another() {
    let (rig, mut driver) = Samsung40S203::start(Unknowns::Likely);
    let mut screen = Screen::new(Samsung40S203::new());
    screen.row(0).unwrap().print("ｱ");
    driver.call(Call::Flush(&mut screen));
    driver.call(Call::Clear);
    driver.call(Call::Print("21°C Größe"));
    assert_eq!(rig.rows()[0], "21°C Größe");
}

#[test]
fn print_does_not_scroll_after_raw_bytes_either() {
    let (rig, mut driver) = Samsung40S203::start(Unknowns::Likely);
    driver.call(Call::Raw(&[0x12]));
    driver.call(Call::Print(&alphabet::<Samsung40S203>()));
    assert_eq!(rig.rows().concat(), alphabet::<Samsung40S203>());
}

#[test]
fn no_typed_mode_makes_print_shift_a_row() {
    fn check<M: Module>(mode: impl charvfd::model::Encode<M>) {
        for unknowns in [Unknowns::Likely, Unknowns::Contrary] {
            // In the last cell, the end of the mode moves the 20S401DA1's cursor.
            for start in [at(0, 0), at(M::ROWS - 1, M::COLUMNS - 1)] {
                let (rig, mut driver) = M::start(unknowns);
                driver.call(Call::Send(&mode));
                driver.call(Call::MoveTo(start));
                driver.call(Call::Print(&alphabet::<M>()));
                let expected = if start == at(0, 0) { alphabet::<M>() } else { "!".into() };
                assert_eq!(rig.rows().concat().trim_start(), expected, "{}", M::NAME);
                assert!(rig.bench.emulator().cell(start).unwrap().character() == Some('!'));
            }
        }
    }
    use noritake_cu40026::WriteMode::{Scroll, ScrollLeft};
    for mode in [Scroll, ScrollLeft] {
        check::<NoritakeCU40026>(noritake_cu40026::Command::Mode(mode));
    }
    for mode in [samsung_20s401::WriteMode::Stay, samsung_20s401::WriteMode::ScrollLeft] {
        check::<Samsung20S401>(samsung_20s401::Command::Mode(mode));
    }
}

#[test]
fn the_cu40026_keeps_up_in_flickerless_mode_with_busy() {
    let (rig, mut driver) =
        NoritakeCU40026::wiring("pins, BUSY").start(Form::Blocking, Unknowns::Likely);
    driver.call(Call::Send(&noritake_cu40026::Command::Flickerless));
    driver.call(Call::Print("5 €"));
    assert!(rig.bench.emulator().modes().flickerless);
    assert_eq!((rig.rows().concat(), rig.bench.reports()), ("5 €".into(), vec![]));
}
