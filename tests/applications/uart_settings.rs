//! `UartSettings` from text.

use charvfd::{Parity, ParseUartSettingsError, UartSettings};
use proptest::sample::select;

use crate::support::for_any;

#[test]
fn the_usual_spellings_parse() {
    for (text, baud, parity) in [
        ("9600 8N1", 9600, Parity::None),
        (" 19200\t 8e1\r\n", 19_200, Parity::Even),
        ("1200,8,O,1", 1200, Parity::Odd),
        ("4800-8-N-1", 4800, Parity::None),
        ("2400/8N1", 2400, Parity::None),
    ] {
        assert_eq!(text.parse(), Ok(UartSettings::new(baud, parity)), "{text}");
    }
}

#[test]
fn bad_text_is_told_what_is_wrong() {
    use ParseUartSettingsError::{Baud, Bits, Form, Parity};
    let cases: [(_, &[&str]); 4] = [
        (Form, &["", "9600", "8N1", "9600 8N", "9600 N81", "9600 8N1 rtscts", "19 200 8E1"]),
        (Baud, &["0 8N1", "-9600 8N1", "fast 8N1", "9.6k 8N1", "4294967296 8N1", "8N1 9600"]),
        (Parity, &["9600 8M1", "9600 8Ñ1"]),
        (Bits, &["9600 7E1", "9600 8N2", "9600 8N1.5"]),
    ];
    for (error, texts) in cases {
        for text in texts {
            assert_eq!(text.parse::<UartSettings>(), Err(error), "{text}");
        }
        assert!(error.to_string().contains("8N1"), "each message shows a right form");
    }
}

#[test]
fn what_is_printed_parses_back() {
    let parities = select(&[Parity::None, Parity::Even, Parity::Odd][..]);
    for_any(200, (1..=u32::MAX, parities), |(baud, parity)| {
        let settings = UartSettings::new(baud, parity);
        assert_eq!(settings.to_string().parse(), Ok(settings));
    });
}
