//! The courses on the smallest screen.

use super::*;
use crate::engine::Named;
use crate::explain::Notation;
use crate::lesson::{Course, Panel, Shows};

#[test]
fn every_cue_and_every_reply_fits_50_by_14_with_its_picture() {
    page_through(&Course::Kmp.lesson());
    page_through(&Course::Beyond.lesson());
}

fn page_through(course: &Lesson) {
    for (&lang, &notation) in
        Lang::ALL.iter().flat_map(|lang| Notation::ALL.iter().map(move |it| (lang, it)))
    {
        let voice = Voice { lang, notation, ..Voice::default() };
        let mut player = Player::teaching(voice, course.clone()).sized(50, 14);
        for cue in course.examples.iter().flat_map(|example| &example.cues) {
            for paragraph in cue.say.paragraphs(voice) {
                player.expect(&paragraph);
            }
            if matches!(cue.shows, Shows::View) && !cue.hidden.has(Panel::Table) {
                assert!(player.shows("P[j]") || player.shows("T[i]"), "{}", player.text());
            }
            for (digit, choice) in (1..).zip(&cue.choices) {
                player.press(&format!("{digit}")).expect(&choice.reply.line(voice));
                player.expect(&cue.say.line(voice)).expect(&choice.answer.line(voice));
            }
            if let Shows::Question(_) = cue.shows {
                player.page_on().expect(lang.pick("Answer:", "答案："));
                while player.shows(lang.pick("↑↓ more", "↑↓ 更多"))
                    && player.text() != player.press("Down").text()
                {}
            }
            player.page_on();
        }
        player.expect(lang.pick("The lesson ends here", "课程到此结束"));
    }
}
