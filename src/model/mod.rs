//! What is known of each module.

pub mod futaba_m20sd03;
pub mod iee_03601;
pub mod samsung_16l102;
pub mod samsung_20t201;
pub mod samsung_40s203;

pub use futaba_m20sd03::FutabaM20SD03;
pub use iee_03601::Iee03601;
pub use samsung_16l102::Samsung16L102;
pub use samsung_20t201::Samsung20T201;
pub use samsung_40s203::Samsung40S203;
