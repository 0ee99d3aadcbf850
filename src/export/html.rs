//! One offline web page that replays exported frames. It holds no matcher.
//!
//! The user's text goes only into escaped markup. The script's data is numbers and step titles.

use std::io::{self, Write};

use html_escape::encode_text;
use indexmap::IndexSet;
use serde_json::{Value, json};

use super::drawing::Drawing;
use super::{Paper, drawing, paint, svg};
use crate::engine::{Algorithm, Named};
use crate::explain::{Lang, labels};
use crate::figure::{Element, Page};

/// The width, in terminal columns, of the figures for a phone.
pub const NARROW: usize = 42;

/// The steps of one algorithm, or of a construction.
pub struct Series {
    pub algorithm: Option<Algorithm>,
    /// Never empty.
    pub frames: Vec<StepPage>,
}

pub struct StepPage {
    pub wide: Page,
    pub narrow: Page,
    /// For each reel, the index of its frame at the same place.
    pub twins: Vec<usize>,
}

fn picture(drawing: &Drawing, class: &str) -> String {
    let (width, height) = drawing.size;
    format!(
        r#"<svg class="{class}" width="{width}" height="{height}" viewBox="0 0 {width} {height}">{}</svg>"#,
        svg::shapes(drawing)
    )
}

fn part(paper: Paper, wide: &Element, narrow: &Element) -> String {
    let glyphs = paper.voice.glyphs();
    match (wide, narrow) {
        (Element::Figure(wide), Element::Figure(narrow)) if wide != narrow => {
            format!(
                "<div>{}{}</div>",
                picture(&Drawing::of(wide, glyphs), "wide"),
                picture(&Drawing::of(narrow, glyphs), "narrow")
            )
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
            let (ink, lead, body) = (
                svg::colour(paint::ink(sentence.tone.into())),
                encode_text(&sentence.lead),
                encode_text(&sentence.body),
            );
            format!(r#"<p class="sentence"><b style="color:{ink}">{lead}</b>{body}</p>"#)
        }
    }
}

/// `first` holds the indices of the reel and of the frame that the page opens on.
pub fn write(
    out: &mut dyn Write,
    paper: Paper,
    cover: &Page,
    reels: &[Series],
    first: [usize; 2],
) -> io::Result<()> {
    let (lang, mut parts) = (paper.voice.lang, IndexSet::new());
    let mut frame = |frame: &StepPage| {
        let narrow =
            frame.narrow.elements.iter().filter(|element| matches!(element, Element::Figure(_)));
        let mut narrow = narrow.map(Some).chain(std::iter::repeat(None));
        let number = |element| {
            let twin =
                if matches!(element, &Element::Figure(_)) { narrow.next().flatten() } else { None };
            parts.insert_full(part(paper, element, twin.unwrap_or(element))).0
        };
        json!({ "title": frame.wide.title, "parts": frame.wide.elements.iter().map(number).collect::<Value>(), "twins": frame.twins })
    };
    let frames: Value =
        reels.iter().map(|reel| reel.frames.iter().map(&mut frame).collect::<Value>()).collect();

    let (title, tag) = (encode_text(&cover.title), lang.pick("en", "zh-Hans"));
    writeln!(out, "<!DOCTYPE html>\n<html lang=\"{tag}\">\n<meta charset=\"utf-8\">")?;
    writeln!(
        out,
        r#"<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">"#
    )?;
    writeln!(
        out,
        "<title>{title}</title>\n<style>\n{}{}</style>",
        svg::STYLE,
        include_str!("../../assets/player.css")
    )?;
    writeln!(
        out,
        "<header><h1>{title}</h1>{}</header>",
        cover.elements.iter().map(|element| part(paper, element, element)).collect::<String>()
    )?;
    let switch = |algorithm: Algorithm| {
        format!(
            r#"<button data-key="{}">{}</button>"#,
            algorithm.index() + 1,
            labels::algorithm(lang, algorithm)
        )
    };
    writeln!(
        out,
        "<nav>{}</nav>",
        reels.iter().filter_map(|reel| reel.algorithm).map(switch).collect::<String>()
    )?;
    writeln!(out, r#"<main id="frame" aria-live="polite"></main>"#)?;
    controls(out, lang)?;
    parts.iter().try_for_each(|part| writeln!(out, "<template>{part}</template>"))?;
    writeln!(
        out,
        r#"<script id="frames" type="application/json">{}</script>"#,
        json!({ "reels": frames, "first": first })
    )?;
    writeln!(out, "<script>\n{}</script>\n</html>", include_str!("../../assets/player.js"))
}

fn controls(out: &mut dyn Write, lang: Lang) -> io::Result<()> {
    let button = |id, sign, en, zh| {
        format!(
            r#"<button id="{id}" aria-label="{0}" title="{0}">{sign}</button>"#,
            lang.pick(en, zh)
        )
    };
    let ([play, pause], step) =
        (lang.pick(["Play", "Pause"], ["播放", "暂停"]), lang.pick("Step", "步数"));
    writeln!(
        out,
        "<noscript>{}</noscript>",
        lang.pick(
            "Turn on JavaScript to step through this page.",
            "请启用 JavaScript，才能逐步查看。"
        )
    )?;
    writeln!(
        out,
        "<footer>{}{}",
        button("first", "«", "First step", "第一步"),
        button("previous", "←", "One step back", "后退一步")
    )?;
    writeln!(out, r#"<button id="play" data-play="{play}" data-pause="{pause}">{play}</button>"#)?;
    writeln!(
        out,
        "{}{}",
        button("next", "→", "One step on", "前进一步"),
        button("last", "»", "Last step", "最后一步")
    )?;
    writeln!(
        out,
        r#"<input id="slider" type="range" min="0" value="0" aria-label="{step}"><output id="step"></output></footer>"#
    )
}
