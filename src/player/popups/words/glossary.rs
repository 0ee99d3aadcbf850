//! The letters and terms of the screen, each in plain words. Numbers follow the notation.

use crate::explain::{Voice, tr};
use crate::player::words::Phrase;

pub struct Term {
    pub name: Phrase,
    pub meaning: Phrase,
    /// May be empty. It has a line of its own, so that a table is not broken.
    pub example: String,
}

impl Term {
    fn new(name: Phrase, meaning: Phrase) -> Self {
        Self { name, meaning, example: String::new() }
    }

    fn with(self, example: String) -> Self {
        Self { example, ..self }
    }
}

/// A term is defined before another uses it.
pub fn terms(voice: Voice) -> Vec<Term> {
    [of_search(voice), of_strings(voice), of_tables(voice), of_compare(), of_others()]
        .into_iter()
        .flatten()
        .collect()
}

fn of_search(voice: Voice) -> Vec<Term> {
    let lang = voice.lang;
    let at = voice.pos(1);
    let c = voice.t(0);
    vec![
        Term::new(
            Phrase("goal", "目标"),
            Phrase("Find where the pattern occurs in the text.", "找出模式串在主串中出现的位置。"),
        )
        .with(tr!(
            lang,
            "\"ab\" occurs in \"cab\" at {at}.",
            "如 \"ab\" 出现在 \"cab\" 的位置 {at}。"
        )),
        Term::new(Phrase("T, n", "T、n"), Phrase("The text, and its length.", "主串及其长度。"))
            .with(tr!(
                lang,
                "\"cab\" has n = 3, and {c} is \"c\".",
                "如 \"cab\" 的 n = 3，{c} 是 \"c\"。"
            )),
        Term::new(
            Phrase("P, m", "P、m"),
            Phrase("The pattern, and its length.", "模式串及其长度。"),
        ),
        Term::new(
            Phrase("i, j", "i、j"),
            Phrase(
                "Positions in T and in P. A search compares T[i] with P[j].",
                "主串和模式串的下标。查找时比较 T[i] 与 P[j]。",
            ),
        ),
        Term::new(
            Phrase("pass", "趟"),
            Phrase(
                "The comparisons made while the pattern lies in one place.",
                "模式串停在一个位置上所做的比较，合称一趟。",
            ),
        ),
        Term::new(
            Phrase("jump", "跳转"),
            Phrase("The slide of the pattern after a pass.", "一趟结束后，模式串向右移动。"),
        ),
    ]
}

fn of_strings(voice: Voice) -> Vec<Term> {
    let lang = voice.lang;
    vec![
        Term::new(Phrase("prefix", "前缀"), Phrase("A start of a string.", "串开头的一段。")).with(
            tr!(
                lang,
                "\"abc\" has \"a\", \"ab\", \"abc\".",
                "如 \"abc\" 有 \"a\"、\"ab\"、\"abc\"。"
            ),
        ),
        Term::new(Phrase("suffix", "后缀"), Phrase("An end of a string.", "串末尾的一段。")).with(
            tr!(
                lang,
                "\"abc\" has \"c\", \"bc\", \"abc\".",
                "如 \"abc\" 有 \"c\"、\"bc\"、\"abc\"。"
            ),
        ),
        Term::new(
            Phrase("proper", "真前后缀"),
            Phrase("Shorter than the whole string.", "比整个串短的前缀或后缀。"),
        ),
        Term::new(
            Phrase("border", "相等前后缀"),
            Phrase("A proper prefix that is also a suffix.", "既是真前缀又是真后缀的一段。"),
        )
        .with(tr!(
            lang,
            "\"ababa\" has \"a\", \"aba\".",
            "如 \"ababa\" 有 \"a\"、\"aba\"。"
        )),
    ]
}

fn of_tables(voice: Voice) -> Vec<Term> {
    let lang = voice.lang;
    let base = voice.notation.base() as i64;
    let table = |values: [i64; 4]| {
        let values = values.map(|value| value.to_string()).join(" ");
        tr!(lang, "For \"abab\": {values}.", "如 \"abab\"：{values}。")
    };
    let positions = |values: [i64; 4]| table(values.map(|value| value + base));
    let next = if base == 0 {
        Phrase(
            "The new j after P[j] fails: the length of the longest border of what is before P[j]. -1 means: move i on.",
            "P[j] 失配后 j 的新值，即 P[j] 之前那一段的最长相等前后缀的长度；-1 表示 i 前进。",
        )
    } else {
        Phrase(
            "The new j after P[j] fails: one more than the length of the longest border of what is before P[j]. 0 means: move i on.",
            "P[j] 失配后 j 的新值，即 P[j] 之前那一段的最长相等前后缀的长度加 1；0 表示 i 前进。",
        )
    };
    let state = voice.pos(3);
    let restart = voice.pos(1);
    vec![
        Term::new(Phrase("next", "next"), next).with(positions([-1, 0, 0, 1])),
        Term::new(
            Phrase("nextval", "nextval"),
            Phrase(
                "Like next, but it never tries again the symbol that has just failed.",
                "与 next 类似，但不再试与 P[j] 相同的字符。",
            ),
        )
        .with(positions([-1, 0, -1, 0])),
        Term::new(
            Phrase("pi", "pi"),
            Phrase(
                "The length of the longest border of P up to and including P[j].",
                "部分匹配表：从开头到 P[j]（含）这一段的最长相等前后缀的长度。",
            ),
        )
        .with(table([0, 0, 1, 2])),
        Term::new(
            Phrase("state", "状态"),
            Phrase(
                "The j of the DFA (automaton): all before P[j] matches the end of what it has read.",
                "自动机（DFA）中的 j：P[j] 之前的字符与刚读过的字符都匹配。",
            ),
        )
        .with(tr!(
            lang,
            "For \"abab\", reading \"aaba\" gives {state}.",
            "如模式串为 \"abab\"，读入 \"aaba\" 后状态为 {state}。"
        )),
        Term::new(
            Phrase("restart", "重启状态"),
            Phrase(
                "The state that the matched part leads to without its first symbol.",
                "已匹配的部分去掉首字符，再从头读一遍所到达的状态。",
            ),
        )
        .with(tr!(
            lang,
            "For \"abab\", after \"aba\" it is {restart}.",
            "如模式串为 \"abab\"，已匹配 \"aba\" 时为 {restart}。"
        )),
        Term::new(
            Phrase("z", "z"),
            Phrase(
                "How many symbols from P[j] on repeat the start of P. The first entry is set to 0.",
                "从 P[j] 起有多少个字符与模式串的开头相同；规定首项为 0。",
            ),
        )
        .with(table([0, 0, 2, 0])),
        Term::new(
            Phrase("L, R", "L、R"),
            Phrase(
                "Of such repeats found so far, the one that reaches furthest (the Z-box) starts at L and ends before R.",
                "已找到的这类重复段中，右端最远的一段（Z-box）从 L 开始，到 R 之前结束。",
            ),
        ),
        Term::new(
            Phrase("sp", "sp"),
            Phrase(
                "The length of the longest such repeat that ends at P[j] and goes no further.",
                "恰好在 P[j] 处结束、不能再延长的最长重复段的长度。",
            ),
        )
        .with(table([0, 0, 0, 2])),
    ]
}

fn of_others() -> Vec<Term> {
    vec![
        Term::new(
            Phrase("period", "周期"),
            Phrase(
                "The least slide after which P agrees with itself wherever the two overlap.",
                "P 右移后与自身重叠的部分完全相同，这样的最小位移。",
            ),
        ),
        Term::new(
            Phrase("bad character", "坏字符"),
            Phrase(
                "In Boyer-Moore, the text symbol that has just failed.",
                "Boyer-Moore 中刚刚失配的那个主串字符。",
            ),
        ),
        Term::new(
            Phrase("good suffix", "好后缀"),
            Phrase(
                "In Boyer-Moore, the end of P that matched before that.",
                "Boyer-Moore 中失配之前已经匹配的模式串后缀。",
            ),
        ),
        Term::new(
            Phrase("hash", "哈希值"),
            Phrase(
                "In Rabin-Karp, a number made from a string. Equal strings have equal hashes. Unequal ones may too: a spurious hit.",
                "Rabin-Karp 中由一个串算出的数。串相同，哈希值必相同；串不同也可能相同，叫伪命中。",
            ),
        ),
    ]
}

fn of_compare() -> Vec<Term> {
    vec![
        Term::new(
            Phrase("lane", "对比"),
            Phrase("In Compare, the rows of one algorithm.", "几种算法查找同一个主串，各占几行。"),
        ),
        Term::new(
            Phrase("clock", "步调"),
            Phrase(
                "The kind of step that Compare takes. There are two:",
                "对比时每一步怎么走，有以下两种。",
            ),
        ),
        Term::new(
            Phrase("race", "竞速"),
            Phrase("1 comparison a step, for each algorithm.", "各算法每步比较一次。"),
        ),
        Term::new(
            Phrase("same place", "同一位置"),
            Phrase(
                "1 symbol a step: all get one text symbol further, whatever that costs.",
                "各算法每步读一个新的主串字符，不论要比较几次。",
            ),
        ),
        Term::new(
            Phrase("for table", "建表比较"),
            Phrase(
                "Comparisons that build a table before the search. They are counted apart.",
                "查找之前为建表所做的比较，单独计数。",
            ),
        ),
        Term::new(
            Phrase("moved back", "回溯"),
            Phrase("i returns to text that was read before.", "i 退回到主串中已经读过的位置。"),
        ),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::tests::oracle;
    use crate::engine::{Named, Rules, TableName};
    use crate::explain::{Lang, Notation};

    /// The quoted strings and the numbers of an example, in their order.
    fn parts(example: &str) -> (Vec<Vec<char>>, Vec<i64>) {
        let strings = example.split('"').skip(1).step_by(2).map(oracle::chars).collect();
        let numbers = example.split(|c: char| c != '-' && !c.is_ascii_digit());
        (strings, numbers.filter_map(|number| number.parse().ok()).collect())
    }

    fn check(voice: Voice, name: &str, example: &str) {
        let (strings, numbers) = parts(example);
        let (first, others) = strings.split_first().unwrap();
        let pos = |index| voice.pos(index) as i64;
        let state_after = |read: &[char]| {
            (0..=first.len()).rfind(|&len| read.ends_with(&first[..len])).map(pos).unwrap()
        };
        let starts = |lengths: Vec<usize>| Vec::from_iter(lengths.iter().map(|&len| &first[..len]));
        match name {
            "goal" => {
                let matches = oracle::matches(&others[0], first, Rules::default());
                assert_eq!(numbers, Vec::from_iter(matches.into_iter().map(pos)));
            }
            "T, n" => {
                assert_eq!(numbers[0], first.len() as i64);
                assert_eq!(others, [[first[(numbers[1] - pos(0)) as usize]]]);
            }
            "prefix" => assert_eq!(others, starts((1..=first.len()).collect())),
            "suffix" => {
                assert_eq!(others, Vec::from_iter((0..first.len()).rev().map(|at| &first[at..])));
            }
            "border" => {
                let is_border = |&len: &usize| first.ends_with(&first[..len]);
                assert_eq!(others, starts((1..first.len()).filter(is_border).collect()));
            }
            "next" => assert_eq!(numbers, oracle::table(first, voice.notation.next_table())),
            "nextval" => {
                assert_eq!(numbers, oracle::table(first, voice.notation.optimized_table()))
            }
            "state" => assert_eq!(numbers, [state_after(&others[0])]),
            "restart" => assert_eq!(numbers, [state_after(&others[0][1..])]),
            table => assert_eq!(numbers, oracle::table(first, TableName::named(table).unwrap())),
        }
    }

    #[test]
    fn every_example_is_true_in_every_language_and_notation() {
        for &lang in Lang::ALL {
            for &notation in Notation::ALL {
                let voice = Voice { lang, notation, ..Voice::default() };
                for term in terms(voice).iter().filter(|term| !term.example.is_empty()) {
                    check(voice, term.name.of(Lang::En), &term.example);
                }
            }
        }
    }
}
