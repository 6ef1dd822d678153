//! The modules with the 40S203DA3's commands. Each matches its own differences first, and leaves
//! the rest to `commands`.

mod commands;
mod noritake_cu40026;
mod rom;
mod samsung_20s401;
mod samsung_40s203;
mod span;
