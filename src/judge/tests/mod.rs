//! Programs that run inside the test.

mod mistakes;
mod reports;

use std::time::Duration;

use super::program::{Ending, Halt, Program, Reply};
use super::verdict::Verdict;
use super::{Settings, Wishes, examine};

/// It takes the two lines, and gives its output or how it fails.
struct Script<F>(F);

impl<F: Fn(&str, &str) -> Result<String, Ending> + Sync> Program for Script<F> {
    fn run(&self, input: &str, _limit: Duration) -> Result<Reply, Halt> {
        let (first, second) = input.trim_end().split_once('\n').unwrap();
        // Its time is what a search that compares everything everywhere would take.
        let time = Duration::from_nanos((first.len() * second.len()) as u64 / 10);
        let (ending, output, errors) = match self.0(first, second) {
            Ok(output) => (Ending::Status(0), output, ""),
            Err(ending) => (ending, String::new(), "line 7\n  \x1b[31mout of range"),
        };
        Ok(Reply { ending, output, errors: errors.to_owned(), time })
    }
}

fn judged(wishes: Wishes, script: impl Fn(&str, &str) -> Result<String, Ending> + Sync) -> Verdict {
    let settings = Settings { wishes, limit: Duration::from_secs(2) };
    examine(&Script(script), settings, &|_| {}).unwrap()
}

/// One changed line of [`kmp`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Slip {
    None,
    InTable(Fallback),
    InSearch(Fallback),
    ZeroAfterMatch,
    StopsEarly,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Fallback {
    Right,
    If,
    ToZero,
    ByOne,
    ElseIf,
}

fn step(how: Fallback, p: &[u8], pi: &[usize], mut k: usize, symbol: u8) -> usize {
    while k > 0 && symbol != p[k] {
        k = match how {
            Fallback::ToZero => 0,
            Fallback::ByOne => k - 1,
            Fallback::ElseIf => return pi[k - 1],
            Fallback::Right | Fallback::If => pi[k - 1],
        };
        if how == Fallback::If {
            break;
        }
    }
    k + usize::from(symbol == p[k])
}

/// The matches, and pi.
fn kmp(slip: Slip, text: &str, pattern: &str) -> (Vec<usize>, Vec<usize>) {
    let (t, p) = (text.as_bytes(), pattern.as_bytes());
    let in_table = if let Slip::InTable(how) = slip { how } else { Fallback::Right };
    let in_search = if let Slip::InSearch(how) = slip { how } else { Fallback::Right };
    let mut pi = vec![0];
    for q in 1..p.len() {
        pi.push(step(in_table, p, &pi, pi[q - 1], p[q]));
    }
    let (mut found, mut j) = (Vec::new(), 0);
    for (i, &symbol) in t.iter().enumerate().take(t.len() - usize::from(slip == Slip::StopsEarly)) {
        j = step(in_search, p, &pi, j, symbol);
        if j == p.len() {
            found.push(i + 1 - j);
            j = if slip == Slip::ZeroAfterMatch { 0 } else { pi[j - 1] };
        }
    }
    (found, pi)
}
