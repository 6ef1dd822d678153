//! The code pages, as Epson charts them. `?` marks a code that is blank or doubtful.

use crate::Code;
use crate::model::Charset;

/// The characters in which a page differs from another, from a code on.
pub struct Patch(Code, &'static str);

impl Patch {
    pub const fn over(self, base: Charset) -> Charset {
        base.with(self.0, self.1)
    }
}

pub const CP437: Charset = Charset::ASCII
    .with(Code(0x80), "ÇüéâäàåçêëèïîìÄÅ")
    .with(Code(0x90), "ÉæÆôöòûùÿÖÜ¢£¥₧ƒ")
    .with(Code(0xA0), "áíóúñÑªº¿⌐¬½¼¡«»")
    .with(Code(0xB0), "░▒▓│┤╡╢╖╕╣║╗╝╜╛┐")
    .with(Code(0xC0), "└┴┬├─┼╞╟╚╔╩╦╠═╬╧")
    .with(Code(0xD0), "╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀")
    .with(Code(0xE0), "αßΓπΣσµτΦΘΩδ∞φε∩")
    .with(Code(0xF0), "≡±≥≤⌠⌡÷≈°∙·√ⁿ²■?");

pub const CP860_FROM_437: Patch = Patch(Code(0x84), "ãàÁçêÊèÍÔìÃÂÉÀÈôõòÚùÌÕÜ¢£Ù₧ÓáíóúñÑªº¿Ò");
pub const CP863_FROM_437: Patch = Patch(Code(0x84), "Âà¶çêëèïî‗À§ÉÈÊôËÏûù¤ÔÜ¢£ÙÛƒ¦´óú¨¸³¯Î⌐¬½¼¾");
pub const CP865_FROM_437: Patch = Patch(Code(0x9B), "ø£Ø₧ƒáíóúñÑªº¿⌐¬½¼¡«¤");

pub const CP850: Charset = Charset::ASCII
    .with(Code(0x80), "ÇüéâäàåçêëèïîìÄÅ")
    .with(Code(0x90), "ÉæÆôöòûùÿÖÜø£Ø×ƒ")
    .with(Code(0xA0), "áíóúñÑªº¿®¬½¼¡«»")
    .with(Code(0xB0), "░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐")
    .with(Code(0xC0), "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤")
    .with(Code(0xD0), "ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀")
    .with(Code(0xE0), "ÓßÔÒõÕµþÞÚÛÙýÝ¯´")
    .with(Code(0xF0), "?±‗¾¶§÷¸°¨·¹³²■?");

pub const CP858_FROM_850: Patch = Patch(Code(0xD5), "€");

pub const CP852: Charset = Charset::ASCII
    .with(Code(0x80), "ÇüéâäůćçłëŐőîŹÄĆ")
    .with(Code(0x90), "ÉĹĺôöĽľŚśÖÜŤťŁ×č")
    .with(Code(0xA0), "áíóúĄąŽžĘę¬źČş«»")
    .with(Code(0xB0), "░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐")
    .with(Code(0xC0), "└┴┬├─┼Ăă╚╔╩╦╠═╬¤")
    .with(Code(0xD0), "đĐĎËďŇÍÎě┘┌█▄ŢŮ▀")
    .with(Code(0xE0), "ÓßÔŃńňŠšŔÚŕŰýÝţ´")
    .with(Code(0xF0), "?˝˛ˇ˘§÷¸°¨˙űŘř■?");

pub const CP866: Charset = Charset::ASCII
    .with(Code(0x80), "АБВГДЕЖЗИЙКЛМНОП")
    .with(Code(0x90), "РСТУФХЦЧШЩЪЫЬЭЮЯ")
    .with(Code(0xA0), "абвгдежзийклмноп")
    .with(Code(0xB0), "░▒▓│┤╡╢╖╕╣║╗╝╜╛┐")
    .with(Code(0xC0), "└┴┬├─┼╞╟╚╔╩╦╠═╬╧")
    .with(Code(0xD0), "╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀")
    .with(Code(0xE0), "рстуфхцчшщъыьэюя")
    .with(Code(0xF0), "ЁёЄєЇїЎў°∙·√№¤■?");

pub const WINDOWS_1252: Charset = Charset::ASCII
    .with(Code(0x80), "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž?")
    .with(Code(0x90), "?‘’“”•–—˜™š›œ?žŸ")
    .with(Code(0xA0), "?¡¢£¤¥¦§¨©ª«¬?®¯")
    .with(Code(0xB0), "°±²³´µ¶·¸¹º»¼½¾¿")
    .with(Code(0xC0), "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ")
    .with(Code(0xD0), "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß")
    .with(Code(0xE0), "àáâãäåæçèéêëìíîï")
    .with(Code(0xF0), "ðñòóôõö÷øùúûüýþÿ");

pub const KATAKANA: Charset = Charset::ASCII
    .with(Code(0x80), "????????????????")
    .with(Code(0x90), "????█??→←↑↓×÷±≤≥")
    .with(Code(0xA0), "?｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ")
    .with(Code(0xB0), "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ")
    .with(Code(0xC0), "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ")
    .with(Code(0xD0), "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ")
    .with(Code(0xE0), "□■?○●◇◆?▶◀▲▼«»½¼")
    .with(Code(0xF0), "日月火水木金土年円分人大中小〒℃");
