//! The optional record of edges and bytes.

use core::cell::RefCell;
use core::time::Duration;
use std::rc::{Rc, Weak};
use std::vec::Vec;

use embedded_hal::digital::PinState;

use crate::Line;

/// A change of level on one line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edge {
    /// When, on the virtual clock.
    pub time: Duration,
    /// The line.
    pub line: Line,
    /// Its new level.
    pub level: PinState,
}

/// A queue to which the recorder adds every edge, until the queue's owner drops it.
pub(super) type Probe = Rc<RefCell<Vec<Edge>>>;

#[derive(Debug, Default)]
pub(super) struct Recorder {
    recording: Option<Recording>,
    probes: Vec<Weak<RefCell<Vec<Edge>>>>,
}

#[derive(Debug, Default)]
struct Recording {
    edges: Vec<Edge>,
    ended_frames: Vec<Vec<u8>>,
    open_frame: Vec<u8>,
}

impl Recorder {
    pub fn start(&mut self) {
        self.recording = Some(Recording::default());
    }

    pub fn attach_probe(&mut self) -> Probe {
        let probe = Probe::default();
        self.probes.push(Rc::downgrade(&probe));
        probe
    }

    pub fn note_edge(&mut self, edge: Edge) {
        if let Some(recording) = &mut self.recording {
            recording.edges.push(edge);
        }
        self.tell_probes(edge);
    }

    pub fn tell_probes(&mut self, edge: Edge) {
        if self.probes.is_empty() {
            return;
        }
        self.probes.retain(|probe| probe.strong_count() > 0);
        for probe in self.probes.iter().filter_map(Weak::upgrade) {
            probe.borrow_mut().push(edge);
        }
    }

    pub fn note_byte(&mut self, byte: u8) {
        if let Some(recording) = &mut self.recording {
            recording.open_frame.push(byte);
        }
    }

    pub fn end_frame(&mut self) {
        if let Some(recording) = self.recording.as_mut().filter(|it| !it.open_frame.is_empty()) {
            recording.ended_frames.push(core::mem::take(&mut recording.open_frame));
        }
    }

    pub fn edges(&self) -> Vec<Edge> {
        self.recording.as_ref().map(|recording| recording.edges.clone()).unwrap_or_default()
    }

    pub fn received(&self) -> Vec<Vec<u8>> {
        let frames =
            self.recording.iter().flat_map(|it| it.ended_frames.iter().chain([&it.open_frame]));
        frames.filter(|frame| !frame.is_empty()).cloned().collect()
    }
}
