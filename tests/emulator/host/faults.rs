//! Parts that fail on request.

use charvfd::Line;
use charvfd::emulator::{Bench, Fault, Faults};
use charvfd::model::Samsung20T201;
use embedded_hal::digital::{InputPin, OutputPin};

#[test]
fn a_refused_call_moves_no_line_and_a_false_alarm_does() {
    for (fault, has_moved) in [(Fault::Refused, false), (Fault::FalseAlarm, true)] {
        let (bench, faults) = (Bench::new(Samsung20T201::new()), Faults::new());
        let mut data = faults.flaky(bench.pin(Line::Data));
        faults.arm(fault, 0);
        assert!(data.set_low().is_err());
        assert_eq!(data.is_low(), Ok(has_moved));
        assert_eq!([faults.disarm(), faults.disarm()], [true, false]);
    }
}

#[test]
fn a_stuck_input_reads_high_until_it_is_disarmed() {
    let (bench, faults) = (Bench::new(Samsung20T201::new()), Faults::new());
    let mut reset = faults.flaky(bench.pin(Line::Reset));
    faults.arm(Fault::Stuck, 2);
    assert_eq!([(); 4].map(|()| reset.is_high().unwrap()), [false, false, true, true]);
    faults.disarm();
    assert_eq!(reset.is_high(), Ok(false));
}
