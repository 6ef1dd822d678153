//! A display whose picture outlasts its connection, and one that stands for a single row.

use std::sync::{Arc, Mutex};

use charvfd::emulator::{Bench, Emulator, Unknowns};
use charvfd::transport::Uart;
use charvfd::{
    AnyDisplay, AnyModel, Brightness, BusError, BusKind, Error, Glyph, HostDelay, HostVfd, IoMode,
    Nanos, Position,
};
use proptest::collection::vec;
use proptest::sample::select;

use crate::support::for_any;

fn named(name: &str) -> AnyModel {
    name.parse().unwrap()
}

fn on_a_bench(display: &mut HostVfd, bus: BusKind) -> Bench {
    let bench = Bench::with_emulator(display.model().emulator());
    display.connect_bench(&bench, bus, IoMode::OneWay).unwrap();
    bench
}

#[test]
fn the_picture_follows_the_display_from_one_bus_to_the_next() {
    for &model in AnyModel::ALL {
        let mut display = HostVfd::new(model);
        display.row(0).unwrap().print("Kept");
        for &bus in model.buses().iter().cycle().take(2) {
            assert_eq!(display.flush(), Err(Error::Bus(BusError::Disconnected)));
            let bench = on_a_bench(&mut display, bus);
            display.init().and_then(|()| display.flush()).unwrap();
            assert_eq!(bench.emulator().rows()[0].trim_end(), "Kept", "{model} {bus}");
            assert_eq!(bench.reports(), []);
            display.disconnect();
        }
    }
}

#[test]
fn a_bus_that_the_module_lacks_leaves_the_connection_as_it_was() {
    let mut display = HostVfd::new(named("20t201da2"));
    let bench = on_a_bench(&mut display, BusKind::ClockData);
    let uart = Uart::from_fn(|_| Ok::<(), nb::Error<()>>(()));
    let refusal = display.connect(uart, HostDelay::new()).unwrap_err();
    assert_eq!(refusal.to_string(), "the 20T201DA2 has no serial input");
    assert!(display.connect_bench(&bench, BusKind::ThreeWire, IoMode::OneWay).is_err());
    display.row(0).unwrap().print("Still");
    display.init().and_then(|()| display.flush()).unwrap();
    assert!(bench.emulator().rows()[0].starts_with("Still"));
}

#[test]
fn a_margin_holds_for_a_later_connection() {
    let time_with = |margin| {
        let mut display = HostVfd::new(named("16l102da4"));
        display.set_margin(margin);
        let bench = on_a_bench(&mut display, BusKind::ThreeWire);
        display.init().unwrap();
        bench.now()
    };
    assert!(time_with(Nanos::from_micros(100)) > time_with(Nanos::ZERO));
}

type Looks = Vec<Vec<Option<Glyph>>>;

/// A module that several programs use in turn. It keeps its picture after every byte.
#[derive(Clone)]
struct Shared(Arc<Mutex<(Emulator, Vec<Looks>)>>);

impl Shared {
    fn new(model: AnyModel, unknowns: Unknowns) -> Self {
        Self(Arc::new(Mutex::new((model.emulator().with_unknowns(unknowns), Vec::new()))))
    }

    /// Gives the picture after each byte that `program` sends.
    fn run(&self, mut display: HostVfd, program: impl FnOnce(&mut HostVfd)) -> Vec<Looks> {
        let (module, model) = (self.clone(), display.model());
        display.connect_fn(move |frame| {
            for byte in model.stream_bytes(frame) {
                module.0.lock().unwrap().0.feed(&[byte]);
                let looks = module.looks();
                module.0.lock().unwrap().1.push(looks);
            }
            Ok(())
        });
        program(&mut display);
        std::mem::take(&mut self.0.lock().unwrap().1)
    }

    fn looks(&self) -> Looks {
        let emulator = &self.0.lock().unwrap().0;
        let dots = |row, column| emulator.cell(Position::new(row, column))?.dots();
        let row = |row| (0..emulator.columns()).map(|column| dots(row, column)).collect();
        (0..emulator.row_count()).map(row).collect()
    }
}

#[test]
fn a_row_changes_no_other_row_at_any_byte() {
    // No module has these drawn letters.
    let text = vec(select(Vec::from_iter("łężab ".chars())), 0..=16);
    let models = AnyModel::ALL.iter().copied().filter(|model| model.rows() > 1);
    let readings = select(vec![Unknowns::Likely, Unknowns::Contrary]);
    let cases = (select(Vec::from_iter(models)), readings, vec(text, 4), 0..4_u8);
    for_any(40, cases, |(model, unknowns, texts, row)| {
        let (module, row) = (Shared::new(model, unknowns), row % model.rows());
        // Each row's share has at least three slots, but only two if four rows share eight.
        let within_share = |text: String| match model.glyph_codes().len() as u8 / model.rows() {
            2 => text.replace(['ż', 'ź'], "z"),
            _ => text,
        };
        module.run(HostVfd::new(model), |display| {
            for (row, text) in (0..model.rows()).zip(&texts) {
                display.row(row).unwrap().print(&within_share(String::from_iter(text)));
            }
            display.hand_over().unwrap();
        });
        let mut expected = module.looks();
        let pictures = module.run(HostVfd::for_row(model, row).unwrap(), |display| {
            display.row(0).unwrap().print("ńśź");
            display.flush().unwrap();
        });

        let letters = if model.glyph_codes().is_empty() { "nsz" } else { "ńśź" };
        let wanted = within_share(format!("{letters:width$}", width = model.columns().into()));
        assert_eq!(module.looks()[usize::from(row)], Vec::from_iter(wanted.chars().map(Glyph::of)));
        expected.remove(row.into());
        for mut others in pictures {
            others.remove(row.into());
            assert_eq!(others, expected);
        }
    });
}

#[test]
fn handing_over_shows_the_picture_of_a_flush_also_if_a_row_exceeds_its_share() {
    let model = named("20t201da2");
    for rows in [["żłę", "łęś"], ["ąćęłńśź", "ż"]] {
        let after = |send: fn(&mut HostVfd) -> Result<(), Error>| {
            let module = Shared::new(model, Unknowns::Likely);
            module.run(HostVfd::new(model), |display| {
                (0..).zip(rows).for_each(|(row, text)| display.row(row).unwrap().print(text));
                assert!(display.is_exact());
                send(display).unwrap();
            });
            module.looks()
        };
        assert_eq!(after(HostVfd::hand_over), after(HostVfd::flush));
    }
}

#[test]
fn a_row_sends_only_a_brightness_that_it_was_given() {
    let model = named("40s203da3");
    let module = Shared::new(model, Unknowns::Likely);
    let percent_after = |brightness: Option<Brightness>| {
        module.run(HostVfd::for_row(model, 1).unwrap(), |display| {
            brightness.inspect(|&brightness| display.set_brightness(brightness));
            display.flush().unwrap();
        });
        module.0.lock().unwrap().0.brightness().percent()
    };
    let percents = [Some(Brightness::MIN), None, Some(Brightness::MAX)].map(percent_after);
    assert_eq!(percents, [25, 25, 100]);
    assert!(HostVfd::for_row(model, 2).is_err());
}

#[test]
fn after_a_hand_over_a_stray_glyph_in_the_filler_overwrites_no_text() {
    let model = named("40s203da3");
    // In this reading a start-up keeps the glyphs.
    let module = Shared::new(model, Unknowns::Contrary);
    module.0.lock().unwrap().0.feed(b"\x1BC");
    module.run(HostVfd::new(model), |display| {
        display.init().unwrap();
        display.row(0).unwrap().print("First row");
        display.row(1).unwrap().print(&format!("{:>40}", "12:00"));
        display.hand_over().unwrap();
    });
    let top = module.looks().remove(0);
    assert_eq!(top[0], Glyph::of('F'));
    for time in ["12:01", "12:02"] {
        module.run(HostVfd::for_row(model, 1).unwrap(), |display| {
            display.row(0).unwrap().print(&format!("{time:>40}"));
            display.hand_over().unwrap();
        });
        assert_eq!(module.looks()[0], top);
    }
}

#[test]
fn a_display_can_move_to_another_thread() {
    let module = Shared::new(named("m20sd03gs"), Unknowns::Likely);
    module.run(HostVfd::new(named("m20sd03gs")), |display| {
        display.row(0).unwrap().print("A");
        std::thread::scope(|scope| scope.spawn(|| display.flush()).join().unwrap()).unwrap();
    });
    assert_eq!(module.looks()[0][0], Glyph::of('A'));
}
