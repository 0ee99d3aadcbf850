//! The few sentences that the formats add to their pages, in both languages.

use super::{Format, Paper, dot, html};
use crate::engine::{Method, Named, Pattern};
use crate::explain::{Lang, Notation, Voice};
use crate::figure::{Element, Page};

/// The lines of what `write` writes that hold one of `marks`.
fn lines_with(marks: &[&str], write: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>) -> String {
    let mut out = Vec::new();
    write(&mut out).unwrap();
    let out = String::from_utf8(out).unwrap();
    let wanted = out.lines().filter(|line| marks.iter().any(|mark| line.contains(mark)));
    wanted.map(|line| format!("{line}\n")).collect()
}

#[test]
fn words_of_the_formats() {
    let pattern = Pattern::new("abab").unwrap();
    let graphs = [
        (Method::SelfMatch, Notation::Next),
        (Method::Definition, Notation::Pi),
        (Method::Optimized, Notation::Next),
        (Method::Z, Notation::Next),
        (Method::Dfa, Notation::Next),
        (Method::Dfa, Notation::Next1),
    ];
    let mut said = String::new();
    for &lang in Lang::ALL {
        for (method, notation) in graphs {
            let voice = Voice { lang, notation, ..Voice::default() };
            said += &lines_with(&["rankdir"], |out| dot::write(out, voice, &pattern, method));
        }
        let paper = Paper {
            voice: Voice { lang, ..Voice::default() },
            width: 80,
            theme: None,
            inks: super::Inks::default(),
        };
        let page = Page::cover("", vec![Element::Text("👊".to_owned())]);
        said += &lines_with(&["<html", "<noscript", "<button id", "<input"], |out| {
            html::write(out, paper, &page, &[], [0, 0])
        });
        said += &lines_with(&["xelatex", "U+"], |out| {
            super::write(out, Format::Latex, paper, [page].into_iter())
        });
    }
    insta::assert_snapshot!(said);
}
