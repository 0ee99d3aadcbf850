//! Shares out the body of the Compare view. Nothing here depends on the step.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use crate::figure::CellSize;
use crate::lesson::Panel;
use crate::player::panels::layout::{Chrome, FRAME, Mode, STANDARD_WIDTH};
use crate::player::widgets::{cells, centred, split_right, split_top};
use crate::scenes::lanes::{self, Detail};

/// The text, what was compared, and three lanes. The narration goes before they do.
const LEAST_PICTURE: u16 = 5;
/// The key and the counts, where they have no frames to stand in.
const NOTES: u16 = 2;
/// The lines that the narration gains, where no panel needs them.
const MORE_WORDS: u16 = 2;
/// With their frames.
const CHART_HEIGHT: u16 = 8;
const BOUND_HEIGHT: u16 = 5;
/// With two lines of words under the bars.
const FULL_BOUND_HEIGHT: u16 = 7;
const CHART_FROM_WIDTH: u16 = 100;
/// The panels beside the chart are at least this wide.
const SIDE_WIDTH: u16 = 56;

/// The panels, with their frames if they have any. One without room is empty.
#[derive(Default)]
pub struct Plan {
    pub cells: CellSize,
    pub picture: Rect,
    /// The lines for the key and for the counts, where no panel has those.
    pub key: Rect,
    pub counts: Rect,
    pub narration: Rect,
    pub scores: Rect,
    pub bound: Rect,
    pub chart: Rect,
}

impl Plan {
    /// For `count` lanes. `has_bound` is whether one of them keeps to 2n.
    pub fn new(chrome: &Chrome, count: usize, has_bound: bool) -> Self {
        let body = chrome.body;
        let frame = if chrome.has_frames() { FRAME } else { 0 };
        let wanted = match body.width {
            _ if chrome.hidden.has(Panel::Sentence) => 0,
            STANDARD_WIDTH.. => 3,
            _ => 4,
        };
        let narration = if body.height >= LEAST_PICTURE + frame + wanted { wanted } else { 0 };
        let spare = body.height - narration;

        let scores = cells(count) + FRAME;
        let (least_rest, full_rest) = match chrome.has_frames() {
            true if body.width >= CHART_FROM_WIDTH => (scores, scores.max(CHART_HEIGHT)),
            true => (scores, scores),
            false => (NOTES, NOTES),
        };
        let may_be_tall = body.width >= STANDARD_WIDTH
            && (chrome.size.cells().is_tall() || chrome.mode == Mode::Focus);
        let height = |size, detail| cells(lanes::height(count, size, detail)) + frame;
        let tall = height(CellSize::Large, Detail::Readings);
        let full = height(CellSize::Small, Detail::Readings);
        let (cell_size, picture) = if may_be_tall && tall + full_rest <= spare {
            (CellSize::Large, tall)
        } else if full + least_rest <= spare {
            (CellSize::Small, full)
        } else {
            (CellSize::Small, height(CellSize::Small, Detail::Pattern).min(spare))
        };

        let rest = spare - picture;
        let mut plan = Self { cells: cell_size, ..Self::default() };
        let has_counters = !chrome.hidden.has(Panel::Counters);
        if has_counters && chrome.has_frames() && rest >= scores {
            let more =
                if narration > 0 { spare_for_words(body, rest, scores, has_bound) } else { 0 };
            let heights = [Length(picture), Length(narration + more), Fill(1)];
            let [picture, narration, rest] = Layout::vertical(heights).areas(body);
            plan = Self { picture, narration, ..plan };
            plan.share_rest(rest, scores, has_bound);
            return plan;
        }
        let counts = rest.min(has_counters.into());
        let key = if chrome.has_frames() { 0 } else { (rest - counts).min(1) };
        let more = if narration > 0 { (rest - counts - key).min(MORE_WORDS) } else { 0 };
        let heights = [picture, key, counts, narration + more];
        let used = centred(body, body.width, heights.iter().sum());
        [plan.picture, plan.key, plan.counts, plan.narration] =
            Layout::vertical(heights.map(Length)).areas(used);
        plan
    }

    /// The scores take `scores` lines of `area`, the bound lies under them and the chart beside both.
    fn share_rest(&mut self, area: Rect, scores: u16, has_bound: bool) {
        let mut side = area;
        if area.width >= CHART_FROM_WIDTH && area.height >= CHART_HEIGHT {
            [self.chart, side] = split_right(area, SIDE_WIDTH.max(area.width / 2));
        }
        self.scores = side;
        let spare = side.height - scores;
        if has_bound && spare >= BOUND_HEIGHT {
            // Lines that neither needs are shared between them.
            let surplus = spare.saturating_sub(FULL_BOUND_HEIGHT) / 2;
            [self.scores, self.bound] = split_top(side, scores + surplus);
        }
    }
}

/// How many of the `rest` lines can go to the narration without costing a panel.
fn spare_for_words(body: Rect, rest: u16, scores: u16, has_bound: bool) -> u16 {
    let bound = if has_bound { BOUND_HEIGHT } else { 0 };
    let chart = if body.width >= CHART_FROM_WIDTH { CHART_HEIGHT } else { 0 };
    let needs = [scores, scores + bound, chart].into_iter().filter(|&need| need <= rest);
    (rest - needs.max().unwrap_or(0)).min(MORE_WORDS)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_picture_stays_however_many_lines_the_body_loses() {
        for (width, height) in [(50, 14), (80, 24), (100, 28), (160, 45)] {
            for (lost, count) in (0..height).flat_map(|lost| [1, 3, 6].map(|count| (lost, count))) {
                let chrome =
                    Chrome::new(Rect::new(0, 0, width, height), Mode::Full).with_aside(lost);
                let plan = Plan::new(&chrome, count, true);
                let least = LEAST_PICTURE.min(cells(lanes::height(
                    count,
                    CellSize::Small,
                    Detail::Pattern,
                )));
                assert!(
                    chrome.inside(plan.picture).height >= least,
                    "{width}x{height} less {lost}"
                );
                assert!(plan.scores.is_empty() || plan.scores.height >= cells(count) + FRAME);
            }
        }
    }
}
