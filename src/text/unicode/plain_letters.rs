//! ASCII stand-ins for rare and styled Latin letters, and for the signs of the feature `font`.

use super::rows::{Row, ascii_entries, count, row};
use crate::table::{Entry, Symbol, char_map};

const ALPHABET: u16 = 26;

/// The ASCII character that `shape` is a form of, or that is most like it.
pub(super) fn plain_letter(shape: Symbol) -> Option<Symbol> {
    match shape.is_in('⒜'..='ⓩ') {
        // Small letters in parentheses, then capitals and small letters in circles.
        true => Some(nth_letter(shape.0 - '⒜' as u16 + ALPHABET)),
        false => char_map!(u8, PLAIN).get(shape).map(Symbol::of_latin_1),
    }
}

/// The symbol that is most like `character`, which lies above U+FFFF.
pub(super) fn closest_symbol(character: char) -> Symbol {
    let place_from = |first: char| (character as u32 - first as u32) as u16;
    match character {
        // Bold, italic, script and other alphabets follow one another, and so do their digits.
        '𝐀'..='𝚣' => nth_letter(place_from('𝐀')),
        '𝟎'..='𝟿' => Symbol('0' as u16 + place_from('𝟎') % 10),
        // Three series of capitals in squares and circles, 32 apart.
        '🄰'..='🅉' | '🅐'..='🅩' | '🅰'..='🆉' => nth_letter(place_from('🄰') % 32),
        '🎵' => Symbol::of('♪'),
        '🎶' => Symbol::of('♫'),
        '🌟' => Symbol::of('★'),
        '💓' | '💕'..='💝' | '🖤' | '🤍' | '🤎' | '🧡' => Symbol::of('♥'),
        _ => Symbol::UNKNOWN,
    }
}

/// The letter at index `place` in the repeating sequence A to Z, a to z.
fn nth_letter(place: u16) -> Symbol {
    let place = place % (2 * ALPHABET);
    Symbol(if place < ALPHABET { 'A' as u16 + place } else { 'a' as u16 + place - ALPHABET })
}

const PLAIN: [Entry<u8>; count(ROWS)] = ascii_entries(ROWS);

const ROWS: &[Row] = &[
    // Latin Extended-B and the IPA, from which African alphabets take letters
    row("ƀƁƂƃƆƇƈƉƊƋƌƎƐƑƒƓƔƖƗƘƙƚƜƝƞƟƤƥ", "bBBbOCcDDDdEEFfGGIIKklMNnOPp"),
    row("ƫƬƭƮƱƲƳƴƵƶƿǍǎǏǐǑǒǓǔǕǖǗǘǙǚǛǜǞ", "tTtTUVYyZzwAaIiOoUuUuUuUuUuA"),
    row("ǟǠǡǤǥǦǧǨǩǪǫǬǭǰǴǵǷǸǹǺǻȀȁȂȃȄȅȆ", "aAaGgGgKkOoOojGgWNnAaAaAaEeE"),
    row("ȇȈȉȊȋȌȍȎȏȐȑȒȓȔȕȖȗȜȝȞȟȠȡȤȥȦȧȨ", "eIiIiOoOoRrRrUuUuYyHhNdZzAaE"),
    row("ȩȪȫȬȭȮȯȰȱȲȳȴȵȶȷȺȻȼȽȾȿɀɃɄɅɆɇɈ", "eOoOoOoOoYylntjACcLTszBUVEeJ"),
    row("ɉɋɌɍɎɏɐɑɒɓɔɕɖɗɘɚɛɜɝɞɟɠɡɢɣɥɦɨ", "jqRrYyaaabocddeeeeeejggGghhi"),
    row("ɩɪɫɬɭɯɰɱɲɳɴɵɹɺɻɼɽɾɿʀʁʂʄʇʈʉʊʋ", "iilllmmmnnNorrrrrrrRRsjttuuv"),
    row("ʌʍʎʏʐʑʙʚʛʜʝʞʟʠʮʯ", "vwyYzzBeGHjkLqhh"),
    // Latin Extended Additional, but for the Vietnamese letters
    row("ḀḁḂḃḄḅḆḇḈḉḊḋḌḍḎḏḐḑḒḓḔḕḖḗḘḙḚḛ", "AaBbBbBbCcDdDdDdDdDdEeEeEeEe"),
    row("ḜḝḞḟḠḡḢḣḤḥḦḧḨḩḪḫḬḭḮḯḰḱḲḳḴḵḶḷ", "EeFfGgHhHhHhHhHhIiIiKkKkKkLl"),
    row("ḸḹḺḻḼḽḾḿṀṁṂṃṄṅṆṇṈṉṊṋṌṍṎṏṐṑṒṓ", "LlLlLlMmMmMmNnNnNnNnOoOoOoOo"),
    row("ṔṕṖṗṘṙṚṛṜṝṞṟṠṡṢṣṤṥṦṧṨṩṪṫṬṭṮṯ", "PpPpRrRrRrRrSsSsSsSsSsTtTtTt"),
    row("ṰṱṲṳṴṵṶṷṸṹṺṻṼṽṾṿẀẁẂẃẄẅẆẇẈẉẊẋ", "TtUuUuUuUuUuVvVvWwWwWwWwWwXx"),
    row("ẌẍẎẏẐẑẒẓẔẕẖẗẘẙẚẛẜẝỾỿ", "XxYyZzZzZzhtwyasssYy"),
    // Latin Extended-C and -D
    row("ⱠⱡⱢⱣⱤⱥⱦⱧⱨⱩⱪⱫⱬⱭⱮⱯⱰⱱⱲⱳⱴⱸⱹⱺⱻⱼⱽⱾ", "LlLPRatHhKkZzAMAAvWwveroEjVS"),
    row("ⱿꜰꜱꜾꜿꝀꝁꝂꝃꝄꝅꝈꝉꝊꝋꝌꝍꝐꝑꝒꝓꝔꝕꝖꝗꝘꝙꝞ", "ZFSCcKkKkKkLlOoOoPpPpPpQqQqV"),
    row("ꝟꝹꝺꝻꝼꝽꝾꝿꞀꞁꞂꞃꞄꞅꞆꞇꞍꞎꞐꞑꞒꞓꞔꞕꞖꞗꞘꞙ", "vDdFfGGgLlRrSsTtHlNnCcchBbFf"),
    row("ꞠꞡꞢꞣꞤꞥꞦꞧꞨꞩꞪꞫꞬꞭꞯꞰꞱꞲꞸꞹꟄꟅꟆꟇꟈꟉꟊꟐ", "GgKkNnRrSsHEGLQKTJUuCSZDdSsG"),
    row("ꟑꟲꟳꟴꟸꟺ", "gCFQHM"),
    // Small capitals, superscripts and subscripts
    row("ʰʱʲʳʴʵʶʷʸˠˡˢᴀᴃᴄᴅᴆᴇᴈᴉᴊᴋᴌᴍᴎᴏᴐᴑ", "hhjrrrRwyglsABCDDEeiJKLMNOOo"),
    row("ᴒᴓᴘᴙᴚᴛᴜᴝᴟᴠᴡᴢᴬᴮᴰᴱᴲᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿ", "ooPRRTUumVWZABDEEGHIJKLMNOPR"),
    row("ᵀᵁᵂᵃᵄᵅᵇᵈᵉᵊᵋᵌᵍᵏᵐᵑᵒᵓᵖᵗᵘᵙᵚᵛᵢᵣᵤᵥ", "TUWaaabdeeeegkmnooptuumviruv"),
    row("ᵬᵭᵮᵯᵰᵱᵲᵳᵴᵵᵶᵷᵹᵻᵼᵽᵾᵿᶀᶁᶂᶃᶄᶅᶆᶇᶈᶉ", "bdfmnprrstzggIipUubdfgklmnpr"),
    row("ᶊᶌᶍᶎᶏᶐᶑᶒᶓᶔᶕᶖᶗᶙᶛᶜᶝᶞᶟᶠᶡᶢᶣᶤᶥᶦᶧᶨ", "svxzaadeeeeiouaccdefjghiiIIj"),
    row("ᶩᶪᶫᶬᶭᶮᶯᶰᶱᶳᶵᶶᶷᶸᶹᶺᶻᶼᶽₐₑₒₓₔₕₖₗₘ", "llLmmnnNostuuUvvzzzaeoxehklm"),
    row("ₙₚₛₜ", "npst"),
    // Letterlike signs and Roman numerals
    row("ℂℇℊℋℌℍℎℏℐℑℒℓℕℙℚℛℜℝℤℨℬℭℯℰℱℳℴℹ", "CEgHHHhhIILlNPQRRRZZBCeEFMoi"),
    row("ⅅⅆⅇⅈⅉⅠⅤⅩⅬⅭⅮⅯⅰⅴⅹⅼⅽⅾⅿ", "DdeijIVXLCDMivxlcdm"),
    // Signs
    row("⁼⁽⁾₊₋₌₍₎⁄∕∙⋅‹›ʹʽʾʿꞋꞌ", "=()+-=()//**<>''''''"),
    row("♭♯✓✗¦¯¨¸¤¶↕↵▒", "b#vx|-\",$P|<#"),
    row("☀☁☂❄⚡⚠", "*~T*!!"),
];
