//! A sentence for each step of a window search. Jumps and the code have files of their own.

mod both_rules;
pub mod code;
mod jump;

pub use both_rules::why_not_shorter;
pub use jump::{narrate as narrate_jump, reasons};

use super::{Sentence, Tone, Voice, grouped, labels, search};
use crate::engine::{Ending, Event, Hasher, Run, Scan, Search, SearchMoment, Window};

pub fn narrate(voice: Voice, window: Window, run: &Run, moment: &SearchMoment) -> Sentence {
    let search = run.machine();
    if let Some(jump) = moment.jump() {
        return jump::narrate(voice, window, search, jump);
    }
    match moment.event {
        None => start(voice, window, search),
        Some(Event::Hash { at, hash, equal }) => hashed(voice, search, moment, at, hash, equal),
        Some(Event::Match { i, j }) => matched(voice, window, search, i, j),
        Some(Event::Mismatch { i, j }) => mismatched(voice, window, search, i, j),
        Some(Event::Found { at }) => search::found(voice, search, moment, at),
        Some(Event::Jump { .. } | Event::Done) => {
            let besides = besides_comparisons(voice, run, moment);
            let done = search::done(voice, run, moment);
            if search.near_miss().is_some() || moment.state.matches > MOST_MATCHES_BESIDE {
                done.remarking(voice.lang, &besides)
            } else {
                done.and(voice.lang, &besides)
            }
        }
    }
}

/// More positions than these leave a small screen no room for anything else.
const MOST_MATCHES_BESIDE: usize = 2;

fn name(voice: Voice, search: &Search) -> String {
    voice.lang.before_word(labels::subject(voice.lang, search.algorithm))
}

fn start(voice: Voice, window: Window, search: &Search) -> Sentence {
    let lang = voice.lang;
    let m = search.input.m();
    let from = search.rules.from;
    let pattern = voice.quote(search.input.pattern(), 0..m);
    let say = |body| Sentence::new(lang, Tone::Neutral, ["Start", "开始"], body);
    if from + m > search.input.n() {
        return say(tr!(
            lang,
            "the text to search is shorter than {pattern}, so that cannot be found.",
            "要查找的主串比 {pattern} 还短，所以找不到。"
        ));
    }
    let goal = tr!(
        lang,
        "where does the pattern {pattern} occur in the text?",
        "模式串 {pattern} 出现在主串的什么位置？"
    );
    let name = name(voice, search);
    let first = search.scan().first();
    let t = voice.t(from + first);
    let p = voice.p(first);
    let hash = search.hasher.of_pattern;
    let plan = match window {
        Window::BoyerMoore | Window::BadCharacter | Window::Horspool => tr!(
            lang,
            "{name}compares it from its right end, first {t} with {p}, since a mismatch there may allow a long slide.",
            "{name}从模式串的右端比起，先比 {t} 和 {p}：在右端失配，往往可以一次移得很远。"
        ),
        Window::Sunday => tr!(
            lang,
            "{name}compares from the left, first {t} with {p}. The symbol just past the pattern then decides how far it slides.",
            "{name}从左往右比，先比 {t} 和 {p}；右移几位，则由紧跟在模式串后面的那个主串字符决定。"
        ),
        Window::RabinKarp => tr!(
            lang,
            "{name}turns it into one number, its hash: {hash}. Only a stretch of text with the same hash can match.",
            "{name}把它算成一个数，叫哈希值，这里是 {hash}。主串中哈希值相同的一段，才有可能匹配。"
        ),
    };
    say(lang.join(&[&goal, &plan]))
}

fn hashed(
    voice: Voice,
    search: &Search,
    moment: &SearchMoment,
    at: usize,
    hash: u64,
    equal: bool,
) -> Sentence {
    let lang = voice.lang;
    let text = search.input.text();
    let end = at + search.input.m();
    let window = voice.quote(text, at..end);
    let wanted = search.hasher.of_pattern;
    let (tone, verdict) = if equal {
        let verdict = tr!(
            lang,
            "a hash is a number made from a string. The text's {window} has the hash {hash}, as the pattern has. That is no proof, so the symbols are compared next.",
            "哈希值是由一个串算出的数。主串的 {window}，哈希值是 {hash}，与模式串的相同。这还不能断定匹配，接下来要逐个字符比较。"
        );
        (Tone::Good, verdict)
    } else {
        let verdict = tr!(
            lang,
            "a hash is a number made from a string. The text's {window} has the hash {hash}, and the pattern {wanted}. Equal strings would give equal numbers, so these differ.",
            "哈希值是由一个串算出的数。主串的 {window}，哈希值是 {hash}，而模式串的是 {wanted}。相同的串必得相同的数，可见这里不匹配。"
        );
        (Tone::Bad, verdict)
    };
    let sentence = Sentence::new(lang, tone, ["Hash", "哈希"], verdict);
    if !search.rolls(&moment.before, at) {
        return sentence;
    }
    let leaving = voice.symbol(text, at - 1);
    let entering = voice.symbol(text, end - 1);
    let rolled = tr!(
        lang,
        "This hash comes from the one before: {leaving} leaves, {entering} enters.",
        "哈希值由上一个滚动得到：去掉 {leaving}，加入 {entering}。"
    );
    sentence.remarking(lang, &rolled)
}

fn matched(voice: Voice, window: Window, search: &Search, i: usize, j: usize) -> Sentence {
    let lang = voice.lang;
    let m = search.input.m();
    let count = search.scan().before(j).len() + 1;
    let progress = match search.scan() {
        _ if count == m => tr!(
            lang,
            "No other pair is left, so all of the pattern fits here.",
            "已没有别的字符要比，整个模式串在这里都对上了。"
        ),
        Scan::FromLeft => tr!(
            lang,
            "That makes {count} of the pattern's {m}, so the pair to the right is next.",
            "已匹配 {count}/{m} 个字符，接着比右边的一对。"
        ),
        Scan::FromRight { .. } => tr!(
            lang,
            "From the right end, that makes {count} of the pattern's {m}, so the pair to the left is next.",
            "从右端算起已匹配 {count}/{m} 个字符，接着比左边的一对。"
        ),
    };
    let equal = search::equal_pair(voice, search, i, j);
    let lead = ["Match", "相等"];
    if window != Window::RabinKarp {
        return Sentence::new(lang, Tone::Good, lead, lang.join(&[&equal, &progress]));
    }
    let reason = same_hashes(voice, search, i - j);
    Sentence::new(lang, Tone::Good, lead, lang.join(&[&reason, &equal])).remarking(lang, &progress)
}

/// Why Rabin-Karp compares symbols at `at`.
fn same_hashes(voice: Voice, search: &Search, at: usize) -> String {
    let there = voice.stretch(at..at + search.input.m());
    let hash = search.hasher.of_pattern;
    tr!(
        voice.lang,
        "{there} and P both gave the number {hash}, their hash. That may be chance, so it checks:",
        "由 {there} 和 P 算出的数（哈希值）都是 {hash}。这可能是巧合，所以要核对："
    )
}

fn mismatched(voice: Voice, window: Window, search: &Search, i: usize, j: usize) -> Sentence {
    let lang = voice.lang;
    let unequal = search::unequal_pair(voice, search, i, j);
    let name = name(voice, search);
    let lookup = search.proposals(i - j, j).by_symbol;
    let t = voice.t(lookup.map_or(i, |lookup| lookup.column));
    let plan = match window {
        Window::BoyerMoore => tr!(
            lang,
            "{name}compares from the right, and will now slide P.",
            "{name}从右往左比。接下来要算出 P 可以右移几位。"
        ),
        Window::BadCharacter => tr!(
            lang,
            "{name}compares from the right. It will now look for the text's symbol in the pattern.",
            "{name}从右往左比。接下来要看主串的这个字符在模式串中的位置。"
        ),
        Window::Horspool => tr!(
            lang,
            "{name}compares from the right. The symbol over the pattern's end, {t}, will decide the slide.",
            "{name}从右往左比。右移几位，要看模式串末尾对着的 {t}。"
        ),
        Window::Sunday if lookup.is_some() => tr!(
            lang,
            "{name}will now look just past the pattern, at {t}, to decide the slide.",
            "{name}接下来要看紧跟在模式串后面的 {t}，由它决定右移几位。"
        ),
        Window::Sunday => {
            tr!(lang, "No text is left past the pattern.", "模式串后面已没有主串字符。")
        }
        Window::RabinKarp => {
            let body = lang.join(&[&same_hashes(voice, search, i - j), &unequal]);
            let term = lang.pick(
                "Equal hashes without a match are a spurious hit.",
                "哈希值相同却不匹配，叫作伪命中。",
            );
            return Sentence::new(lang, Tone::Bad, ["Spurious hit", "伪命中"], body)
                .remarking(lang, term);
        }
    };
    Sentence::new(lang, Tone::Bad, ["Mismatch", "失配"], lang.join(&[&unequal, &plan]))
}

/// What a finished search has saved, or spent, that its comparisons do not show.
fn besides_comparisons(voice: Voice, run: &Run, moment: &SearchMoment) -> String {
    let lang = voice.lang;
    let hashes = moment.state.hashes;
    if hashes > 0 {
        let hashes = voice.hashes(hashes);
        return tr!(lang, "It also took {hashes}.", "另有 {hashes}。");
    }
    let count = run.never_read(moment);
    let symbols = voice.symbols(count);
    match run.machine().ending(&moment.state) {
        _ if count == 0 => String::new(),
        // The text after that match is unread too.
        Some(Ending::FirstMatch) => {
            tr!(lang, "On the way it skipped {symbols}.", "途中跳过了 {symbols}。")
        }
        _ => tr!(lang, "It never read {symbols}.", "有 {symbols}从未读过。"),
    }
}

/// The counters that only a window search has.
pub fn counters(voice: Voice, run: &Run, moment: &SearchMoment) -> Vec<String> {
    let lang = voice.lang;
    if run.machine().algorithm.window() != Some(Window::RabinKarp) {
        let count = grouped(run.never_read(moment) as u64);
        return vec![tr!(lang, "skipped {count}", "跳过 {count} 个")];
    }
    let hashes = grouped(moment.state.hashes.into());
    let spurious = grouped(moment.state.spurious.into());
    vec![
        tr!(lang, "text hashes {hashes}", "哈希 {hashes} 次"),
        tr!(lang, "spurious hits {spurious}", "伪命中 {spurious} 次"),
    ]
}

/// How the hash of the window at `s` follows from that of the one before.
pub fn rolling(voice: Voice, search: &Search, s: usize) -> String {
    let Search { input, hasher, .. } = search;
    let end = s + input.m();
    let old = hasher.of_window(input, s - 1);
    let new = hasher.of_window(input, s);
    let leaving = input.text_value(s - 1);
    let entering = input.text_value(end - 1);
    let x = voice.glyphs().times;
    let Hasher { top, base, modulus, .. } = hasher;
    format!("(({old} - {leaving}{x}{top}){x}{base} + {entering}) mod {modulus} = {new}")
}
