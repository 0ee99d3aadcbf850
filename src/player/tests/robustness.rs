//! What must hold on every screen.

use std::time::Duration;

use proptest::prelude::*;
use ratatui::buffer::CellDiffOption;
use ratatui::layout::Rect;

use super::*;
use crate::engine::Named;
use crate::engine::tests::seeded;
use crate::explain::{self, Charset, Notation};
use crate::lesson::Course;
use crate::player::panels::layout::{Chrome, Mode, Plan, Wishes};

const KEYS: &str = "Left Right Right*7 Up Down Home End PageDown PageUp Tab BackTab Enter Esc Backspace Delete Space C-u \
    1 2 3 4 5 6 0 n N g + - e x [ ] c f s m w d t z L S ? a b h r p v 中 👊🏿";
/// Ways into the places that single keys would seldom reach.
const PATHS: [&str; 6] = [
    "Down w",
    "BackTab m n 1*9 Enter",
    "BackTab m n -1 0*9 Enter v",
    "n 1 Space 1 Enter v",
    "Tab Tab 4 5 6 d",
    "Tab Tab a End Enter 1 2 3",
];
const ODD_TEXTS: [&str; 6] =
    ["", "a", "\x1b[2J\u{202e}a\tb\n", "❤️👨‍👩‍👧e\u{301}\u{301}", "\u{301}中a中a", "-1 0 0"];

#[derive(Clone, Debug)]
enum Deed {
    Press(&'static str),
    Paste(&'static str),
    Click(u16, u16),
    Resize(u16, u16),
    Wait { milliseconds: u64 },
}

fn any_deed() -> impl Strategy<Value = Deed> {
    prop_oneof![
        12 => proptest::sample::select(KEYS.split_whitespace().collect::<Vec<_>>()).prop_map(Deed::Press),
        2 => proptest::sample::select(&PATHS[..]).prop_map(Deed::Press),
        1 => proptest::sample::select(&ODD_TEXTS[..]).prop_map(Deed::Paste),
        2 => (0..250u64).prop_map(|milliseconds| Deed::Wait { milliseconds }),
        2 => (0..90u16, 0..26u16).prop_map(|(x, y)| Deed::Click(x, y)),
        1 => (1..60u16, 1..18u16).prop_map(|(width, height)| Deed::Resize(width, height)),
        2 => (50..150u16, 14..45u16).prop_map(|(width, height)| Deed::Resize(width, height)),
    ]
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn no_series_of_keys_clicks_pastes_and_sizes_panics(
        text in proptest::sample::select(&ODD_TEXTS[..]),
        pattern in proptest::sample::select(&ODD_TEXTS[1..]),
        deeds in proptest::collection::vec(any_deed(), 60),
    ) {
        endure(&mut Player::on(text, pattern).animated(), deeds);
    }

    #[test]
    fn nor_in_a_lesson_and_page_down_still_reaches_its_end(
        is_course in any::<bool>(),
        pages in 0..40_usize,
        deeds in proptest::collection::vec(any_deed(), 25),
    ) {
        let lesson = if is_course { Course::Kmp.lesson() } else { super::lesson::lesson("lesson-v2.toml") };
        let mut player = Player::teaching(Voice::default(), lesson).animated();
        endure(player.press(&format!("PageDown*{pages}")), deeds);
        player.size = (50, 14);
        player.press("Esc").screen();
        for _ in 0..120 {
            player.page_on();
        }
        prop_assert!(player.shows("The lesson ends here") || player.shows("课程到此结束"), "{}", player.text());
    }
}

fn endure(player: &mut Player, deeds: Vec<Deed>) {
    for deed in deeds {
        match deed {
            Deed::Press(keys) => _ = player.press(keys),
            Deed::Paste(text) => _ = player.paste(text),
            Deed::Click(x, y) => _ = player.click_at(x, y),
            Deed::Wait { milliseconds } => {
                player.send(&InputEvent::Time(Duration::from_millis(milliseconds)));
            }
            Deed::Resize(width, height) => player.size = (width, height),
        }
        let text = player.text();
        assert!(text.lines().all(|line| !line.contains(visible::steers)), "{text}");
    }
}

/// The narrowest and lowest size of each layout, where the narration has the least room.
const TIGHTEST: [(u16, u16); 4] = [(50, 14), (76, 14), (76, 23), (120, 28)];

#[test]
fn no_narration_of_a_bundled_example_overflows_its_panel() {
    let mut said = std::collections::BTreeSet::new();
    // The notations take turns, since they change a sentence only by a digit or a name.
    for (example, &notation) in Lesson::bundled().examples.iter().zip(Notation::ALL.iter().cycle())
    {
        for &lang in Lang::ALL {
            let voice = Voice { lang, notation, ..Voice::default() };
            said.extend(
                sentences(voice, example).into_iter().map(|sentence| sentence.essential().text()),
            );
        }
    }
    let mut faults = std::collections::BTreeSet::new();
    for (width, height) in [(50, 14), (76, 23)] {
        let chrome = Chrome::new(Rect::new(0, 0, width, height), Mode::Full);
        let room = Plan::new(&chrome, Wishes::default()).narration.height.into();
        let overflows =
            |text: &&String| crate::figure::wrap(text, usize::from(width) - 2).len() > room;
        faults.extend(said.iter().filter(overflows).cloned());
    }
    for (&lang, row) in
        Lang::ALL.iter().flat_map(|lang| (0..=6_usize).map(move |step| (lang, step.checked_sub(1))))
    {
        let text = explain::conventions::narrate(Voice { lang, ..Voice::default() }, row)
            .essential()
            .text();
        faults.extend((crate::figure::wrap(&text, 48).len() > 3).then_some(text));
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

fn sentences(voice: Voice, example: &Example) -> Vec<explain::Sentence> {
    use crate::engine::{Algorithm, Clock, Construction, Lane, Machine, Method, Run};
    let mut all = Vec::new();
    for &algorithm in Algorithm::ALL {
        let run = Run::complete(example.search().with_algorithm(algorithm));
        all.extend(
            run.machine()
                .moments()
                .take(120)
                .map(|moment| explain::search::narrate(voice, &run, &moment)),
        );
    }
    let runs: Vec<_> = Algorithm::ALL
        .iter()
        .map(|&algorithm| Run::complete(example.search().with_algorithm(algorithm)))
        .collect();
    for (&clock, lanes) in Clock::ALL
        .iter()
        .flat_map(|clock| [0..3, 0..6, 1..3, 2..4, 5..7, 9..11, 0..11].map(|lanes| (clock, lanes)))
    {
        for tick in 0..80 {
            let lanes: Vec<_> = runs[lanes.clone()]
                .iter()
                .map(|run| Lane { run, moment: run.at_tick(clock, tick).unwrap() })
                .collect();
            all.push(explain::race::narrate(voice, clock, &lanes));
        }
    }
    for &method in Method::ALL {
        let construction = Construction { pattern: example.input.pattern().clone(), method };
        all.extend(
            construction.moments().map(|moment| {
                explain::construction::narrate(voice, &construction.pattern, &moment)
            }),
        );
    }
    all
}

#[test]
fn ascii_mode_draws_only_ascii() {
    for (width, height) in TIGHTEST {
        let voice = Voice { charset: Charset::Ascii, ..Voice::default() };
        let lesson = Lesson::bundled();
        let dna = lesson.find(Lang::En, "dna").unwrap();
        let mut player = Player::speaking(voice, lesson, dna).sized(width, height);
        for keys in "Down n 1 Down 4 a Esc ? Esc g Esc e Esc Down w Esc Tab Down*3 m Down*2 m Down m Down*3 m Down m Tab d End Tab".split(' ') {
            let text = player.press(keys).text();
            assert!(text.is_ascii(), "{text}");
        }
    }
}

#[test]
fn emoji_keep_their_own_columns_in_the_buffer() {
    let buffer = Player::on("❤️👨‍👩‍👧Q", "Q").screen().buffer;
    let at = |symbol| {
        buffer.content.iter().position(|cell| cell.symbol() == symbol && cell.modifier.bits() != 0)
    };
    let row = &buffer.content[5 * 80..6 * 80];
    let column = |symbol| row.iter().position(|cell| cell.symbol() == symbol).unwrap();
    assert_eq!((column("👨‍👩‍👧") - column("❤️"), column("Q") - column("❤️")), (4, 8));
    assert!(matches!(
        buffer.content[at("❤️").unwrap()].diff_option,
        CellDiffOption::ForcedWidth(_)
    ));
}

#[test]
fn a_dialog_keeps_its_sides_over_wide_characters() {
    for width in 80..84 {
        let text = Player::example("chinese").sized(width, 24).press("L Down g").text();
        let lines: Vec<_> = text.lines().collect();
        let top = lines.iter().position(|line| line.contains("╭ 转到")).unwrap();
        let left = visible::width(lines[top].split("╭ 转到").next().unwrap());
        let column = |line: &str, at: usize| visible::width(&line[..at]);
        for line in &lines[top + 1..top + 6] {
            let sides: Vec<_> = line.match_indices('│').map(|(at, _)| column(line, at)).collect();
            assert!(sides.contains(&left) && sides.contains(&(left + 47)), "{text}");
        }
    }
}
