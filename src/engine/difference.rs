//! Where several runs on one input next pay differently.

use super::{Algorithm, Clock, Event, Machine, Run, Step};

/// So many steps are replayed for one answer at most, unless one text symbol takes more.
const MOST_STEPS: Step = 1 << 16;

/// The answer to a search for a difference.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Difference {
    /// The runs pay differently between reaching `T[i]` and reaching the next symbol.
    At(usize),
    Never,
    /// There is none before this position. Ask again from there.
    NotBefore(usize),
    /// This run must be explored further first.
    Unknown(Algorithm),
}

/// The first difference at `T[start]` or later.
pub fn next_difference(runs: &[&Run], start: usize) -> Difference {
    if runs.iter().all(|run| run.machine().algorithm.window().is_none()) {
        by_bisection(runs, start)
    } else {
        by_replay(runs, start).unwrap_or_else(Difference::Unknown)
    }
}

/// From left to right, a cheaper algorithm makes a subset of the comparisons of a dearer one. So the
/// gap between the dearest and the cheapest run never shrinks, and bisection finds where it grows.
fn by_bisection(runs: &[&Run], start: usize) -> Difference {
    let gap = |i| {
        let costs = || runs.iter().filter_map(|run| run.cost_before(i));
        costs().max().unwrap_or(0) - costs().min().unwrap_or(0)
    };
    let slowest =
        runs.iter().filter(|run| !run.is_complete()).min_by_key(|run| run.frontier().reached);
    let n = runs.first().map_or(0, |run| run.machine().input.n());
    let mut low = start;
    let mut high = slowest.map_or(n, |run| run.frontier().reached.saturating_sub(1));
    let before = gap(start);
    if high <= low || gap(high) == before {
        return match slowest {
            Some(run) => Difference::Unknown(run.machine().algorithm),
            None => Difference::Never,
        };
    }
    while high - low > 1 {
        let middle = (low + high) / 2;
        if gap(middle) == before {
            low = middle;
        } else {
            high = middle;
        }
    }
    Difference::At(low)
}

/// Beside a window search, the gap may close again, so each position is looked at. What counts is
/// what the [`Clock::SamePlace`] tick of that position shows.
fn by_replay(runs: &[&Run], start: usize) -> Result<Difference, Algorithm> {
    let search = runs[0].machine();
    let tick = (start - search.rules.from) as Step;
    let mut lanes = Vec::new();
    for run in runs {
        let moment = run.at_tick(Clock::SamePlace, tick).ok_or(run.machine().algorithm)?;
        let is_window = run.machine().algorithm.window().is_some();
        lanes.push((is_window, run.machine().replay(moment).peekable()));
    }
    let mut steps = 0;
    for i in start..search.input.n() {
        if steps > MOST_STEPS {
            return Ok(Difference::NotBefore(i));
        }
        let mut costs = Vec::new();
        for (is_window, later) in &mut lanes {
            let mut cost = 0;
            while let Some(moment) = later.next_if(|moment| {
                let is_due = if *is_window {
                    moment.state.reached <= i + 1
                } else {
                    moment.before.reached <= i
                };
                is_due && moment.event != Some(Event::Done)
            }) {
                cost += moment.state.work() - moment.before.work();
                steps += 1;
            }
            costs.push(cost);
        }
        if costs.iter().any(|&cost| cost != costs[0]) {
            return Ok(Difference::At(i));
        }
        steps += 1;
    }
    Ok(Difference::Never)
}
