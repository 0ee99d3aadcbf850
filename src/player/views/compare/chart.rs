//! Comparisons against the position in the text, with KMP's bound drawn in.

use crate::engine::{Lane, Run};
use crate::explain::{Voice, grouped, labels, visible};
use crate::figure::Role;
use crate::render::{Canvas, Renderer};
use crate::scenes::lanes;

/// From this length on, a checkpoint is nearer to the truth than a character is wide.
const ROUGH_FROM: usize = 100_000;

/// The comparisons that `run` makes before it first reads `T[i]`, if that is known.
fn cost(run: &Run, i: usize) -> Option<u64> {
    if run.machine().input.n() < ROUGH_FROM || i >= run.frontier().reached {
        return run.cost_before(i);
    }
    Some(run.checkpoint_before(|_, state| state.reached > i).1.comparisons)
}

impl Renderer {
    /// What the lanes have yet to do is drawn faintly.
    pub fn chart(self, voice: Voice, lanes: &[Lane], width: usize, height: usize) -> Canvas {
        let (mut canvas, glyphs, search) =
            (Canvas::new(width, height), self.glyphs, lanes[0].run.machine());
        let (from, n) = (search.rules.from, search.input.n());
        let bound = 2 * (n - from) as u64;
        let top = lanes
            .iter()
            .map(|lane| lane.run.frontier().comparisons)
            .max()
            .unwrap_or(0)
            .max(bound)
            .max(1);
        let (left, floor) = (visible::width(&grouped(top)) + 3, height.saturating_sub(2));
        let columns = width.saturating_sub(left + 20).max(2);
        let position = |column: usize| from + (n - from) * column / (columns - 1);
        let line = |count: u64| floor - ((count.min(top) * floor as u64 + top / 2) / top) as usize;

        (0..=floor).for_each(|y| canvas.repeat(left - 1, y, 1, glyphs.upright, Role::Faint));
        canvas.put(1, 0, &grouped(top), Role::Faint);
        canvas.put(left - 3, floor, "0", Role::Faint);
        let (end, axis) =
            (format!("n = {}", grouped(n as u64)), voice.lang.pick("text read", "已读的主串"));
        canvas.put(left, floor + 1, &from.to_string(), Role::Faint);
        canvas.put(
            left + columns.saturating_sub(visible::width(axis)) / 2,
            floor + 1,
            axis,
            Role::Faint,
        );
        canvas.put((left + columns).saturating_sub(end.len()), floor + 1, &end, Role::Faint);
        for column in 0..columns {
            canvas.put(
                left + column,
                line(bound * column as u64 / (columns as u64 - 1)),
                glyphs.dot,
                Role::Plain,
            );
        }

        let mut ends = vec![(
            bound,
            if from == 0 { format!("2n = {}", grouped(bound)) } else { "2 (n - from)".to_owned() },
            Role::Plain,
        )];
        for lane in lanes {
            let (mut previous, colour) = (floor, lanes::colour(lane.algorithm()));
            for (column, count) in
                (0..columns).map_while(|column| Some((column, cost(lane.run, position(column))?)))
            {
                let (x, y) = (left + column, line(count));
                let role = if count <= lane.comparisons()
                    && (lane.is_done() || position(column) <= lane.moment.state.reached)
                {
                    colour
                } else {
                    Role::Faint
                };
                canvas.put(
                    x,
                    y,
                    if y < previous { glyphs.frame.top[0] } else { glyphs.line },
                    role,
                );
                for between in y + 1..=previous {
                    canvas.put(
                        x,
                        between,
                        if between == previous { glyphs.frame.bottom[2] } else { glyphs.upright },
                        role,
                    );
                }
                previous = y;
            }
            ends.push((
                lane.run.frontier().comparisons,
                labels::algorithm(voice.lang, lane.algorithm()).to_owned(),
                colour,
            ));
        }

        // Each name stands at the end of its line, or as near to it as the others allow.
        ends.sort_by_key(|&(count, ..)| std::cmp::Reverse(count));
        let mut free = 0;
        for (index, (count, name, role)) in ends.iter().enumerate() {
            let y = line(*count).min(height.saturating_sub(ends.len() - index)).max(free);
            canvas.put(left + columns + 1, y, name, *role);
            free = y + 1;
        }
        canvas
    }
}
