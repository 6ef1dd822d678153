//! Any run of typed commands, on every wiring.

use charvfd::emulator::Unknowns;
use proptest::collection::vec;

use crate::meaning::Meaning;
use crate::support::{Call, Form, for_any, on_every_module};
use crate::vocabulary::Speaks;

on_every_module!(the_module_does_as_the_commands_say);

fn the_module_does_as_the_commands_say<M: Speaks>() {
    for_any(24, vec(M::any_command(), 0..60), |commands| {
        for wiring in M::wirings() {
            let (rig, mut driver) = wiring.start(Form::Blocking, Unknowns::Likely);
            let mut meaning = Meaning::new::<M>();
            for command in M::prelude().iter().chain(&commands) {
                driver.call(Call::Send(command));
                M::mean(command, &mut meaning);
            }
            meaning.assert_shown_by(&rig.bench.emulator(), wiring.name);
            assert_eq!(rig.bench.reports(), [], "{}", wiring.name);
        }
    });
}
