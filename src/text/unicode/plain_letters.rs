//! ASCII for the rarer Latin letters, for styled ones, and for the signs that `font` draws.

use super::rows::{Row, ascii_entries, count, row};
use crate::table::{Entry, char_map};

const ALPHABET: u32 = 26;

/// The ASCII character that `shape` is a form of, or that is most like it.
pub(super) fn plain_letter(shape: char) -> Option<char> {
    match shape {
        'Ⓐ'..='ⓩ' => Some(letter_of_both_cases(shape as u32 - 'Ⓐ' as u32)),
        _ => char_map!(u8, PLAIN).get(shape).map(char::from),
    }
}

/// A character up to U+FFFF, which is all that a cell holds, for one above it.
pub(crate) fn in_first_plane(character: char) -> Option<char> {
    let offset_from = |first: char| character as u32 - first as u32;
    Some(match character {
        // Bold, italic, script and other alphabets follow one another, and so do their digits.
        '𝐀'..='𝚣' => letter_of_both_cases(offset_from('𝐀')),
        '𝟎'..='𝟿' => char::from(b'0' + offset_from('𝟎') as u8 % 10),
        '🄰'..='🅉' => letter_of_both_cases(offset_from('🄰')),
        '🎵' => '♪',
        '🎶' => '♫',
        '🌟' => '★',
        '💓' | '💕'..='💝' | '🖤' | '🤍' | '🤎' | '🧡' => '♥',
        _ => return None,
    })
}

/// The letter at `place` in a series of alphabets, of capitals and small letters by turns.
fn letter_of_both_cases(place: u32) -> char {
    let place = place % (2 * ALPHABET);
    char::from(if place < ALPHABET { b'A' + place as u8 } else { b'a' + (place - ALPHABET) as u8 })
}

const PLAIN: [Entry<u8>; count(ROWS)] = ascii_entries(ROWS);

const ROWS: &[Row] = &[
    // Latin Extended-B and the letters that African alphabets take from the IPA
    row("ƀƁƂƃƆƇƈƉƊƋƌƎƏƐƑƒƓƔƖƗƘƙƚƝƞƟƤƥƫƬƭƮƱƲƳƴ", "bBBbOCcDDDdEEEFfGGIIKklNnOPptTtTUVYy"),
    row("ƵƶƿǍǎǏǐǑǒǓǔǕǖǗǘǙǚǛǜǞǟǠǡǤǥǦǧǨǩǪǫǬǭǰǴǵ", "ZzwAaIiOoUuUuUuUuUuAaAaGgGgKkOoOojGg"),
    row("ǷǸǹǺǻȀȁȂȃȄȅȆȇȈȉȊȋȌȍȎȏȐȑȒȓȔȕȖȗȜȝȞȟȠȡȤ", "WNnAaAaAaEeEeIiIiOoOoRrRrUuUuYyHhNdZ"),
    row("ȥȦȧȨȩȪȫȬȭȮȯȰȱȲȳȴȵȶȷȺȻȼȽȾȿɀɃɄɅɆɇɈɉɋɌɍ", "zAaEeOoOoOoOoYylntjACcLTszBUVEeJjqRr"),
    row("Ɏɏɑɓɔɕɖɗəɛɠɡɣɦɨɩɪɫɬɭɱɲɳɼɽɾʂʈʉʊʋʌʐʑʝʠ", "Yyabocddeeggghiiilllmnnrrrstuuvvzzjq"),
    // Latin Extended Additional, up to the Vietnamese letters
    row("ḀḁḂḃḄḅḆḇḈḉḊḋḌḍḎḏḐḑḒḓḔḕḖḗḘḙḚḛḜḝḞḟḠḡḢḣ", "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHh"),
    row("ḤḥḦḧḨḩḪḫḬḭḮḯḰḱḲḳḴḵḶḷḸḹḺḻḼḽḾḿṀṁṂṃṄṅṆṇ", "HhHhHhHhIiIiKkKkKkLlLlLlLlMmMmMmNnNn"),
    row("ṈṉṊṋṌṍṎṏṐṑṒṓṔṕṖṗṘṙṚṛṜṝṞṟṠṡṢṣṤṥṦṧṨṩṪṫ", "NnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTt"),
    row("ṬṭṮṯṰṱṲṳṴṵṶṷṸṹṺṻṼṽṾṿẀẁẂẃẄẅẆẇẈẉẊẋẌẍẎẏ", "TtTtTtUuUuUuUuUuVvVvWwWwWwWwWwXxXxYy"),
    row("ẐẑẒẓẔẕẖẗẘẙẚẛ", "ZzZzZzhtwyas"),
    // Raised and lowered letters
    row("ʰʲʳʷʸˡˢˣᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁᵂᵃᵇᵈᵉᵍᵏᵐᵒᵖᵗ", "hjrwylsxABDEGHIJKLMNOPRTUWabdegkmopt"),
    row("ᵘᵛᵢᵣᵤᵥᵬᵭᵮᵯᵰᵱᵲᵳᵴᵵᵶᵽᶀᶁᶂᶃᶄᶅᶆᶇᶈᶉᶊᶌᶍᶎᶏᶑᶒᶖ", "uviruvbdfmnprrstzpbdfgklmnprsvxzadei"),
    row("ᶙᶜᶠᶻⁱⁿₐₑₒₓₕₖₗₘₙₚₛₜⱼⱽ", "ucfzinaeoxhklmnpstjV"),
    // Letterlike signs and Roman numerals
    row("ℂℊℋℌℍℎℐℑℒℓℕℙℚℛℜℝℤℨℬℭℯℰℱℳℴℹⅅⅆⅇⅈⅉⅠⅤⅩⅬⅭ", "CgHHHhIILlNPQRRRZZBCeEFMoiDdeijIVXLC"),
    row("ⅮⅯⅰⅴⅹⅼⅽⅾⅿ", "DMivxlcdm"),
    // Signs
    row("⁼⁽⁾₊₋₌₍₎⁄∕‹›ʹʽʾʿ", "=()+-=()//<>''''"),
    row("♭♯♪✓✗¦¯¨¸¤¶↕↵▒", "b##vx|-\",$P|<#"),
    row("☀☁☂❄⚡⚠", "*~T*!!"),
];
