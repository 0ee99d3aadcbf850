//! Guesses the encoding of a file that has no byte-order mark and is not UTF-8.

use std::ops::Range;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, GB18030, GBK, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// How many bytes of a file a guess looks at.
const SAMPLE: usize = 1 << 16;

/// How many bytes before the first one outside ASCII a sample starts, to take in its whole word.
const LEAD_IN: usize = 16;

/// Text has at most one control byte in this many.
const BYTES_PER_CONTROL: usize = 20;

/// Damaged UTF-8 has at least this many sound characters outside ASCII for each broken one.
const SOUND_PER_BROKEN: usize = 3;

/// The share of everyday characters in UTF-16 that has zero bytes, at the least.
const EVERYDAY_PERCENT: usize = 90;

/// Without zero bytes, fewer characters than this could look like UTF-16 by chance.
const SHORTEST_CHINESE_UTF16: usize = 4;

const PRIVATE_USE: Range<char> = '\u{e000}'..'\u{f900}';

/// Both bytes of an everyday Chinese character in GBK are at least this.
const FIRST_EVERYDAY_BYTE: u8 = 0xa1;

/// The control codes above ASCII.
const HIGH_CONTROLS: Range<u8> = 0x80..0xa0;

/// The likeliest encoding of `bytes`, or `None` if they are no text.
pub fn encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    for utf16 in [UTF_16LE, UTF_16BE] {
        if looks_like_utf16(bytes, utf16) {
            return Some(utf16);
        }
    }
    if looks_binary(bytes) {
        return None;
    }
    let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0);
    let start = first.saturating_sub(LEAD_IN);
    let end = bytes.len().min(first + SAMPLE);
    if is_damaged_utf8(&bytes[start..end]) {
        return Some(UTF_8);
    }
    Some(legacy_encoding(bytes, start..end))
}

fn looks_binary(bytes: &[u8]) -> bool {
    let is_control = |byte: &&u8| byte.is_ascii_control() && !b"\t\n\r\x0c\x1b".contains(byte);
    bytes.contains(&0) || bytes.iter().filter(is_control).count() * BYTES_PER_CONTROL > bytes.len()
}

/// The detector's verdict on `bytes[sampled]`, where that is believable.
fn legacy_encoding(bytes: &[u8], sampled: Range<usize>) -> &'static Encoding {
    let reaches_the_end = sampled.end == bytes.len();
    let sample = &bytes[sampled];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, reaches_the_end);

    // Without a hint, a few Chinese characters pass for Korean. But the hint would also turn Big5
    // into GBK, where it falls among the private code points.
    let is_latin = is_in_latin_words(sample);
    let (as_chinese, _) = GB18030.decode_without_bom_handling(sample);
    let is_garbled = as_chinese.contains(|c| PRIVATE_USE.contains(&c));
    let hint = if is_latin || is_garbled { None } else { Some(b"cn".as_slice()) };
    let found = detector.guess(hint, Utf8Detection::Deny);

    if found == GBK {
        GB18030
    } else if is_latin {
        let is_chinese = !found.is_single_byte() && is_valid(GB18030, bytes);
        if is_chinese { GB18030 } else { WINDOWS_1252 }
    } else if is_valid(found, bytes) {
        found
    } else {
        WINDOWS_1252
    }
}

fn is_valid(encoding: &'static Encoding, bytes: &[u8]) -> bool {
    encoding.decode_without_bom_handling_and_without_replacement(bytes).is_some()
}

/// UTF-8 that was cut short or has a stray byte. Any other reading would garble all of it.
fn is_damaged_utf8(sample: &[u8]) -> bool {
    let characters = sample.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
    let sound = characters.filter(|c| !c.is_ascii()).count();
    let broken = sample.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    sound >= SOUND_PER_BROKEN * broken.max(1)
}

/// Whether the bytes outside ASCII come alone or in pairs inside words, as accented letters do.
fn is_in_latin_words(sample: &[u8]) -> bool {
    let mut words = sample.split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic());
    words.all(|word| {
        let longest_run = word.split(u8::is_ascii).map(<[u8]>::len).max().unwrap_or(0);
        longest_run <= 1 || (longest_run == 2 && word.len() > 2)
    })
}

/// UTF-16 without a mark shows by its zero bytes, or else by being all everyday Chinese.
fn looks_like_utf16(bytes: &[u8], utf16: &'static Encoding) -> bool {
    if !bytes.len().is_multiple_of(2) {
        return false;
    }
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let (text, _) = utf16.decode_without_bom_handling(sample);
    let count = text.chars().count();
    let everyday = text.chars().filter(|&c| is_everyday(c)).count();
    if sample.contains(&0) {
        everyday * 100 >= count * EVERYDAY_PERCENT && text.chars().any(is_latin)
    } else {
        everyday == count && count >= SHORTEST_CHINESE_UTF16 && sample.iter().any(is_rare_in_text)
    }
}

fn is_everyday(c: char) -> bool {
    // A well-formed surrogate pair seldom comes about by chance.
    is_latin(c) || is_everyday_chinese(c) || c.len_utf16() == 2
}

fn is_latin(c: char) -> bool {
    c < '\u{100}' && (!c.is_control() || c.is_whitespace())
}

fn is_everyday_chinese(c: char) -> bool {
    let mut buffer = [0; 4];
    let (in_gbk, ..) = GBK.encode(c.encode_utf8(&mut buffer));
    in_gbk.len() == 2
        && in_gbk.iter().all(|&byte| byte >= FIRST_EVERYDAY_BYTE)
        && !PRIVATE_USE.contains(&c)
}

/// Whether `byte` would be a surprise in any encoding but UTF-16.
fn is_rare_in_text(byte: &u8) -> bool {
    (byte.is_ascii_control() && !byte.is_ascii_whitespace()) || HIGH_CONTROLS.contains(byte)
}
