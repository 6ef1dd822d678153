//! The calls that every program makes, on each of the three drivers with its default settings.

use charvfd::model::Accepts;
use charvfd::transport::Transport;
use charvfd::transport::asynchronous::AsyncTransport;
use charvfd::{AsyncVfd, BlockingDelay, Clock, Error, NbVfd, Screen, Vfd};
use embedded_hal_async::delay::DelayNs;

use crate::protocol::{FLUSHED_TEXT, Mark, PRINTED_TEXT, ROUNDS};
use crate::simulator::mark;

/// Starts each round at another phase of the timer's tick.
const CYCLES_OF_SKEW: u32 = 211;
/// Over 1 ms, in which a UART finishes the byte that it holds.
const CYCLES_TO_SETTLE: u32 = 150_000;

/// Times a full screen by `flush`, and one by `print`. The macro `$finish` takes a call to its end.
macro_rules! rounds {
    ($model:ident, $vfd:ident, $finish:ident) => {{
        let cells = usize::from(M::ROWS) * usize::from(M::COLUMNS);
        let mut screen = Screen::new($model);
        $finish!($vfd.init())?;
        for round in 0..ROUNDS {
            screen.clear();
            $finish!($vfd.flush(&mut screen))?;
            screen.region(.., ..)?.print(&FLUSHED_TEXT[..cells]);
            start(round);
            $finish!($vfd.flush(&mut screen))?;
            stop(Mark::Flushed);

            $finish!($vfd.clear())?;
            start(round);
            $finish!($vfd.print(&PRINTED_TEXT[..cells]))?;
            stop(Mark::Printed);
        }
        Ok(())
    }};
}

fn start(round: usize) {
    cortex_m::asm::delay(round as u32 * CYCLES_OF_SKEW);
    mark(Mark::Start);
}

fn stop(call: Mark) {
    mark(call);
    cortex_m::asm::delay(CYCLES_TO_SETTLE);
    mark(Mark::Settled);
}

pub fn blocking<M, T>(model: M, transport: T, delay: impl BlockingDelay) -> Result<(), Error>
where
    M: Accepts<T::Bus>,
    T: Transport,
{
    let mut vfd = Vfd::new(model, transport, delay);
    macro_rules! returned {
        ($call:expr) => {
            $call
        };
    }
    rounds!(model, vfd, returned)
}

pub fn polling<M, T>(
    model: M,
    transport: T,
    delay: impl BlockingDelay,
    clock: impl Clock,
) -> Result<(), Error>
where
    M: Accepts<T::Bus>,
    T: Transport,
{
    let mut vfd = NbVfd::new(model, transport, delay, clock);
    macro_rules! polled {
        ($call:expr) => {
            nb::block!($call).and_then(|()| nb::block!(vfd.poll()))
        };
    }
    rounds!(model, vfd, polled)
}

pub async fn awaiting<M, T>(
    model: M,
    transport: T,
    delay: impl BlockingDelay,
    timer: impl DelayNs,
) -> Result<(), Error>
where
    M: Accepts<T::Bus>,
    T: AsyncTransport,
{
    let mut vfd = AsyncVfd::new(model, transport, delay, timer);
    macro_rules! awaited {
        ($call:expr) => {
            $call.await
        };
    }
    rounds!(model, vfd, awaited)
}
