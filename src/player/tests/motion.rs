//! The pattern glides, and nothing waits for it.

use std::time::Duration;

use super::*;

const PATTERN: &str = "ABCDABD";

/// The classic example with animation, one step before the pattern slides by 4.
fn before_the_jump() -> Player {
    let mut player = Player::example("classic").animated();
    player.press("Right*15").screen();
    player
}

fn after(player: &mut Player, milliseconds: u64) -> &mut Player {
    player.send(&InputEvent::Time(Duration::from_millis(milliseconds)))
}

/// The frames from now until the player is at rest, as a host would draw them.
fn frames(player: &mut Player) -> Vec<String> {
    let mut frames = vec![player.text()];
    while let Some(wait) = player.app.wait() {
        frames.push(player.send(&InputEvent::Time(wait)).text());
        assert!(frames.len() < 20, "it never comes to rest");
    }
    frames
}

/// The column of the first symbol of the pattern, in the first line that has just its symbols.
fn place(frame: &str) -> usize {
    let is_symbol = |c: char| PATTERN.contains(c);
    let has_pattern = |line: &&str| line.matches(is_symbol).collect::<String>() == PATTERN;
    let line = frame.lines().skip(2).filter(|line| !line.contains('"')).find(has_pattern).unwrap();
    visible::width(&line[..line.find(is_symbol).unwrap()])
}

#[test]
fn the_pattern_glides_both_ways_and_ends_in_the_settled_picture() {
    for (width, height) in [(80, 24), (120, 30)] {
        let mut still = Player::example("classic").sized(width, height);
        let mut player = before_the_jump().sized(width, height);
        assert_eq!(player.text(), still.press("Right*15").text());
        for key in ["Right", "Left"] {
            let start = place(&player.text());
            let frames = frames(player.press(key));
            assert_eq!(frames.last(), Some(&still.press(key).text()));

            let mut places: Vec<_> = frames.iter().map(|frame| place(frame)).collect();
            assert_eq!(places[0], start);
            places.dedup();
            assert!(places.len() > 6, "{places:?}");
            assert!(places.is_sorted_by(|a, b| (a < b) == (key == "Right")), "{places:?}");
        }
    }
}

#[test]
fn a_glide_takes_a_fifth_of_a_second_and_the_words_do_not_wait_for_it() {
    let mut player = before_the_jump();
    player.press("Right").expect("step 16/").expect("Jump:");
    after(&mut player, 190).screen();
    assert!(player.app.wait().is_some());
    assert_eq!(after(&mut player, 10).app.wait(), None);
}

#[test]
fn a_key_ends_a_glide_and_only_a_single_step_starts_one() {
    // Each word is followed by a frame, and those in one word by none.
    for keys in ["Right Right", "Right L", "Right*2", "End", "n", "]", "Right 1"] {
        let mut player = before_the_jump();
        for key in keys.split(' ') {
            player.press(key).screen();
        }
        let settled = Player::example("classic").press("Right*15").press(keys).text();
        assert_eq!(frames(&mut player), [settled], "{keys}");
    }
}

#[test]
fn slow_play_glides_and_fast_play_does_not() {
    for (faster, milliseconds, glides) in [("", 1000, true), ("+++", 125, false)] {
        let mut player = before_the_jump();
        let start = place(&player.text());
        player.press("Left").press(faster).press("Space").expect("step 15/");
        after(&mut player, milliseconds).expect("step 16/");
        assert_eq!(place(&player.text()) == start, glides);
    }
}

#[test]
fn table_compare_and_practice_glide_too() {
    let views = [("Tab", "Right"), ("Tab Tab", "Right"), ("BackTab Right", "Right")];
    for (opening, step) in views {
        for (example, width, height) in [("tour", 50, 14), ("emoji", 80, 24), ("chinese", 120, 30)]
        {
            let mut still = Player::example(example).sized(width, height);
            let mut player = Player::example(example).animated().sized(width, height);
            still.press(opening);
            player.press(opening).screen();
            let mut has_glided = false;
            for _ in 0..5 {
                let frames = frames(player.press(step));
                assert_eq!(frames.last(), Some(&still.press(step).text()));
                has_glided |= frames.first() != frames.last();
            }
            assert!(has_glided || example != "tour", "{opening}");
        }
    }
}

#[test]
fn a_pattern_that_is_cut_off_by_the_edge_glides_whole() {
    let mut player = Player::on(&"abcdefghiX".repeat(5), "abcdefghijkl").animated().sized(60, 14);
    let symbols = |player: &mut Player| {
        let text = player.text();
        let line = text.lines().find_map(|line| line.strip_prefix(" pattern P")).unwrap();
        line.matches(char::is_alphabetic).collect::<String>()
    };
    for key in ["Right"; 12].into_iter().chain(["Left"; 12]) {
        let before = (symbols(&mut player), player.text().lines().nth(1).map(str::to_owned));
        player.press(key);
        let has_scrolled = player.text().lines().nth(1) != before.1.as_deref();
        assert!(has_scrolled || symbols(&mut player) == before.0, "{}", player.text());
        frames(&mut player);
    }
}
