//! The three drivers behind one face.

use charvfd::emulator::Timer;
use charvfd::model::{Accepts, Encode, Model};
use charvfd::transport::Transport;
use charvfd::transport::asynchronous::AsyncTransport;
use charvfd::{
    AsyncVfd, BlockingDelay, Brightness, Error, ExactDelay, Nanos, NbVfd, Position, Screen, Vfd,
};

use super::Rig;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Blocking,
    /// Blocking, with a delay that is declared exact. No padding then hides a time that is too short.
    Exact,
    Nb,
    Async,
}

pub enum Call<'a, M: Model> {
    Init,
    Send(&'a dyn Encode<M>),
    Raw(&'a [u8]),
    Clear,
    MoveTo(Position),
    Dim(Brightness),
    Print(&'a str),
    PrintAscii(&'a str),
    Flush(&'a mut Screen<M>),
    Refresh(&'a mut Screen<M>),
}

#[derive(Debug, PartialEq, Eq)]
pub enum Failure {
    Error(Error),
    Dropped,
}

type Calls<M> = Box<dyn FnMut(Call<'_, M>) -> Result<(), Failure>>;

pub struct Driver<M: Model>(Calls<M>);

/// The calls that read the same on the blocking and the async driver.
macro_rules! dispatch {
    ($vfd:ident, $call:ident $(, $await:ident)?) => {
        match $call {
            Call::Init => $vfd.init()$(.$await)?,
            Call::Send(command) => $vfd.send(command)$(.$await)?,
            Call::Raw(bytes) => $vfd.send_raw(bytes)$(.$await)?,
            Call::Clear => $vfd.clear()$(.$await)?,
            Call::MoveTo(position) => $vfd.move_to(position)$(.$await)?,
            Call::Dim(brightness) => $vfd.set_brightness(brightness)$(.$await)?,
            Call::Print(text) => $vfd.print(text)$(.$await)?,
            Call::PrintAscii(text) => $vfd.print_ascii(text)$(.$await)?,
            Call::Flush(screen) => $vfd.flush(screen)$(.$await)?,
            Call::Refresh(screen) => $vfd.refresh(screen)$(.$await)?,
        }
    };
}

impl<M: Model + Default + 'static> Driver<M> {
    pub fn try_to(&mut self, call: Call<'_, M>) -> Result<(), Failure> {
        self.0(call)
    }

    #[track_caller]
    pub fn call(&mut self, call: Call<'_, M>) {
        self.try_to(call).unwrap();
    }

    pub fn new<T: Transport + 'static>(rig: &Rig, form: Form, transport: T) -> Self
    where
        M: Accepts<T::Bus>,
    {
        let model = rig.model::<M>();
        match form {
            Form::Blocking => Self::blocking(Vfd::new(model, transport, rig.delay())),
            Form::Exact => Self::blocking(Vfd::new(model, transport, ExactDelay(rig.delay()))),
            Form::Nb => Self::polled(rig.clone(), Vfd::new(model, transport, rig.delay())),
            Form::Async => Self::new_async(rig, transport),
        }
    }

    fn blocking<T: Transport + 'static>(mut vfd: Vfd<M, T, impl BlockingDelay + 'static>) -> Self
    where
        M: Accepts<T::Bus>,
    {
        Self(Box::new(move |call| dispatch!(vfd, call).map_err(Failure::Error)))
    }

    pub fn new_async<T: AsyncTransport + 'static>(rig: &Rig, transport: T) -> Self
    where
        M: Accepts<T::Bus>,
    {
        Self::awaited(rig.clone(), AsyncVfd::new(rig.model(), transport, rig.delay(), rig.delay()))
    }

    fn awaited<T>(rig: Rig, mut vfd: AsyncVfd<M, T, Timer, Timer>) -> Self
    where
        T: AsyncTransport + 'static,
        M: Accepts<T::Bus>,
    {
        Self(Box::new(move |call| {
            let outcome = rig.run(async { dispatch!(vfd, call, await) });
            outcome.ok_or(Failure::Dropped)?.map_err(Failure::Error)
        }))
    }

    fn polled<T: Transport + 'static>(rig: Rig, vfd: Vfd<M, T, Timer>) -> Self
    where
        M: Accepts<T::Bus>,
    {
        // It wraps during the first power-on wait.
        let clock =
            rig.bench.clock().with_read_time(rig.clock_read_time).starting_at(u32::MAX - 49_999);
        let mut vfd = vfd.into_nb(clock);
        Self(Box::new(move |mut call| {
            if let Call::Refresh(_) = call {
                vfd.request_refresh();
            }
            let (mut taken, mut early) = (false, false);
            loop {
                let progress = match &mut call {
                    _ if taken => vfd.poll(),
                    Call::Init => NbVfd::init(&mut vfd),
                    Call::Send(command) => vfd.send(*command),
                    Call::Raw(bytes) => vfd.send_raw(bytes),
                    Call::Clear => vfd.clear(),
                    Call::MoveTo(position) => vfd.move_to(*position),
                    Call::Dim(brightness) => vfd.set_brightness(*brightness),
                    Call::Print(text) => vfd.print(text),
                    Call::PrintAscii(text) => vfd.print_ascii(text),
                    Call::Flush(screen) => vfd.flush(screen),
                    Call::Refresh(screen) => vfd.flush(screen),
                };
                match progress {
                    Ok(()) if taken => return Ok(()),
                    Ok(()) => taken = true,
                    Err(nb::Error::Other(error)) => return Err(Failure::Error(error)),
                    Err(nb::Error::WouldBlock) => {
                        if let Some(interval) = rig.event_interval() {
                            rig.pass(interval);
                            return Err(Failure::Dropped);
                        }
                        // Every other call comes too soon.
                        early = !early;
                        let due = vfd.due_in().expect("work under way").get();
                        rig.pass(Nanos::new(if early { due / 3 } else { due }));
                    }
                }
            }
        }))
    }
}
