//! What the sentences state, against the definitions and the engine's counters.
//!
//! Two checks need no knowledge of the wording: every equation must hold, and every quoted string
//! must be one that the step is about. The third is a list of [`Claim`]s, which says of a few words
//! around a value what that value must be.

mod construction;
mod construction_claims;
mod race;
mod search;
mod shifts;
mod slides;
mod window;
mod window_race;

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use super::pseudocode::memory::Memory;
use super::pseudocode::syntax;
use super::statement::{NUMBER, STRING, Statement};
use super::voice;
use crate::engine::Named;
use crate::explain::{Lang, Notation, Voice};

/// A phrase in both languages. `{name}` stands for a number and `<name>` for a quoted string, which
/// must be the step's [`Truths`] of that name. Where phrases lie within each other, the longest
/// counts.
#[derive(Clone, Copy)]
struct Claim {
    en: &'static str,
    zh: &'static str,
    condition: Option<&'static str>,
}

const fn claim(en: &'static str, zh: &'static str) -> Claim {
    Claim { en, zh, condition: None }
}

/// A claim that may be made only at a step at which `condition` holds.
const fn claim_if(condition: &'static str, en: &'static str, zh: &'static str) -> Claim {
    Claim { en, zh, condition: Some(condition) }
}

/// What is true at one step, by name. A name may have several values.
#[derive(Debug)]
struct Truths {
    notation: Notation,
    values: Vec<(&'static str, String)>,
    conditions: Vec<&'static str>,
}

impl Truths {
    fn new(notation: Notation) -> Self {
        Self { notation, values: Vec::new(), conditions: Vec::new() }
    }

    fn value(&mut self, name: &'static str, value: impl ToString) {
        self.values.push((name, value.to_string()));
    }

    /// An index from 0, which a sentence gives in the reader's notation.
    fn position(&mut self, name: &'static str, index: usize) {
        match self.notation {
            Notation::Next | Notation::Pi => self.value(name, index),
            Notation::Next1 | Notation::Pi1 => self.value(name, index + 1),
        }
    }

    fn string(&mut self, name: &'static str, symbols: &[char]) {
        self.value(name, String::from_iter(symbols));
    }

    fn condition(&mut self, name: &'static str, holds: bool) {
        if holds {
            self.conditions.push(name);
        }
    }

    fn has(&self, name: &str, value: &str) -> bool {
        self.values.iter().any(|truth| truth.0 == name && truth.1 == value)
    }
}

/// One language's half of a claim, in the form of a [`Statement::shape`].
struct Phrase {
    template: &'static str,
    lang: Lang,
    shape: String,
    names: Vec<&'static str>,
    condition: Option<&'static str>,
}

impl Phrase {
    fn new(claim: Claim, lang: Lang) -> Self {
        let template = lang.pick(claim.en, claim.zh);
        let mut shape = String::new();
        let mut names = Vec::new();
        let mut rest = template;
        while let Some(open) = rest.find(['{', '<']) {
            let close = rest.find(['}', '>']).expect(template);
            shape += &rest[..open];
            shape.push(if rest[open..].starts_with('{') { NUMBER } else { STRING });
            names.push(&rest[open + 1..close]);
            rest = &rest[close + 1..];
        }
        shape += rest;
        Self { template, lang, shape: shape.replace(' ', ""), names, condition: claim.condition }
    }
}

/// Where a phrase occurs in a sentence.
#[derive(Clone, Copy)]
struct Occurrence {
    phrase: usize,
    first_value: usize,
}

struct Checker {
    phrases: Vec<Phrase>,
    /// By the shape of a sentence. There are few shapes, and searching them is slow.
    occurrences: HashMap<String, Vec<Occurrence>>,
}

impl Checker {
    fn new(claims: &[Claim]) -> Self {
        let halves = |&claim| Lang::ALL.iter().map(move |&lang| Phrase::new(claim, lang));
        Self { phrases: claims.iter().flat_map(halves).collect(), occurrences: HashMap::new() }
    }

    /// Checks what `say` gives in both languages. Equations are worked out in `memory`.
    fn check(&mut self, truths: &Truths, memory: &Memory, say: impl Fn(Voice) -> String) {
        for &lang in Lang::ALL {
            let sentence = say(voice(lang, truths.notation));
            let statement = Statement::of(&sentence);
            check_equations(&sentence, memory);
            check_strings(&sentence, &statement, truths);
            let occurrences = (self.occurrences.entry(statement.shape))
                .or_insert_with_key(|shape| find_phrases(&self.phrases, lang, shape));
            for occurrence in occurrences {
                let phrase = &self.phrases[occurrence.phrase];
                let mut values =
                    phrase.names.iter().zip(&statement.values[occurrence.first_value..]);
                let is_true = values.all(|(name, value)| truths.has(name, value))
                    && phrase.condition.is_none_or(|name| truths.conditions.contains(&name));
                assert!(is_true, "{:?} is false in\n{sentence}\n{truths:?}", phrase.template);
            }
        }
    }

    /// A phrase that has been reworded away would check nothing, and nobody would know.
    fn assert_every_claim_was_made(self) {
        let made: BTreeSet<_> = self.occurrences.values().flatten().map(|at| at.phrase).collect();
        let unmade = (0..self.phrases.len()).filter(|phrase| !made.contains(phrase));
        let unmade: Vec<_> = unmade.map(|phrase| self.phrases[phrase].template).collect();
        assert!(unmade.is_empty(), "no sentence says {unmade:#?}");
    }
}

fn find_phrases(phrases: &[Phrase], lang: Lang, shape: &str) -> Vec<Occurrence> {
    let mut found: Vec<(usize, Range<usize>)> = Vec::new();
    for (index, phrase) in phrases.iter().enumerate().filter(|(_, phrase)| phrase.lang == lang) {
        let spans = shape.match_indices(&phrase.shape).map(|(at, words)| at..at + words.len());
        found.extend(spans.map(|span| (index, span)));
    }
    let lies_in_another = |span: &Range<usize>| {
        let mut others = found.iter().map(|(_, other)| other).filter(|&other| other != span);
        others.any(|other| other.start <= span.start && span.end <= other.end)
    };
    let occurrence = |(phrase, span): &(usize, Range<usize>)| Occurrence {
        phrase: *phrase,
        first_value: shape[..span.start].matches([NUMBER, STRING]).count(),
    };
    found.iter().filter(|(_, span)| !lies_in_another(span)).map(occurrence).collect()
}

fn check_equations(sentence: &str, memory: &Memory) {
    if !sentence.contains('=') {
        return;
    }
    for sides in syntax::equations(sentence) {
        let values = memory.evaluate_all(&sides, &mut Vec::new());
        let holds = values.iter().all(|&value| value == values[0]);
        assert!(holds, "the sides of an equation are {values:?} in\n{sentence}");
    }
}

fn check_strings(sentence: &str, statement: &Statement, truths: &Truths) {
    let placeholders = statement.shape.matches([NUMBER, STRING]);
    for (placeholder, value) in placeholders.zip(&statement.values) {
        let is_known = || truths.values.iter().any(|(_, truth)| truth == value);
        let is_stray = placeholder.starts_with(STRING) && !is_known();
        assert!(!is_stray, "{value:?} has no part in the step of\n{sentence}\n{truths:?}");
    }
}
