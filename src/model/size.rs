//! A module's size as a type, so that a screen takes just the memory that it needs.

/// `COLUMNS` by `ROWS` cells, at most 255 in all, and at most 16 glyph `SLOTS`.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Size<const COLUMNS: usize, const ROWS: usize, const SLOTS: usize>;

/// Implemented by every [`Size`], and by nothing else.
pub trait Geometry: storage::Storage {
    /// Cells in a row.
    const COLUMNS: u8;
    /// Rows of cells.
    const ROWS: u8;
    /// Places for user glyphs.
    const SLOTS: u8;
}

impl<const C: usize, const R: usize, const S: usize> Geometry for Size<C, R, S> {
    const COLUMNS: u8 = {
        assert!(C * R >= 1 && C * R <= 255, "a module has 1 to 255 cells");
        C as u8
    };
    const ROWS: u8 = R as u8;
    const SLOTS: u8 = {
        assert!(S <= 16, "a module has at most 16 glyph slots");
        S as u8
    };
}

pub(super) mod storage {
    use super::Size;

    /// A value to fill new arrays with, in a `const`.
    pub trait Blank: Copy {
        const BLANK: Self;
    }

    impl<T: Blank, const N: usize> Blank for [T; N] {
        const BLANK: Self = [T::BLANK; N];
    }

    pub trait Storage {
        #[doc(hidden)]
        type PerCell<T: Blank>: Blank;
        #[doc(hidden)]
        type PerColumn<T: Blank>: Blank + AsMut<[T]>;
        #[doc(hidden)]
        type PerSlot<T: Blank>: Blank + AsRef<[T]> + AsMut<[T]>;

        #[doc(hidden)]
        fn cells<T: Blank>(grid: &Self::PerCell<T>) -> &[T];
        #[doc(hidden)]
        fn cells_mut<T: Blank>(grid: &mut Self::PerCell<T>) -> &mut [T];
    }

    impl<const C: usize, const R: usize, const S: usize> Storage for Size<C, R, S> {
        type PerCell<T: Blank> = [[T; C]; R];
        type PerColumn<T: Blank> = [T; C];
        type PerSlot<T: Blank> = [T; S];

        fn cells<T: Blank>(grid: &[[T; C]; R]) -> &[T] {
            grid.as_flattened()
        }

        fn cells_mut<T: Blank>(grid: &mut [[T; C]; R]) -> &mut [T] {
            grid.as_flattened_mut()
        }
    }
}
