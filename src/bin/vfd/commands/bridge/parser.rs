//! Cuts a client's bytes into text and commands.

use std::mem;
use std::ops::RangeInclusive;

use super::page::Size;
use super::protocol::{self, Notice, PREFIX, Parameters, Request};

const OUTPUT_NUMBERS: RangeInclusive<u8> = 1..=8;

enum State {
    Text,
    AfterPrefix,
    InCommand { letter: u8, wanted: Parameters, taken: Vec<u8> },
}

pub struct Parser {
    size: Size,
    state: State,
}

impl Parser {
    pub fn new(size: Size) -> Self {
        Self { size, state: State::Text }
    }

    /// Returns the request that `byte` completes, if any.
    pub fn push(&mut self, byte: u8) -> Option<Request> {
        match mem::replace(&mut self.state, State::Text) {
            State::Text => self.begin(byte),
            State::AfterPrefix if byte == PREFIX => self.cut_off(),
            State::AfterPrefix => self.go_on(byte, protocol::parameters(byte, self.size), vec![]),
            State::InCommand { letter, wanted, mut taken } => match wanted {
                Parameters::OutputNumber if !OUTPUT_NUMBERS.contains(&byte) => self.begin(byte),
                Parameters::Small(_) if byte == PREFIX => self.cut_off(),
                Parameters::UpTo(_) if byte == PREFIX => {
                    self.state = State::AfterPrefix;
                    protocol::command(letter, &taken, self.size)
                }
                _ => {
                    taken.push(byte);
                    self.go_on(letter, wanted, taken)
                }
            },
        }
    }

    /// Drops the command under way, because its client has gone.
    pub fn finish(&mut self) -> Option<Notice> {
        use Parameters::{Any, Small};

        let state = mem::replace(&mut self.state, State::Text);
        matches!(state, State::AfterPrefix | State::InCommand { wanted: Any(_) | Small(_), .. })
            .then_some(Notice::CutOff)
    }

    fn begin(&mut self, byte: u8) -> Option<Request> {
        if byte != PREFIX {
            return protocol::text(byte);
        }
        self.state = State::AfterPrefix;
        None
    }

    fn cut_off(&mut self) -> Option<Request> {
        self.state = State::AfterPrefix;
        Some(Request::Tell(Notice::CutOff))
    }

    fn go_on(&mut self, letter: u8, wanted: Parameters, taken: Vec<u8>) -> Option<Request> {
        let most = match wanted {
            Parameters::Any(count) | Parameters::Small(count) | Parameters::UpTo(count) => count,
            Parameters::OutputNumber => 1,
        };
        if taken.len() == most {
            return protocol::command(letter, &taken, self.size);
        }
        self.state = State::InCommand { letter, wanted, taken };
        None
    }
}
