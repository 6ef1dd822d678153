//! One row of a module, driven as a module of its own.
//!
//! Nothing is known of the other rows, so no command here may reach them. Each row has its own
//! share of the glyph slots, so that loading a glyph changes no other row either.

use std::marker::PhantomData;
use std::slice;

use charvfd::model::{Accepts, Charset, Editing, Geometry, Model, Scroll};
use charvfd::{Brightness, Code, CursorStyle, Frame, Glyph, Nanos, Position, Slot};

/// Whether a row sets the brightness, which belongs to the whole module.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dimming {
    Sets,
    Leaves,
}

/// The row `INDEX` of `M`. `S` is its size, with its share of the slots.
pub struct Row<M, S, const INDEX: u8> {
    module: M,
    dimming: Dimming,
    size: PhantomData<S>,
}

impl<M: Copy, S, const INDEX: u8> Clone for Row<M, S, INDEX> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Copy, S, const INDEX: u8> Copy for Row<M, S, INDEX> {}

impl<M, S: Geometry, const INDEX: u8> Row<M, S, INDEX> {
    const FIRST_SLOT: u8 = INDEX * S::SLOTS;

    pub fn new(module: M, dimming: Dimming) -> Self {
        Self { module, dimming, size: PhantomData }
    }
}

impl<M: Model, S: Geometry, const INDEX: u8> Model for Row<M, S, INDEX> {
    type Size = S;

    const NAME: &'static str = M::NAME;
    const POWER_ON: Nanos = M::POWER_ON;
    const EXECUTION: Nanos = M::EXECUTION;

    const START_UP: &'static [Frame] = M::START_UP;
    const RESYNC: &'static [Frame] = M::RESYNC;
    // No command clears one row. The planner never chooses one that takes this long.
    const CLEAR: &'static [Frame] = &[Frame::new([]).with_pause(Nanos::new(u32::MAX))];
    const MODES: &'static [Frame] = match &M::EDITING.scroll {
        Scroll::UpInMode { off, .. } => {
            assert!(M::MODES.is_empty(), "a row must restore these modes too");
            slice::from_ref(off)
        }
        _ => M::MODES,
    };

    const FONTS: &'static [Charset] = M::FONTS;
    const GLYPH_CODES: &'static [Code] =
        M::SCREEN_GLYPH_CODES.split_at(Self::FIRST_SLOT as usize).1.split_at(S::SLOTS as usize).0;

    const EDITING: &'static Editing = &{
        let mut editing = Editing::PLAIN;
        editing.character_time = M::EDITING.character_time;
        editing.byte_overhead = M::EDITING.byte_overhead;
        editing
    };

    fn move_to(&self, position: Position) -> Frame {
        self.module.move_to(Position { row: INDEX, ..position })
    }

    fn select_font(&self, index: u8) -> Option<Frame> {
        self.module.select_font(index)
    }

    fn set_brightness(&self, brightness: Brightness) -> Option<Frame> {
        self.module.set_brightness(brightness).filter(|_| self.dimming == Dimming::Sets)
    }

    fn set_cursor(&self, style: CursorStyle) -> Option<Frame> {
        self.module.set_cursor(style)
    }

    fn define_glyph(&self, slot: Slot, glyph: Glyph) -> Option<Frame> {
        self.module.define_screen_glyph(Slot(Self::FIRST_SLOT + slot.0), glyph)
    }
}

impl<B: 'static, M: Accepts<B>, S: Geometry, const INDEX: u8> Accepts<B> for Row<M, S, INDEX> {
    const BUS: &'static B = M::BUS;
}
