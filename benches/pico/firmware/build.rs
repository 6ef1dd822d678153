//! Places the boot loader that embassy-rp brings.

fn main() {
    println!("cargo::rustc-link-arg-bin=on-embassy-rp=--nmagic");
    println!("cargo::rustc-link-arg-bin=on-embassy-rp=-Tlink-rp.x");
    println!("cargo::rerun-if-changed=memory.x");
}
