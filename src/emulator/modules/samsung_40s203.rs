//! The Samsung 40S203DA3.

use core::time::Duration;
use std::boxed::Box;

use super::{draw, look_up};
use crate::emulator::bench::{Bus, ParallelLimits, SerialBusy, SerialInput, WritePulse};
use crate::emulator::panel::Panel;
use crate::emulator::profile::{Controller, Effect, Profile, Sealed, Setup, act, done};
use crate::emulator::{Emulated, Font, Level, WriteMode};
use crate::model::Samsung40S203;
use crate::{CursorStyle, Parity, UartSettings};

impl Emulated for Samsung40S203 {}

impl Sealed for Samsung40S203 {
    fn profile(&self) -> &'static Profile {
        &PROFILE
    }
}

static PROFILE: Profile = Profile {
    power_on: |setup| (fresh_panel(setup), Box::new(Interpreter)),
    rom,
    execution_time: |command| {
        Duration::from_micros(if command == [ESC, b'I'] { 1400 } else { 750 })
    },
    start_up_time: Duration::from_millis(500),
    bus: Bus::Parallel(ParallelLimits {
        pulse: WritePulse::Low,
        pulse_width: Duration::from_nanos(50),
        data_setup: Duration::from_nanos(50),
        data_hold: Duration::from_nanos(50),
        select_margin: Some(Duration::from_nanos(50)),
        busy_delay: Duration::from_nanos(50),
        busy_recovery: Duration::from_nanos(50),
        serial: Some(SerialInput {
            factory: UartSettings::new(19_200, Parity::Even),
            busy: SerialBusy::StaysLow,
        }),
    }),
};

const ESC: u8 = 0x1B;
const COLUMNS: u8 = 40;
const MOST_GLYPHS: usize = 16;
const BLINK_STEP: Duration = Duration::from_millis(30);

fn fresh_panel(setup: Setup) -> Panel {
    let mut panel = Panel::new(setup, 2, COLUMNS, brightness(0xFF));
    panel.cursor_style = CursorStyle::Underline;
    panel.modes.font = setup.font_jumper;
    panel.modes.blink_period = Some(BLINK_STEP * 20);
    panel
}

fn brightness(data: u8) -> Level {
    let level = data / 0x40;
    Level::new(level, 25 * (level + 1))
}

#[derive(Clone, Debug)]
struct Interpreter;

impl Controller for Interpreter {
    fn execute(&mut self, panel: &mut Panel, command: &[u8]) -> Effect {
        match *command {
            // A glyph takes precedence over the control at its code, ESC included.
            [code] if code >= b' ' || panel.glyph(code).is_some() => {
                panel.write(code);
                advance(panel);
                Effect::Printed
            }
            // Hosts pad with 00h to finish a half-sent command, so it is not reported.
            [0x00] | [ESC, 0x00] => done!("padding"),
            [ESC, ref rest @ ..] => escape(panel, rest),
            [code] => control(panel, code),
            _ => Effect::Undefined,
        }
    }

    fn duplicate(&self) -> Box<dyn Controller> {
        Box::new(self.clone())
    }
}

fn control(panel: &mut Panel, code: u8) -> Effect {
    use CursorStyle::{BlinkingBlock, BlinkingUnderline, Hidden, Underline};
    use WriteMode::{Increment, VerticalScroll};
    match code {
        0x08 => act("BS: move left", || panel.cursor = panel.cursor.saturating_sub(1)),
        0x09 => act("HT: move right", || advance(panel)),
        0x0A => act("LF: move down", || line_feed(panel)),
        0x0C => act("CH: move home", || panel.cursor = 0),
        0x0D => act("CR: move to the row's start", || panel.move_to_row_start()),
        0x0E => act("CLR: erase", || panel.erase()),
        0x11 => act("DC1: wrap at the end", || panel.modes.write_mode = Increment),
        0x12 => act("DC2: scroll at the end", || panel.modes.write_mode = VerticalScroll),
        0x14 => act("DC4: underline cursor", || panel.cursor_style = Underline),
        0x15 => act("DC5: blinking block cursor", || panel.cursor_style = BlinkingBlock),
        0x16 => act("DC6: hide the cursor", || panel.cursor_style = Hidden),
        0x17 => act("DC7: blinking underline cursor", || panel.cursor_style = BlinkingUnderline),
        0x18 => act("CT0: European font", || panel.modes.font = Font::Western),
        0x19 => act("CT1: Katakana font", || panel.modes.font = Font::Katakana),
        _ => Effect::Undefined,
    }
}

fn escape(panel: &mut Panel, sequence: &[u8]) -> Effect {
    match *sequence {
        [b'C', code, a, b, c, d, e] => store_glyph(panel, code, [a, b, c, d, e]),
        [] | [b'C', ..] | [b'H' | b'L' | b'T'] => Effect::Incomplete,
        [b'H', address @ ..=0x4F] => done!("ESC H: {}", panel.move_to(address)),
        [b'H', parameter] => Effect::OutOfRange { name: "ESC H", parameter },
        [b'L', data] => {
            panel.brightness = brightness(data);
            done!("ESC L: brightness {}%", panel.brightness.percent())
        }
        [b'T', steps] => {
            let period = BLINK_STEP * if steps == 0 { 256 } else { steps.into() };
            panel.modes.blink_period = Some(period);
            done!("ESC T: blink every {period:?}")
        }
        [b'I'] => act("ESC I: initialise", || initialise(panel)),
        _ => Effect::Undefined,
    }
}

fn scrolls(panel: &Panel) -> bool {
    panel.modes.write_mode == WriteMode::VerticalScroll
}

fn advance(panel: &mut Panel) {
    if scrolls(panel) && panel.cursor == panel.last_address() {
        panel.scroll_up();
        panel.move_to_row_start();
    } else {
        panel.step_right();
    }
}

fn line_feed(panel: &mut Panel) {
    match panel.position().row {
        0 => panel.cursor += COLUMNS,
        _ if scrolls(panel) => panel.scroll_up(),
        _ => panel.cursor -= COLUMNS,
    }
}

fn store_glyph(panel: &mut Panel, code: u8, pattern: [u8; 5]) -> Effect {
    let glyph = draw(|row, column| {
        let dot = row * 5 + column;
        pattern[dot / 8] >> (dot % 8) & 1 == 1
    });
    if panel.is_contrary() {
        panel.forget_glyph(code);
    }
    panel.define_glyph(code, glyph);
    if panel.glyphs.len() > MOST_GLYPHS {
        panel.glyphs.remove(0);
    }
    done!("ESC C: store {glyph:?} at {code:02X}h")
}

fn initialise(panel: &mut Panel) {
    let before = core::mem::replace(panel, fresh_panel(panel.setup));
    if panel.is_contrary() {
        panel.glyphs = before.glyphs;
        panel.brightness = before.brightness;
    }
}

fn rom(font: Font, code: u8) -> Option<char> {
    match (font, code) {
        (_, b' '..=b'~') => Some(code.into()),
        (_, 0x7F) => Some('¥'),
        (Font::Western, _) => look_up(&EUROPEAN, 0x80, code),
        (Font::Katakana, _) => look_up(&KATAKANA, 0x80, code),
    }
}

/// CT0 from 80h, after the chart of the related 20S401DA1.
#[rustfmt::skip]
const EUROPEAN: [&str; 8] = [
    "Ë?ƒŀĿαγδεηθλπτφω",
    "ΣΩ≡×÷?⸮?≤≥≠√∂∫∞▒",
    " ¡¢£¤¥¦§¨©ª«¬ ®¯",
    "°±²³´µ¶·¸¹º»¼½█¿",
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
    "àáâãäåæçèéêëìíîï",
    "ðñòóôõö÷øùúûüýþÿ",
];

/// CT1 from 80h, after the same chart. The bars at F0h-F7h get the nearest block elements.
#[rustfmt::skip]
const KATAKANA: [&str; 8] = [
    "БГДЖЗИЙЛПУФЦЧШЩЪ",
    "ЫЭЮЯ????▼▶▲◀‖⦀千万",
    " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
    "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    "日月火水木金土年分円℃～●○◆◇",
    "▎▍▋▊🮇🮈🮉🮊█〒↓→↑←▒♪",
];
