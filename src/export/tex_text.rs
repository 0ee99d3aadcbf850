//! Text for XeLaTeX with its default fonts. What those lack gets a numbered stand-in.

use indexmap::IndexSet;
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::words;
use crate::explain::Lang;

/// The legend lists at most so many code points of one symbol.
const MOST_CODE_POINTS: usize = 12;

/// Escapes text, and remembers what the preamble and the legend will need.
#[derive(Default)]
pub struct TexEscaper {
    stand_ins: IndexSet<String>,
    pub has_chinese: bool,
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
            (Some(c @ (' '..='~' | 'À'..='ÿ')), None) => c.to_string(),
            (Some(c), None) if is_everyday_chinese(c) => {
                self.has_chinese = true;
                c.to_string()
            }
            _ => {
                let (index, _) = self.stand_ins.insert_full(symbol.to_owned());
                stand_in(index)
            }
        }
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

/// The characters of GB 2312, and common punctuation: the Fandol fonts have them all.
fn is_everyday_chinese(c: char) -> bool {
    let mut buffer = [0; 4];
    let (in_gbk, _, _) = encoding_rs::GBK.encode(c.encode_utf8(&mut buffer));
    "，。、：；！？（）《》【】".contains(c)
        || ('一'..='龥').contains(&c) && matches!(in_gbk[..], [0xb0..=0xf7, 0xa1..=0xfe])
}
