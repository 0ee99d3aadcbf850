//! The speed of the engine and the player. Each group holds the two sides of one ratio.

// The player is no part of the public interface, so its sources are compiled in here.
#![allow(dead_code, unused_imports)]

#[path = "../src/engine/mod.rs"]
mod engine;
#[path = "../src/explain/mod.rs"]
mod explain;
#[path = "../src/export/mod.rs"]
mod export;
#[path = "../src/figure/mod.rs"]
mod figure;
#[path = "../src/input/mod.rs"]
mod input;
#[path = "../src/practice/mod.rs"]
mod practice;
#[path = "../src/tui/mod.rs"]
mod tui;

use std::hint::black_box;
use std::time::Duration;

use criterion::{Criterion, criterion_group, criterion_main};
use crossterm::event::{Event, KeyCode};
use engine::{Algorithm, Input, Rules, Run, Search};
use input::{Example, Lesson, Setup};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use ratatui::layout::Rect;

#[derive(Clone, Copy, Debug)]
enum Corpus {
    Dna,
    Prose,
    Worst,
}

impl Corpus {
    const ALL: [Self; 3] = [Self::Dna, Self::Prose, Self::Worst];

    fn strings(self, n: usize) -> (String, String) {
        let mut random = ChaCha8Rng::seed_from_u64(1977);
        let mut pick = |count: usize| random.next_u32() as usize % count;
        match self {
            Self::Dna => {
                ((0..n).map(|_| ['A', 'C', 'G', 'T'][pick(4)]).collect(), "GATTACAGATTA".into())
            }
            Self::Prose => {
                let words: Vec<_> = include_str!("../LICENSE").split_whitespace().collect();
                let text = std::iter::repeat_with(|| words[pick(words.len())])
                    .flat_map(|word| word.chars().chain([' ']));
                (text.take(n).collect(), "the Software".into())
            }
            Self::Worst => ("a".repeat(n - 1) + "b", "a".repeat(49) + "b"),
        }
    }

    fn input(self, n: usize) -> Input {
        let (text, pattern) = self.strings(n);
        Input::parse(&text, &pattern).unwrap()
    }
}

/// KMP as a textbook has it.
fn bare_loop(text: &[engine::Symbol], pattern: &[engine::Symbol], next: &[i64]) -> usize {
    let (mut i, mut j, mut matches) = (0, 0, 0);
    while i < text.len() {
        if j == -1 || text[i] == pattern[j as usize] {
            (i, j) = (i + 1, j + 1);
            if j as usize == pattern.len() {
                (matches, j) = (matches + 1, next[pattern.len()]);
            }
        } else {
            j = next[j as usize];
        }
    }
    matches
}

fn kmp(input: &Input) -> Search {
    Search::of(input.clone(), Algorithm::Kmp, Rules::default())
}

fn machine(criterion: &mut Criterion) {
    for corpus in Corpus::ALL {
        let input = corpus.input(5_000_000);
        let next: Vec<_> = (0..=input.m())
            .map(|j| input.pattern().tables().value(engine::TableName::Next, j))
            .collect();
        let bare = || bare_loop(black_box(input.text()), input.pattern(), &next);
        let indexed = || Run::complete(kmp(black_box(&input))).frontier().matches;
        assert_eq!(bare(), indexed());
        let mut group = criterion.benchmark_group(format!("run/{corpus:?}"));
        group.bench_function("bare", |bencher| bencher.iter(bare));
        let search = kmp(&input);
        let events = || {
            black_box(&search)
                .events()
                .filter(|event| matches!(event, engine::Event::Found { .. }))
                .count()
        };
        group.bench_function("events", |bencher| bencher.iter(events));
        group.bench_function("indexed", |bencher| bencher.iter(indexed));
    }
}

fn growth(criterion: &mut Criterion) {
    for corpus in Corpus::ALL {
        let mut group = criterion.benchmark_group(format!("growth/{corpus:?}"));
        for n in [500_000, 5_000_000] {
            let (text, pattern) = corpus.strings(n);
            group.bench_function(n.to_string(), |bencher| {
                bencher.iter(|| Run::complete(kmp(&Input::parse(&text, &pattern).unwrap())))
            });
        }
    }
}

/// Takes one key and paints its frame at 80x24, down to the bytes for the terminal. The player
/// stands in the middle of a run that is fully indexed.
fn player(input: Input) -> impl FnMut() {
    let step = Run::complete(kmp(&input)).last_step().map(|last| last / 2);
    let mut lesson = Lesson::bundled();
    lesson.examples[0] =
        Example { setup: Setup { step, ..Setup::default() }, ..Example::bare(input) };
    let mut app = tui::App::new(tui::Launch {
        voice: Default::default(),
        theme: Default::default(),
        lesson,
        example: 0,
        lesson_file: None,
        lesson_encoding: None,
        seed: 0,
    });
    while app.is_busy() {
        app.work(1 << 20);
    }
    let viewport = ratatui::Viewport::Fixed(Rect::new(0, 0, 80, 24));
    let mut terminal = Terminal::with_options(
        CrosstermBackend::new(std::io::sink()),
        ratatui::TerminalOptions { viewport },
    )
    .unwrap();
    let mut keys = [[KeyCode::Right; 30], [KeyCode::Left; 30]].concat().into_iter().cycle();
    move || {
        app.handle(&Event::Key(keys.next().unwrap().into()));
        terminal.draw(|frame| app.paint(frame)).unwrap();
    }
}

fn frames(criterion: &mut Criterion) {
    for corpus in Corpus::ALL {
        let mut group = criterion.benchmark_group(format!("frame/{corpus:?}"));
        for n in [100, 5_000_000] {
            let mut frame = player(corpus.input(n));
            group.bench_function(n.to_string(), |bencher| bencher.iter(&mut frame));
        }
    }
}

/// Only naive on its worst case comes to 100 million steps within the limits.
fn seeking(criterion: &mut Criterion) {
    let run = Run::complete(kmp(&Corpus::Worst.input(2_000_000)).with_algorithm(Algorithm::Naive));
    let (last, mut random) = (run.last_step().unwrap(), ChaCha8Rng::seed_from_u64(1977));
    assert!(last >= 100_000_000);
    let (mut group, mut frame) =
        (criterion.benchmark_group("seek/Worst"), player(Corpus::Worst.input(100)));
    group.bench_function("anywhere", |bencher| bencher.iter(|| run.at(random.next_u64() % last)));
    // The step before a checkpoint has the longest replay.
    group.bench_function("slowest", |bencher| bencher.iter(|| run.at(black_box((1 << 26) - 1))));
    group.bench_function("frame", |bencher| bencher.iter(&mut frame));
}

criterion_group! {
    name = benches;
    config = Criterion::default().sample_size(20).warm_up_time(Duration::from_millis(500)).measurement_time(Duration::from_secs(2));
    targets = machine, growth, frames, seeking
}
criterion_main!(benches);
