//! The emulator's picture as plain text and as a PNG file.

use std::fs::File;
use std::io::BufReader;

use crate::support::{CU16, IEE, L16, M20, M202, Model, S40, SD16, Scratch, T20, models};

#[test]
fn show_prints_its_rows_and_nothing_else() {
    for model in models() {
        let rows = &["Hello", "  world", "three", "four"][..model.rows];
        let ended = model.run(&[&["show"], rows].concat(), "");
        assert_eq!(ended.stderr, "");
        assert_eq!(ended.success(), model.screen(rows));
    }
}

#[test]
fn drawn_glyphs_print_as_their_characters() {
    for model in [S40, T20, L16] {
        assert_eq!(model.output(&["show", "€5 ł~я▊"], ""), model.screen(&["€5 ł~я▊"]));
    }
}

#[test]
fn stand_ins_and_clipping_work_and_are_told() {
    for model in [M20, IEE] {
        let ended = model.run(&["show", "ł"], "");
        assert!(ended.stderr.contains("stand-ins"));
        assert_eq!(ended.success(), model.screen(&["l"]));
    }
    for model in models() {
        let full = "x".repeat(model.columns);
        assert_eq!(model.run(&["show", &full], "").stderr, "");
        let ended = model.run(&["show", &format!("{full}y")], "");
        assert!(ended.stderr.contains("row 1 is cut"));
        assert_eq!(ended.success(), model.screen(&[&full]));
    }
}

#[test]
fn pipe_scrolls_wraps_and_keeps_the_last_line_on_show() {
    for model in models() {
        let lines = ["one", "two", "three", "four", "five"];
        assert_eq!(model.output(&["pipe"], lines.join("\n") + "\n"), model.scrolled(&lines));
        let full = "x".repeat(model.columns);
        let wrapped = model.output(&["pipe"], format!("one\n{full}yz\n"));
        assert_eq!(wrapped, model.scrolled(&["one", &full, "yz"]));
        assert_eq!(model.output(&["pipe"], "one\n10%\r99"), model.scrolled(&["one", "99%"]));
        assert_eq!(model.output(&["pipe"], ""), model.screen(&[]));
    }
}

#[test]
fn screens_are_clipped_and_a_short_last_group_is_padded() {
    for model in models() {
        let full = "x".repeat(model.columns);
        let expected: String =
            [&full, "b", "c"].chunks(model.rows).map(|rows| model.screen(rows)).collect();
        assert_eq!(model.output(&["pipe", "--screens"], format!("{full}yz\nb\nc")), expected);
    }
}

/// The palette runs from dark to bright, so an index is an amount of light.
pub struct Image {
    width: usize,
    light: Vec<u8>,
}

impl Image {
    pub fn read(file: &Scratch) -> Self {
        let file = BufReader::new(File::open(file.path()).unwrap());
        let mut reader = png::Decoder::new(file).read_info().unwrap();
        let mut light = vec![0; reader.output_buffer_size().unwrap()];
        let width = reader.next_frame(&mut light).unwrap().width as usize;
        Self { width, light }
    }

    /// The top left corner, `#` for each lit dot.
    pub fn corner(&self, width: usize) -> Vec<String> {
        let light = |x: usize, y: usize| self.light[(22 + 5 * y) * self.width + 22 + 5 * x];
        let dot = |x, y| if light(x, y) > 128 { '#' } else { '.' };
        (0..8).map(|y| (0..width).map(|x| dot(x, y)).collect()).collect()
    }
}

pub const LETTER_L: [&str; 8] =
    ["#....", "#....", "#....", "#....", "#....", "#....", "#####", "....."];

fn image(model: Model, arguments: &[&str], input: &str) -> Image {
    let file = Scratch::new("picture.png");
    model.output(&[arguments, &["--image", file.path()]].concat(), input);
    Image::read(&file)
}

#[test]
fn the_image_holds_the_dots() {
    for model in models() {
        assert_eq!(image(model, &["show", "L"], "").corner(5), LETTER_L);
    }
}

#[test]
fn the_image_holds_marks_cursor_brightness_and_blanking() {
    let decoded = |model, hex| image(model, &["decode", "--hex", "-"], hex);
    assert_eq!(image(L16, &["show", "L,"], "").corner(8)[6..], ["#####.#.", ".....#.."]);
    assert_eq!(image(L16, &["show", "L."], "").corner(8)[6..], ["#####.#.", "........"]);
    assert_eq!(decoded(S40, "14").corner(5)[6..], [".....", "#####"]);
    assert_eq!(decoded(SD16, "E4 F0 | 60 01 | E8").corner(5)[6..], [".....", "#####"]);
    assert_eq!(decoded(SD16, "E4 F0 | 60 01 | EA").corner(5), ["....."; 8]);
    assert_eq!(decoded(IEE, "0F").corner(5)[..7], ["#####"; 7]);
    assert_eq!(decoded(L16, "57 | 10 4C | 71").corner(5), ["....."; 8]);
    assert_eq!(decoded(L16, "57 | 72").corner(5)[..7], ["#####"; 7]);

    assert_eq!(decoded(M202, "F8 38 F8 0E").corner(5)[7], "#####");
    assert_eq!(decoded(M202, "F8 38 F8 0B").corner(5), ["....."; 8]);
    let [at_200, at_100] = ["00", "02"].map(|level| {
        image(CU16, &["decode", "--hex", "-"], &format!("F8 38 FA {level} F8 0C F8 80 FA 4C"))
    });
    assert_eq!(at_200.corner(5), LETTER_L);
    assert!(at_200.light.iter().max() > at_100.light.iter().max());

    let peak =
        |percent| image(S40, &["show", "L", "--brightness", percent], "").light.into_iter().max();
    assert!(peak("0") < peak("50") && peak("50") < peak("100"));
}

#[test]
fn a_reversed_tube_that_scans_eight_digits_lights_its_right_half() {
    let decode = ["--reversed", "decode", "--hex", "-"];
    // Slot 0 holds an L, at the right end. The blank slot 1 and the ROM's L are at the left end.
    let hex = "E0 07 | E4 F0 | E8 | 40 7F 40 40 40 40 | 20 00 | 2E 01 4C";
    let dots = LETTER_L.map(|row| format!("{row:.>95}"));
    assert_eq!(image(SD16, &decode, hex).corner(95), dots);
    assert!(SD16.output(&decode, hex).ends_with(&SD16.screen(&[&format!("{:>16}", "L")])));
}
