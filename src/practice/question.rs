//! What can be asked about an input, with the answers and their working.

use super::reason::reason;
use crate::engine::{
    Algorithm, Event, Find, Input, Jump, Machine, Named, Rules, Search, SearchMoment, Step,
    TableName,
};
use crate::explain::{Lang, Notation, Voice, jump, labels, tr};

#[derive(Clone, Debug)]
pub struct Question {
    /// By KMP or by optimized KMP.
    pub search: Search,
    pub ask: Ask,
}

/// Some questions are about a jump, and hold its step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ask {
    Table,
    /// Where j goes.
    Predict(Step, Jump),
    /// i and j at the next comparison.
    Pointers(Step, Jump),
    Shift(Step, Jump),
    Comparisons,
    /// How many comparisons nextval saves.
    Saving,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Exercise {
    #[default]
    Predict,
    Table,
    Exam,
}

impl Named for Exercise {
    const ALL: &'static [Self] = &[Self::Predict, Self::Table, Self::Exam];

    fn name(self) -> &'static str {
        ["predict", "table", "exam"][self as usize]
    }
}

/// Questions are about the start of a run, and nobody counts comparisons in a longer text by hand.
const MOST_STEPS: usize = 20_000;
const MOST_PREDICTIONS: usize = 12;
const LONGEST_COUNTED: usize = 60;

impl Exercise {
    pub fn title(self, lang: Lang) -> &'static str {
        lang.pick(["Predict", "Fill the table", "Exam questions"], ["预测跳转", "填表", "考试题"])
            [self as usize]
    }

    /// The questions on `input`. Predictions follow `algorithm` if that is optimized, and else KMP.
    pub fn questions(self, input: &Input, algorithm: Algorithm) -> Vec<Question> {
        let search = |algorithm, find| {
            Search::of(input.clone(), algorithm, Rules { find, ..Rules::default() })
        };
        let (kmp, optimized) =
            (search(Algorithm::Kmp, Find::First), search(Algorithm::Optimized, Find::First));
        let ask = |search: &Search, ask| Question { search: search.clone(), ask };
        match self {
            Self::Table => vec![ask(&kmp, Ask::Table), ask(&optimized, Ask::Table)],
            Self::Predict => {
                let search = search(
                    if algorithm == Algorithm::Optimized { algorithm } else { Algorithm::Kmp },
                    Find::All,
                );
                fallbacks(&search)
                    .take(MOST_PREDICTIONS)
                    .map(|(step, jump)| ask(&search, Ask::Predict(step, jump)))
                    .collect()
            }
            Self::Exam => {
                let kept = fallbacks(&kmp).min_by_key(|(_, jump)| std::cmp::Reverse(jump.j));
                let other = |(_, jump): &(Step, Jump)| {
                    kept.is_none_or(|(_, asked)| asked.from_j != jump.from_j)
                };
                let slid =
                    fallbacks(&optimized).find(other).or_else(|| fallbacks(&optimized).next());
                let counted = [ask(&kmp, Ask::Comparisons), ask(&optimized, Ask::Saving)];
                (kept.map(|(step, jump)| ask(&kmp, Ask::Pointers(step, jump))).into_iter())
                    .chain(slid.map(|(step, jump)| ask(&optimized, Ask::Shift(step, jump))))
                    .chain(
                        counted.into_iter().filter(|_| (1..=LONGEST_COUNTED).contains(&input.n())),
                    )
                    .collect()
            }
        }
    }
}

/// The jumps after a mismatch at which something had matched, and after which the search goes on.
pub fn fallbacks(search: &Search) -> impl Iterator<Item = (Step, Jump)> {
    let jumps =
        search.moments().take(MOST_STEPS).filter_map(|moment| Some((moment.step, moment.jump()?)));
    jumps.filter(|(_, jump)| {
        (1..search.input.m()).contains(&jump.from_j) && jump.i < search.input.n()
    })
}

impl Question {
    pub fn is_same(&self, other: &Self) -> bool {
        (self.ask, self.search.algorithm) == (other.ask, other.search.algorithm)
            && self.search.input.is_same(&other.search.input)
    }

    pub fn table(&self, notation: Notation) -> TableName {
        labels::table_of(self.search.algorithm, notation).unwrap_or(notation.table())
    }

    /// The comparison that ends the search by `algorithm`, or the step after it.
    fn end(&self, algorithm: Algorithm) -> SearchMoment {
        let search = self.search.clone().with_algorithm(algorithm);
        let is_end =
            |moment: &SearchMoment| matches!(moment.event, Some(Event::Found { .. } | Event::Done));
        search.moments().find(is_end).unwrap_or(search.opening())
    }

    /// The step of the search that shows the answer.
    pub fn proof(&self) -> Option<Step> {
        match self.ask {
            Ask::Table => None,
            Ask::Predict(step, _) | Ask::Pointers(step, _) | Ask::Shift(step, _) => Some(step),
            Ask::Comparisons | Ask::Saving => Some(self.end(self.search.algorithm).step),
        }
    }

    pub fn answer(&self, notation: Notation) -> Vec<i64> {
        let (base, cost) =
            (notation.base() as i64, |algorithm| self.end(algorithm).state.comparisons as i64);
        match self.ask {
            Ask::Table => self.search.input.pattern().tables().values(self.table(notation)),
            Ask::Predict(_, jump) => vec![jump.from_j as i64 - jump.shift as i64 + base],
            Ask::Pointers(_, jump) => vec![jump.i as i64 + base, jump.j as i64 + base],
            Ask::Shift(_, jump) => vec![jump.shift as i64],
            Ask::Comparisons => vec![cost(self.search.algorithm)],
            Ask::Saving => vec![cost(Algorithm::Kmp) - cost(Algorithm::Optimized)],
        }
    }

    pub fn written_answer(&self, voice: Voice) -> String {
        match (self.ask, &self.answer(voice.notation)[..]) {
            (Ask::Predict(..), [j]) => format!("j = {j}"),
            (Ask::Pointers(..), [i, j]) => format!("i = {i}, j = {j}"),
            (_, values) => values.iter().map(i64::to_string).collect::<Vec<_>>().join(" "),
        }
    }

    /// The question, with its convention and its rules.
    pub fn prompt(&self, voice: Voice) -> String {
        let (lang, table, base) = (voice.lang, self.table(voice.notation), voice.notation.base());
        let (name, plain) = (labels::table(table), labels::table(voice.notation.table()));
        let first =
            labels::entry(voice, table, 0, self.search.input.pattern().tables().value(table, 0));
        let using = tr!(
            lang,
            "KMP with {name}, counting from {base}.",
            "用 {name} 数组做 KMP，下标从 {base} 起。"
        );
        let at = |jump: Jump| {
            let (t, p) = (voice.t(jump.from_i), voice.p(jump.from_j));
            tr!(lang, "{using} {t} and {p} mismatch.", "{using}{t} 与 {p} 失配。")
        };
        let until = || match self.end(self.search.algorithm).state.matches {
            0 => lang.pick("up to the end of the text", "到主串末尾为止"),
            _ => lang.pick("up to the end of the first match", "到首次匹配成功为止"),
        };
        let question = match self.ask {
            Ask::Table => {
                return tr!(
                    lang,
                    "Fill in {name}, counting from {base}, with {first}.",
                    "求 {name} 数组。下标从 {base} 起，{first}。"
                );
            }
            Ask::Predict(_, jump) => [at(jump), tr!(lang, "Where does j go?", "j 应该变成多少？")],
            Ask::Pointers(_, jump) => [
                at(jump),
                tr!(
                    lang,
                    "What are i and j at the next comparison?",
                    "下一次比较时，i 和 j 各是多少？"
                ),
            ],
            Ask::Shift(_, jump) => [
                at(jump),
                tr!(
                    lang,
                    "How far does the pattern slide before the next comparison?",
                    "下一次比较之前，模式串右移几位？"
                ),
            ],
            Ask::Comparisons => {
                let until = until();
                [
                    using.clone(),
                    tr!(
                        lang,
                        "How many times does it compare a text symbol with a pattern symbol, {until}?",
                        "{until}，主串与模式串的字符共比较多少次？"
                    ),
                ]
            }
            Ask::Saving => {
                let until = until();
                return tr!(
                    lang,
                    "KMP searches {until}. How many fewer comparisons of symbols does it make with nextval than with {plain}?",
                    "用 KMP 查找，{until}，把 {plain} 换成 nextval，字符比较次数减少多少？"
                );
            }
        };
        lang.join(&[&question[0], &question[1]])
    }

    /// How to get the answer, in short.
    pub fn working(&self, voice: Voice) -> String {
        let (lang, pattern, table) =
            (voice.lang, self.search.input.pattern(), self.table(voice.notation));
        match self.ask {
            Ask::Predict(_, jump) | Ask::Pointers(_, jump) | Ask::Shift(_, jump) => {
                jump::narrate(voice, &self.search, jump).body
            }
            Ask::Table => {
                let tables = pattern.tables();
                // The entry with the longest border, of those that nextval changes if there are any.
                let interest = |&len: &usize| {
                    (
                        self.search.algorithm == Algorithm::Optimized
                            && tables.next[len] != tables.nextval[len],
                        tables.border(len),
                    )
                };
                let len = (1..pattern.len()).max_by_key(interest).unwrap_or(0);
                let reason =
                    reason(voice, pattern, table, jump::consulted(table, len).unwrap_or(0));
                tr!(lang, "For example, {reason}", "例如 {reason}")
            }
            Ask::Comparisons => {
                let passes = self.passes(self.search.algorithm);
                tr!(lang, "Pass by pass: {passes}.", "各趟的比较次数：{passes}。")
            }
            Ask::Saving => {
                let (name, plain, optimized) = (
                    labels::table(voice.notation.table()),
                    self.passes(Algorithm::Kmp),
                    self.passes(Algorithm::Optimized),
                );
                tr!(
                    lang,
                    "Pass by pass, with {name}: {plain}. With nextval: {optimized}.",
                    "各趟的比较次数，用 {name}：{plain}；用 nextval：{optimized}。"
                )
            }
        }
    }

    /// "6 + 4 = 10"
    fn passes(&self, algorithm: Algorithm) -> String {
        let (search, total) =
            (self.search.clone().with_algorithm(algorithm), self.end(algorithm).state.comparisons);
        let ends = search
            .moments()
            .filter(|moment| moment.jump().is_some())
            .map(|moment| moment.state.comparisons);
        let mut marks: Vec<_> = [0].into_iter().chain(ends).chain([total]).collect();
        marks.dedup();
        let terms: Vec<_> = marks.windows(2).map(|pair| (pair[1] - pair[0]).to_string()).collect();
        if terms.len() > 1 { format!("{} = {total}", terms.join(" + ")) } else { total.to_string() }
    }
}
