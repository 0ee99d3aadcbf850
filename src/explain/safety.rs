//! Words for why a jump is safe.

use super::jump::JumpRule;
use super::{Lang, Voice, window};
use crate::engine::{Jump, Search, Window, Witness};

/// What is said above the list of alignments, and what under it.
pub fn reasons(voice: Voice, search: &Search, jump: Jump) -> [String; 2] {
    let lang = voice.lang;
    let rule_out = match JumpRule::of(search.algorithm, voice.notation) {
        _ if search.clears_match(jump) => return overlaps(lang, jump),
        JumpRule::StartOver => return skips_nothing(lang),
        JumpRule::Window(Window::RabinKarp) => return hashes_all(lang),
        JumpRule::Window(_) => {
            return [passes_over(voice, jump), window::reasons(voice, search, jump)];
        }
        JumpRule::Automaton => by_text_symbol,
        JumpRule::FallBack(_) | JumpRule::Slide(_) => by_failed_symbol,
    };
    // Of the slides that only the mismatch rules out, the first speaks for all.
    let mut skipped = search.skipped(jump).into_iter();
    let by_mismatch = match skipped.find(|skipped| skipped.witness == Witness::Mismatched) {
        Some(fitting) => rule_out(voice, search, jump, fitting.shift),
        None => String::new(),
    };
    let shift = jump.shift;
    let survivor = tr!(
        lang,
        "A slide of {shift} is the first not ruled out.",
        "未被排除的最小位移是 {shift} 位。"
    );
    [passes_over(voice, jump), lang.join(&[&by_mismatch, &survivor])]
}

fn overlaps(lang: Lang, Jump { shift, .. }: Jump) -> [String; 2] {
    [
        tr!(
            lang,
            "The pattern slides {shift}, past the match.",
            "模式串右移 {shift} 位，越过这处匹配。"
        ),
        tr!(
            lang,
            "A match at a shorter slide would overlap this one, and so would not count.",
            "移得更少即使匹配，也与这处匹配重叠，不予计数。"
        ),
    ]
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
            "The price is that it also tries positions that the symbols already read rule out.",
            "代价是：即使读过的字符已经排除了某个位置，仍要再试一遍。"
        ),
    ]
}

fn hashes_all(lang: Lang) -> [String; 2] {
    [
        tr!(
            lang,
            "Rabin-Karp always slides by 1, so it skips nothing.",
            "Rabin-Karp 每次只右移 1 位，不跳过任何位置。"
        ),
        tr!(
            lang,
            "Equal strings have equal hashes, so no match is lost where the hashes differ.",
            "相同的串必有相同的哈希值，所以哈希值不同的位置不可能匹配。"
        ),
    ]
}

fn passes_over(voice: Voice, jump: Jump) -> String {
    let lang = voice.lang;
    if jump.shift == 1 {
        return tr!(
            lang,
            "The pattern slides by only 1, so this jump passes over nothing.",
            "模式串只右移 1 位，没有跳过任何位置。"
        );
    }
    let shift = jump.shift;
    let cross = voice.glyphs().mismatched;
    tr!(
        lang,
        "The pattern slides {shift}. {cross} marks where each shorter slide is already known to fail.",
        "模式串右移 {shift} 位。移得更少都必然失配，{cross} 标出了失配的字符。"
    )
}

/// The automaton knows which symbol it has read.
fn by_text_symbol(voice: Voice, search: &Search, jump: Jump, shift: usize) -> String {
    let lang = voice.lang;
    let t = voice.t(jump.from_i);
    let symbol = voice.symbol(search.input.text(), jump.from_i);
    tr!(
        lang,
        "A slide of {shift} would fit all that matched, but {t} is {symbol}.",
        "若右移 {shift} 位，已匹配的部分虽然对得上，但 {t} 是 {symbol}。"
    )
}

/// A table knows only which symbol it was not.
fn by_failed_symbol(voice: Voice, search: &Search, jump: Jump, shift: usize) -> String {
    let lang = voice.lang;
    let t = voice.t(jump.from_i);
    let symbol = voice.symbol(search.input.pattern(), jump.from_j);
    tr!(
        lang,
        "A slide of {shift} would fit all that matched, but {t} would meet {symbol} again, which has just failed there.",
        "若右移 {shift} 位，已匹配的部分虽然对得上，但 {t} 又会遇到刚刚失配的 {symbol}。"
    )
}
