//! Why the naive search's count is not the worst case that the books give.

use super::{Voice, grouped};
use crate::engine::{Algorithm, Find, Machine, Rules, Search, Stop};

/// With a longer pattern, counting naive's last passes again would slow a frame.
const COUNTED_OVERHANG: usize = 200;

/// For the end of a search: why naive's `total` is not what the formula of the books gives. Empty
/// if it is.
pub fn naive_total(voice: Voice, search: &Search, total: u64) -> String {
    let m = search.input.m();
    let Some(last_offset) = search.input.n().checked_sub(m) else { return String::new() };
    let worst = ((last_offset + 1) * m) as u64;
    if total == worst || search.rules.from > 0 {
        return String::new();
    }
    let formula = format!("(n - m + 1) {} m = {}", voice.glyphs().times, grouped(worst));
    let count = grouped(total);
    let starts = voice.counted(last_offset as u64 + 1, ["start", "starts"], "个起点");
    let lang = voice.lang;
    let own = match overhanging(search, last_offset + 1) {
        Some(late @ 1..) => {
            let [early, late] = [total - late, late].map(grouped);
            tr!(
                lang,
                "Naive needs {count}: {early} at the {starts} with room for P, {late} after them.",
                "朴素算法要比 {count} 次：其中 {early} 次在放得下 P 的 {starts}，{late} 次在其后。"
            )
        }
        _ if search.rules.find == Find::First => {
            tr!(lang, "Naive needs {count} until it stops.", "朴素算法到停止为止要比 {count} 次。")
        }
        _ => tr!(lang, "Naive needs {count}.", "朴素算法要比 {count} 次。"),
    };
    let books = tr!(
        lang,
        "The worst T and P cost it {formula}, at the starts with room.",
        "若换成最坏的主串和模式串，放得下 P 的每个起点都要比满，才是教材上的 {formula}。"
    );
    lang.join(&[&own, &books])
}

/// The comparisons of a naive search for all matches at the starts from `first` on, where the
/// pattern sticks out of the text.
fn overhanging(search: &Search, first: usize) -> Option<u64> {
    let Rules { find, stop, .. } = search.rules;
    if find != Find::All || stop != Stop::TextEnd || search.input.m() > COUNTED_OVERHANG {
        return None;
    }
    let rules = Rules { from: first, ..search.rules };
    let tail = Search::of(search.input.clone(), Algorithm::Naive, rules);
    Some(tail.moments().last()?.state.comparisons)
}
