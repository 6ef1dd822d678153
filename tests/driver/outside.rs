//! A sixth model and a new transport, from outside the crate.

use std::cell::RefCell;

use charvfd::emulator::{Bench, Pin, Unknowns};
use charvfd::model::bus::{ParallelBus, UartBus};
use charvfd::model::{
    Accepts, Charset, CursorRule, Editing, Encode, Iee03601, Model, Samsung40S203, Size,
};
use charvfd::transport::{Outgoing, Step, Transport, Uart, Wire};
use charvfd::{
    BusError, Code, Frame, Line, Nanos, Parity, Position, RangeError, Screen, UartSettings, Vfd,
};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use crate::support::{Call, Driver, Form, Rig};

/// An invented 12x4 module.
#[derive(Clone, Copy)]
struct Sixth;

const fn slow<const N: usize>(bytes: [u8; N]) -> Frame {
    Frame::new(bytes).with_execution(Sixth::EXECUTION)
}

impl Model for Sixth {
    type Size = Size<12, 4, 0>;

    const NAME: &'static str = "sixth";
    const POWER_ON: Nanos = Nanos::from_millis(10);
    const EXECUTION: Nanos = Nanos::from_millis(1);
    const START_UP: &'static [Frame] = &[slow([0, 0, 0x0C])];
    const RESYNC: &'static [Frame] = &[slow([0, 0])];
    const CLEAR: &'static [Frame] = &[slow([0x0C])];
    const FONTS: &'static [Charset] = &[Charset::ASCII.with(Code(0xE0), "åø")];
    const EDITING: &'static Editing = &{
        let mut editing = Editing::PLAIN;
        (editing.cursor, editing.left) = (CursorRule::RunsOn, Some(slow([0x08])));
        editing
    };

    fn move_to(&self, position: Position) -> Frame {
        slow([0x1F, position.column, position.row])
    }
}

impl Accepts<UartBus> for Sixth {
    const BUS: &'static UartBus = &{
        let mut bus = *<Samsung40S203 as Accepts<UartBus>>::BUS;
        bus.factory = UartSettings::new(9_600, Parity::None);
        bus
    };
}

struct Beep;

impl Encode<Sixth> for Beep {
    fn encode(&self, _: &Sixth) -> Result<Frame, RangeError> {
        Ok(slow([0x07]))
    }
}

struct Recorder<'a>(&'a RefCell<Vec<u8>>);

impl embedded_io::ErrorType for Recorder<'_> {
    type Error = std::convert::Infallible;
}

impl embedded_io::Write for Recorder<'_> {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Self::Error> {
        self.0.borrow_mut().extend(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

#[test]
fn a_sixth_model_gets_driver_screen_and_planner() {
    let sent = RefCell::default();
    let mut vfd =
        Vfd::new(Sixth, Uart::new_io(Recorder(&sent)), embedded_hal_mock::eh1::delay::NoopDelay);
    let mut screen = Screen::new(Sixth);
    vfd.init().unwrap();
    assert_eq!(sent.take(), [0, 0, 0x0C]);

    screen.region(3..4, 5..8).unwrap().print("blå");
    vfd.flush(&mut screen).unwrap();
    assert_eq!(sent.take(), [0x1F, 5, 3, b'b', b'l', 0xE0]);

    screen.region(3..4, 7..8).unwrap().print("ø");
    vfd.flush(&mut screen).and_then(|()| vfd.send(Beep)).unwrap();
    assert_eq!(sent.take(), [0x08, 0xE1, 0x07]);
}

/// The parallel bus behind a shift register, which moves one line a step.
struct ShiftRegister {
    outputs: [Pin; 8],
    strobe: Pin,
    shifted: usize,
}

impl Transport for ShiftRegister {
    type Bus = ParallelBus;

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        wire: &mut Wire<'_, ParallelBus, impl DelayNs>,
    ) -> Result<Step, BusError> {
        let bus = wire.bus();
        if let Some(output) = self.outputs.get_mut(self.shifted) {
            output.set_state((outgoing.byte() >> self.shifted & 1 == 1).into()).unwrap();
            self.shifted += 1;
            return Ok(Step::Pending(bus.setup));
        }
        self.strobe.set_state(!bus.strobe_idle).unwrap();
        wire.hold(bus.pulse);
        self.idle(wire)?;
        Ok(Step::Done(outgoing.frame().execution() + bus.after_busy))
    }

    fn idle(&mut self, wire: &mut Wire<'_, ParallelBus, impl DelayNs>) -> Result<(), BusError> {
        self.shifted = 0;
        self.strobe.set_state(wire.bus().strobe_idle).map_err(|_| BusError::Pin(Line::Wr))
    }
}

#[test]
fn a_new_transport_works_in_all_three_forms() {
    for form in [Form::Blocking, Form::Nb, Form::Async] {
        let rig = Rig::new::<Iee03601>(Unknowns::Likely);
        let bench: &Bench = &rig.bench;
        let outputs = Line::DATA_BUS.map(|line| bench.pin(line));
        let transport = ShiftRegister { outputs, strobe: bench.pin(Line::Wr), shifted: 0 };
        let mut driver = Driver::<Iee03601>::new(&rig, form, transport);
        driver.call(Call::Init);
        driver.call(Call::Print("shifted\nin"));
        assert_eq!((rig.rows(), bench.reports()), (vec!["shifted".into(), "in".into()], vec![]));
    }
}

/// Its short moves are given no time at all.
#[derive(Clone, Copy)]
struct Effortless;

impl Model for Effortless {
    type Size = Size<20, 2, 0>;

    const NAME: &'static str = "effortless";
    const POWER_ON: Nanos = Nanos::ZERO;
    const EXECUTION: Nanos = Nanos::ZERO;
    const START_UP: &'static [Frame] = Sixth::START_UP;
    const RESYNC: &'static [Frame] = &[];
    const CLEAR: &'static [Frame] = Sixth::CLEAR;
    const EDITING: &'static Editing = &{
        let mut editing = *Sixth::EDITING;
        (editing.left, editing.down) = (Some(Frame::new([0x08])), Some(Frame::new([0x0A])));
        (editing.home, editing.row_start) = (Some(Frame::new([0x0B])), Some(Frame::new([0x0D])));
        editing.scroll = charvfd::model::Scroll::UpInMode { on: slow([0x12]), off: slow([0x11]) };
        editing
    };

    fn move_to(&self, position: Position) -> Frame {
        Sixth.move_to(position)
    }
}

impl Accepts<UartBus> for Effortless {
    const BUS: &'static UartBus = Sixth::BUS;
}

#[test]
fn moves_that_cost_nothing_are_not_repeated_for_ever() {
    let mut room = [0; 400];
    let uart = Uart::new_io(&mut room[..]);
    let mut vfd = Vfd::new(Effortless, uart, embedded_hal_mock::eh1::delay::NoopDelay);
    let mut screen = Screen::new(Effortless);
    vfd.init().unwrap();
    for (row, column) in [(1, 19), (0, 7), (1, 0), (0, 19), (1, 8), (0, 1)] {
        screen.region(row..row + 1, column..column + 1).unwrap().print("x");
        assert_eq!(vfd.flush(&mut screen), Ok(()));
    }
}
