use super::loadable;

const FOLDED_TO_ASCII: &str = "АВЕКМНОРСТХаеорсухіјѕІЈЅΑΒΕΖΗΙΚΜΝΟΡΤΥΧο";

const ALPHABETS: &[(&str, &str)] = &[
    ("Belarusian", "абвгдеёжзійклмнопрстуўфхцчшыьэюя"),
    ("Bulgarian", "абвгдежзиѝйклмнопрстуфхцчшщъьюя"),
    ("Macedonian", "абвгдѓеѐжзѕиѝјклљмнњопрстќуфхцчџш"),
    ("Russian", "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"),
    ("Serbian", "абвгдђежзијклљмнњопрстћуфхцчџш"),
    ("Ukrainian", "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя"),
    ("Greek", "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ"),
    ("Catalan", "àçèéíïŀòóúü"),
    ("Croatian", "čćđšž"),
    ("Czech", "áčďéěíňóřšťúůýž"),
    ("Dutch", "ëïĳ"),
    ("Esperanto", "ĉĝĥĵŝŭ"),
    ("French", "àâæçèéêëîïôœùûüÿ"),
    ("German", "äöüßẞ"),
    ("Hungarian", "áéíóöőúüű"),
    ("Latvian", "āčēģīķļņōŗšūž"),
    ("Lithuanian", "ąčęėįšųūž"),
    ("Maltese", "ċġħż"),
    ("Northern Sami", "áčđŋšŧž"),
    ("Polish", "ąćęłńóśźż"),
    ("Romanian", "ăâîșțşţ"),
    ("Slovak", "áäčďéíĺľňóôŕšťúýž"),
    ("Turkish", "çğıİöşü"),
    ("Welsh", "âêîôûŵŷ"),
];

#[test]
fn alphabets_are_covered_in_both_cases() {
    for (language, letters) in ALPHABETS {
        for c in letters.chars().chain(letters.to_uppercase().chars()) {
            let covered = c.is_ascii() || FOLDED_TO_ASCII.contains(c) || loadable(c).is_some();
            assert!(covered, "{language} lacks {c}");
        }
    }
}

#[test]
fn visible_latin_1_is_covered() {
    for c in ('¡'..='ÿ').filter(|&c| c != '\u{AD}') {
        assert!(loadable(c).is_some(), "{c}");
    }
}

#[test]
fn signs_and_letters_without_a_capital_are_covered() {
    for c in "ΐΰ~€←↑→↓↔↕↵…•≤≥≠≈∞√✓✗♥♪▲▼◀▶●○■□░▒℃№™‰".chars()
    {
        assert!(loadable(c).is_some(), "{c}");
    }
}

#[test]
fn no_flash_goes_on_what_is_shown_another_way() {
    for c in FOLDED_TO_ASCII.chars().chain(' '..='}').chain("ｱ日█".chars()) {
        assert_eq!(loadable(c), None, "{c}");
    }
}

#[test]
fn high_code_points_do_not_wrap_onto_low_ones() {
    assert_eq!(loadable('\u{120AC}'), None);
}
