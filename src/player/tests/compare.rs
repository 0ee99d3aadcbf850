//! The Compare view, and long texts.

use super::*;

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
        .expect("Optimized was done after 19. After 23 comparisons, Naive is still at work.");
    insta::assert_snapshot!(player.press("End").text());
}

#[test]
fn d_says_how_and_why_the_lanes_differ() {
    let mut player = compare("nextval");
    player
        .press("d")
        .expect("same place")
        .expect("T[3] fails. Naive moves i back to 1, and needs 4 comparisons more");
    player.press("1").expect("KMP retries with P[1], and needs 2 comparisons more to get further. Optimized needs 1: it skips retries");
    player
        .press("d")
        .expect("T[8] fails")
        .press("d")
        .expect("from here to the end, all lanes make the same comparisons");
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
        .expect("T[9] fails");
    player.press("n").expect("found at 12").press("Home Down Down Up").expect("step 4/18");
    player.press("1 2 3 4").expect("At least one lane stays");
}

#[test]
fn a_small_screen_has_the_lanes_and_at_the_end_the_summary() {
    let mut player = compare("tour").sized(50, 14);
    player
        .press("3 Right*4")
        .expect("Naive 4 comparisons ✗ T[3] != P[3]")
        .expect("KMP 4 comparisons");
    player.press("End").expect("Naive 41 0 17 6 1");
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
