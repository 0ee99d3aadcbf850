//! One offline web page that replays exported steps. It holds no matcher.
//!
//! The user's text goes only into escaped markup. The script's data is numbers and step titles.

use std::io::{self, Write};

use html_escape::encode_text;
use indexmap::IndexSet;
use serde_json::{Value, json};

use super::drawing::Drawing;
use super::{Inks, Paper, drawing, paint, svg, words};
use crate::engine::{Algorithm, Named};
use crate::explain::{Lang, labels};
use crate::figure::{Element, Page, Rank};

/// The width, in terminal columns, of the figures for a phone.
pub const NARROW: usize = 42;

const STYLE: &str = include_str!("../../assets/player.css");
const SCRIPT: &str = include_str!("../../assets/player.js");

/// The steps of one algorithm, or of a construction.
pub struct Series {
    pub algorithm: Option<Algorithm>,
    /// Never empty.
    pub frames: Vec<StepPage>,
}

pub struct StepPage {
    pub wide: Page,
    pub narrow: Page,
    /// For each series, the index of its step at the same place.
    pub twins: Vec<usize>,
}

fn picture(inks: Inks, drawing: &Drawing, class: &str) -> String {
    let Drawing { width, height, .. } = drawing;
    format!(
        r#"<svg class="{class}" width="{width}" height="{height}" viewBox="0 0 {width} {height}">{}</svg>"#,
        svg::shapes(inks, drawing)
    )
}

fn part(paper: Paper, wide: &Element, narrow: &Element) -> String {
    let glyphs = paper.voice.glyphs();
    let picture = |drawing: &Drawing, class| picture(paper.inks, drawing, class);
    match (wide, narrow) {
        (Element::Figure(wide), Element::Figure(narrow)) if wide != narrow => {
            let wide = picture(&Drawing::of(wide, glyphs), "wide");
            let narrow = picture(&Drawing::of(narrow, glyphs), "narrow");
            format!("<div>{wide}{narrow}</div>")
        }
        (Element::Figure(figure), _) => {
            format!("<div>{}</div>", picture(&Drawing::of(figure, glyphs), ""))
        }
        (Element::Code(listing), _) => picture(&drawing::code(listing), ""),
        (Element::Grid(grid), _) => picture(&drawing::grid(grid), ""),
        (Element::Text(text) | Element::AnswerSpace(text), _) => {
            format!("<p>{}</p>", encode_text(text))
        }
        (Element::Sentence(sentence), _) => {
            let ink = svg::colour(paper.inks, paint::ink(sentence.tone.into()));
            let lead = encode_text(&sentence.lead);
            let body = encode_text(&sentence.body);
            format!(r#"<p class="sentence"><b style="color:{ink}">{lead}</b>{body}</p>"#)
        }
    }
}

/// The markup of the elements. Most recur from step to step, and each is written only once.
type Templates = IndexSet<String>;

/// What the script knows of a step. Its parts are numbers of templates. A page that is no step has
/// its title among them.
fn step_data(paper: Paper, step: &StepPage, templates: &mut Templates) -> Value {
    let is_figure = |element: &Element| matches!(element, Element::Figure(_));
    let mut narrow_figures = step.narrow.elements.iter().filter(|element| is_figure(element));
    let mut parts = Vec::new();
    if step.wide.rank != Rank::Ordinary {
        parts.push(templates.insert_full(format!("<h2>{}</h2>", encode_text(&step.wide.title))).0);
    }
    for wide in &step.wide.elements {
        let narrow = if is_figure(wide) { narrow_figures.next().unwrap_or(wide) } else { wide };
        let (number, _) = templates.insert_full(part(paper, wide, narrow));
        parts.push(number);
    }
    let title = Some(&step.wide.title).filter(|_| step.wide.rank == Rank::Ordinary);
    json!({ "title": title, "parts": parts, "twins": step.twins })
}

/// `first` holds the indices of the series and of the step that the page opens on.
pub fn write(
    out: &mut dyn Write,
    paper: Paper,
    cover: &Page,
    all_series: &[Series],
    first: [usize; 2],
) -> io::Result<()> {
    let lang = paper.voice.lang;
    let mut templates = Templates::new();
    let mut steps: Vec<Value> = Vec::new();
    for series in all_series {
        let data = series.frames.iter().map(|step| step_data(paper, step, &mut templates));
        steps.push(data.collect());
    }
    let data = json!({ "reels": steps, "first": first });

    heading(out, paper, cover)?;
    switches(out, lang, all_series)?;
    writeln!(out, r#"<main id="frame" aria-live="polite"></main></div>"#)?;
    controls(out, lang)?;
    for template in &templates {
        writeln!(out, "<template>{template}</template>")?;
    }
    writeln!(out, r#"<script id="frames" type="application/json">{data}</script>"#)?;
    writeln!(out, "<script>\n{SCRIPT}</script>\n</html>")
}

/// The head of the document, and the cover.
fn heading(out: &mut dyn Write, paper: Paper, cover: &Page) -> io::Result<()> {
    let tag = words::language_tag(paper.voice.lang);
    let title = encode_text(&cover.title);
    let facts: String =
        cover.elements.iter().map(|element| part(paper, element, element)).collect();
    writeln!(out, "<!DOCTYPE html>\n<html lang=\"{tag}\">\n<meta charset=\"utf-8\">")?;
    write!(out, r#"<meta name="viewport" content="width=device-width, initial-scale=1">"#)?;
    writeln!(out, r#"<link rel="icon" href="data:,">"#)?;
    writeln!(out, "<title>{title}</title>\n<style>\n{}{STYLE}</style>", svg::style(paper.inks))?;
    writeln!(out, r#"<div id="sheet"><header><h1>{title}</h1>{facts}</header>"#)
}

/// A button for each algorithm, with the key that it has in the terminal.
fn switches(out: &mut dyn Write, lang: Lang, all_series: &[Series]) -> io::Result<()> {
    write!(out, "<nav>")?;
    for algorithm in all_series.iter().filter_map(|series| series.algorithm) {
        let key = algorithm.index() + 1;
        let name = labels::algorithm(lang, algorithm);
        write!(out, r#"<button data-key="{key}">{name}</button>"#)?;
    }
    writeln!(out, "</nav>")
}

fn controls(out: &mut dyn Write, lang: Lang) -> io::Result<()> {
    let words::ControlNames { first, previous, play, pause, next, last, slider } =
        words::control_names(lang);
    let button = |id, sign, name| {
        format!(r#"<button id="{id}" aria-label="{name}" title="{name}">{sign}</button>"#)
    };
    writeln!(out, "<noscript>{}</noscript>", words::needs_javascript(lang))?;
    writeln!(out, "<footer>{}{}", button("first", "«", first), button("previous", "←", previous))?;
    writeln!(out, r#"<button id="play" data-play="{play}" data-pause="{pause}">{play}</button>"#)?;
    writeln!(out, "{}{}", button("next", "→", next), button("last", "»", last))?;
    write!(out, r#"<input id="slider" type="range" min="0" value="0" aria-label="{slider}">"#)?;
    writeln!(out, r#"<output id="step"></output></footer>"#)
}
