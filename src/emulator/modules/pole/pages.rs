//! The code pages from 80h. The numbered ones are those of Python's codecs, with a space for the
//! no-break space and `-` for the soft hyphen.

use crate::emulator::modules::look_up;
use crate::model::pole::CodePage;

pub(super) fn standard(page: CodePage, code: u8) -> Option<char> {
    let chart = match page {
        CodePage::Cp858 if code == 0xD5 => return Some('€'),
        CodePage::Cp437 => &CP437,
        CodePage::Katakana => &KATAKANA,
        CodePage::Cp850 | CodePage::Cp858 => &CP850,
        CodePage::Cp852 => &CP852,
        CodePage::Cp860 => &CP860,
        CodePage::Cp863 => &CP863,
        CodePage::Cp865 => &CP865,
        CodePage::Cp866 => &CP866,
        CodePage::Windows1252 => &WINDOWS_1252,
    };
    look_up(chart, 0x80, code)
}

/// Where the CD5220's charts leave the standard, a code is blank or a shape of their own.
pub(super) fn cd5220(page: CodePage, code: u8) -> Option<char> {
    match (page, code) {
        (CodePage::Katakana, ..0xA0 | 0xE0..) | (CodePage::Cp866, 0xF0..) => None,
        (CodePage::Cp866, 0xB0..=0xDF)
        | (CodePage::Cp852, 0xAA | 0xB9..=0xBC | 0xBF..=0xC3 | 0xC8..=0xCC | 0xCE | 0xD9 | 0xDA) => {
            Some(' ')
        }
        _ => standard(page, code),
    }
}

#[rustfmt::skip]
const CP437: [&str; 8] = [
    "ÇüéâäàåçêëèïîìÄÅ",
    "ÉæÆôöòûùÿÖÜ¢£¥₧ƒ",
    "áíóúñÑªº¿⌐¬½¼¡«»",
    "░▒▓│┤╡╢╖╕╣║╗╝╜╛┐",
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧",
    "╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀",
    "αßΓπΣσµτΦΘΩδ∞φε∩",
    "≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ ",
];

#[rustfmt::skip]
const CP850: [&str; 8] = [
    "ÇüéâäàåçêëèïîìÄÅ",
    "ÉæÆôöòûùÿÖÜø£Ø×ƒ",
    "áíóúñÑªº¿®¬½¼¡«»",
    "░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐",
    "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤",
    "ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀",
    "ÓßÔÒõÕµþÞÚÛÙýÝ¯´",
    "-±‗¾¶§÷¸°¨·¹³²■ ",
];

#[rustfmt::skip]
const CP852: [&str; 8] = [
    "ÇüéâäůćçłëŐőîŹÄĆ",
    "ÉĹĺôöĽľŚśÖÜŤťŁ×č",
    "áíóúĄąŽžĘę¬źČş«»",
    "░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐",
    "└┴┬├─┼Ăă╚╔╩╦╠═╬¤",
    "đĐĎËďŇÍÎě┘┌█▄ŢŮ▀",
    "ÓßÔŃńňŠšŔÚŕŰýÝţ´",
    "-˝˛ˇ˘§÷¸°¨˙űŘř■ ",
];

#[rustfmt::skip]
const CP860: [&str; 8] = [
    "ÇüéâãàÁçêÊèÍÔìÃÂ",
    "ÉÀÈôõòÚùÌÕÜ¢£Ù₧Ó",
    "áíóúñÑªº¿Ò¬½¼¡«»",
    "░▒▓│┤╡╢╖╕╣║╗╝╜╛┐",
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧",
    "╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀",
    "αßΓπΣσµτΦΘΩδ∞φε∩",
    "≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ ",
];

#[rustfmt::skip]
const CP863: [&str; 8] = [
    "ÇüéâÂà¶çêëèïî‗À§",
    "ÉÈÊôËÏûù¤ÔÜ¢£ÙÛƒ",
    "¦´óú¨¸³¯Î⌐¬½¼¾«»",
    "░▒▓│┤╡╢╖╕╣║╗╝╜╛┐",
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧",
    "╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀",
    "αßΓπΣσµτΦΘΩδ∞φε∩",
    "≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ ",
];

#[rustfmt::skip]
const CP865: [&str; 8] = [
    "ÇüéâäàåçêëèïîìÄÅ",
    "ÉæÆôöòûùÿÖÜø£Ø₧ƒ",
    "áíóúñÑªº¿⌐¬½¼¡«¤",
    "░▒▓│┤╡╢╖╕╣║╗╝╜╛┐",
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧",
    "╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀",
    "αßΓπΣσµτΦΘΩδ∞φε∩",
    "≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ ",
];

#[rustfmt::skip]
const CP866: [&str; 8] = [
    "АБВГДЕЖЗИЙКЛМНОП",
    "РСТУФХЦЧШЩЪЫЬЭЮЯ",
    "абвгдежзийклмноп",
    "░▒▓│┤╡╢╖╕╣║╗╝╜╛┐",
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧",
    "╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀",
    "рстуфхцчшщъыьэюя",
    "ЁёЄєЇїЎў°∙·√№¤■ ",
];

#[rustfmt::skip]
const WINDOWS_1252: [&str; 8] = [
    "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž?",
    "?‘’“”•–—˜™š›œ?žŸ",
    " ¡¢£¤¥¦§¨©ª«¬-®¯",
    "°±²³´µ¶·¸¹º»¼½¾¿",
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
    "àáâãäåæçèéêëìíîï",
    "ðñòóôõö÷øùúûüýþÿ",
];

/// Model-labelled, from the DM-D110's chart. Its bars get the nearest block elements.
#[rustfmt::skip]
const KATAKANA: [&str; 8] = [
    "▁▂▃▄▆▇▔?????▎▍▋▊",
    "🮇🮈🮉🮊█▒▒→←↑↓×÷±≤≥",
    " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
    "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    "□■▪○●◇◆⬩▶◀▲▼«»½¼",
    "日月火水木金土年円分人大中小〒℃",
];
