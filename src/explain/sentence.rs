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
    /// The body with fewer and fewer of its remarks, for a small screen. The shortest is first.
    shorter: Vec<String>,
}

impl Sentence {
    pub fn new(lang: Lang, tone: Tone, [en, zh]: [&str; 2], body: String) -> Self {
        Self { tone, lead: tr!(lang, "{en}: ", "{zh}："), body, shorter: Vec::new() }
    }

    /// A body of `parts` in their order, each with its rank. Those of rank 0 are always said, and
    /// of the others the highest is the first to be left out.
    pub fn ranked(lang: Lang, tone: Tone, lead: [&str; 2], parts: &[(usize, String)]) -> Self {
        let up_to = |most: usize| {
            let said = parts.iter().filter(|(rank, _)| *rank <= most);
            lang.join(&said.map(|(_, words)| words.as_str()).collect::<Vec<_>>())
        };
        let highest = parts.iter().map(|(rank, _)| *rank).max().unwrap_or(0);
        let mut shorter: Vec<_> = (0..=highest).map(up_to).collect();
        shorter.dedup();
        let body = shorter.pop().unwrap_or_default();
        Self { shorter, ..Self::new(lang, tone, lead, body) }
    }

    /// This, with another sentence after it.
    pub fn and(mut self, lang: Lang, more: &str) -> Self {
        self.body = lang.join(&[&self.body, more]);
        self
    }

    /// This, with a `remark` that is said only where there is room.
    pub fn remarking(mut self, lang: Lang, remark: &str) -> Self {
        if !remark.is_empty() {
            self.shorter.push(self.body.clone());
        }
        self.and(lang, remark)
    }

    /// This without its last remark, if it has one.
    pub fn shorter(mut self) -> Option<Self> {
        self.body = self.shorter.pop()?;
        Some(self)
    }

    /// This without any remark.
    #[cfg(test)]
    pub fn essential(mut self) -> Self {
        if let Some(shortest) = self.shorter.drain(..).next() {
            self.body = shortest;
        }
        self
    }

    pub fn text(&self) -> String {
        format!("{}{}", self.lead, self.body)
    }
}
