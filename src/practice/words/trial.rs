//! The steps of a search with a wrong table.

use super::WITH_YOUR_TABLE;
use crate::explain::{Lang, Sentence, Tone, Voice, tr, visible};
use crate::practice::counterexample::{Counterexample, Fault};
use crate::practice::trial::{Trial, TrialEvent, TrialMoment};

impl Trial {
    pub fn narrate(&self, voice: Voice, moment: &TrialMoment) -> Sentence {
        let lang = voice.lang;
        let t = voice.t(moment.before.i);
        let p = voice.p(moment.before.j);
        match moment.event {
            None => {
                let body = tr!(
                    lang,
                    "KMP starts, and will follow your table instead of the right one.",
                    "KMP 开始运行，失配时按你填的表回退。"
                );
                say(lang, Tone::Neutral, body)
            }
            Some(TrialEvent::Match) => {
                say(lang, Tone::Good, tr!(lang, "{t} equals {p}.", "{t} 与 {p} 相等。"))
            }
            Some(TrialEvent::Mismatch) => {
                say(lang, Tone::Bad, tr!(lang, "{t} differs from {p}.", "{t} 与 {p} 失配。"))
            }
            Some(TrialEvent::Report) => {
                let body = tr!(
                    lang,
                    "j has passed the end of the pattern, so a match is reported.",
                    "j 已越过模式串末尾，于是报告一处匹配。"
                );
                say(lang, Tone::Found, body)
            }
            Some(TrialEvent::FallBack) => self.narrate_fallback(voice, moment.before.j),
            Some(TrialEvent::Done) => say(lang, Tone::Bad, outcome(voice, &self.case)),
        }
    }

    fn narrate_fallback(&self, voice: Voice, j: usize) -> Sentence {
        let lang = voice.lang;
        let Some(right) = self.right_fallback(j) else {
            let body = tr!(
                lang,
                "nothing has matched, so i moves on.",
                "还没有匹配任何字符，i 前进一位。"
            );
            return say(lang, Tone::Jump, body);
        };
        let base = voice.notation.base() as i64;
        let from = voice.pos(j);
        let to = self.typed_fallback(j) + base;
        let should = right + base;
        if to == should {
            let body = tr!(
                lang,
                "j goes from {from} to {to}, as it should.",
                "j 从 {from} 变为 {to}，这一步是对的。"
            );
            say(lang, Tone::Jump, body)
        } else {
            let body = tr!(
                lang,
                "j goes from {from} to {to}. The right table sends it to {should}.",
                "j 从 {from} 变为 {to}，而正确的表给出的是 {should}。"
            );
            say(lang, Tone::Bad, body)
        }
    }
}

fn say(lang: Lang, tone: Tone, body: String) -> Sentence {
    Sentence::new(lang, tone, WITH_YOUR_TABLE, body)
}

/// What goes wrong at the end of the text.
pub fn outcome(voice: Voice, case: &Counterexample) -> String {
    // A false match may even start before the text does.
    let start = voice.pos(case.text.len()) as i64 - case.pattern.len() as i64;
    let spellings = case.spellings();
    let text: String =
        spellings.iter().map(|symbol| visible::inline(symbol, voice.glyphs())).collect();
    match case.fault {
        Fault::MissedMatch => tr!(
            voice.lang,
            "KMP misses the match at position {start} of \"{text}\".",
            "KMP 漏掉了 \"{text}\" 中位置 {start} 处的匹配。"
        ),
        Fault::FalseMatch => tr!(
            voice.lang,
            "KMP reports a match at position {start} of \"{text}\", where there is none.",
            "KMP 在 \"{text}\" 的位置 {start} 处误报了匹配。"
        ),
    }
}
