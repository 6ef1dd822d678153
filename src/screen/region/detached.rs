//! A region's state without its screen, so that it can be stored without the model's type.

use super::{Align, Region, WritePosition};
use crate::Screen;
use crate::model::Model;
use crate::screen::area::Area;
use crate::text::Layout;

/// Everything that a [`Region`] needs to resume writing.
#[derive(Clone, Copy)]
pub(crate) struct Detached {
    area: Area,
    layout: Layout,
    align: Align,
    position: WritePosition,
    is_console: bool,
}

impl Detached {
    /// Each of its columns as a region of its own, from the left.
    pub(crate) fn columns(self) -> impl DoubleEndedIterator<Item = Self> {
        let Area { left, columns, .. } = self.area;
        (left..left + columns).map(move |left| Self {
            area: Area { left, columns: 1, ..self.area },
            is_console: false,
            ..self
        })
    }
}

impl<M: Model> Region<'_, M> {
    pub(crate) fn detach(&self) -> Detached {
        let Self { area, layout, align, position, .. } = *self;
        Detached { area, layout, align, position, is_console: self.console.is_some() }
    }
}

impl<M: Model> Screen<M> {
    /// Opens a region of this screen again, and blanks nothing.
    pub(crate) fn resume(&mut self, detached: Detached) -> Region<'_, M> {
        let Detached { area, layout, align, position, is_console } = detached;
        let opened = match is_console {
            true => self.console(),
            false => Region::over(&mut self.picture, area, self.model),
        };
        Region { layout, position, ..opened }.align(align)
    }
}
