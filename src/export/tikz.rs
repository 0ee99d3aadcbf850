//! What the two LaTeX formats share: elements as TikZ pictures and paragraphs, and the preamble.

use std::collections::BTreeSet;
use std::io::{self, Write};

use super::drawing::{Drawing, Point, Shape};
use super::paint::{self, Colour, Outline};
use super::tex_text::TexEscaper;
use super::{Paper, drawing};
use crate::figure::Element;

pub struct Typesetter {
    pub paper: Paper,
    pub escaper: TexEscaper,
    colours: BTreeSet<Colour>,
}

impl Typesetter {
    pub fn new(paper: Paper) -> Self {
        Self { paper, escaper: TexEscaper::default(), colours: BTreeSet::new() }
    }

    pub fn colour(&mut self, colour: Colour) -> String {
        self.colours.insert(colour);
        format!("kmp{:06X}", colour.0)
    }

    /// A picture is padded to `least` pixels high, and then shrunk if it is wider than the line or
    /// higher than `height`.
    pub fn element(&mut self, element: &Element, least: i32, height: &str) -> String {
        let drawing = match element {
            Element::Figure(figure) => Drawing::of(figure, self.paper.voice.glyphs()),
            Element::Code(listing) => drawing::code(listing),
            Element::Grid(grid) => drawing::grid(grid),
            Element::Text(text) => return self.escaper.text(text),
            Element::AnswerSpace(label) => {
                return format!(
                    "\\rule{{0pt}}{{20mm}}{} \\rule{{45mm}}{{0.4pt}}",
                    self.escaper.text(label)
                );
            }
            Element::Sentence(sentence) => {
                let (ink, lead) = (
                    self.colour(paint::ink(sentence.tone.into())),
                    self.escaper.text(&sentence.lead),
                );
                return format!(
                    "\\textcolor{{{ink}}}{{\\bfseries {lead}}}{}",
                    self.escaper.text(&sentence.body)
                );
            }
        };
        let (shapes, (width, depth)) = (
            drawing.shapes.iter().map(|shape| self.shape(shape)).collect::<String>(),
            drawing.size,
        );
        let depth = depth.max(least);
        format!(
            "\\kmpfit{{{height}}}{{\\begin{{tikzpicture}}[kmp]\n\\useasboundingbox (0,0) rectangle ({width},{depth});\n{shapes}\\end{{tikzpicture}}}}"
        )
    }

    fn shape(&mut self, shape: &Shape) -> String {
        let path = |points: &[Point]| {
            points.iter().map(|(x, y)| format!("({x},{y})")).collect::<Vec<_>>().join(" -- ")
        };
        match shape {
            Shape::Box { corner: (x, y), size: (width, height), paint } => {
                let (fill, edge) = (self.colour(paint.fill), self.colour(paint.edge));
                let outline = match paint.outline {
                    Outline::Thin => "",
                    Outline::Thick => ",line width=1.1pt",
                    Outline::Dashed => ",semithick,densely dashed",
                };
                format!(
                    "\\path[rounded corners=2pt,fill={fill},draw={edge}{outline}] ({x},{y}) rectangle +({width},{height});\n"
                )
            }
            Shape::Text { at: (x, y), text, colour, anchor, face } => {
                let (face, drop) =
                    [("kmp symbol", 6), ("kmp code", 5), ("kmp label", 5)][*face as usize];
                let (anchor, ink) =
                    (["base west", "base", "base east"][*anchor as usize], self.colour(*colour));
                format!(
                    "\\node[{face},anchor={anchor},text={ink}] at ({x},{}) {{{}}};\n",
                    y + drop,
                    self.escaper.text(text)
                )
            }
            Shape::Line { points, colour } => {
                format!("\\draw[thick,{}] {};\n", self.colour(*colour), path(points))
            }
            Shape::Tip { points, colour } => {
                format!("\\fill[{}] {} -- cycle;\n", self.colour(*colour), path(points))
            }
        }
    }

    /// Writes a whole document around `body`. `class` is its document class with its settings.
    pub fn document(&self, out: &mut dyn Write, class: &str, body: &str) -> io::Result<()> {
        let how = self.paper.voice.lang.pick(
            "Compile with XeLaTeX: xelatex FILE.tex",
            "请用 XeLaTeX 编译：xelatex 文件名.tex",
        );
        write!(
            out,
            "% !TEX program = xelatex\n% {how}\n{class}\n{}",
            include_str!("../../assets/preamble.tex")
        )?;
        if self.escaper.has_chinese {
            writeln!(out, "\\usepackage[fontset=fandol,scheme=plain]{{ctex}}")?;
        }
        self.colours.iter().try_for_each(|Colour(rgb)| {
            writeln!(out, "\\definecolor{{kmp{rgb:06X}}}{{HTML}}{{{rgb:06X}}}")
        })?;
        writeln!(out, "\\begin{{document}}\n{body}\\end{{document}}")
    }
}
