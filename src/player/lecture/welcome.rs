//! The first screen: what is being looked for, and three things to do.

use ratatui::layout::Constraint::Length;
use ratatui::layout::{Flex, Layout, Position, Rect};

use super::words;
use crate::engine::Input;
use crate::explain::visible;
use crate::figure::{Role, Span, TEXT_MARGIN};
use crate::player::action::{Action, PopupKind, STEP_ON};
use crate::player::keymap::{self, Context};
use crate::player::panels::layout::{Chrome, room};
use crate::player::widgets::{Chip, Hint, Look, Screen, cells, centred};
use crate::player::words::Phrase;
use crate::player::words::keys::hint;
use crate::scenes::specimen;

const OFFERS: [(Action, Phrase); 3] = [
    (Action::Proceed, words::LEARN),
    (STEP_ON, words::WATCH),
    (Action::Open(PopupKind::Editor), words::OWN_INPUT),
];

pub fn draw(screen: &mut Screen, chrome: &Chrome, input: &Input) {
    let look = screen.look;
    if !chrome.header.is_empty() {
        let title =
            [Chip::new("kmpviz", Role::Accent), Chip::new(look.say(words::MOTTO), Role::Faint)];
        screen.chips(Position::new(chrome.header.x + 1, chrome.header.y), &title, 2);
    }
    let gap = chrome.size.gap();
    let goal = words::goal(look.voice, input);
    screen.say(&goal);
    let figure = specimen::pair(look.voice, input, room(chrome.body, chrome.page_cells()));
    let offers = offers(look);
    let heights = [1, cells(figure.height()), cells(offers.len()) * (1 + gap) - gap];
    let layout = Layout::vertical(heights.map(Length)).spacing(1 + gap).flex(Flex::Center);
    let [sentence, picture, list] = layout.areas(chrome.body);
    let narrowed = |area: Rect, width| centred(area, width, area.height);

    screen.text(
        narrowed(sentence, cells(visible::width(&goal))).as_position(),
        &goal,
        Role::Strong,
    );
    let figure_width = figure.gutter + figure.columns.len() * figure.slot + 2 * TEXT_MARGIN;
    screen.figure(narrowed(picture, cells(figure_width)), &figure);
    let list = narrowed(list, offers.iter().map(Chip::width).max().unwrap_or(0));
    for (chip, line) in offers.into_iter().zip(list.rows().step_by(usize::from(1 + gap))) {
        screen.chips(line.as_position(), &[chip], 0);
    }
}

fn offers(look: Look) -> Vec<Chip> {
    let key = |(action, _)| {
        keymap::label(Look { keys: Context::Search, ..look }, &[action]).unwrap_or_default()
    };
    let keys = OFFERS.map(key);
    let key_width = keys.iter().map(|key| visible::width(key)).max().unwrap_or(0);
    let chip = |((action, words), key): ((Action, Phrase), String)| {
        let [key_role, words_role] = match action {
            Action::Proceed => [Role::Selected, Role::Strong],
            _ => [Role::Accent, Role::Plain],
        };
        let key = Span::new(format!(" {key:^key_width$} "), key_role);
        Chip::of(vec![key, Span::new(format!(" {}", look.say(words)), words_role)]).clicking(action)
    };
    OFFERS.into_iter().zip(keys).map(chip).collect()
}

/// The offers in a word each.
pub fn hints() -> [Hint; 3] {
    [
        Hint::new(Action::Proceed, hint::LEARN),
        Hint::new(STEP_ON, hint::STEP),
        Hint::new(Action::Open(PopupKind::Editor), hint::EDIT),
    ]
}
