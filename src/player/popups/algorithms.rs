//! The list of all algorithms.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Size;
use ratatui::text::Text;
use ratatui::widgets::{Cell, HighlightSpacing, Row, Table, TableState};

use super::{Outcome, dialog, words};
use crate::engine::{Algorithm, Named};
use crate::explain::{labels, visible};
use crate::figure::{Role, window, wrap};
use crate::player::action::Action;
use crate::player::keymap;
use crate::player::panels::layout::FRAME;
use crate::player::widgets::{Hint, Screen, cells, split_top};
use crate::player::words::keys::hint;

const WIDTH: u16 = 76;
/// The columns beside the names and the lines: a pointer, a mark, a key, and the gaps.
const MARGINS: u16 = 6;

/// What choosing an algorithm does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Switch,
    /// Adds or removes a lane. The list stays open.
    Toggle,
}

pub struct AlgorithmList {
    purpose: Purpose,
    /// An index into all algorithms.
    cursor: usize,
}

impl AlgorithmList {
    pub fn new(purpose: Purpose, at: Algorithm) -> Self {
        Self { purpose, cursor: at.index() }
    }

    pub fn hints(&self) -> Vec<Hint> {
        let accept = match self.purpose {
            Purpose::Switch => hint::SWITCH,
            Purpose::Toggle => hint::ON_OR_OFF,
        };
        vec![
            Hint::several([Action::Scroll(-1), Action::Scroll(1)], hint::CHOOSE),
            Hint::new(Action::Accept, accept),
            Hint::new(Action::Close, hint::CLOSE),
        ]
    }

    pub fn apply(&mut self, action: Action) -> Outcome {
        match action {
            Action::Scroll(by) => {
                self.cursor = self.cursor.saturating_add_signed(by).min(Algorithm::ALL.len() - 1);
                Outcome::Stay
            }
            Action::Accept => self.choose(Algorithm::ALL[self.cursor]),
            Action::Algorithm(algorithm) => self.choose(algorithm),
            _ => Outcome::Stay,
        }
    }

    fn choose(&mut self, algorithm: Algorithm) -> Outcome {
        self.cursor = algorithm.index();
        match self.purpose {
            Purpose::Switch => Outcome::Do(Action::Algorithm(algorithm)),
            Purpose::Toggle => Outcome::StayAndDo(Action::Algorithm(algorithm)),
        }
    }

    /// Those `in_use` are marked. A `notice` stands in for the title, as the list may hide the footer.
    pub fn draw(&self, screen: &mut Screen, in_use: &[Algorithm], notice: Option<&str>) {
        let look = screen.look;
        let all = Algorithm::ALL;
        let name = |algorithm| labels::algorithm(look.lang(), algorithm);
        let name_width = cells(all.iter().map(|&it| visible::width(name(it))).max().unwrap_or(0));
        let width = WIDTH.min(screen.area().width - FRAME);
        let room = usize::from(width.saturating_sub(name_width + 1 + MARGINS));
        let about: Vec<_> = all.iter().map(|&it| wrap(look.say(words::about(it)), room)).collect();
        let row_height = cells(about.iter().map(Vec::len).max().unwrap_or(1));

        let title = match self.purpose {
            Purpose::Switch => words::ALGORITHMS,
            Purpose::Toggle => words::ALGORITHMS_COMPARED,
        };
        let size = Size::new(width, row_height * cells(all.len()));
        let inside = dialog::open(screen, notice.unwrap_or(look.say(title)), size, &self.hints());

        let shown = window::around((inside.height / row_height).into(), all.len(), self.cursor);
        let row = |index: usize| {
            let algorithm = all[index];
            let mark = if in_use.contains(&algorithm) { look.glyphs().matched } else { "" };
            let key = keymap::label(look, &[Action::Algorithm(algorithm)]);
            let lines = about[index].iter().map(|line| screen.span(line.clone(), Role::Plain));
            let cells: [Cell; 4] = [
                screen.span(mark, Role::Strong).into(),
                screen.span(key.unwrap_or_default(), Role::Accent).into(),
                screen.span(name(algorithm), Role::Strong).into(),
                Text::from_iter(lines).into(),
            ];
            Row::new(cells).height(row_height)
        };
        let widths = [Length(1), Length(1), Length(name_width + 1), Fill(1)];
        let table = Table::new(shown.clone().map(row).collect::<Vec<_>>(), widths)
            .row_highlight_style(screen.style(Role::Selected))
            .highlight_symbol(look.glyphs().right)
            .highlight_spacing(HighlightSpacing::Always);
        let state = TableState::new().with_selected(self.cursor.checked_sub(shown.start));
        screen.render_stateful(table, inside, state);
        screen.scrollbar(inside, shown.start, all.len() - shown.len());

        let mut rest = inside;
        for &algorithm in &all[shown] {
            let [row, below] = split_top(rest, row_height);
            screen.targets.add(row, Action::Algorithm(algorithm));
            rest = below;
        }
    }
}
