//! A slide deck, with one step on each slide.

use std::io::{self, Write};

use super::tikz::Typesetter;
use super::{Paper, paint};
use crate::figure::{Element, Page, Rank};

const CLASS: &str = "\\documentclass[aspectratio=169,10pt,t]{beamer}
\\setbeamertemplate{navigation symbols}{}
\\setbeamersize{text margin left=7mm,text margin right=7mm}";

pub fn write(
    out: &mut dyn Write,
    paper: Paper,
    pages: impl Iterator<Item = Page>,
) -> io::Result<()> {
    let mut setter = Typesetter::new(paper);
    let mut body = format!("\\setbeamercolor{{structure}}{{fg={}}}\n", setter.colour(paint::BLUE));
    for page in pages {
        let title = setter.escaper.text(&page.title);
        if page.rank == Rank::Cover {
            let lines: String = page
                .elements
                .iter()
                .map(|element| setter.element(element, 0, "40mm") + "\\par\\medskip\n")
                .collect();
            body += &format!(
                "\\begin{{frame}}[c]\n\\structure{{\\LARGE {title}}}\\par\\bigskip\n{lines}\\end{{frame}}\n"
            );
        } else {
            body += &step(&mut setter, &title, &page.elements);
        }
    }
    body.extend(
        setter
            .escaper
            .legend(paper.voice.lang)
            .map(|legend| format!("\\begin{{frame}}[c]\n\\small {legend}\n\\end{{frame}}\n")),
    );
    setter.document(out, CLASS, &body)
}

/// Each part has a box of a fixed size, so that nothing jumps from one slide to the next.
fn step(setter: &mut Typesetter, title: &str, elements: &[Element]) -> String {
    let [mut picture, mut sentence, mut table, mut code, mut counters] =
        [const { String::new() }; 5];
    let tables =
        elements.iter().filter(|element| matches!(element, Element::Figure(_))).count().max(2) - 1;
    for element in elements {
        // Padding gives a figure the same scale with and without its optional rows.
        let (part, least, millimetres) = match element {
            Element::Figure(_) if picture.is_empty() => (&mut picture, 164, 32),
            Element::Figure(_) | Element::Grid(_) => (&mut table, 190 / tables as i32, 31 / tables),
            Element::Code(_) => (&mut code, 0, 31),
            Element::Sentence(_) => (&mut sentence, 0, 0),
            Element::Text(_) | Element::AnswerSpace(_) => (&mut counters, 0, 0),
        };
        *part += &setter.element(element, least, &format!("{millimetres}mm"));
        part.push('\n');
    }
    let boxed = |millimetres: u32, share: &str, content: &str| {
        format!(
            "\\begin{{minipage}}[t][{millimetres}mm][t]{{{share}\\textwidth}}\\vspace{{0pt}}\\raggedright {content}\\end{{minipage}}"
        )
    };
    let (picture, sentence) =
        (boxed(32, "", &picture), boxed(11, "", &format!("\\small {sentence}")));
    let (table, code) = (boxed(31, "0.54", &table), boxed(31, "0.44", &code));
    format!(
        "\\begin{{frame}}\n\\frametitle{{{title}\\hfill{{\\footnotesize {counters}}}}}\\vspace{{-3mm}}\n{picture}\\par\n{sentence}\\par\n{table}\\hfill{code}\n\\end{{frame}}\n"
    )
}
