//! From characters to actions, by ECMA-48 and the VT100's additions. `vte` finds the sequences.

use std::collections::VecDeque;
use std::iter;

use vte::{Params, Perform};

use super::action::{Action, Extent, LineEdit, Mode, Move, PageEdit};
use super::character_sets::{CharacterSets, Slot};

const BYTE_ORDER_MARK: char = '\u{FEFF}';
/// CAN, then LF: a title or other sequence that is never finished must not swallow later lines.
const CANCEL_AND_NEW_LINE: &[u8] = b"\x18\n";
/// The cap on a repeat count: wider than any terminal, yet a flood of repeats is parsed quickly.
const MOST_REPEATS: usize = 1024;

#[derive(Default)]
pub struct Parser {
    sequences: vte::Parser,
    translator: Translator,
}

impl Parser {
    pub fn push(&mut self, character: char) {
        let mut buffer = [0; 4];
        let bytes = match character {
            '\n' => CANCEL_AND_NEW_LINE,
            _ => character.encode_utf8(&mut buffer).as_bytes(),
        };
        self.sequences.advance(&mut self.translator, bytes);
    }

    pub fn pop(&mut self) -> Option<Action> {
        self.translator.actions.pop_front()
    }
}

#[derive(Default)]
struct Translator {
    actions: VecDeque<Action>,
    sets: CharacterSets,
    saved_sets: CharacterSets,
    last_printed: Option<char>,
}

impl Translator {
    fn repeat(&mut self, action: Option<Action>, count: Option<usize>) {
        let count = count.unwrap_or(0).clamp(1, MOST_REPEATS);
        self.actions.extend(iter::repeat_n(action, count).flatten());
    }
}

impl Perform for Translator {
    fn print(&mut self, character: char) {
        if !character.is_control() && character != BYTE_ORDER_MARK {
            let character = self.sets.translate(character);
            self.last_printed = Some(character);
            self.actions.push_back(Action::Print(character));
        }
    }

    fn execute(&mut self, control: u8) {
        self.actions.push_back(match control {
            0x08 => Action::Backspace,
            b'\t' => Action::Tab,
            b'\n' => Action::NewLine,
            0x0C => Action::FormFeed,
            b'\r' => Action::Return,
            0x0E => return self.sets.shift_to(Slot::G1),
            0x0F => return self.sets.shift_to(Slot::G0),
            _ => return,
        });
    }

    fn esc_dispatch(&mut self, intermediates: &[u8], _: bool, last: u8) {
        let action = match (intermediates, last) {
            (b"(", name) => return self.sets.designate(Slot::G0, name),
            (b")", name) => return self.sets.designate(Slot::G1, name),
            ([], b'7') => {
                self.saved_sets = self.sets;
                Action::SaveCursor
            }
            ([], b'8') => {
                self.sets = self.saved_sets;
                Action::Move(Move::ToSaved)
            }
            ([], b'D') => Action::Index,
            ([], b'E') => Action::NewLine,
            ([], b'M') => Action::ReverseIndex,
            ([], b'c') => {
                (self.sets, self.saved_sets) = Default::default();
                Action::Reset
            }
            _ => return,
        };
        self.actions.push_back(action);
    }

    fn csi_dispatch(&mut self, params: &Params, intermediates: &[u8], is_cut: bool, last: char) {
        let mut numbers = params.iter().map(|parts| parts.first().map_or(0, |&it| it.into()));
        match (intermediates, last) {
            _ if is_cut => {}
            (_, 'h' | 'l') => {
                let action = if last == 'h' { Action::Set } else { Action::Unset };
                self.actions.extend(numbers.filter_map(|it| mode(intermediates, it)).map(action));
            }
            ([], 'b') => self.repeat(self.last_printed.map(Action::Print), numbers.next()),
            ([], 'I') => self.repeat(Some(Action::Tab), numbers.next()),
            ([], _) | (b"?", 'J' | 'K') => {
                let (first, second) = (numbers.next().unwrap_or(0), numbers.next().unwrap_or(0));
                self.actions.extend(control_function(last, first, second));
                if matches!(last, 'E' | 'F') {
                    self.actions.push_back(Action::Return);
                }
            }
            _ => {}
        }
    }
}

/// Translates a CSI sequence with the final character `last`. An omitted parameter is 0.
fn control_function(last: char, first: usize, second: usize) -> Option<Action> {
    let (count, place) = (first.max(1), first.saturating_sub(1));
    Some(match last {
        'A' | 'F' => Action::Move(Move::Up(count)),
        'B' | 'E' | 'e' => Action::Move(Move::Down(count)),
        'C' | 'a' => Action::Move(Move::Right(count)),
        'D' => Action::Move(Move::Left(count)),
        'G' | '`' => Action::Move(Move::ToColumn(place)),
        'd' => Action::Move(Move::ToRow(place)),
        'H' | 'f' => Action::Move(Move::To { row: place, column: second.saturating_sub(1) }),
        'Z' => Action::Move(Move::TabsBack(count)),
        's' => Action::SaveCursor,
        'u' => Action::Move(Move::ToSaved),
        'K' => Action::EditLine(LineEdit::Erase(extent(first)?)),
        'X' => Action::EditLine(LineEdit::Blank(count)),
        '@' => Action::EditLine(LineEdit::Insert(count)),
        'P' => Action::EditLine(LineEdit::Delete(count)),
        'J' => Action::EditPage(PageEdit::Erase(extent(first)?)),
        'L' => Action::EditPage(PageEdit::InsertLines(count)),
        'M' => Action::EditPage(PageEdit::DeleteLines(count)),
        'S' => Action::EditPage(PageEdit::ScrollUp(count)),
        'T' => Action::EditPage(PageEdit::ScrollDown(count)),
        'r' => Action::SetMargins { top: place, end: (second > 0).then_some(second) },
        _ => return None,
    })
}

fn extent(number: usize) -> Option<Extent> {
    [Extent::ToEnd, Extent::FromStart, Extent::All].get(number).copied()
}

fn mode(intermediates: &[u8], number: usize) -> Option<Mode> {
    match (intermediates, number) {
        ([], 4) => Some(Mode::Insert),
        (b"?", 7) => Some(Mode::Wrap),
        (b"?", 47 | 1047 | 1049) => Some(Mode::AlternateScreen),
        _ => None,
    }
}
