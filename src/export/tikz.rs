//! What the two LaTeX formats share: elements as TikZ pictures and paragraphs, and the preamble.

use std::collections::BTreeSet;
use std::io::{self, Write};

use super::drawing::{Drawing, Face, Point, Shape, TextAnchor};
use super::paint::{self, Colour, Outline};
use super::tex_text::TexEscaper;
use super::{Paper, drawing, words};
use crate::figure::Element;

const PREAMBLE: &str = include_str!("../../assets/preamble.tex");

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
        let colour = self.paper.inks.of(colour);
        self.colours.insert(colour);
        format!("kmp{:06X}", colour.0)
    }

    /// A picture is padded to `least` pixels high, and then shrunk if it is wider than the line or
    /// higher than `height`.
    pub fn element(&mut self, element: &Element, least: i32, height: &str) -> String {
        let glyphs = self.paper.voice.glyphs();
        match element {
            Element::Figure(figure) => self.picture(&Drawing::of(figure, glyphs), least, height),
            Element::Code(listing) => self.picture(&drawing::code(listing), least, height),
            Element::Grid(grid) => self.picture(&drawing::grid(grid), least, height),
            Element::Text(text) => self.escaper.text(text),
            Element::AnswerSpace(label) => {
                let label = self.escaper.text(label);
                format!("\\rule{{0pt}}{{20mm}}{label} \\rule{{45mm}}{{0.4pt}}")
            }
            Element::Sentence(sentence) => {
                let ink = self.colour(paint::ink(sentence.tone.into()));
                let lead = self.escaper.text(&sentence.lead);
                let body = self.escaper.text(&sentence.body);
                format!("\\textcolor{{{ink}}}{{\\bfseries {lead}}}{body}")
            }
        }
    }

    fn picture(&mut self, drawing: &Drawing, least: i32, height: &str) -> String {
        let shapes: String = drawing.shapes.iter().map(|shape| self.shape(shape)).collect();
        let width = drawing.width;
        let depth = drawing.height.max(least);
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
                let fill = self.colour(paint.fill);
                let edge = self.colour(paint.edge);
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
                let baseline = y + face.baseline_drop();
                let style = match face {
                    Face::Symbol => "kmp symbol",
                    Face::Code => "kmp code",
                    Face::Label => "kmp label",
                };
                let anchor = match anchor {
                    TextAnchor::Start => "base west",
                    TextAnchor::Middle => "base",
                    TextAnchor::End => "base east",
                };
                let ink = self.colour(*colour);
                let text = self.escaper.text(text);
                format!(
                    "\\node[{style},anchor={anchor},text={ink}] at ({x},{baseline}) {{{text}}};\n"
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
        let how = words::how_to_compile(self.paper.voice.lang);
        write!(out, "% !TEX program = xelatex\n% {how}\n{class}\n{PREAMBLE}")?;
        if self.escaper.has_chinese {
            writeln!(out, "\\usepackage[fontset=fandol,scheme=plain]{{ctex}}")?;
        }
        if self.escaper.has_borrowed {
            writeln!(out, "\\newfontface{{\\kmpfandol}}{{FandolSong-Regular.otf}}")?;
        }
        for Colour(rgb) in &self.colours {
            writeln!(out, "\\definecolor{{kmp{rgb:06X}}}{{HTML}}{{{rgb:06X}}}")?;
        }
        writeln!(out, "\\begin{{document}}\n{body}\\end{{document}}")
    }
}
