//! The editor, ignoring case, and input as questions print it.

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
    player.press("i").expect("next[4] = 2").expect("\"abab\" that repeats its start is \"ab\"");
}

#[test]
fn the_editor_and_its_new_input_keep_ignoring_case() {
    let mut player = Player::on("a", "a");
    player
        .press("i e Right AA")
        .expect("3 matches")
        .press("Enter Enter End")
        .expect("found 3 matches");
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

#[test]
fn typing_replaces_each_field_and_enter_leads_through_both() {
    let mut player = Player::on("old", "ld");
    player.press("e").expect("Typing replaces it").expect("Enter to the pattern");
    assert_eq!(player.in_role(Role::Selected).last().unwrap(), "old");
    assert!(!player.press("abab").shows("Typing replaces it"));
    player.press("Enter").expect("Enter apply");
    assert_eq!(player.in_role(Role::Selected).last().unwrap(), "ld");
    player.paste("a").paste("b").press("Enter End").expect("found 2 matches, at 0, 2");
}

#[test]
fn moving_the_cursor_keeps_the_selected_text_and_deleting_removes_it() {
    for (keys, text) in [
        ("Right x", "oldx"),
        ("End x", "oldx"),
        ("Left x", "xold"),
        ("Home Right x", "oxld"),
        ("Backspace x", "x"),
        ("Delete x", "x"),
        ("C-g x", "x"),
        ("x Tab Tab y", "xy"),
        ("Enter Up Right", "old"),
    ] {
        let mut player = Player::on("old", "ld");
        player.press("e").press(keys).expect(&format!("n = {},", text.len()));
        assert_eq!(player.in_role(Role::Upcoming)[0], text, "{keys}");
    }
    Player::on("old", "ld").press("e").click("old").press("x").expect("oldx");
    Player::on("old", "ld").press("e Backspace").expect("n = 0,");
}
