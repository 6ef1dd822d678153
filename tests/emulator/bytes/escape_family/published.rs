//! Bytes that published drivers sent to a mock or a pty, and the screens that their calls ask for.

use charvfd::emulator::Bench;
use embedded_hal::delay::DelayNs;
use embedded_hal_nb::serial::Write;

use super::*;

/// Sends each burst back to back, as all these drivers do, with 10 ms after it.
fn streamed(model: impl Emulated, bursts: &[&[u8]]) -> Emulator {
    let bench = Bench::new(model);
    let mut uart = bench.uart(bench.jumpers().unwrap());
    bench.delay().delay_ms(500);
    for burst in bursts {
        burst.iter().for_each(|&byte| nb::block!(uart.write(byte)).unwrap());
        bench.delay().delay_ms(10);
    }
    bench.emulator()
}

/// The crate cu40026 0.1.1: `initialise` and the wait of its example, `set_cursor_type` with the
/// blinking square, `set_luminance(100)`, `set_blink_speed(10)`, `write_str("Platform 4")`,
/// `move_cursor(37)` and `write_str("Due now")`.
#[test]
fn the_crate_cu40026_needs_no_pacing() {
    let bursts = [&b"\x1bI"[..], b"\x15\x1bL\x64\x1bT\x0aPlatform 4\x1bH\x25Due now"];
    let module = streamed(NoritakeCU40026::new(), &bursts);
    assert_eq!(text(&module), [&format!("{:37}Due", "Platform 4"), " now"]);
    assert_eq!((module.cursor_style(), brightness(&module).1), (CursorStyle::BlinkingBlock, 50));
    assert_eq!(module.modes().blink_period, Some(Duration::from_millis(300)));
    assert_eq!(module.reports(), []);
}

/// LCDd 0.5.9 with NoritakeVFD and `Brightness=600`: its start, and one frame with a string in the
/// first row and a bar of 13 dots from the third cell of the row at `last_row`.
fn noritake_vfd(columns: usize, last_row: u8) -> Vec<u8> {
    let row = |text: &[u8]| [text, &b" ".repeat(columns - text.len())].concat();
    [
        &b"\x16\x11\x1bL\x99\x1bL\x99\x1bC\x01\x63\x8c\x31\xc6\x00\x16\x1bH\x00\x1bH\x00"[..],
        &row(b"Gr\xfc\xdfe, 21\xb0C"),
        &[0x1B, b'H', last_row],
        &row(b"  \xbe\xbe\x01"),
    ]
    .concat()
}

#[test]
fn lcdds_noritake_vfd_drives_both() {
    for unknowns in [Likely, Contrary] {
        let noritake = fed(NoritakeCU40026::new(), unknowns, &noritake_vfd(40, 0x28));
        let samsung = fed(Samsung20S401::new(), unknowns, &noritake_vfd(20, 0x3C));
        assert_eq!(text(&noritake), ["Grüße, 21°C", "  ██▣"]);
        assert_eq!(text(&samsung), ["Grüße, 21°C", "", "", "  ██▣"]);
        for module in [noritake, samsung] {
            let half = cell(&module, module.row_count() - 1, 4).glyph();
            assert_eq!(half, Some(Glyph::new([b"##..."; 7])));
            assert_eq!((module.cursor_style(), brightness(&module).1), (CursorStyle::Hidden, 75));
            assert_eq!(module.reports(), []);
        }
    }
}

#[test]
fn lcdds_noritake_vfd_outruns_the_module_only_after_its_reboot() {
    let frame = noritake_vfd(40, 0x28);
    assert_eq!(streamed(NoritakeCU40026::new(), &[&frame]).reports(), []);
    // `Reboot=yes` sends ESC I and ESC S, and then waits.
    let hasty = streamed(NoritakeCU40026::new(), &[b"\x1bI\x1bS"]);
    assert_eq!(hasty.reports(), [0x1B, b'S'].map(|byte| Report::Overrun { byte }));
    let flickerless = streamed(NoritakeCU40026::new(), &[b"\x1bI", b"\x1bS", &frame]);
    assert_eq!(flickerless.reports()[0], Report::Overrun { byte: 0x11 });
}

/// LCDd 0.5.9 with serialVFD and `Type=2`, for the same screen. Its three unused glyphs are left
/// out here.
#[test]
fn lcdds_serial_vfd_takes_the_yen_sign_for_a_full_cell() {
    let bytes = |bar: u8| {
        let start = b"\x1bI\x14\x11\x1bL\xff\x1bH\x00";
        let text = b"\x1bC\x02\x63\x8c\x31\xc6\x00\x1bH\x00Gr\xfc\xdfe,\t21\xb0C";
        [&start[..], &[b' '; 80], text, &[0x1B, b'H', bar], b"\x7f\x7f\x02"].concat()
    };
    let noritake = fed(NoritakeCU40026::new(), Likely, &bytes(0x2A));
    let samsung = fed(Samsung20S401::new(), Likely, &bytes(0x3E));
    assert_eq!(text(&noritake), ["Grüße, 21°C", "  ¥¥▣"]);
    assert_eq!(text(&samsung), ["Grüße, 21°C", "", "", "  ¥¥▣"]);
    assert_eq!([noritake.reports(), samsung.reports()], [[]; 2]);
}

/// What VFDDisplay's `setCustomChar` was given.
const FLAG: Glyph =
    Glyph::new([b"####.", b"#...#", b"###..", b"#....", b"#....", b"#....", b"##..."]);

/// Monotoba's VFDDisplay at eff9993, with `VFD20S401HAL`.
#[test]
fn vfddisplay_drives_the_20s401() {
    let calls: [&[u8]; 10] = [
        b"I\x1bI\x09\x0c", // init, reset, clear, cursorHome, as in its examples
        b"Tide",           // write
        b"\x1bH\x14        high        ", // centerText in row 1
        b"\x1bC\x00\x2f\x9e\x10\xc2\x00", // setCustomChar 0
        b"\x1bC\x80\x2f\x9e\x10\xc2\x00", // setCustomChar 8
        b"\x1bH\x2b4.2 m", // writeAt row 2, column 3
        b"\x00\x80",       // writeCustomChar 0 and 8
        b"\x19\x1bH\x4f\xb1", // changeCharSet 1, writeCharAt row 3, column 19
        b"\x1bL\x40",      // setDimming 40h
        b"\x15\x1bT\x0a",  // setCursorMode 1, setCursorBlinkRate 10
    ];
    for unknowns in [Likely, Contrary] {
        let module = fed(Samsung20S401::new(), unknowns, &calls.concat());
        assert_eq!(text(&module), ["Tide", &at(8, "high"), "   4.2 m▣▣", &at(19, "ｱ")]);
        assert_eq!([8, 9].map(|column| cell(&module, 2, column).glyph()), [Some(FLAG); 2]);
        assert_eq!(module.cursor_style(), CursorStyle::BlinkingBlock);
        assert_eq!(module.modes().blink_period, Some(Duration::from_millis(300)));
        assert_eq!((brightness(&module).1, module.reports()), (50, &[][..]));
    }
}

#[test]
fn vfddisplay_disagrees_with_the_sheets_in_four_calls() {
    // init, clear, and cursorBlinkSpeed(78h).
    let samsung = fed(Samsung20S401::new(), Likely, b"I\x09\x1bB\x78");
    assert_eq!(text(&samsung)[0], "I x");
    assert_eq!(samsung.reports(), [Report::UndefinedByte { byte: b'B' }]);

    // `VFDCU40026HAL`: init, setCustomChar 1, writeAt row 1, column 2, and writeCustomChar 1.
    let bytes = b"\x1bI\x1bC\x01\x7f\x45\x05\x01\x02\x1bH\x2ax\x01";
    let noritake = fed(NoritakeCU40026::new(), Likely, bytes);
    assert_eq!(text(&noritake), ["", "  x▣"]);
    assert_ne!(cell(&noritake, 1, 3).glyph(), Some(FLAG));
}
