//! What is said about one step.

use super::Lang;

/// What kind of thing a sentence reports. It decides the colour of the sentence's first words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Neutral,
    Good,
    Bad,
    Jump,
    Found,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sentence {
    pub tone: Tone,
    /// A word or two that name the event, with their colon.
    pub lead: String,
    pub body: String,
}

impl Sentence {
    pub fn new(lang: Lang, tone: Tone, [en, zh]: [&str; 2], body: String) -> Self {
        Self { tone, lead: tr!(lang, "{en}: ", "{zh}："), body }
    }

    /// This, with another sentence after it.
    pub fn and(mut self, lang: Lang, more: &str) -> Self {
        self.body = lang.join(&[&self.body, more]);
        self
    }

    pub fn text(&self) -> String {
        format!("{}{}", self.lead, self.body)
    }
}
