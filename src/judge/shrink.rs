//! Makes a failing input smaller, until no symbol can be dropped.

use super::cases::TestCase;

/// Pairs of symbols are tried only once there are at most this many.
const MOST_PAIRS: usize = 150;

/// `fails` says whether the program fails on an input in the same way as on `case`.
pub fn shrink<E>(
    mut case: TestCase,
    mut fails: impl FnMut(&TestCase) -> Result<bool, E>,
) -> Result<TestCase, E> {
    'shrinking: loop {
        for candidate in smaller(&case) {
            if fails(&candidate)? {
                case = candidate;
                continue 'shrinking;
            }
        }
        return Ok(case);
    }
}

/// The boldest first. A symbol of the pattern can often go only with its twin in the text.
fn smaller(case: &TestCase) -> Vec<TestCase> {
    let TestCase { text, pattern } = case;
    let mut cases: Vec<_> = shorter(text).map(|text| TestCase::new(text, pattern)).collect();
    cases.extend(shorter(pattern).map(|pattern| TestCase::new(text, pattern)));
    if text.len() * pattern.len() <= MOST_PAIRS {
        for (j, own) in pattern.char_indices() {
            let twins = text.match_indices(own);
            cases.extend(
                twins.map(|(i, _)| TestCase::new(without(text, i, 1), without(pattern, j, 1))),
            );
        }
    }
    cases.retain(|case| !case.text.is_empty() && !case.pattern.is_empty());
    cases
}

/// `string` without a half, without a quarter, and so on down to each single symbol.
fn shorter(string: &str) -> impl Iterator<Item = String> {
    let halved = |&size: &usize| (size > 1).then_some(size / 2);
    let sizes = std::iter::successors(Some(string.len().div_ceil(2)), halved);
    sizes.flat_map(move |size| {
        (0..string.len()).step_by(size).map(move |at| without(string, at, size))
    })
}

fn without(string: &str, at: usize, count: usize) -> String {
    [&string[..at], string.get(at + count..).unwrap_or_default()].concat()
}
