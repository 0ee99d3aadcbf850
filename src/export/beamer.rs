//! A slide deck, with one step on each slide.

use std::io::{self, Write};

use super::tikz::Typesetter;
use super::{Paper, paint};
use crate::figure::{Block, Page, Rank};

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
        let title = setter.typist.text(&page.title);
        if page.rank == Rank::Cover {
            let lines: String = page
                .blocks
                .iter()
                .map(|block| setter.block(block, 0, "40mm") + "\\par\\medskip\n")
                .collect();
            body += &format!(
                "\\begin{{frame}}[c]\n\\structure{{\\LARGE {title}}}\\par\\bigskip\n{lines}\\end{{frame}}\n"
            );
        } else {
            body += &step(&mut setter, &title, &page.blocks);
        }
    }
    body.extend(
        setter
            .typist
            .legend(paper.voice.lang)
            .map(|legend| format!("\\begin{{frame}}[c]\n\\small {legend}\n\\end{{frame}}\n")),
    );
    setter.document(out, CLASS, &body)
}

/// Each part has a box of a fixed size, so that nothing jumps from one slide to the next.
fn step(setter: &mut Typesetter, title: &str, blocks: &[Block]) -> String {
    let [mut stage, mut sentence, mut table, mut code, mut counters] = [const { String::new() }; 5];
    let tables = blocks.iter().filter(|block| matches!(block, Block::Figure(_))).count().max(2) - 1;
    for block in blocks {
        // Padding gives a figure the same scale with and without its optional rows.
        let (part, least, millimetres) = match block {
            Block::Figure(_) if stage.is_empty() => (&mut stage, 164, 32),
            Block::Figure(_) | Block::Grid(_) => (&mut table, 190 / tables as i32, 31 / tables),
            Block::Code(_) => (&mut code, 0, 31),
            Block::Sentence(_) => (&mut sentence, 0, 0),
            Block::Text(_) | Block::AnswerSpace(_) => (&mut counters, 0, 0),
        };
        *part += &setter.block(block, least, &format!("{millimetres}mm"));
        part.push('\n');
    }
    let boxed = |millimetres: u32, share: &str, content: &str| {
        format!(
            "\\begin{{minipage}}[t][{millimetres}mm][t]{{{share}\\textwidth}}\\vspace{{0pt}}\\raggedright {content}\\end{{minipage}}"
        )
    };
    let (stage, sentence) = (boxed(32, "", &stage), boxed(11, "", &format!("\\small {sentence}")));
    let (table, code) = (boxed(31, "0.54", &table), boxed(31, "0.44", &code));
    format!(
        "\\begin{{frame}}\n\\frametitle{{{title}\\hfill{{\\footnotesize {counters}}}}}\\vspace{{-3mm}}\n{stage}\\par\n{sentence}\\par\n{table}\\hfill{code}\n\\end{{frame}}\n"
    )
}
