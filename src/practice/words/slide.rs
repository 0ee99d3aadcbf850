//! What is asked and said about a slide. None of it needs a table, so it can come before one.

use crate::engine::{Algorithm, Input, Jump, Search, Witness};
use crate::explain::{Sentence, Tone, Voice, tr};
use crate::practice::predict::Prospect;

/// Asks for the new j, by the rule that gives it.
pub fn prompt(voice: Voice, search: &Search, jump: Jump) -> String {
    let lang = voice.lang;
    let pattern = search.input.pattern();
    let matched = voice.quote(pattern, 0..jump.from_j);
    let failed = voice.symbol(pattern, jump.from_j);
    let t = voice.t(jump.from_i);
    if search.algorithm == Algorithm::Optimized {
        let none = voice.pos(0) as i64 - 1;
        tr!(
            lang,
            "{matched} matched, then {failed} failed at {t}. Slide the pattern as little as possible, so that it fits what matched and does not retry {failed}. Which position j of the pattern is then under {t}? If none, {none}.",
            "{matched} 已匹配，接着 {failed} 在 {t} 处失配。把模式串尽量少地右移，使重叠部分仍与已匹配的字符相同，且不再用 {failed} 比较。这时 {t} 对着的模式串下标 j 是多少？若已移过，填 {none}。"
        )
    } else {
        tr!(
            lang,
            "{matched} matched, then {failed} failed at {t}. Slide the pattern as little as possible, so that it still fits what matched. Which position j of the pattern is then under {t}?",
            "{matched} 已匹配，接着 {failed} 在 {t} 处失配。把模式串尽量少地右移，使重叠部分仍与已匹配的字符相同。这时 {t} 对着的模式串下标 j 是多少？"
        )
    }
}

/// Beside the pattern after `jump`: what the colour of its first symbols means.
pub fn kept(voice: Voice, input: &Input, jump: Jump) -> String {
    let border = voice.quote(input.pattern(), 0..jump.overlap());
    tr!(voice.lang, "{border} still matches", "{border} 仍然匹配")
}

/// Why the pattern slides as far as `jump` says, and where that leaves j.
pub fn reason(voice: Voice, input: &Input, jump: Jump) -> String {
    let lang = voice.lang;
    let pattern = input.pattern();
    let matched = voice.quote(pattern, 0..jump.from_j);
    let shift = jump.shift;
    let t = voice.t(jump.from_i);
    let spares_a_retry = jump.skipped(pattern).any(|slide| slide.witness == Witness::Mismatched);
    let slides = if spares_a_retry {
        let failed = voice.symbol(pattern, jump.from_j);
        tr!(
            lang,
            "A slide of less than {shift} does not fit {matched}, or puts another {failed} where one has just failed.",
            "右移不足 {shift} 位，要么与 {matched} 对不上，要么又用 {failed} 比较，必然再次失配。"
        )
    } else if jump.overlap() > 0 {
        let border = voice.quote(pattern, 0..jump.overlap());
        tr!(
            lang,
            "{matched} starts and ends with {border}, and nothing longer but itself. A slide of {shift} lays that start under that end.",
            "{matched} 首尾都是 {border}，除整段外没有更长的。右移 {shift} 位，开头的这一段正好与结尾对齐。"
        )
    } else if jump.from_j > 1 {
        tr!(
            lang,
            "No shorter start of {matched} is also its end, so the pattern slides {shift}, past all of it.",
            "{matched} 没有相等的前后缀，所以模式串右移 {shift} 位，移过这一段。"
        )
    } else {
        tr!(
            lang,
            "Only {matched} had matched, and the least slide, {shift}, already passes it.",
            "已匹配的只有 {matched}，右移 {shift} 位就移过了这个字符。"
        )
    };
    let lands = if jump.i > jump.from_i {
        tr!(lang, "So the pattern slides past {t}.", "所以模式串直接移过 {t}。")
    } else {
        let p = voice.p(jump.j);
        tr!(lang, "Then {p} is under {t}.", "右移之后，{t} 对着 {p}。")
    };
    lang.join(&[&slides, &lands])
}

/// After a slide of `shift` instead of `jump`, `P[fails_at]` is known to fail.
pub fn too_short(
    voice: Voice,
    input: &Input,
    jump: Jump,
    shift: usize,
    fails_at: usize,
) -> Sentence {
    let lang = voice.lang;
    let column = jump.old_offset() + shift + fails_at;
    let t = voice.t(column);
    let p = voice.p(fails_at);
    let symbol = voice.symbol(input.pattern(), fails_at);
    let body = if column == jump.from_i {
        tr!(
            lang,
            "a slide of {shift} puts {p}, another {symbol}, under {t}, which has just failed against {symbol}.",
            "右移 {shift} 位后，{t} 对着的 {p} 又是 {symbol}，而这里刚与 {symbol} 失配过。"
        )
    } else {
        let known = voice.symbol(input.text(), column);
        tr!(
            lang,
            "a slide of {shift} puts {p}, {symbol}, under {t}, which is already known to be {known}.",
            "右移 {shift} 位后，{p} 是 {symbol}，而与之对齐的 {t} 已知是 {known}。"
        )
    };
    Sentence::new(lang, Tone::Bad, ["Too short", "移得太少"], body)
}

/// A slide of `shift` goes further than `jump`, which has this `prospect`.
pub fn too_far(
    voice: Voice,
    input: &Input,
    jump: Jump,
    shift: usize,
    prospect: Prospect,
) -> Sentence {
    let lang = voice.lang;
    let pattern = input.pattern();
    let start = voice.t(jump.old_offset() + jump.shift);
    let skips = if jump.overlap() > 0 {
        let matched = voice.quote(pattern, 0..jump.from_j);
        let border = voice.quote(pattern, 0..jump.overlap());
        tr!(
            lang,
            "the matched {matched} ends with {border}, as the pattern starts. So KMP must try the pattern at {start}, which a slide of {shift} skips.",
            "已匹配的 {matched} 以 {border} 结尾，与模式串的开头相同，所以 KMP 必须试一试从 {start} 开始的匹配，右移 {shift} 位却跳过了这个位置。"
        )
    } else {
        tr!(
            lang,
            "the symbol that failed might itself start a match. So KMP must try the pattern at {start}, which a slide of {shift} skips.",
            "失配的主串字符本身也可能是一处匹配的开头，所以 KMP 必须试一试从 {start} 开始的匹配，右移 {shift} 位却跳过了这个位置。"
        )
    };
    let t = voice.t(jump.i);
    let p = voice.p(jump.j);
    let outlook = match prospect {
        Prospect::Match => tr!(lang, "A whole match starts there.", "那里恰好有一处完整的匹配。"),
        Prospect::GoesOn => tr!(
            lang,
            "It cannot know yet how that ends: {p} has still to be compared with {t}.",
            "{p} 还没有与 {t} 比较，KMP 此时无从知道结果。"
        ),
        Prospect::Fails => tr!(
            lang,
            "You can see that {p} will fail at {t}, but KMP cannot know that before it compares them.",
            "从图上看得出 {p} 会与 {t} 失配，但 KMP 要比较之后才知道。"
        ),
        Prospect::FailsAgain => tr!(
            lang,
            "You can see that {p} will fail at {t} too, but plain KMP goes by what matched, and learns that only by comparing.",
            "从图上看得出 {p} 也会与 {t} 失配，但普通 KMP 只看已匹配的部分，要比较之后才知道。"
        ),
    };
    Sentence::new(lang, Tone::Bad, ["Too far", "移得太多"], lang.join(&[&skips, &outlook]))
}
