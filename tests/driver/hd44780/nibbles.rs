//! Noise on E puts the module out of step, and the next refresh brings it back.

use std::cell::Cell;
use std::convert::Infallible;
use std::rc::Rc;

use charvfd::emulator::{self, Bench, Emulator, Unknowns};
use charvfd::model::bus::Hd44780Bus;
use charvfd::model::{Accepts, FutabaM202MD15, MatrixOrbitalAV204, NoritakeCU16025};
use charvfd::transport::{Backpack, FourBit, Hd44780Pins, NoPin, Transport};
use charvfd::{Brightness, CursorStyle, Line, Screen, Vfd};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, OutputPin};
use embedded_hal::i2c::{self, I2c, Operation};

use super::stray_strobe;
use crate::support::{Call, Form, Looks, Module, Rig, at, glyph, sweep};

/// Makes one pulse on E arrive another number of times.
#[derive(Clone, Default)]
struct Noise(Rc<Cell<Option<Slip>>>);

#[derive(Clone, Copy, Debug)]
struct Slip {
    after: usize,
    times: usize,
}

impl Noise {
    /// How often the next pulse arrives.
    fn times(&self) -> usize {
        match self.0.take() {
            Some(Slip { after: 0, times }) => return times,
            slip => self.0.set(slip.map(|slip| Slip { after: slip.after - 1, ..slip })),
        }
        1
    }
}

struct NoisyPin(Bench, Noise);

impl digital::ErrorType for NoisyPin {
    type Error = Infallible;
}

impl OutputPin for NoisyPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.pin(Line::E).set_low()
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        for is_high in [false, true].repeat(self.1.times()) {
            self.0.pin(Line::E).set_state(is_high.into())?;
            self.0.delay().delay_us(1);
        }
        Ok(())
    }
}

struct NoisyBus(emulator::I2c, Noise);

impl i2c::ErrorType for NoisyBus {
    type Error = i2c::ErrorKind;
}

impl I2c for NoisyBus {
    fn transaction(&mut self, address: u8, parts: &mut [Operation<'_>]) -> Result<(), Self::Error> {
        const E: u8 = 0x04;
        let [Operation::Write(bytes)] = parts else { return self.0.transaction(address, parts) };
        let noisy = bytes.iter().flat_map(|&byte| match byte & E {
            0 => vec![byte],
            _ => [byte & !E, byte].repeat(self.1.times()),
        });
        self.0.write(address, &Vec::from_iter(noisy))
    }
}

fn on_pins(bench: &Bench, noise: Noise) -> impl Transport<Bus = Hd44780Bus> + use<> {
    let (rs, data) = (bench.pin(Line::Rs), Line::NIBBLE_BUS.map(|line| bench.pin(line)));
    FourBit::new(Hd44780Pins { rs, rw: NoPin, e: NoisyPin(bench.clone(), noise), data })
}

fn on_a_backpack(bench: &Bench, noise: Noise) -> impl Transport<Bus = Hd44780Bus> + use<> {
    Backpack::new(NoisyBus(bench.i2c(0x27, 100_000), noise), 0x27)
}

/// A picture with every kind of command in it. Its digits turn into instructions if they slip.
fn draw<M: Module>(screen: &mut Screen<M>) {
    screen.row(0).unwrap().print("0123 Phase");
    screen.row(M::ROWS - 1).unwrap().print("  3210 ä");
    screen.set_glyph(at(1, 12), glyph(1), '*').unwrap();
    screen.set_brightness(Brightness::new(100));
    screen.set_cursor(at(1, 3), CursorStyle::BlinkingBlock).unwrap();
}

/// The module after an update, a refresh, and another refresh if `slip` has struck in either.
fn mended<M, T>(
    wire: impl Fn(&Bench, Noise) -> T,
    unknowns: Unknowns,
    slip: Option<Slip>,
) -> Option<Emulator>
where
    M: Module + Accepts<Hd44780Bus>,
    T: Transport<Bus = Hd44780Bus>,
{
    let (rig, noise) = (Rig::new::<M>(unknowns), Noise::default());
    let mut vfd = Vfd::new(M::default(), wire(&rig.bench, noise.clone()), rig.delay());
    let mut screen = Screen::new(M::default());
    vfd.init().unwrap();
    draw(&mut screen);
    noise.0.set(slip);
    vfd.flush(&mut screen).unwrap();
    if noise.0.get().is_some() {
        vfd.refresh(&mut screen).unwrap();
    }
    if noise.0.get().is_some() {
        return None;
    }
    vfd.refresh(&mut screen).unwrap();
    Some(rig.bench.emulator())
}

fn every_slip_heals<M, T>(wire: fn(&Bench, Noise) -> T)
where
    M: Module + Accepts<Hd44780Bus>,
    T: Transport<Bus = Hd44780Bus>,
{
    let readings = [Unknowns::Likely, Unknowns::Contrary];
    let ways = readings.into_iter().flat_map(|unknowns| [(unknowns, 0), (unknowns, 2)]);
    for (turn, (unknowns, times)) in ways.enumerate() {
        let healthy = mended::<M, T>(wire, unknowns, None).unwrap();
        assert!(healthy.rows()[0].starts_with("0123 Phase"));
        let mut last = 0;
        for slip in sweep::one_in(7, turn, 0..).map(|after| Slip { after, times }) {
            let Some(module) = mended::<M, T>(wire, unknowns, Some(slip)) else { break };
            let context = format!("{}, {unknowns:?}, {slip:?}", M::NAME);
            assert_eq!(Looks::of(&module), Looks::of(&healthy), "{context}");
            assert_eq!((module.modes(), module.cursor()), (healthy.modes(), at(1, 3)), "{context}");
            last = slip.after;
        }
        assert!(last > 150, "only {last} nibbles");
    }
}

#[test]
fn a_lost_or_doubled_nibble_heals_on_pins() {
    every_slip_heals::<FutabaM202MD15, _>(on_pins);
    every_slip_heals::<NoritakeCU16025, _>(on_pins);
    every_slip_heals::<MatrixOrbitalAV204, _>(on_pins);
}

#[test]
fn a_lost_or_doubled_nibble_heals_behind_a_backpack() {
    every_slip_heals::<FutabaM202MD15, _>(on_a_backpack);
    every_slip_heals::<NoritakeCU16025, _>(on_a_backpack);
}

#[test]
fn a_module_on_eight_lines_comes_back_from_4_bit_mode_and_from_any_half_byte() {
    fn check<M: Module>() {
        let halves = (0..32).map(|bits| Some((bits >= 16, bits % 16))).chain([None]);
        for (half, unknowns) in
            halves.flat_map(|it| [(it, Unknowns::Likely), (it, Unknowns::Contrary)])
        {
            let (rig, mut driver) = M::wiring("8-bit").start(Form::Blocking, unknowns);
            let mut screen = Screen::new(M::default());
            draw(&mut screen);
            driver.call(Call::Flush(&mut screen));
            let healthy = Looks::of(&rig.bench.emulator());

            stray_strobe(&rig.bench, false, &Line::DATA_BUS, 0x20);
            if let Some((is_data, nibble)) = half {
                stray_strobe(&rig.bench, is_data, &Line::NIBBLE_BUS, nibble);
            }
            driver.call(Call::Refresh(&mut screen));
            assert_eq!(Looks::of(&rig.bench.emulator()), healthy, "{unknowns:?}, {half:X?}");
        }
    }
    check::<FutabaM202MD15>();
    check::<NoritakeCU16025>();
}
