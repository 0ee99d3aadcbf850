//! Makes the user's text safe to print, and gives whatever is invisible in it a stand-in.

use std::borrow::Cow;

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::Glyphs;

/// The most columns of the user's text that an error message repeats.
const BRIEF_WIDTH: usize = 100;

/// The columns that `text` takes on a terminal.
pub fn width(text: &str) -> usize {
    if text.is_ascii() {
        text.len()
    } else {
        text.graphemes(true).map(UnicodeWidthStr::width).sum()
    }
}

/// A symbol as it is drawn in a cell: one or two columns wide, and never blank.
pub fn cell<'a>(symbol: &'a str, glyphs: &Glyphs) -> Cow<'a, str> {
    let Some(first) = symbol.chars().next() else { return glyphs.hidden.into() };
    if let Some(stand_in) = stand_in(first, glyphs) {
        return stand_in;
    }
    let mut shown = Cow::Borrowed(symbol);
    if has_hidden_part(symbol) {
        let bare: String = symbol.chars().filter(|&c| !is_hidden(c)).collect();
        shown = format!("{bare}{}", glyphs.hidden).into();
    }
    if first.width() == Some(0) {
        shown = format!("{}{shown}", glyphs.carrier).into();
    }
    if width(&shown) <= 2 {
        shown
    } else if first.width() == Some(1) {
        format!("{first}{}", glyphs.hidden).into()
    } else if first.width() == Some(2) {
        first.to_string().into()
    } else {
        glyphs.hidden.into()
    }
}

/// A symbol as it is written in a sentence, where there is room to spell a code point out.
pub fn inline<'a>(symbol: &'a str, glyphs: &Glyphs) -> Cow<'a, str> {
    if symbol == "\r\n" {
        return "^M^J".into();
    }
    let is_odd = |c: char| is_hidden(c) || c.is_whitespace();
    if !has_hidden_part(symbol) && !symbol.starts_with(is_odd) {
        let bare_mark = symbol.starts_with(|c: char| c.width() == Some(0));
        return if bare_mark {
            format!("{}{symbol}", glyphs.carrier).into()
        } else {
            symbol.into()
        };
    }
    let spell = |c: char| match stand_in(c, glyphs) {
        Some(short) if c.is_ascii() => short.into_owned(),
        _ if is_odd(c) => format!("<U+{:04X}>", u32::from(c)),
        _ => c.to_string(),
    };
    symbol.chars().map(spell).collect::<String>().into()
}

/// Running text from the user, such as a title or a file name, on one line. Spaces stay spaces.
pub fn prose(text: &str, glyphs: &Glyphs) -> String {
    let show = |symbol| match symbol {
        " " | "\u{3000}" | "\u{a0}" => Cow::Borrowed(symbol),
        "\n" | "\r\n" | "\t" => Cow::Borrowed(" "),
        _ => inline(symbol, glyphs),
    };
    text.trim().graphemes(true).map(show).collect()
}

/// `text`, cut to `limit` columns with an ellipsis if it is longer.
pub fn truncated(text: &str, limit: usize, glyphs: &Glyphs) -> String {
    if width(text) <= limit {
        return text.to_owned();
    }
    let room = limit.saturating_sub(width(glyphs.ellipsis));
    fitting(text.graphemes(true), room).concat() + glyphs.ellipsis
}

/// As many of the first `pieces` as fit in `limit` columns.
pub(super) fn fitting<S: AsRef<str>>(pieces: impl Iterator<Item = S>, limit: usize) -> Vec<S> {
    let mut taken = Vec::new();
    let mut used = 0;
    for piece in pieces {
        used += width(piece.as_ref());
        if used > limit {
            break;
        }
        taken.push(piece);
    }
    taken
}

/// The key that was pressed, where a Chinese input method has made a full-width character of it.
pub fn narrow(character: char) -> char {
    match character {
        '【' | '「' => '[',
        '】' | '」' => ']',
        '\u{3000}' => ' ',
        other => crate::engine::narrow(other),
    }
}

/// Something of the user's in an error message: safe, and not too long.
pub fn brief(text: &str) -> String {
    let glyphs = super::Charset::Ascii.glyphs();
    truncated(&prose(text, glyphs), BRIEF_WIDTH, glyphs)
}

fn stand_in(c: char, glyphs: &Glyphs) -> Option<Cow<'static, str>> {
    Some(match c {
        ' ' => glyphs.space.into(),
        '\t' => glyphs.tab.into(),
        '\n' => glyphs.line_end.into(),
        _ if c.is_ascii_control() => format!("^{}", char::from(c as u8 ^ 0x40)).into(),
        '\u{200e}' | '\u{202a}' | '\u{202d}' | '\u{2066}' => "LR".into(),
        '\u{200f}' | '\u{61c}' | '\u{202b}' | '\u{202e}' | '\u{2067}' => "RL".into(),
        '\u{202c}' | '\u{2068}' | '\u{2069}' => "BD".into(),
        '\u{85}' | '\u{2028}' | '\u{2029}' => "NL".into(),
        _ if c.is_control() => "C1".into(),
        _ if c.is_whitespace() => "SP".into(),
        _ if is_hidden(c) => "ZW".into(),
        _ => return None,
    })
}

/// Whether a terminal acts on `c` rather than shows it: a control or a change of direction.
pub fn steers(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Controls, and the code points that Unicode tells renderers to ignore.
pub fn is_hidden(c: char) -> bool {
    c.is_control()
        || matches!(c,
            '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{115f}' | '\u{1160}' | '\u{17b4}' | '\u{17b5}'
            | '\u{180b}'..='\u{180f}' | '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}'
            | '\u{2060}'..='\u{206f}' | '\u{3164}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}'
            | '\u{ffa0}' | '\u{fff0}'..='\u{fffb}' | '\u{fffe}' | '\u{ffff}'
            | '\u{1bca0}'..='\u{1bca3}' | '\u{1d173}'..='\u{1d17a}' | '\u{e0000}'..='\u{e0fff}')
}

/// Joiners, variation selectors and tags do show in an emoji: they change its picture.
fn has_hidden_part(symbol: &str) -> bool {
    let shapes_emoji = |c| matches!(c, '\u{200d}' | '\u{fe0f}' | '\u{e0020}'..='\u{e007f}');
    let is_emoji = symbol.width() == 2
        && !symbol.starts_with(char::is_alphabetic)
        && !symbol.ends_with('\u{200d}');
    symbol.chars().any(|c| is_hidden(c) && !(is_emoji && shapes_emoji(c)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::explain::Charset;

    #[test]
    fn invisible_symbols_get_stand_ins() {
        let glyphs = Charset::Unicode.glyphs();
        let cases = [
            (" ", "␣", "␣"),
            ("\t", "⇥", "⇥"),
            ("\n", "↵", "↵"),
            ("\x1b", "^[", "^["),
            ("\u{9b}", "C1", "<U+009B>"),
            ("\u{202e}", "RL", "<U+202E>"),
            ("\u{200b}", "ZW", "<U+200B>"),
            ("\u{a0}", "SP", "<U+00A0>"),
            ("a\u{200c}", "a°", "a<U+200C>"),
            ("\u{301}", "◌\u{301}", "◌\u{301}"),
            ("❤️", "❤️", "❤️"),
            ("👨‍👩‍👧", "👨‍👩‍👧", "👨‍👩‍👧"),
        ];
        for (symbol, in_cell, in_sentence) in cases {
            assert_eq!(cell(symbol, glyphs), in_cell);
            assert_eq!(inline(symbol, glyphs), in_sentence);
        }
    }

    #[test]
    fn every_character_fills_one_or_two_columns_and_is_no_control() {
        for charset in [Charset::Unicode, Charset::Ascii] {
            for c in ('\0'..='\u{3400}').chain('\u{fe00}'..='\u{ffff}') {
                let shown = cell(&c.to_string(), charset.glyphs()).into_owned();
                assert!((1..=2).contains(&width(&shown)), "{c:?} is drawn as {shown:?}");
                assert!(!shown.contains(char::is_control) && !shown.trim().is_empty(), "{c:?}");
            }
        }
    }
}
