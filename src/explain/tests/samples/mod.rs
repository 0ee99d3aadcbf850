//! One sample of every kind of sentence and listing, in both languages and all notations.
//!
//! A new kind takes one line in the function of its subject. Choose an input on which the numbers
//! of the sentence all differ, so that a swap shows. Headings count from 0.

mod labels;
mod listings;
mod race;
mod search;
mod tables;
mod window;

use std::path::Path;

use super::voice;
use crate::engine::Named;
use crate::explain::{Lang, Notation, Sentence, Voice};

/// The text of one snapshot.
#[derive(Default)]
struct Samples(String);

impl Samples {
    /// What `say` gives in every voice. Notations and languages that agree share their lines.
    fn add(&mut self, heading: &str, say: impl Fn(Voice) -> String) {
        let mut versions: Vec<(Vec<&str>, Vec<String>)> = Vec::new();
        for &notation in Notation::ALL {
            let mut said: Vec<_> =
                Lang::ALL.iter().map(|&lang| say(voice(lang, notation))).collect();
            said.dedup();
            match versions.iter_mut().find(|(_, earlier)| *earlier == said) {
                Some((notations, _)) => notations.push(notation.name()),
                None => versions.push((vec![notation.name()], said)),
            }
        }
        self.0 += &format!("# {heading}\n");
        for (notations, said) in &versions {
            let mut margin =
                if versions.len() == 1 { "all".to_owned() } else { notations.join(",") };
            for line in said.iter().flat_map(|text| text.lines()) {
                self.0 += &format!("{margin:11}{line}\n");
                margin.clear();
            }
        }
        self.0 += "\n";
    }

    fn add_sentence(&mut self, heading: &str, say: impl Fn(Voice) -> Sentence) {
        let tone = say(Voice::default()).tone;
        self.add(&format!("{heading} ({tone:?})"), |voice| say(voice).in_all_its_words());
    }
}

fn subjects() -> [(&'static str, Samples); 16] {
    [
        ("search", search::steps()),
        ("jumps", search::jumps()),
        ("ignoring_case", search::ignoring_case()),
        ("safety", search::safety()),
        ("race", race::sentences()),
        ("lanes", race::statuses()),
        ("constructions", tables::constructions()),
        ("conventions", tables::conventions()),
        ("search_listings", listings::searches()),
        ("construction_listings", listings::constructions()),
        ("window_steps", window::steps()),
        ("window_jumps", window::jumps()),
        ("window_safety", window::safety()),
        ("window_race", window::sentences()),
        ("labels", labels::labels()),
        ("problems", labels::problems()),
    ]
}

#[test]
fn the_samples_read_as_pinned() {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path("../snapshots");
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    for (subject, Samples(text)) in subjects() {
        settings.bind(|| insta::assert_snapshot!(subject, text));
    }
}

/// Every message has a Chinese version, and that is easy to tell from code.
#[test]
fn every_message_in_the_sources_has_a_sample() {
    let samples: String = subjects().into_iter().map(|(_, Samples(text))| text).collect();
    let mut phrases = Vec::new();
    collect_chinese(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/explain"), &mut phrases);
    assert!(phrases.iter().any(|phrase| phrase == "失配"), "the sources were not found");
    phrases.retain(|phrase| !samples.contains(phrase));
    assert!(phrases.is_empty(), "no sample says {phrases:?}");
}

/// Every run of Chinese characters under `folder`, outside comments and tests.
fn collect_chinese(folder: &Path, phrases: &mut Vec<String>) {
    let is_chinese = |c: char| ('\u{4e00}'..='\u{9fff}').contains(&c);
    for entry in folder.read_dir().unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() && !path.ends_with("tests") {
            collect_chinese(&path, phrases);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let source = std::fs::read_to_string(path).unwrap();
            let code = source.lines().take_while(|&line| line != "#[cfg(test)]");
            for line in code.filter(|line| !line.trim_start().starts_with("//")) {
                let runs = line.split(|c| !is_chinese(c)).filter(|run| !run.is_empty());
                phrases.extend(runs.map(str::to_owned));
            }
        }
    }
}
