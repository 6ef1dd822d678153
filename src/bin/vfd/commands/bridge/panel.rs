//! The Matrix Orbital display that clients believe they drive.

use charvfd::{Brightness, CursorStyle};

use super::custom::{Bitmap, Number};
use super::page::{Code, Page, Size};
use super::picture::{Cell, Picture, Switch};
use super::protocol::{Action, Notice};

#[derive(Clone, Copy)]
struct Light {
    display: Switch,
    level: Brightness,
}

impl Light {
    const FULL: Self = Self { display: Switch::On, level: Brightness::MAX };
}

pub struct Panel {
    page: Page,
    customs: [Cell; Number::COUNT],
    underline: Switch,
    block: Switch,
    /// The brightness that a client's highest level maps to.
    ceiling: Brightness,
    light: Light,
    /// The light as set by the current client alone. LCDd only dims and lcd4linux only switches, so
    /// neither could undo the other's setting.
    own_light: Light,
}

impl Panel {
    pub fn new(size: Size, ceiling: Brightness) -> Self {
        Self {
            page: Page::new(size),
            customs: [Bitmap::BLANK.cell(); Number::COUNT],
            underline: Switch::Off,
            block: Switch::Off,
            ceiling,
            light: Light::FULL,
            own_light: Light::FULL,
        }
    }

    pub fn apply(&mut self, action: Action) -> Option<Notice> {
        match action {
            Action::Write(code) => {
                if self.page.write(code).is_err() && code != Code::BLANK {
                    return Some(Notice::Outside(self.page.size));
                }
            }
            Action::Backspace => self.page.backspace(),
            Action::NewLine => self.page.new_line(),
            Action::Return => self.page.move_to_row_start(),
            Action::Clear => self.page.clear(),
            Action::MoveTo(position) => self.page.move_to(position),
            Action::Step(cells) => self.page.step(cells),
            Action::Wrap(switch) => self.page.wrap = switch,
            Action::Scroll(switch) => self.page.scroll = switch,
            Action::Underline(switch) => self.underline = switch,
            Action::Block(switch) => self.block = switch,
            Action::Display(display) => self.set_light(Light { display, ..self.own_light }),
            Action::Dim(level) => self.set_light(Light { level, ..self.own_light }),
            Action::Define(number, bitmap) => self.customs[number.index()] = bitmap.cell(),
        }
        None
    }

    /// Keeps the picture and the light, since a script reopens the pty for each line.
    pub fn change_client(&mut self) {
        self.own_light = Light::FULL;
    }

    pub fn picture(&self) -> Picture {
        let cell = |code: &Code| match *code {
            Code::Character(character) => Cell::Character(character),
            Code::Custom(number) => self.customs[number.index()],
        };
        let style = match (self.light.display, self.block, self.underline) {
            (Switch::On, Switch::On, _) => Some(CursorStyle::BlinkingBlock),
            (Switch::On, _, Switch::On) => Some(CursorStyle::Underline),
            _ => None,
        };
        let [level, ceiling] = [self.light.level, self.ceiling].map(|it| u16::from(it.get()));
        Picture {
            rows: self.page.rows().iter().map(|row| row.iter().map(cell).collect()).collect(),
            cursor: self.page.cursor().zip(style),
            brightness: Brightness::new((level * ceiling / u16::from(u8::MAX)) as u8),
            display: self.light.display,
        }
    }

    fn set_light(&mut self, light: Light) {
        (self.light, self.own_light) = (light, light);
    }
}
