//! Shares out the body of the Compare view. Nothing here depends on the step.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use crate::figure::CellSize;
use crate::lesson::Panel;
use crate::player::panels::layout::{Chrome, FRAME, Mode, STANDARD_WIDTH};
use crate::player::widgets::{cells, centred, split_right, split_top};
use crate::scenes::lanes::{Detail, Shape, Texts};

/// The text, what was compared, and three lanes. The narration goes before they do.
const LEAST_PICTURE: u16 = 5;
/// The key and the counts, where they have no frames to stand in.
const NOTES: u16 = 2;
/// One of the two.
const LEAST_NOTES: u16 = 1;
/// The lines that the narration gains, where no panel needs them.
const MORE_WORDS: u16 = 2;
/// The same on a screen that is too narrow for the chart.
const MORE_NARROW_WORDS: u16 = 3;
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
    /// For `count` lanes in one of `shapes`, of which the best is first. `has_bound` is whether a
    /// lane keeps to 2n.
    pub fn new(chrome: &Chrome, count: usize, shapes: &[Shape], has_bound: bool) -> Self {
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
        let (cell_size, picture) = picture_size(chrome, count, shapes, has_bound, spare);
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
        // Lanes with texts of their own have no row of marks, so they need their key most.
        let is_key_first = shapes[0].texts == Texts::Own;
        let key =
            u16::from(!chrome.has_frames() && rest > u16::from(has_counters && !is_key_first));
        let counts = (rest - key).min(has_counters.into());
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

/// The cells of the picture, and how many of the `spare` lines it takes with its frame.
fn picture_size(
    chrome: &Chrome,
    count: usize,
    shapes: &[Shape],
    has_bound: bool,
    spare: u16,
) -> (CellSize, u16) {
    let width = chrome.body.width;
    let frame = if chrome.has_frames() { FRAME } else { 0 };
    let least_rest = if chrome.has_frames() { cells(count) + FRAME } else { NOTES };
    let (charted_rest, full_rest) = if chrome.has_frames() && width >= CHART_FROM_WIDTH {
        let side = least_rest + if has_bound { BOUND_HEIGHT } else { 0 };
        (least_rest.max(CHART_HEIGHT), side.max(CHART_HEIGHT))
    } else {
        (least_rest, least_rest)
    };
    let height = |size, shape: &Shape| cells(shape.height(count, size)) + frame;
    let gaps = cells(shapes[0].gaps(count));
    let may_be_tall =
        width >= STANDARD_WIDTH && (chrome.size.cells().is_tall() || chrome.mode == Mode::Focus);
    let tall = height(CellSize::Large, &shapes[0]) + gaps;
    if may_be_tall && tall + charted_rest <= spare {
        return (CellSize::Large, tall);
    }
    let airy = height(CellSize::Small, &shapes[0]) + gaps;
    if airy + full_rest <= spare {
        return (CellSize::Small, airy);
    }
    let rest = |shape: &Shape| match (shape.detail, shape.texts) {
        (Detail::Readings, Texts::Own) => full_rest,
        (Detail::Readings, Texts::Shared) => least_rest,
        (Detail::Pattern, _) => LEAST_NOTES,
    };
    let fits = |shape: &&Shape| height(CellSize::Small, shape) + rest(shape) <= spare;
    let shape = shapes.iter().find(fits).unwrap_or(&Shape::LEAST);
    (CellSize::Small, height(CellSize::Small, shape).min(spare))
}

/// How many of the `rest` lines can go to the narration without costing a panel.
fn spare_for_words(body: Rect, rest: u16, scores: u16, has_bound: bool) -> u16 {
    let bound = if has_bound { BOUND_HEIGHT } else { 0 };
    let chart = if body.width >= CHART_FROM_WIDTH { CHART_HEIGHT } else { 0 };
    let needs = [scores, scores + bound, chart].into_iter().filter(|&need| need <= rest);
    let most = if chart > 0 { MORE_WORDS } else { MORE_NARROW_WORDS };
    (rest - needs.max().unwrap_or(0)).min(most)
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
                let own = Shape { texts: Texts::Own, detail: Detail::Readings };
                let plan = Plan::new(&chrome, count, &[own, Shape::LEAST], true);
                let least = LEAST_PICTURE.min(cells(Shape::LEAST.height(count, CellSize::Small)));
                assert!(
                    chrome.inside(plan.picture).height >= least,
                    "{width}x{height} less {lost}"
                );
                assert!(plan.scores.is_empty() || plan.scores.height >= cells(count) + FRAME);
            }
        }
    }
}
