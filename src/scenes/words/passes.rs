//! What is said beside and under the passes of a whole run.

use crate::engine::{Algorithm, Search};
use crate::explain::{Glyphs, Lang, Voice, tr};
use crate::scenes::alignment::{Placement, Verdict};

/// How `pass` ended, and what it cost.
pub fn outcome(voice: Voice, search: &Search, pass: &Placement, comparisons: u64) -> String {
    let lang = voice.lang;
    let Search { input, hasher, algorithm, .. } = search;
    let cost = voice.comparisons(comparisons);
    match pass.verdict {
        Verdict::Unequal if *algorithm == Algorithm::RabinKarp => {
            tr!(lang, "{cost}, a spurious hit", "{cost}，伪命中")
        }
        Verdict::Unequal => {
            let t = voice.t(pass.i());
            let p = voice.p(pass.j);
            tr!(lang, "{cost}, {p} fails at {t}", "{cost}，{t} 与 {p} 失配")
        }
        Verdict::Found => {
            let at = voice.pos(pass.offset);
            tr!(lang, "{cost}, found at {at}", "{cost}，在位置 {at} 匹配成功")
        }
        Verdict::NoEqualHash => {
            let hash = hasher.of_window(input, pass.offset);
            let wanted = hasher.of_pattern;
            tr!(lang, "hash {hash}, not {wanted}", "哈希值 {hash}，不是 {wanted}")
        }
        Verdict::Idle | Verdict::Upcoming | Verdict::Equal => {
            tr!(lang, "{cost}, the text ends", "{cost}，主串结束")
        }
    }
}

/// `first_match` is the index of the first pass that succeeds.
pub fn count(voice: Voice, passes: usize, first_match: Option<usize>) -> String {
    let lang = voice.lang;
    let passes = voice.counted(passes as u64, ["pass", "passes"], "趟");
    match first_match.map(|index| index + 1) {
        Some(number) => tr!(
            lang,
            "It took {passes}, and pass {number} is the first to succeed.",
            "共 {passes}，第 {number} 趟首次匹配成功。"
        ),
        None => tr!(lang, "It took {passes}.", "共 {passes}。"),
    }
}

fn what_a_pass_is(lang: Lang) -> &'static str {
    lang.pick("A pass is one position of the pattern.", "模式串每换一个位置比较，算作一趟。")
}

pub fn key_to_shades(lang: Lang) -> String {
    let key = lang.pick(
        "A shaded cell was compared and equal, and a dark one different. A dashed cell was known to match, and not compared.",
        "浅色格表示比较后相等，深色格表示失配，虚线格表示已知相等、不必比较。",
    );
    lang.join(&[what_a_pass_is(lang), key])
}

pub fn key_to_marks(voice: Voice) -> String {
    let lang = voice.lang;
    let Glyphs { matched, mismatched, known, .. } = voice.glyphs();
    let key = tr!(
        lang,
        "Under it, {matched} means compared and equal, {mismatched} compared and different, and {known} known to match without comparing.",
        "{matched} 表示比较后相等，{mismatched} 表示失配，等号表示已知相等、不必比较。"
    );
    lang.join(&[what_a_pass_is(lang), &key])
}
