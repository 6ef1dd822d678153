//! The rows of the table, with their targets.

use std::time::Duration;

use crate::module::Delay::{self, Dividing, Exact, Hasty, Shifting, Short};
use crate::module::Module::{self, *};
use crate::row::Chip::{self, Avr, M0};
use crate::row::{Features, Row, Source, Target};

const DELAYS: [Delay; 4] = [Dividing, Shifting, Short, Exact];

const ACCENTED: &str = "Ä é ü ß 21°C";
const PRINT_RAM: Target = Target::Ram(300);
const HD44780_PRINT_RAM: Target = Target::Ram(384);
const PRINT_WITH_FONT_RAM: Target = Target::Ram(512);
const SCREEN_RAM: Target = Target::Ram(1_536);

pub fn all() -> Vec<Row> {
    let times = [full_screens_on_avr(), hd44780_screens(), margins(), polling(), longest_calls()];
    let others = [fits(), words(), vec![accents(), uno_example()], full_screens_on_m0(), updates()];
    times.into_iter().chain(others).flatten().collect()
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
    let opening = if call == "move_and_print" { "\n" } else { "" };
    let expression =
        format!("calls::{call}({driver}, {:?})", opening.to_owned() + &screen.concat());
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

/// By default the targets are below every Arduino library. With an exact delay that of four data
/// lines is the time of Noritake's own library.
fn hd44780_screens() -> Vec<Row> {
    let mut rows = Vec::new();
    let mut add = |module, call, delay, target| {
        rows.push(full_screen(Avr, module, call, delay, target));
    };
    for (module, by_default, exact) in [(FourBit, 3_500, 1_550), (Samsung20T202, 9_600, 5_000)] {
        for delay in DELAYS {
            let limit = if matches!(delay, Exact) { exact } else { by_default };
            add(module, "move_and_print", delay, micros(limit));
        }
    }
    add(EightBit, "move_and_print", Short, micros(3_500));
    add(Backpack, "move_and_print", Short, Target::I2cBytes(176));
    add(FourBit, "flush", Short, Target::None);
    rows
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
    let screen = |flash, ram| Target::Size { flash, ram };
    // What the module's own font gives, and then what a `Screen` with the feature `font` does.
    // ▣ is a glyph that was drawn into a slot.
    let cases = [
        (
            Samsung20T201,
            "Ä é ü β 21°C",
            "Ä é ü ▣ 21°C",
            [screen(17_000, 900), screen(27_000, 1_024)],
        ),
        (Samsung16L102, ACCENTED, ACCENTED, [SCREEN_RAM; 2]),
        (FutabaM20SD03, "Ä é ü β 21°C", "Ä é ü β 21°C", [SCREEN_RAM; 2]),
        (Samsung40S203, ACCENTED, ACCENTED, [SCREEN_RAM; 2]),
        // The Japanese ROM has no é, and only a voicing mark for °.
        (FourBit, "Ä e ü β 21ﾟC", "Ä ▣ ü ▣ 21▣C", [SCREEN_RAM; 2]),
        (Iee03601, "A e u ss 21*C", "A e u ss 21*C", [SCREEN_RAM; 2]),
    ];
    let mut rows = Vec::new();
    for (module, plain, with_font, [screen_target, font_target]) in cases {
        let print_target = if module == FourBit { HD44780_PRINT_RAM } else { PRINT_RAM };
        for (words, call, features, shown, target) in [
            ("fit-print", "print", Features::Default, plain, print_target),
            ("fit-screen", "flush", Features::Default, plain, screen_target),
            ("fit-screen-font", "flush", Features::Font, with_font, font_target),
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
        (Samsung20T201, "print", ["BИKTOP Tsoy И KИHO", "ЗBEЗДA po ИMEHИ"], PRINT_WITH_FONT_RAM),
        (Iee03601, "print", ["Viktor Tsoy i Kino", "Zvezda po imeni"], PRINT_WITH_FONT_RAM),
    ];
    let case = |(module, call, shown, target): (Module, &str, [&str; 2], Target)| {
        let expression = format!("calls::{call}({}, {:?})", module.driver(Short), SONG.join("\n"));
        let source = Source::Expression(expression, Features::Font);
        Row { target, ..row(Avr, module, &format!("words-{call}"), source, &shown) }
    };
    cases.map(case).into()
}

/// Whole screens through `NbVfd`, polled without a pause.
fn polling() -> Vec<Row> {
    let modules = [Samsung20T201, Samsung16L102, Samsung40S203];
    let ascii = modules.into_iter().flat_map(|module| {
        ["nb_print", "nb_flush"].map(|call| full_screen(Avr, module, call, Short, Target::None))
    });
    ascii
        .chain(modules.into_iter().zip(["▣ód▣", "Łód▣", "▣ód▣"]).map(polling_beyond_ascii))
        .collect()
}

fn longest_calls() -> Vec<Row> {
    let mut rows = Vec::new();
    for (module, features) in [
        (Samsung20T201, Features::Default),
        (Samsung20T201, Features::Font),
        (Samsung40S203, Features::Default),
        (Samsung40S203, Features::Font),
        (Samsung16L102, Features::Font),
        (FutabaM20SD03, Features::Font),
        (Iee03601, Features::Font),
    ] {
        for call in ["print", "flush"] {
            let expression = format!("calls::{call}_each_text({})", module.driver(Short));
            let words = format!("worst-{call}-{features:?}");
            let target = Target::LongestCall(Duration::from_millis(2));
            let source = Source::Expression(expression, features);
            rows.push(Row { target, ..row(Avr, module, &words, source, &[]) });
        }
    }
    rows
}

/// Fills the screen with `Łódź`, which the module gives as `shown`.
fn polling_beyond_ascii((module, shown): (Module, &str)) -> Row {
    let fill = |word: &str| {
        let full_row = |row: &String| word.chars().cycle().take(row.len()).collect();
        module.full_screen().iter().map(full_row).collect::<Vec<String>>()
    };
    let call = format!("calls::nb_flush({}, {:?})", module.driver(Short), fill("Łódź").concat());
    let source = Source::Expression(call, Features::Font);
    Row { screen: fill(shown), ..row(Avr, module, "nb-flush-drawn", source, &[]) }
}

/// An AVR composes letters through a table of its own.
fn accents() -> Row {
    const MARKED: &str = "A\u{308}e\u{301}c\u{327}n\u{303}u\u{300}o\u{302}a\u{30A}y\u{308}x\u{301}";
    let expression = format!("calls::print({}, {MARKED:?})", Samsung20T201.driver(Short));
    row(
        Avr,
        Samsung20T201,
        "accents",
        Source::Expression(expression, Features::Default),
        &["Äéçñùôåÿx"],
    )
}

fn uno_example() -> Row {
    let row = row(Avr, Samsung16L102, "uno-example", Source::UnoExample, &["Größe 21°C"]);
    Row { target: PRINT_RAM, ..row }
}

fn full_screens_on_m0() -> Vec<Row> {
    let cases = [(Samsung20T201, 16_500, 16_500), (Samsung16L102, 1_200, 800)];
    let both = |(module, by_default, exact)| {
        [(Shifting, by_default), (Exact, exact)]
            .map(|(delay, limit)| full_screen(M0, module, "print", delay, micros(limit)))
    };
    cases.into_iter().flat_map(both).collect()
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
