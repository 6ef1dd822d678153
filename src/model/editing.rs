//! How a module's cursor moves: the facts that updates are planned from.

use crate::{Frame, Nanos};

/// A module's short moves, its behaviour at the edges, and its costs.
///
/// Start from [`PLAIN`](Self::PLAIN), and set only what the datasheet makes certain.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Editing {
    /// What the cursor does at the end of a row.
    pub cursor: CursorRule,
    /// Moves one cell left, and erases nothing.
    pub left: Option<Frame>,
    /// Moves one cell right, and erases nothing.
    pub right: Option<Frame>,
    /// Moves to the first cell.
    pub home: Option<Frame>,
    /// Moves to the first cell of the row.
    pub row_start: Option<Frame>,
    /// Moves one row down, in the same column.
    pub down: Option<Frame>,
    /// Moves to the first cell of the next row. Ignored if there is a [`down`](Self::down).
    pub next_row: Option<Frame>,
    /// Blanks every cell, and leaves the cursor where it is.
    pub erase: Option<Frame>,
    /// How the picture can be shifted.
    pub scroll: Scroll,
    /// Whether the position must be sent again after a glyph or a brightness.
    pub settings_lose_cursor: bool,
    /// The longest that the module works on a character.
    pub character_time: Nanos,
    /// The time that each byte takes beside its execution.
    pub byte_overhead: Nanos,
    /// The time that each frame takes beside its bytes.
    pub frame_overhead: Nanos,
    /// Whether a move is one instruction, which text may follow in the same frame. That saves a
    /// write on I2C.
    pub(crate) move_may_lead_text: bool,
}

impl Editing {
    /// No short moves, no scrolling, and nothing known of the edges. A byte takes 1 ms.
    pub const PLAIN: Self = Self {
        cursor: CursorRule::LostAtRowEnd,
        left: None,
        right: None,
        home: None,
        row_start: None,
        down: None,
        next_row: None,
        erase: None,
        scroll: Scroll::Never,
        settings_lose_cursor: false,
        character_time: Nanos::from_millis(1),
        byte_overhead: Nanos::ZERO,
        frame_overhead: Nanos::ZERO,
        move_may_lead_text: false,
    };

    /// The frame that moves to the row below: `down`, or else `next_row`.
    pub(crate) const fn line_feed(&self) -> Option<&Frame> {
        if self.down.is_some() { self.down.as_ref() } else { self.next_row.as_ref() }
    }

    /// The frame that starts the scrolling mode, if scrolling is a mode.
    pub(crate) const fn scroll_on(&self) -> Option<&Frame> {
        match &self.scroll {
            Scroll::UpInMode { on, .. } | Scroll::LeftInMode { on, .. } => Some(on),
            Scroll::Never | Scroll::Up => None,
        }
    }

    /// The frame that ends the scrolling mode, if scrolling is a mode.
    pub(crate) const fn scroll_off(&self) -> Option<&Frame> {
        match &self.scroll {
            Scroll::UpInMode { off, .. } | Scroll::LeftInMode { off, .. } => Some(off),
            Scroll::Never | Scroll::Up => None,
        }
    }

    pub(crate) const fn has_cursor(&self) -> bool {
        !matches!(self.cursor, CursorRule::InEachFrame)
    }
}

/// Where the cursor goes from the last cell of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CursorRule {
    /// To the next row, and from the last row to the first. A move left crosses rows too.
    RunsOn,
    /// Nowhere: it stays in that cell.
    Stops,
    /// Unknown: the position is set afresh.
    LostAtRowEnd,
    /// There is no cursor: text is appended to the frame of
    /// [`Model::move_to`](super::Model::move_to).
    InEachFrame,
}

/// How a module shifts its picture.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Scroll {
    /// It does not.
    Never,
    /// A line feed on the last row shifts the rows up.
    Up,
    /// In a mode, a line feed on the last row, or a character in the last cell, shifts the rows
    /// up. Outside it, both lead to the first row.
    UpInMode {
        /// Enters the mode.
        on: Frame,
        /// Leaves it.
        off: Frame,
    },
    /// In a mode, characters that follow the one in the last cell shift the only row left.
    LeftInMode {
        /// Enters the mode.
        on: Frame,
        /// Leaves it.
        off: Frame,
    },
}

/// The state of the mode that [`Scroll::UpInMode`] and [`Scroll::LeftInMode`] describe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ScrollMode {
    Off,
    /// Writing the last cell may shift or erase the picture.
    On,
}
