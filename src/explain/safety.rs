//! Words for why a jump is safe.

use super::jump::JumpRule;
use super::{Lang, Voice};
use crate::engine::{Jump, Search, Witness};

/// The most alignments that are named one by one.
const LISTED_SHIFTS: usize = 4;

/// What is said above the list of alignments, and what under it.
pub fn reasons(voice: Voice, search: &Search, jump: Jump) -> [String; 2] {
    let lang = voice.lang;
    let rule_out = match JumpRule::of(search.algorithm, voice.notation) {
        JumpRule::StartOver => return skips_nothing(lang),
        JumpRule::Automaton => by_text_symbol,
        JumpRule::FallBack(_) | JumpRule::Slide(_) => by_failed_symbol,
    };
    let by_mismatch = match fitting_shifts(voice, search, jump) {
        Some(borders) => rule_out(voice, search, jump, &borders),
        None => String::new(),
    };
    let shift = jump.shift;
    let survivor = tr!(
        lang,
        "+{shift} is the first alignment that this algorithm cannot rule out, so the pattern goes there.",
        "+{shift} 是这个算法无法排除的第一个位置，所以模式串移到那里。"
    );
    [passes_over(voice, search, jump), lang.join(&[&by_mismatch, &survivor])]
}

fn skips_nothing(lang: Lang) -> [String; 2] {
    [
        tr!(
            lang,
            "Naive always slides by 1. It skips nothing, so it can miss nothing.",
            "朴素算法每次只右移 1 位，不跳过任何位置，所以不会漏掉匹配。"
        ),
        tr!(
            lang,
            "The price is that it also tries alignments that what it has read already rules out.",
            "代价是：即使读过的字符已经排除了某个位置，它也要再试一遍。"
        ),
    ]
}

fn passes_over(voice: Voice, search: &Search, jump: Jump) -> String {
    let lang = voice.lang;
    let count = jump.skipped(search.input.pattern()).count();
    if count == 0 {
        return tr!(
            lang,
            "The pattern slides by only 1, so this jump passes over nothing.",
            "模式串只右移 1 位，没有跳过任何位置。"
        );
    }
    let shift = jump.shift;
    let passed = voice.counted(count as u64, ["alignment", "alignments"], "个位置");
    let cross = voice.glyphs().mismatched;
    tr!(
        lang,
        "The pattern slides {shift}, and passes over {passed}. {cross} marks where each is already known to fail.",
        "模式串右移 {shift} 位，跳过了 {passed}。{cross} 表示移到该位置时必然失配的字符。"
    )
}

/// "+2 and +3": the alignments that only the mismatch rules out, if there are any.
fn fitting_shifts(voice: Voice, search: &Search, jump: Jump) -> Option<String> {
    let shifts: Vec<_> = (jump.skipped(search.input.pattern()))
        .filter(|skipped| skipped.witness == Witness::Mismatched)
        .map(|skipped| format!("+{}", skipped.shift))
        .collect();
    match &shifts[..] {
        [] => None,
        [first, .., last] if shifts.len() > LISTED_SHIFTS => {
            Some(format!("{first} {} {last}", voice.glyphs().ellipsis))
        }
        few => Some(voice.lang.list(few)),
    }
}

/// The automaton knows which symbol it has read.
fn by_text_symbol(voice: Voice, search: &Search, jump: Jump, borders: &str) -> String {
    let lang = voice.lang;
    let t = voice.t(jump.from_i);
    let symbol = voice.symbol(search.input.text(), jump.from_i);
    tr!(
        lang,
        "At {borders} all that matched would fit, but {t} is {symbol}.",
        "在 {borders} 处，已匹配的部分对得上，但 {t} 是 {symbol}。"
    )
}

/// A table knows only which symbol it was not.
fn by_failed_symbol(voice: Voice, search: &Search, jump: Jump, borders: &str) -> String {
    let lang = voice.lang;
    let t = voice.t(jump.from_i);
    let symbol = voice.symbol(search.input.pattern(), jump.from_j);
    tr!(
        lang,
        "At {borders} all that matched would fit, but {t} would meet {symbol} again, and it has just failed against that.",
        "在 {borders} 处，已匹配的部分对得上，但 {t} 又会遇到刚刚失配的 {symbol}。"
    )
}
