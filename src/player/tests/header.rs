//! What the header offers and leaves out, and the list of algorithms.

use super::*;
use crate::engine::{Algorithm, Named};
use crate::explain::labels;

fn top(player: &mut Player, lines: usize) -> String {
    let text = player.text();
    text.lines().take(lines).flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_first_screen_offers_three_algorithms_and_no_setting() {
    let mut player = Player::example("tour");
    let views = "kmpviz Search Table Compare Practice";
    assert_eq!(top(&mut player, 2), format!("{views} 1 Naive 2 KMP 3 Optimized a more…"));
    assert!(top(player.press("6"), 2).ends_with("3 Optimized 6 Slide a more…"));
    assert!(top(player.press("Tab Tab 4 5"), 2).contains("3 Optimized 4 DFA 5 Z a more…"));
}

#[test]
fn a_setting_shows_where_it_is_not_the_default_or_a_count_depends_on_it() {
    let mut player = Player::example("tour");
    assert!(top(player.press("f"), 2).contains("Practice first match only (f) 1 Naive"));
    assert!(top(player.press("f"), 2).contains("Practice matches may not overlap (f) 1 Naive"));
    assert!(top(player.press("f c"), 2).ends_with("next table, counting from 1 (c)"));
    let rules = "find every match search to the end";
    assert!(top(player.press("c c c End"), 1).ends_with(rules));
    assert!(top(player.press("Left"), 1).ends_with("Practice"));
    assert!(top(player.press("Tab Tab"), 1).ends_with(rules));
}

#[test]
fn the_mouse_reaches_a_hidden_setting_through_the_help() {
    let mut player = Player::example("tour");
    player.click("? help").expect("f find every match").click("search to the end");
    assert!(top(&mut player, 1).ends_with("stop when P sticks out (s)"));

    let mut player = Player::example("tour").sized(50, 14);
    player.click("? help");
    while !player.shows("your book's notation") {
        player.send(&InputEvent::Wheel(Direction::Forward));
    }
    assert!(top(player.click("your book's notation"), 1).ends_with("count from 1"));
}

#[test]
fn a_header_of_one_line_says_what_is_going_on() {
    let mut player = Player::example("tour").sized(50, 14);
    assert_eq!(top(&mut player, 1), "Search KMP Find every \"ABABAC\" in the text");
    assert!(top(player.press("Tab"), 1).ends_with("Building the next table"));
    assert!(top(player.press("Tab"), 1).contains("Find every \"ABABAC\""));
    assert!(top(player.click("Find every"), 1).contains("Find the first \"ABABAC\""));
}

#[test]
fn every_example_has_its_goal_in_the_smallest_header() {
    for (index, example) in Lesson::bundled().examples.iter().enumerate() {
        let pattern = example.input.pattern().source();
        let mut player = Player::launch(Lesson::bundled(), index).sized(50, 14);
        for keys in ["3", "L", "Tab Tab", "L"] {
            let header = top(player.press(keys), 1);
            assert!(header.contains(pattern), "{header}");
        }
    }
}

#[test]
fn the_list_has_every_algorithm_and_switches_in_place() {
    for (width, height) in [(50, 14), (80, 24)] {
        let mut player = Player::example("nextval").sized(width, height);
        for &algorithm in Algorithm::ALL {
            let name = labels::algorithm(Lang::En, algorithm);
            player.press("2 Home Right*4 a Home").press(&format!("Down*{}", algorithm.index()));
            assert!(
                player
                    .in_role(Role::Selected)
                    .concat()
                    .replace(' ', "")
                    .contains(&name.replace(' ', ""))
            );
            let words = if algorithm.window().is_some() { "" } else { " will slide" };
            player.press("Enter").expect(&format!("{name}{words}"));
        }
        player.press("2 Home Right*4 a").click("Reads each").expect("DFA will slide");
        player.press("a 1").expect("Naive will slide");
    }
}

#[test]
fn in_compare_the_list_adds_and_removes_lanes_and_stays_open() {
    let mut player = Player::example("tour").sized(50, 14);
    player.press("Tab Tab a Enter 1 6 3 End Up*5").expect("✓ 6 Slide");
    assert_eq!(player.text().matches('✓').count(), 1);
    player.press("6").expect("At least one").expect("✓ 6 Slide").press("a");
    assert!(player.shows("Slide") && !player.shows("Naive"));
}
