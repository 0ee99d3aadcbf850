//! The scene for one step of a search.

use std::ops::Range;

use super::alignment::{AlignmentFigure, Placement, Verdict, pass};
use super::automaton::Diagram;
use super::table::{self, TableFigure};
use super::{Rooms, Scene, border};
use crate::engine::{Algorithm, Ending, Event, Find, JumpCause, Run, SearchMoment, TableName};
use crate::explain::{self, Voice, code, grouped, jump, labels, tr};
use crate::figure::{CellSize, Figure, Role, Room, Row, RowKind, gutter, window};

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
        let (lang, algorithm) = (voice.lang, run.machine().algorithm);
        let (table_title, table) = match labels::table_of(algorithm, voice.notation) {
            Some(table) => (labels::table(table).to_owned(), vec![self.table(table, rooms.table)]),
            None if algorithm == Algorithm::Dfa => {
                (tr!(lang, "Transitions", "状态转移表"), self.transitions(rooms.table))
            }
            None => (tr!(lang, "Read again", "重复读取"), vec![self.readings(rooms.table)]),
        };
        let picture = self.picture(rooms.picture);
        Scene {
            history: rooms.history.map(|room| self.history(&picture, room)),
            picture,
            sentence: explain::search::narrate(voice, run, moment),
            table_title,
            table,
            code: code::search(voice.notation, run.machine(), moment),
            counters: labels::counters(voice, run, moment, naive),
        }
    }

    pub fn placement(self) -> Placement {
        let state = self.moment.state;
        let (j, verdict) = match (self.moment.event, self.run.machine().ending(&state)) {
            (Some(Event::Match { j, .. }), _) => (j, Verdict::Equal),
            (Some(Event::Mismatch { j, .. }), _) => (j, Verdict::Unequal),
            (Some(Event::Found { .. }), _) | (_, Some(Ending::FirstMatch)) => {
                (state.j, Verdict::Found)
            }
            (_, Some(_)) => (state.j, Verdict::Idle),
            (_, None) => (state.j, Verdict::Upcoming),
        };
        Placement { offset: state.offset(), j, kept: state.kept, verdict }
    }

    /// The role of each text symbol in `columns`, apart from the current alignment.
    pub fn text_roles(self, columns: Range<usize>) -> impl Fn(usize) -> Role {
        let (m, reached, i) =
            (self.run.machine().input.m(), self.moment.state.reached, self.placement().i());
        let mut before = self.run.matches_in(self.moment, 0..columns.start);
        let found: Vec<_> = before
            .next_back()
            .into_iter()
            .chain(self.run.matches_in(self.moment, columns))
            .collect();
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
        let (lang, input, placement) = (voice.lang, &run.machine().input, self.placement());
        let strings = (&**input.text(), &**input.pattern());
        let long = lang.pick(["text T", "pattern P"], ["主串 T", "模式串 P"]);
        let was = lang.pick("was", "上趟");
        let mut picture = AlignmentFigure::new(voice, strings, &long, room, &placement);
        let spacious =
            picture.figure.columns.len() > input.n().min(30) || room.cells == CellSize::Large;
        if !spacious {
            picture = AlignmentFigure::new(voice, strings, &[was], room, &placement);
        }
        let [text_label, pattern_label] = if spacious { long } else { ["T", "P"] };

        let jump = moment.jump();
        let background = self.text_roles(picture.figure.columns.clone());
        picture.add_indices();
        picture.add_upper_pointer(
            "i",
            placement.i(),
            jump.map(|jump| jump.from_i).filter(|&from| from > placement.i()),
        );
        picture.add_text(text_label, |column| {
            placement.role(column).unwrap_or_else(|| background(column))
        });
        picture.add_pattern(pattern_label, &placement, jump.map(|jump| jump.shift));
        picture.add_marks("j", &placement);

        let spare = room.height.saturating_sub(picture.figure.height());
        for (age, alignment) in run.earlier_alignments(moment, spare).iter().enumerate() {
            let number = moment.state.jumps - age as u64;
            let label = match age {
                _ if spacious && spare > 1 => pass(lang, number),
                0 => was.to_owned(),
                _ => String::new(),
            };
            picture.add_earlier(&label, alignment);
        }
        picture.figure
    }

    /// The latest passes in their order, down to the current one, under the columns of `like`.
    pub fn history(self, like: &Figure, room: Room) -> Figure {
        let Self { voice, run, moment } = self;
        let input = &run.machine().input;
        let earlier = run.earlier_alignments(moment, room.height.saturating_sub(2));
        let mut stack = AlignmentFigure::under(like, voice, (input.text(), input.pattern()));
        stack.add_text(voice.lang.pick("text T", "主串 T"), |_| Role::Strong);
        stack.add_passes(&earlier, moment.state.jumps, &self.placement());
        stack.figure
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

    fn table(self, table: TableName, room: Room) -> Figure {
        let (voice, search) = (self.voice, self.run.machine());
        let (pattern, jump) = (search.input.pattern(), self.moment.jump());
        let consulted = jump.and_then(|jump| jump::consulted(table, jump.from_j));
        // The entry for after a match is never used when only the first match is wanted.
        let count = if search.rules.find == Find::All {
            table::entries(table, pattern)
        } else {
            pattern.len()
        };
        let name = labels::table(table);
        let labels = [name, border::labels(voice)[0]];
        let focus = consulted.unwrap_or(self.placement().j);

        let mut sheet = TableFigure::new(voice, pattern, &labels, room, (count, focus));
        if table == TableName::Nextval {
            sheet.loosen(room, count);
        }
        sheet.add_pattern(|j| self.pattern_role(j));
        sheet.name_end();
        sheet.add_table(name, (table, count), |j| {
            Some(if consulted == Some(j) { Role::Consulted } else { Role::Plain })
        });
        let mut figure = sheet.figure;
        let spare = room.height.saturating_sub(figure.height());
        match jump.filter(|jump| jump.from_j > 0) {
            Some(jump)
                if spare >= 3
                    && (jump.overlap() > 0 || pattern.tables().border(jump.from_j) == 0) =>
            {
                figure.rows.extend((spare > 3).then(Row::default));
                border::add(&mut figure, voice, pattern, labels[1], jump.from_j, jump.overlap());
            }
            _ => figure.add_caption(labels::meaning(voice.lang, table), room.width, room.height),
        }
        figure
    }

    fn transitions(self, room: Room) -> Vec<Figure> {
        let (voice, input, placement) = (self.voice, &self.run.machine().input, self.placement());
        let jump = self.moment.jump().filter(|jump| jump.cause == JumpCause::Mismatch);
        let read = jump.map(|jump| (jump.from_i, jump.from_j)).or(self.moment.compared());
        let used = read.map(|(i, state)| (input.dfa_row(i), state));
        let lit = used.filter(|_| placement.verdict != Verdict::Unequal);
        let (row, state) = used.unwrap_or((Some(0), placement.j));

        let small = Room { cells: CellSize::Small, ..room };
        let labels = [table::other_symbols(voice)];
        let mut sheet =
            TableFigure::new(voice, input.pattern(), &labels, small, (input.m() + 1, state));
        sheet.add_pattern(|j| self.pattern_role(j));
        sheet.add_dfa(room.height.saturating_sub(2), row, |row, state, target| {
            let role = match row {
                _ if lit == Some((row, state)) => Role::Consulted,
                Some(_) if target > state => Role::MatchedInk,
                Some(_) => Role::Plain,
                None => Role::Faint,
            };
            Some((target, role))
        });
        let taken = lit.map(|(row, state)| input.pattern().tables().dfa.target(row, state));
        let diagram =
            Diagram { edges: input.m(), state, column: Some(state), marked: taken, taken };
        sheet.figure.rows.extend((room.height >= sheet.figure.height() + 5).then(Row::default));
        let spare = Room { height: room.height.saturating_sub(sheet.figure.height()), ..small };
        let drawing = (spare.height >= 3).then(|| diagram.figure(voice, input.pattern(), spare));
        [sheet.figure].into_iter().chain(drawing).collect()
    }

    /// Naive has no table. Its room shows how often each text symbol has been read.
    fn readings(self, room: Room) -> Figure {
        let Self { voice, run, moment } = self;
        let (lang, text, state) = (voice.lang, run.machine().input.text(), moment.state);
        let times = lang.pick("reads", "次数");
        let (gutter, slot) = (gutter(&[times]), room.cells.slot(window::symbol_width(voice, text)));
        let i = self.placement().i();
        let columns = window::around(room.capacity(gutter, slot), text.len(), i);
        let heat = run.heat(moment, columns.clone());
        let mut figure =
            Figure { columns: columns.clone(), slot, gutter, cells: room.cells, rows: Vec::new() };
        figure.add_indices("i", text.len(), voice.notation.base(), voice.glyphs().dot);
        let count = |column: usize| heat[column - columns.start];
        figure.add_cells("T[i]", RowKind::Strip, 0..text.len(), |column| {
            let role = match count(column) {
                0 => Role::Faint,
                _ if column >= i
                    && column < state.reached
                    && moment.compared() != Some((column, self.placement().j)) =>
                {
                    Role::Reread
                }
                _ => Role::Strong,
            };
            Some((voice.cell(text, column), role))
        });
        figure.add_margin(times, table::heat(voice, &figure, columns.start, &heat));

        let again = grouped(state.comparisons - (state.reached - run.machine().rules.from) as u64);
        let all = grouped(state.comparisons);
        let caption = tr!(
            lang,
            "Naive has no table. Comparisons so far that read a symbol again: {again} of {all}.",
            "朴素算法不用表。到目前为止的 {all} 次比较中，有 {again} 次是在重读读过的字符。"
        );
        figure.add_caption(&caption, room.width, room.height);
        figure
    }
}
