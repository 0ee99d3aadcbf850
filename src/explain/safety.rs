//! Words for why a jump is safe.

use super::Voice;
use crate::engine::{Algorithm, Jump, Search, Witness};

/// What is said above the list of alignments, and what under it.
pub fn reasons(voice: Voice, search: &Search, jump: Jump) -> [String; 2] {
    let (lang, pattern, shift) = (voice.lang, search.input.pattern(), jump.shift);
    if search.algorithm == Algorithm::Naive {
        return [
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
        ];
    }
    let skipped: Vec<_> = jump.skipped(pattern).collect();
    let (passed, cross) = (
        voice.counted(skipped.len() as u64, ["alignment", "alignments"], "个位置"),
        voice.glyphs().mismatched,
    );
    let claim = match skipped.len() {
        0 => tr!(
            lang,
            "The pattern slides by only 1, so this jump passes over nothing.",
            "模式串只右移 1 位，没有跳过任何位置。"
        ),
        _ => tr!(
            lang,
            "The pattern slides {shift}, and passes over {passed}. {cross} marks where each is already known to fail.",
            "模式串右移 {shift} 位，跳过了 {passed}。{cross} 表示移到该位置时必然失配的字符。"
        ),
    };
    let borders: Vec<_> = skipped
        .iter()
        .filter(|skip| skip.witness == Witness::Mismatched)
        .map(|skip| format!("+{}", skip.shift))
        .collect();
    let borders = match &borders[..] {
        [first, _, _, _, .., last] => format!("{first} {} {last}", voice.glyphs().ellipsis),
        few => lang.list(few),
    };
    let t = voice.t(jump.from_i);
    let by_mismatch = if borders.is_empty() {
        String::new()
    } else if search.algorithm == Algorithm::Dfa {
        let symbol = voice.symbol(search.input.text(), jump.from_i);
        tr!(
            lang,
            "At {borders} all that matched would fit, but {t} is {symbol}.",
            "在 {borders} 处，已匹配的部分对得上，但 {t} 是 {symbol}。"
        )
    } else {
        let symbol = voice.symbol(pattern, jump.from_j);
        tr!(
            lang,
            "At {borders} all that matched would fit, but {t} would meet {symbol} again, and it has just failed against that.",
            "在 {borders} 处，已匹配的部分对得上，但 {t} 又会遇到刚刚失配的 {symbol}。"
        )
    };
    let survivor = tr!(
        lang,
        "+{shift} is the first alignment that this algorithm cannot rule out, so the pattern goes there.",
        "+{shift} 是这个算法无法排除的第一个位置，所以模式串移到那里。"
    );
    [claim, lang.join(&[&by_mismatch, &survivor])]
}
