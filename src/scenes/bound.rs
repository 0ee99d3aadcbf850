//! Why KMP makes at most 2n comparisons: two bars, neither of which can outgrow n.
//!
//! An equal pair advances i, and a mismatch slides the pattern. Both only ever move right, and
//! neither gets past n.

use super::words::bound as words;
use crate::engine::{Algorithm, Lane};
use crate::explain::{Voice, grouped};
use crate::figure::{Content, Element, Grid, Page, Role, Span};

/// The bars come after their labels and their counts.
const BAR_COLUMN: usize = 2;
const MAX_BAR_WIDTH: usize = 48;

/// Whether the argument holds for `algorithm`, which it does if i never moves back.
pub fn holds_for(algorithm: Algorithm) -> bool {
    !algorithm.moves_back()
}

/// The bars and the argument, in 12 lines of 48 columns. It must [hold for](holds_for) the lane.
pub fn page(voice: Voice, lane: &Lane, width: usize) -> Page {
    let lang = voice.lang;
    let [equal, unequal, n] = counts(lane);
    let text = lang.join(&[&words::argument(lang, n), &words::sum(lang, equal, unequal, n)]);
    Page::new(
        title(voice, lane),
        vec![Element::Grid(bars(voice, lane, width)), Element::Text(text)],
    )
}

pub fn title(voice: Voice, lane: &Lane) -> String {
    words::title(voice.lang, lane.algorithm())
}

/// The argument in one sentence.
pub fn in_brief(voice: Voice, lane: &Lane) -> String {
    words::in_brief(voice.lang, lane.run.machine().input.n() as u64)
}

/// The equal pairs so far, the unequal ones, and n.
fn counts(lane: &Lane) -> [u64; 3] {
    let unequal = lane.mismatches();
    [lane.comparisons() - unequal, unequal, lane.run.machine().input.n() as u64]
}

/// The two bars, over a third that is n long.
pub fn bars(voice: Voice, lane: &Lane, width: usize) -> Grid {
    let counts @ [.., n] = counts(lane);
    let roles = [Role::MatchedInk, Role::MismatchedInk, Role::Faint];
    let mut grid = Grid::new([("", Content::Words), ("", Content::Numbers)]);
    for (label, count) in words::bars(voice.lang).into_iter().zip(counts) {
        grid.rows
            .push(vec![Span::new(label, Role::Plain), Span::new(grouped(count), Role::Strong)]);
    }
    let room = width.saturating_sub(grid.width() + Grid::GAP).clamp(1, MAX_BAR_WIDTH) as u64;
    // Where there is room, every comparison adds the same whole number of characters.
    let full = if (1..=room).contains(&n) { room / n * n } else { room };
    let bar = |(count, role): (u64, Role)| {
        let glyphs = voice.glyphs();
        let bar = match (2 * count * full).div_ceil(n.max(1)).min(2 * full) {
            1 => glyphs.half_block.to_owned(),
            halves => glyphs.block.repeat(halves as usize / 2),
        };
        Span::new(bar, role)
    };
    let content = Content::Bar { width: full as usize };
    grid.insert(BAR_COLUMN, content, counts.into_iter().zip(roles).map(bar));
    grid
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::engine::tests::{any_case, any_named, search, seeded};
    use crate::engine::{Event, Machine, Named, Place, Rules, Run};
    use crate::explain::Lang;
    use crate::render::{Renderer, Theme};

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn each_comparison_moves_one_of_two_things_that_never_pass_n(
            (text, pattern, rules) in any_case(),
            algorithm in any_named::<Algorithm>().prop_filter("i moves back", |&a| holds_for(a)),
        ) {
            let run = Run::complete(search(&text, &pattern, algorithm, rules));
            let n = text.chars().count();
            let (mut equal, mut unequal) = (0, 0);
            for moment in run.machine().moments() {
                let (before, after) = (moment.before, moment.state);
                prop_assert!(before.i <= after.i && after.i <= n);
                prop_assert!(before.offset() <= after.offset() && after.offset() <= n);
                match moment.event {
                    Some(Event::Match { .. }) => {
                        equal += 1;
                        prop_assert_eq!(after.i, before.i + 1);
                    }
                    Some(Event::Mismatch { .. }) => {
                        unequal += 1;
                        let next = run.at(moment.step + 1).unwrap().state;
                        prop_assert!(next.offset() > after.offset());
                    }
                    _ => {}
                }
                let grid = bars(Voice::default(), &Lane { run: &run, moment }, 48);
                let shown: Vec<_> = grid.rows.iter().map(|row| row[1].text.clone()).collect();
                prop_assert_eq!(shown, [equal, unequal, n].map(|count| count.to_string()));
                prop_assert!(equal <= n && unequal <= n);
            }
        }
    }

    #[test]
    fn on_a_long_text_a_few_comparisons_are_less_than_a_block() {
        let text = format!("{}{}", "ab".repeat(2), "x".repeat(200));
        let run = Run::complete(search(&text, "ac", Algorithm::Kmp, Rules::default()));
        let grid = bars(Voice::default(), &Lane { run: &run, moment: run.at(30).unwrap() }, 56);
        let shown: Vec<_> = grid.rows.iter().map(|row| row[BAR_COLUMN].text.as_str()).collect();
        assert_eq!(shown[..2], ["▌", "▇"]);
    }

    #[test]
    fn the_page_fits_a_small_screen_even_with_large_numbers() {
        let mut pages = Vec::new();
        for text in ["abaababab".to_owned(), "aab".repeat(50_000)] {
            let run = Run::complete(search(&text, "abab", Algorithm::Kmp, Rules::default()));
            let lane = Lane { run: &run, moment: run.locate(Place::End).unwrap() };
            for &lang in Lang::ALL {
                let voice = Voice { lang, ..Voice::default() };
                let renderer = Renderer { glyphs: voice.glyphs(), theme: Theme::Mono };
                let canvas = renderer.page(&page(voice, &lane, 48), 48);
                assert!(canvas.height() <= 12);
                pages.extend((0..canvas.height()).map(|y| canvas.text(y)));
            }
        }
        insta::assert_snapshot!(pages.join("\n"));
    }
}
