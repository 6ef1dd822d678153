//! A display for programs on an operating system, whose picture outlasts its connection.

use std::boxed::Box;
use std::marker::PhantomData;

use super::api::{Parts, impl_display_extras};
use super::frame_fn::sender_to;
use super::list::{Variant, with_typed};
use super::screen::AnyScreen;
use super::sender::join;
use super::{AnyDisplay, AnyModel, KnownBus, MissingBus};
use crate::driver::Sender;
use crate::frame::Produced;
use crate::model::{self, Geometry, Model, OneRow, Size};
use crate::transport::Transport;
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
    connection: Connection,
    screen: Box<dyn AnyScreen + Send>,
}

pub(crate) enum Connection {
    Transport(Box<dyn Sender + Send>),
    #[cfg(feature = "emulator")]
    Bench(send_wrapper::SendWrapper<Box<dyn Sender>>),
}

impl Connection {
    fn none(model: AnyModel) -> Self {
        Self::Transport(sender_to(model, Box::new(|_| Err(BusError::Disconnected))))
    }
}

fn screen_of(model: AnyModel) -> Box<dyn AnyScreen + Send> {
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
    /// same as [`new`](Self::new). Note that [`init`](AnyDisplay::init) clears the whole module.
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
    pub fn connect<T: Transport<Bus: KnownBus> + Send + 'static>(
        &mut self,
        transport: T,
        delay: impl BlockingDelay + Send + 'static,
    ) -> Result<(), MissingBus> {
        self.set_connection(Connection::Transport(Box::new(join(self.model, transport, delay)?)));
        Ok(())
    }

    /// Gives each frame to `send` from now on, and never waits. These are the frames that a
    /// transport gets in I/O mode 1.
    pub fn connect_fn(
        &mut self,
        send: impl FnMut(&Frame) -> Result<(), BusError> + Send + 'static,
    ) {
        self.set_connection(Connection::Transport(sender_to(self.model, Box::new(send))));
    }

    /// Drops the transport, which frees its port or its pins.
    pub fn disconnect(&mut self) {
        self.set_connection(Connection::none(self.model));
    }

    /// As [`flush`](AnyDisplay::flush), for a program that ends now and leaves the picture to later
    /// ones that change [one row](Self::for_row).
    ///
    /// If every row's glyphs fit into that row's share of the slots, they are put there. On the
    /// 40S203DA3's family a hidden cursor is left before six blank cells, if there are any: once a
    /// program was cut off within a glyph's definition, each resynchronisation prints six blanks.
    ///
    /// # Errors
    /// As for a flush.
    pub fn hand_over(&mut self) -> Result<(), Error> {
        let (sender, screen) = self.parts();
        screen.begin_hand_over(sender.state());
        sender.send_all(&mut |state, frame| match screen.work(state, frame) {
            Produced::End => screen.park_cursor(state, frame),
            produced => produced,
        })?;
        Ok(())
    }

    pub(crate) fn set_connection(&mut self, connection: Connection) {
        self.connection = connection;
        self.set_margin(self.margin);
    }

    fn with_screen(model: AnyModel, screen: Box<dyn AnyScreen + Send>) -> Self {
        Self { model, margin: Nanos::ZERO, connection: Connection::none(model), screen }
    }
}

impl AnyDisplay for HostVfd {
    /// The margin holds for later connections too.
    fn set_margin(&mut self, margin: Nanos) {
        self.margin = margin;
        self.parts().0.set_margin(margin);
    }
}

impl_display_extras!([] HostVfd);

impl Parts for HostVfd {
    fn screen(&self) -> &dyn AnyScreen {
        &*self.screen
    }

    fn parts(&mut self) -> (&mut dyn Sender, &mut dyn AnyScreen) {
        match &mut self.connection {
            Connection::Transport(sender) => (&mut **sender, &mut *self.screen),
            #[cfg(feature = "emulator")]
            Connection::Bench(sender) => (&mut ***sender, &mut *self.screen),
        }
    }
}
