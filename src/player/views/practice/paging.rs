//! Practice with the page keys alone, and the question that a cue asks.

use super::{PracticeView, Reply, RoundSource};
use crate::explain::Voice;
use crate::player::widgets::Targets;
use crate::practice::{Outcome, Question};

impl PracticeView {
    pub fn ask(&mut self, question: Question) {
        self.begin(vec![question], RoundSource::Cue);
    }

    /// Whether the open question is that of a cue.
    pub fn is_cued(&self) -> bool {
        self.source == RoundSource::Cue && self.question().is_some()
    }

    pub fn keep_score_of(&mut self, earlier: Self) {
        self.score = earlier.score;
        self.missed = earlier.missed;
        self.invent.missed = earlier.invent.missed;
    }

    /// Whether a question is open, and nothing has been typed for it.
    pub fn is_blank(&self) -> bool {
        self.is_answering() && self.attempt.fields.iter().all(String::is_empty)
    }

    /// Shows the answer, or else more of what is said about it. Says whether there was any.
    pub fn unfold(&mut self, voice: Voice, targets: &Targets) -> bool {
        if self.inventing().is_some() {
            return self.invent.page_on();
        } else if self.scroll < targets.scroll_limit {
            self.scroll = targets.scrolled(self.scroll, targets.scroll_page as isize);
        } else if !self.is_answering() {
            return false;
        } else if self.accept(voice).is_ok() {
            // What had been typed has been marked.
            self.scroll = 0;
        } else {
            self.reveal(voice);
        }
        true
    }

    fn reveal(&mut self, voice: Voice) {
        let Some(question) = self.question() else { return };
        self.attempt = question.revealed(voice);
        self.scroll = 0;
        if self.results.len() == self.index {
            let outcome = Outcome::Revealed;
            self.results.push(Reply { written: String::new(), notation: voice.notation, outcome });
        }
    }

    /// Goes to the next question, or to the summary of a round in which something was answered.
    /// Says whether there was one.
    pub fn go_on(&mut self) -> bool {
        let has_summary = self.results.iter().any(|reply| reply.outcome != Outcome::Revealed);
        let has_more = self.index + 1 < self.round.len() + usize::from(has_summary);
        if has_more {
            self.index += 1;
            self.clear();
        }
        has_more
    }

    /// Hides the answer again, or goes to the question before. Says whether there was one.
    pub fn fold(&mut self) -> bool {
        if self.inventing().is_some() {
            return self.invent.page_back();
        }
        if self.attempt.marking.is_none() {
            let Some(before) = self.index.checked_sub(1) else { return false };
            self.index = before;
        }
        self.clear();
        true
    }
}
