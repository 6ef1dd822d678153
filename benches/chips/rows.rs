//! The rows of the table, with their targets.

use std::time::Duration;

use crate::module::Delay::{self, Dividing, Hasty, Shifting, Short};
use crate::module::Module::{self, *};
use crate::row::Chip::{self, Avr, M0};
use crate::row::{Features, Row, Source, Target};

const DELAYS: [Delay; 3] = [Dividing, Shifting, Short];

const ACCENTED: &str = "Ä é ü ß 21°C";
const PRINT_RAM: Target = Target::Ram(1_536);
const SCREEN_RAM: Target = Target::Ram(1_792);

pub fn all() -> Vec<Row> {
    let on_avr = [full_screens_on_avr(), margins(), fits(), words(), longest_calls()];
    on_avr
        .into_iter()
        .chain([vec![uno_example()], full_screens_on_m0(), updates()])
        .flatten()
        .collect()
}

fn micros(micros: u64) -> Target {
    Target::Time(Duration::from_micros(micros))
}

/// `words` follow the names of the chip and the module.
fn row(chip: Chip, module: Module, words: &str, source: Source, screen: &[&str]) -> Row {
    Row {
        name: format!("{chip:?}-{}-{words}", module.name()).to_lowercase().replace('_', "-"),
        chip,
        source,
        module,
        wiring: module.wiring(),
        screen: screen.iter().map(|&row| row.into()).collect(),
        target: Target::None,
    }
}

/// `call` names a function in the firmware's module `calls`.
fn full_screen_by(chip: Chip, module: Module, call: &str, variant: &str, driver: &str) -> Row {
    let screen = module.full_screen();
    let expression = format!("calls::{call}({driver}, {:?})", screen.concat());
    let source = Source::Expression(expression, Features::Default);
    Row { screen, ..row(chip, module, &format!("{call}-{variant}"), source, &[]) }
}

fn full_screen(chip: Chip, module: Module, call: &str, delay: Delay, target: Target) -> Row {
    let variant = format!("{delay:?}");
    Row { target, ..full_screen_by(chip, module, call, &variant, &module.driver(delay)) }
}

/// The serial modules' targets are the times of the fastest published Arduino drivers in the same
/// simulator. A `flush` may take a tenth more.
fn full_screens_on_avr() -> Vec<Row> {
    let cases = [
        (Samsung20T201, "typed", micros(16_200)),
        (Samsung20T201, "print", micros(16_200)),
        (Samsung20T201, "flush", micros(17_820)),
        (Samsung16L102, "typed", micros(2_860)),
        (Samsung16L102, "print", micros(2_860)),
        (Samsung16L102, "flush", micros(3_146)),
        (Samsung40S203, "typed", micros(63_000)),
        (Samsung40S203, "print", micros(63_000)),
    ];
    let with_each_delay =
        |(module, call, target)| DELAYS.map(|delay| full_screen(Avr, module, call, delay, target));
    let control = full_screen(Avr, Samsung16L102, "typed", Hasty, Target::TimingReport);
    cases.into_iter().flat_map(with_each_delay).chain([control]).collect()
}

/// The margin is long and the delay does not divide, so that the code between holds hardly counts.
fn margins() -> Vec<Row> {
    const MICROS: u64 = 200;
    let with_margin = |module: Module| {
        let driver =
            format!("{}.with_margin(Nanos::from_micros({MICROS}))", module.driver(Shifting));
        let target = Target::Margin(Duration::from_micros(MICROS));
        Row { target, ..full_screen_by(Avr, module, "print", "margin", &driver) }
    };
    [Samsung20T201, Samsung16L102].map(with_margin).into()
}

fn fits() -> Vec<Row> {
    // What the module's own font gives, and then what a `Screen` with the feature `font` does.
    // ▣ is a glyph that was drawn into a slot.
    let cases = [
        (Samsung20T201, "Ä é ü β 21°C", "Ä é ü ▣ 21°C", SCREEN_RAM),
        (Samsung16L102, ACCENTED, ACCENTED, SCREEN_RAM),
        (FutabaM20SD03, "Ä é ü β 21°C", "Ä é ü β 21°C", SCREEN_RAM),
        (Samsung40S203, ACCENTED, ACCENTED, Target::MayNotFit),
        (Iee03601, "A e u ss 21*C", "A e u ss 21*C", Target::MayNotFit),
    ];
    let mut rows = Vec::new();
    for (module, plain, with_font, screen_target) in cases {
        for (words, call, features, shown, target) in [
            ("fit-print", "print", Features::Default, plain, PRINT_RAM),
            ("fit-screen", "flush", Features::Default, plain, screen_target),
            ("fit-screen-font", "flush", Features::Font, with_font, screen_target),
        ] {
            let expression = format!("calls::{call}({}, {ACCENTED:?})", module.driver(Short));
            let source = Source::Expression(expression, features);
            rows.push(Row { target, ..row(Avr, module, words, source, &[shown]) });
        }
    }
    rows
}

/// Russian with the feature `font`, in each form that a word can take.
fn words() -> Vec<Row> {
    const SONG: [&str; 2] = ["Виктор Цой и Кино", "Звезда по имени"];
    let cases = [
        (Samsung20T201, "flush", ["BИKTOP ▣O▣ И KИHO", "ЗBEЗДA ▣O ИMEHИ"], SCREEN_RAM),
        (Samsung20T201, "print", ["BИKTOP Tsoy И KИHO", "ЗBEЗДA po ИMEHИ"], PRINT_RAM),
        (Iee03601, "print", ["Viktor Tsoy i Kino", "Zvezda po imeni"], PRINT_RAM),
    ];
    let case = |(module, call, shown, target): (Module, &str, [&str; 2], Target)| {
        let expression = format!("calls::{call}({}, {:?})", module.driver(Short), SONG.join("\n"));
        let source = Source::Expression(expression, Features::Font);
        Row { target, ..row(Avr, module, &format!("words-{call}"), source, &shown) }
    };
    cases.map(case).into()
}

fn longest_calls() -> Vec<Row> {
    let cases = [
        (Samsung20T201, "nb_print", Target::None),
        (Samsung20T201, "nb_flush", Target::None),
        (Samsung16L102, "nb_print", Target::None),
        (Samsung16L102, "nb_flush", Target::None),
        (Samsung40S203, "nb_print", Target::None),
        (Samsung40S203, "nb_flush", Target::MayNotFit),
    ];
    let ascii = cases.map(|(module, call, target)| full_screen(Avr, module, call, Short, target));
    let drawn = [(Samsung20T201, "▣ód▣"), (Samsung16L102, "Łód▣"), (Samsung40S203, "▣ód▣")]
        .map(longest_call_beyond_ascii);
    ascii.into_iter().chain(drawn).collect()
}

/// Fills the screen with `Łódź`, which the module gives as `shown`.
fn longest_call_beyond_ascii((module, shown): (Module, &str)) -> Row {
    let fill = |word: &str| {
        let full_row = |row: &String| word.chars().cycle().take(row.len()).collect();
        module.full_screen().iter().map(full_row).collect::<Vec<String>>()
    };
    let call = format!("calls::nb_flush({}, {:?})", module.driver(Short), fill("Łódź").concat());
    let source = Source::Expression(call, Features::Font);
    let target = if matches!(module, Samsung40S203) { Target::MayNotFit } else { Target::None };
    Row { screen: fill(shown), target, ..row(Avr, module, "nb-flush-drawn", source, &[]) }
}

fn uno_example() -> Row {
    let row = row(Avr, Samsung16L102, "uno-example", Source::UnoExample, &["Größe 21°C"]);
    Row { target: PRINT_RAM, ..row }
}

fn full_screens_on_m0() -> Vec<Row> {
    vec![
        full_screen(M0, Samsung20T201, "print", Shifting, micros(16_500)),
        full_screen(M0, Samsung16L102, "print", Shifting, micros(800)),
    ]
}

/// The last cell of a row changes beside letters that the module lacks.
fn updates() -> Vec<Row> {
    const BEFORE: &str = "Привет, Łódź       1";
    const AFTER: &str = "Привет, Łódź       2";
    let driver = Samsung20T201.driver(Shifting);
    let mut rows = Vec::new();
    for (suffix, features, shown) in [
        ("", Features::Default, "?pИBeT, Lódz       2"),
        ("-font", Features::Font, "▣p▣▣e▣, ▣ód▣       2"),
    ] {
        for (written, column, text) in [("cell", 19, "2"), ("row", 0, AFTER)] {
            let expression = format!("calls::update({driver}, {BEFORE:?}, {column}, {text:?})");
            let source = Source::Expression(expression, features);
            let words = format!("update-{written}{suffix}");
            rows.push(Row {
                target: micros(2_500),
                ..row(M0, Samsung20T201, &words, source, &[shown])
            });
        }
    }
    rows
}
