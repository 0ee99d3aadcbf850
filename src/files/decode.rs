//! Turns the bytes of a file into text: by the user's word, a byte-order mark, strict UTF-8, or
//! else a guess.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, GB18030, GBK, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Origin;
use crate::explain::{Lang, Localized, Problem, tr};

/// How much of a file a guess looks at.
const SAMPLE: usize = 1 << 16;

/// The text of a file, with every line end as LF, and how the file spelt it.
pub struct Decoded {
    pub text: String,
    pub encoding: &'static Encoding,
    pub evidence: Evidence,
    pub line_end: &'static str,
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
    let label = label.to_ascii_lowercase().replace('_', "-");
    match label.as_str() {
        "cp936" => Some(GBK),
        "utf16" | "utf16le" => Some(UTF_16LE),
        "utf16be" => Some(UTF_16BE),
        "utf-8-sig" => Some(UTF_8),
        "latin-1" => Some(WINDOWS_1252),
        _ => Encoding::for_label_no_replacement(label.as_bytes()),
    }
}

impl Decoded {
    pub fn read(
        lang: Lang,
        origin: &Origin,
        told: Option<&'static Encoding>,
    ) -> Result<Self, Problem> {
        Self::of(lang, &origin.name(lang), origin.read(lang)?, told)
    }

    pub fn of(
        lang: Lang,
        name: &str,
        mut bytes: Vec<u8>,
        told: Option<&'static Encoding>,
    ) -> Result<Self, Problem> {
        let binary = || {
            Problem::new(
                tr!(
                    lang,
                    "The content of {name} is binary, not text.",
                    "{name} 的内容是二进制数据，不是文本。"
                ),
                tr!(
                    lang,
                    "Save it as plain text, or name its encoding with --encoding.",
                    "请把它另存为纯文本，或用 --encoding 指明编码。"
                ),
            )
        };
        let is_utf16 = |encoding| encoding == UTF_16LE || encoding == UTF_16BE;
        // "UTF-16" names no byte order, so there the mark decides.
        let agrees =
            |marked| told.is_none_or(|told| told == marked || is_utf16(told) && is_utf16(marked));
        let (encoding, evidence) = match (Encoding::for_bom(&bytes), told) {
            (Some((marked, length)), _) if agrees(marked) => {
                bytes.drain(..length);
                (marked, Evidence::Mark)
            }
            (_, Some(told)) => (told, Evidence::Told),
            _ if !bytes.contains(&0) && std::str::from_utf8(&bytes).is_ok() => {
                (UTF_8, Evidence::ValidUtf8)
            }
            _ => (guess(&bytes).ok_or_else(binary)?, Evidence::Guess),
        };
        let text = if encoding == UTF_8 {
            String::from_utf8(bytes).ok()
        } else {
            encoding.decode_without_bom_handling_and_without_replacement(&bytes).map(String::from)
        };
        let label = encoding.name();
        let mut text = text.ok_or_else(|| {
            Problem::new(
                tr!(
                    lang,
                    "The content of {name} is not valid {label}.",
                    "{name} 的内容不是有效的 {label} 编码。"
                ),
                tr!(
                    lang,
                    "Save it again as UTF-8, or name its encoding, as in --encoding gbk.",
                    "请把它另存为 UTF-8，或指明编码，例如 --encoding gbk。"
                ),
            )
        })?;
        if told.is_none() && text.contains('\0') {
            return Err(binary());
        }
        // GB18030 has a byte-order mark too, which only shows once it is decoded.
        if text.starts_with('\u{feff}') {
            text.remove(0);
        }
        let line_end = ["\r\n", "\r"].into_iter().find(|end| text.contains(end)).unwrap_or("\n");
        Ok(Self { text: with_line_feeds(text), encoding, evidence, line_end })
    }

    /// `text` with the encoding, mark and line ends of this file. `None` if the encoding cannot
    /// hold it.
    pub fn spelt_alike(&self, text: &str) -> Option<Vec<u8>> {
        let mark = if self.evidence == Evidence::Mark { "\u{feff}" } else { "" };
        let text = format!("{mark}{}", text.replace('\n', self.line_end));
        if self.encoding == UTF_16LE || self.encoding == UTF_16BE {
            let order = if self.encoding == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
            return Some(text.encode_utf16().flat_map(order).collect());
        }
        let (bytes, _, is_lossy) = self.encoding.encode(&text);
        (!is_lossy).then(|| bytes.into_owned())
    }

    /// What the reader must be told about the encoding.
    pub fn remark(&self) -> Option<Localized> {
        let label = self.encoding.name().to_uppercase().replace("WINDOWS", "Windows");
        let say = |lang| {
            tr!(
                lang,
                "Read as {label}, a guess; --encoding overrides it.",
                "编码是猜测的：{label}；可用 --encoding 另行指定。"
            )
        };
        (self.evidence == Evidence::Guess).then(|| Localized::from_fn(say))
    }
}

/// `text` with CR LF and CR as LF, so that a line end is one symbol wherever it was typed.
pub fn with_line_feeds(text: String) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

/// The likeliest encoding of bytes that are not UTF-8, or `None` if they are no text.
fn guess(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some(utf16) =
        [UTF_16LE, UTF_16BE].into_iter().find(|&order| looks_like_utf16(bytes, order))
    {
        return Some(utf16);
    }
    let is_control = |byte: &&u8| byte.is_ascii_control() && !b"\t\n\r\x0c\x1b".contains(byte);
    if bytes.contains(&0) || bytes.iter().filter(is_control).count() * 20 > bytes.len() {
        return None;
    }
    let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0);
    let sample = &bytes[first.saturating_sub(16)..bytes.len().min(first + SAMPLE)];
    if is_damaged_utf8(sample) {
        return Some(UTF_8);
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, first + SAMPLE >= bytes.len());
    // Without the hint, a few Chinese characters pass for Korean.
    let hint = (!is_in_latin_words(sample)).then_some(&b"cn"[..]);
    // The hint would also turn Big5 into GBK, where it falls among the private code points.
    let is_garbled = GB18030
        .decode_without_bom_handling(sample)
        .0
        .contains(|c| ('\u{e000}'..'\u{f900}').contains(&c));
    Some(match detector.guess(hint.filter(|_| !is_garbled), Utf8Detection::Deny) {
        found if found.is_single_byte() && hint.is_none() => WINDOWS_1252,
        found if found == GBK || hint.is_none() && is_valid(GB18030, bytes) => GB18030,
        found if is_valid(found, bytes) && hint.is_some() => found,
        _ => WINDOWS_1252,
    })
}

fn is_valid(encoding: &'static Encoding, bytes: &[u8]) -> bool {
    encoding.decode_without_bom_handling_and_without_replacement(bytes).is_some()
}

/// UTF-8 that was cut short or has a stray byte. Any other reading would garble all of it.
fn is_damaged_utf8(sample: &[u8]) -> bool {
    let sound =
        sample.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii());
    let broken = sample.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty());
    sound.count() >= 3 * broken.count().max(1)
}

/// Whether the bytes outside ASCII come alone or in pairs inside words, as accented letters do.
fn is_in_latin_words(sample: &[u8]) -> bool {
    let mut words = sample.split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic());
    words.all(|word| {
        let longest = word.split(u8::is_ascii).map(<[u8]>::len).max().unwrap_or(0);
        longest <= 1 || longest == 2 && word.len() > 2
    })
}

/// UTF-16 without a mark shows by its zero bytes, or else by being all everyday Chinese.
fn looks_like_utf16(bytes: &[u8], order: &'static Encoding) -> bool {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let (text, _) = order.decode_without_bom_handling(sample);
    let is_latin = |c: char| c < '\u{100}' && (!c.is_control() || c.is_whitespace());
    let is_chinese = |c: char| {
        let mut buffer = [0; 4];
        let in_gbk = GBK.encode(c.encode_utf8(&mut buffer)).0;
        in_gbk.len() == 2
            && in_gbk.iter().all(|&byte| byte > 0xa0)
            && !('\u{e000}'..'\u{f900}').contains(&c)
    };
    let count = text.chars().count();
    let everyday = text.chars().filter(|&c| is_latin(c) || is_chinese(c) || c > '\u{ffff}').count();
    let is_telling = |byte: &u8| {
        byte.is_ascii_control() && !byte.is_ascii_whitespace() || (0x80..0xa0).contains(byte)
    };
    let likely = if sample.contains(&0) {
        everyday * 10 >= count * 9 && text.chars().any(is_latin)
    } else {
        everyday == count && count >= 4 && sample.iter().any(is_telling)
    };
    likely && bytes.len().is_multiple_of(2)
}
