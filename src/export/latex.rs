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
        let (title, is_cover) = (setter.typist.text(&page.title), page.rank == Rank::Cover);
        let start = if is_cover && !body.is_empty() { "\\clearpage" } else { "\\filbreak" };
        body += &format!(
            "{start}\n{{\\sffamily\\bfseries{} {title}\\par}}\\medskip\n",
            if is_cover { "\\LARGE" } else { "" }
        );
        for block in &page.blocks {
            body += &format!(
                "\\leavevmode {}\\par\\medskip\n",
                setter.block(block, "0.85\\textheight")
            );
        }
        body += "\\medskip\n";
    }
    body.extend(
        setter.typist.legend(paper.voice.lang).map(|legend| format!("{{\\small {legend}\\par}}\n")),
    );
    setter.document(out, CLASS, &body)
}
