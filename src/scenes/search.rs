//! The scene for one step of a search.

use std::ops::Range;

use super::alignment::{AlignmentFigure, Placement, Verdict, pass_label};
use super::automaton::Diagram;
use super::table::{self, TableFigure};
use super::{Rooms, Scene, border, words};
use crate::engine::{
    Algorithm, Ending, Event, Find, Jump, JumpCause, Run, SearchMoment, TableName,
};
use crate::explain::{self, Notation, Voice, code, jump, labels};
use crate::figure::{CellSize, Figure, Role, Room, RowKind, gutter, window};

/// Long row labels are used if they leave room for the whole text, or for more symbols than this.
const ENOUGH_COLUMNS: usize = 30;

/// The rows of the history beside its earlier passes: the text and the current pass.
const HISTORY_FIXED_ROWS: usize = 2;

/// The fewest lines that are worth a diagram of the DFA: its states and two edges back.
const LEAST_DIAGRAM_HEIGHT: usize = 3;

/// With this many lines left for the diagram, one of them sets it off from the table.
const ROOMY_DIAGRAM_HEIGHT: usize = 5;

/// What a scene shows beside its picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Aid {
    /// The row of numbers that a jump consults.
    Table(TableName),
    /// The DFA, as a table and as a diagram.
    Transitions,
    /// How often the naive search has read each text symbol.
    NaiveReadings,
}

impl Aid {
    pub(super) fn of(algorithm: Algorithm, notation: Notation) -> Self {
        match algorithm {
            Algorithm::Naive => Self::NaiveReadings,
            Algorithm::Dfa => Self::Transitions,
            Algorithm::Kmp | Algorithm::Slide | Algorithm::Optimized | Algorithm::Z => {
                Self::Table(labels::table_of(algorithm, notation).expect("these have a table"))
            }
        }
    }

    /// Whether a jump looks up where it leads in this.
    pub(super) fn is_consulted(self) -> bool {
        match self {
            Self::Table(_) | Self::Transitions => true,
            Self::NaiveReadings => false,
        }
    }
}

/// One step of one run, as the reader is to see it.
#[derive(Clone, Copy)]
pub struct SearchStep<'a> {
    pub voice: Voice,
    pub run: &'a Run,
    pub moment: &'a SearchMoment,
}

impl SearchStep<'_> {
    /// `naive` is naive's count of comparisons at the same point, once that is known.
    pub fn scene(self, rooms: Rooms, naive: Option<u64>) -> Scene {
        let Self { voice, run, moment } = self;
        let lang = voice.lang;
        let (title, table) = match Aid::of(run.machine().algorithm, voice.notation) {
            Aid::Table(table) => (labels::table(table), vec![self.table(table, rooms.table)]),
            Aid::Transitions => (words::transitions_title(lang), self.transitions(rooms.table)),
            Aid::NaiveReadings => (words::readings_title(lang), vec![self.readings(rooms.table)]),
        };
        let picture = self.picture(rooms.picture);
        Scene {
            history: rooms.history.map(|room| self.history(&picture, room)),
            picture,
            sentence: explain::search::narrate(voice, run, moment),
            table_title: title.to_owned(),
            table,
            code: code::search(voice.notation, run.machine(), moment),
            counters: labels::counters(voice, run, moment, naive),
        }
    }

    pub fn placement(self) -> Placement {
        let state = self.moment.state;
        let (j, verdict) = match self.moment.event {
            Some(Event::Match { j, .. }) => (j, Verdict::Equal),
            Some(Event::Mismatch { j, .. }) => (j, Verdict::Unequal),
            Some(Event::Found { .. }) => (state.j, Verdict::Found),
            Some(Event::Jump { .. } | Event::Done) | None => (state.j, self.resting_verdict()),
        };
        Placement { offset: state.offset(), j, kept: state.kept, verdict }
    }

    /// The verdict at a step that neither compares nor finds.
    fn resting_verdict(self) -> Verdict {
        match self.run.machine().ending(&self.moment.state) {
            None => Verdict::Upcoming,
            Some(Ending::FirstMatch) => Verdict::Found,
            Some(Ending::TextEnd | Ending::NoRoom) => Verdict::Idle,
        }
    }

    /// The role of each text symbol in `columns`, apart from the current alignment.
    pub fn text_roles(self, columns: Range<usize>) -> impl Fn(usize) -> Role {
        let m = self.run.machine().input.m();
        let reached = self.moment.state.reached;
        let i = self.placement().i();
        // Of the matches that start before the view, the last reaches furthest into it.
        let last_before = self.run.matches_in(self.moment, 0..columns.start).next_back();
        let in_view = self.run.matches_in(self.moment, columns);
        let found: Vec<_> = last_before.into_iter().chain(in_view).collect();
        move |column| {
            if column >= reached {
                Role::Unread
            } else if found.iter().any(|&at| (at..at + m).contains(&column)) {
                Role::Found
            } else if column > i {
                Role::Reread
            } else {
                Role::Passed
            }
        }
    }

    /// The text with the pattern under it, and as many earlier alignments as there is room for.
    pub fn picture(self, room: Room) -> Figure {
        let Self { voice, run, moment } = self;
        let lang = voice.lang;
        let input = &run.machine().input;
        let placement = self.placement();
        let with_labels = |labels: &[&str]| {
            AlignmentFigure::new(voice, (input.text(), input.pattern()), labels, room, &placement)
        };
        let long_labels = [words::text(lang), words::pattern(lang)];
        let mut picture = with_labels(&long_labels);
        let is_spacious = room.cells == CellSize::Large
            || picture.figure.columns.len() > input.n().min(ENOUGH_COLUMNS);
        if !is_spacious {
            picture = with_labels(&[words::previous_pass(lang)]);
        }
        let [text_label, pattern_label] = if is_spacious { long_labels } else { ["T", "P"] };

        let jump = moment.jump();
        let came_from = jump.map(|jump| jump.from_i).filter(|&from| from > placement.i());
        let background = self.text_roles(picture.figure.columns.clone());
        let text_role = |column| placement.role(column).unwrap_or_else(|| background(column));
        picture.add_indices();
        picture.add_upper_pointer("i", placement.i(), came_from);
        picture.add_text(text_label, text_role);
        picture.add_pattern(pattern_label, &placement, jump.map(|jump| jump.shift));
        picture.add_marks("j", &placement);

        let spare = picture.figure.spare_lines(room);
        for (age, alignment) in run.earlier_alignments(moment, spare).iter().enumerate() {
            let label = if is_spacious && spare > 1 {
                pass_label(lang, moment.state.jumps - age as u64)
            } else if age == 0 {
                words::previous_pass(lang).to_owned()
            } else {
                String::new()
            };
            picture.add_earlier(&label, alignment);
        }
        picture.figure
    }

    /// The latest passes in their order, down to the current one, under the columns of `like`.
    pub fn history(self, like: &Figure, room: Room) -> Figure {
        let Self { voice, run, moment } = self;
        let input = &run.machine().input;
        let count = room.height.saturating_sub(HISTORY_FIXED_ROWS);
        let earlier = run.earlier_alignments(moment, count);
        let mut picture = AlignmentFigure::under(like, voice, (input.text(), input.pattern()));
        picture.add_text(words::text(voice.lang), |_| Role::Strong);
        picture.add_passes(&earlier, moment.state.jumps, &self.placement());
        picture.figure
    }

    /// The role of `P[j]` above a table.
    fn pattern_role(self, j: usize) -> Role {
        let placement = self.placement();
        match self.moment.jump() {
            Some(jump) if j == jump.from_j => Role::MismatchedInk,
            None if j == placement.j => {
                placement.role(placement.i()).map_or(Role::Strong, Role::ink)
            }
            _ => Role::Strong,
        }
    }

    /// The table, and under it the border that a jump keeps, or else what its entries mean.
    fn table(self, name: TableName, room: Room) -> Figure {
        let voice = self.voice;
        let search = self.run.machine();
        let pattern = search.input.pattern();
        let consulted = self.moment.jump().and_then(|jump| jump::consulted(name, jump.from_j));
        let count = match search.rules.find {
            Find::All => table::entries(name, pattern),
            // The entry for after a match is never used.
            Find::First => pattern.len(),
        };
        let focus = consulted.unwrap_or(self.placement().j);
        let label = labels::table(name);
        let matched = words::matched(voice.lang);

        let mut table = TableFigure::new(voice, pattern, &[label, matched], room, (count, focus));
        if name == TableName::Nextval {
            table.loosen(room, count);
        }
        table.add_pattern(|j| self.pattern_role(j));
        table.name_end();
        table.add_table(label, (name, count), |j| {
            Some(if consulted == Some(j) { Role::Consulted } else { Role::Plain })
        });

        let mut figure = table.figure;
        let spare = figure.spare_lines(room);
        if let Some(jump) = self.moment.jump()
            && self.border_explains(jump)
            && spare >= border::ROWS
        {
            if spare > border::ROWS {
                figure.add_blank();
            }
            border::add(&mut figure, voice, pattern, matched, jump.from_j, jump.overlap());
        } else {
            figure.add_caption(labels::meaning(voice.lang, name), room.width, room.height);
        }
        figure
    }

    /// Whether `jump` keeps a border of what matched, or keeps none because there is none. Of a
    /// jump that passes over every border, "none in common" would be false.
    fn border_explains(self, jump: Jump) -> bool {
        let tables = self.run.machine().input.pattern().tables();
        jump.from_j > 0 && (jump.overlap() > 0 || tables.border(jump.from_j) == 0)
    }

    /// The row and the state of the DFA for the text symbol that this step reads, or has jumped on.
    fn transition(self) -> Option<(Option<usize>, usize)> {
        let (i, state) = match self.moment.jump() {
            Some(jump) if jump.cause == JumpCause::Mismatch => (jump.from_i, jump.from_j),
            _ => self.moment.compared()?,
        };
        Some((self.run.machine().input.dfa_row(i), state))
    }

    /// The table of the DFA, and its diagram if there is room.
    fn transitions(self, room: Room) -> Vec<Figure> {
        let voice = self.voice;
        let room = Room { cells: CellSize::Small, ..room };
        let pattern = self.run.machine().input.pattern();
        let placement = self.placement();
        let (row, state) = self.transition().unwrap_or((Some(0), placement.j));
        // After a mismatch it is the jump that consults the entry.
        let consulted = self.transition().filter(|_| placement.verdict != Verdict::Unequal);

        let labels = [words::other_symbols(voice.lang)];
        let states = pattern.len() + 1;
        let mut table = TableFigure::new(voice, pattern, &labels, room, (states, state));
        table.add_pattern(|j| self.pattern_role(j));
        table.add_dfa(table.figure.spare_lines(room), row, |row, state, target| {
            let role = match row {
                _ if consulted == Some((row, state)) => Role::Consulted,
                Some(_) if target > state => Role::MatchedInk,
                Some(_) => Role::Plain,
                None => Role::Faint,
            };
            Some((target, role))
        });

        let mut table = table.figure;
        if table.spare_lines(room) < LEAST_DIAGRAM_HEIGHT {
            return vec![table];
        }
        if table.spare_lines(room) >= ROOMY_DIAGRAM_HEIGHT {
            table.add_blank();
        }
        let taken = consulted.map(|(row, state)| pattern.tables().dfa.target(row, state));
        let diagram =
            Diagram { edges: pattern.len(), state, column: Some(state), marked: taken, taken };
        let rest = Room { height: table.spare_lines(room), ..room };
        vec![table, diagram.figure(voice, pattern, rest)]
    }

    /// How often the naive search has read each text symbol.
    fn readings(self, room: Room) -> Figure {
        let Self { voice, run, moment } = self;
        let text = run.machine().input.text();
        let state = moment.state;
        let placement = self.placement();
        let label = words::reads(voice.lang);
        let gutter = gutter(&[label]);
        let slot = room.cells.slot(window::symbol_width(voice, text));
        let columns = window::around(room.capacity(gutter, slot), text.len(), placement.i());
        let first = columns.start;
        let reads = run.heat(moment, columns.clone());
        let role = |column: usize| {
            let is_given_up = (placement.i()..state.reached).contains(&column);
            let is_compared = moment.compared() == Some((column, placement.j));
            if reads[column - first] == 0 {
                Role::Faint
            } else if is_given_up && !is_compared {
                Role::Reread
            } else {
                Role::Strong
            }
        };

        let mut figure = Figure::new(columns, slot, gutter, room.cells);
        figure.add_indices("i", text.len(), voice.notation.base(), voice.glyphs().dot);
        let cell = |column| Some((voice.cell(text, column), role(column)));
        figure.add_cells("T[i]", RowKind::Strip, 0..text.len(), cell);
        figure.add_margin(label, table::heat(voice, &figure, first, &reads));

        let first_reads = (state.reached - run.machine().rules.from) as u64;
        let rereads = state.comparisons - first_reads;
        let caption = words::naive_rereads(voice.lang, rereads, state.comparisons);
        figure.add_caption(&caption, room.width, room.height);
        figure
    }
}
