//! The Search view, the editor and the popups.

use std::time::Duration;

use super::*;

#[test]
fn the_classic_jump_shows_its_border_twice_and_the_entry_it_consults() {
    let mut player = Player::example("classic");
    player.press("Right*15");
    assert_eq!(player.in_role(Role::Unequal), ["[E]", "[D]"]);
    assert_eq!(player.in_role(Role::Matched), ["ABCDAB", "ABCDAB"]);
    player.press("Right");
    assert_eq!(player.in_role(Role::Known), ["AB"; 4]);
    assert_eq!(player.in_role(Role::Consulted), ["[2]"]);
    insta::assert_snapshot!("classic_jump", player.text());
    insta::assert_snapshot!("classic_jump_small_chinese", player.sized(50, 14).press("L").text());
}

#[test]
fn switching_algorithm_keeps_the_mismatch_and_switching_back_the_step() {
    let mut player = Player::example("nextval");
    player.press("Right*4").expect("T[3] is \"c\" but P[3] is \"b\"");
    for key in ["1", "3", "4", "5", "6"] {
        player.press(key).expect("T[3] is \"c\" but P[3] is \"b\"");
    }
    player.press("2 Right*2").expect("This had to fail").expect("step 6/");
    player.press("3 1 2").expect("step 6/");
    player.press("3 Right").expect("KMP would retry T[3] with P[1], in vain");
    player.press("1").expect("i moves back from 3 to 1");
    assert_eq!(player.in_role(Role::Reread)[0], "ac");
}

#[test]
fn notation_and_rules_change_without_losing_the_place() {
    let mut player = Player::example("classic");
    player.press("Right*16 c").expect("j = next[7] = 3").expect("i stays at 11");
    player.press("c").expect("j = pi[5] = 2").expect("j = pi[j-1]");
    player.press("f s").expect("first match").expect("until no room").expect("step 16/");
    player.press("End").expect("only the first match").press("f").expect("no longer fits");
}

#[test]
fn jumps_matches_steps_and_positions_can_be_gone_to() {
    let mut player = Player::example("overlap");
    player.press("n n").expect("occurs at position 2").press("N").expect("occurs at position 0");
    player.press("Down").expect("Search on:").press("Up").expect("Start:");
    player
        .press("g 99 Enter")
        .expect("Type a number from 0 to 20")
        .press("C-u 3 Enter")
        .expect("step 3/");
    player.press("g Tab 7 Enter").expect("T[7] and P[3]");
    player.press("PageUp PageDown Esc").expect("T[7] and P[3]");
}

#[test]
fn it_starts_paused_plays_at_its_speed_and_stops_at_the_end() {
    let mut player = Player::example("tour");
    player.send(&InputEvent::Time(Duration::from_secs(9)));
    player.expect("step 0/32").press("Space +");
    player.send(&InputEvent::Time(Duration::from_millis(1600)));
    player.expect("step 4/32");
    player.send(&InputEvent::Time(Duration::from_secs(60)));
    player.expect("22 comparisons found 1 match, at 11");
    assert_eq!((player.app.wait(), player.app.is_busy()), (None, false));
}

#[test]
fn the_mouse_picks_algorithms_cells_and_steps() {
    let mut player = Player::example("tour");
    player.click("Naive").click("10 11").expect("Match: T[10] and P[1]").expect("step 30/60");
    player.send(&InputEvent::Wheel(Direction::Back)).expect("step 29/60");
    player.click_at(78, 22).expect("step 60/60");
}

#[test]
fn the_editor_follows_each_key_and_keeps_what_was_typed() {
    let mut player = Player::example("tour");
    player.press("3 e C-u").paste("主串主串主\r\n");
    assert_eq!(player.screen().cursor, Some(Position::new(23, 3)));
    player.press("Tab C-u Enter").expect("The pattern is empty").expect("主串主串主");
    player.press("主串主").expect("2 matches, at 0, 2").expect("next -1 0 0");
    player.press("Enter").expect("\"主串主\" in \"主串主串主\"").expect("nextval -1 0 -1");
    player.press("e C-u q Esc").expect("in \"主串主串主\"");
    player.press("] [").expect("in \"主串主串主\"");
}

#[test]
fn the_picker_opens_an_example_as_it_is_set_up() {
    let mut player = Player::example("tour");
    player
        .press("x End")
        .expect("How many comparisons")
        .press("Enter End")
        .expect("10 comparisons found 1 match");
}

#[test]
fn a_small_window_says_what_it_needs_and_keys_still_work() {
    let mut player = Player::example("tour").sized(40, 10);
    player.press("Right").expect("needs 50x14, and this window is 40x10");
    player.sized(50, 14).expect("step 1/32");
}

#[test]
fn a_long_move_shows_progress_and_can_be_cancelled() {
    let mut player = Player::on(&"a".repeat(20_000), "aaaaaaaaab");
    player
        .press("1")
        .expect("step 0/…")
        .press("End")
        .expect("Working")
        .press("Esc")
        .finish_work()
        .expect("Start:");
    player.press("End").expect("199,919 comparisons");
}
