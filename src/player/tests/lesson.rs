//! Giving a lesson.

use super::*;
use crate::lesson::Course;

pub fn lesson(name: &str) -> Lesson {
    let path = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data").join(name);
    Lesson::load(Lang::En, &path.into(), None).unwrap().0
}

fn week_3() -> Player {
    Player::teaching(Voice::default(), lesson("lesson-v2.toml"))
}

/// Every screen that PageDown shows, up to the end of the lesson.
fn screens(player: &mut Player) -> Vec<String> {
    let mut screens = Vec::new();
    while !player.shows("The lesson ends here") {
        screens.push(player.text());
        assert!(screens.len() < 200, "it never ends:\n{}", player.text());
        player.page_on();
    }
    screens
}

#[test]
fn page_down_alone_shows_all_that_a_lesson_says_and_each_answer_after_its_question() {
    for (width, height) in [(50, 14), (60, 16), (80, 24), (120, 30)] {
        let mut player = week_3().sized(width, height);
        for cue in lesson("lesson-v2.toml").examples.iter().flat_map(|example| &example.cues) {
            for paragraph in cue.say.paragraphs(Voice::default()) {
                for _ in 0..6 {
                    if !player.shows(&paragraph) {
                        player.page_on();
                    }
                }
                player.expect(&paragraph);
            }
            if let Some(right) = cue.right_choice() {
                let reply = cue.choices[right].reply.line(Voice::default());
                assert!(!player.shows(&reply) && !player.shows("will slide"), "{}", player.text());
                player.page_on().expect(&reply);
            }
        }
        player.page_on().expect("The lesson ends here");
    }
}

#[test]
fn page_up_goes_back_through_the_examples_and_asks_again() {
    let mut player = week_3();
    player.press("x Down*3 Enter").expect("4/7").expect("The same search");
    player.press("PageUp").expect("3/7").expect("slide 4");
    player.press("PageUp*2").expect("we vote");
    assert!(!player.shows("comes to lie"));
    player.press("PageUp*6").expect("Count with me").expect("The lesson starts here");
}

#[test]
fn a_choice_gets_its_own_reply_from_a_key_or_a_click() {
    let mut player = week_3();
    player.press("] ] 3").expect("Not so. A match could start at the second AB.");
    player.click("by 1").expect("Not so. That is safe");
    player.press("Enter").expect("Answer with a digit");
    player.press("2").expect("Right. AB comes to lie under AB.");
    player.press("Enter").expect("j goes to 2, and i stays at 10.");
    player.press("c").expect("j goes to 3, counting from 1, and i stays at 11.");
}

#[test]
fn after_any_other_key_page_down_returns_to_the_cue() {
    for keys in ["Right*3", "End", "Tab", "Tab*3 1 Enter", "a 1", "f", "i", "e ab Enter b Enter"] {
        let mut player = week_3();
        let before = player.press("] ] 1").text();
        assert!(!player.press(keys).shows("we vote"), "{keys}");
        assert_eq!(player.page_on().text(), before, "{keys}");
    }
}

#[test]
fn a_cue_hides_panels_and_stepping_on_brings_the_sentence_back() {
    let mut player = week_3().sized(120, 30);
    assert!(player.shows("Mismatch:") && !player.shows("times read") && !player.shows("while i"));
    player.page_on().expect("times read");
    assert!(!player.shows("Found:") && player.shows("of naive's 24"));
    player.press("Left").expect("Match:").expect("Enter back to the lesson");
}

#[test]
fn a_question_of_practice_is_marked_or_else_revealed() {
    let mut player = week_3();
    player.press("[").expect("Hands up!").expect("Question:");
    player.press("0 Enter").expect("The answer is j = 2");
    player.press("v").expect("Enter goes back").press("Enter").expect("The answer is j = 2");
    player.press("Enter").expect("How many times").page_on().expect("Answer: 10.");
}

#[test]
fn a_wrong_answer_in_the_course_is_told_what_is_wrong_with_it() {
    let mut player = Player::teaching(Voice::default(), Course::Kmp.lesson());
    player.press("]*5 Enter -110120 Enter").expect("you counted each entry's own symbol too");
    player.press("PageUp -101012 Enter").expect("Correct");
    player
        .press("Enter h")
        .expect("j goes to next[5]")
        .press("7 Space 2 Enter")
        .expect("i stays where it is");
    player.press("]*5 PageDown*5").expect("6 comparisons, found at 5");
    player.press("PageDown 11 Enter").expect("the right count with nextval");
    player.press("v").expect("Start:").press("BackTab").expect("Your turn");
}

#[test]
fn without_cues_the_page_keys_step_and_run_on() {
    let mut player = Player::teaching(Voice::default(), lesson("lesson-v1.toml"));
    player.expect("1/4").page_on().expect("step  1/").expect("1/4");
    player.press("End").page_on().expect("2/4 An exam question").expect("Count before you step.");
    player.press("PageUp*4").expect("1/4").expect("Done:");
    assert!(screens(&mut player).last().unwrap().contains("4/4"));
}

#[test]
fn in_practice_page_down_reveals_each_answer_and_scores_none() {
    let mut player = Player::example("classic");
    player.press("BackTab").expect("Question 1 of").page_on().expect("Answer: j = 2.");
    player.expect("score 0/0").press("PageUp").expect("Question:");
    player.page_on().page_on().expect("Question 2 of");
}

#[test]
fn the_first_screen_offers_the_course_and_keeps_what_was_typed() {
    let lesson = Lesson::bundled();
    let onions = lesson.find(Lang::En, "onions").unwrap();
    let mut player =
        Player::on_occasion(Occasion::Welcome(onions), Voice::default(), lesson, onions);
    insta::assert_snapshot!(player.text());
    player.press("Right").expect("Match: T[0]").press("Left e xyzzy Enter zz Enter [");
    player.click("learn KMP").expect("The problem").press("x End").expect("xyzzy");
}
