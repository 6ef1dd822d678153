//! The five modules: their names, and what the commands need beyond `Model`.

use std::ops::RangeInclusive;

use charvfd::emulator::{Bench, Emulated};
use charvfd::model::bus::{ClockDataBus, ParallelBus, ThreeWireBus};
use charvfd::model::{
    Accepts, FutabaM20SD03, Iee03601, Samsung16L102, Samsung20T201, Samsung40S203,
};
use charvfd::transport::Transport;
use clap::ValueEnum;

use crate::commands::check::Experiments;
use crate::destination::{SerialInput, wiring};

#[derive(Clone, Copy, ValueEnum)]
pub enum ModelName {
    #[value(name = "40s203da3")]
    Samsung40S203,
    #[value(name = "m20sd03gs")]
    FutabaM20SD03,
    #[value(name = "03601-86-080")]
    Iee03601,
    #[value(name = "20t201da2")]
    Samsung20T201,
    #[value(name = "16l102da4")]
    Samsung16L102,
}

/// Work that can be done with any module: a closure that is generic over its type.
pub trait Job {
    type Output;

    fn run<M: Module>(self) -> Self::Output;
}

impl ModelName {
    pub fn run<J: Job>(self, job: J) -> J::Output {
        match self {
            Self::Samsung40S203 => job.run::<Samsung40S203>(),
            Self::FutabaM20SD03 => job.run::<FutabaM20SD03>(),
            Self::Iee03601 => job.run::<Iee03601>(),
            Self::Samsung20T201 => job.run::<Samsung20T201>(),
            Self::Samsung16L102 => job.run::<Samsung16L102>(),
        }
    }
}

/// What tells a module where a command ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Framing {
    /// The bytes themselves.
    Stream,
    /// The rise of /SEL.
    Select,
}

pub trait Module:
    Accepts<<Self as Module>::Bus> + Emulated + Experiments + Default + 'static
{
    /// The bus that GPIO pins drive.
    type Bus: 'static;

    const MAKER: &str;
    const BUS_NAME: &str;
    const FRAMING: Framing = Framing::Stream;
    const SERIAL: Option<SerialInput<Self>> = None;
    /// The codes of the characters in its ROM.
    const CODES: RangeInclusive<u8> = 0x20..=0xFF;

    fn wire(bench: &Bench) -> impl Transport<Bus = Self::Bus> + 'static;
}

impl Module for Samsung40S203 {
    type Bus = ParallelBus;

    const MAKER: &str = "Samsung";
    const BUS_NAME: &str = "parallel";
    const SERIAL: Option<SerialInput<Self>> = Some(SerialInput::new());

    fn wire(bench: &Bench) -> impl Transport<Bus = Self::Bus> + 'static {
        wiring::parallel(bench)
    }
}

impl Module for FutabaM20SD03 {
    type Bus = ParallelBus;

    const MAKER: &str = "Futaba";
    const BUS_NAME: &str = "parallel";
    const SERIAL: Option<SerialInput<Self>> = Some(SerialInput::new());

    fn wire(bench: &Bench) -> impl Transport<Bus = Self::Bus> + 'static {
        wiring::parallel(bench)
    }
}

impl Module for Iee03601 {
    type Bus = ParallelBus;

    const MAKER: &str = "IEE";
    const BUS_NAME: &str = "parallel";
    const CODES: RangeInclusive<u8> = 0x20..=0x7F;

    fn wire(bench: &Bench) -> impl Transport<Bus = Self::Bus> + 'static {
        wiring::parallel(bench)
    }
}

impl Module for Samsung20T201 {
    type Bus = ClockDataBus;

    const MAKER: &str = "Samsung";
    const BUS_NAME: &str = "clock and data";

    fn wire(bench: &Bench) -> impl Transport<Bus = Self::Bus> + 'static {
        wiring::clock_data(bench)
    }
}

impl Module for Samsung16L102 {
    type Bus = ThreeWireBus;

    const MAKER: &str = "Samsung";
    const BUS_NAME: &str = "3-wire";
    const FRAMING: Framing = Framing::Select;
    const CODES: RangeInclusive<u8> = 0x08..=0xFF;

    fn wire(bench: &Bench) -> impl Transport<Bus = Self::Bus> + 'static {
        wiring::three_wire(bench)
    }
}
