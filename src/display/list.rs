//! This crate's models, and the buses of each. No other library code names them all.

use super::AnyModel;
use super::backend::{Backend, HasBackend};
use super::buses::{KnownBus, Sealed, bus};
use super::variants::models;
use crate::model::bus::{ClockDataBus, ParallelBus, ThreeWireBus, UartBus};
use crate::model::*;
use crate::transport::Transport;
use crate::{BlockingDelay, Screen, Vfd};

models!(
    Samsung40S203,
    FutabaM20SD03,
    Iee03601,
    Samsung20T201,
    Samsung16L102,
    Futaba8MD06,
    Futaba16SD13,
    FutabaUS162,
    NoritakeCU40026,
    Samsung20S401
);

bus!(ParallelBus, "parallel bus", OnParallel: Samsung40S203, FutabaM20SD03, Iee03601,
    NoritakeCU40026, Samsung20S401);
bus!(UartBus, "serial input", OnUart: Samsung40S203, FutabaM20SD03, NoritakeCU40026, Samsung20S401);
bus!(ClockDataBus, "clock-and-data bus", OnClockData: Samsung20T201, FutabaUS162);
bus!(ThreeWireBus, "3-wire bus", OnThreeWire: Samsung16L102, Futaba8MD06, Futaba16SD13);
