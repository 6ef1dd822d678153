//! `ThreeWireSpi` on a controller whose clock idles low until its first transfer with bytes, as a
//! Raspberry Pi 5's does by the kernel's source.

use std::convert::Infallible;
use std::time::Duration;

use charvfd::emulator::{Bench, Delay, Emulated, Pin, Report, Rule, Spi};
use charvfd::model::bus::ThreeWireBus;
use charvfd::model::{Accepts, Futaba8MD06, Futaba16SD13, Model, Samsung16L102};
use charvfd::transport::{MaybePin, NoPin, ThreeWireSpi};
use charvfd::{AsyncVfd, Brightness, Line, Position, Screen, Vfd};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};
use embedded_hal::spi::{ErrorType, MODE_0, MODE_3, Operation, SpiBus, SpiDevice};

use crate::support::glyph;

/// All three modules take it.
const HERTZ: u32 = 500_000;

trait ThreeWire: Model + Accepts<ThreeWireBus> + Emulated + Default {
    /// The datasheet's command for text from the first address.
    const TEXT: u8;
    /// Its command for glyphs from the first slot.
    const GLYPHS: u8;
}

impl ThreeWire for Samsung16L102 {
    const TEXT: u8 = 0x10;
    const GLYPHS: u8 = 0x20;
}

impl ThreeWire for Futaba8MD06 {
    const TEXT: u8 = 0x20;
    const GLYPHS: u8 = 0x40;
}

impl ThreeWire for Futaba16SD13 {
    const TEXT: u8 = 0x20;
    const GLYPHS: u8 = 0x40;
}

#[derive(Clone, Copy, Debug)]
enum Boot {
    ClockHigh,
    /// The clock's first rise shifts in the level that SDATA happens to have.
    ClockLow {
        sdata: PinState,
    },
}

const BOOTS: [Boot; 3] = [
    Boot::ClockHigh,
    Boot::ClockLow { sdata: PinState::Low },
    Boot::ClockLow { sdata: PinState::High },
];

struct Device {
    bench: Bench,
    select: Pin,
    delay: Delay,
    /// `None` until the controller is in mode 3.
    bus: Option<Spi>,
}

impl Device {
    fn new(bench: &Bench, boot: Boot) -> Self {
        let bus = match boot {
            Boot::ClockHigh => Some(bench.spi(MODE_3, HERTZ)),
            Boot::ClockLow { sdata } => {
                bench.spi(MODE_0, HERTZ);
                bench.pin(Line::Sdata).set_state(sdata).unwrap();
                None
            }
        };
        Self { bench: bench.clone(), select: bench.pin(Line::Sel), delay: bench.delay(), bus }
    }

    fn shift_out(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        let bus = self.bus.get_or_insert_with(|| {
            let bus = self.bench.spi(MODE_3, HERTZ);
            self.delay.delay_us(1);
            bus
        });
        bus.write(bytes).and_then(|()| bus.flush())
    }
}

impl ErrorType for Device {
    type Error = Infallible;
}

impl SpiDevice for Device {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        self.select.set_low()?;
        for operation in operations {
            match operation {
                Operation::Write(bytes) => self.shift_out(bytes)?,
                Operation::DelayNs(nanos) => self.delay.delay_ns(*nanos),
                _ => panic!("the modules have no output"),
            }
        }
        self.select.set_high()
    }
}

impl embedded_hal_async::spi::SpiDevice for Device {
    async fn transaction(
        &mut self,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), Infallible> {
        SpiDevice::transaction(self, operations)
    }
}

/// The first frame must be a command with no data, however it arrived.
#[track_caller]
fn assert_harmless_opening<M: ThreeWire>(bench: &Bench, boot: Boot) {
    let (first_frame, reports) = (&bench.received()[0], bench.reports());
    match boot {
        Boot::ClockHigh => assert_eq!((first_frame, reports), (&vec![M::TEXT], vec![])),
        Boot::ClockLow { sdata } => {
            assert_eq!(first_frame, &[M::GLYPHS + u8::from(sdata == PinState::High)]);
            // The ninth bit follows the eighth at once. It begins a byte that is never finished.
            let is_ninth_bit = matches!(reports[..], [Report::Timing { rule: Rule::ByteGap, .. }]);
            assert!(is_ninth_bit, "{reports:?}");
        }
    }
}

fn cold_start<M: ThreeWire>() {
    for (boot, has_rst) in BOOTS.into_iter().flat_map(|boot| [(boot, false), (boot, true)]) {
        let [blocking, asynchronous] = [(); 2].map(|()| Bench::new(M::default()));
        let parts = |bench: &Bench| {
            bench.record();
            (Device::new(bench, boot), MaybePin(has_rst.then(|| bench.pin(Line::Rst))))
        };

        let (device, rst) = parts(&blocking);
        let mut vfd = Vfd::new(M::default(), ThreeWireSpi::new(device, rst), blocking.delay());
        vfd.init().and_then(|()| vfd.print("cold")).unwrap();

        let (device, rst) = parts(&asynchronous);
        let transport = ThreeWireSpi::new_async(device, rst);
        let mut vfd =
            AsyncVfd::new(M::default(), transport, asynchronous.delay(), asynchronous.timer());
        asynchronous.block_on(vfd.init()).unwrap();
        asynchronous.block_on(vfd.print("cold")).unwrap();

        for bench in [blocking, asynchronous] {
            assert_harmless_opening::<M>(&bench, boot);
            assert_eq!(bench.emulator().rows()[0].trim_end(), "cold");
        }
    }
}

#[test]
fn a_cold_start_loses_no_command() {
    cold_start::<Samsung16L102>();
    cold_start::<Futaba8MD06>();
    cold_start::<Futaba16SD13>();
}

fn connect<M: ThreeWire>(bench: &Bench, boot: Boot) -> Vfd<M, ThreeWireSpi<Device>, Delay> {
    Vfd::new(M::default(), ThreeWireSpi::new(Device::new(bench, boot), NoPin), bench.delay())
}

fn warm_start<M: ThreeWire>() {
    let at = |column| Position { row: 0, column };
    for boot in BOOTS {
        let (bench, mut screen) = (Bench::new(M::default()), Screen::new(M::default()));
        screen.row(0).unwrap().print("  left");
        screen.set_glyph(at(0), glyph(1), '*').unwrap();
        screen.set_glyph(at(1), glyph(2), '*').unwrap();
        screen.set_brightness(Brightness::MIN);
        let mut earlier = connect::<M>(&bench, Boot::ClockHigh);
        earlier.init().and_then(|()| earlier.flush(&mut screen)).unwrap();
        let dim = bench.emulator().brightness();

        bench.record();
        let mut vfd = connect::<M>(&bench, boot);
        vfd.move_to(at(6)).and_then(|()| vfd.print("on")).unwrap();

        assert_harmless_opening::<M>(&bench, boot);
        let module = bench.emulator();
        let glyphs = [0, 1].map(|column| module.cell(at(column)).unwrap().glyph());
        assert_eq!((glyphs, module.brightness()), ([Some(glyph(1)), Some(glyph(2))], dim));
        assert!(module.rows()[0].trim_end().ends_with("lefton"), "{module}");
    }
}

#[test]
fn a_warm_start_changes_nothing_that_is_on_show() {
    warm_start::<Samsung16L102>();
    warm_start::<Futaba8MD06>();
    warm_start::<Futaba16SD13>();
}

#[test]
fn the_first_byte_does_not_join_a_frame_that_was_left_open() {
    let bench = Bench::new(Samsung16L102::new());
    connect::<Samsung16L102>(&bench, Boot::ClockHigh).init().unwrap();
    bench.pin(Line::Sel).set_low().unwrap();
    bench.advance_to(bench.now() + Duration::from_micros(1));
    Device::new(&bench, Boot::ClockHigh).shift_out(&[0x15_u8.reverse_bits()]).unwrap();

    connect::<Samsung16L102>(&bench, Boot::ClockHigh).print("new").unwrap();
    assert_eq!((bench.emulator().rows()[0].trim_end(), bench.reports()), ("new", vec![]));
}
