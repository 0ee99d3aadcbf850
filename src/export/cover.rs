//! The first page of an exported example.

use crate::engine::Algorithm;
use crate::explain::{Voice, labels};
use crate::figure::{Element, Page};
use crate::lesson::Example;

/// The page that goes before the steps of an example: what is searched, how, and the note.
pub fn cover(voice: Voice, example: &Example, algorithm: Option<Algorithm>) -> Page {
    let mut facts = Vec::new();
    if let Some(algorithm) = algorithm {
        facts.push(labels::algorithm(voice.lang, algorithm).to_owned());
    }
    facts.extend(labels::rules(voice, example.setup.rules(), algorithm));
    let lanes = example.setup.lanes.into_iter().flat_map(|lanes| lanes.iter());
    if algorithm.map_or(Vec::from_iter(lanes), |it| vec![it]).contains(&Algorithm::RabinKarp) {
        facts.push(labels::hashing(voice.lang, example.search().hasher));
    }
    facts.extend(labels::case(voice.lang, example.input.case()));
    facts.push(labels::notation(voice));
    let texts = [voice.dotted(&facts), voice.prose(example.note.get(voice.lang))];
    let elements = texts.into_iter().filter(|text| !text.is_empty()).map(Element::Text).collect();
    Page::cover(example.heading(voice), elements)
}
