//! Common mistakes. One is named only if it gives exactly the values that were typed.

use super::diagnosis::{Diagnosis, matched_by, offset, right_values};
use crate::engine::{Symbol, TableName};
use crate::explain::Lang;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mistake {
    TooLarge,
    TooSmall,
    ShiftedRight,
    ShiftedLeft,
    /// Entries of next among those of nextval, or the other way round.
    MixedUp,
    RestartsFromZero,
    GivesUpAtOnce,
    FallsBackOnce,
    TakesOverOnce,
    WholeString,
    NotLongest,
}

impl Mistake {
    const LIKELIEST_FIRST: [Self; 11] = [
        Self::TooLarge,
        Self::TooSmall,
        Self::ShiftedRight,
        Self::ShiftedLeft,
        Self::RestartsFromZero,
        Self::GivesUpAtOnce,
        Self::FallsBackOnce,
        Self::TakesOverOnce,
        Self::WholeString,
        Self::MixedUp,
        Self::NotLongest,
    ];

    pub(super) fn fitting(diagnosis: &Diagnosis) -> Option<Self> {
        // A table that is wholly the other one is mixed up, whatever else would give it too.
        let is_twin = twin(diagnosis.table).is_some_and(|twin| diagnosis.right_as.contains(&twin));
        if is_twin {
            Some(Self::MixedUp)
        } else {
            Self::LIKELIEST_FIRST.into_iter().find(|mistake| mistake.fits(diagnosis))
        }
    }

    fn fits(self, diagnosis: &Diagnosis) -> bool {
        let Diagnosis { pattern, values, table, expected, wrong, .. } = diagnosis;
        let (m, count, table) = (pattern.len(), values.len(), *table);
        let is_off_by = |by| {
            wrong.len() > 1
                && (1..count).all(|j| values[j] == expected[j] + by)
                && [0, by].contains(&(values[0] - expected[0]))
        };
        let border = |j: usize| values[j] - offset(table);
        let is_optimized = matches!(table, TableName::Nextval | TableName::Nextval1);
        match self {
            Self::TooLarge => is_off_by(1),
            Self::TooSmall => is_off_by(-1),
            Self::ShiftedRight => {
                wrong.len() > 1 && count > 3 && values[1..] == expected[..count - 1]
            }
            Self::ShiftedLeft => {
                wrong.len() > 1 && count > 3 && values[..count - 1] == expected[1..]
            }
            Self::MixedUp => twin(table).is_some_and(|twin| {
                let other = right_values(pattern, twin, count);
                wrong.iter().all(|&j| values[j] == other[j])
            }),
            Self::WholeString if table == TableName::Z => wrong == &[0] && values[0] == m as i64,
            _ if matches!(table, TableName::Z | TableName::Sp) => false,
            Self::WholeString => {
                wrong.iter().all(|&j| border(j) > 0 && border(j) == matched_by(table, j) as i64)
            }
            Self::NotLongest => wrong.iter().all(|&j| {
                let mut borders = pattern.tables().borders(matched_by(table, j));
                values[j] < expected[j] && borders.any(|k| k > 0 && k as i64 == border(j))
            }),
            Self::TakesOverOnce if !is_optimized => false,
            Self::RestartsFromZero
            | Self::GivesUpAtOnce
            | Self::FallsBackOnce
            | Self::TakesOverOnce => {
                let next = self.next(pattern);
                let made = if is_optimized { self.nextval(pattern, &next) } else { next };
                (0..count).all(|j| border(j) == made[matched_by(table, j)])
            }
        }
    }

    /// next, as the loop makes it when it has this mistake.
    fn next(self, p: &[Symbol]) -> Vec<i64> {
        let mut next = vec![-1, 0];
        for j in 1..p.len() {
            let mut k = next[j];
            for fallback in 0.. {
                if k < 0 || p[k as usize] == p[j] {
                    break;
                }
                k = match (self, fallback) {
                    (Self::RestartsFromZero, 0) => 0,
                    (Self::GivesUpAtOnce | Self::RestartsFromZero, _)
                    | (Self::FallsBackOnce, 1..) => -1,
                    _ => next[k as usize],
                };
            }
            next.push(k + 1);
        }
        next
    }

    fn nextval(self, p: &[Symbol], next: &[i64]) -> Vec<i64> {
        let mut nextval = next.to_vec();
        for j in (1..p.len()).filter(|&j| p[j] == p[next[j] as usize]) {
            nextval[j] = if self == Self::TakesOverOnce {
                next[next[j] as usize]
            } else {
                nextval[next[j] as usize]
            };
        }
        nextval
    }

    pub fn describe(self, lang: Lang) -> &'static str {
        let [en, zh] = match self {
            Self::TooLarge => {
                ["the wrong entries are all off by one: 1 too large.", "写错的各项都多了 1。"]
            }
            Self::TooSmall => {
                ["the wrong entries are all off by one: 1 too small.", "写错的各项都少了 1。"]
            }
            Self::ShiftedRight => {
                ["the table is shifted one cell too far right.", "整张表向右错了一格。"]
            }
            Self::ShiftedLeft => {
                ["the table is shifted one cell too far left.", "整张表向左错了一格。"]
            }
            Self::MixedUp => [
                "next and nextval are mixed up. Each wrong entry is right in the other one.",
                "把 next 和 nextval 弄混了：写错的各项放到另一张表里都是对的。",
            ],
            Self::RestartsFromZero => [
                "where a border could not grow, you restarted from length 0. Fall back to the border of that border instead.",
                "相等前后缀无法延长时，直接从长度 0 重新开始了。应当回退到它自己的最长相等前后缀再试。",
            ],
            Self::GivesUpAtOnce => [
                "where a border could not grow, you went straight to length 0. A shorter border may still grow.",
                "相等前后缀无法延长时，直接把长度当成了 0。更短的相等前后缀仍有可能延长。",
            ],
            Self::FallsBackOnce => [
                "you fell back only once. Go on until a border grows or none is left.",
                "只回退了一次。应当一直回退，直到能够延长或无处可退。",
            ],
            Self::TakesOverOnce => [
                "you fell back only once, to next[k]. Take over nextval[k], which has skipped all the retries that must fail.",
                "只回退了一次，取了 next[k]。应当取 nextval[k]，它已经跳过了所有必然失败的重试。",
            ],
            Self::WholeString => [
                "the whole string is counted as its own border. Only proper prefixes count.",
                "把整个字符串算成了它自己的前后缀。只能算真前缀和真后缀。",
            ],
            Self::NotLongest => [
                "you took a border, but not the longest one.",
                "取的确实是相等前后缀，但不是最长的。",
            ],
        };
        lang.pick(en, zh)
    }
}

/// The table that `table` is mixed up with.
fn twin(table: TableName) -> Option<TableName> {
    use TableName::{Next, Next1, Nextval, Nextval1};
    [(Next, Nextval), (Nextval, Next), (Next1, Nextval1), (Nextval1, Next1)]
        .into_iter()
        .find(|pair| pair.0 == table)
        .map(|pair| pair.1)
}
