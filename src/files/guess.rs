//! Guesses the encoding of a file that has no byte-order mark and is not UTF-8.

use std::ops::Range;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, GB18030, GBK, ISO_2022_JP, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252,
};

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

/// With fewer bytes outside ASCII than this, the detector takes too much Chinese for Korean or
/// Japanese.
const ENOUGH_TO_TELL: usize = 16;

/// What French, German, Spanish, Portuguese, Italian, Catalan, Swedish and Danish add to ASCII.
const WESTERN_ALPHABETS: [&str; 8] = [
    "àâçéèêëîïôœùûüÿ",
    "äöüßé",
    "áéíñóúü¿¡ºª",
    "àáâãçéêíóôõúºª",
    "àéèìòóù",
    "àçéèíïòóúü·",
    "åäöé",
    "æøåé",
];

const WESTERN_SIGNS: &str = "\u{a0}‘’‚“”„«»–—…•€£°§©®™×";

const ESCAPE: u8 = 0x1b;

const KANA: Range<char> = '\u{3041}'..'\u{3100}';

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

/// Japanese mail has only ASCII bytes, and an escape sequence before each run of Japanese.
pub fn is_iso_2022_jp(bytes: &[u8]) -> bool {
    bytes.contains(&ESCAPE)
        && bytes.windows(3).any(|window| matches!(window, [ESCAPE, b'$', b'B' | b'@']))
        && is_valid(ISO_2022_JP, bytes)
}

/// The detector's verdict on `bytes[sampled]`, unless that is too short to tell.
fn legacy_encoding(bytes: &[u8], sampled: Range<usize>) -> &'static Encoding {
    let reaches_the_end = sampled.end == bytes.len();
    let sample = &bytes[sampled];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, reaches_the_end);
    let found = detector.guess(None, Utf8Detection::Deny);

    let evidence = sample.iter().filter(|byte| !byte.is_ascii()).count();
    let is_too_short = evidence < ENOUGH_TO_TELL;
    let is_latin = is_in_latin_words(sample);
    let is_accented = is_latin && found.is_single_byte();
    if has_shift_jis_kana(sample) {
        SHIFT_JIS
    } else if found == GBK || (is_too_short && !is_accented && could_be_chinese(sample)) {
        GB18030
    } else if could_be_western(sample) || (is_too_short && is_latin && !is_accented) {
        WINDOWS_1252
    } else {
        found
    }
}

/// Kana in Shift_JIS start with bytes that other encodings seldom use. The detector can still take
/// a line of them for Russian.
fn has_shift_jis_kana(sample: &[u8]) -> bool {
    let Some(text) = SHIFT_JIS.decode_without_bom_handling_and_without_replacement(sample) else {
        return false;
    };
    let kana = text.chars().filter(|c| KANA.contains(c)).count();
    kana > 1 && kana * 2 >= text.chars().filter(|c| !c.is_ascii()).count()
}

/// Whether Windows-1252 makes the letters of one language of `sample`. The detector takes many
/// Spanish, French and Italian sentences for Eastern European ones.
fn could_be_western(sample: &[u8]) -> bool {
    let text = WINDOWS_1252.decode_without_bom_handling(sample).0.to_lowercase();
    let letters = || text.chars().filter(|&c| !c.is_ascii() && !WESTERN_SIGNS.contains(c));
    WESTERN_ALPHABETS.iter().any(|alphabet| letters().all(|c| alphabet.contains(c)))
}

/// Whether GB18030 makes mostly common Chinese of `sample`.
fn could_be_chinese(sample: &[u8]) -> bool {
    let Some(text) = GB18030.decode_without_bom_handling_and_without_replacement(sample) else {
        return false;
    };
    let characters = || text.chars().filter(|c| !c.is_ascii());
    // EUC-JP has its kana where GBK has them, and much of Big5 falls among the private code points.
    let is_foreign = |c| KANA.contains(&c) || PRIVATE_USE.contains(&c);
    let common = characters().filter(|&c| is_common_chinese(c)).count();
    !characters().any(is_foreign) && common * 2 >= characters().count()
}

/// Punctuation, and the 3,755 characters of the first level of GB 2312.
fn is_common_chinese(c: char) -> bool {
    let mut buffer = [0; 4];
    let (in_gbk, ..) = GBK.encode(c.encode_utf8(&mut buffer));
    matches!(in_gbk[..], [0xa1..=0xa3 | 0xb0..=0xd7, FIRST_EVERYDAY_BYTE..=0xfe])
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
