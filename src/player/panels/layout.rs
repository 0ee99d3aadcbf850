//! Shares out the screen. Nothing here depends on the step, so panels keep their place and size.

use crate::figure::CellSize;
use crate::player::app::Mode;
use crate::player::screen::Area;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Size {
    /// No frames and no code.
    Compact,
    Standard,
    /// Boxed cells, and the earlier passes.
    Large,
}

impl Size {
    pub fn of(area: Area) -> Self {
        match (area.width, area.height) {
            (120.., 36..) => Self::Large,
            (76.., 23..) => Self::Standard,
            _ => Self::Compact,
        }
    }

    pub fn cells(self) -> CellSize {
        if self == Self::Large { CellSize::Large } else { CellSize::Small }
    }
}

/// What all views have around their body. A part that has no room has no lines.
#[derive(Clone, Copy)]
pub struct Chrome {
    pub size: Size,
    pub mode: Mode,
    pub header: Area,
    pub body: Area,
    pub timeline: Area,
    pub footer: Area,
}

impl Chrome {
    pub fn new(mut body: Area, mode: Mode) -> Self {
        let (size, lines) = (Size::of(body), body.height);
        let (header, footer) = match mode {
            Mode::Focus => (0, 0),
            Mode::Full => (1 + usize::from(lines >= 17), usize::from(lines >= 16)),
        };
        let (header, footer) = (body.cut_top(header), body.cut_bottom(footer));
        Self { size, mode, header, timeline: body.cut_bottom(1), footer, body }
    }

    pub fn has_frames(&self) -> bool {
        self.mode == Mode::Full && self.size != Size::Compact
    }
}

/// The space that a scene would like.
#[derive(Clone, Copy, Default)]
pub struct Wishes {
    /// The columns of its table, and of its code.
    pub table_columns: usize,
    pub code_width: usize,
    /// The lines that its picture can spare for its table on a small screen.
    pub lent_lines: usize,
}

/// The panels of a scene, with their frames if they have any.
#[derive(Clone, Copy, Default)]
pub struct Plan {
    pub cells: CellSize,
    pub picture: Area,
    pub narration: Area,
    pub table: Area,
    pub code: Area,
    pub legend: Area,
    pub history: Area,
}

const LEGEND_WIDTH: usize = 30;

impl Plan {
    pub fn new(chrome: &Chrome, wishes: Wishes) -> Self {
        if chrome.has_frames() { Self::framed(chrome, wishes) } else { Self::bare(chrome, wishes) }
    }

    fn framed(chrome: &Chrome, wishes: Wishes) -> Self {
        let (mut body, is_large) = (chrome.body, chrome.size == Size::Large);
        let spare = body.height.saturating_sub(if is_large { 32 } else { 20 });
        let (narration, table) = match is_large {
            true => (2 + usize::from(spare >= 4), 12 + usize::from(spare >= 8)),
            false => (3, 9 + (spare / 2).min(2)),
        };
        let picture = body.cut_top(if is_large { 12 } else { body.height - narration - table });
        let (narration, mut table) = (body.cut_top(narration), body.cut_top(table));
        let code_width = (wishes.code_width + 5).max(41);
        let has_legend =
            is_large && table.width >= code_width + LEGEND_WIDTH + 13 + 5 * wishes.table_columns;
        let legend = table.cut_right(if has_legend { LEGEND_WIDTH } else { 0 });
        let code = table.cut_right(code_width);
        Self { cells: chrome.size.cells(), picture, narration, table, code, legend, history: body }
    }

    /// Starts from the least that each part needs, and gives spare lines to the most useful first.
    fn bare(chrome: &Chrome, wishes: Wishes) -> Self {
        let mut body = chrome.body;
        let is_large = chrome.mode == Mode::Focus && body.width >= 120 && body.height >= 22;
        let cells = if is_large { CellSize::Large } else { CellSize::Small };
        let [mut picture, mut table] = [
            3 + 2 * cells.height() - wishes.lent_lines,
            1 + 2 * cells.height() + wishes.lent_lines,
        ];
        let narration = if body.width >= 76 { 3 } else { 4 };
        let mut spare = body.height.saturating_sub(picture + narration + table);
        let mut grant = |lines: usize| {
            let granted = if lines <= spare { lines } else { 0 };
            spare -= granted;
            granted
        };
        picture += grant(1);
        table += grant(3);
        let gap = grant(2) / 2;
        table += grant(1);
        body = body.centred(body.width, body.height - spare);
        let [picture, _, narration, _, table] =
            [picture, gap, narration, gap, table].map(|lines| body.cut_top(lines));
        Self { cells, picture, narration, table, ..Self::default() }
    }
}
