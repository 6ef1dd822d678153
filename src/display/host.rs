//! A display for programs on an operating system, whose picture outlasts its connection.

use std::boxed::Box;
use std::marker::PhantomData;

use embedded_hal::delay::DelayNs;

use super::api::{Parts, impl_display_extras};
use super::list::{Variant, with_typed};
use super::screen::AnyScreen;
use super::sender::{Wired, join};
use super::{AnyDisplay, AnyModel, KnownBus, MissingBus};
use crate::driver::{Engine, Sender};
use crate::frame::Produced;
use crate::model::{self, Geometry, Model, OneRow, Size};
use crate::transport::{Outgoing, Step, Transport, Wire};
use crate::{BlockingDelay, BusError, Error, Frame, Nanos, RangeError, Screen};

/// An [`AnyDisplay`] of any model, whose transport can come and go while its picture stays.
///
/// It can be drawn on at any time. While it is not connected, a call that sends gives
/// [`BusError::Disconnected`]. After each connection, call [`init`](AnyDisplay::init) if the module
/// may just have got its power; the next flush then sends the whole picture.
///
/// ```
/// use charvfd::{AnyDisplay, HostVfd};
///
/// let mut display = HostVfd::new("m20sd03gs".parse()?);
/// display.row(0)?.print("Hi");
/// assert!(display.flush().is_err());
///
/// let (sender, frames) = std::sync::mpsc::channel();
/// display.connect_fn(move |frame| sender.send(*frame).or(Err(charvfd::BusError::Other)));
/// display.init()?;
/// display.flush()?;
/// assert_eq!(frames.try_iter().last().unwrap().bytes(), b"Hi");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct HostVfd {
    model: AnyModel,
    margin: Nanos,
    sender: Box<dyn Sender>,
    screen: BoxedScreen,
}

pub(crate) type BoxedScreen = Box<dyn AnyScreen + Send>;

pub(crate) fn screen_of(model: AnyModel) -> BoxedScreen {
    with_typed!(model, model => Box::new(Screen::new(model)))
}

macro_rules! row_screen {
    (($any:expr, $row:expr) $($name:ident: $model:ident on $bus:ident $(+ $more:ident)*,)+) => {
        match $any.0 {
            $(Variant::$model(module) if model::$model::ROWS > 1 => {
                type Whole = <model::$model as Model>::Size;
                const SHARE: usize = (Whole::SLOTS / Whole::ROWS) as usize;
                let size = PhantomData::<Size<{ Whole::COLUMNS as usize }, 1, SHARE>>;
                Box::new(Screen::new(OneRow { module, row: $row, size }))
            })+
            _ => screen_of($any),
        }
    };
}

impl HostVfd {
    /// Creates a blank display that is not connected.
    pub fn new(model: AnyModel) -> Self {
        Self::with_screen(model, screen_of(model))
    }

    /// Makes a display of one row that stands for the module's `row`. A flush leaves the other
    /// rows alone, and the brightness too unless one is set here. On a module of one row it is the
    /// same as [`new`](Self::new).
    ///
    /// It has that row's equal share of the glyph slots. Drawn letters in another row are safe if
    /// that was sent this way too, or by [`hand_over`](Self::hand_over). On a module whose cells
    /// change with its font, a row that needs the other font changes the others.
    ///
    /// # Errors
    /// The module has no such row.
    pub fn for_row(model: AnyModel, row: u8) -> Result<Self, RangeError> {
        RangeError::check("row", row, 0..=model.rows() - 1)?;
        Ok(Self::with_screen(model, crate::with_every_model!(row_screen!(model, row))))
    }

    /// The model that it was made for.
    pub fn model(&self) -> AnyModel {
        self.model
    }

    /// Sends through `transport` from now on, and drops the previous one. It does no I/O.
    ///
    /// # Errors
    /// The module lacks the transport's bus. The display then stays as it was.
    pub fn connect<T: Transport<Bus: KnownBus> + 'static>(
        &mut self,
        transport: T,
        delay: impl BlockingDelay + 'static,
    ) -> Result<(), MissingBus> {
        self.set_sender(Box::new(join(self.model, transport, delay)?));
        Ok(())
    }

    /// Gives each frame to `send` from now on, and never waits. These are the frames that a
    /// transport gets in I/O mode 1.
    pub fn connect_fn(&mut self, send: impl FnMut(&Frame) -> Result<(), BusError> + 'static) {
        self.set_sender(sender_to(self.model, send));
    }

    /// Sends to the emulated module of `bench` from now on, with every line of `bus` wired.
    /// `io_mode` matters only on the clock-and-data bus.
    ///
    /// # Errors
    /// The module lacks that bus.
    #[cfg(feature = "emulator")]
    pub fn connect_bench(
        &mut self,
        bench: &crate::emulator::Bench,
        bus: crate::BusKind,
        io_mode: crate::IoMode,
    ) -> Result<(), MissingBus> {
        let (delay, pin) = (crate::ExactDelay(bench.delay()), |line| bench.pin(line));
        if bus == crate::BusKind::Uart {
            let factory = self.model.bus::<model::bus::UartBus>()?.factory;
            let uart = bench.uart(bench.jumpers().unwrap_or(factory));
            return self.connect(crate::transport::Uart::new(uart), delay);
        }
        let data = crate::Line::DATA_BUS.map(pin);
        self.set_sender(super::sender::join_pins!(self.model, bus, io_mode, delay, data, pin, pin));
        Ok(())
    }

    /// Drops the transport, which frees its port or its pins.
    pub fn disconnect(&mut self) {
        self.set_sender(no_sender(self.model));
    }

    /// As [`flush`](AnyDisplay::flush), for a program that ends now and leaves the picture to later
    /// ones that change [one row](Self::for_row).
    ///
    /// If every row's glyphs fit into that row's share of the slots, they are put there. And if the
    /// module's state was unknown, the cursor is left on blank cells: on the 40S203DA3's family,
    /// resynchronising prints blanks once any program was cut off within a glyph's definition.
    ///
    /// # Errors
    /// As for a flush.
    pub fn hand_over(&mut self) -> Result<(), Error> {
        let mut parking = None;
        self.sender.send_all(&mut |state, _| {
            parking = self.screen.begin_hand_over(state);
            Produced::End
        })?;
        self.update()?;
        parking.map_or(Ok(()), |frame| self.send_frame(frame))
    }

    pub(crate) fn set_sender(&mut self, sender: Box<dyn Sender>) {
        self.sender = sender;
        self.sender.set_margin(self.margin);
    }

    fn with_screen(model: AnyModel, screen: BoxedScreen) -> Self {
        Self { model, margin: Nanos::ZERO, sender: no_sender(model), screen }
    }
}

impl AnyDisplay for HostVfd {
    /// The margin holds for later connections too.
    fn set_margin(&mut self, margin: Nanos) {
        self.margin = margin;
        self.sender.set_margin(margin);
    }
}

impl_display_extras!([] HostVfd);

impl Parts for HostVfd {
    fn screen(&self) -> &dyn AnyScreen {
        &*self.screen
    }

    fn parts(&mut self) -> (&mut dyn Sender, &mut dyn AnyScreen) {
        (&mut *self.sender, &mut *self.screen)
    }
}

fn no_sender(model: AnyModel) -> Box<dyn Sender> {
    sender_to(model, |_| Err(BusError::Disconnected))
}

fn sender_to(
    model: AnyModel,
    send: impl FnMut(&Frame) -> Result<(), BusError> + 'static,
) -> Box<dyn Sender> {
    Box::new(Engine::new(Wired { model, timings: &() }, FrameFn(Box::new(send)), NoDelay))
}

type SendFrame = dyn FnMut(&Frame) -> Result<(), BusError>;

struct FrameFn(Box<SendFrame>);

impl Transport for FrameFn {
    type Bus = ();

    fn send(
        &mut self,
        outgoing: Outgoing<'_>,
        _: &mut Wire<'_, (), impl DelayNs>,
    ) -> Result<Step, BusError> {
        self.0(outgoing.frame()).map(|()| Step::FrameDone(Nanos::ZERO))
    }
}

struct NoDelay;

impl DelayNs for NoDelay {
    fn delay_ns(&mut self, _: u32) {}
}
