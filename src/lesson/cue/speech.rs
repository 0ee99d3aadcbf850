//! What a cue says, in each language and notation.

use crate::engine::{Algorithm, Input, Named, SearchMoment};
use crate::explain::{Localized, Notation, Voice, jump, labels, visible};

/// A teacher's words, with what stood in braces filled in.
#[derive(Clone, Debug, Default)]
pub struct Speech {
    versions: Versions,
    /// Without what is said only where there are keys to press.
    printed: Versions,
}

type Versions = [Localized; Notation::ALL.len()];

/// The name of the branch that an export leaves out.
const SCREEN: &str = "screen";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Medium {
    Screen,
    Paper,
}

/// What the words in braces can stand for.
#[derive(Clone, Copy)]
pub struct Facts<'a> {
    pub input: &'a Input,
    pub algorithm: Algorithm,
    /// Only a step of a search has one.
    pub moment: Option<SearchMoment>,
}

/// Why braces could not be filled in.
#[derive(Debug)]
pub enum Fault {
    Unpaired,
    Unknown(String),
    /// It stands for something that this cue does not have.
    NotHere(String),
}

impl Speech {
    pub(super) fn new(written: &Localized, facts: Facts) -> Result<Self, Fault> {
        let versions = |medium| {
            let mut versions = Versions::default();
            for (&notation, version) in Notation::ALL.iter().zip(&mut versions) {
                let filler =
                    Filler { voice: Voice { notation, ..Voice::default() }, medium, facts };
                version.en = filler.fill(&written.en)?;
                version.zh = filler.fill(&written.zh)?;
            }
            Ok(versions)
        };
        Ok(Self { versions: versions(Medium::Screen)?, printed: versions(Medium::Paper)? })
    }

    /// Puts `words` before it, as a paragraph. Braces in them are only braces.
    pub(super) fn prepend(&mut self, words: &Localized) {
        for version in self.versions.iter_mut().chain(&mut self.printed) {
            *version =
                Localized::from_fn(|lang| format!("{}\n\n{}", words.get(lang), version.get(lang)));
        }
    }

    pub fn printed(&self) -> Self {
        Self { versions: self.printed.clone(), ..self.clone() }
    }

    /// An empty line parts two paragraphs, and `- ` starts an item of a list. Other line ends are only how the file is laid out.
    pub fn paragraphs(&self, voice: Voice) -> Vec<String> {
        let lines: Vec<_> =
            self.versions[voice.notation.index()].get(voice.lang).lines().map(str::trim).collect();
        let paragraphs = lines.split(|line| line.is_empty()).filter(|lines| !lines.is_empty());
        let items = paragraphs.flat_map(|lines| lines.chunk_by(|_, next| !next.starts_with("- ")));
        items.map(|lines| voice.prose(&run_together(lines))).collect()
    }

    pub fn line(&self, voice: Voice) -> String {
        let paragraphs = self.paragraphs(voice);
        run_together(&paragraphs.iter().map(String::as_str).collect::<Vec<_>>())
    }

    pub fn is_empty(&self) -> bool {
        let is_blank = |words: &String| words.trim().is_empty();
        self.versions.iter().all(|Localized { en, zh }| is_blank(en) && is_blank(zh))
    }
}

/// Where a line of Chinese ended there is no space, unless a Latin word follows a character.
fn run_together(lines: &[&str]) -> String {
    let is_wide = |c: char| visible::width(&c.to_string()) > 1;
    let mut text = String::new();
    for line in lines {
        let starts_latin = line.starts_with(|c: char| c.is_ascii());
        let needs_space = |last: char| !is_wide(last) || last.is_alphabetic() && starts_latin;
        if text.ends_with(needs_space) {
            text.push(' ');
        }
        text.push_str(line);
    }
    text
}

#[derive(Clone, Copy)]
struct Filler<'a> {
    voice: Voice,
    medium: Medium,
    facts: Facts<'a>,
}

impl Filler<'_> {
    fn fill(self, written: &str) -> Result<String, Fault> {
        let mut text = String::new();
        // For each branch that is open: whether it is for this notation and medium.
        let mut branches: Vec<bool> = Vec::new();
        let mut rest = written;
        while let Some(at) = rest.find(['{', '}']) {
            let is_said = !branches.contains(&false);
            let (before, brace) = rest.split_at(at);
            let mut said = before.to_owned();
            rest = &brace[1..];
            if brace.starts_with('}') && !branches.is_empty() {
                branches.pop();
            } else if rest.starts_with(&brace[..1]) {
                said.push_str(&brace[..1]);
                rest = &rest[1..];
            } else if brace.starts_with('}') {
                return Err(Fault::Unpaired);
            } else {
                let end = rest.find([':', '}']).ok_or(Fault::Unpaired)?;
                if rest[end..].starts_with(':') {
                    branches.push(self.is_among(&rest[..end])?);
                    rest = rest[end + 1..].strip_prefix(' ').unwrap_or(&rest[end + 1..]);
                } else {
                    said.push_str(&self.value(rest[..end].trim())?);
                    rest = &rest[end + 1..];
                }
            }
            if is_said {
                text.push_str(&said);
            }
        }
        if branches.is_empty() { Ok(text + rest) } else { Err(Fault::Unpaired) }
    }

    fn is_among(self, notations: &str) -> Result<bool, Fault> {
        if notations.trim() == SCREEN {
            return Ok(self.medium == Medium::Screen);
        }
        let named =
            |name| Notation::named(name).ok_or_else(|| Fault::Unknown(notations.to_owned()));
        let notations: Vec<_> =
            notations.split_whitespace().map(named).collect::<Result<_, _>>()?;
        let own = self.voice.notation;
        // What is said of pi holds wherever positions start.
        Ok(notations.contains(&own) || own == Notation::Pi1 && notations.contains(&Notation::Pi))
    }

    fn value(self, name: &str) -> Result<String, Fault> {
        let Self { voice, facts: Facts { input, algorithm, moment }, .. } = self;
        let not_here = || Fault::NotHere(name.to_owned());
        let pointers =
            moment.map(|moment| moment.compared().unwrap_or((moment.state.i, moment.state.j)));
        let table = labels::table_of(algorithm, voice.notation).unwrap_or(voice.notation.table());
        Ok(match name.split_whitespace().collect::<Vec<_>>()[..] {
            [digits] if let Ok(index) = digits.parse::<u32>() => {
                voice.pos(index as usize).to_string()
            }
            ["-1"] => voice.notation.sentinel().to_string(),
            ["i"] => voice.pos(pointers.ok_or_else(not_here)?.0).to_string(),
            ["j"] => voice.pos(pointers.ok_or_else(not_here)?.1).to_string(),
            ["comparisons"] => moment.ok_or_else(not_here)?.state.comparisons.to_string(),
            ["n"] => input.n().to_string(),
            ["m"] => input.m().to_string(),
            ["table"] => labels::table(table).to_owned(),
            ["entry", digits] if let Ok(matched) = digits.parse() => {
                let is_inside = (1..=input.m()).contains(&matched);
                let index =
                    jump::consulted(table, matched).filter(|_| is_inside).ok_or_else(not_here)?;
                labels::new_j(voice, input.pattern(), table, index)
            }
            _ => return Err(Fault::Unknown(name.to_owned())),
        })
    }
}
