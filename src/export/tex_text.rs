//! Text for XeLaTeX with its default fonts. What those lack gets a numbered stand-in.

use std::ops::RangeInclusive;

use indexmap::IndexSet;
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::words;
use crate::explain::Lang;

/// The legend lists at most so many code points of one symbol.
const MOST_CODE_POINTS: usize = 12;

/// The symbols outside ASCII that all faces of a family have. `make.py` beside them lists them.
const LATIN_MODERN: &str = include_str!("../../assets/tex-fonts/latin-modern.txt");
const FANDOL: &str = include_str!("../../assets/tex-fonts/fandol.txt");

/// The blocks for which ctex changes to Fandol by itself, as far as Fandol has them.
const CJK: [RangeInclusive<char>; 2] = ['\u{2e80}'..='\u{a4cf}', '\u{ff00}'..='\u{ffef}'];

/// Escapes text, and remembers what the preamble and the legend will need.
#[derive(Default)]
pub struct TexEscaper {
    stand_ins: IndexSet<String>,
    pub has_chinese: bool,
    /// Whether Fandol lends a symbol that is not Chinese, such as a Greek letter.
    pub has_borrowed: bool,
}

impl TexEscaper {
    pub fn text(&mut self, text: &str) -> String {
        let composed: String = text.nfc().collect();
        let mut set = String::new();
        for symbol in composed.graphemes(true) {
            set += &self.symbol(symbol);
        }
        // A formula stays on one line.
        for sign in ["=", "+", "{-}"] {
            set = set.replace(&format!(" {sign} "), &format!("~{sign}~"));
        }
        set
    }

    fn symbol(&mut self, symbol: &str) -> String {
        let mut characters = symbol.chars();
        match (characters.next(), characters.next()) {
            (Some(c), None) if let Some(command) = command(c) => format!("{{{command}}}"),
            (Some(c @ ('#' | '$' | '%' | '&' | '_' | '{' | '}')), None) => format!("\\{c}"),
            // Braces keep these out of ligatures and optional arguments.
            (Some(c @ ('-' | '[' | ']' | ',')), None) => format!("{{{c}}}"),
            (Some(c @ ' '..='~'), None) => c.to_string(),
            (Some(c), None) if lists(LATIN_MODERN, c) => c.to_string(),
            (Some(c), None) if lists(FANDOL, c) => self.in_fandol(c),
            _ => {
                let (index, _) = self.stand_ins.insert_full(symbol.to_owned());
                stand_in(index)
            }
        }
    }

    fn in_fandol(&mut self, c: char) -> String {
        if CJK.iter().any(|block| block.contains(&c)) {
            self.has_chinese = true;
            return c.to_string();
        }
        self.has_borrowed = true;
        format!("{{\\kmpfandol {c}}}")
    }

    /// What the stand-ins stand for; `None` if there are none.
    pub fn legend(&mut self, lang: Lang) -> Option<String> {
        if self.stand_ins.is_empty() {
            return None;
        }
        let entry = |(index, symbol): (usize, &String)| {
            let points: Vec<_> = symbol
                .chars()
                .take(MOST_CODE_POINTS)
                .map(|c| format!("U+{:04X}", u32::from(c)))
                .collect();
            format!("{}~{}", stand_in(index), points.join(" "))
        };
        let entries: Vec<_> = self.stand_ins.iter().enumerate().map(entry).collect();
        Some(format!("{} {}", self.text(words::stand_ins(lang)), entries.join(", ")))
    }
}

fn lists(family: &str, c: char) -> bool {
    !c.is_ascii() && family.contains(c)
}

fn stand_in(index: usize) -> String {
    format!("\\standin{{{}}}", index + 1)
}

fn command(c: char) -> Option<&'static str> {
    Some(match c {
        '\\' => r"\textbackslash",
        '~' => r"\textasciitilde",
        '^' => r"\textasciicircum",
        '"' => r"\textquotedbl",
        '\'' => r"\textquotesingle",
        '`' => r"\textasciigrave",
        '<' => r"\textless",
        '>' => r"\textgreater",
        '|' => r"\textbar",
        '\u{a0}' | '\u{3000}' => "~",
        '…' => r"\ldots",
        '·' => r"$\cdot$",
        '–' => r"\textendash",
        '—' => r"\textemdash",
        '‘' => r"\textquoteleft",
        '’' => r"\textquoteright",
        '“' => r"\textquotedblleft",
        '”' => r"\textquotedblright",
        '°' => r"$^\circ$",
        '␣' => r"\textvisiblespace",
        '⇥' => r"$\rightarrow\!\mid$",
        '↵' => r"$\hookleftarrow$",
        '✓' => r"$\checkmark$",
        '✗' => r"$\times$",
        '▸' => r"$\blacktriangleright$",
        '▴' => r"$\blacktriangle$",
        '▾' => r"$\blacktriangledown$",
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_the_fonts_lack_gets_a_stand_in() {
        let mut escaper = TexEscaper::default();
        assert_eq!(escaper.text("Łódź Dvor\u{30c}ák Việt €"), "Łódź Dvořák Việt €");
        assert!(!escaper.has_chinese);
        assert_eq!(escaper.text("對「の」σ"), r"對「の」{\kmpfandol σ}");
        assert!(escaper.has_chinese && escaper.has_borrowed);
        assert_eq!(escaper.legend(Lang::En), None);
        assert_eq!(escaper.text("한🎻한"), r"\standin{1}\standin{2}\standin{1}");
    }
}
