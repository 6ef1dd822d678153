//! What the codes show: a national set below 80h, and a code page above.

use super::pages;
use crate::emulator::cell::Shape;
use crate::emulator::panel::Panel;
use crate::emulator::profile::{Effect, done};
use crate::model::pole::CodePage;

/// The codes that a national set replaces.
const SIGNS: &str = "#$@[\\]^`{|}~";

/// In the order of their numbers in ESC/POS.
const NATIONS: [Nation; 13] = [
    Nation::USA,
    Nation::new(b'F', "France", "#$à°ç§^`éùè¨"),
    Nation::GERMANY,
    Nation::new(b'U', "UK", "£$@[\\]^`{|}~"),
    Nation::new(b'D', "Denmark I", "#$@ÆØÅ^`æøå~"),
    Nation::new(b'W', "Sweden", "#¤ÉÄÖÅÜéäöåü"),
    Nation::new(b'I', "Italy", "#$@°\\é^ùàòèì"),
    Nation::new(b'S', "Spain", "₧$@¡Ñ¿^`¨ñ}~"),
    Nation::new(b'J', "Japan", "#$@[¥]^`{|}~"),
    Nation::new(b'N', "Norway", "#¤ÉÆØÅÜéæøåü"),
    Nation::new(b'E', "Denmark II", "#$ÉÆØÅÜéæøåü"),
    Nation::new(b'L', "Slavonic", SIGNS),
    Nation::new(b'R', "Russia", SIGNS),
];

#[derive(Clone, Copy, Debug)]
pub(super) struct Nation {
    /// What selects it in the CD5220's set.
    letter: u8,
    name: &'static str,
    signs: &'static str,
}

impl Nation {
    pub const USA: Self = Self::new(b'A', "USA", SIGNS);
    pub const GERMANY: Self = Self::new(b'G', "Germany", "#$§ÄÖÜ^`äöüß");

    const fn new(letter: u8, name: &'static str, signs: &'static str) -> Self {
        Self { letter, name, signs }
    }

    pub fn numbered(number: u8) -> Option<Self> {
        NATIONS.get(usize::from(number)).copied()
    }

    pub fn lettered(letter: u8) -> Option<Self> {
        NATIONS.into_iter().find(|nation| nation.letter == letter)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Page {
    Standard(CodePage),
    /// As the CD5220's manual charts it, which is not quite the standard.
    Cd5220(CodePage),
    Blank,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Characters {
    pub page: Page,
    pub nation: Nation,
}

impl Characters {
    pub fn shape(self, code: u8) -> Shape {
        Shape::charted(match (code, self.page) {
            (..=b'~', _) => match SIGNS.find(char::from(code)) {
                Some(place) => self.nation.signs.chars().nth(place),
                None => Some(code.into()),
            },
            (0x7F, _) | (_, Page::Blank) => Some(' '),
            (_, Page::Standard(page)) => pages::standard(page, code),
            (_, Page::Cd5220(page)) => pages::cd5220(page, code),
        })
    }

    pub fn select_nation(
        &mut self,
        panel: &mut Panel,
        name: &'static str,
        parameter: u8,
        find: fn(u8) -> Option<Nation>,
    ) -> Effect {
        let Some(nation) = find(parameter) else { return Effect::OutOfRange { name, parameter } };
        self.nation = nation;
        self.repaint_if_contrary(panel);
        done!("{name}: national set {}", nation.name)
    }

    /// The model's own page is at its own number. `documented` gives the maker's other numbers.
    pub fn select_page(
        &mut self,
        panel: &mut Panel,
        name: &'static str,
        parameter: u8,
        documented: fn(u8) -> Option<Page>,
    ) -> Effect {
        let own = panel.setup.variant;
        self.page = match (documented(parameter), own.page_number == Some(parameter)) {
            (Some(Page::Cd5220(page)), true) if page == own.page => Page::Cd5220(page),
            (_, true) => Page::Standard(own.page),
            (Some(page), false) => page,
            (None, false) => return Effect::OutOfRange { name, parameter },
        };
        self.repaint_if_contrary(panel);
        match self.page {
            Page::Standard(page) | Page::Cd5220(page) => done!("{name}: code page {page}"),
            Page::Blank => done!("{name}: blank code page"),
        }
    }

    fn repaint_if_contrary(self, panel: &mut Panel) {
        if panel.is_contrary() {
            for cell in &mut panel.cells {
                if !matches!(cell.shape, Some(Shape::Glyph(_))) {
                    cell.shape = cell.code.map(|code| self.shape(code));
                }
            }
        }
    }
}
