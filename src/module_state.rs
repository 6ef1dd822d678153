//! What the host knows of the module's state. The driver keeps it, and a screen updates it too.

use crate::Brightness;
use crate::digest::Digest;
use crate::model::{Effect, Model, ScrollMode, grid};
use crate::text::FontIndex;

/// The state that the frames sent so far have left the module in. `None` means unknown.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ModuleState {
    pub(crate) history: History,
    pub(crate) cursor: Cursor,
    pub(crate) scroll_mode: Option<ScrollMode>,
    pub(crate) font: Option<FontIndex>,
    /// The brightness last asked for. It survives a fault, so that it can be restored.
    pub(crate) brightness: Brightness,
}

impl ModuleState {
    pub(crate) const AFTER_START_UP: Self = Self {
        history: History::STARTED_UP,
        cursor: Cursor::At(0),
        scroll_mode: Some(ScrollMode::Off),
        font: Some(FontIndex::FIRST),
        brightness: Brightness::MAX,
    };

    pub(crate) const UNKNOWN: Self = Self {
        history: History::UNKNOWN,
        cursor: Cursor::Likely(0),
        scroll_mode: None,
        font: None,
        brightness: Brightness::MAX,
    };

    /// Stops trusting the state, after a fault or before a refresh.
    pub(crate) fn forget(&mut self) {
        (self.history, self.scroll_mode, self.font) = (History::UNKNOWN, None, None);
        self.cursor.doubt();
    }

    /// Records the effect of a command that is about to be sent.
    ///
    /// The result of a relative move is only a guess, so the next text sets the position afresh.
    #[inline]
    pub(crate) fn apply<M: Model>(&mut self, effect: Effect) {
        // A screen reads the brightness from here, so changing it leaves the mirror valid.
        if !matches!(effect, Effect::Brightness(_)) {
            self.history = History::UNKNOWN;
        }
        let (cell, mode) = (self.cursor.likely(), self.scroll_mode.unwrap_or(ScrollMode::Off));
        match effect {
            Effect::None | Effect::Erase => {}
            Effect::ScrollOn => self.change_scroll_mode(ScrollMode::On),
            Effect::ScrollOff => self.change_scroll_mode(ScrollMode::Off),
            Effect::Font(index) => self.font = Some(FontIndex(index)),
            Effect::Brightness(brightness) => {
                self.brightness = brightness;
                self.note_setting::<M>();
            }
            Effect::LosesCursor => self.cursor.doubt(),
            Effect::Reset => *self = Self::UNKNOWN,
            Effect::MoveTo(position) => self.cursor = Cursor::at(grid::index::<M>(position)),
            Effect::Forward => self.cursor = Cursor::guess(grid::after_tab::<M>(cell, mode)),
            Effect::Back => self.cursor = Cursor::guess(cell.saturating_sub(1)),
            Effect::RowStart => self.cursor = Cursor::guess(grid::row_start::<M>(cell)),
            Effect::LineFeed => self.cursor = Cursor::guess(grid::after_line_feed::<M>(cell, mode)),
        }
    }

    /// Records that a glyph or a brightness is about to be sent.
    #[inline]
    pub(crate) fn note_setting<M: Model>(&mut self) {
        if M::EDITING.settings_lose_cursor {
            self.cursor.doubt();
        }
    }

    fn change_scroll_mode(&mut self, mode: ScrollMode) {
        self.scroll_mode = Some(mode);
        // On some modules the command also moves the cursor.
        self.cursor.doubt();
    }
}

/// The cell that the module writes next, counted in reading order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cursor {
    At(u8),
    /// The cursor is probably at this cell, but the position must be sent before any text.
    Likely(u8),
}

impl Cursor {
    pub(crate) const fn at(cell: usize) -> Self {
        Self::At(cell as u8)
    }

    const fn guess(cell: usize) -> Self {
        Self::Likely(cell as u8)
    }

    /// Where the cursor is once a character has been written in `cell` without scrolling.
    pub(crate) fn after_character<M: Model>(cell: usize) -> Self {
        grid::after_character::<M>(cell).map_or(Self::guess(grid::successor::<M>(cell)), Self::at)
    }

    pub(crate) const fn certain(self) -> Option<usize> {
        match self {
            Self::At(cell) => Some(cell as usize),
            Self::Likely(_) => None,
        }
    }

    pub(crate) const fn likely(self) -> usize {
        let (Self::At(cell) | Self::Likely(cell)) = self;
        cell as usize
    }

    pub(crate) fn doubt(&mut self) {
        *self = Self::guess(self.likely());
    }
}

/// What has been sent to the module. A screen whose history equals the driver's knows what the
/// module shows.
///
/// It is a digest of the frames. A count would not do: one screen may be flushed to two drivers
/// whose counts agree by chance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct History(Digest);

impl History {
    /// Something other than a screen has written to the module.
    pub(crate) const UNKNOWN: Self = Self(Digest::NONE);
    /// The start-up, and nothing since.
    pub(crate) const STARTED_UP: Self = Self(Digest(1));

    /// A screen has begun to restore everything, and has sent nothing yet.
    pub(crate) const FORGOTTEN: Self = Self(Digest(2));

    /// The history once a refresh is due. It equals no screen's, but a screen can tell from it that
    /// its own frames were the last that the module got.
    pub(crate) const fn doubted(self) -> Self {
        let Self(Digest(digest)) = self;
        if digest >> 30 == 0 { Self::UNKNOWN } else { Self(Digest(digest & !(1 << 31) | 1 << 30)) }
    }

    /// The history after a screen has also sent `bytes`. It never equals one of the constants.
    pub(crate) fn after(self, bytes: &[u8]) -> Self {
        Self(Digest(self.0.with(bytes).0 | 1 << 31))
    }
}
