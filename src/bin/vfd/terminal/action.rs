//! The operations that a program requests from its terminal. Rows and columns count from 0.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Print(char),
    /// LF, which implies CR.
    NewLine,
    Return,
    Tab,
    Backspace,
    FormFeed,
    /// One row down, scrolling at the bottom.
    Index,
    /// One row up, scrolling at the top.
    ReverseIndex,
    Move(Move),
    SaveCursor,
    EditLine(LineEdit),
    EditPage(PageEdit),
    /// Sets the scrolling region. With no `end`, it reaches the bottom.
    SetMargins {
        top: usize,
        end: Option<usize>,
    },
    Set(Mode),
    Unset(Mode),
    Reset,
}

impl Action {
    pub const HOME: Self = Self::Move(Move::To { row: 0, column: 0 });

    /// The character that represents this action in plain text, if there is one.
    pub fn as_text(self) -> Option<char> {
        match self {
            Self::Print(character) => Some(character),
            Self::NewLine => Some('\n'),
            Self::Return => Some('\r'),
            Self::Tab => Some('\t'),
            Self::Backspace => Some('\x08'),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    To { row: usize, column: usize },
    ToRow(usize),
    ToColumn(usize),
    Up(usize),
    Down(usize),
    Left(usize),
    Right(usize),
    TabsBack(usize),
    ToSaved,
}

/// A change to the cursor's line, from the cursor on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineEdit {
    Erase(Extent),
    Blank(usize),
    Insert(usize),
    Delete(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PageEdit {
    Erase(Extent),
    InsertLines(usize),
    DeleteLines(usize),
    ScrollUp(usize),
    ScrollDown(usize),
}

/// The part of a line or page to erase. Each includes the cursor's position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    ToEnd,
    FromStart,
    All,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Insert,
    Wrap,
    AlternateScreen,
}
