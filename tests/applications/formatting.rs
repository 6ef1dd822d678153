//! The writers of `core::fmt` and ufmt.

use std::fmt::{self, Write};

use charvfd::emulator::Unknowns;
use charvfd::{BusError, Error};

use crate::support::Fault;
use crate::wiring::started;

/// More calls of a pin than the first piece of the report takes, and fewer than all of it.
const IN_A_LATER_PIECE: usize = 150;

fn report(writer: &mut dyn Write, degrees: i8) -> fmt::Result {
    write!(writer, "Out: {degrees}°C")
}

#[test]
fn the_driver_is_a_writer() {
    let (rig, mut vfd) = started(Unknowns::Contrary);
    report(&mut vfd, -3).unwrap();
    vfd.write_char('\n').unwrap();
    vfd.write_str("é").unwrap();
    assert_eq!(rig.rows(), ["Out: -3°C", "é"]);
}

#[test]
fn the_trait_reports_a_failure_and_the_whole_text_can_be_written_again() {
    let (rig, mut vfd) = started(Unknowns::Contrary);
    rig.arm(Fault::Refused, IN_A_LATER_PIECE);
    assert_eq!(report(&mut vfd, -3), Err(fmt::Error));
    assert!(rig.rows()[0].starts_with("Out: -"), "{:?}", rig.rows());
    report(&mut vfd, -3).unwrap();
    assert_eq!(rig.rows(), ["Out: -3°C", ""]);

    rig.arm(Fault::Refused, 0);
    assert_eq!(vfd.write_str("x"), Err(fmt::Error));
}

#[test]
fn with_the_trait_in_scope_the_macro_still_gives_the_real_error() {
    let (rig, mut vfd) = started(Unknowns::Contrary);
    rig.arm(Fault::Refused, 0);
    assert!(matches!(write!(vfd, "x"), Err(Error::Bus(BusError::Pin(_)))));
    let borrowed = &mut vfd;
    rig.arm(Fault::Refused, 0);
    assert!(matches!(write!(borrowed, "x"), Err(Error::Bus(BusError::Pin(_)))));
}

#[cfg(feature = "ufmt")]
mod with_ufmt {
    use charvfd::model::Samsung20T201;
    use charvfd::{Align, Screen};
    use ufmt::uwrite;

    use super::{BusError, Error, Fault, Unknowns, started};

    #[test]
    fn the_driver_prints_and_gives_the_real_error() {
        let (rig, mut vfd) = started(Unknowns::Contrary);
        uwrite!(vfd, "Out: {}{}C", -3_i8, '°').unwrap();
        assert_eq!(rig.rows(), ["Out: -3°C", ""]);
        rig.arm(Fault::Refused, 0);
        assert!(matches!(uwrite!(vfd, "x"), Err(Error::Bus(BusError::Pin(_)))));
    }

    #[test]
    fn a_region_aligns_all_pieces_as_one_line() -> Result<(), Error> {
        let (rig, mut vfd) = started(Unknowns::Contrary);
        let mut screen = Screen::new(Samsung20T201::new());
        uwrite!(screen.region(1.., ..8)?.align(Align::Right), "{}{}C", -3_i8, '°')?;
        vfd.flush(&mut screen)?;
        assert_eq!(rig.rows(), ["", "    -3°C"]);
        Ok(())
    }
}
