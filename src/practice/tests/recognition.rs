//! Which convention a table is judged in.

use super::*;

/// The name of the convention, and the wrong entries.
fn verdict(diagnosis: &Diagnosis) -> (&'static str, &[usize]) {
    (diagnosis.convention.name(), &diagnosis.wrong)
}

#[track_caller]
fn assert_verdicts(cases: &[(&str, &str, &str, &[usize])]) {
    for &(pattern, typed, name, wrong) in cases {
        assert_eq!(verdict(&judged(pattern, typed, None)), (name, wrong), "{pattern}: {typed}");
    }
}

#[test]
fn programs_may_write_another_first_entry() {
    assert_verdicts(&[
        ("aacaaaa", "0 0 1 0 1 2 2", "next0", &[]),
        ("aacaaaa", "0 0 1 0 1 2 2 2", "next0", &[]),
        ("aacaaaa", "0 0 1 0 1 2 1", "next0", &[6]),
        ("aabaaab", "7 1 0 2 3 1 0", "z", &[]),
        ("aabaaab", "7 1 0 2 2 1 0", "z", &[4]),
        // This is next0 as well.
        ("abc", "0 0 0", "pi", &[]),
    ]);
    assert!(judged("aabaaab", "7 1 0 2 3 1 0", Some(TableName::Z)).is_correct());
}

#[test]
fn a_wrong_next0_fails_as_next_would() {
    let text = |typed| judged("aacaaaa", typed, None).trial().unwrap().case.spellings();
    check_diagnosis("aacaaaa", &[-1, 0, 1, 0, 1, 2, 1, 2]);
    assert_eq!(text("0 0 1 0 1 2 1"), text("-1 0 1 0 1 2 1 2"));
}

#[test]
fn a_label_is_evidence() {
    assert_verdicts(&[
        ("aaab", "lps = [0, 1, 2, 1]", "pi", &[3]),
        ("aaab", "int lpsArray[4] = {0, 1, 2, 3};", "pi", &[3]),
        ("aaab", "Prefix function: 0 1 2 3", "pi", &[3]),
        ("aaab", "部分匹配表：0 1 2 3", "pi", &[3]),
        ("aaab", "failure [-1, 0, 1, -1]", "pi_minus_1", &[]),
        ("aaab", "pi = 0 0 1 2 0", "next0", &[]),
        ("aaab", "spin = 0 1 2 3", "next1", &[]),
        ("abab", "suffixPrefix = 0 0 0 2", "sp", &[]),
        ("abab", "next = 0 0 1 2", "pi", &[]),
        ("abab", "next = 0 1 0 1", "nextval1", &[]),
        ("ababab", "next = -1 0 -1 0 -1 3", "next", &[2, 3, 4]),
        ("ababaaab", "nextval = 0 1 1 2 3 4 2 2", "nextval1", &[2, 3, 4, 7]),
        ("ababaaab", "next_val[] = 0 1 0 1 0 4 2 1", "nextval1", &[]),
    ]);
    assert!(judged("aaab", "lps = 0 1 2 3", Some(TableName::Next1)).is_correct());
}

#[test]
fn of_equally_near_conventions_a_known_mistake_decides() {
    let diagnosis = judged("aaab", "0 1 2 1", None);
    assert_eq!(diagnosis.convention.name(), "pi");
    assert_eq!(diagnosis.as_near, [Convention::Plain(TableName::Next1)]);
}

#[test]
fn where_the_screen_counts_from_one_next_means_either_numbering() {
    use TableName::{Next, Next1, Nextval};
    let cases: [(&str, TableName, Notation, &str, &[usize]); 6] = [
        ("0112", Next, Notation::Next1, "next1", &[]),
        ("-1001", Next, Notation::Next1, "next", &[]),
        ("0111", Next, Notation::Next1, "next1", &[3]),
        ("0101", Nextval, Notation::Next1, "nextval1", &[]),
        ("-1001", Next1, Notation::Next1, "next1", &[0, 1, 2, 3]),
        ("0112", Next, Notation::Next, "next", &[0, 1, 2, 3]),
    ];
    for (typed, table, notation, name, wrong) in cases {
        let expectation = Expectation { prescribed: Some(Convention::Plain(table)), notation };
        assert_eq!(verdict(&recognized("abab", typed, expectation)), (name, wrong), "{typed}");
    }
}

#[test]
fn an_array_may_be_longer_than_its_table() {
    assert_verdicts(&[
        ("abab", "{0, 0, 1, 2, 0, 0, 0, 0}", "pi", &[]),
        ("abab", "{-1, 0, 0, 1, 2, 0, 0, 0}", "next", &[]),
        ("abab", "{-1, 0, 0, 1, 1, 0, 0, 0}", "next", &[4]),
        ("abab", "{0, 0, 1, 1, 2, 0, 0, 0}", "next1", &[]),
        ("abab", "{-1, 0, 0, 1, 0}", "next", &[]),
        ("abab", "-1 0 0 1 0", "next", &[4]),
        ("abab", "0 0 1 2 0", "pi", &[]),
    ]);
}

/// The prefix function as programs write it, with `fall_back` for its inner loop.
fn coded(p: &[char], fall_back: impl Fn(&[usize], usize, char) -> usize) -> Vec<usize> {
    let mut pi = vec![0];
    for &symbol in &p[1..] {
        let k = fall_back(&pi, pi[pi.len() - 1], symbol);
        pi.push(k + usize::from(p[k] == symbol));
    }
    pi
}

#[test]
fn a_coding_mistake_is_named_only_for_what_that_code_gives() {
    let mut named = HashSet::new();
    for pattern in strings("ab", 1..=7) {
        let p = chars(&pattern);
        let with_if = coded(&p, |pi, k, c| if k > 0 && p[k] != c { pi[k - 1] } else { k });
        let by_one = coded(&p, |_, k, c| (0..=k).rev().find(|&k| p[k] == c).unwrap_or(0));
        for pi in [&with_if, &by_one] {
            let diagnosis = judged(&pattern, &format!("{pi:?}"), Some(TableName::Pi));
            match diagnosis.mistake {
                Some(Mistake::IfForWhile) => assert_eq!(pi, &with_if),
                Some(Mistake::FallsBackByOne) => assert_eq!(pi, &by_one),
                Some(_) => continue,
                None => assert!(diagnosis.is_correct(), "{pattern}: {pi:?}"),
            }
            named.extend(diagnosis.mistake.map(|mistake| mistake.describe(Lang::En)));
        }
    }
    assert_eq!(named.len(), 2);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_right_table_passes_run_together_or_padded(
        pattern in "a{0,14}[ab]{1,6}",
        table in any_named::<TableName>(),
    ) {
        let right = oracle::table(&chars(&pattern), table);
        let digits: String = right.iter().map(i64::to_string).collect();
        let padded = format!("{:?}", [&right[..], &[0; 5]].concat());
        for typed in [digits, padded] {
            prop_assert!(judged(&pattern, &typed, None).is_correct(), "{}", typed);
            prop_assert!(judged(&pattern, &typed, Some(table)).is_correct(), "{}", typed);
        }
    }
}
