//! Words for the pattern sliding under its own suffix.

use super::{DONE, FILL, Narrator, START};
use crate::engine::construction::good_suffix::Event;
use crate::explain::code::Listing;
use crate::explain::{Lang, Sentence, Tone};

const TRY: [&str; 2] = ["Try", "试一试"];

/// How many symbols have matched in the example of the first and the last step.
const EXAMPLE_SUFFIX: usize = 2;

/// The `j` that fails in that example, for a pattern of `m` symbols.
pub fn example(m: usize) -> usize {
    m.saturating_sub(EXAMPLE_SUFFIX + 1)
}

pub(super) fn narrate(narrator: Narrator, event: Event) -> Sentence {
    let Narrator { voice, pattern } = narrator;
    let lang = voice.lang;
    match event {
        Event::Start => {
            let body = tr!(
                lang,
                "Boyer-Moore compares from the right. So when P[j] fails, the end after it has matched: the good suffix. A copy of P slides until it could fit there.",
                "Boyer-Moore 从右往左比，所以 P[j] 失配时，它后面的一段已经匹配，叫好后缀。让 P 的副本逐位右移，直到有可能匹配为止。"
            );
            narrator.say(Tone::Neutral, START, body)
        }
        Event::Clash { j, d, at } => {
            let brought = voice.symbol(pattern, at - d);
            let matched = voice.symbol(pattern, at);
            let place = voice.pos(at);
            let verdict = tr!(
                lang,
                "A slide of {d} puts {brought} under the matched {matched} at index {place}, so it cannot fit.",
                "右移 {d} 位，{brought} 就对着已匹配的 {matched}（位置 {place}），必然失配。"
            );
            narrator.say(Tone::Bad, TRY, lang.join(&[&supposed(narrator, j), &verdict]))
        }
        Event::Repeat { j, d } => {
            let failed = voice.symbol(pattern, j);
            let verdict = tr!(
                lang,
                "A slide of {d} brings another {failed} to where one has just failed, so it fails too.",
                "右移 {d} 位，来到失配处的还是 {failed}，必然再次失配。"
            );
            narrator.say(Tone::Bad, TRY, lang.join(&[&supposed(narrator, j), &verdict]))
        }
        Event::Fill { j, d } => entry(narrator, Tone::Found, FILL, j, d),
        Event::Done => {
            let j = example(pattern.len());
            let d = pattern.tables().shifts.good_suffix[j];
            let books = lang.pick(
                "Some books, such as Levitin's, index it by the length matched instead of by j.",
                "有些教材（如 Levitin 的）不按 j，而按已匹配的长度排这张表。",
            );
            entry(narrator, Tone::Neutral, DONE, j, d).remarking(lang, books)
        }
    }
}

fn supposed(narrator: Narrator, j: usize) -> String {
    let Narrator { voice, pattern } = narrator;
    let failed = voice.p(j);
    if j + 1 == pattern.len() {
        return tr!(
            voice.lang,
            "say a search, going from the right, fails at once, at {failed}.",
            "假设从右往左比，一开始 {failed} 就失配。"
        );
    }
    let suffix = voice.quote(pattern, j + 1..pattern.len());
    tr!(
        voice.lang,
        "say a search from the right matches {suffix}, then {failed} fails.",
        "假设从右往左比，结尾的 {suffix} 已匹配，接着 {failed} 失配。"
    )
}

/// A slide under `d` that fits all that has matched after `P[j]`, and why it is no use.
fn tempting(narrator: Narrator, j: usize, d: usize) -> String {
    let Narrator { voice, pattern } = narrator;
    let fits = |&shorter: &usize| !pattern.tables().shifts.breaks_suffix(j, shorter);
    let Some(shorter) = (1..d).find(fits) else { return String::new() };
    let failed = voice.symbol(pattern, j);
    tr!(
        voice.lang,
        "Sliding {shorter} would bring {failed} again to where it failed.",
        "若移 {shorter} 位，对着失配处的还是 {failed}，必然再失配。"
    )
}

/// What is wrong with each slide that leaves some of P under the text that has been read.
fn obstacle(narrator: Narrator, j: usize) -> String {
    let Narrator { voice, pattern } = narrator;
    let m = pattern.len();
    let suffix = voice.quote(pattern, j + 1..m);
    let failed = voice.symbol(pattern, j);
    if j + 1 == m {
        tr!(voice.lang, "brings {failed} there again", "对着那里的还是 {failed}")
    } else if tempting(narrator, j, m).is_empty() {
        tr!(voice.lang, "puts a wrong symbol under {suffix}", "都对不上已匹配的 {suffix}")
    } else {
        tr!(
            voice.lang,
            "spoils {suffix} or retries {failed}",
            "不是对不上 {suffix}，就是又比 {failed}"
        )
    }
}

/// Why `good[j]` is `d`.
fn entry(narrator: Narrator, tone: Tone, lead: [&str; 2], j: usize, d: usize) -> Sentence {
    let Narrator { voice, pattern } = narrator;
    let lang = voice.lang;
    let m = pattern.len();
    let entry = format!("good[{}] = {d}", voice.pos(j));
    let (verdict, border) = if d == m {
        let obstacle = obstacle(narrator, j);
        let verdict = tr!(
            lang,
            "Sliding less than {d} {obstacle}, so all of P moves past: {entry}.",
            "右移不到 {d} 位时，{obstacle}，只能整个移过去：{entry}。"
        );
        (verdict, String::new())
    } else if d > j {
        let start = narrator.prefix(m - d);
        let verdict = tr!(
            lang,
            "A slide of {d} is the first to fit: it lays P's start {start} under the matched {start}. {entry}.",
            "右移 {d} 位才对得上：P 开头的 {start} 正好对准已匹配的 {start}。{entry}。"
        );
        let border = tr!(
            lang,
            "A part like {start}, which both starts and ends P, is called a border.",
            "像 {start} 这样既是 P 的开头又是结尾的一段，叫相等前后缀。"
        );
        (verdict, border)
    } else {
        let brought = voice.symbol(pattern, j - d);
        let place = voice.pos(j);
        let failed = voice.symbol(pattern, j);
        let verdict = tr!(
            lang,
            "A slide of {d} is the first that may fit, with {brought} in place of {failed} at index {place}: {entry}.",
            "至少右移 {d} 位才不与此矛盾，这时是 {brought} 而不是 {failed} 对着位置 {place}：{entry}。"
        );
        let suffix = voice.quote(pattern, j + 1..m);
        let [again, end] = [j + 1 - d, m - 1].map(|at| voice.pos(at));
        let border = tr!(
            lang,
            "P[{again}..{end}] starts and ends with {suffix}, and this slide lays that start under that end: a border, as in KMP.",
            "P[{again}..{end}] 的首尾都是 {suffix}，这样右移正是让其开头对准结尾，与 KMP 利用相等前后缀同理。"
        );
        (verdict, if j + 1 < m { border } else { String::new() })
    };
    let body = lang.join(&[&supposed(narrator, j), &verdict]);
    narrator
        .say(tone, lead, body)
        .remarking(lang, &tempting(narrator, j, d))
        .remarking(lang, &border)
}

pub(super) fn code(lang: Lang, event: Event) -> Listing {
    let line = |en: &str, zh: &str, current| (lang.pick(en, zh).to_owned(), current);
    Listing::of([
        line("for each j, from the right:", "从右往左，对每个 j：", event == Event::Done),
        line("  slide a copy by 1, 2, ...", "  让副本右移 1, 2, ... 位", false),
        line(
            "    not if it breaks the suffix,",
            "    对不上后缀的不行，",
            matches!(event, Event::Clash { .. }),
        ),
        line(
            "    nor if it brings P[j] again",
            "    又是 P[j] 这个字符的也不行",
            matches!(event, Event::Repeat { .. }),
        ),
        line(
            "  good[j] = first slide that passes",
            "  good[j] = 第一个可行的位移",
            matches!(event, Event::Fill { .. }),
        ),
    ])
}
