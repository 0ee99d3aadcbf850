//! What stands beside the picture of a search: the table that it consults, or what takes its place.

use super::{SearchStep, words};
use crate::engine::{
    Algorithm, Event, Find, Jump, JumpCause, SearchMoment, ShiftTable, TableName, Window,
};
use crate::explain::{Notation, jump, labels};
use crate::figure::{CellSize, Figure, Item, Role, Room, RowKind, gutter, window};
use crate::scenes::alignment::Verdict;
use crate::scenes::automaton::Diagram;
use crate::scenes::table::{self, TableFigure};
use crate::scenes::{Counts, border, shifts, words as shared};

/// The fewest lines that are worth a diagram of the DFA: its states and two edges back.
const LEAST_DIAGRAM_HEIGHT: usize = 3;

/// With this many lines left for the diagram, one of them sets it off from the table.
const ROOMY_DIAGRAM_HEIGHT: usize = 5;

/// What a scene shows beside its picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aid {
    /// The row of numbers that a jump consults.
    Table(TableName),
    /// The DFA, as a table and as a diagram.
    Transitions,
    /// How often the naive search has read each text symbol.
    NaiveReadings,
    /// The tables of a window search.
    Shifts(Window),
    Hash,
}

impl Aid {
    pub fn of(algorithm: Algorithm, notation: Notation) -> Self {
        match algorithm {
            Algorithm::Naive => Self::NaiveReadings,
            Algorithm::Dfa => Self::Transitions,
            Algorithm::Kmp | Algorithm::Slide | Algorithm::Optimized | Algorithm::Z => {
                Self::Table(labels::table_of(algorithm, notation).expect("these have a table"))
            }
            Algorithm::BoyerMoore => Self::Shifts(Window::BoyerMoore),
            Algorithm::BadCharacter => Self::Shifts(Window::BadCharacter),
            Algorithm::Horspool => Self::Shifts(Window::Horspool),
            Algorithm::Sunday => Self::Shifts(Window::Sunday),
            Algorithm::RabinKarp => Self::Hash,
        }
    }

    /// Whether `moment` makes use of this, or introduces it.
    pub fn is_used_at(self, moment: &SearchMoment) -> bool {
        let is_start = moment.step == 0;
        match self {
            Self::Table(_) | Self::Transitions => {
                is_start || moment.jump().is_some_and(|jump| jump.from_j > 0)
            }
            Self::Shifts(_) => is_start || moment.jump().is_some(),
            Self::Hash => is_start || matches!(moment.event, Some(Event::Hash { .. })),
            Self::NaiveReadings => false,
        }
    }
}

impl SearchStep<'_> {
    /// The title of the aid, and its figures.
    pub(super) fn aid(self, room: Room, counts: Counts) -> (String, Vec<Figure>) {
        let lang = self.voice.lang;
        let algorithm = self.run.machine().algorithm;
        let follows_match = self.looked_up().is_some_and(|jump| jump.cause == JumpCause::Found);
        match Aid::of(algorithm, self.voice.notation) {
            Aid::Table(name) if follows_match && algorithm != Algorithm::Slide => {
                (words::after_match_title(lang, name), vec![self.table(name, room)])
            }
            Aid::Table(name) => (
                words::table_title(self.voice, algorithm, name, room.width),
                vec![self.table(name, room)],
            ),
            Aid::Transitions => (words::transitions_title(lang), self.transitions(room)),
            Aid::NaiveReadings => (words::readings_title(lang), vec![self.readings(room, counts)]),
            Aid::Shifts(window) => self.shifts(window, room),
            Aid::Hash => {
                let (title, figure) = self.hash_aid(room);
                (title, vec![figure])
            }
        }
    }

    /// The tables of `window`, with what this step looks up. If only one fits, it is that which decides.
    fn shifts(self, window: Window, room: Room) -> (String, Vec<Figure>) {
        let voice = self.voice;
        let search = self.run.machine();
        let pattern = search.input.pattern();
        let jump = self.moment.jump();
        let proposals =
            jump.map(|jump| search.proposals(jump.old_offset(), jump.from_j)).unwrap_or_default();
        let row = proposals.by_symbol.map(|lookup| search.input.symbol_row(lookup.column));
        // The first entry is the period, by which the pattern slides after a match.
        let j = self
            .looked_up()
            .map(|jump| if jump.cause == JumpCause::Found { 0 } else { jump.from_j });
        let mut tables = window.tables().to_vec();
        let room = if tables.len() > 1 { Room { cells: CellSize::Small, ..room } } else { room };
        let draw = |&table: &ShiftTable| {
            let lit = match table {
                ShiftTable::BySymbol(_) => {
                    row.map(|row| row.unwrap_or(pattern.tables().dfa.rows()))
                }
                ShiftTable::GoodSuffix => j,
            };
            shifts::finished(voice, pattern, table, room, lit)
        };
        let mut figures: Vec<_> = tables.iter().map(draw).collect();
        let height = |figures: &[Figure]| figures.iter().map(Figure::height).sum::<usize>();
        if tables.len() > 1 && height(&figures) > room.height {
            let has_symbol_won = proposals
                .by_symbol
                .is_some_and(|it| Some(it.shift as usize) == jump.map(|jump| jump.shift));
            let left_out = usize::from(has_symbol_won || jump.is_none());
            figures.remove(left_out);
            tables.remove(left_out);
        }
        let bare = height(&figures);
        if let [only] = &tables[..] {
            figures[0].add_caption(&labels::shift_meaning(voice, *only), room.width, room.height);
        }
        if height(&figures) == bare && bare + figures.len() <= room.height {
            for (figure, &table) in figures.iter_mut().zip(&tables) {
                let text = words::shifts_key(voice, table);
                figure.add_margin("", vec![Item::Caption { text, role: Role::Faint }]);
            }
        }
        if figures.len() > 1 && height(&figures) < room.height {
            figures[0].add_blank();
        }
        (words::shifts_title(voice.lang, &tables), figures)
    }

    /// This step's jump, if it is one that the table decides.
    fn looked_up(self) -> Option<Jump> {
        self.moment.jump().filter(|&jump| !self.run.machine().clears_match(jump))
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
        let consulted = self.looked_up().and_then(|jump| jump::consulted(name, jump.from_j));
        let count = match search.rules.find {
            Find::All => table::entries(name, pattern),
            // The entry for after a match is never used.
            Find::First | Find::Disjoint => pattern.len(),
        };
        let focus = consulted.unwrap_or(self.placement().j);
        let label = labels::table(name);
        let matched = shared::matched(voice.lang);

        let mut table = TableFigure::new(voice, pattern, &[label, matched], room, (count, focus));
        table.make_room_for(&pattern.tables().values(name));
        table.add_pattern(|j| self.pattern_role(j));
        table.name_end();
        table.add_table(label, (name, count), |j| {
            Some(if consulted == Some(j) { Role::Consulted } else { Role::Plain })
        });

        let mut figure = table.figure;
        let spare = figure.spare_lines(room);
        if let Some(jump) = self.looked_up()
            && self.border_explains(jump)
            && spare >= border::ROWS
        {
            if spare > border::ROWS {
                figure.add_blank();
            }
            border::add(&mut figure, voice, pattern, matched, jump.from_j, jump.overlap());
        } else {
            let caption = words::table_use(voice, search.algorithm, name);
            figure.add_caption(&caption, room.width, room.height);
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
        Some((self.run.machine().input.symbol_row(i), state))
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

        let label = |symbol: &str| shared::reading(voice.lang, symbol);
        let widest = label(shared::other_symbols(voice.lang));
        let labels = [widest.as_str()];
        let states = pattern.len() + 1;
        let mut table = TableFigure::new(voice, pattern, &labels, room, (states, state));
        table.add_pattern(|j| self.pattern_role(j));
        table.add_labelled_dfa(table.figure.spare_lines(room), row, label, |row, state, target| {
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
    fn readings(self, room: Room, counts: Counts) -> Figure {
        let Self { voice, run, moment } = self;
        let text = run.machine().input.text();
        let state = moment.state;
        let placement = self.placement();
        let label = shared::times_read(voice.lang);
        let gutter = gutter(&[label]);
        let widest = window::symbol_width(voice, text);
        let cells = room.cells_for(gutter, widest, text.len());
        let slot = cells.slot(widest);
        let columns = window::around(room.capacity(gutter, slot), text.len(), placement.i());
        let first = columns.start;
        let reads = run.heat(moment, columns.clone());
        let role = |column: usize| match reads[column - first] {
            _ if column == placement.i() => Role::Accent,
            0 => Role::Faint,
            _ => Role::Strong,
        };
        let mut figure = Figure::new(columns, slot, gutter, cells);
        figure.add_indices("i", text.len(), voice.notation.base(), voice.glyphs().dot);
        let cell = |column| Some((voice.cell(text, column), role(column)));
        figure.add_cells("T[i]", RowKind::Strip, 0..text.len(), cell);
        figure.add_margin(label, table::heat(voice, &figure, first, &reads));

        if counts == Counts::Hidden {
            return figure;
        }
        let first_reads = (state.reached - run.machine().rules.from) as u64;
        let rereads = state.comparisons - first_reads;
        let caption = words::naive_rereads(voice.lang, rereads, state.comparisons);
        figure.add_caption(&caption, room.width, room.height);
        figure
    }
}
