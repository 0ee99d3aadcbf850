//! The window searches in the player.

use super::*;

#[test]
fn boyer_moore_draws_both_rules_and_what_it_never_read() {
    let mut player = Player::example("good-suffix");
    insta::assert_snapshot!(player.press("Right*4").text());
    assert_eq!(player.in_role(Role::Skipped), ["abc"]);
}

#[test]
fn rabin_karp_shows_its_arithmetic_and_takes_another_modulus() {
    let mut player = Player::example("rabin-karp");
    player.press("Right*5").expect("((4 - 7×1)×10 + 3) mod 11 = 6");
    player.press("Right*2").expect("Spurious hit");
    player.press("b Backspace*2 0 Enter").expect("from 1 to");
    player.press("Backspace 9 7 Enter Home Right").expect(&format!("has the hash {}", 271 % 97));
}

#[test]
fn a_switch_to_kmp_keeps_the_alignment() {
    let mut player = Player::example("boyer-moore");
    player.press("Right*4").expect("character rule: slide 6").press("2").expect("i=12");
}

#[test]
fn the_first_screens_name_none_of_them() {
    let mut player = Player::example("tour").sized(160, 45);
    for _ in 0..4 {
        let text = player.press("Tab").text();
        assert!(!["Boyer", "Horspool", "Sunday", "hash"].iter().any(|it| text.contains(it)));
    }
}
