//! Text that moves through a row.

use crate::Separators;
use crate::model::{Blank, Model, Storage};
use crate::screen::Region;
use crate::screen::cell::Cell;
#[cfg(feature = "font")]
use crate::screen::demand::needs_capitals;
use crate::screen::line::{Line, Place};
use crate::text::Normalised;
#[cfg(feature = "font")]
use crate::text::Notes;

/// Blank cells between the end of the text and its next start.
const GAP: usize = 3;

/// A text for [`Region::scroll`], which remembers where it was last drawn. A step then takes the
/// same short time however long the text is.
///
/// The text is measured for the module that it is first drawn on, so use it with one display only.
///
/// ```
/// use charvfd::model::Futaba8MD06;
/// use charvfd::{Marquee, Screen};
///
/// let mut screen = Screen::new(Futaba8MD06::new());
/// let mut title = Marquee::new("Now playing");
/// screen.row(0)?.scroll(&mut title, 4);
/// assert_eq!((&*screen.to_string(), title.period()), ("playing ", Some(14)));
/// # Ok::<(), charvfd::RangeError>(())
/// ```
#[derive(Debug)]
pub struct Marquee<S> {
    text: S,
    normalised: Normalised,
    progress: Progress,
}

impl<S: AsRef<str>> Marquee<S> {
    /// Takes the text, such as a `&str` or a `String`.
    pub fn new(text: S) -> Self {
        Self { normalised: Normalised::of(text.as_ref()), text, progress: Progress::NONE }
    }

    /// The number of steps in one cycle. `None` if the text fits the region that it was last drawn
    /// in, and so stands still, or if it has not been drawn.
    pub fn period(&self) -> Option<usize> {
        let Progress { length, columns, .. } = self.progress;
        (length > columns.into()).then_some(length.saturating_add(GAP))
    }

    pub(crate) fn parts(&mut self) -> (&str, &mut Progress) {
        (self.normalised.or(self.text.as_ref()), &mut self.progress)
    }
}

/// A marquee's measurements and position, cached from the last time it was drawn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Progress {
    /// The width of the region that the text was measured in, or 0.
    columns: u8,
    separators: Separators,
    /// The text's length in cells.
    length: usize,
    #[cfg(feature = "font")]
    notes: Notes,
    /// The position of the first visible cell. `passed` counts the cells before it.
    place: Place,
    passed: usize,
}

impl Progress {
    const NONE: Self = Self {
        columns: 0,
        separators: Separators::OwnCell,
        length: 0,
        #[cfg(feature = "font")]
        notes: Notes::empty(),
        place: Place::START,
        passed: 0,
    };

    fn measure<M: Model>(line: Line<'_, M>) -> Self {
        let length = line.cells(Place::START).count();
        #[cfg(feature = "font")]
        let in_capitals = length > line.window.into()
            && needs_capitals(&line.model, line.cells(Place::START), line.others);
        Self {
            columns: line.window,
            separators: line.separators,
            length,
            #[cfg(feature = "font")]
            notes: if in_capitals { Notes::WANTS_CAPITALS } else { Notes::empty() },
            ..Self::NONE
        }
    }

    /// Seeks forwards or backwards to cell number `passed`, or to the end of the line.
    fn seek<M: Model>(&mut self, line: Line<'_, M>, passed: usize) {
        if passed < self.passed {
            (self.place, self.passed) = (Place::START, 0);
        }
        while self.passed < passed && line.next_cell(&mut self.place).is_some() {
            self.passed += 1;
        }
    }
}

impl<M: Model> Region<'_, M> {
    /// Shows `text` in the region's first row, moved `step` cells to the left. It repeats after
    /// three blanks. Text that fits stands still, and is aligned.
    ///
    /// Each call reads the whole text. For a long one, use [`scroll`](Self::scroll).
    pub fn marquee(self, text: &str, step: usize) {
        self.scroll(&mut Marquee::new(text), step);
    }

    /// As [`marquee`](Self::marquee), for a text that keeps its place from one call to the next.
    pub fn scroll(self, marquee: &mut Marquee<impl AsRef<str>>, step: usize) {
        let (text, progress) = marquee.parts();
        self.show_looping(text, progress, step);
    }

    /// As [`marquee`](Self::marquee), but the text pauses for `rest` extra steps at its start,
    /// moves until its end is visible, pauses there as long, and then jumps back.
    pub fn resting_marquee(self, text: &str, step: usize, rest: usize) {
        let mut marquee = Marquee::new(text);
        let (text, progress) = marquee.parts();
        self.show_moved(text, progress, &|length, columns| {
            let hidden = length - columns;
            let round = rest.saturating_mul(2).saturating_add(hidden).saturating_add(1);
            step.checked_rem(round).unwrap_or(0).saturating_sub(rest).min(hidden)
        });
    }

    pub(crate) fn show_looping(self, text: &str, progress: &mut Progress, step: usize) {
        self.show_moved(text, progress, &|length, _| step % length.saturating_add(GAP));
    }

    /// If the text does not fit, `distance` maps its length and the row's to the number of cells
    /// that the text has moved.
    fn show_moved(
        mut self,
        text: &str,
        progress: &mut Progress,
        distance: &dyn Fn(usize, usize) -> usize,
    ) {
        self.erase();
        let (columns, others) = (self.area.columns, self.picture.cells());
        let (model, separators) = (self.model, self.layout.separators);
        let line = Line { model, text, separators, window: columns, others };
        if (progress.columns, progress.separators) != (columns, line.separators) {
            *progress = Progress::measure(line);
        }
        let (skipped, indent, repeated) = match u8::try_from(progress.length) {
            Ok(length) if length <= columns => (0, self.indent(length), 0),
            _ => (distance(progress.length, columns.into()), 0, columns),
        };
        progress.seek(line, skipped);
        let moved = (line.cells(progress.place).chain([Cell::BLANK; GAP]))
            .chain(line.cells(Place::START).take(repeated.into()))
            .skip(skipped - progress.passed);
        #[cfg(feature = "font")]
        let moved = moved.map(|mut cell| {
            cell.add_notes(progress.notes);
            cell
        });

        // The spelling depends on the picture, so the row is built in a buffer first.
        let mut row: <M::Size as Storage>::PerColumn<Cell> = Blank::BLANK;
        let places = row.as_mut().iter_mut().take(columns.into()).skip(indent.into());
        places.zip(moved).for_each(|(place, cell)| *place = cell);
        self.cells(0).iter_mut().zip(row.as_mut()).for_each(|(place, cell)| *place = *cell);
    }
}
