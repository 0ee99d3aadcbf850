//! The sentence of a step, with what is added to it where there is room.

use ratatui::layout::Rect;

use super::words;
use crate::engine::Step;
use crate::explain::{Sentence, visible};
use crate::player::widgets::{Look, Screen};

/// By how many columns a note is shortened from one try to the next.
const CUT_STRIDE: usize = 4;

/// A sentence is never cut off. One that is too long for its panel covers the top of the next.
pub fn draw(screen: &mut Screen, area: Rect, sentence: &Sentence) {
    let downwards = Rect { height: screen.area().bottom().saturating_sub(area.y), ..area };
    screen.place(downwards, &screen.look.renderer().sentence(sentence, area.width.into()));
}

pub fn lines(look: Look, area: Rect, sentence: &Sentence) -> usize {
    look.renderer().sentence(sentence, area.width.into()).height()
}

fn fits(look: Look, area: Rect, sentence: &Sentence) -> bool {
    lines(look, area, sentence) <= area.height.into()
}

/// `sentence` with `more` after it, if both fit `area`.
pub fn extended(look: Look, area: Rect, sentence: Sentence, more: &str) -> Sentence {
    let longer = sentence.clone().and(look.lang(), more);
    if fits(look, area, &longer) { longer } else { sentence }
}

/// Adds an example's `note`. Where both do not fit, the note may take the place of the sentence
/// for step 0, but of no other. What is cut from a note stands in the list of examples.
pub fn with_note(look: Look, area: Rect, sentence: Sentence, note: &str, step: Step) -> Sentence {
    if note.is_empty() {
        return sentence;
    }
    let lang = look.lang();
    let both = |note| sentence.clone().and(lang, &words::note(lang, note).text());
    let shorter = |note| if step == 0 { words::note(lang, note) } else { both(note) };
    let cut = |width| visible::truncated(note, width, look.glyphs()) + look.say(words::NOTE_IS_CUT);
    let cuts = (1..area.area() as usize).rev().step_by(CUT_STRIDE).map(cut);
    let whole = [both(note.to_owned()), shorter(note.to_owned())];
    let mut versions = whole.into_iter().chain(cuts.map(shorter));
    versions.find(|version| fits(look, area, version)).unwrap_or(sentence.clone())
}
