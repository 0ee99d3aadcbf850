//! What each known bug is, told to the student who made it.

use crate::explain::{Lang, Sentence, Tone, tr};
use crate::judge::known::Bug;

pub fn mistake(lang: Lang, known: &[Bug], cases: usize) -> Sentence {
    let Some(described) = bugs(lang, known) else {
        let body = tr!(
            lang,
            "no mistake that kmpviz knows gives the same answers. Trace your program on this input by hand. If it prints its table after its answer, that is checked too.",
            "已知的各种错误都与程序的输出对不上，所以不作猜测。请用这组输入手工跟踪一遍。若在答案后面输出所求的表，也会一并检查。"
        );
        return Sentence::new(lang, Tone::Neutral, ["Cause unknown", "错因不明"], body);
    };
    let evidence = tr!(
        lang,
        "A program with that mistake gives the same answers as yours on all {cases} inputs.",
        "有这种错误的程序，在全部 {cases} 组输入上都与你的输出相同。"
    );
    let body = lang.join(&[&described, &evidence]);
    Sentence::new(lang, Tone::Found, ["Likely mistake", "可能的错因"], body)
}

/// All of `known`, which no input has told apart.
pub fn bugs(lang: Lang, known: &[Bug]) -> Option<String> {
    let either = |first: String, second: String| {
        tr!(lang, "{first} Or else {second}", "{first}也可能是：{second}")
    };
    known.iter().map(|&bug| describe(lang, bug)).reduce(either)
}

fn describe(lang: Lang, bug: Bug) -> String {
    let [en, zh] = match bug {
        Bug::InTable(mistake) => {
            let mistake = mistake.describe(lang);
            return tr!(lang, "in making the table, {mistake}", "求表时，{mistake}");
        }
        Bug::IfForWhile => [
            "the search has \"if\" where it needs \"while\". It falls back once, and keeps that j even if the symbols still differ.",
            "查找时把 while 写成了 if：只回退一次，即使字符仍不相等，也保留了这个 j。",
        ],
        Bug::GrowsUnchecked => [
            "the search has \"if\" where it needs \"while\". It falls back once, and then counts the symbol as matched without comparing it.",
            "查找时把 while 写成了 if：只回退一次，之后没有再比较，就当作已匹配。",
        ],
        Bug::FallsBackOnce => [
            "the search falls back only once, as with \"if\" for \"while\", and then starts over. It must go on falling back until the symbols are equal or nothing is matched.",
            "查找时只回退一次（如把 while 写成了 if），随后就从头再来。应当一直回退，直到字符相等或无处可退。",
        ],
        Bug::FallsBackToZero => [
            "at a mismatch the search falls back to the pattern's start, and so forgets a border that has matched. Either the code does not use the table there, or the table holds no borders.",
            "查找中一失配就退回模式串开头，丢掉了已经匹配的相等前后缀。可能是这里没有查表，也可能是表里没有记下相等前后缀。",
        ],
        Bug::FallsBackByOne => [
            "at a mismatch the search falls back by one, and what is left need not match. Either the code does not use the table there, or the table only counts up.",
            "查找中失配时只回退一位，而剩下的部分未必匹配。可能是这里没有查表，也可能是表项只是逐个加 1。",
        ],
        Bug::NoRetry => [
            "after a fallback the search moves on in the text. It must compare the same text symbol again: i stays unless nothing had matched.",
            "查找中回退之后就去读下一个主串字符了。应当再比一次同一个字符：除非已无处可退，否则 i 不动。",
        ],
        Bug::ZeroAndNoRetry => [
            "at a mismatch the search falls back to the pattern's start, and moves on in the text. It must take the new j from the table, and compare the same text symbol again.",
            "查找中一失配就退回模式串开头，又去读下一个主串字符了。应当查表得到新的 j，再比一次同一个字符。",
        ],
        Bug::ZeroAfterMatch => [
            "after a match the search starts over, and so misses matches that overlap. Either the code sets j = 0 there, or the table's entry for the whole pattern is never filled. If overlaps are not to count, give --find disjoint.",
            "匹配成功后从头再比，所以漏掉了重叠的匹配。可能是这里令 j = 0 了，也可能是没有求出整个模式串对应的那一项。若重叠的本来就不算，请加 --find disjoint。",
        ],
        Bug::Overlaps => [
            "after a match the search keeps a border, and so reports matches that overlap. It must start over there.",
            "匹配成功后仍保留相等前后缀，所以报告了重叠的匹配。这里应当从头再比。",
        ],
        Bug::LosesLast => [
            "the search loses the last position, where a match ends with the text. Its loop ends too early, or it tests for a whole match only before reading a symbol.",
            "查找时漏掉了最后一个位置，即止于主串末尾的匹配。可能是循环结束得太早，或者只在读入字符之前才检查是否匹配成功。",
        ],
        Bug::LosesFirst => [
            "the search loses the first position. It starts at the second symbol of the text, as the loop for the table does in the pattern.",
            "查找时漏掉了第一个位置：像求表的循环那样，从主串的第二个字符才开始。",
        ],
        Bug::KeepsLineEnd => [
            "it finds only a match at the very end of the text. That happens if the line end stays in both strings, as after fgets, or if it reports only after its loop.",
            "只能找到位于主串末尾的匹配。可能是两个串都留着换行符（如用 fgets 读入），也可能是循环结束后才报告匹配。",
        ],
        Bug::ReportsEnd => [
            "it reports where a match ends. The start lies m - 1 before its last symbol.",
            "输出的是匹配结束的位置。起点在最后一个字符之前 m - 1 位。",
        ],
        Bug::ReportsOneEarly => [
            "each position is 1 too small. If i is the last symbol of a match, that starts at i - m + 1.",
            "每个位置都少了 1。若 i 指向匹配的最后一个字符，起点应是 i - m + 1。",
        ],
    };
    lang.pick(en, zh).to_owned()
}
