//! Turns the bytes of a file into text: by the user's word, a byte-order mark, strict UTF-8, or
//! else a guess.

use encoding_rs::{Encoding, ISO_2022_JP, UTF_8, UTF_16BE, UTF_16LE};

use super::foreign::Container;
use super::{Flags, Origin, guess, words};
use crate::explain::{Lang, Localized, Problem};

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// The text of a file, with every line end as LF, and how the file spelt it.
pub struct Decoded {
    pub text: String,
    pub encoding: &'static Encoding,
    pub evidence: Evidence,
    pub line_end: &'static str,
    flags: Flags,
}

/// How the encoding was known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    Told,
    Mark,
    ValidUtf8,
    Guess,
}

/// The encoding called `label`, in a web browser's terms or in the names that Windows uses.
pub fn encoding_named(label: &str) -> Option<&'static Encoding> {
    let known = |name: &str| Encoding::for_label_no_replacement(name.as_bytes());
    if let Some(encoding) = known(label) {
        return Some(encoding);
    }
    let label = label.to_ascii_lowercase().replace('_', "-");
    let code_page = ["cp", "ms", "windows-"].iter().find_map(|lead| label.strip_prefix(lead));
    let in_a_browser = match code_page.unwrap_or(&label) {
        "874" => "windows-874",
        "932" => "shift_jis",
        "936" => "gbk",
        "949" | "uhc" | "euckr" => "euc-kr",
        "950" => "big5",
        "54936" => "gb18030",
        "65001" | "utf-8-sig" => "utf-8",
        "eucjp" => "euc-jp",
        "utf16" | "utf16le" => "utf-16le",
        "utf16be" => "utf-16be",
        "latin-1" => "latin1",
        _ => &label,
    };
    known(in_a_browser)
}

impl Decoded {
    pub fn read(
        lang: Lang,
        origin: &Origin,
        told: Option<&'static Encoding>,
    ) -> Result<Self, Problem> {
        Self::of(lang, &origin.name(lang), origin.read(lang)?, told, origin.flags())
    }

    pub fn of(
        lang: Lang,
        name: &str,
        mut bytes: Vec<u8>,
        told: Option<&'static Encoding>,
        flags: Flags,
    ) -> Result<Self, Problem> {
        let container = Container::of(&bytes);
        // What a file is says more than that it cannot be decoded.
        let refusal =
            |problem| container.map_or(problem, |it| words::container(lang, name, it, flags));
        let marked = Encoding::for_bom(&bytes).filter(|&(marked, _)| agrees(told, marked));
        let (encoding, evidence) = if let Some((encoding, mark_length)) = marked {
            bytes.drain(..mark_length);
            (encoding, Evidence::Mark)
        } else if let Some(encoding) = told {
            (encoding, Evidence::Told)
        } else if guess::is_iso_2022_jp(&bytes) {
            (ISO_2022_JP, Evidence::Guess)
        } else if !bytes.contains(&0) && std::str::from_utf8(&bytes).is_ok() {
            (UTF_8, Evidence::ValidUtf8)
        } else {
            let guessed = if container.is_some() { None } else { guess::encoding(&bytes) };
            (guessed.ok_or_else(|| refusal(words::binary(lang, name, flags)))?, Evidence::Guess)
        };
        let Some(mut text) = decode_strictly(bytes, encoding) else {
            return Err(refusal(words::not_in_encoding(lang, name, encoding, flags)));
        };
        if told.is_none() && text.contains('\0') {
            return Err(refusal(words::binary(lang, name, flags)));
        }
        // GB18030 has a byte-order mark too, which only shows once it is decoded.
        if text.starts_with(BYTE_ORDER_MARK) {
            text.remove(0);
        }
        let line_end = ["\r\n", "\r"].into_iter().find(|end| text.contains(end)).unwrap_or("\n");
        Ok(Self { text: with_line_feeds(text), encoding, evidence, line_end, flags })
    }

    /// `text` with the encoding, mark and line ends of this file. `None` if the encoding cannot
    /// hold it.
    pub fn spelt_alike(&self, text: &str) -> Option<Vec<u8>> {
        let mark = if self.evidence == Evidence::Mark { BYTE_ORDER_MARK } else { "" };
        let text = format!("{mark}{}", text.replace('\n', self.line_end));
        if is_utf16(self.encoding) {
            let order = if self.encoding == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
            return Some(text.encode_utf16().flat_map(order).collect());
        }
        let (bytes, _, is_lossy) = self.encoding.encode(&text);
        (!is_lossy).then(|| bytes.into_owned())
    }

    /// What the reader must be told about the encoding.
    pub fn remark(&self) -> Option<Localized> {
        (self.evidence == Evidence::Guess)
            .then(|| words::guessed_encoding(self.encoding, self.flags))
    }
}

/// `text` with CR LF and CR as LF, so that a line end is one symbol wherever it was typed.
pub fn with_line_feeds(text: String) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

fn is_utf16(encoding: &'static Encoding) -> bool {
    encoding == UTF_16LE || encoding == UTF_16BE
}

/// Whether a byte-order mark fits what the user has told.
fn agrees(told: Option<&'static Encoding>, marked: &'static Encoding) -> bool {
    let Some(told) = told else { return true };
    // "UTF-16" names no byte order, so there the mark decides.
    told == marked || (is_utf16(told) && is_utf16(marked))
}

fn decode_strictly(bytes: Vec<u8>, encoding: &'static Encoding) -> Option<String> {
    if encoding == UTF_8 {
        // This needs no second copy of the text.
        return String::from_utf8(bytes).ok();
    }
    encoding.decode_without_bom_handling_and_without_replacement(&bytes).map(String::from)
}
