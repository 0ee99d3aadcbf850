//! Which dot of the chart belongs to which line.

use std::collections::BTreeMap;

use super::curve::Scale;

/// A dot of the chart: its column, and its line from the bottom.
pub type Spot = (usize, usize);

/// A dot has one colour.
#[derive(Debug, PartialEq, Eq)]
pub struct Dots {
    /// Those that each curve has to itself.
    pub own: Vec<Vec<Spot>>,
    /// Those at which several have the very same height.
    pub shared: Vec<Spot>,
}

impl Dots {
    /// For curves with these `heights`, by column. A curve that is higher than another is drawn
    /// higher, by however little that is.
    pub fn of(heights: &[Vec<f64>], scale: &Scale) -> Self {
        let mut dots = Self { own: vec![Vec::new(); heights.len()], shared: Vec::new() };
        let mut before: Vec<Option<usize>> = vec![None; heights.len()];
        for column in 0..heights.iter().map(Vec::len).max().unwrap_or(0) {
            let here: Vec<_> = heights.iter().map(|curve| curve.get(column).copied()).collect();
            let lines = lines(&here, scale);
            for (line, owners) in owners(&before, &lines) {
                match owners[..] {
                    [owner] => dots.own[owner].push((column, line)),
                    _ => dots.shared.push((column, line)),
                }
            }
            before = lines;
        }
        dots
    }
}

/// The lines for the `heights` in one column. Unequal ones get a line each, as far as there are any.
fn lines(heights: &[Option<f64>], scale: &Scale) -> Vec<Option<usize>> {
    let mut levels: Vec<_> = heights.iter().flatten().copied().collect();
    levels.sort_by(f64::total_cmp);
    levels.dedup();
    let mut lines = Vec::new();
    for (below, &level) in levels.iter().enumerate() {
        let lowest = lines.last().map_or(0, |line| line + 1);
        let highest = scale.lines.saturating_sub(levels.len() - below);
        lines.push(scale.line(level).max(lowest).min(highest));
    }
    let line = |height: f64| lines[levels.partition_point(|&level| level < height)];
    heights.iter().map(|height| height.map(line)).collect()
}

/// The curves on each line of a column, where they rise from the lines `before` to the lines `now`.
/// A curve that only passes through a dot leaves it to any other.
fn owners(before: &[Option<usize>], now: &[Option<usize>]) -> BTreeMap<usize, Vec<usize>> {
    let steps: Vec<_> =
        before.iter().zip(now).map(|(&from, &to)| Some((from.or(to)?, to?))).collect();
    let mut owners: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for (curve, &line) in now.iter().enumerate() {
        line.into_iter().for_each(|line| owners.entry(line).or_default().push(curve));
    }
    for &(from, to) in steps.iter().flatten() {
        let alike = || (0..steps.len()).filter(|&curve| steps[curve] == Some((from, to))).collect();
        for line in from + 1..to {
            owners.entry(line).or_insert_with(alike);
        }
    }
    owners
}

#[cfg(test)]
mod tests {
    use super::super::curve::Measure;
    use super::*;

    const SCALE: Scale = Scale {
        symbols: 2,
        measure: Measure::Work,
        most: 100,
        columns: 3,
        lines: 6,
        dots_per_line: 2,
    };

    #[test]
    fn curves_meet_only_where_they_are_equal_and_leave_the_line_of_zero_at_once() {
        let dots = Dots::of(&[vec![0.0, 1.0, 99.0], vec![0.0, 4.0, 100.0]], &SCALE);
        let lower = vec![(1, 1), (1, 2), (2, 3), (2, 4)];
        let upper = vec![(1, 3), (2, 5)];
        assert_eq!(dots, Dots { own: vec![lower, upper], shared: vec![(0, 0)] });
    }
}
