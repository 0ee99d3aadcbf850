//! A handout in LaTeX. Each figure is a TikZ picture that can be copied out of it.

use std::io::{self, Write};

use super::Paper;
use super::tikz::Typesetter;
use crate::figure::{Page, Rank};

const CLASS: &str = "\\documentclass[11pt,a4paper]{article}
\\usepackage[margin=20mm]{geometry}
\\setlength{\\parindent}{0pt}
\\raggedright";

pub fn write(
    out: &mut dyn Write,
    paper: Paper,
    pages: impl Iterator<Item = Page>,
) -> io::Result<()> {
    let (mut setter, mut body) = (Typesetter::new(paper), String::new());
    for page in pages {
        let (title, is_cover) = (setter.escaper.text(&page.title), page.rank == Rank::Cover);
        let start = if is_cover && !body.is_empty() { "\\clearpage" } else { "\\medbreak" };
        body += &format!(
            "{start}\n{{\\sffamily\\bfseries{} {title}\\par}}\\nobreak\\medskip\n",
            if is_cover { "\\LARGE" } else { "" }
        );
        for (index, element) in page.elements.iter().enumerate() {
            // A question stays on one sheet with its figure.
            let glue = if index < 2 && index + 1 < page.elements.len() { "\\nobreak" } else { "" };
            body += &format!(
                "\\leavevmode {}\\par{glue}\\medskip\n",
                setter.element(element, 0, "0.75\\textheight")
            );
        }
        body += "\\medskip\n";
    }
    body.extend(
        setter
            .escaper
            .legend(paper.voice.lang)
            .map(|legend| format!("{{\\small {legend}\\par}}\n")),
    );
    setter.document(out, CLASS, &body)
}
