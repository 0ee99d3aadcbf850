//! The Table view, and the reason for a jump.

use super::*;
use crate::engine::{Construction, Machine, Method, Named, Pattern};
use crate::explain::{Notation, construction};
use crate::figure::wrap;

#[test]
fn a_fallback_shows_the_border_of_a_border_and_the_chain_of_candidates() {
    let mut player = Player::on("", "ababaaab");
    player.press("Tab").expect("next · · · · · · · · ·").press("Down*6 Right*2");
    assert_eq!(player.in_role(Role::Consulted), ["[1]"]);
    insta::assert_snapshot!(player.text());
    player
        .press("Right*2")
        .expect("k = next[1] = 0")
        .press("End")
        .expect("next -1 0 0 1 2 [3] 1 1 2");
}

#[test]
fn each_method_ends_with_the_published_table() {
    Player::on("", "ABCDABD")
        .press("Tab m End")
        .expect("pi 0 0 0 0 1 2 0")
        .expect("next -1 0 0 0 0 1 [2]")
        .press("c")
        .expect("next 0 1 1 1 1 2 [3]");
    Player::on("", "abab")
        .press("3 Tab End")
        .expect("nextval -1 0 -1 [0]")
        .expect("2 entries have changed");
    Player::on("", "ABABAC").press("Tab 4 End").expect("read A 1 1 3 1 5 1 1");
    Player::on("", "ACTGACTA")
        .press("5 Tab End")
        .expect("sp 0 0 0 0 0 [0] 3 1")
        .press("Left")
        .expect("z 0 0 0 0 [3] 0 0 1");
    Player::on("", "abab")
        .press("Tab m*5 Right*4")
        .expect("pi_minus_1 -1 -1 0 1")
        .expect("next plus 1; j counts from 1");
}

#[test]
fn every_method_keeps_the_entry_that_it_writes_in_view() {
    let long = "aab".repeat(333) + "c";
    for pattern in ["a", "aaaaa", "十四是十四", "👊🏿❤️👊🏿", &long] {
        let mut player = Player::on("", pattern).sized(50, 14);
        player.press("Tab");
        for _ in 0..5 {
            player.press("Down*900 Up*2");
            if !player.shows("step 0/") {
                assert_eq!(player.in_role(Role::Written).len(), 1, "{}", player.text());
            }
            player.press("m");
        }
    }
}

#[test]
fn w_lists_each_skipped_alignment_with_the_cell_that_fails() {
    let mut player = Player::example("classic");
    player
        .press("w")
        .expect("Press it on a mismatch")
        .press("Right*15")
        .expect("Press w")
        .press("w");
    assert_eq!(player.in_role(Role::Failed), ["A✗"; 3]);
    assert_eq!(player.in_role(Role::Known), ["AB"]);
    player.press("PageDown 1 w").expect("It skips nothing");
    Player::example("nextval")
        .press("3 Down w")
        .expect("A slide of 2 would fit all that matched, but T[3] would meet \"b\" again");
}

#[test]
fn the_smallest_screen_says_at_every_step_what_the_table_is_for() {
    let mut player = Player::example("overlap").sized(50, 14);
    player.press("Tab");
    for goal in
        ["Table next: where", "Table ", "Table nextval: skip", "State: how much", "a search"]
    {
        for _ in 0..20 {
            assert!(player.text().lines().nth(1).unwrap().contains(goal), "{}", player.text());
            player.press("Right");
        }
        player.press("m");
    }
}

#[test]
fn what_is_essential_fits_the_smallest_screen_in_every_notation() {
    let mut too_long = std::collections::BTreeSet::new();
    for source in ["abcdeabk", "ababaaab", "aaaaab", "十四是十四"] {
        let pattern = Pattern::new(source).unwrap();
        for &method in Method::ALL {
            for moment in (Construction { pattern: pattern.clone(), method }).moments() {
                for &notation in Notation::ALL {
                    let voice = Voice { notation, ..Voice::default() };
                    let said = construction::narrate(voice, &pattern, &moment).essential().text();
                    too_long.extend((wrap(&said, 48).len() > 4).then_some(said));
                }
            }
        }
    }
    assert!(too_long.is_empty(), "{too_long:#?}");
}

#[test]
fn a_copied_column_of_the_dfa_shows_nothing_yet_for_the_symbol_that_matches() {
    // Column 3 copies column 1, where "b" leads to 2. From state 3 it leads to 4.
    let mut player = Player::on("", "abab");
    player.press("Tab 4 Right*9").expect("copies column 1").expect("read b 0 2 0 ·");
    let text = player.text();
    let edges_back: Vec<_> = text.lines().filter(|line| line.contains('▴')).collect();
    assert!(edges_back.iter().any(|edge| edge.contains(" a: to 1")), "{text}");
    assert!(edges_back.iter().any(|edge| edge.contains("others, not b: to 0")), "{text}");
}

#[test]
fn wherever_there_is_code_its_letters_are_explained() {
    for (width, height) in [(80, 24), (100, 28), (120, 30), (160, 45)] {
        for language in ["", "L"] {
            let mut player = Player::on("", "abab").sized(width, height);
            player.press(language).press("Tab");
            for key in ["m=4", "", "m=4", "*", "[L, R)"] {
                let text = player.text();
                let has_key = |line: &str| line.contains('╯') && line.contains(key);
                assert!(text.lines().any(has_key), "no {key} in\n{text}");
                player.press("m");
            }
        }
    }
}
