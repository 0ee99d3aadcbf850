//! Ignoring case, and input as questions print it.

use super::*;

#[test]
fn ignoring_case_keeps_the_place_and_shows_only_while_it_is_on() {
    let mut player = Player::on("xabABab", "abab");
    let before = player.press("Right*5").expect("T[3] is \"A\" but P[2] is \"a\"").text();
    assert!(!player.shows("any case"));
    player
        .press("i")
        .expect("any case")
        .expect("T[3] is \"A\" and P[2] is \"a\", and case is ignored");
    assert_eq!(player.press("i Esc").text(), before);
    player.press("End").expect("It would match if case were ignored. Press i");
    player.press("i").expect("found 2 matches, at 1, 3");
    player.press("N").expect("\"abab\" occurs at position 3, as \"ABab\"");
    player.press("S Tab Tab").expect("--step 11 --ignore-case");
}

#[test]
fn the_table_follows_the_case() {
    let mut player = Player::on("", "Abab");
    player.press("Tab Down*5").expect("next[4] = 0");
    player.press("i").expect("next[4] = 2").expect("border of \"abab\" is \"ab\"");
}

#[test]
fn the_editor_and_its_new_input_keep_ignoring_case() {
    let mut player = Player::on("a", "a");
    player.press("i e AA").expect("3 matches").press("Enter End").expect("found 3 matches");
}

#[test]
fn a_lesson_keeps_that_case_is_ignored() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("l.toml");
    let mut player = Player::on("xabABab", "aBab");
    let before = player.press("i Right*6").text();
    player.saver = Some(Saver::default());
    player.press("S C-u").paste(&path.display().to_string()).press("Enter");
    let lesson = Lesson::load(Lang::En, &path.into(), None).unwrap().0;
    assert_eq!(Player::launch(lesson, 0).text(), before);
}

#[test]
fn the_editor_offers_the_clean_form_and_one_key_applies_it() {
    let mut player = Player::on("a", "a").sized(50, 14);
    player.press("e C-u").paste("S = “a b a b”").press("Tab C-u").paste("‘ab’");
    player.expect("Ctrl-R cleans up").expect("The pattern has quotation marks.");
    player.press("C-r").expect("n = 4, m = 2: 2 matches, at 0, 2");
    assert!(!player.shows("Ctrl-R"));
}

#[test]
fn pasted_fasta_stays_as_it_is_until_the_offer_is_taken() {
    let mut player = Player::on("", "GATTACA");
    player.press("e").paste(">one\r\nGATT\r\nACA\r\n").expect("a FASTA header");
    player.expect("n = 13, m = 7: no match").click("Ctrl-R").expect("n = 7, m = 7: 1 match");
}
