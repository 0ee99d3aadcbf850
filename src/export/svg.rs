//! SVG: pages one under the other, or a single figure for a web page.

use std::fmt::Write as _;
use std::io::{self, Write};

use html_escape::encode_text;

use super::Paper;
use super::drawing::{Drawing, LETTER, LINE, Point, Shape, code, grid, pixels};
use super::paint::{self, Colour, Outline};
use crate::figure::{Element, Page, Rank, Role, wrap};

/// For the classes that [`shapes`] uses.
pub const STYLE: &str = include_str!("../../assets/figure.css");
const MARGIN: i32 = 20;
/// In terminal columns. Wide enough for the widest common font.
const PROSE: usize = 84;

pub fn colour(Colour(rgb): Colour) -> String {
    format!("#{rgb:06x}")
}

pub fn shapes(drawing: &Drawing) -> String {
    let list = |points: &[Point]| {
        points.iter().map(|(x, y)| format!("{x},{y}")).collect::<Vec<_>>().join(" ")
    };
    let element = |shape: &Shape| match shape {
        Shape::Box { corner: (x, y), size: (width, height), paint } => {
            let (fill, edge) = (colour(paint.fill), colour(paint.edge));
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
            let (class, drop) = [("symbol", 6), ("code", 5), ("label", 5)][*face as usize];
            let anchor =
                ["", r#" text-anchor="middle""#, r#" text-anchor="end""#][*anchor as usize];
            format!(
                r#"<text x="{x}" y="{}" class="{class}" fill="{}"{anchor}>{}</text>"#,
                y + drop,
                colour(*ink),
                encode_text(text)
            )
        }
        Shape::Line { points, colour: ink } => format!(
            r#"<polyline points="{}" fill="none" stroke="{}" stroke-width="1.7"/>"#,
            list(points),
            colour(*ink)
        ),
        Shape::Tip { points, colour: ink } => {
            format!(r#"<polygon points="{}" fill="{}"/>"#, list(points), colour(*ink))
        }
    };
    drawing.shapes.iter().map(element).collect()
}

/// What has been set so far, and its size.
#[derive(Default)]
struct Document {
    body: String,
    size: Point,
}

pub fn write(
    out: &mut dyn Write,
    paper: Paper,
    pages: impl Iterator<Item = Page>,
) -> io::Result<()> {
    let (mut document, mut title) = (Document::default(), None);
    for page in pages {
        let class = if page.rank == Rank::Cover { "title" } else { "heading" };
        document.prose(class, ("", Role::Plain), &page.title);
        title.get_or_insert(page.title);
        for element in &page.elements {
            match element {
                Element::Sentence(sentence) => document.prose(
                    "prose",
                    (sentence.lead.trim_end(), sentence.tone.into()),
                    &sentence.text(),
                ),
                Element::Text(text) | Element::AnswerSpace(text) => {
                    document.prose("prose", ("", Role::Plain), text)
                }
                Element::Figure(figure) => {
                    document.drawing(&Drawing::of(figure, paper.voice.glyphs()))
                }
                Element::Code(listing) => document.drawing(&code(listing)),
                Element::Grid(table) => document.drawing(&grid(table)),
            }
        }
        document.size.1 += 8;
    }
    let (width, height, title) =
        (document.size.0 + 2 * MARGIN, document.size.1 + MARGIN, title.unwrap_or_default());
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">"#
    )?;
    writeln!(out, "<title>{}</title>\n<style>\n{STYLE}</style>", encode_text(&title))?;
    writeln!(out, r#"<rect width="{width}" height="{height}" fill="white"/>"#)?;
    writeln!(out, "<g transform=\"translate({MARGIN} {MARGIN})\">\n{}</g>\n</svg>", document.body)
}

impl Document {
    /// Running text. If it starts with `lead`, that is set in the colour of its role.
    fn prose(&mut self, class: &str, (lead, role): (&str, Role), text: &str) {
        let scale = if class == "title" { 14 } else { LETTER };
        for (index, line) in wrap(text, PROSE * LETTER as usize / scale as usize).iter().enumerate()
        {
            let (lead, rest) = line
                .strip_prefix(lead)
                .filter(|_| index == 0)
                .map_or(("", &line[..]), |rest| (lead, rest));
            let (y, ink) = (self.size.1 + 15, colour(paint::ink(role)));
            let lead = if lead.is_empty() {
                String::new()
            } else {
                format!(r#"<tspan font-weight="bold" fill="{ink}">{}</tspan>"#, encode_text(lead))
            };
            writeln!(
                self.body,
                r#"<text y="{y}" class="{class}">{lead}{}</text>"#,
                encode_text(rest)
            )
            .ok();
            self.size = (self.size.0.max(pixels(line) * scale / LETTER), self.size.1 + LINE);
        }
        self.size.1 += 6;
    }

    fn drawing(&mut self, drawing: &Drawing) {
        writeln!(
            self.body,
            r#"<g transform="translate(0 {})">{}</g>"#,
            self.size.1,
            shapes(drawing)
        )
        .ok();
        self.size = (self.size.0.max(drawing.size.0), self.size.1 + drawing.size.1 + 12);
    }
}
