//! Plays a VCD file, as a logic analyser or a simulator writes it, to the module on a bench.

mod channels;
mod choice;
mod edges;
mod entry;
mod error;
mod findings;
mod header;
mod judge;
mod nibbles;
mod player;
mod receiver;
mod resolution;
mod tidy;

use core::fmt;
use core::time::Duration;
use std::io::BufRead;
use std::string::String;
use std::vec::Vec;

pub use error::CaptureError;
pub use findings::Finding;

use self::edges::Edges;
use self::header::Header;
use self::player::Player;
use super::Bench;
use crate::Line;

/// A VCD file of what a host sent to a module, for [`Bench::replay`].
///
/// A channel belongs to the [`Line`] whose name it has, in any letter case and with any mark for
/// active low: `SEL`, `/sel`, `nSEL` and `SEL_N` are alike. A vector `D` or `DATA` is the data bus.
/// Other channels are ignored. BUSY, RESET, /RST and a parallel bus's /SEL may be missing. RXD is
/// read as the module's [jumpers](Bench::with_jumpers) say.
///
/// An HD44780 type's bus is told from the channels. RW may be missing, and without all of D0 to D3
/// the bus has four lines. `EN`, `STB`, `SCK`, `SIO` and `SI/SO` are known too.
#[derive(Debug)]
pub struct Capture<R> {
    reader: R,
    mappings: Vec<(Line, String)>,
    start: Start,
}

/// The module's state at the start of a capture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Start {
    Running,
    PowerOn,
}

impl<R: BufRead> Capture<R> {
    /// A capture of a module that already runs. It may begin in the middle of a byte.
    pub fn new(reader: R) -> Self {
        Self { reader, mappings: Vec::new(), start: Start::Running }
    }

    /// Maps `line` to a channel with a different name, such as `Channel 1`, `top.uart.tx` or
    /// `PORTB[3]`. A whole vector that is mapped to [`Line::D0`] is the data bus.
    #[must_use]
    pub fn with_channel(mut self, line: Line, channel: impl Into<String>) -> Self {
        self.mappings.push((line, channel.into()));
        self
    }

    /// Switches the module on at the file's time zero, so that its power-on wait is checked too.
    #[must_use]
    pub fn starting_at_power_on(mut self) -> Self {
        self.start = Start::PowerOn;
        self
    }
}

impl Bench {
    /// Starts to play `capture` to the module. The file's time zero is the bench's present time.
    ///
    /// BUSY and the answers to handshakes are taken from the capture, since a real module is
    /// faster than the emulated one.
    ///
    /// ```
    /// use charvfd::emulator::{Bench, Capture};
    /// use charvfd::{Line, model::FutabaM20SD03};
    ///
    /// // 41h at 9600 baud.
    /// let file = "$timescale 1 us $end $var wire 1 ! D0 $end $enddefinitions $end
    ///             #0 1! #2000 0! #2104 1! #2208 0! #2729 1! #2833 0! #2937 1! #4000";
    /// let bench = Bench::new(FutabaM20SD03::new());
    /// bench.replay(Capture::new(file.as_bytes()).with_channel(Line::Rxd, "D0"))?.finish()?;
    /// assert_eq!(bench.emulator().rows()[0].trim_end(), "A");
    /// assert_eq!(bench.reports(), []);
    /// # Ok::<(), charvfd::emulator::CaptureError>(())
    /// ```
    ///
    /// # Errors
    /// If the file's header cannot be read, or its channels do not fit the module's lines.
    pub fn replay<R: BufRead>(&self, capture: Capture<R>) -> Result<Replay<R>, CaptureError> {
        let Capture { mut reader, mappings, start } = capture;
        let header = Header::read(&mut reader)?;
        let bus = &self.rig.borrow().board.emulator.profile().bus;
        let taps = channels::connect(bus, &header.channels, &mappings)?;
        let mut edges = Edges::new(reader, &header, bus, taps);
        let player = Player::new(self.clone(), start, &mut edges);
        Ok(Replay { edges, player, has_ended: false })
    }
}

/// A capture that is being played, from [`Bench::replay`]. The file is read as it goes, so it can
/// be of any length.
///
/// It yields each [`Finding`] with its time in the capture, earliest first. An error is its last
/// item. Each [`Finding::Fault`] is also among the bench's [reports](Bench::reports).
#[must_use = "a replay does nothing until it is iterated or finished"]
pub struct Replay<R> {
    edges: Edges<R>,
    player: Player,
    has_ended: bool,
}

impl<R: BufRead> Replay<R> {
    /// Plays the rest, for a test that looks only at the bench.
    ///
    /// # Errors
    /// If the file cannot be read to its end.
    pub fn finish(mut self) -> Result<(), CaptureError> {
        self.try_for_each(|finding| finding.map(drop))
    }
}

impl<R: BufRead> Iterator for Replay<R> {
    type Item = Result<(Duration, Finding), CaptureError>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(finding) = self.player.findings.pop() {
                return Some(Ok(finding));
            }
            if self.has_ended {
                return self.edges.error.take().map(Err);
            }
            match self.edges.next() {
                Some(edge) => self.player.play(edge, self.edges.sample_period()),
                None => {
                    self.player.finish(self.edges.time);
                    self.has_ended = true;
                }
            }
        }
    }
}

impl<R> fmt::Debug for Replay<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Replay").field("has_ended", &self.has_ended).finish_non_exhaustive()
    }
}
