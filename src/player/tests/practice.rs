//! The Practice view.

use super::*;

fn practice(example: &str) -> Player {
    let mut player = Player::example(example);
    player.press("BackTab");
    player
}

#[test]
fn a_wrong_prediction_is_drawn_and_can_be_retried() {
    let mut player = practice("classic");
    player.expect(r#""ABCDAB" matched, then "D" failed at T[10]."#);
    assert!(!player.shows("still matches") && !player.shows("next -1"));
    player
        .press("9 Enter")
        .expect("j must go back")
        .press("Backspace 5 Enter")
        .expect("Too short: a slide of 1 puts P[0], \"A\", under T[5]");
    assert_eq!(player.in_role(Role::Unequal)[..3], ["[E]", "[D]", "[A]"]);
    player
        .press("Enter Right*3 Enter")
        .expect("Too far")
        .press("Enter 2 Enter")
        .expect("Right: j = 2")
        .expect("score 1/3");
    player.press("Enter").expect("1 of 3 right").expect("1 P[6] fails at T[10] ✗ j = 5 j = 2");
    player.press("r").expect("Missed question 1 of 2");
    player
        .press("Right*4 Enter")
        .expect("score 2/4")
        .press("v")
        .expect("j = next[6] = 2")
        .expect("step 16/");
    player.press("BackTab").expect("Right: j = 2");
}

#[test]
fn a_wrong_table_is_diagnosed_and_replayed_as_the_students_own() {
    let mut player = practice("tour");
    player
        .press("m Right*5 h")
        .expect("prefixes A AB ABA ABAB")
        .press("Left*5 -1 0 0 Enter")
        .expect("Type a number here first");
    player
        .press("1 2 1 Enter")
        .expect("1 of the 6 entries is wrong")
        .press("Down*9")
        .expect("misses the match at position 2 of \"ABABABAC\"");
    player
        .press("v Right*7")
        .expect("YOUR table")
        .expect("j goes from 5 to 1. The right table sends it to 3.");
    player.press("Esc Enter c").paste("010104").press("Enter").expect("Correct");
}

#[test]
fn exam_answers_open_the_step_that_proves_them() {
    let mut player = practice("exam");
    player
        .press("m m 5 Space 2 Enter")
        .expect("Right: i = 5, j = 2")
        .press("Enter 1 Enter")
        .expect("The answer is 3");
    player
        .press("Enter 10 Enter")
        .expect("6 + 4 = 10")
        .press("v")
        .expect("comparisons 10")
        .expect("Found:");
}

#[test]
fn a_fresh_input_always_has_something_to_ask() {
    let mut player = Player::on("", "a").sized(50, 14);
    player.press("BackTab").expect("Nothing to ask").press("Enter").expect("Question: ");
}

/// The table exercise on `pattern`, with positions counted from 1.
fn table_from_one(pattern: &str) -> Player {
    let mut player = Player::on("", pattern);
    player.press("BackTab m c").expect("Fill in next, counting from 1");
    player
}

#[test]
fn a_long_table_is_typed_with_or_without_separators() {
    for (pattern, keys) in [
        ("abcaabbabcab", "011122312345"),
        ("abcaabbabcab", "0,1,1,1,2,2,3,1,2,3,4,5"),
        ("abcdefghijkl", "011111111111"),
        ("aaaaaaaaaaab", "01234567891011"),
        ("aaaaaaaaaaab", "0,1,2,3,4,5,6,7,8,9,10,11"),
        ("aaaaaaaaaaab", "01234567891010 Backspace 1"),
        ("abcaabbabcab", "999999999999 Left*11 0,1,1,1,2,2,3,1,2,3,4,5"),
    ] {
        table_from_one(pattern).press(keys).press("Enter").expect("Correct");
    }
    table_from_one("aaaaaaaaaaab").paste("01234567891011").press("Enter").expect("Correct");
    table_from_one("abab").paste("01123").press("Enter").expect("Correct");
    table_from_one("abab").paste("12345 1 1 2").press("Enter").expect("Type a number here");
}

#[test]
fn a_minus_starts_the_next_entry() {
    let mut player = Player::on("", "abcdefghijabca");
    player.press("BackTab m -10000000000123 Enter").expect("Correct");
    let mut player = Player::on("", "abcdefghijaca");
    player.press("BackTab m -1000000000012 Enter Enter -1000000000-11-1 Enter").expect("Correct");
}

#[test]
fn an_answer_in_the_other_numbering_is_told_so() {
    practice("exam")
        .press("m m c 5 Space 2 Enter")
        .expect("i = 5, j = 2 would be right counting from 0, but this question counts from 1.")
        .expect("The answer is i = 6, j = 3.")
        .expect("score 0/1");
    practice("exam").press("m m 6 Space 3 Enter").expect("would be right counting from 1");
    practice("classic").press("3 Enter").expect("j = 3 would be right counting from 1");
    Player::on("aabaaab", "aaab").press("BackTab 2 Enter").expect("Here j counts from 0");
    table_from_one("abab").press("-1001 Enter").expect("right in the other numbering");
}

#[test]
fn an_open_question_gives_nothing_away() {
    let mut player = practice("classic").sized(50, 14);
    assert!(player.press("Right*4").in_role(Role::Known).is_empty());
    assert_eq!(player.press("Enter").in_role(Role::Known).len(), 2);
}

#[test]
fn every_kind_of_question_has_a_worked_example_and_then_its_own_working() {
    let mut player = practice("exam").sized(160, 45);
    let jump = "Each slide in turn";
    let count = "Each pass of plain KMP";
    for (answer, working) in [
        ("2", jump),
        ("-100112", "One entry"),
        ("-10-1102", "One entry"),
        ("5 Space 2", jump),
        ("3", jump),
        ("10", count),
        ("0", count),
    ] {
        player.expect("Worked example").press(answer).press("Enter").expect(working);
        player.press("Enter");
        if player.shows("Round over") {
            player.press("m");
        }
    }
}

#[test]
fn the_field_stays_in_sight_above_a_long_note() {
    let mut example = Example::bare(Input::parse("ABACABAB", "ABAB").unwrap());
    example.setup.view = Some(crate::lesson::View::Practice);
    example.note.en = "a long note ".repeat(200);
    let mut lesson = Lesson::bundled();
    lesson.examples.insert(0, example);
    for (width, height) in [(50, 14), (80, 24), (76, 28)] {
        let mut player = Player::launch(lesson.clone(), 0).sized(width, height);
        player.press("0").expect("a long note").expect("j = 0").press("Enter").expect("Too far");
    }
}

fn inventing() -> Player {
    let mut player = practice("tour");
    player.press("m m m").expect("Invent: a pattern of");
    player
}

fn solution(player: &mut Player) -> String {
    let shown = player.press("PageDown").text();
    player.press("PageUp");
    shown.split_once("One answer: \"").unwrap().1.split_once('"').unwrap().0.to_owned()
}

#[test]
fn an_invention_is_measured_with_each_key_and_may_use_any_letters() {
    let answer = solution(&mut inventing()).replace('a', "主").replace('b', "q");
    let mut player = inventing();
    player.press("Enter Enter").expect("Your pattern").expect("any letters will do");
    player.press("z").expect("Not yet: 1 of the").press("Backspace");
    player.paste(&answer).expect("Solved").press("Enter").expect("score 1/1");
    player.press("v").expect("Self-matching").expect("主").press("Tab Tab").expect("Solved");
    player.press("Enter").expect("Task 2 of 4");
}

#[test]
fn a_failed_invention_can_be_improved_played_and_retried() {
    let mut player = inventing();
    player.press("PageDown*4 Enter").paste(&"a".repeat(13)).expect("Too long").press("Enter");
    player.expect("Your text").press("Backspace*13 z*12 Enter").expect("Not yet: naive makes");
    player.expect("score 0/1").press("v End").expect("the pattern no longer fits");
    player
        .press("BackTab e Backspace*11")
        .expect("naive makes 0")
        .press("Enter")
        .expect("score 0/1");
    player.press("Enter PageDown Enter").expect("0 of 1 right").press("r").expect("Task 1 of 1");
}

#[test]
fn every_challenge_is_whole_on_the_smallest_screen() {
    for language in ["", "L"] {
        let mut player = inventing().sized(50, 14);
        let mut screens = String::new();
        player.press(language);
        for _ in 0..4 {
            screens += &player.press("Enter").paste("aab").text();
            screens += &player.press("Enter").text();
            player.press("Enter");
        }
        insta::assert_snapshot!(format!("inventions{language}"), screens);
    }
}

#[test]
fn a_letter_that_is_no_key_starts_an_answer() {
    inventing().press("a b c").expect("Your pattern").expect("abc").expect("Not yet");
}
