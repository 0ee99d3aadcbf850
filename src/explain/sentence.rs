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

/// Some words of a body, after their rank. Those of rank 0 are always said, and of the others the
/// highest is the first to be left out.
pub type Ranked = (usize, String);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sentence {
    pub tone: Tone,
    /// A word or two that name the event, with their colon.
    pub lead: String,
    pub body: String,
    /// The bytes of the body after which a new line helps the reader.
    breaks: Vec<usize>,
    /// The body and its breaks with fewer and fewer remarks, for a small screen. The shortest is first.
    shorter: Vec<(String, Vec<usize>)>,
}

impl Sentence {
    pub fn new(lang: Lang, tone: Tone, [en, zh]: [&str; 2], body: String) -> Self {
        let lead = tr!(lang, "{en}: ", "{zh}：");
        Self { tone, lead, body, breaks: Vec::new(), shorter: Vec::new() }
    }

    /// A body of `parts` in their order.
    pub fn ranked(lang: Lang, tone: Tone, lead: [&str; 2], parts: &[Ranked]) -> Self {
        Self::new(lang, tone, lead, String::new()).with_paragraphs(lang, &[parts])
    }

    /// This, which must have no remarks, with `paragraphs`. The first goes on in its last line.
    pub fn with_paragraphs(self, lang: Lang, paragraphs: &[&[Ranked]]) -> Self {
        let up_to = |most: usize| {
            let (mut body, mut breaks) = (self.body.clone(), Vec::new());
            for (index, parts) in paragraphs.iter().enumerate() {
                let said = parts.iter().filter(|(rank, _)| *rank <= most);
                let words = lang.join(&said.map(|(_, words)| words.as_str()).collect::<Vec<_>>());
                if index > 0 && !body.is_empty() && !words.is_empty() {
                    breaks.push(body.len());
                }
                body = lang.join(&[&body, &words]);
            }
            (body, breaks)
        };
        let highest = paragraphs.iter().copied().flatten().map(|(rank, _)| *rank).max();
        let mut shorter: Vec<_> = (0..=highest.unwrap_or(0)).map(up_to).collect();
        shorter.dedup();
        let (body, breaks) = shorter.pop().unwrap_or_default();
        Self { body, breaks, shorter, ..self }
    }

    /// This, with another sentence after it.
    pub fn and(mut self, lang: Lang, more: &str) -> Self {
        self.body = lang.join(&[&self.body, more]);
        self
    }

    /// This, with a `remark` that is said only where there is room.
    pub fn remarking(mut self, lang: Lang, remark: &str) -> Self {
        if !remark.is_empty() {
            self.shorter.push((self.body.clone(), self.breaks.clone()));
        }
        self.and(lang, remark)
    }

    /// This with a `fuller` body in place of its own, where there is room.
    pub fn or_fuller(mut self, fuller: String) -> Self {
        let body = std::mem::replace(&mut self.body, fuller);
        self.shorter.push((body, std::mem::take(&mut self.breaks)));
        self
    }

    /// This without its last remark, if it has one.
    pub fn shorter(mut self) -> Option<Self> {
        (self.body, self.breaks) = self.shorter.pop()?;
        Some(self)
    }

    /// This without any remark.
    #[cfg(test)]
    pub fn essential(mut self) -> Self {
        self.shorter.truncate(1);
        self.clone().shorter().unwrap_or(self)
    }

    /// The text, and after it the briefest body if that is in other words.
    #[cfg(test)]
    pub fn in_all_its_words(&self) -> String {
        let brief = self.clone().essential().body;
        let is_part = brief.split(['.', '。']).all(|words| self.body.contains(words));
        if is_part { self.text() } else { format!("{} / {brief}", self.text()) }
    }

    /// This with its last two paragraphs run together, if it has two.
    pub fn denser(mut self) -> Option<Self> {
        self.breaks.pop()?;
        Some(self)
    }

    pub fn text(&self) -> String {
        format!("{}{}", self.lead, self.body)
    }

    /// The [text](Self::text), in parts that each begin a line.
    pub fn paragraphs(&self) -> Vec<String> {
        let bounds = [&[0], &self.breaks[..], &[self.body.len()]].concat();
        let paragraph = |bounds: &[usize]| {
            let lead = if bounds[0] == 0 { self.lead.as_str() } else { "" };
            format!("{lead}{}", self.body[bounds[0]..bounds[1]].trim_start())
        };
        bounds.windows(2).map(paragraph).collect()
    }
}

#[cfg(test)]
mod tests {
    use std::iter::successors;

    use super::*;

    #[test]
    fn paragraphs_keep_their_starts_as_remarks_are_left_out() {
        let part = |rank, words: &str| (rank, words.to_owned());
        let paragraphs: [&[_]; 3] =
            [&[part(2, "b.")], &[part(1, "C."), part(3, "D.")], &[part(0, "E."), part(0, "")]];
        let whole = Sentence::new(Lang::En, Tone::Neutral, ["Lead", ""], "a.".to_owned())
            .with_paragraphs(Lang::En, &paragraphs);
        let set = |sentence: Sentence| sentence.paragraphs().join("|");
        let shorter = successors(Some(whole.clone()), |it| it.clone().shorter());
        assert_eq!(
            shorter.map(set).collect::<Vec<_>>(),
            ["Lead: a. b.|C. D.|E.", "Lead: a. b.|C.|E.", "Lead: a.|C.|E.", "Lead: a.|E."]
        );
        assert_eq!(whole.text(), "Lead: a. b. C. D. E.");
        assert_eq!(whole.denser().map(set).unwrap(), "Lead: a. b.|C. D. E.");
    }
}
