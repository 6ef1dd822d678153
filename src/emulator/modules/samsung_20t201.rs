//! The Samsung 20T201DA2, and the commands that it shares with the Futaba US162SD03CB.

use core::num::NonZeroU8;
use core::time::Duration;
use std::boxed::Box;
use std::vec::Vec;

use super::{draw, look_up};
use crate::IoMode;
use crate::emulator::bench::{Bus, ClockDataLimits, HandshakePace};
use crate::emulator::panel::{Panel, Setup, Stored};
use crate::emulator::profile::{Controller, Effect, Profile, act, done, emulated};
use crate::emulator::{Font, Level, WriteMode};
use crate::model::Samsung20T201;

emulated!(Samsung20T201, PROFILE);

/// The differences between the modules that share these commands.
#[derive(Clone, Copy, Debug)]
pub(super) struct Variant {
    pub columns: u8,
    pub glyph_bytes: GlyphBytes,
}

/// Which parameters DC takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum GlyphBytes {
    /// Slots 1 to 8, and columns with bit 0 set.
    AsSpecified,
    /// Also slots 18h to 1Fh and a clear bit 0: the 20T201DA2's sources disagree on both.
    Either,
}

const VARIANT: Variant = Variant { columns: 20, glyph_bytes: GlyphBytes::Either };

pub(super) const PROFILE: Profile = Profile {
    power_on: |setup| VARIANT.power_on(setup),
    rom,
    execution_time: |command| match command {
        [IO, _] => Duration::from_millis(1),
        _ => Duration::ZERO,
    },
    start_up_time: Duration::from_millis(2),
    bus: Bus::ClockData(LIMITS),
};

pub(super) const LIMITS: ClockDataLimits = ClockDataLimits {
    period: Duration::from_micros(40),
    pulse_width: Duration::from_micros(2),
    data_setup: Duration::from_micros(3),
    data_hold: Duration::from_micros(15),
    byte_gap: Duration::from_micros(20),
    // Fig. 3 draws the 20 us after the whole 40 us period of bit 0.
    byte_spacing: Duration::from_micros(60),
    handshake_hold: Duration::from_micros(2),
    handshake_gap: Duration::from_micros(10),
    reset_pulse: Duration::from_micros(30),
    slowest: HandshakePace { answer: Duration::from_micros(25), release: Duration::from_micros(6) },
    fastest: HandshakePace { answer: Duration::from_micros(15), release: Duration::from_micros(2) },
};

const SC: u8 = 0x02;
const CM: u8 = 0x03;
const SB: u8 = 0x04;
const IO: u8 = 0x05;
const FP: u8 = 0x06;
const FM: u8 = 0x07;
const FR: u8 = 0x08;
const FO: u8 = 0x09;
const DC: u8 = 0x0A;
const BM: u8 = 0x0B;
const FIRST_GLYPH: u8 = 0x18;
const ONE_HERTZ: u8 = 0x30;

impl Variant {
    pub fn power_on(self, setup: Setup) -> (Panel, Box<dyn Controller>) {
        let mut panel = Panel::new(setup, 2, self.columns, brightness(NonZeroU8::MAX));
        panel.modes.flash_rate = Some(ONE_HERTZ);
        let message = panel.cells.clone();
        (panel, Box::new(Interpreter { glyph_bytes: self.glyph_bytes, message }))
    }
}

/// The datasheet gives only 10 % for 01h and 100 % for FFh. The levels between are interpolated.
fn brightness(data: NonZeroU8) -> Level {
    let level = data.get() - 1;
    Level::new(level, 10 + (u16::from(level) * 90 / 254) as u8)
}

#[derive(Clone, Debug)]
struct Interpreter {
    glyph_bytes: GlyphBytes,
    /// Where text and flash marks wait in buffered mode.
    message: Vec<Stored>,
}

impl Controller for Interpreter {
    fn execute(&mut self, panel: &mut Panel, command: &[u8]) -> Effect {
        match *command {
            [0x00] => done!("NP: no operation"),
            [0x01] => act("CD: erase and move home", || {
                self.message.fill(Stored::BLANK);
                panel.erase();
                panel.cursor = 0;
                panel.modes.flashing = false;
            }),
            [FP, ref range @ ..] => self.mark_flashing(panel, range),
            [DC, ref parameters @ ..] => load_glyph(panel, self.glyph_bytes, parameters),
            [SC..=BM] => Effect::Incomplete,
            [setting, parameter] => set(panel, setting, parameter),
            [0x0C] => act("PM: show the message buffer", || self.show_message(panel)),
            [code @ FIRST_GLYPH..=0xFF] => self.print(panel, code),
            _ => Effect::Undefined,
        }
    }
}

impl Interpreter {
    fn target<'a>(&'a mut self, panel: &'a mut Panel) -> &'a mut [Stored] {
        if panel.modes.buffered { &mut self.message } else { &mut panel.cells }
    }

    fn print(&mut self, panel: &mut Panel, code: u8) -> Effect {
        let address = panel.cursor;
        if panel.modes.buffered {
            let cell = &mut self.message[usize::from(address)];
            *cell = panel.overwritten(*cell, code);
        } else {
            panel.write(code);
        }
        match panel.modes.write_mode {
            _ if panel.modes.buffered && address == panel.last_address() => {
                self.show_message(panel)
            }
            WriteMode::Increment => panel.step_right(),
            WriteMode::Decrement => panel.step_left(),
            _ => {}
        }
        Effect::Printed
    }

    fn show_message(&mut self, panel: &mut Panel) {
        panel.cells.copy_from_slice(&self.message);
        self.message.fill(Stored::BLANK);
        panel.cursor = 0;
    }

    fn mark_flashing(&mut self, panel: &mut Panel, range: &[u8]) -> Effect {
        let end = panel.last_address() + 1;
        match *range {
            [] | [1..=0xFF] => Effect::Incomplete,
            [0] if !panel.is_contrary() => Effect::Incomplete,
            [first @ 1..=0xFF, last] if (first..=end).contains(&last) => {
                let cells = &mut self.target(panel)[usize::from(first - 1)..usize::from(last)];
                cells.iter_mut().for_each(|cell| cell.marked_to_flash = true);
                done!("FP: mark positions {first} to {last} for flashing")
            }
            [0, ..] | [.., 0] => act("FP: clear the flash marks", || {
                self.target(panel).iter_mut().for_each(|cell| cell.marked_to_flash = false);
            }),
            [first, parameter] if first <= end => Effect::OutOfRange { name: "FP", parameter },
            [parameter, ..] => Effect::OutOfRange { name: "FP", parameter },
        }
    }
}

/// Executes a command that has one parameter. A parameter of 00h selects the default.
fn set(panel: &mut Panel, setting: u8, parameter: u8) -> Effect {
    let end = panel.last_address() + 1;
    let modes = &mut panel.modes;
    match (setting, parameter) {
        (SC, _) if parameter <= end => done!("SC: {}", panel.move_to(parameter.saturating_sub(1))),
        (CM, 0 | 1) => act("CM: cursor steps right", || modes.write_mode = WriteMode::Increment),
        (CM, 2) => act("CM: cursor steps left", || modes.write_mode = WriteMode::Decrement),
        (CM, 3) => act("CM: cursor stays", || modes.write_mode = WriteMode::Stationary),
        (SB, _) => {
            panel.brightness = brightness(NonZeroU8::new(parameter).unwrap_or(NonZeroU8::MAX));
            done!("SB: brightness {}%", panel.brightness.percent())
        }
        (IO, 0 | 1) => act("IO: mode 1", || modes.io_mode = IoMode::OneWay),
        (IO, 2) => act("IO: mode 2", || modes.io_mode = IoMode::Handshake),
        (FM, 0 | 1) => act("FM: flashing off", || modes.flashing = false),
        (FM, 2) => act("FM: flashing on", || modes.flashing = true),
        (FR, _) => {
            let rate = if parameter == 0 { ONE_HERTZ } else { parameter };
            modes.flash_rate = Some(rate);
            done!("FR: flash rate {rate:02X}h")
        }
        (FO, 0 | 1) => act("FO: Western font", || modes.font = Font::Western),
        (FO, 2) => act("FO: Katakana font", || modes.font = Font::Katakana),
        (BM, 0 | 1) => act("BM: unbuffered", || modes.buffered = false),
        (BM, 2) => act("BM: buffered", || modes.buffered = true),
        (SC, _) => Effect::OutOfRange { name: "SC", parameter },
        (CM, _) => Effect::OutOfRange { name: "CM", parameter },
        (IO, _) => Effect::OutOfRange { name: "IO", parameter },
        (FM, _) => Effect::OutOfRange { name: "FM", parameter },
        (FO, _) => Effect::OutOfRange { name: "FO", parameter },
        (BM, _) => Effect::OutOfRange { name: "BM", parameter },
        _ => Effect::Undefined,
    }
}

fn load_glyph(panel: &mut Panel, taken: GlyphBytes, parameters: &[u8]) -> Effect {
    let Some((&slot, columns)) = parameters.split_first() else { return Effect::Incomplete };
    let ended_by_zero = panel.is_contrary() && parameters.ends_with(&[0]);
    if columns.len() < 5 && !ended_by_zero {
        return Effect::Incomplete;
    }
    let code = match slot {
        0 => return done!("DC: no slot, nothing stored"),
        1..=8 => FIRST_GLYPH + slot - 1,
        FIRST_GLYPH..=0x1F if taken == GlyphBytes::Either => slot,
        parameter => return Effect::OutOfRange { name: "DC", parameter },
    };
    if ended_by_zero {
        panel.forget_glyph(code);
        return done!("DC: restore the default glyph at {code:02X}h");
    }
    let glyph = draw(|row, column| columns[column] >> (row + 1) & 1 == 1);
    panel.define_glyph(code, glyph);
    // A column of 00h is exempt, since 00h has a meaning of its own in every command.
    let lacks_bit_0 = |&column: &u8| column != 0 && column & 1 == 0;
    if taken == GlyphBytes::AsSpecified && columns.iter().any(lacks_bit_0) {
        return Effect::Forbidden("DC: store a glyph with bit 0 of a column clear");
    }
    done!("DC: store {glyph:?} at {code:02X}h")
}

pub(super) fn rom(font: Font, code: u8) -> Option<char> {
    match (font, code) {
        (_, b' '..=b'}') => Some(code.into()),
        (_, 0x7E) => Some('´'),
        (_, 0x7F) => Some('█'),
        (Font::Western, _) => look_up(&WESTERN, 0x80, code),
        (Font::Katakana, _) => look_up(&KATAKANA, 0x80, code),
    }
}

/// Font 1 from 80h.
#[rustfmt::skip]
const WESTERN: [&str; 8] = [
    "ÇüéâäàåçêëèïîìÄÅ",
    "ÉæÆôöòûùÿÖÜ¢£¥₧ƒ",
    "áíóúñÑªº¿⌐¬½¼¡«»",
    "αβγΔεηθλμπρ??φΩΣ",
    "§??∫??²³ˣ√±     ",
    "ÀÈÙËÏÂÊÎÔÛБГДЖЗИ",
    "↑↓←→↲↳↱↰⇤⇥●│°ｹﾞﾝ",
    "ｻｶﾀ･ﾆﾎｺ         ",
];

/// Font 2 from 80h.
#[rustfmt::skip]
const KATAKANA: [&str; 8] = [
    "αβγΔεηθλμπρ??φΩΣ",
    "£§??∫???²³ˣ½⅟√±▪",
    " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
    "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    "↑↓←→↲↳↱↰⇤⇥●│°ｹﾞﾝ",
    "ｻｶﾀ･   çñ       ",
];
