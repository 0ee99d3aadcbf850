//! Forms are found, and mistakes are caught, shrunk and named.

use super::*;
use crate::engine::{Event, Find, Machine, Named};
use crate::explain::Notation;
use crate::judge::cases::TestCase;
use crate::judge::known::Bug;
use crate::judge::verdict::{Basis, Fault};
use crate::judge::{Order, Prints};
use crate::practice::Mistake;

fn printed(prints: Prints, base: usize, found: &[usize]) -> String {
    let all: Vec<_> = found.iter().map(|at| at + base).collect();
    match prints {
        Prints::All => format!("{all:?}"),
        Prints::First => format!("{:?}", all.first()),
        Prints::Count => format!("{} found", all.len()),
        Prints::CountThenAll => format!("{}\n{all:?}", all.len()),
        Prints::AllThenCount => format!("{all:?}\n{}", all.len()),
        Prints::TableAlone => String::new(),
    }
}

#[test]
fn a_right_program_passes_in_the_form_that_it_has() {
    for (index, &prints) in Prints::ALL.iter().enumerate() {
        let order = Order::ALL[index % 2];
        let base = usize::from(index % 3 == 1);
        let has_table = index >= 3;
        let verdict = judged(Wishes::default(), |first, second| {
            let [t, p] = if order == Order::TextFirst { [first, second] } else { [second, first] };
            let (found, pi) = kmp(Slip::None, t, p);
            Ok(format!("{} {:?}", printed(prints, base, &found), Some(pi).filter(|_| has_table)))
        });
        let form = verdict.form;
        assert!(verdict.failure().is_none() && verdict.basis == Basis::Exact, "{prints:?}");
        assert_eq!((form.order, form.prints, form.base), (order, prints, base));
        assert_eq!(form.table.map(|table| table.convention.name()), has_table.then_some("pi"));
    }
}

const SLIPS: [(Slip, Bug); 9] = [
    (Slip::InTable(Fallback::If), Bug::InTable(Mistake::IfForWhile)),
    (Slip::InTable(Fallback::ToZero), Bug::InTable(Mistake::RestartsFromZero)),
    (Slip::InTable(Fallback::ByOne), Bug::InTable(Mistake::FallsBackByOne)),
    (Slip::InSearch(Fallback::If), Bug::IfForWhile),
    (Slip::InSearch(Fallback::ToZero), Bug::FallsBackToZero),
    (Slip::InSearch(Fallback::ByOne), Bug::FallsBackByOne),
    (Slip::InSearch(Fallback::ElseIf), Bug::NoRetry),
    (Slip::ZeroAfterMatch, Bug::ZeroAfterMatch),
    (Slip::StopsEarly, Bug::LosesLast),
];

#[test]
fn each_known_mistake_is_named_on_an_input_from_which_no_symbol_can_be_dropped() {
    for ((slip, bug), &prints) in
        SLIPS.into_iter().zip([Prints::First, Prints::All, Prints::Count].iter().cycle())
    {
        let output = |slip, t: &str, p: &str| printed(prints, 0, &kmp(slip, t, p).0);
        let verdict = judged(Wishes::default(), |t, p| Ok(output(slip, t, p)));
        let failure = verdict.failure().expect("it is caught");
        assert_eq!(failure.bugs, [bug], "{prints:?}");

        let TestCase { text, pattern } = &failure.case;
        let fails = |t: &str, p: &str| {
            !t.is_empty() && !p.is_empty() && output(slip, t, p) != output(Slip::None, t, p)
        };
        let without = |string: &str, at: usize| [&string[..at], &string[at + 1..]].concat();
        assert!(fails(text, pattern) && text.len() <= 14, "{text} {pattern}");
        assert!(!(0..text.len()).any(|at| fails(&without(text, at), pattern)));
        assert!(!(0..pattern.len()).any(|at| fails(text, &without(pattern, at))));
    }
}

#[test]
fn a_mistake_that_fits_only_some_inputs_is_not_named() {
    let verdict = judged(Wishes::default(), |t, p| {
        let slip = if p.len() < 6 { Slip::ZeroAfterMatch } else { Slip::None };
        Ok(format!("{:?}", kmp(slip, t, p).0))
    });
    let failure = verdict.failure().unwrap();
    assert_eq!((failure.fault, &failure.bugs), (Fault::WrongAnswer, &vec![]));
}

#[test]
fn where_matches_may_not_overlap_keeping_a_border_is_the_mistake() {
    let disjoint = Wishes { find: Find::Disjoint, ..Wishes::default() };
    let verdict = |slip| judged(disjoint, |t, p| Ok(format!("{:?}", kmp(slip, t, p).0)));
    assert!(verdict(Slip::ZeroAfterMatch).failure().is_none());
    assert_eq!(verdict(Slip::None).failure().unwrap().bugs, [Bug::Overlaps]);
}

#[test]
fn the_player_opens_at_what_the_program_does_not_do() {
    let sight = |slip| {
        let verdict = judged(Wishes::default(), |t, p| Ok(format!("{:?}", kmp(slip, t, p).0)));
        let (example, _) =
            verdict.failure().unwrap().astray(&verdict.form, Notation::Next).unwrap();
        let moments: Vec<_> = example.search().moments().collect();
        let at = moments.iter().position(|it| Some(it.step) == example.setup.step).unwrap();
        [at - 2, at - 1, at].map(|at| moments[at].event.unwrap())
    };
    use Event::{Found, Jump, Match, Mismatch};
    // A second fallback at one symbol, one that keeps a border, and the comparison after one.
    assert!(matches!(
        sight(Slip::InSearch(Fallback::If)),
        [Jump { .. }, Mismatch { .. }, Jump { .. }]
    ));
    assert!(matches!(sight(Slip::ZeroAfterMatch), [_, Found { .. }, Jump { j: 1.., .. }]));
    assert!(matches!(
        sight(Slip::InSearch(Fallback::ElseIf)),
        [Mismatch { .. }, Jump { .. }, Match { .. } | Mismatch { .. }]
    ));
}

#[test]
fn a_program_that_is_slow_to_start_gets_fewer_inputs_and_the_same_verdict() {
    struct Slow<P>(P);
    impl<P: Program> Program for Slow<P> {
        fn run(&self, input: &str, limit: Duration) -> Result<Reply, Halt> {
            Ok(Reply { time: Duration::from_millis(200), ..self.0.run(input, limit)? })
        }
    }
    for (slip, bug) in SLIPS {
        let script = Script(|t: &str, p: &str| Ok(format!("{:?}", kmp(slip, t, p).0)));
        let settings = Settings { wishes: Wishes::default(), limit: Duration::from_secs(2) };
        let verdict = examine(&Slow(script), settings, &|_| {}).unwrap();
        assert_eq!(verdict.failure().unwrap().bugs, [bug]);
        assert!(verdict.cases < 150, "{}", verdict.cases);
    }
}
