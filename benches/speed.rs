//! The speed of the engine and the player. Each group holds the two sides of one ratio.

use std::hint::black_box;
use std::time::Duration;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use criterion::{Criterion, criterion_group, criterion_main};
use kmpviz::bench::{Indexed, bare_parts, player};
use kmpviz::{Algorithm, Event, Search};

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

    fn search(self, n: usize) -> Search {
        let (text, pattern) = self.strings(n);
        Search::new(&text, &pattern).unwrap()
    }
}

/// KMP as a textbook has it.
fn bare_loop<T: PartialEq>(text: &[T], pattern: &[T], next: &[i64]) -> usize {
    let (mut i, mut j) = (0, 0);
    let mut matches = 0;
    while i < text.len() {
        if j == -1 || text[i] == pattern[j as usize] {
            (i, j) = (i + 1, j + 1);
            if j as usize == pattern.len() {
                matches += 1;
                j = next[pattern.len()];
            }
        } else {
            j = next[j as usize];
        }
    }
    matches
}

fn machine(criterion: &mut Criterion) {
    for corpus in Corpus::ALL {
        let search = corpus.search(5_000_000);
        let (text, pattern, next) = bare_parts(&search);
        let bare = || bare_loop(black_box(text), pattern, &next);
        let indexed = || Indexed::new(black_box(&search).clone()).matches();
        assert_eq!(bare(), indexed());
        let mut group = criterion.benchmark_group(format!("run/{corpus:?}"));
        group.bench_function("bare", |bencher| bencher.iter(bare));
        let events = || {
            black_box(&search).events().filter(|event| matches!(event, Event::Found { .. })).count()
        };
        group.bench_function("events", |bencher| bencher.iter(events));
        group.bench_function("indexed", |bencher| bencher.iter(indexed));
    }
}

const WINDOWS: [Algorithm; 5] = [
    Algorithm::BoyerMoore,
    Algorithm::BadCharacter,
    Algorithm::Horspool,
    Algorithm::Sunday,
    Algorithm::RabinKarp,
];

/// Full runs of the window searches, and their frames.
fn windows(criterion: &mut Criterion) {
    for algorithm in WINDOWS {
        let mut group = criterion.benchmark_group(format!("window/{algorithm:?}"));
        for corpus in [Corpus::Dna, Corpus::Prose] {
            let search = corpus.search(5_000_000).with_algorithm(algorithm);
            group.bench_function(format!("{corpus:?}"), |bencher| {
                bencher.iter(|| Indexed::new(black_box(&search).clone()).matches())
            });
        }
        for n in [100, 5_000_000] {
            let mut frame = player(Corpus::Prose.search(n).with_algorithm(algorithm));
            group.bench_function(format!("frame {n}"), |bencher| bencher.iter(&mut frame));
        }
    }
}

fn growth(criterion: &mut Criterion) {
    for corpus in Corpus::ALL {
        let mut group = criterion.benchmark_group(format!("growth/{corpus:?}"));
        for n in [500_000, 5_000_000] {
            let (text, pattern) = corpus.strings(n);
            group.bench_function(n.to_string(), |bencher| {
                bencher.iter(|| Indexed::new(Search::new(&text, &pattern).unwrap()))
            });
        }
    }
}

fn frames(criterion: &mut Criterion) {
    for corpus in Corpus::ALL {
        let mut group = criterion.benchmark_group(format!("frame/{corpus:?}"));
        for n in [100, 5_000_000] {
            let mut frame = player(corpus.search(n));
            group.bench_function(n.to_string(), |bencher| bencher.iter(&mut frame));
        }
    }
}

/// Only naive on its worst case comes to 100 million steps within the limits.
fn seeking(criterion: &mut Criterion) {
    let run = Indexed::new(Corpus::Worst.search(2_000_000).with_algorithm(Algorithm::Naive));
    let last = run.last_step();
    assert!(last >= 100_000_000);
    let mut random = ChaCha8Rng::seed_from_u64(1977);
    let mut frame = player(Corpus::Worst.search(100));
    let mut group = criterion.benchmark_group("seek/Worst");
    group.bench_function("anywhere", |bencher| bencher.iter(|| run.seek(random.next_u64() % last)));
    // The step before a checkpoint has the longest replay.
    group.bench_function("slowest", |bencher| bencher.iter(|| run.seek(black_box((1 << 26) - 1))));
    group.bench_function("frame", |bencher| bencher.iter(&mut frame));
}

criterion_group! {
    name = benches;
    config = Criterion::default().sample_size(20).warm_up_time(Duration::from_millis(500)).measurement_time(Duration::from_secs(2));
    targets = machine, windows, growth, frames, seeking
}
criterion_main!(benches);
