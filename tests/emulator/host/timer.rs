//! The timer that yields, and its executor.

use std::cell::{Cell, RefCell};
use std::time::Duration;

use charvfd::emulator::Bench;
use charvfd::model::Iee03601;
use embassy_futures::join::join;
use embassy_futures::yield_now;
use embedded_hal_async::delay::DelayNs;

/// Runs two tasks that tick every 30 ms and every 50 ms, and gives the milliseconds of the ticks.
async fn ticks(bench: &Bench) -> Vec<u128> {
    let times = RefCell::new(Vec::new());
    let task = async |period| {
        for _ in 0..2 {
            bench.timer().delay_ms(period).await;
            times.borrow_mut().push(bench.now().as_millis());
        }
    };
    join(task(30), task(50)).await;
    times.take()
}

#[test]
fn timers_run_side_by_side() {
    let bench = Bench::new(Iee03601::new());
    assert_eq!(bench.block_on(ticks(&bench)), [30, 50, 60, 100]);
    assert_eq!(bench.now(), Duration::from_millis(100));
}

#[test]
fn another_executor_will_do() {
    let bench = Bench::new(Iee03601::new());
    assert_eq!(embassy_futures::block_on(ticks(&bench)), [30, 50, 60, 100]);
}

#[test]
fn a_task_that_only_yields_does_not_stop_the_clock() {
    let (bench, is_done) = (Bench::new(Iee03601::new()), Cell::new(false));
    let sleeper = async {
        bench.timer().delay_ms(7).await;
        is_done.set(true);
    };
    let spinner = async {
        while !is_done.get() {
            yield_now().await;
        }
    };
    bench.block_on(join(sleeper, spinner));
    assert_eq!(bench.now(), Duration::from_millis(7));
}

#[test]
fn giving_up_drops_the_future() {
    let bench = Bench::new(Iee03601::new());
    assert_eq!(bench.block_on_until(ticks(&bench), || bench.now().as_millis() > 40), None);
    assert_eq!(bench.now(), Duration::from_millis(50));
}

#[test]
#[should_panic = "no timer of this bench"]
fn a_wait_without_end_panics() {
    Bench::new(Iee03601::new()).block_on(std::future::pending::<()>());
}
