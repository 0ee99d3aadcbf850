//! What each common mistake is, told to the student who made it.

use crate::explain::Lang;
use crate::practice::mistake::Mistake;

impl Mistake {
    pub fn describe(self, lang: Lang) -> &'static str {
        let [en, zh] = match self {
            Self::TooLarge => {
                ["the wrong entries are all off by one: 1 too large.", "写错的各项都多了 1。"]
            }
            Self::TooSmall => {
                ["the wrong entries are all off by one: 1 too small.", "写错的各项都少了 1。"]
            }
            Self::ShiftedRight => {
                ["the table is shifted one cell too far right.", "整张表向右错位了一格。"]
            }
            Self::ShiftedLeft => {
                ["the table is shifted one cell too far left.", "整张表向左错位了一格。"]
            }
            Self::CountsOwnSymbol => [
                "you counted each entry's own symbol too. Use only what comes before it.",
                "把各项自己的字符也算进去了。只应看它前面的那一段。",
            ],
            Self::MixedUp => [
                "next and nextval are mixed up. Each wrong entry is right in the other one.",
                "把 next 和 nextval 弄混了：写错的各项放到另一张表里都是对的。",
            ],
            Self::RestartsFromZero => [
                "where a border could not grow, you restarted from length 0. Fall back to the border of that border instead.",
                "相等前后缀无法延长时，直接从长度 0 重新开始了。应当在当前的相等前后缀中再取最长相等前后缀，继续尝试。",
            ],
            Self::GivesUpAtOnce => [
                "where a border could not grow, you went straight to length 0. A shorter border may still grow.",
                "相等前后缀无法延长时，直接把长度当成了 0。更短的相等前后缀仍有可能延长。",
            ],
            Self::FallsBackOnce => [
                "you fell back only once. Go on until a border grows or none is left.",
                "只回退了一次。应当一直回退，直到能够延长或无处可退。",
            ],
            Self::IfForWhile => [
                "the code has \"if\" where it needs \"while\". It falls back once, and keeps that length even if the symbols still differ.",
                "代码里把 while 写成了 if：只回退一次，即使字符仍不相等，也保留了这个长度。",
            ],
            Self::GrowsUnchecked => [
                "the code has \"if\" where it needs \"while\". It falls back once, and then lets the border grow without comparing again.",
                "代码里把 while 写成了 if：只回退一次，之后没有再比较，就把长度加了 1。",
            ],
            Self::FallsBackByOne => [
                "where a border could not grow, you took 1 off its length, and what is left need not be a border. Look up the next shorter one in the table instead.",
                "相等前后缀无法延长时，只把长度减了 1，而剩下的部分未必是相等前后缀。应当查表，回退到次长的相等前后缀。",
            ],
            Self::TakesOverOnce => [
                "you skipped only one retry, and took next[k]. Take over nextval[k], which has skipped all the retries that must fail.",
                "只跳过了一次比较，取了 next[k]。应当取 nextval[k]，才能跳过所有必然失配的比较。",
            ],
            Self::WholeString => [
                "the whole string is counted as its own border. Only proper prefixes count.",
                "把整个字符串也算作了前缀和后缀。只能算真前缀和真后缀。",
            ],
            Self::NotLongest => [
                "you took a border, but not the longest one.",
                "取的确实是相等前后缀，但不是最长的。",
            ],
        };
        lang.pick(en, zh)
    }
}
