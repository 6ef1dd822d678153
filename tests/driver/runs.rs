//! Any run of typed commands, on every wiring.

use charvfd::emulator::Unknowns;

use crate::support::{Form, for_any, on_chosen_modules, sweep};
use crate::vocabulary::{Speaks, any_run, send};

on_chosen_modules!(the_module_does_as_the_commands_say);

fn the_module_does_as_the_commands_say<M: Speaks>() {
    for_any(sweep::cases(24), any_run::<M>(60), |commands| {
        for wiring in M::wirings() {
            let (rig, mut driver) = wiring.start(Form::Exact, Unknowns::Likely);
            let mut meaning = M::started(&wiring);
            for command in &commands {
                send(&wiring, &mut driver, command);
                if M::refusal(&wiring, command).is_none() {
                    M::mean(command, &mut meaning);
                }
                // After each command, since a later one may hide what this one did.
                let context = format!("{}, after {command:?}", wiring.name);
                meaning.assert_shown_by(&rig.bench.emulator(), &context);
            }
            assert_eq!(rig.bench.reports(), [], "{}", wiring.name);
        }
    });
}
