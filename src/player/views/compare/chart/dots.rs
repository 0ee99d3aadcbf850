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
    /// Those that several pass through together.
    pub shared: Vec<Spot>,
}

impl Dots {
    /// For curves with these `heights`, by column.
    pub fn of(heights: &[Vec<f64>], scale: &Scale) -> Self {
        let mut dots = Self { own: vec![Vec::new(); heights.len()], shared: Vec::new() };
        let mut before: Vec<Option<usize>> = vec![None; heights.len()];
        for column in 0..heights.iter().map(Vec::len).max().unwrap_or(0) {
            let line = |curve: &Vec<f64>| curve.get(column).map(|&height| scale.line(height));
            let lines: Vec<_> = heights.iter().map(line).collect();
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

/// The curves on each line of a column, where they rise from the lines `before` to the lines `now`.
/// A curve that only passes through a dot leaves it to any other.
fn owners(before: &[Option<usize>], now: &[Option<usize>]) -> BTreeMap<usize, Vec<usize>> {
    let steps: Vec<_> =
        before.iter().zip(now).map(|(&from, &to)| Some((from.or(to)?, to?))).collect();
    let mut owners: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for (curve, &line) in now.iter().enumerate() {
        line.into_iter().for_each(|line| owners.entry(line).or_default().push(curve));
    }
    let passes =
        |curve: usize, line| steps[curve].is_some_and(|(from, to)| from < line && line < to);
    for line in steps.iter().flatten().flat_map(|&(from, to)| from + 1..to) {
        let passing = || (0..steps.len()).filter(|&curve| passes(curve, line)).collect();
        owners.entry(line).or_insert_with(passing);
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
    fn a_rise_that_two_curves_make_together_is_shared() {
        let dots = Dots::of(&[vec![0.0, 75.0], vec![0.0, 100.0]], &SCALE);
        assert_eq!(dots.shared, [(0, 1), (1, 2), (1, 3)]);
    }

    #[test]
    fn only_zero_is_drawn_beside_its_label_and_close_curves_share_their_dots() {
        let dots = Dots::of(&[vec![0.0, 1.0, 50.0], vec![0.0, 4.0, 100.0]], &SCALE);
        let own = vec![vec![(2, 3)], vec![(2, 4), (2, 5)]];
        assert_eq!(dots, Dots { own, shared: vec![(0, 1), (1, 2)] });
    }
}
