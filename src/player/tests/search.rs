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
    player.press("2 Right*2").expect("P[1] was bound to fail").expect("step 6/");
    player.press("3 1 2").expect("step 6/");
    player
        .press("3 Right")
        .expect("Only its end \"a\" also starts P, but keeping that puts another \"b\" under T[3]");
    player.press("1").expect("i moves back from 3 to 1");
    assert_eq!(player.in_role(Role::Reread)[0], "ac");
}

#[test]
fn notation_and_rules_change_without_losing_the_place() {
    let mut player = Player::example("classic");
    player.press("Right*16 c").expect("j = next[7] = 3").expect("i stays at 11");
    player.press("c").expect("j = pi[5] = 2").expect("j = pi[j-1]");
    player.press("f s").expect("first match").expect("while it fits").expect("step 16/");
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
    player.press("Enter").expect("pattern P, \"主串主\"").expect("nextval -1 0 -1");
    player.press("e C-u q Esc").expect("text T [主] 串 主 串 主");
    player.press("] [").expect("text T [主] 串 主 串 主");
}

#[test]
fn the_picker_opens_an_example_as_it_is_set_up() {
    let mut player = Player::example("tour");
    player
        .press("x Down*15")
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

/// The column of the first `mark` on the first line that has it.
fn column_of(text: &str, mark: &str) -> usize {
    text.lines().find_map(|line| Some(visible::width(&line[..line.find(mark)?]))).unwrap()
}

#[test]
fn a_verdict_stands_under_its_symbol_and_the_last_pass_shows_only_at_its_jump() {
    for (width, height) in [(50, 14), (80, 24), (120, 30)] {
        let mut player = Player::example("classic").sized(width, height);
        let text = player.press("Right*15").text();
        assert_eq!(column_of(&text, "✗"), column_of(&text, "[D]") + 1, "{text}");
        assert_eq!(text.matches('✗').count(), 1, "{text}");
        player.expect("pass 5");
    }
}

#[test]
fn a_mismatch_says_what_this_algorithm_will_do() {
    let mut player = Player::example("nextval");
    player
        .press("Right*4")
        .expect("KMP will slide it 2, to lay the longest start that can fit, \"a\"");
    player.press("1").expect("Naive will slide it 1 and move i back to 1");
    player.press("3").expect("Optimized will slide it 3 and see if it starts at this symbol");
    player.press("4").expect("DFA will slide it 4, past this symbol");
}

#[test]
fn a_lit_minus_one_stands_apart_and_lights_one_line_of_code() {
    let mut player = Player::example("classic");
    let text = player.press("Right*2").text();
    assert!(text.contains("next [-1] 0"), "{text}");
    assert_eq!(player.in_role(Role::Selected).last().unwrap(), "▸j=next[j]#-1:i+=1");
    assert!(!player.shows("▸ i += 1"));
    assert!(player.sized(120, 30).shows("▐-1 ▌"));
}

#[test]
fn a_title_and_a_note_show_only_where_they_are_true() {
    let mut player = Player::example("naive-worst");
    player.expect("Naive's worst case. Pass after pass");
    assert!(!player.press("3").shows("worst case") && !player.press("1 Right").shows("worst case"));
    let mut lesson = Lesson::bundled();
    lesson.examples[1].setup.step = Some(20);
    assert!(!Player::launch(lesson, 1).shows("Pass after pass"));
}

#[test]
fn the_states_of_the_dfa_stand_under_the_text() {
    // The run of CLRS, figure 32.7.
    Player::on("abababacaba", "ababaca").press("4 End").expect("j after 1 2 3 4 5 4 5 6 7 2 3");
}

#[test]
fn the_end_says_why_naive_is_not_at_the_bound_of_the_books() {
    // At the starts from 12 on, the tails of ABABAC cost 1 + 4 + 1 + 2 + 1.
    Player::example("tour")
        .press("End")
        .expect("Naive needs 41: 32 at the 12 starts with room for P, 9 after them.")
        .expect("The worst T and P cost it (n - m + 1) × m = 72");
}

#[test]
fn the_help_lists_ctrl_l_and_ends_with_a_glossary_in_the_notation() {
    let mut player = Player::example("tour").sized(80, 40);
    player.press("?").expect("Ctrl-L draw the screen again").press("End").expect("-1 0 0 1.");
    player.press("Esc c ? End").expect("0 1 1 2.").press("L End").expect("自动机");
}
