//! The text of a failing input, with the pattern wherever it matches or was said to.

use super::astray::Difference;
use super::form::Form;
use super::verdict::Failure;
use super::words;
use crate::engine::Input;
use crate::explain::Voice;
use crate::figure::{Figure, Item, Role, Room, RowKind};
use crate::scenes::alignment::{AlignmentFigure, Placement, Verdict};
use crate::scenes::{pattern_label, text_label};

const MOST_COPIES: usize = 6;

/// What the program has made of a position.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Claim {
    Found,
    Missed,
    Invented,
    /// It is a match, and the program prints no positions.
    Untold,
}

pub fn figure(voice: Voice, form: &Form, failure: &Failure, width: usize) -> Option<Figure> {
    let input = Input::parse(&failure.case.text, &failure.case.pattern).ok()?;
    let Difference { missed, invented } = failure.difference(form);
    let claim = |at: i64| match at {
        _ if missed.contains(&at) => Claim::Missed,
        _ if form.prints.has_positions() => Claim::Found,
        _ => Claim::Untold,
    };
    let matches = form.matches(&failure.case).into_iter().map(|at| (at, claim(at)));
    let inventions = invented.into_iter().map(|at| (at, Claim::Invented));
    let in_text = |(at, claim): (i64, _)| {
        Some((usize::try_from(at).ok().filter(|&at| at < input.n())?, claim))
    };
    let mut copies: Vec<_> = matches.chain(inventions).filter_map(in_text).collect();
    copies.sort_by_key(|&(_, claim)| claim == Claim::Found);
    copies.truncate(MOST_COPIES);
    let focus = copies.first().map_or(0, |&(at, _)| at);
    copies.sort_by_key(|&(at, _)| at);

    let lang = voice.lang;
    let mut labels = vec![text_label(lang), pattern_label(lang)];
    labels.extend(copies.iter().map(|&(_, claim)| words::claim(lang, claim)));
    let strings = (&**input.text(), &**input.pattern());
    let view = Placement::new(focus, 0, 0, Verdict::Idle);
    let mut picture =
        AlignmentFigure::new(voice, strings, &labels, Room::new(width, usize::MAX), &view);
    picture.add_indices();
    picture.add_text(text_label(lang), |_| Role::Unread);
    if copies.is_empty() {
        picture.add_copy(pattern_label(lang), RowKind::Strip, 0, |_| Role::Pattern);
    }
    for (at, claim) in copies {
        let differs = |j: usize| at + j >= input.n() || !input.equal(at + j, j);
        picture.add_copy(words::claim(lang, claim), RowKind::Strip, at, |j| match claim {
            Claim::Invented if differs(j) => Role::Unequal,
            Claim::Invented => Role::Matched,
            Claim::Found | Claim::Missed | Claim::Untold => Role::Found,
        });
        if claim == Claim::Invented {
            let text = voice.glyphs().mismatched.to_owned();
            let columns =
                picture.figure.visible(at..at + input.m()).filter(|column| differs(column - at));
            let cross =
                |column| Item::Tag { column, text: text.clone(), role: Role::MismatchedInk };
            picture.figure.add_margin("", columns.map(cross).collect());
        }
    }
    Some(picture.figure)
}
