//! Tells the linker about each chip's memory.

use std::path::PathBuf;
use std::{env, fs};

const NRF51_MEMORY: &str = "MEMORY {
    FLASH : ORIGIN = 0, LENGTH = 256K
    RAM : ORIGIN = 0x20000000, LENGTH = 16K
}";

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if env::var("CARGO_CFG_TARGET_ARCH").unwrap() == "avr" {
        // An image that is too large must still link, so that the benchmark can say by how much.
        println!("cargo::rustc-link-arg=-Wl,--defsym=__DATA_REGION_LENGTH__=0xFF00");
        println!("cargo::rustc-link-arg=-Wl,--defsym=__TEXT_REGION_LENGTH__=0x20000");
    } else {
        let folder = PathBuf::from(env::var_os("OUT_DIR").unwrap());
        fs::write(folder.join("memory.x"), NRF51_MEMORY).unwrap();
        println!("cargo::rustc-link-search={}", folder.display());
        println!("cargo::rustc-link-arg=-Tlink.x");
    }
}
