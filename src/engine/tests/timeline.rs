use proptest::prelude::*;

use super::{any_case, any_named, any_prefix, search, seeded};
use crate::engine::{Algorithm, Event, Jump, JumpCause, Machine, Place, Rules, Run};

#[test]
fn a_long_run_thins_its_checkpoints_and_still_seeks_exactly() {
    let search = search(
        &"a".repeat(60_000),
        &format!("{}b", "a".repeat(39)),
        Algorithm::Naive,
        Rules::default(),
    );
    let run = Run::complete(search);
    assert!(run.last_step().unwrap() > 2_000_000);
    assert!(run.checkpoint_count() <= 1 << 15);
    for moment in run.machine().moments().step_by(65_536) {
        assert_eq!(run.at(moment.step), Some(moment));
    }
}

#[test]
fn what_is_not_explored_is_not_known() {
    let mut run = Run::new(search("abababab", "ab", Algorithm::Kmp, Rules::default()));
    run.explore(5);
    assert_eq!(run.at(5).unwrap().step, 5);
    assert_eq!(run.at(6), None);
    assert_eq!(run.last_step(), None);
    run.explore(1000);
    assert_eq!(run.at(999).unwrap().event, Some(Event::Done));
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn seeking_equals_stepping(
        (text, pattern, rules) in any_case(),
        algorithm in any_named::<Algorithm>(),
        slice in 1..70u64,
    ) {
        let search = search(&text, &pattern, algorithm, rules);
        let mut run = Run::new(search.clone());
        for moment in search.moments() {
            while run.at(moment.step).is_none() {
                run.explore(slice);
            }
            prop_assert_eq!(run.at(moment.step), Some(moment));
        }
    }

    #[test]
    fn a_switch_lands_on_the_same_moment(
        (text, pattern, rules) in any_case(),
        algorithm in any_prefix(),
    ) {
        let run = |algorithm| Run::complete(search(&text, &pattern, algorithm, rules));
        let from = run(algorithm);
        let others: Vec<_> = Algorithm::PREFIX.iter().copied().map(run).collect();
        let mut first = from.machine().opening();
        for moment in from.machine().moments() {
            if moment.state.reached > moment.before.reached {
                first = moment;
            }
            let straight_after = moment.state.comparisons == first.state.comparisons;
            for other in &others {
                let landed = other.locate(from.place_of(&moment, other.machine().algorithm)).unwrap();
                match moment.event {
                    None | Some(Event::Done) => prop_assert_eq!(landed.event, moment.event),
                    Some(Event::Found { .. }) if straight_after => {
                        prop_assert_eq!(landed.event, moment.event);
                    }
                    Some(Event::Jump { .. }) if straight_after => {
                        let origin = |jump: Jump| (jump.from_i, jump.from_j);
                        prop_assert_eq!(landed.jump().map(origin), moment.jump().map(origin));
                    }
                    Some(_) => prop_assert_eq!(landed.event, first.event),
                }
            }
        }
    }

    #[test]
    fn what_a_run_says_of_its_past_agrees_with_its_events(
        (text, pattern, rules) in any_case(),
        algorithm in any_prefix(),
    ) {
        let run = Run::complete(search(&text, &pattern, algorithm, rules));
        let naive = Run::complete(search(&text, &pattern, Algorithm::Naive, rules));
        let naive_comparisons: Vec<_> =
            naive.machine().moments().filter_map(|m| m.compared()).collect();
        let mut heat = [0; 40];
        let mut found = Vec::new();
        let mut left = Vec::new();
        let mut beside = 0;
        let mut previous = None;
        for moment in run.machine().moments() {
            if let Some((i, j)) = moment.compared() {
                heat[i] += 1;
                beside = naive_comparisons.iter().position(|&pair| pair == (i, j)).unwrap() + 1;
            }
            match moment.event {
                Some(Event::Found { at }) => found.push(at),
                Some(Event::Done) => beside = naive_comparisons.len(),
                _ => {}
            }
            if let Some(jump) = moment.jump() {
                let after_found = matches!(previous, Some(Event::Found { .. }));
                prop_assert_eq!(jump.cause == JumpCause::Found, after_found);
                left.insert(0, run.machine().left_alignment(&moment).unwrap());
            }
            previous = moment.event;
            prop_assert_eq!(run.heat(&moment, 3..11), &heat[3..11]);
            prop_assert_eq!(&run.matches_in(&moment, 0..40).collect::<Vec<_>>(), &found);
            prop_assert_eq!(run.earlier_alignments(&moment, 3), &left[..left.len().min(3)]);
            prop_assert_eq!(naive.comparisons_beside(algorithm, &moment), Some(beside as u64));
        }
        prop_assert_eq!(run.locate(Place::End).unwrap().event, Some(Event::Done));
    }
}
