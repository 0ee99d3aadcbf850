//! Words for several algorithms side by side.

mod advantage;
mod deed;
mod lead;
mod mixed;
mod outcome;
mod place;
mod saving;
mod slide;

pub use outcome::outcome;

use super::{Lang, Sentence, Tone, Voice, labels};
use crate::engine::{Algorithm, Clock, Comparison, Jump, JumpCause, Lane, shared_comparison};

/// The columns that the last sentence spends on the positions of the matches.
const POSITIONS_WIDTH: usize = 20;

/// A clock, by what one step is under it.
pub fn clock(lang: Lang, clock: Clock) -> &'static str {
    match clock {
        Clock::Race => lang.pick("1 comparison a step", "每步比较一次"),
        Clock::SamePlace => lang.pick("1 symbol a step", "每步前进一位"),
    }
}

/// The same for `algorithms`, of which one may spend its step on a hash.
pub fn clock_of(lang: Lang, named: Clock, algorithms: &[Algorithm]) -> &'static str {
    if named == Clock::Race && algorithms.contains(&Algorithm::RabinKarp) {
        return lang.pick("1 comparison or hash a step", "每步比较或哈希一次");
    }
    clock(lang, named)
}

/// What `lane`, which is one of `lanes`, has just done, in a few words.
pub fn status(voice: Voice, clock: Clock, lane: &Lane, lanes: &[Lane]) -> (Tone, String) {
    deed::status(voice, clock, lane, lanes)
        .unwrap_or_else(|| status_after(voice, clock, lane, &prelude(voice, clock, lane)))
}

/// The same, without what led to it.
pub fn brief_status(voice: Voice, clock: Clock, lane: &Lane, lanes: &[Lane]) -> String {
    deed::status(voice, clock, lane, lanes)
        .unwrap_or_else(|| status_after(voice, clock, lane, ""))
        .1
}

fn status_after(voice: Voice, clock: Clock, lane: &Lane, prelude: &str) -> (Tone, String) {
    let lang = voice.lang;
    if let Some(jump) = lane.moment.jump() {
        let shift = jump.shift;
        let words = match lane.is_ending() {
            _ if lane.has_read_all() => tr!(lang, "has read all of T", "已读完主串"),
            true => tr!(lang, "slides {shift}, and is finished", "右移 {shift} 位后结束"),
            false => slide_status(voice, jump),
        };
        return (Tone::Neutral, words);
    }
    let Some(comparison) = lane.comparison() else {
        return (Tone::Neutral, resting_status(lang, lane));
    };
    let input = &lane.run.machine().input;
    let glyphs = voice.glyphs();
    let t = voice.t(comparison.i);
    let read = voice.symbol(input.text(), comparison.i);
    let wanted = voice.symbol(input.pattern(), comparison.j);
    let at = voice.pos(comparison.offset());
    let (tone, mark, words) = match comparison.ends_pass {
        None => (Tone::Good, glyphs.matched, tr!(lang, "{t} is {read}", "{t} 是 {read}")),
        Some(JumpCause::Mismatch | JumpCause::Hash) => (
            Tone::Bad,
            glyphs.mismatched,
            tr!(lang, "{t} is {read}, not {wanted}", "{t} 是 {read}，不是 {wanted}"),
        ),
        Some(JumpCause::Found) => {
            (Tone::Found, glyphs.found, tr!(lang, "found at {at}", "在位置 {at} 匹配成功"))
        }
    };
    // After a slide there is no room for the symbols, which the picture shows.
    let has_slid = clock == Clock::Race && !prelude.is_empty();
    let words = match comparison.ends_pass {
        None if has_slid => tr!(lang, "{t} equal", "{t} 相等"),
        Some(JumpCause::Mismatch) if has_slid => tr!(lang, "{t} fails", "{t} 失配"),
        _ => words,
    };
    (tone, format!("{prelude}{mark} {words}"))
}

/// What a lane has done since the last tick, before its comparison.
fn prelude(voice: Voice, clock: Clock, lane: &Lane) -> String {
    let lang = voice.lang;
    if lane.moment.step == 0 || lane.is_done() {
        return String::new();
    }
    let checks_hit = lane.algorithm() == Algorithm::RabinKarp && lane.comparison().is_some();
    match clock {
        Clock::Race if checks_hit => tr!(lang, "same hash; ", "哈希值相同；"),
        Clock::Race => lane.jump_before().map_or(
            String::new(),
            |Jump { cause, shift, from_i, .. }| match cause {
                JumpCause::Mismatch | JumpCause::Hash => {
                    let t = voice.t(from_i);
                    tr!(lang, "{t} failed, slid {shift}; now ", "{t} 失配后右移 {shift} 位；现在 ")
                }
                JumpCause::Found => {
                    tr!(lang, "found, slid {shift}; now ", "找到后右移 {shift} 位；现在 ")
                }
            },
        ),
        Clock::SamePlace if lane.is_window() => String::new(),
        Clock::SamePlace => lane.last_detour().map_or(String::new(), |places| {
            let there = voice.stretch(places);
            tr!(lang, "reread {there}, then ", "先重读 {there}，然后 ")
        }),
    }
}

fn slide_status(voice: Voice, jump: Jump) -> String {
    let shift = jump.shift;
    let t = voice.t(jump.i);
    if jump.i < jump.from_i {
        tr!(voice.lang, "slides {shift}, goes back to {t}", "右移 {shift} 位，退回 {t}")
    } else if jump.j > 0 {
        let kept = voice.symbols(jump.j);
        tr!(voice.lang, "slides {shift}, keeps {kept}", "右移 {shift} 位，保留 {kept}")
    } else {
        tr!(voice.lang, "slides {shift}, starts P afresh", "右移 {shift} 位，从模式串开头比起")
    }
}

fn resting_status(lang: Lang, lane: &Lane) -> String {
    if lane.is_done() { tr!(lang, "finished", "已结束") } else { tr!(lang, "ready", "就绪") }
}

/// `lanes` must not be empty, and must share their input and rules.
pub fn narrate(voice: Voice, clock: Clock, lanes: &[Lane]) -> Sentence {
    if lanes.iter().all(Lane::is_done) {
        return outcome(voice, ["Done", "结束"], lanes, POSITIONS_WIDTH);
    }
    if lanes.iter().all(|lane| lane.moment.step == 0) {
        return start(voice, clock, &lanes[0]);
    }
    if lanes.iter().any(Lane::is_window) {
        return mixed::narrate(voice, clock, lanes);
    }
    match (shared_comparison(lanes), clock) {
        (Some(comparison), Clock::SamePlace) => place::narrate(voice, lanes, comparison),
        (Some(comparison), Clock::Race) => lead::level(voice, lanes, comparison),
        (None, _) => lead::narrate(voice, lanes),
    }
}

fn start(voice: Voice, clock: Clock, lane: &Lane) -> Sentence {
    let lang = voice.lang;
    let pattern = lane.run.machine().input.pattern();
    let pattern = voice.quote(pattern, 0..pattern.len());
    let goal = tr!(
        lang,
        "each algorithm slides its own copy of {pattern} along the text.",
        "各算法分别在主串中查找 {pattern}。"
    );
    let rule = match clock {
        Clock::Race => lang.pick(
            "At every step each compares one pair of symbols. Which finishes first?",
            "每一步各比较一对字符，看哪个算法先结束。",
        ),
        Clock::SamePlace => lang.pick(
            "At every step all get one text symbol further. Which needs the fewest comparisons?",
            "每一步都往后多读一个主串字符，看哪个算法的比较次数最少。",
        ),
    };
    Sentence::new(lang, Tone::Neutral, ["Start", "开始"], lang.join(&[&goal, rule]))
}

/// What came of a comparison that `lane` has made.
fn verdict(voice: Voice, lane: &Lane, comparison: Comparison) -> Sentence {
    let lang = voice.lang;
    let input = &lane.run.machine().input;
    let t = voice.t(comparison.i);
    let read = voice.symbol(input.text(), comparison.i);
    let wanted = voice.symbol(input.pattern(), comparison.j);
    let at = voice.pos(comparison.offset());
    let (tone, lead, body) = match comparison.ends_pass {
        None => (
            Tone::Good,
            ["Equal", "相等"],
            tr!(lang, "{t} is {read}, as in the pattern.", "{t} 是 {read}，与模式串的字符相同。"),
        ),
        Some(JumpCause::Mismatch | JumpCause::Hash) => (
            Tone::Bad,
            ["Mismatch", "失配"],
            tr!(lang, "{t} is {read}, not {wanted}.", "{t} 是 {read}，不是 {wanted}。"),
        ),
        Some(JumpCause::Found) => (
            Tone::Found,
            ["Found", "找到"],
            tr!(lang, "{t} completes a match at {at}.", "比完 {t}，在位置 {at} 匹配成功。"),
        ),
    };
    Sentence::new(lang, tone, lead, body)
}

/// Some of the lanes, as the subject of a sentence.
struct Subject {
    /// With the space that parts them from the next word.
    names: String,
    is_plural: bool,
}

impl Subject {
    fn of(lang: Lang, lanes: &[Lane], chosen: impl Fn(&Lane) -> bool) -> Self {
        let name = |lane: &Lane| labels::subject(lang, lane.algorithm()).to_owned();
        let names: Vec<_> = lanes.iter().filter(|lane| chosen(lane)).map(name).collect();
        if names.len() == lanes.len() && names.len() > 1 {
            return Self { names: tr!(lang, "Each algorithm ", "各算法都"), is_plural: false };
        }
        Self { names: lang.before_word(&lang.list(&names)), is_plural: names.len() > 1 }
    }

    fn all(lang: Lang, lanes: &[Lane]) -> Self {
        Self::of(lang, lanes, |_| true)
    }

    /// The form of an English verb that agrees with it.
    fn verb(&self, singular: &'static str, plural: &'static str) -> &'static str {
        if self.is_plural { plural } else { singular }
    }
}

/// The name of a lane, with the space that parts it from the next word.
fn name(lang: Lang, lane: &Lane) -> String {
    lang.before_word(labels::subject(lang, lane.algorithm()))
}

/// The lanes with the least and the most of `measure`. Of equal ones, the first.
fn extremes<'a, T: Ord>(lanes: &[Lane<'a>], measure: impl Fn(&Lane) -> T) -> [Lane<'a>; 2] {
    let least = lanes.iter().min_by_key(|lane| measure(lane));
    let most = lanes.iter().rev().max_by_key(|lane| measure(lane));
    [least, most].map(|lane| *lane.unwrap_or(&lanes[0]))
}

/// Why some of `lanes` are still at work, if their patterns no longer fit the text.
fn overhang(lang: Lang, lanes: &[Lane]) -> String {
    let sticks_out = |lane: &Lane| {
        let input = &lane.run.machine().input;
        let goes_on = lane.moment.jump().is_none() || !lane.is_ending();
        let is_at_work = !lane.is_window() && !lane.is_done() && goes_on;
        // Beside a window search, a pattern is drawn where it lay before this step's slide.
        let coming = lane.moment.jump().filter(|_| lanes.iter().any(Lane::is_window));
        let drawn = coming.map_or(lane.moment.state.offset(), |jump| jump.old_offset());
        is_at_work && drawn + input.m() > input.n()
    };
    if !lanes.iter().any(sticks_out) {
        return String::new();
    }
    let subject = Subject::of(lang, lanes, sticks_out);
    let (who, reads) = (&subject.names, subject.verb("reads", "read"));
    tr!(
        lang,
        "{who}{reads} on to T's end, though P sticks out.",
        "{who}要读完主串才停，尽管 P 已伸出主串。"
    )
}
