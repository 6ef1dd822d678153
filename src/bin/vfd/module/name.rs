//! From a module's name to its type.

use std::sync::LazyLock;

use charvfd::AnyModel;
use charvfd::model::{self, Model};
use clap::ValueEnum;
use clap::builder::PossibleValue;

use super::Module;

/// One of the library's models, as `--model` takes it.
#[derive(Clone, Copy)]
pub struct ModelName {
    model: AnyModel,
    lower_case: &'static str,
}

impl ValueEnum for ModelName {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: LazyLock<Vec<ModelName>> = LazyLock::new(|| {
            // Clap takes only names that live for ever.
            let lower_case = |model: AnyModel| model.name().to_lowercase().leak();
            let named = |&model| ModelName { model, lower_case: lower_case(model) };
            AnyModel::ALL.iter().map(named).collect()
        });
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.lower_case))
    }
}

/// Work that can be done with any module: a closure that is generic over its type.
pub trait Job {
    type Output;

    fn run<M: Module>(self) -> Self::Output;
}

impl ModelName {
    pub fn run<J: Job>(self, job: J) -> J::Output {
        macro_rules! run_one_of {
            ($($model:ident),+) => {
                match self.model.name() {
                    $(model::$model::NAME => job.run::<model::$model>(),)+
                    // The test of `vfd models` comes here for a model that only the library has.
                    other => unreachable!("the {other} needs an implementation of `Module`"),
                }
            };
        }
        run_one_of!(
            Samsung40S203,
            FutabaM20SD03,
            Iee03601,
            Samsung20T201,
            Samsung16L102,
            Futaba8MD06,
            Futaba16SD13,
            FutabaUS162,
            NoritakeCU40026,
            Samsung20S401
        )
    }
}
