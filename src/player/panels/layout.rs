//! Shares out the screen. Nothing here depends on the step, so panels keep their place and size.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect};

use crate::figure::{CellSize, Role, Room};
use crate::lesson::{Hidden, Panel};
use crate::player::widgets::{Screen, cells, centred, split_bottom, split_top};

/// From this size on, a screen has room for frames and code, and for panels side by side.
pub const STANDARD_WIDTH: u16 = 76;
const STANDARD_HEIGHT: u16 = 23;
const LARGE_HEIGHT: u16 = 28;
const FOOTER_FROM_HEIGHT: u16 = 16;
const TALL_HEADER_FROM_HEIGHT: u16 = 17;

/// A question, its choices and a reply, with empty lines between them.
const USUAL_ASIDE: u16 = 8;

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
    /// Boxed cells.
    Large,
}

impl ScreenSize {
    pub fn of(area: Rect) -> Self {
        match (area.width, area.height) {
            (STANDARD_WIDTH.., LARGE_HEIGHT..) => Self::Large,
            (STANDARD_WIDTH.., STANDARD_HEIGHT..) => Self::Standard,
            _ => Self::Compact,
        }
    }

    pub fn cells(self) -> CellSize {
        cell_size(self == Self::Large)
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
    /// What a cue leaves out of the body.
    pub hidden: Hidden,
    pub header: Rect,
    pub body: Rect,
    /// Under the body, for what the example itself has to say.
    pub aside: Rect,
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
        Self::sharing(area, mode, [header, 1, footer])
    }

    /// With one line on top, and the keys always named.
    pub fn for_cue(area: Rect, mode: Mode, hidden: Hidden) -> Self {
        let has_timeline = !hidden.has(Panel::Counters) && area.height >= FOOTER_FROM_HEIGHT;
        let chrome = match mode {
            Mode::Full => Self::sharing(area, mode, [1, has_timeline.into(), 1]),
            Mode::Focus => Self::new(area, mode),
        };
        Self { hidden, ..chrome }
    }

    fn sharing(area: Rect, mode: Mode, [header, timeline, footer]: [u16; 3]) -> Self {
        let heights = [Length(header), Fill(1), Length(timeline), Length(footer)];
        let [header, body, timeline, footer] = Layout::vertical(heights).areas(area);
        Self {
            size: ScreenSize::of(area),
            mode,
            hidden: Hidden::default(),
            header,
            body,
            aside: Rect { y: body.bottom(), height: 0, ..body },
            timeline,
            footer,
        }
    }

    /// Takes up to `lines` off the body for the aside. The body keeps room for a picture.
    pub fn with_aside(self, lines: u16) -> Self {
        let kept = if self.has_frames() { SMALL_PICTURE } else { BARE_PICTURE };
        let [body, aside] =
            split_bottom(self.body, lines.min(self.body.height.saturating_sub(kept)));
        Self { body, aside, ..self }
    }

    /// Gives the body no more than `lines`, and puts it with the aside into the middle. An aside of
    /// the usual length does not move it.
    pub fn drawn_up(self, lines: u16) -> Self {
        let all = self.body.union(self.aside);
        let lines = lines.min(self.body.height);
        let used = centred(all, all.width, lines + self.aside.height.max(USUAL_ASIDE));
        let [body, aside] = split_top(Rect { height: all.bottom() - used.y, ..used }, lines);
        Self { body, aside, ..self }
    }

    /// Gives the body and the aside no more than `columns`, in the middle.
    pub fn narrowed(self, columns: u16) -> Self {
        let narrow = |area: Rect| centred(area, columns, area.height);
        Self { body: narrow(self.body), aside: narrow(self.aside), ..self }
    }

    /// A page has little to show, so it can be large sooner.
    pub fn page_cells(&self) -> CellSize {
        cell_size(self.size != ScreenSize::Compact)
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
        if self.has_frames() && !area.is_empty() {
            screen.frame(area, title, Role::Faint)
        } else {
            area
        }
    }
}

/// The space that a scene would like.
#[derive(Clone, Copy, Default)]
pub struct Wishes {
    pub table_columns: usize,
    pub code_width: usize,
    /// 0 if the legend, which speaks of a search, is not true of the scene.
    pub legend_width: u16,
    /// The lines that its picture can spare for its table on a small screen.
    pub lent_lines: u16,
}

/// The panels of a scene, with their frames if they have any. One without room is empty.
#[derive(Clone, Copy, Default)]
pub struct Plan {
    pub cells: CellSize,
    pub table_cells: CellSize,
    pub picture: Rect,
    pub narration: Rect,
    pub table: Rect,
    pub code: Rect,
    pub legend: Rect,
    pub history: Rect,
}

/// The indices, two rows of cells and two pointers.
const BARE_PICTURE: u16 = 5;
/// With a frame, and a line for where the pattern was.
const SMALL_PICTURE: u16 = 8;
const TALL_PICTURE: u16 = 12;
const NARRATION: u16 = 3;
const NARROW_NARRATION: u16 = 4;
/// The indices, the pattern and the entries.
const BARE_TABLE: u16 = 3;
/// The heights, with frames, that the panels under the narration need.
const CODE_HEIGHT: u16 = 9;
const TALL_TABLE_HEIGHT: u16 = 10;
const LEGEND_HEIGHT: u16 = 14;
const HISTORY_HEIGHT: u16 = 7;

pub const LEGEND_WIDTH: u16 = 30;
const LEAST_CODE_WIDTH: u16 = 39;
/// The frame, the marker of the current line, and a margin.
const CODE_MARGINS: usize = 5;
/// The frame and the row labels of a tall table, and the width of each of its columns.
const TABLE_MARGINS: usize = 13;
const LARGE_COLUMN: usize = 5;
/// From this height of the body on, focus mode has large cells.
const LARGE_FOCUS_HEIGHT: u16 = 22;

impl Plan {
    pub fn new(chrome: &Chrome, wishes: Wishes) -> Self {
        if chrome.has_frames() { Self::framed(chrome, wishes) } else { Self::bare(chrome, wishes) }
    }

    /// The lines of `chrome`'s body that the panels have a use for.
    pub fn wanted_height(chrome: &Chrome) -> u16 {
        if chrome.hidden.is_empty() {
            return chrome.body.height;
        }
        let plan = Self::new(chrome, Wishes::default());
        let used =
            [plan.narration, plan.table, plan.code].into_iter().filter(|area| !area.is_empty());
        used.fold(plan.picture, Rect::union).height
    }

    fn framed(chrome: &Chrome, wishes: Wishes) -> Self {
        let shows = |panel| !chrome.hidden.has(panel);
        let has_lower = shows(Panel::Table) || shows(Panel::Code);
        let narration = if shows(Panel::Sentence) { NARRATION } else { 0 };
        let least_lower = if has_lower { BARE_TABLE + FRAME } else { 0 };
        let mut spare = Spare(chrome.body.height);
        let is_tall = (chrome.size == ScreenSize::Large || !has_lower)
            && spare.0 >= TALL_PICTURE + narration + least_lower;
        let picture = spare.take(if is_tall { TALL_PICTURE } else { SMALL_PICTURE });
        let narration = spare.take(narration);
        // A cue that hides anything wants a quiet screen.
        let has_extras = chrome.hidden.is_empty();
        let history = spare.0.checked_sub(LEGEND_HEIGHT).filter(|&rest| rest >= HISTORY_HEIGHT);
        let history = spare.take(history.filter(|_| has_extras).unwrap_or(0));
        let lower = match spare.0 {
            lines if !has_lower || lines < least_lower => 0,
            lines if has_extras => lines,
            lines => lines.min(if is_tall { LEGEND_HEIGHT } else { CODE_HEIGHT }),
        };
        let heights = [picture, narration, lower, history].map(Length);
        let [picture, narration, lower, history] = Layout::vertical(heights).areas(chrome.body);

        let mut spare = Spare(lower.width);
        let code = match cells(wishes.code_width + CODE_MARGINS).max(LEAST_CODE_WIDTH) {
            _ if !shows(Panel::Code) || lower.height < CODE_HEIGHT => 0,
            width if shows(Panel::Table) => spare.take(width),
            _ => spare.take(lower.width),
        };
        let tall_table = cells(TABLE_MARGINS + LARGE_COLUMN * wishes.table_columns);
        let has_tall_table =
            is_tall && lower.height >= TALL_TABLE_HEIGHT && spare.take(tall_table) > 0;
        let has_legend = has_extras && has_tall_table && lower.height >= LEGEND_HEIGHT;
        let legend = spare.take(if has_legend { wishes.legend_width } else { 0 });
        let [table, code, legend] =
            Layout::horizontal([Fill(1), Length(code), Length(legend)]).areas(lower);
        Self {
            cells: cell_size(is_tall),
            table_cells: cell_size(has_tall_table),
            picture,
            narration,
            table: if shows(Panel::Table) { table } else { Rect::ZERO },
            code,
            legend,
            history,
        }
    }

    /// Starts from the least that each part needs, and gives spare lines to the most useful first.
    fn bare(chrome: &Chrome, wishes: Wishes) -> Self {
        let body = chrome.body;
        let is_tall = chrome.mode == Mode::Focus
            && body.width >= STANDARD_WIDTH
            && body.height >= LARGE_FOCUS_HEIGHT;
        let cell_size = cell_size(is_tall);
        // What two rows of cells take more if they are tall.
        let growth = 2 * cells(cell_size.height() - 1);
        let mut spare = Spare(body.height);
        let mut picture = spare.take(BARE_PICTURE + growth - wishes.lent_lines);
        let unless_hidden = |panel, lines| if chrome.hidden.has(panel) { 0 } else { lines };
        let narration = if body.width >= STANDARD_WIDTH { NARRATION } else { NARROW_NARRATION };
        let narration = spare.take(unless_hidden(Panel::Sentence, narration));
        let table = BARE_TABLE + growth + wishes.lent_lines;
        let mut table = spare.take(unless_hidden(Panel::Table, table));
        // Where the pattern was, the border under the table, gaps, and a line above that border.
        picture += spare.take(1);
        let mut gap = 0;
        if table > 0 {
            table += spare.take(3);
            gap = spare.take(2) / 2;
            table += spare.take(1);
        }
        let used = centred(body, body.width, body.height - spare.0);
        let [picture, narration, table] =
            Layout::vertical([picture, narration, table].map(Length)).spacing(gap).areas(used);
        Self {
            cells: cell_size,
            table_cells: cell_size,
            picture,
            narration,
            table,
            ..Self::default()
        }
    }
}

fn cell_size(is_tall: bool) -> CellSize {
    if is_tall { CellSize::Large } else { CellSize::Small }
}

/// Lines or columns that are still to be given away.
struct Spare(u16);

impl Spare {
    /// All of `lines`, or none.
    fn take(&mut self, lines: u16) -> u16 {
        let taken = if lines <= self.0 { lines } else { 0 };
        self.0 -= taken;
        taken
    }
}
