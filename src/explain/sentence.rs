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
    /// Where each of the remarks starts that a small screen may leave off the end of the body.
    remarks: Vec<usize>,
}

impl Sentence {
    pub fn new(lang: Lang, tone: Tone, [en, zh]: [&str; 2], body: String) -> Self {
        Self { tone, lead: tr!(lang, "{en}: ", "{zh}："), body, remarks: Vec::new() }
    }

    /// This, with another sentence after it.
    pub fn and(mut self, lang: Lang, more: &str) -> Self {
        self.body = lang.join(&[&self.body, more]);
        self
    }

    /// This, with a `remark` that is said only where there is room.
    pub fn remarking(mut self, lang: Lang, remark: &str) -> Self {
        if !remark.is_empty() {
            self.remarks.push(self.body.len());
        }
        self.and(lang, remark)
    }

    /// This without its last remark, if it has one.
    pub fn shorter(mut self) -> Option<Self> {
        let start = self.remarks.pop()?;
        self.body.truncate(start);
        Some(self)
    }

    /// This without any remark.
    #[cfg(test)]
    pub fn essential(mut self) -> Self {
        self.body.truncate(self.remarks.first().copied().unwrap_or(self.body.len()));
        self.remarks.clear();
        self
    }

    pub fn text(&self) -> String {
        format!("{}{}", self.lead, self.body)
    }
}
