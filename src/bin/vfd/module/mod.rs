//! The five modules: their names, and what the commands need beyond `Model`.

pub mod bench_wiring;

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use charvfd::AnyModel;
use charvfd::emulator::Emulated;
use charvfd::model::bus::{ClockDataBus, ParallelBus, ThreeWireBus};
use charvfd::model::futaba_cig::AddressOrder;
use charvfd::model::samsung_20t201::SlotBytes;
use charvfd::model::{
    Accepts, Futaba8MD06, Futaba16SD13, FutabaM20SD03, FutabaUS162, Geometry, Iee03601, Model,
    NoritakeCU40026, Samsung16L102, Samsung20S401, Samsung20T201, Samsung40S203, Size,
};
use clap::ValueEnum;
use clap::builder::PossibleValue;

use self::bench_wiring::OnBench;
use crate::canvas::{Canvas, Dimming, Recording, Row, WithSpareCode};
use crate::experiments::Experiments;

/// One of the library's models, as `--model` takes it.
#[derive(Clone, Copy)]
pub struct ModelName {
    model: AnyModel,
    lower_case: &'static str,
}

impl ValueEnum for ModelName {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: LazyLock<Vec<ModelName>> = LazyLock::new(|| {
            // Clap takes only names that live for ever.
            let lower_case = |model: AnyModel| model.name().to_lowercase().leak();
            let named = |&model| ModelName { model, lower_case: lower_case(model) };
            AnyModel::ALL.iter().map(named).collect()
        });
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.lower_case))
    }
}

/// Work that can be done with any module: a closure that is generic over its type.
pub trait Job {
    type Output;

    fn run<M: Module>(self) -> Self::Output;
}

impl ModelName {
    pub fn run<J: Job>(self, job: J) -> J::Output {
        match self.model.name() {
            Samsung40S203::NAME => job.run::<Samsung40S203>(),
            FutabaM20SD03::NAME => job.run::<FutabaM20SD03>(),
            Iee03601::NAME => job.run::<Iee03601>(),
            Samsung20T201::NAME => job.run::<Samsung20T201>(),
            Samsung16L102::NAME => job.run::<Samsung16L102>(),
            Futaba8MD06::NAME => job.run::<Futaba8MD06>(),
            Futaba16SD13::NAME => job.run::<Futaba16SD13>(),
            FutabaUS162::NAME => job.run::<FutabaUS162>(),
            NoritakeCU40026::NAME => job.run::<NoritakeCU40026>(),
            Samsung20S401::NAME => job.run::<Samsung20S401>(),
            // The test of `vfd models` comes here for a model that only the library has.
            other => unreachable!("the {other} needs an implementation of `Module`"),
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
    Accepts<<Self as Module>::Bus> + Emulated + Experiments + Into<AnyModel> + 'static
{
    /// The bus that GPIO pins drive.
    type Bus: OnBench;

    const MAKER: &str;
    const BUS_NAME: &str;
    const FRAMING: Framing = Framing::Stream;
    /// The codes of the characters in its ROM.
    const CODES: RangeInclusive<u8> = 0x20..=0xFF;

    /// How many blanks a resynchronisation prints, once an earlier one has finished a glyph's
    /// definition that was cut off before its code.
    const BLANKS_OF_RESYNC: usize = 0;

    /// `None` for a module that has no such choice.
    fn choose_slot_bytes(self, _: SlotBytes) -> Option<Self> {
        None
    }

    /// With its addresses from right to left. `None` for a module that has no such choice.
    fn reversed(self) -> Option<Self> {
        None
    }

    fn canvas(self, recording: &Recording) -> Canvas {
        recording.canvas::<Self::Bus>(self)
    }

    /// A canvas whose picture a resynchronisation leaves alone.
    fn steady_canvas(self, recording: &Recording) -> Canvas {
        self.canvas(recording)
    }

    /// A canvas for each row. A module of one row needs none.
    fn row_canvases(self, _: Dimming, _: &Recording) -> Vec<Canvas> {
        Vec::new()
    }
}

/// The rows of `model`, each of the size `S`.
fn two_rows<B: 'static, S: Geometry + 'static>(
    model: impl Accepts<B> + 'static,
    dimming: Dimming,
    recording: &Recording,
) -> Vec<Canvas> {
    vec![
        recording.canvas::<B>(Row::<_, S, 0>::new(model, dimming)),
        recording.canvas::<B>(Row::<_, S, 1>::new(model, dimming)),
    ]
}

impl Module for Samsung40S203 {
    type Bus = ParallelBus;

    const MAKER: &str = "Samsung";
    const BUS_NAME: &str = "parallel";
    const BLANKS_OF_RESYNC: usize = 6;

    fn steady_canvas(self, recording: &Recording) -> Canvas {
        recording.canvas::<Self::Bus>(WithSpareCode(self))
    }

    fn row_canvases(self, dimming: Dimming, recording: &Recording) -> Vec<Canvas> {
        two_rows::<Self::Bus, Size<40, 1, 8>>(WithSpareCode(self), dimming, recording)
    }
}

impl Module for FutabaM20SD03 {
    type Bus = ParallelBus;

    const MAKER: &str = "Futaba";
    const BUS_NAME: &str = "parallel";
}

impl Module for Iee03601 {
    type Bus = ParallelBus;

    const MAKER: &str = "IEE";
    const BUS_NAME: &str = "parallel";
    const CODES: RangeInclusive<u8> = 0x20..=0x7F;

    fn row_canvases(self, dimming: Dimming, recording: &Recording) -> Vec<Canvas> {
        two_rows::<Self::Bus, Size<40, 1, 0>>(self, dimming, recording)
    }
}

impl Module for Samsung20T201 {
    type Bus = ClockDataBus;

    const MAKER: &str = "Samsung";
    const BUS_NAME: &str = "clock and data";

    fn choose_slot_bytes(self, slot_bytes: SlotBytes) -> Option<Self> {
        Some(self.with_slot_bytes(slot_bytes))
    }

    fn row_canvases(self, dimming: Dimming, recording: &Recording) -> Vec<Canvas> {
        two_rows::<Self::Bus, Size<20, 1, 4>>(self, dimming, recording)
    }
}

impl Module for Samsung16L102 {
    type Bus = ThreeWireBus;

    const MAKER: &str = "Samsung";
    const BUS_NAME: &str = "3-wire";
    const FRAMING: Framing = Framing::Select;
    const CODES: RangeInclusive<u8> = 0x08..=0xFF;
}

impl Module for Futaba8MD06 {
    type Bus = ThreeWireBus;

    const MAKER: &str = "Futaba";
    const BUS_NAME: &str = "3-wire";
    const FRAMING: Framing = Framing::Select;
    const CODES: RangeInclusive<u8> = 0x08..=0xFF;
}

impl Module for Futaba16SD13 {
    type Bus = ThreeWireBus;

    const MAKER: &str = "Futaba";
    const BUS_NAME: &str = "3-wire";
    const FRAMING: Framing = Framing::Select;
    const CODES: RangeInclusive<u8> = 0x08..=0xFF;

    fn reversed(self) -> Option<Self> {
        Some(self.with_address_order(AddressOrder::RightToLeft))
    }
}

impl Module for FutabaUS162 {
    type Bus = ClockDataBus;

    const MAKER: &str = "Futaba";
    const BUS_NAME: &str = Samsung20T201::BUS_NAME;

    fn row_canvases(self, dimming: Dimming, recording: &Recording) -> Vec<Canvas> {
        two_rows::<Self::Bus, Size<16, 1, 4>>(self, dimming, recording)
    }
}

impl Module for NoritakeCU40026 {
    type Bus = ParallelBus;

    const MAKER: &str = "Noritake";
    const BUS_NAME: &str = Samsung40S203::BUS_NAME;

    fn row_canvases(self, dimming: Dimming, recording: &Recording) -> Vec<Canvas> {
        two_rows::<Self::Bus, Size<40, 1, 7>>(self, dimming, recording)
    }
}

impl Module for Samsung20S401 {
    type Bus = ParallelBus;

    const MAKER: &str = "Samsung";
    const BUS_NAME: &str = Samsung40S203::BUS_NAME;

    fn row_canvases(self, dimming: Dimming, recording: &Recording) -> Vec<Canvas> {
        type Share = Size<20, 1, 3>;
        let mut rows = two_rows::<Self::Bus, Share>(self, dimming, recording);
        rows.push(recording.canvas::<Self::Bus>(Row::<_, Share, 2>::new(self, dimming)));
        rows.push(recording.canvas::<Self::Bus>(Row::<_, Share, 3>::new(self, dimming)));
        rows
    }
}
