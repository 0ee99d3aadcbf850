//! The Compare view, and long texts.

use super::*;
use crate::explain::Charset;

fn compare(example: &str) -> Player {
    let mut player = Player::example(example);
    player.press("Tab Tab");
    player
}

#[test]
fn in_a_race_kmp_finishes_while_naive_is_still_at_work() {
    let mut player = compare("tour");
    player
        .press("Right*23")
        .expect("Optimized finished after 19 comparisons, KMP after 22.")
        .expect("After 23, Naive is still at T[12] ✓. Naive lost time");
    insta::assert_snapshot!(player.press("End").text());
}

#[test]
fn d_says_how_and_why_the_lanes_differ_and_draws_the_mismatch() {
    let mut player = compare("nextval");
    player
        .press("d")
        .expect("1 symbol a step")
        .expect(r#"T[3] is "c", not "b". Naive slides 1 and goes back to T[1]."#)
        .expect("Optimized slides 3, rather than try another \"b\" at T[3].");
    assert_eq!(player.in_role(Role::Unequal), ["[c]", "[b]", "[mismatch]"]);
    player.press("1").expect("KMP will spend 2 comparisons on old text");
    player
        .press("d")
        .expect(r#"T[8] is "c""#)
        .press("d")
        .expect("from here to the end, all algorithms make the same comparisons");
    compare("no-border").press("1 d").expect("never differ");
}

#[test]
fn lanes_clocks_and_rules_change_without_losing_the_place() {
    let mut player = compare("tour");
    player
        .press("g Tab 8 Enter t")
        .expect("step 9/18")
        .press("4 f c")
        .expect("step 9/18")
        .expect(r#"T[9] is "C""#);
    player.press("n").expect("found at 12").press("Home Down Down Up").expect("step 4/18");
    player.press("1 2 3 4").expect("At least one algorithm stays");
}

#[test]
fn a_small_screen_has_the_lanes_their_key_and_their_counts() {
    let mut player = compare("nextval").sized(50, 14);
    let mismatch = player.press("d").text();
    insta::assert_snapshot!(mismatch + &player.press("End").text());
}

#[test]
fn a_lane_that_has_left_the_view_says_where_it_is() {
    let mut player = Player::on(&"a".repeat(99), "aaaaab").sized(50, 14);
    // After the first 6, KMP makes two comparisons for each symbol.
    player.press("Tab Tab Right*60").expect("at T[27..32]: a a a a a [a] KMP a a a a a [b]");
}

#[test]
fn from_100_by_28_there_are_the_bound_and_a_chart_in_which_no_line_hides_another() {
    let voice = Voice { charset: Charset::Ascii, ..Voice::default() };
    let lesson = Lesson::bundled();
    let classic = lesson.find(Lang::En, "classic").unwrap();
    let mut player = Player::speaking(voice, lesson, classic).sized(100, 28);
    // KMP and Optimized make the very same comparisons here.
    let text = player.press("Tab Tab End").text();
    player.expect("at most 2n comparisons").expect("n Naive 22 k KMP, Optimized 3 each");
    for letters in ["nn", "kk", "**"] {
        assert!(text.matches(letters).count() > 2, "{text}");
    }
    insta::assert_snapshot!(text);
}

#[test]
fn a_long_text_has_an_overview_and_readable_indices() {
    let mut player = Player::on(&("ab".repeat(600_000) + "c"), "bc");
    assert!(player.app.is_busy());
    player
        .press("End")
        .finish_work()
        .expect("n=1,200,001")
        .expect("1199995")
        .expect("1 match, at 1199999");
    player.click("····").expect("T[0] is");
}

#[test]
fn w_shows_why_the_work_is_bounded_unless_no_lane_has_that_bound() {
    let mut player = compare("tour");
    player.press("End w").expect("Why is it fast?").expect("15 + 7 = 22");
    player.press("Esc 2 3 w").expect("Add KMP with 2.");
}

#[test]
fn beside_a_window_search_each_lane_lies_where_it_has_just_failed() {
    let mut player = compare("horspool").sized(50, 14);
    player.press("t Right*7").expect("It will slide 7").expect("will slide 1");
    // Both have failed at the space of T[6]: KMP with its first symbol, Horspool with its last.
    assert_eq!(player.in_role(Role::Unequal), ["[␣]", "[b]", "[␣]", "[a]", "[mismatch]"]);
    player.press("Right").expect("holds it back until T[13]");
}

#[test]
fn in_a_race_each_pattern_lies_under_a_text_that_shows_its_own_comparison() {
    let mut player = compare("classic");
    player.press("Right*18").expect("2 2 2 2 3✗ 2").expect("3 1 1 1 1 1✓");
    // Naive has T[9] against P[0]; the other two have T[15] against P[4].
    assert_eq!(player.in_role(Role::Unequal), ["[B]", "[A]", "[mismatch]"]);
    assert_eq!(player.in_role(Role::Equal), ["[A]", "[A]", "[A]", "[A]", "[equal]"]);
}
