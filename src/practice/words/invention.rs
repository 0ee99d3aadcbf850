//! What is asked of an invention, and what is said of one.

use crate::explain::{Lang, Sentence, Tone, Voice, labels, tr};
use crate::practice::invention::{CHAIN, Challenge, Goal, LONGEST, Standing};

impl Challenge {
    /// In a few words.
    pub fn subject(&self, lang: Lang) -> &'static str {
        match self.goal {
            Goal::Table => lang.pick("a pattern for a table", "由表反推模式串"),
            Goal::Differences(_) => lang.pick("where nextval differs", "让 nextval 与 next 不同"),
            Goal::NaiveCost(_) => lang.pick("a hard text for naive", "难倒朴素算法的主串"),
            Goal::Fallbacks => lang.pick("fallbacks in a row", "让 KMP 连续回退"),
        }
    }

    pub fn task(&self, voice: Voice) -> Sentence {
        let lang = voice.lang;
        let pattern = voice.quote(&self.pattern, 0..self.pattern.len());
        let table = labels::table(voice.notation.table());
        let body = match self.goal {
            Goal::Table => {
                let symbols = voice.symbols(self.pattern.len());
                tr!(
                    lang,
                    "a pattern of {symbols} whose table {table} is the wanted one.",
                    "一个含 {symbols}的模式串，使它的 {table} 表与目标相同。"
                )
            }
            Goal::Differences(count) => {
                let entries = voice.counted(count as u64, ["entry", "entries"], "项");
                tr!(
                    lang,
                    "a pattern whose next and nextval differ in exactly {entries}.",
                    "一个模式串，使它的 next 表与 nextval 表恰有 {entries}不同。"
                )
            }
            Goal::NaiveCost(cost) => tr!(
                lang,
                "a text of at most {LONGEST} symbols in which naive, trying {pattern} wherever it has room, makes at least {cost} comparisons.",
                "一个不超过 {LONGEST} 个字符的主串，使朴素算法查找 {pattern} 时至少比较 {cost} 次（放不下就停）。"
            ),
            Goal::Fallbacks => tr!(
                lang,
                "a text in which KMP, searching for {pattern}, falls back {CHAIN} times in a row, each time to try the same text symbol again.",
                "一个主串，使 KMP 查找 {pattern} 时连续回退 {CHAIN} 次，每次回退后都再比同一个主串字符。"
            ),
        };
        Sentence::new(lang, Tone::Neutral, ["Invent", "请构造"], body)
    }

    pub fn hint(&self, voice: Voice) -> Sentence {
        let lang = voice.lang;
        let body = match self.goal {
            Goal::Table if voice.notation.table().has_after_match() => lang.pick(
                "a letter decides the entry to its right, which grows by 1 if that letter goes on repeating the start.",
                "每个字母决定的是它右边那一项：若它继续重复模式串的开头，那一项就加 1。",
            ),
            Goal::Table => lang.pick(
                "an entry grows by 1 where the pattern goes on repeating its start. A new letter ends every repeat.",
                "模式串继续重复自己的开头，表项就加 1；换一个新字母，重复就中断了。",
            ),
            Goal::Differences(_) => lang.pick(
                "nextval skips a retry that must fail, so they differ where P[j] equals P[next[j]]. Try repeating the first letter.",
                "nextval 跳过必然失配的比较，所以 P[j] 与 P[next[j]] 相同时，两表的这一项就不同。试试让首字符再次出现。",
            ),
            Goal::NaiveCost(_) => lang.pick(
                "naive works hardest where much of the pattern fits at many positions. Repeat a start of it.",
                "在许多位置都能对上模式串的一大段时，朴素算法最费力。试试反复写它开头的一段。",
            ),
            Goal::Fallbacks => lang.pick(
                "write a start of the pattern that has two borders, a longer and a shorter. Then give a letter that P lacks.",
                "找模式串开头的一段，它要有一长一短两个相等前后缀。写下这一段，再写一个 P 中没有的字母。",
            ),
        };
        Sentence::new(lang, Tone::Found, ["Hint", "提示"], body.to_owned())
    }

    /// How near `typed` is.
    pub fn nearness(&self, voice: Voice, typed: &str) -> Sentence {
        let lang = voice.lang;
        let (reached, is_solved, length) = match self.standing(typed, voice.notation) {
            Standing::Empty => {
                let body = tr!(lang, "any letters will do.", "用什么字母都可以。");
                return Sentence::new(lang, Tone::Neutral, ["Type", "请输入"], body);
            }
            Standing::TooLong => {
                let body =
                    tr!(lang, "use at most {LONGEST} symbols.", "最多只能有 {LONGEST} 个字符。");
                return Sentence::new(lang, Tone::Bad, ["Too long", "太长了"], body);
            }
            Standing::Measured { reached, is_solved, .. } => {
                (reached, is_solved, self.input(typed).map_or(0, |input| input.n()))
            }
        };
        let m = self.pattern.len();
        let body = match self.goal {
            Goal::Table if length > m => {
                tr!(
                    lang,
                    "it has {length} symbols, and must have {m}.",
                    "现有 {length} 个字符，应当是 {m} 个。"
                )
            }
            Goal::Table => tr!(
                lang,
                "{reached} of the {m} entries as wanted.",
                "已有 {reached}/{m} 项与目标相同。"
            ),
            Goal::Differences(count) => tr!(
                lang,
                "they differ in {reached}; the goal is exactly {count}.",
                "不同的表项有 {reached} 个，目标是恰好 {count} 个。"
            ),
            Goal::NaiveCost(cost) => tr!(
                lang,
                "naive makes {reached}; the goal is at least {cost}.",
                "朴素算法比较 {reached} 次，目标是至少 {cost} 次。"
            ),
            Goal::Fallbacks => tr!(
                lang,
                "the most in a row is {reached}; the goal is {CHAIN}.",
                "最多连续回退 {reached} 次，目标是 {CHAIN} 次。"
            ),
        };
        let (tone, lead) = if is_solved {
            (Tone::Good, ["Solved", "做到了"])
        } else {
            (Tone::Bad, ["Not yet", "还不行"])
        };
        Sentence::new(lang, tone, lead, body)
    }

    pub fn one_solution(&self, lang: Lang) -> Sentence {
        let solution = &self.solution;
        let body = tr!(lang, "\"{solution}\". There are others.", "\"{solution}\"。答案不止一个。");
        Sentence::new(lang, Tone::Found, ["One answer", "参考答案"], body)
    }
}

pub fn own_table(lang: Lang) -> &'static str {
    lang.pick("its table", "它的表")
}

pub fn wanted(lang: Lang) -> &'static str {
    lang.pick("wanted", "目标")
}

/// What is counted under each symbol of a text.
pub fn counted(lang: Lang, goal: Goal) -> &'static str {
    if goal == Goal::Fallbacks {
        lang.pick("fallbacks", "回退次数")
    } else {
        lang.pick("times read", "已读次数")
    }
}
