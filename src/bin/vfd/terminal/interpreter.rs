//! Applies actions to the page, and decides after which of them the display is updated.

use std::mem;

use charvfd::Overflow;
use unicode_width::UnicodeWidthChar;

use super::action::{Action, Extent, LineEdit, Mode, Move, PageEdit};
use super::page::{Kind, Page, Size};
use super::view::View;

const ERASE_ALL: Action = Action::EditPage(PageEdit::Erase(Extent::All));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grouping {
    /// Each line is an update, and lines scroll.
    Lines(Overflow),
    /// One line for each row makes an update, which is not shown until it is complete.
    Screens,
}

/// The most significant change to the display since the last update.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Change {
    Nothing,
    Edited,
    Cleared,
    Text,
}

pub struct Terminal {
    size: Size,
    grouping: Grouping,
    page: Page,
    /// The main page, while the alternate one is in use.
    saved_main: Option<Page>,
    /// Shown instead of the page: the last complete screen, or the last picture of a full-screen
    /// program that has exited.
    held: Option<View>,
    is_inserting: bool,
    is_wrapping: bool,
    change: Change,
    /// Whether text was printed since the last cursor movement other than CR.
    is_after_text: bool,
    previous: Option<Action>,
}

impl Terminal {
    pub fn new(size: Size, grouping: Grouping) -> Self {
        Self {
            size,
            grouping,
            page: Page::new(size, Kind::Main),
            saved_main: None,
            held: (grouping == Grouping::Screens).then(View::default),
            is_inserting: false,
            is_wrapping: true,
            change: Change::Nothing,
            is_after_text: false,
            previous: None,
        }
    }

    pub fn view(&self) -> View {
        self.held.clone().unwrap_or_else(|| self.page.view(self.overflow()))
    }

    /// Ends an update if `action` would erase text that was never shown. Returns whether it did.
    pub fn update_before(&mut self, action: Action) -> bool {
        let starts_over = matches!(
            action,
            Action::FormFeed
                | Action::Reset
                | Action::HOME
                | ERASE_ALL
                | Action::Set(Mode::AlternateScreen)
                | Action::Unset(Mode::AlternateScreen)
        );
        self.update_if(starts_over && self.change == Change::Text)
    }

    /// At the end of the input, ends an update if one is still due. Returns whether it did.
    pub fn update_at_end(&mut self) -> bool {
        self.update_if(self.change >= Change::Cleared)
    }

    /// Applies `action`, and returns whether it ends an update.
    pub fn apply(&mut self, action: Action) -> bool {
        let previous = self.previous.replace(action);
        let action = match (previous, action) {
            // `clear` sends home and erase-to-end on most terminals other than xterm.
            (Some(Action::HOME), Action::EditPage(PageEdit::Erase(Extent::ToEnd))) => ERASE_ALL,
            _ => action,
        };
        match action {
            Action::NewLine => return self.new_line(),
            Action::Move(movement) => return self.move_cursor(movement),
            Action::Print(character) => self.print(character),
            Action::Return if self.is_curses_exit(previous) => {
                self.leave_full_screen(Page::new(self.size, Kind::Main));
            }
            Action::Return => self.page.move_cursor(Move::ToColumn(0)),
            Action::Backspace => self.page.move_cursor(Move::Left(1)),
            Action::Tab => {
                self.page.tab(self.overflow_of_new_text());
                self.note_if_visible(Change::Edited);
            }
            Action::Index => {
                self.page.index();
                self.note(Change::Edited);
            }
            Action::ReverseIndex => {
                self.page.reverse_index();
                self.note(Change::Edited);
            }
            Action::SaveCursor => self.page.save_cursor(),
            Action::EditLine(edit) => {
                self.page.edit_line(edit);
                self.note_if_visible(Change::Edited);
            }
            Action::EditPage(edit) => {
                self.page.edit(edit);
                self.note(if action == ERASE_ALL { Change::Cleared } else { Change::Edited });
            }
            Action::SetMargins { top, end } => self.page.set_margins(top, end),
            Action::Set(mode) | Action::Unset(mode) => {
                self.switch(mode, action == Action::Set(mode));
            }
            Action::FormFeed => self.form_feed(),
            Action::Reset => {
                *self = Self { held: self.held.take(), ..Self::new(self.size, self.grouping) };
                self.note(Change::Cleared);
            }
        }
        false
    }

    fn print(&mut self, character: char) {
        let width = character.width().unwrap_or(0).min(2);
        if width == 0 {
            self.page.join(character);
        } else {
            let overflow = self.overflow_of_new_text();
            if self.is_inserting && self.page.make_room(width, overflow) {
                self.page.edit_line(LineEdit::Insert(width));
            }
            self.page.print(character, width, overflow);
        }
        self.is_after_text = true;
        self.note_if_visible(Change::Text);
    }

    fn new_line(&mut self) -> bool {
        if mem::take(&mut self.is_after_text) {
            self.page.return_to_console();
        }
        let fills_screen = self.grouping == Grouping::Screens && self.page.is_on_last_row();
        self.note(if self.page.is_below_display() { Change::Edited } else { Change::Text });
        self.page.move_cursor(Move::ToColumn(0));
        if fills_screen && self.page.is_console() {
            self.update_if(true);
            self.page.reset();
            return true;
        }
        self.page.index();
        self.update_if(self.grouping != Grouping::Screens || fills_screen)
    }

    /// A full-screen program has drawn every visible row once it moves below them, so update then.
    fn move_cursor(&mut self, movement: Move) -> bool {
        self.page.move_cursor(movement);
        self.is_after_text = false;
        self.update_if(self.page.is_below_display() && self.change > Change::Nothing)
    }

    fn form_feed(&mut self) {
        self.page.reset();
        // Between screens a form feed is only a separator, so a final one must not blank the last.
        if self.grouping != Grouping::Screens {
            self.note(Change::Cleared);
        }
    }

    fn switch(&mut self, mode: Mode, is_on: bool) {
        match mode {
            Mode::Insert => self.is_inserting = is_on,
            Mode::Wrap => self.is_wrapping = is_on,
            Mode::AlternateScreen if is_on => {
                let old = mem::replace(&mut self.page, Page::new(self.size, Kind::Alternate));
                self.saved_main.get_or_insert(old);
                self.note(Change::Edited);
            }
            Mode::AlternateScreen => {
                if let Some(main) = self.saved_main.take() {
                    self.leave_full_screen(main);
                }
            }
        }
    }

    /// Without an alternate screen, curses exits with a move to the bottom left corner and a CR. It
    /// has no other reason to send a CR there.
    fn is_curses_exit(&self, before_return: Option<Action>) -> bool {
        let corner = self.page.hidden_bottom_margin().map(|row| Move::To { row, column: 0 });
        self.saved_main.is_none() && corner.is_some() && before_return == corner.map(Action::Move)
    }

    /// Returns to the `main` page. If that is blank, the program's last picture stays on show.
    fn leave_full_screen(&mut self, main: Page) {
        let last = self.view();
        self.page = main;
        if self.page.view(self.overflow()).is_blank() {
            self.held = Some(last);
            self.change = Change::Nothing;
        } else {
            self.note(Change::Cleared);
        }
    }

    fn note_if_visible(&mut self, change: Change) {
        if !self.page.is_below_display() {
            self.note(change);
        }
    }

    fn note(&mut self, change: Change) {
        self.change = self.change.max(change);
        if self.grouping != Grouping::Screens && change >= Change::Cleared {
            self.held = None;
        }
    }

    fn update_if(&mut self, is_due: bool) -> bool {
        if is_due {
            self.change = Change::Nothing;
            if self.grouping == Grouping::Screens {
                self.held = Some(self.page.view(Overflow::Clip));
            }
        }
        is_due
    }

    fn overflow(&self) -> Overflow {
        match self.grouping {
            Grouping::Lines(overflow) => overflow,
            Grouping::Screens => Overflow::Clip,
        }
    }

    fn overflow_of_new_text(&self) -> Overflow {
        if self.is_wrapping { self.overflow() } else { Overflow::Clip }
    }
}
