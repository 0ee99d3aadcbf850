//! A handout in LaTeX. Each figure is a TikZ picture that can be copied out of it.

use std::io::{self, Write};

use super::Paper;
use super::tikz::Typesetter;
use crate::figure::{Page, Rank};

const CLASS: &str = "\\documentclass[11pt,a4paper]{article}
\\usepackage[margin=20mm]{geometry}
\\setlength{\\parindent}{0pt}
\\raggedright";

const TALLEST_FIGURE: &str = "0.75\\textheight";
/// So many elements are followed by no page break: a question stays with its figure.
const KEPT_WITH_NEXT: usize = 2;

pub fn write(
    out: &mut dyn Write,
    paper: Paper,
    pages: impl Iterator<Item = Page>,
) -> io::Result<()> {
    let mut setter = Typesetter::new(paper);
    let mut body = String::new();
    for page in pages {
        let title = setter.escaper.text(&page.title);
        let is_cover = page.rank == Rank::Cover;
        let start = if is_cover && !body.is_empty() { "\\clearpage" } else { "\\medbreak" };
        let size = match page.rank {
            Rank::Cover => "\\LARGE",
            Rank::Free => "\\large",
            Rank::Ordinary => "",
        };
        body += &format!("{start}\n");
        if !title.is_empty() {
            body += &format!("{{\\sffamily\\bfseries{size} {title}\\par}}\\nobreak\\medskip\n");
        }
        for (index, element) in page.elements.iter().enumerate() {
            let is_last = index + 1 == page.elements.len();
            let glue = if index < KEPT_WITH_NEXT && !is_last { "\\nobreak" } else { "" };
            let set = setter.element(element, 0, TALLEST_FIGURE);
            body += &format!("\\leavevmode {set}\\par{glue}\\medskip\n");
        }
        body += "\\medskip\n";
    }
    if let Some(legend) = setter.escaper.legend(paper.voice.lang) {
        body += &format!("{{\\small {legend}\\par}}\n");
    }
    setter.document(out, CLASS, &body)
}
