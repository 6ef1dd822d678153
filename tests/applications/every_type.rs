//! Each listed type on each of its buses and with each of its settings, chosen at run time.

use charvfd::emulator::{Bench, Emulator, Unknowns};
use charvfd::model::Setting;
use charvfd::model::hd44780::{Dimming, Rom};
use charvfd::model::pole::{CodePage, GlyphOrder};
use charvfd::{AnyDisplay, AnyModel, Brightness, BusKind, CursorStyle, Glyph, HostVfd, IoMode};

use crate::support::{Looks, at, glyph};

/// Each model as it is listed, and with each of the `settings` that changes it.
fn models_with(settings: &[Setting]) -> Vec<AnyModel> {
    let variants = |model: AnyModel| {
        let changed = settings.iter().filter_map(move |&setting| model.with(setting));
        [model].into_iter().chain(changed.filter(move |&changed| changed != model))
    };
    AnyModel::ALL.iter().copied().flat_map(variants).collect()
}

fn started(model: AnyModel, bus: BusKind, unknowns: Unknowns) -> (Bench, HostVfd) {
    let bench = Bench::with_emulator(model.emulator().with_unknowns(unknowns));
    let mut display = HostVfd::new(model);
    display.connect_bench(&bench, bus, IoMode::OneWay).unwrap();
    display.init().unwrap();
    (bench, display)
}

fn on_each_bus(test: impl Fn(&Bench, &mut HostVfd, &str)) {
    let settings = [
        Setting::Dimming(Dimming::DataByte),
        Setting::Dimming(Dimming::DataByteTo200),
        Setting::GlyphOrder(GlyphOrder::TopFirst),
        Setting::SelectDisplay,
    ];
    for model in models_with(&settings) {
        for &bus in model.buses() {
            for unknowns in [Unknowns::Likely, Unknowns::Contrary] {
                let context = format!("{model:?}, {bus}, {unknowns:?}");
                let (bench, mut display) = started(model, bus, unknowns);
                test(&bench, &mut display, &context);
                assert_eq!(bench.reports(), [], "{context}");
            }
        }
    }
}

#[test]
fn every_cell_is_reached_and_a_glyph_has_its_dots() {
    on_each_bus(|bench, display, context| {
        let cells = usize::from(display.rows() * display.columns());
        let text = String::from_iter(('0'..='Z').cycle().take(cells));
        display.console().print(&text);
        display.flush().unwrap();
        assert_eq!(bench.emulator().rows().concat(), text, "{context}");

        let last = at(display.rows() - 1, display.columns() - 1);
        display.set_glyph(last, glyph(1), '*').unwrap();
        display.flush().unwrap();
        let has_slots = !display.model().glyph_codes().is_empty();
        let expected = if has_slots { Some(glyph(1)) } else { Glyph::of('*') };
        assert_eq!(bench.emulator().cell(last).unwrap().dots(), expected, "{context}");
    });
}

/// A stream of bytes cannot carry the 3-wire bus, whose refreshes the driver's tests watch.
#[test]
fn a_refresh_of_a_healthy_module_is_not_seen_after_any_byte() {
    on_each_bus(|bench, display, context| {
        if display.model().buses()[0].is_framed() {
            return;
        }
        display.row(0).unwrap().print("Café");
        display.row(display.rows() - 1).unwrap().align(charvfd::Align::Right).print("é end");
        display.set_glyph(at(0, 6), glyph(1), '*').unwrap();
        for (value, is_blanked) in [(255, false), (0, false), (100, true)] {
            display.set_brightness(Brightness::new(value));
            display.set_blanked(is_blanked);
            display.flush().unwrap();
            let healthy = Looks::of(&bench.emulator());
            for looks in Looks::during(bench, || display.refresh().unwrap()) {
                assert_eq!(looks, healthy, "{context}");
            }
        }
    });
}

#[test]
fn a_blanked_display_stays_dark_as_the_cursor_changes_and_then_has_that_cursor() {
    on_each_bus(|bench, display, context| {
        let mut cursor_after = |change: &dyn Fn(&mut HostVfd)| {
            change(display);
            display.flush().unwrap();
            (bench.emulator().cursor_style(), bench.emulator().to_string().trim().to_owned())
        };
        let block = |it: &mut HostVfd| it.set_cursor(at(0, 5), CursorStyle::BlinkingBlock).unwrap();
        let line = |it: &mut HostVfd| it.set_cursor(at(0, 2), CursorStyle::Underline).unwrap();
        let dark = (CursorStyle::Hidden, String::new());
        cursor_after(&|it| it.row(0).unwrap().print("text"));
        let (with_block, with_line) = (cursor_after(&block), cursor_after(&line));
        assert_eq!(cursor_after(&|it| it.set_blanked(true)), dark, "{context}");
        assert_eq!(cursor_after(&|it| it.set_blanked(false)), with_line, "{context}");
        cursor_after(&|it| it.set_blanked(true));
        assert_eq!(cursor_after(&block), dark, "{context}");
        assert_eq!(cursor_after(&|it| it.set_blanked(false)), with_block, "{context}");
        assert!(with_block.0 == dark.0 || bench.emulator().cursor() == at(0, 5), "{context}");
    });
}

/// Every character that some code shows on the started `module`.
fn characters_of(model: AnyModel, module: &Emulator) -> Vec<char> {
    let mut module = module.clone();
    let shown = |code| {
        for frame in model.encode_text(at(0, 0), &[code]).unwrap() {
            module.feed(&model.stream_bytes(&frame));
        }
        module.cell(at(0, 0)).unwrap().character()
    };
    (0x20..=0xFF).filter_map(shown).collect()
}

#[test]
fn a_module_with_one_of_several_fonts_gets_only_its_own_codes_and_the_screen_knows() {
    /// Each is in some font, and has these stand-ins.
    const PROBES: [(char, &str); 8] = [
        ('é', "e"),
        ('ã', "a"),
        ('ł', "l"),
        ('Ж', "Z"),
        ('ｱ', "a?"),
        ('€', "E"),
        ('¥', "JY"),
        ('Ñ', "N"),
    ];
    let roms = [Rom::Japanese, Rom::European, Rom::International].map(Setting::Rom);
    let settings =
        [&roms[..], &Vec::from_iter(CodePage::ALL.iter().map(|&it| Setting::CodePage(it)))]
            .concat();
    let has_a_choice = |model: &AnyModel| settings.iter().any(|&it| model.with(it).is_some());
    for model in models_with(&settings).into_iter().filter(has_a_choice) {
        let (bench, mut display) = started(model, model.buses()[0], Unknowns::Contrary);
        let own = characters_of(model, &bench.emulator());
        for (probe, stand_ins) in PROBES {
            let (text, context) = (probe.to_string(), format!("{probe} on {model:?}"));
            display.row(0).unwrap().print(&text);
            display.flush().unwrap();
            let cell = bench.emulator().cell(at(0, 0)).unwrap();
            let is_drawn = cell.glyph().is_some() && cell.glyph() == Glyph::of(probe);
            let is_exact = is_drawn || cell.character() == Some(probe);
            assert_eq!(cell.character() == Some(probe), own.contains(&probe), "{context}");
            assert!(
                is_exact || stand_ins.contains(cell.character().unwrap()),
                "{context}: {cell:?}"
            );
            assert_eq!([display.is_exact(), display.can_show(&text)], [is_exact; 2], "{context}");
        }
    }
}

#[test]
fn a_refresh_resends_a_glyph_unless_that_may_wear_the_module() {
    for &model in AnyModel::ALL.iter().filter(|model| !model.glyph_codes().is_empty()) {
        let (sender, frames) = std::sync::mpsc::channel();
        let mut display = HostVfd::new(model);
        display.connect_fn(move |frame| sender.send(*frame).or(Err(charvfd::BusError::Other)));
        display.set_glyph(at(0, 0), glyph(1), '*').unwrap();
        let definition = model.encode_glyph(charvfd::Slot(0), glyph(1)).unwrap();
        let calls =
            [HostVfd::flush, HostVfd::refresh, HostVfd::refresh, HostVfd::init, HostVfd::flush];
        let counts = calls.map(|call| {
            call(&mut display).unwrap();
            frames.try_iter().filter(|frame| frame.bytes() == definition.bytes()).count()
        });
        let again = usize::from(!model.name().ends_with("-glyphs"));
        assert_eq!(counts, [1, again, again, 0, 1], "{model}");
    }
}
