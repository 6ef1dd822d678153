//! Lays the terminal's view out on the display.

use std::mem;

use anyhow::Result;
use charvfd::{AnyDisplay, AnyRegion, Fit};

use crate::feed::Drawn;
use crate::output;
use crate::terminal::{Grouping, View, ViewLine};

pub struct Painter {
    grouping: Grouping,
    painted: View,
    /// The display's text after `painted` was drawn.
    result: String,
    has_warned: bool,
}

impl Painter {
    pub fn new(grouping: Grouping) -> Self {
        Self { grouping, painted: View::default(), result: String::new(), has_warned: false }
    }

    pub fn has_painted(&self, view: &View) -> bool {
        self.painted.lines == view.lines
    }

    pub fn paint(&mut self, display: &mut dyn AnyDisplay, view: View) -> Result<Drawn> {
        match self.grouping {
            Grouping::Lines(_) => self.scroll(display, &view),
            Grouping::Screens => self.fill_rows(display, &view)?,
        }
        self.painted = view;
        let before = mem::replace(&mut self.result, display.to_string());
        Ok(if before == self.result { Drawn::Same } else { Drawn::New })
    }

    /// How a word is spelled depends on the glyph slots that were free for it. So a line that is
    /// on show is left there if it can be, and keeps its spelling as it scrolls.
    fn scroll(&mut self, display: &mut dyn AnyDisplay, view: &View) {
        let is_on_show = !self.painted.is_blank();
        let added = view.lines_added_to(&self.painted, display.rows().into());
        let lines = added.filter(|_| is_on_show).unwrap_or_else(|| {
            display.clear();
            &view.lines
        });
        for line in lines {
            self.print(display.console(), line);
            display.console().print("\n");
        }
    }

    fn fill_rows(&mut self, display: &mut dyn AnyDisplay, view: &View) -> Result<()> {
        for row in 0..display.rows() {
            let region = display.row(row)?;
            if let Some(line) = view.lines.get(usize::from(row)) {
                self.print(region, line);
            }
        }
        Ok(())
    }

    /// Cuts a long line as the user asked. It warns only if multi-cell spellings cause the cut.
    fn print(&mut self, region: AnyRegion<'_>, ViewLine { text, overflow }: &ViewLine) {
        let fit = region.overflow(*overflow).print_to_fit(text);
        if fit == Fit::PushedOff && !mem::replace(&mut self.has_warned, true) {
            output::warn(format_args!(
                "{:?} is cut, because some of its characters take several cells on this module. \
                 Further such lines are not reported",
                text.trim_end()
            ));
        }
    }
}
