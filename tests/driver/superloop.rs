//! The `nb` driver while the program carries on around it.

use charvfd::emulator::{Bench, Output};
use charvfd::model::bus::ThreeWireBus;
use charvfd::model::samsung_40s203::{Command, Font};
use charvfd::model::{Accepts, Samsung16L102, Samsung40S203};
use charvfd::transport::{NoPin, ThreeWire, ThreeWirePins, Transport};
use charvfd::{Brightness, Clock, CursorStyle, Line, Nanos, NbVfd, Punctuation, Screen, Slot, Vfd};
use embedded_hal::delay::DelayNs;

use crate::forms::{micros, superloop, timed_bus};
use crate::support::{at, glyph};

const INTERVAL: Nanos = Nanos::from_micros(100);

fn started<M: Accepts<T::Bus>, T: Transport>(
    model: M,
    bench: &Bench,
    transport: T,
) -> NbVfd<M, T, impl DelayNs + use<M, T>, impl Clock + use<M, T>> {
    let mut vfd = Vfd::new(model, transport, bench.delay());
    vfd.init().unwrap();
    vfd.into_nb(micros(bench))
}

fn three_wire(bench: &Bench) -> impl Transport<Bus = ThreeWireBus> + use<> {
    let [sel, sclk, sdata] = [Line::Sel, Line::Sclk, Line::Sdata].map(|line| bench.pin(line));
    ThreeWire::new(ThreeWirePins { sel, sclk, sdata, rst: NoPin })
}

#[test]
fn what_keeps_changing_starves_nothing() {
    let (model, bench) = (Samsung40S203::new(), Bench::new(Samsung40S203::new()));
    let (mut vfd, mut screen) = (started(model, &bench, timed_bus(&bench)), Screen::new(model));
    screen.row(1).unwrap().print("steady text");
    for count in 0..1_000_u32 {
        write!(screen.row(0).unwrap(), "{count}").unwrap();
        screen.set_glyph(at(0, 9), glyph(count as u8), '*').unwrap();
        screen.set_brightness(Brightness::new(count.wrapping_mul(67) as u8));
        assert!(screen.is_exact());
        assert!(matches!(vfd.flush(&mut screen), Ok(()) | Err(nb::Error::WouldBlock)));
        bench.delay().delay_ns(INTERVAL.get());
    }
    assert_eq!(bench.emulator().rows()[1].trim_end(), "steady text");
    superloop(&bench, INTERVAL, || vfd.flush(&mut screen));
    assert_eq!(bench.emulator().rows()[0].trim_end(), "999      ▣");
    assert_eq!(bench.emulator().cell(at(0, 9)).unwrap().glyph(), Some(glyph(999_u32 as u8)));
    assert_eq!(bench.reports(), []);
}

#[test]
fn marks_and_the_end_of_blanking_get_through_too() {
    let (model, bench) = (Samsung16L102::new(), Bench::new(Samsung16L102::new()));
    let (mut vfd, mut screen) = (started(model, &bench, three_wire(&bench)), Screen::new(model));
    screen.set_blanked(true);
    superloop(&bench, INTERVAL, || vfd.flush(&mut screen));
    screen.set_blanked(false);
    for count in 0..200 {
        let restless = ["", ".", ",", "", "."][count % 5];
        write!(screen.row(0).unwrap(), "x{restless} {count:03} 1.5").unwrap();
        assert!(matches!(vfd.flush(&mut screen), Ok(()) | Err(nb::Error::WouldBlock)));
        bench.delay().delay_ns(INTERVAL.get());
    }
    assert_eq!(bench.emulator().output(), Output::Normal);
    assert_eq!(bench.emulator().cell(at(0, 6)).unwrap().punctuation(), Some(Punctuation::DOT));
    superloop(&bench, INTERVAL, || vfd.flush(&mut screen));
    assert_eq!(bench.emulator().to_string().trim_end(), "x. 199 1.5");
}

#[test]
fn each_request_for_a_refresh_is_met() {
    let (model, bench) = (Samsung40S203::new(), Bench::new(Samsung40S203::new()));
    let (mut vfd, mut screen) = (started(model, &bench, timed_bus(&bench)), Screen::new(model));
    screen.row(0).unwrap().print("Hello");
    for _ in 0..2 {
        vfd.request_refresh();
        assert_eq!(vfd.flush(&mut screen), Err(nb::Error::WouldBlock));
        superloop(&bench, INTERVAL, || vfd.poll());
        bench.feed(b"\x1B\x4C\x00\x1B\x48\x28junk");
        vfd.request_refresh();
        superloop(&bench, INTERVAL, || vfd.flush(&mut screen));
        assert_eq!(bench.emulator().to_string().trim_end(), "Hello");
        assert_eq!(bench.emulator().brightness().percent(), 100);
    }
}

#[test]
fn print_takes_a_literal_again_and_again() {
    let (model, bench) = (Samsung40S203::new(), Bench::new(Samsung40S203::new()));
    let mut vfd = started(model, &bench, timed_bus(&bench));
    assert_eq!(vfd.print("given up"), Err(nb::Error::WouldBlock));
    for _ in 0..2 {
        superloop(&bench, INTERVAL, || vfd.print("longer than one frame\n"));
    }
    assert!(bench.emulator().rows().iter().all(|row| row.trim_end() == "longer than one frame"));
}

#[test]
fn marks_belong_to_the_picture_that_the_update_began_with() {
    let (model, bench) = (Samsung16L102::new(), Bench::new(Samsung16L102::new()));
    let (mut vfd, mut screen) = (started(model, &bench, three_wire(&bench)), Screen::new(model));
    screen.row(0).unwrap().print("9.99");
    assert_eq!(vfd.flush(&mut screen), Err(nb::Error::WouldBlock));
    screen.row(0).unwrap().print("10.0");
    let mut shown = Vec::new();
    superloop(&bench, INTERVAL, || {
        shown.push(bench.emulator().to_string().trim_end().to_owned());
        vfd.flush(&mut screen)
    });
    assert!(shown.contains(&"9.99".into()) && !shown.contains(&"99.9".into()), "{shown:?}");
    assert_eq!(bench.emulator().to_string().trim_end(), "10.0");
}

#[test]
fn a_screen_that_was_given_up_leaves_nothing_to_the_next() {
    let (model, bench) = (Samsung40S203::new(), Bench::new(Samsung40S203::new()));
    let mut vfd = started(model, &bench, timed_bus(&bench));
    let (mut dim, mut plain) = (Screen::new(model), Screen::new(model));
    superloop(&bench, INTERVAL, || vfd.flush(&mut plain));
    dim.set_brightness(Brightness::MIN);
    dim.set_cursor(at(1, 1), CursorStyle::Underline).unwrap();
    assert_eq!(vfd.flush(&mut dim), Err(nb::Error::WouldBlock));

    superloop(&bench, INTERVAL, || vfd.init());
    plain.row(0).unwrap().print("bright");
    superloop(&bench, INTERVAL, || vfd.flush(&mut plain));
    let module = bench.emulator();
    assert_eq!((module.brightness().percent(), module.cursor_style()), (100, CursorStyle::Hidden));
    assert_eq!(module.to_string().trim_end(), "bright");
}

#[test]
fn commands_that_leave_the_cursor_alone_do_not_restart_a_print() {
    let (model, bench) = (Samsung40S203::new(), Bench::new(Samsung40S203::new()));
    let (mut vfd, text) = (started(model, &bench, timed_bus(&bench)), "x".repeat(80));
    let (start, mut interruptions) = (bench.now(), 0);
    superloop(&bench, INTERVAL, || {
        assert!(interruptions < 10, "it never ends");
        if (bench.now() - start).as_millis() > 20 * interruptions {
            match interruptions % 3 {
                0 => vfd.set_brightness(Brightness::new(interruptions as u8)),
                1 => vfd.send(Command::DefineGlyph(Slot(0), glyph(1))),
                _ => vfd.send(Command::Font(Font::European)),
            }?;
            interruptions += 1;
        }
        vfd.print(&text)
    });
    assert!(interruptions >= 3);
    assert_eq!((bench.emulator().rows().concat(), bench.reports()), (text, vec![]));
}

#[test]
fn a_move_restarts_a_print_where_it_leads() {
    let (model, bench) = (Samsung40S203::new(), Bench::new(Samsung40S203::new()));
    let (mut vfd, text) = (started(model, &bench, timed_bus(&bench)), "seventeen in one frame");
    assert_eq!(vfd.print(text), Err(nb::Error::WouldBlock));
    superloop(&bench, INTERVAL, || vfd.move_to(at(1, 0)));
    superloop(&bench, INTERVAL, || vfd.print(text));
    assert_eq!(bench.emulator().rows()[1].trim_end(), text);
}
