//! The rarer Latin letters, compatibility forms, and words that come in pieces.

use charvfd::{Align, Screen};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::show::*;

#[test]
fn compatibility_forms_give_their_plain_letters_and_digits() {
    assert_eq!(either_way::<Samsung20T201>("CO₂ 70℉ A♭ ﬁn 𝚙𝚕𝚊𝚢"), "CO2 70°F Ab fin play");
    assert_eq!(either_way::<Iee03601>("Ⅷ ⓞⓚ Ｎｏ 10⁻⁶ 2⅓ 101₂"), "VIII ok No 10^-6 2 1/3 101_2");
    assert!(!screen_of::<Samsung20T201>("𝚙").is_exact());
}

#[test]
fn an_exponent_is_raised_whole_or_not_at_all() {
    fn check<M: Module>() {
        // A glyph has the code of the caret there.
        if M::NAME.ends_with("-glyphs") {
            return;
        }
        assert_reads::<M>("2¹⁶ 10²⁴ 10⁻³", "2^16 10^24 10^-3");
        assert_reads::<M>("10⁴² s⁻¹ 2ⁱ", "10^42 s^-1 2^i");
    }
    on_chosen_modules!(check);
    assert_eq!(either_way::<Samsung40S203>("10²³ 2ⁿ"), "10²³ 2^n");
}

#[test]
fn spelled_numbers_do_not_run_together() {
    assert_eq!(either_way::<Iee03601>("⅓⅔ 1⑩⑪"), "1/3 2/3 1 10 11");
}

#[test]
fn rarer_letters_give_their_base() {
    assert_eq!(
        either_way::<Iee03601>("Nǐ Ṣ ertəsi ɗaya Ɛʋe ꜱᴍᴀʟʟ ⒜🅑"),
        "Ni S ertesi daya Eve SMALL aB"
    );
}

#[test]
fn signs_are_spelled_out_where_they_cannot_be_drawn() {
    assert_eq!(either_way::<Iee03601>("💙 © № ≈ ≰"), "<3 (C) No ~= !<=");
    assert_eq!(shown::<Samsung40S203>("ア 🎵"), "ｱ ♪");
}

/// The blocks that firmware covers. With a crate, all of Unicode is.
fn is_covered(character: char) -> bool {
    cfg!(feature = "transliterate")
        || matches!(character,
            'À'..='ˤ' | 'ᴬ'..='ᶿ' | 'Ḁ'..='ỹ' | '⁰'..='ₜ' | 'Ⅰ'..='ⅿ' | 'Ⓐ'..='ⓩ' | 'ﬀ'..='ﬆ'
            | '！'..='～' | '𝐀'..='𝚣' | '𝟎'..='𝟿' | '🄰'..='🅉')
}

#[test]
fn whatever_unicode_reduces_to_letters_and_digits_reaches_them() {
    let (mut checked, mut wrong) = (0, Vec::new());
    for character in ('\u{80}'..=char::MAX).filter(|&character| is_covered(character)) {
        let plain: String = character.nfkd().filter(|&part| !is_combining_mark(part)).collect();
        if plain.is_empty() || !plain.chars().all(|part| part.is_ascii_alphanumeric()) {
            continue;
        }
        let shown = shown::<Iee03601>(&character.to_string());
        let letters = shown.replace(|part: char| !part.is_ascii_alphanumeric(), "");
        if letters != plain {
            wrong.push((character, shown));
        }
        checked += 1;
    }
    assert_eq!(wrong, []);
    assert!(checked > 1_300, "{checked}");
}

#[test]
fn a_word_in_pieces_is_spelled_as_a_whole_one() {
    fn check<M: Module>(text: &str) {
        for align in [Align::Left, Align::Right] {
            let [mut whole, mut pieces] = [(); 2].map(|()| Screen::new(M::default()));
            whole.console().align(align).print(text);
            for character in text.chars() {
                write!(pieces.console().align(align), "{character}").unwrap();
            }
            assert_eq!(flushed(&mut pieces), flushed(&mut whole), "{}", M::NAME);
        }
    }
    for text in ["Кино Цой", "сорт", "бәрі", "μέρα Ωμέγα", "πάθος 5 μF"]
    {
        on_chosen_modules!(check, text);
    }
}

#[cfg(not(feature = "transliterate"))]
#[test]
fn a_syllable_of_another_script_gets_one_replacement() {
    for (text, expected) in [("שָׁלוֹם", "????"), ("किताब", "???"), ("ที่นี่", "??"), ("서울", "??")]
    {
        assert_eq!(either_way::<Iee03601>(&String::from_iter(text.nfd())), expected);
    }
}
