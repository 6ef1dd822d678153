//! A Noritake -UX wakes at 200 %, which shortens its life.

use charvfd::emulator::{Output, Unknowns};
use charvfd::model::hd44780::{Command, Dimming, Level};
use charvfd::model::{Hd44780_40x2, NoritakeCU16025, Setting};
use charvfd::{Brightness, Nanos, Screen};

use crate::support::{Call, Fault, Form, Looks, Module, Rig, sweep};

/// The most percent at which the module is lit after any byte of `action`.
fn brightest(rig: &Rig, action: impl FnOnce()) -> Option<u8> {
    let pictures = Looks::during(&rig.bench, action).into_iter();
    pictures.filter(|it| it.output == Output::Normal).map(|it| it.brightness.percent()).max()
}

fn it_is_never_lit_above_100_percent<M: Module>(settings: &[Setting]) {
    for wiring in M::wirings() {
        for form in [Form::Blocking, Form::Nb, Form::Async] {
            let rig = Rig::with_settings::<M>(settings, Unknowns::Contrary);
            let (mut driver, mut screen) = ((wiring.connect)(&rig, form), Screen::new(rig.model()));
            let context = format!("{}, {form:?}", wiring.name);
            assert_eq!(rig.bench.emulator().brightness().percent(), 200);
            let most = brightest(&rig, || {
                driver.call(Call::Init);
                for value in [0, 127, 128, 254, 255] {
                    driver.call(Call::Dim(Brightness::new(value)));
                    // As a level, this character would be 200 %.
                    driver.call(Call::Print("0"));
                }
                driver.call(Call::Refresh(&mut screen));
            });
            assert_eq!(most, Some(100), "{context}");

            rig.bench.power_cycle();
            rig.pass(Nanos::from_millis(500));
            let most = brightest(&rig, || driver.call(Call::Refresh(&mut screen)));
            assert_eq!(most, Some(100), "{context}, after a loss of power");
        }
    }
}

#[test]
fn no_call_but_a_typed_command_lights_it_above_100_percent() {
    it_is_never_lit_above_100_percent::<NoritakeCU16025>(&[]);
    it_is_never_lit_above_100_percent::<Hd44780_40x2>(&[Setting::Dimming(Dimming::DataByteTo200)]);
}

#[test]
fn nor_does_a_fault_between_function_set_and_its_level() {
    for wiring in NoritakeCU16025::wirings() {
        let faults = [Fault::Refused, Fault::FalseAlarm, Fault::BrokenOff];
        for (turn, fault) in faults.into_iter().enumerate() {
            for step in sweep::one_in(3, turn, 0..) {
                let unknowns = [Unknowns::Likely, Unknowns::Contrary][step % 2];
                let (rig, mut driver) = wiring.start(Form::Blocking, unknowns);
                rig.arm(fault, step);
                let most = brightest(&rig, || {
                    if driver.try_to(Call::Dim(Brightness::MIN)).is_err() {
                        driver.call(Call::Print("0"));
                    }
                });
                assert!(most <= Some(100), "{}, {fault:?} at step {step}", wiring.name);
                if !rig.disarm() {
                    break;
                }
                assert_eq!(rig.bench.emulator().brightness().percent(), 50);
            }
        }
    }
}

#[test]
fn it_gives_200_percent_when_asked_until_the_next_refresh() {
    let (rig, mut driver) = NoritakeCU16025::start(Unknowns::Likely);
    driver.call(Call::Send(&Command::SetBrightness(Level::Percent200)));
    driver.call(Call::Print("Sun"));
    assert_eq!(
        (rig.bench.emulator().brightness().percent(), rig.rows().concat()),
        (200, "Sun".into())
    );
    driver.call(Call::Refresh(&mut Screen::new(NoritakeCU16025::new())));
    assert_eq!(rig.bench.emulator().brightness().percent(), 100);
}
