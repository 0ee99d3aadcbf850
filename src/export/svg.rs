//! SVG: pages one under the other, or a single figure for a web page.

use std::io::{self, Write};

use html_escape::encode_text;

use super::Paper;
use super::drawing::{Drawing, Face, LETTER, LINE, Point, Shape, TextAnchor, code, grid, pixels};
use super::paint::{self, Colour, Inks, Outline};
use crate::explain::Sentence;
use crate::figure::{Element, Page, Rank, wrap};

const STYLE: &str = include_str!("../../assets/figure.css");
/// In terminal columns. Wide enough for the widest common font.
const PROSE: usize = 84;

// In pixels.
const MARGIN: i32 = 20;
const TITLE_LETTER: i32 = 14;
/// From the top of a line of prose.
const BASELINE: i32 = 15;
const GAP_AFTER_PROSE: i32 = 6;
const GAP_AFTER_DRAWING: i32 = 12;
const GAP_AFTER_PAGE: i32 = 8;

pub fn colour(inks: Inks, colour: Colour) -> String {
    format!("#{:06x}", inks.of(colour).0)
}

/// The style sheet for the classes that [`shapes`] and running text use.
pub fn style(inks: Inks) -> String {
    let [text, heading] = [paint::INK, paint::BLUE].map(|ink| colour(inks, ink));
    format!("{STYLE}.prose, .title {{ fill: {text}; }}\n.heading {{ fill: {heading}; }}\n")
}

pub fn shapes(inks: Inks, drawing: &Drawing) -> String {
    drawing.shapes.iter().map(|it| shape(inks, it)).collect()
}

fn shape(inks: Inks, shape: &Shape) -> String {
    let colour = |ink| colour(inks, ink);
    match shape {
        Shape::Box { corner: (x, y), size: (width, height), paint } => {
            let fill = colour(paint.fill);
            let edge = colour(paint.edge);
            let outline = match paint.outline {
                Outline::Thin => "",
                Outline::Thick => r#" stroke-width="2""#,
                Outline::Dashed => r#" stroke-width="1.5" stroke-dasharray="4 2.5""#,
            };
            format!(
                r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="4" fill="{fill}" stroke="{edge}"{outline}/>"#
            )
        }
        Shape::Text { at: (x, y), text, colour: ink, anchor, face } => {
            let y = y + face.baseline_drop();
            let class = match face {
                Face::Symbol => "symbol",
                Face::Code => "code",
                Face::Label => "label",
            };
            let anchor = match anchor {
                TextAnchor::Start => "",
                TextAnchor::Middle => r#" text-anchor="middle""#,
                TextAnchor::End => r#" text-anchor="end""#,
            };
            let ink = colour(*ink);
            let text = encode_text(text);
            format!(r#"<text x="{x}" y="{y}" class="{class}" fill="{ink}"{anchor}>{text}</text>"#)
        }
        Shape::Line { points, colour: ink } => {
            let points = listed(points);
            let ink = colour(*ink);
            format!(
                r#"<polyline points="{points}" fill="none" stroke="{ink}" stroke-width="1.7"/>"#
            )
        }
        Shape::Tip { points, colour: ink } => {
            format!(r#"<polygon points="{}" fill="{}"/>"#, listed(points), colour(*ink))
        }
    }
}

fn listed(points: &[Point]) -> String {
    points.iter().map(|(x, y)| format!("{x},{y}")).collect::<Vec<_>>().join(" ")
}

pub fn write(
    out: &mut dyn Write,
    paper: Paper,
    pages: impl Iterator<Item = Page>,
) -> io::Result<()> {
    let mut document = Document { inks: paper.inks, ..Document::default() };
    let mut title = None;
    for page in pages {
        document.page(paper, &page);
        title.get_or_insert(page.title);
    }
    let title = title.unwrap_or_default();
    let width = document.width + 2 * MARGIN;
    let height = document.height + MARGIN;
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">"#
    )?;
    writeln!(
        out,
        "<title>{}</title>\n<style>\n{}</style>",
        encode_text(&title),
        style(paper.inks)
    )?;
    writeln!(out, r#"<rect width="{width}" height="{height}" fill="white"/>"#)?;
    writeln!(out, "<g transform=\"translate({MARGIN} {MARGIN})\">\n{}</g>\n</svg>", document.body)
}

/// The kinds of running text.
#[derive(Clone, Copy)]
enum TextClass {
    Title,
    Heading,
    Prose,
}

impl TextClass {
    /// As the style sheet calls it.
    fn name(self) -> &'static str {
        match self {
            Self::Title => "title",
            Self::Heading => "heading",
            Self::Prose => "prose",
        }
    }

    /// The width of one terminal column of it.
    fn letter(self) -> i32 {
        match self {
            Self::Title => TITLE_LETTER,
            Self::Heading | Self::Prose => LETTER,
        }
    }
}

/// What has been set so far, and its size.
#[derive(Default)]
struct Document {
    inks: Inks,
    body: String,
    width: i32,
    height: i32,
}

impl Document {
    fn page(&mut self, paper: Paper, page: &Page) {
        let class = if page.rank == Rank::Cover { TextClass::Title } else { TextClass::Heading };
        self.prose(class, &page.title, None);
        for element in &page.elements {
            match element {
                Element::Sentence(sentence) => {
                    self.prose(TextClass::Prose, &sentence.text(), Some(sentence))
                }
                Element::Text(text) | Element::AnswerSpace(text) => {
                    self.prose(TextClass::Prose, text, None)
                }
                Element::Figure(figure) => self.drawing(&Drawing::of(figure, paper.voice.glyphs())),
                Element::Code(listing) => self.drawing(&code(listing)),
                Element::Grid(table) => self.drawing(&grid(table)),
            }
        }
        self.height += GAP_AFTER_PAGE;
    }

    /// Running text. If it is the text of a `sentence`, the lead stands out.
    fn prose(&mut self, class: TextClass, text: &str, sentence: Option<&Sentence>) {
        let columns = PROSE * LETTER as usize / class.letter() as usize;
        let name = class.name();
        for (index, line) in wrap(text, columns).iter().enumerate() {
            let markup = match sentence {
                Some(sentence) if index == 0 => with_lead(self.inks, sentence, line),
                _ => encode_text(line).into_owned(),
            };
            let y = self.height + BASELINE;
            self.body += &format!("<text y=\"{y}\" class=\"{name}\">{markup}</text>\n");
            self.width = self.width.max(pixels(line) * class.letter() / LETTER);
            self.height += LINE;
        }
        self.height += GAP_AFTER_PROSE;
    }

    fn drawing(&mut self, drawing: &Drawing) {
        let y = self.height;
        self.body +=
            &format!("<g transform=\"translate(0 {y})\">{}</g>\n", shapes(self.inks, drawing));
        self.width = self.width.max(drawing.width);
        self.height += drawing.height + GAP_AFTER_DRAWING;
    }
}

/// The first `line` of `sentence`, with its lead in the colour of its tone.
fn with_lead(inks: Inks, sentence: &Sentence, line: &str) -> String {
    let lead = sentence.lead.trim_end();
    match line.strip_prefix(lead) {
        Some(rest) if !lead.is_empty() => {
            let ink = colour(inks, paint::ink(sentence.tone.into()));
            let lead = encode_text(lead);
            let rest = encode_text(rest);
            format!(r#"<tspan font-weight="bold" fill="{ink}">{lead}</tspan>{rest}"#)
        }
        _ => encode_text(line).into_owned(),
    }
}
