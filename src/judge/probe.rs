//! Finds the form of a program from a few inputs that even most wrong ones get right.

use super::cases::TestCase;
use super::form::Form;
use super::known::Bug;
use super::program::Reply;

/// No count is a position, no match touches another or an end, and the tables of `abab` differ in
/// every convention.
const PROBES: [(&str, &str); 3] =
    [("xxxxababxxababxababxx", "abab"), ("xxxxxxxabcabxx", "abcab"), ("xxxxxaacxxxaacx", "aac")];

/// A reply with the right number of wrong numbers is this unlike the right one. No form is near
/// whose replies are less alike than that.
const WRONG_NUMBER: f64 = 0.5;

/// Nor is a form near if the numbers, added up, are further off than this.
const MOST_DIFFERENCE: i64 = 60;

pub fn probes() -> Vec<TestCase> {
    PROBES.map(|(text, pattern)| TestCase::new(text, pattern)).into()
}

/// A form, and how far the replies are from it.
#[derive(Clone, Copy)]
pub struct Fit {
    pub form: Form,
    /// From 0 to 1.
    unlikeness: f64,
    /// Whether one reply is just right, or all have the right number of numbers.
    has_its_shape: bool,
    /// Whether a known bug gives just these answers.
    is_explained: bool,
    /// By how much the numbers differ in all.
    difference: i64,
}

impl Fit {
    /// The first of the nearest `forms` for `replies` to the probes. `None` if none has ended well.
    pub fn best(forms: &[Form], replies: &[(TestCase, Reply)]) -> Option<Self> {
        let printed: Vec<_> =
            replies.iter().filter_map(|(case, reply)| Some((case, reply.numbers()?))).collect();
        printed.first()?;
        let fits = forms.iter().map(|&form| Self::of(form, &printed));
        // Stray numbers are no table, unless an option says so.
        let must_have_table = forms.iter().all(|form| form.table.is_some());
        Self::nearest(
            fits.filter(|fit| fit.is_near() || fit.form.table.is_none() || must_have_table),
        )
    }

    fn of(form: Form, printed: &[(&TestCase, Vec<i64>)]) -> Self {
        let pair = |(case, numbers): &(&TestCase, Vec<i64>)| {
            let is_answered = form.table.is_none() && form.says(numbers, &form.matches(case));
            (numbers.clone(), if is_answered { numbers.clone() } else { form.expected(case) })
        };
        let pairs: Vec<_> = printed.iter().map(pair).collect();
        let numbers = pairs.iter().flat_map(|(own, right)| own.iter().zip(right));
        let mut fit = Self {
            form,
            unlikeness: pairs.iter().map(|(own, right)| unlikeness(own, right)).sum::<f64>()
                / pairs.len() as f64,
            has_its_shape: pairs.iter().any(|(own, right)| own == right)
                || pairs.iter().all(|(own, right)| own.len() == right.len()),
            is_explained: false,
            difference: numbers.map(|(own, right)| (own - right).abs()).sum(),
        };
        let explains =
            |bug: Bug| printed.iter().all(|(case, numbers)| bug.gives(&form, case, numbers));
        fit.is_explained = fit.is_near() && Bug::all().any(explains);
        fit
    }

    pub fn nearest(fits: impl IntoIterator<Item = Self>) -> Option<Self> {
        let order = |a: &Self, b: &Self| {
            let rest = |fit: &Self| (!fit.is_explained, fit.difference);
            a.unlikeness.total_cmp(&b.unlikeness).then(rest(a).cmp(&rest(b)))
        };
        fits.into_iter().min_by(order)
    }

    pub fn is_exact(&self) -> bool {
        self.unlikeness == 0.0
    }

    pub fn is_near(&self) -> bool {
        self.has_its_shape
            && self.unlikeness <= WRONG_NUMBER + f64::EPSILON
            && self.difference <= MOST_DIFFERENCE
    }
}

fn unlikeness(printed: &Vec<i64>, expected: &Vec<i64>) -> f64 {
    let longer = printed.len().max(expected.len()).max(1);
    let unmatched = printed.len().abs_diff(expected.len());
    let wrong = strsim::generic_levenshtein(printed, expected) - unmatched;
    (unmatched as f64 + wrong as f64 * WRONG_NUMBER) / longer as f64
}

/// Whether several `replies` all hold the same numbers, though every probe has its own answer.
pub fn are_constant(replies: &[(TestCase, Reply)]) -> bool {
    let mut printed = replies.iter().map(|(_, reply)| reply.numbers());
    let first = printed.next().flatten();
    first.is_some() && replies.len() > 1 && printed.all(|numbers| numbers == first)
}
