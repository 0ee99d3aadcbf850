//! The automaton and its table, as far as they are built.

use super::BuildStep;
use crate::engine::construction::automaton::Event;
use crate::explain::construction::Transition;
use crate::figure::{Figure, Item, Role, Room, Row, Span, gutter, window};
use crate::scenes::automaton::{Diagram, state_column};
use crate::scenes::words;

/// The lines that the diagram keeps for its edges back, before the states are explained.
const EDGE_LINES: usize = 2;

/// A line for the state in hand, and one for the state that is lit beside it.
const KEY_LINES: usize = 2;

/// The indices and the pattern.
const TABLE_HEAD_HEIGHT: usize = 2;
/// Beside a table this wide, the sentence has room for all its remarks.
const ROOMY_TABLE_WIDTH: usize = 56;

/// Where the construction stands after an event.
struct Variables {
    /// The state whose column is being built.
    j: usize,
    /// That state, once its column has its entries for wrong symbols.
    holds: Option<usize>,
    restart: Option<usize>,
}

fn variables(build: BuildStep, event: Event) -> Variables {
    match event {
        Event::Start => Variables { j: 0, holds: None, restart: None },
        Event::Clear | Event::Set { j: 0, .. } => Variables { j: 0, holds: Some(0), restart: None },
        Event::Copy { j, restart } => Variables { j, holds: Some(j), restart: Some(restart) },
        Event::Set { j, restart } | Event::Advance { j, restart, .. } => {
            Variables { j, holds: Some(j), restart: Some(restart) }
        }
        Event::Done => {
            let Transition { from, .. } = Transition::example(build.pattern());
            Variables { j: from, holds: Some(from), restart: None }
        }
    }
}

pub(super) fn picture(build: BuildStep, event: Event, room: Room) -> Figure {
    let voice = build.voice;
    let Variables { j, holds, restart } = variables(build, event);
    let edges = build.finished();
    let diagram = match event {
        Event::Set { .. } => {
            Diagram { edges, state: j, column: holds, marked: None, taken: Some(j + 1) }
        }
        Event::Advance { .. } => {
            Diagram { edges, state: j + 1, column: None, marked: restart, taken: None }
        }
        Event::Done => {
            let to = Some(Transition::example(build.pattern()).to);
            Diagram { edges, state: j, column: holds, marked: to, taken: to }
        }
        Event::Start | Event::Clear | Event::Copy { .. } => {
            Diagram { edges, state: j, column: holds, marked: restart, taken: None }
        }
    };
    let has_key = room.height >= room.cells.height() + EDGE_LINES + KEY_LINES;
    let height = room.height - if has_key { KEY_LINES } else { 0 };
    let mut figure = labelled(&diagram, build, Room { height, ..room });
    if !has_key {
        // The table has no room for its own key then.
        figure.add_caption(words::short_dfa_key(voice.lang), room.width, room.height);
        return figure;
    }
    if figure.spare_lines(room) > KEY_LINES + 1 {
        figure.rows.insert(0, Row::default());
    }
    while figure.height() < height {
        figure.add_blank();
    }
    let lang = voice.lang;
    let copies = matches!(event, Event::Advance { .. } | Event::Copy { .. });
    let other_name = if copies { words::restart(lang) } else { "" };
    add_key(&mut figure, build, diagram.state, Role::Upcoming, "");
    if let Some(state) = diagram.marked.or(diagram.taken).filter(|&state| state != diagram.state) {
        let role = if diagram.marked.is_some() { Role::Known } else { Role::Pattern };
        add_key(&mut figure, build, state, role, other_name);
    }
    figure
}

/// The diagram after the label of its states, in the widest cells that fit. Tall ones are centred.
fn labelled(diagram: &Diagram, build: BuildStep, room: Room) -> Figure {
    let pattern = build.pattern();
    let count = state_column(pattern.len()) + 1;
    let content = window::symbol_width(build.voice, pattern);
    let shows_all = |label| room.capacity(gutter(&[label]), room.cells.slot(content)) >= count;
    // The title names the states too, so their label goes before the first of them does.
    let label = words::state(build.voice.lang);
    let label =
        if !room.cells.is_tall() && !shows_all(label) && shows_all("") { "" } else { label };
    let cells = room.cells_for(gutter(&[label]), content, count);
    let mut indent = gutter(&[label]) - gutter(&[]);
    let beside_label = Room { width: room.width.saturating_sub(indent), cells, ..room };
    let mut figure = diagram.figure(build.voice, pattern, beside_label);
    if cells.is_tall() {
        indent += beside_label.width.saturating_sub(figure.gutter + count * figure.slot + 1) / 2;
    }
    figure.gutter += indent;
    figure.rows[0].label = label.to_owned();
    figure
}

/// A line that says what `state`, drawn in `role`, stands for.
fn add_key(figure: &mut Figure, build: BuildStep, state: usize, role: Role, name: &str) {
    let voice = build.voice;
    let number = Span::new(format!(" {} ", voice.pos(state)), role);
    let meaning = words::state_meaning(voice, build.pattern(), state);
    let words = Span::new(format!(" {meaning}{name}"), Role::Plain);
    figure.add_margin("", vec![Item::Words(vec![number, words])]);
}

pub(super) fn table(build: BuildStep, event: Event, room: Room) -> Figure {
    let lang = build.voice.lang;
    let Variables { j, holds, .. } = variables(build, event);
    let m = build.pattern().len();
    let dfa = &build.pattern().tables().dfa;
    let own_row = Some(match event {
        Event::Done => Transition::example(build.pattern()).row,
        _ => dfa.row_of(j.min(m - 1)),
    });
    // If the rows of the symbols do not fit under it, the pattern is taken out of the head.
    let keeps_pattern = room.height >= TABLE_HEAD_HEIGHT + dfa.rows();
    let head_height = if keeps_pattern { TABLE_HEAD_HEIGHT } else { TABLE_HEAD_HEIGHT - 1 };
    let lines = room.height.saturating_sub(head_height);

    let is_roomy = room.width >= ROOMY_TABLE_WIDTH;

    let widest_label = words::reading(lang, words::other_symbols(lang));
    let mut table = build.empty_table(room, &[&widest_label], m + 1, j);
    table.add_small_pattern(|_| Role::Strong);
    table.rename_head([words::state_j(lang), "P[j]"]);
    let label = |symbol: &str| words::reading(lang, symbol);
    // Of a copied column, the entry that leads furthest is the one worth seeing.
    let in_view = match event {
        Event::Copy { restart, .. } => Some(dfa.row_of(restart)),
        _ => own_row,
    };
    table.add_labelled_dfa(lines, in_view, label, |row, state, target| {
        if event != Event::Done && (state > j || holds.is_none()) {
            return None;
        }
        let is_own = row == own_row;
        Some(match event {
            // What the code writes there is false, and is overwritten in the next step.
            Event::Clear | Event::Copy { .. } if is_own && state == j && j < m => return None,
            Event::Clear => (0, Role::Written),
            Event::Copy { restart, .. } if state == j => (dfa.target(row, restart), Role::Written),
            Event::Copy { restart, .. } if state == restart && (!is_own || j == m) => {
                (target, Role::Consulted)
            }
            Event::Set { .. } if is_own && state == j => (target, Role::Written),
            // A small screen has no room to say why this entry is read.
            Event::Advance { from, .. } if is_own && state == from && is_roomy => {
                (target, Role::Consulted)
            }
            Event::Done if is_own && state == j => (target, Role::Consulted),
            _ if target > state => (target, Role::MatchedInk),
            _ => (target, Role::Plain),
        })
    });
    table.figure.add_caption(words::dfa_key(lang), room.width, room.height);
    table.figure
}
