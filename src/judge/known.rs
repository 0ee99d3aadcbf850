//! The wrong programs that kmpviz knows, and the inputs that tell them apart.

use super::cases::{Generator, TestCase};
use super::form::Form;
use crate::engine::Find;
use crate::practice::Mistake;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bug {
    /// The search is right, and uses a table with this mistake.
    InTable(Mistake),
    /// `if` for `while`: after one fallback, j stays whatever the comparison says.
    IfForWhile,
    /// `if` for `while`, where j then grows without a comparison.
    GrowsUnchecked,
    /// After one fallback and another mismatch, j is 0.
    FallsBackOnce,
    FallsBackToZero,
    FallsBackByOne,
    /// It falls back, and moves on in the text at once.
    NoRetry,
    /// The same, falling back to 0.
    ZeroAndNoRetry,
    ZeroAfterMatch,
    /// Where matches may not overlap, it keeps a border after one.
    Overlaps,
    LosesLast,
    LosesFirst,
    /// Both strings have kept their line end, which matches only at the end.
    KeepsLineEnd,
    /// It reports where a match ends.
    ReportsEnd,
    ReportsOneEarly,
}

/// What a known program has done on one case.
#[derive(Default)]
pub struct Conduct {
    pub positions: Vec<i64>,
    /// The `(i, j)` of each comparison.
    pub comparisons: Vec<(usize, usize)>,
}

/// How many cases are chosen against each bug.
const CASES_PER_BUG: usize = 3;
/// How many short cases they are chosen from.
const CANDIDATES: usize = 6000;

impl Bug {
    const IN_SEARCH: [Self; 14] = [
        Self::IfForWhile,
        Self::GrowsUnchecked,
        Self::FallsBackOnce,
        Self::FallsBackToZero,
        Self::FallsBackByOne,
        Self::NoRetry,
        Self::ZeroAndNoRetry,
        Self::ZeroAfterMatch,
        Self::Overlaps,
        Self::LosesLast,
        Self::LosesFirst,
        Self::KeepsLineEnd,
        Self::ReportsEnd,
        Self::ReportsOneEarly,
    ];

    pub fn all() -> impl Iterator<Item = Self> {
        Self::IN_SEARCH.into_iter().chain(Mistake::IN_THE_LOOP.map(Self::InTable))
    }

    /// KMP with this bug, where `find` is all or disjoint.
    pub fn run(self, case: &TestCase, find: Find) -> Conduct {
        let (t, p) = (case.text.as_bytes(), case.pattern.as_bytes());
        let m = p.len();
        let next = match self {
            Self::InTable(mistake) => mistake.next(p),
            _ => right_next(p),
        };
        let restarts = match find {
            Find::Disjoint => !matches!(self, Self::Overlaps | Self::KeepsLineEnd),
            Find::All | Find::First => self == Self::ZeroAfterMatch,
        };
        let first = usize::from(self == Self::LosesFirst);
        let end = t.len() - usize::from(self == Self::LosesLast);
        let mut conduct = Conduct::default();
        let mut j = 0;
        for (i, &symbol) in t.iter().enumerate().take(end).skip(first) {
            j = self.read(&next, j, |j| {
                conduct.comparisons.push((i, j));
                p[j] == symbol
            });
            if j == m {
                conduct.positions.extend(match self {
                    Self::KeepsLineEnd if i + 1 < t.len() => None,
                    Self::ReportsEnd => Some(i as i64),
                    Self::ReportsOneEarly => Some(i as i64 - m as i64),
                    _ => Some((i + 1) as i64 - m as i64),
                });
                j = if restarts { 0 } else { next[m] as usize };
            }
        }
        conduct
    }

    /// The new j after one text symbol, which `equals` compares with a symbol of the pattern.
    fn read(self, next: &[i64], mut j: usize, mut equals: impl FnMut(usize) -> bool) -> usize {
        let mut has_fallen_back = false;
        while !equals(j) {
            let Ok(border) = usize::try_from(next[j]) else { return 0 };
            j = match self {
                Self::IfForWhile if has_fallen_back => return j,
                Self::FallsBackOnce if has_fallen_back => return 0,
                Self::GrowsUnchecked => return border + 1,
                Self::NoRetry => return border,
                Self::ZeroAndNoRetry => return 0,
                Self::FallsBackToZero => 0,
                Self::FallsBackByOne => j - 1,
                _ => border,
            };
            has_fallen_back = true;
        }
        j + 1
    }

    /// Whether it says the same of the matches as `numbers` do.
    pub fn gives(self, form: &Form, case: &TestCase, numbers: &[i64]) -> bool {
        let answer = form.part(numbers, case.pattern.len()).answer;
        form.says(answer, &self.run(case, form.find).positions)
    }

    /// What a program of `form` with this bug prints of its matches.
    pub fn answer(self, form: &Form, case: &TestCase) -> Vec<i64> {
        form.answer(&self.run(case, form.find).positions)
    }
}

/// By the definition.
fn right_next(p: &[u8]) -> Vec<i64> {
    let border = |len: usize| (0..len).rfind(|&k| p[..k] == p[len - k..len]);
    (0..=p.len()).map(|len| border(len).map_or(-1, |k| k as i64)).collect()
}

/// The shortest cases that tell each bug from a right program, and from every other bug.
pub fn telling_cases(form: &Form) -> Vec<TestCase> {
    let mut generator = Generator::new();
    let mut candidates: Vec<_> = (0..CANDIDATES).map(|_| generator.short()).collect();
    candidates.sort_by_key(|case| (case.text.len(), case.pattern.len(), case.pattern.clone()));
    candidates.dedup();

    let count = Bug::all().count();
    let mut caught = vec![0; count];
    let mut alike: Vec<_> = (0..count).flat_map(|a| (0..a).map(move |b| (a, b))).collect();
    candidates.retain(|case| {
        let right = form.answer(&form.matches(case));
        let answers: Vec<_> = Bug::all().map(|bug| bug.answer(form, case)).collect();
        let pairs = alike.len();
        alike.retain(|&(a, b)| answers[a] == answers[b]);
        let mut is_telling = alike.len() < pairs;
        for (answer, caught) in answers.iter().zip(&mut caught) {
            if *answer != right && *caught < CASES_PER_BUG {
                *caught += 1;
                is_telling = true;
            }
        }
        is_telling
    });
    candidates
}
