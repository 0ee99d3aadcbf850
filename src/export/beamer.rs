//! A slide deck, with one step on each slide.

use std::io::{self, Write};

use super::tikz::Typesetter;
use super::{Paper, paint};
use crate::explain::visible;
use crate::figure::{Element, Page, Rank};

const CLASS: &str = "\\documentclass[aspectratio=169,10pt,t]{beamer}
\\setbeamertemplate{navigation symbols}{}
\\setbeamersize{text margin left=7mm,text margin right=7mm}";

// The heights of the boxes of a slide, in millimetres. The tables and the code stand side by side.
const PICTURE_HEIGHT: usize = 32;
const SENTENCE_HEIGHT: usize = 11;
const BOTTOM_HEIGHT: usize = 31;
const COVER_FIGURE_HEIGHT: usize = 40;
const FREE_HEIGHT: usize = 72;

// Their widths, as factors of `\textwidth`.
const FULL_WIDTH: &str = "";
const TABLES_WIDTH: &str = "0.54";
const CODE_WIDTH: &str = "0.44";

/// A figure that has a slide to itself is set this much larger, in a box that much narrower.
const ENLARGEMENT: f32 = 1.35;

/// The letters of the counters that fit the line of the title, whose own are half as wide again.
const TITLE_LINE: usize = 104;

// Padding to these heights, in pixels, gives a figure one scale with and without its optional rows.
const PADDED_PICTURE: i32 = 164;
const PADDED_TABLES: i32 = 190;

pub fn write(
    out: &mut dyn Write,
    paper: Paper,
    pages: impl Iterator<Item = Page>,
) -> io::Result<()> {
    let mut setter = Typesetter::new(paper);
    let mut body = format!("\\setbeamercolor{{structure}}{{fg={}}}\n", setter.colour(paint::BLUE));
    for page in pages {
        let title = setter.escaper.text(&page.title);
        let slide = match page.rank {
            Rank::Cover => cover(&mut setter, &title, &page.elements),
            Rank::Ordinary => step(&mut setter, &title, &page.elements),
            Rank::Free => free(&mut setter, &title, &page.elements),
        };
        body += &slide;
    }
    if let Some(legend) = setter.escaper.legend(paper.voice.lang) {
        body += &format!("\\begin{{frame}}[c]\n\\small {legend}\n\\end{{frame}}\n");
    }
    setter.document(out, CLASS, &body)
}

fn cover(setter: &mut Typesetter, title: &str, elements: &[Element]) -> String {
    let mut lines = String::new();
    for element in elements {
        lines += &setter.element(element, 0, &format!("{COVER_FIGURE_HEIGHT}mm"));
        lines += "\\par\\medskip\n";
    }
    format!(
        "\\begin{{frame}}[c]\n\\structure{{\\LARGE {title}}}\\par\\bigskip\n{lines}\\end{{frame}}\n"
    )
}

/// The elements one under the other, and all shrunk if they do not fit. Code stands beside the
/// figure before it.
fn free(setter: &mut Typesetter, title: &str, elements: &[Element]) -> String {
    let height = format!("{FREE_HEIGHT}mm");
    let is_picture =
        |element: &&Element| !matches!(element, Element::Text(_) | Element::Sentence(_));
    let is_alone = elements.iter().filter(is_picture).count() == 1;
    let part = |width: &str, set: String| {
        format!("\\begin{{minipage}}[c]{{{width}\\textwidth}}\\raggedright {set}\\end{{minipage}}")
    };
    let mut lines = String::new();
    let mut elements = elements.iter().peekable();
    while let Some(element) = elements.next() {
        let set = setter.element(element, 0, &height);
        let code =
            elements.next_if(|next| is_picture(&element) && matches!(next, Element::Code(_)));
        lines += &match code {
            Some(code) => {
                let code = setter.element(code, 0, &height);
                format!("{}\\hfill{}", part(TABLES_WIDTH, set), part(CODE_WIDTH, code))
            }
            None if is_alone && is_picture(&element) => {
                let narrow = format!("{:.2}", 0.99 / ENLARGEMENT);
                format!("\\scalebox{{{ENLARGEMENT}}}{{{}}}", part(&narrow, set))
            }
            None => set,
        };
        lines += "\\par\\medskip\n";
    }
    format!(
        "\\begin{{frame}}\n\\frametitle{{{title}}}\\medskip\n\\kmpfit{{{height}}}{{\\begin{{minipage}}[b]{{\\textwidth}}\\raggedright\\large\n{lines}\\end{{minipage}}}}\n\\end{{frame}}\n"
    )
}

/// The elements of one step, typeset and sorted into the parts of its slide.
#[derive(Default)]
struct Slide {
    picture: String,
    sentence: String,
    tables: String,
    code: String,
    counters: String,
}

impl Slide {
    /// The first figure is the picture. The others are tables, which share one box.
    fn new(setter: &mut Typesetter, elements: &[Element]) -> Self {
        let figures = elements.iter().filter(|element| matches!(element, Element::Figure(_)));
        let tables = figures.skip(1).count().max(1);
        let mut slide = Self::default();
        for element in elements {
            let mut set = |padded, height: usize| {
                setter.element(element, padded, &format!("{height}mm")) + "\n"
            };
            match element {
                Element::Figure(_) if slide.picture.is_empty() => {
                    slide.picture += &set(PADDED_PICTURE, PICTURE_HEIGHT)
                }
                Element::Figure(_) | Element::Grid(_) => {
                    slide.tables += &set(PADDED_TABLES / tables as i32, BOTTOM_HEIGHT / tables)
                }
                Element::Code(_) => slide.code += &set(0, BOTTOM_HEIGHT),
                Element::Sentence(_) => slide.sentence += &set(0, SENTENCE_HEIGHT),
                Element::Text(_) | Element::AnswerSpace(_) => slide.counters += &set(0, 0),
            }
        }
        slide
    }
}

/// Each part has a box of a fixed size, so that nothing jumps from one slide to the next.
fn step(setter: &mut Typesetter, title: &str, elements: &[Element]) -> String {
    let Slide { picture, sentence, tables, code, counters } = Slide::new(setter, elements);
    let fits_one_line = visible::width(title) * 3 / 2 + visible::width(&counters) <= TITLE_LINE;
    let counters = if fits_one_line { counters } else { String::new() };
    let picture = boxed(PICTURE_HEIGHT, FULL_WIDTH, &picture);
    let sentence = boxed(SENTENCE_HEIGHT, FULL_WIDTH, &format!("\\small {sentence}"));
    let tables = boxed(BOTTOM_HEIGHT, TABLES_WIDTH, &tables);
    let code = boxed(BOTTOM_HEIGHT, CODE_WIDTH, &code);
    format!(
        "\\begin{{frame}}\n\\frametitle{{{title}\\hfill{{\\footnotesize {counters}}}}}\\vspace{{-3mm}}\n{picture}\\par\n{sentence}\\par\n{tables}\\hfill{code}\n\\end{{frame}}\n"
    )
}

fn boxed(height: usize, width: &str, content: &str) -> String {
    format!(
        "\\begin{{minipage}}[t][{height}mm][t]{{{width}\\textwidth}}\\vspace{{0pt}}\\raggedright {content}\\end{{minipage}}"
    )
}
