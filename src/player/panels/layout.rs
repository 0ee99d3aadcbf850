//! Shares out the screen. Nothing here depends on the step, so panels keep their place and size.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect};

use crate::figure::{CellSize, Role, Room};
use crate::player::widgets::{Screen, cells, centred};

/// From these widths on, a screen has room for frames and code, and for large cells.
pub const STANDARD_WIDTH: u16 = 76;
pub const LARGE_WIDTH: u16 = 120;
const STANDARD_HEIGHT: u16 = 23;
const LARGE_HEIGHT: u16 = 36;
const FOOTER_FROM_HEIGHT: u16 = 16;
const TALL_HEADER_FROM_HEIGHT: u16 = 17;

/// The lines, or the columns, that a frame takes.
pub const FRAME: u16 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Full,
    /// Only the picture, the table and the narration.
    Focus,
}

impl Mode {
    pub fn toggled(self) -> Self {
        match self {
            Self::Full => Self::Focus,
            Self::Focus => Self::Full,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScreenSize {
    /// No frames and no code.
    Compact,
    Standard,
    /// Boxed cells, and the earlier passes.
    Large,
}

impl ScreenSize {
    pub fn of(area: Rect) -> Self {
        match (area.width, area.height) {
            (LARGE_WIDTH.., LARGE_HEIGHT..) => Self::Large,
            (STANDARD_WIDTH.., STANDARD_HEIGHT..) => Self::Standard,
            _ => Self::Compact,
        }
    }

    pub fn cells(self) -> CellSize {
        if self == Self::Large { CellSize::Large } else { CellSize::Small }
    }

    /// The empty lines between two things that would otherwise touch.
    pub fn gap(self) -> u16 {
        u16::from(self != Self::Compact)
    }
}

/// `area`, as the room for a figure.
pub fn room(area: Rect, cells: CellSize) -> Room {
    Room { width: area.width.into(), height: area.height.into(), cells }
}

/// What all views have around their body. A part that has no room has no lines.
#[derive(Clone, Copy)]
pub struct Chrome {
    pub size: ScreenSize,
    pub mode: Mode,
    pub header: Rect,
    pub body: Rect,
    pub timeline: Rect,
    pub footer: Rect,
}

impl Chrome {
    pub fn new(area: Rect, mode: Mode) -> Self {
        let is_full = mode == Mode::Full;
        let header = match area.height {
            _ if !is_full => 0,
            TALL_HEADER_FROM_HEIGHT.. => 2,
            _ => 1,
        };
        let footer = u16::from(is_full && area.height >= FOOTER_FROM_HEIGHT);
        let [header, body, timeline, footer] =
            Layout::vertical([Length(header), Fill(1), Length(1), Length(footer)]).areas(area);
        Self { size: ScreenSize::of(area), mode, header, body, timeline, footer }
    }

    pub fn has_frames(&self) -> bool {
        self.mode == Mode::Full && self.size != ScreenSize::Compact
    }

    /// What a panel's frame, if it has one, leaves of `area`.
    pub fn inside(&self, area: Rect) -> Rect {
        if self.has_frames() { area.inner(Margin::new(1, 1)) } else { area }
    }

    /// Draws the frame of a panel, if panels have one, and gives its inside.
    pub fn open(&self, screen: &mut Screen, area: Rect, title: &str) -> Rect {
        if self.has_frames() { screen.frame(area, title, Role::Faint) } else { area }
    }
}

/// The space that a scene would like.
#[derive(Clone, Copy, Default)]
pub struct Wishes {
    pub table_columns: usize,
    pub code_width: usize,
    /// The lines that its picture can spare for its table on a small screen.
    pub lent_lines: u16,
}

/// The panels of a scene, with their frames if they have any.
#[derive(Clone, Copy, Default)]
pub struct Plan {
    pub cells: CellSize,
    pub picture: Rect,
    pub narration: Rect,
    pub table: Rect,
    pub code: Rect,
    pub legend: Rect,
    pub history: Rect,
}

const LEGEND_WIDTH: u16 = 30;
const LEAST_CODE_WIDTH: u16 = 41;
/// The frame, the marker of the current line, and a margin.
const CODE_MARGINS: usize = 5;
/// The frame and the row labels of a large table, and the width of each of its columns.
const TABLE_MARGINS: usize = 13;
const LARGE_COLUMN: usize = 5;
/// From this height of the body on, focus mode has large cells.
const LARGE_FOCUS_HEIGHT: u16 = 22;

impl Plan {
    pub fn new(chrome: &Chrome, wishes: Wishes) -> Self {
        if chrome.has_frames() { Self::framed(chrome, wishes) } else { Self::bare(chrome, wishes) }
    }

    fn framed(chrome: &Chrome, wishes: Wishes) -> Self {
        let is_large = chrome.size == ScreenSize::Large;
        // The lines for the picture, the narration, the table with the code, and the history.
        let heights = match (is_large, chrome.body.height) {
            (true, ..36) => [Length(12), Length(2), Length(12), Fill(1)],
            (true, 36..40) => [Length(12), Length(3), Length(12), Fill(1)],
            (true, 40..) => [Length(12), Length(3), Length(13), Fill(1)],
            (false, ..22) => [Fill(1), Length(3), Length(9), Length(0)],
            (false, 22..24) => [Fill(1), Length(3), Length(10), Length(0)],
            (false, 24..) => [Fill(1), Length(3), Length(11), Length(0)],
        };
        let [picture, narration, lower, history] = Layout::vertical(heights).areas(chrome.body);
        let code = cells(wishes.code_width + CODE_MARGINS).max(LEAST_CODE_WIDTH);
        let whole_table = cells(TABLE_MARGINS + LARGE_COLUMN * wishes.table_columns);
        let has_legend = is_large && lower.width >= whole_table + code + LEGEND_WIDTH;
        let legend = if has_legend { LEGEND_WIDTH } else { 0 };
        let [table, code, legend] =
            Layout::horizontal([Fill(1), Length(code), Length(legend)]).areas(lower);
        Self { cells: chrome.size.cells(), picture, narration, table, code, legend, history }
    }

    /// Starts from the least that each part needs, and gives spare lines to the most useful first.
    fn bare(chrome: &Chrome, wishes: Wishes) -> Self {
        let body = chrome.body;
        let is_large = chrome.mode == Mode::Focus
            && body.width >= LARGE_WIDTH
            && body.height >= LARGE_FOCUS_HEIGHT;
        let cell_size = if is_large { CellSize::Large } else { CellSize::Small };
        // Each has two rows of cells under their indices, and the picture has two pointers.
        let two_rows = 1 + 2 * cells(cell_size.height());
        let mut picture = two_rows + 2 - wishes.lent_lines;
        let mut table = two_rows + wishes.lent_lines;
        let narration = if body.width >= STANDARD_WIDTH { 3 } else { 4 };
        let mut spare = Spare(body.height.saturating_sub(picture + narration + table));
        // The last pass, the border under the table, gaps, and a line above that border.
        picture += spare.take(1);
        table += spare.take(3);
        let gap = spare.take(2) / 2;
        table += spare.take(1);
        let used = centred(body, body.width, body.height - spare.0);
        let [picture, narration, table] =
            Layout::vertical([Length(picture), Length(narration), Length(table)])
                .spacing(gap)
                .areas(used);
        Self { cells: cell_size, picture, narration, table, ..Self::default() }
    }
}

/// Lines that are still to be given away.
struct Spare(u16);

impl Spare {
    /// All of `lines`, or none.
    fn take(&mut self, lines: u16) -> u16 {
        let taken = if lines <= self.0 { lines } else { 0 };
        self.0 -= taken;
        taken
    }
}
