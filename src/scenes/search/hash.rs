//! What stands beside Rabin-Karp's picture: the symbols as numbers, and the arithmetic of a hash.

use std::ops::Range;

use super::{SearchStep, words};
use crate::engine::{Event, Symbols};
use crate::explain::{Voice, visible, window as explain};
use crate::figure::{CellSize, Figure, Item, Role, Room, RowKind, gutter};

/// The symbols, their values, and the hash so far.
const RUNNING_ROWS: usize = 3;
const VALUE_ROW: usize = 1;

/// One column: a symbol, its value, and the hash up to it if that is shown.
struct Column {
    symbol: String,
    value: u64,
    hash: Option<u64>,
    role: Role,
}

impl SearchStep<'_> {
    /// The title, and the working of the latest hash. Before the first, that is the pattern's.
    pub(super) fn hash_aid(self, room: Room) -> (String, Figure) {
        let Self { voice, run, moment } = self;
        let search = run.machine();
        let input = &search.input;
        let m = input.m();
        let hashes = moment.state.hashes;
        if hashes == 0 {
            let columns = self.running(input.pattern(), 0..m, |j| input.pattern_value(j));
            return (words::hash_title(voice, None), self.worked_out(&columns, room));
        }
        let s = moment.state.reached - m;
        let title = words::hash_title(voice, Some(s..s + m));
        // At a later step, the symbol that has left would seem to leave just now.
        let is_new = matches!(moment.event, Some(Event::Hash { .. }));
        // Without room for its arithmetic, a rolled hash could not be checked.
        if !(is_new && search.rolls(&moment.before, s) && room.height > RUNNING_ROWS) {
            let columns = self.running(input.text(), s..s + m, |i| input.text_value(i));
            return (title, self.worked_out(&columns, room));
        }
        let column = |i: usize| Column {
            symbol: voice.cell(input.text(), i),
            value: input.text_value(i),
            hash: None,
            role: match i {
                _ if i < s => Role::MismatchedInk,
                _ if i + 1 == s + m => Role::MatchedInk,
                _ => Role::Plain,
            },
        };
        let mut figure = figure(voice, &Vec::from_iter((s - 1..s + m).map(column)), room);
        let role = Role::Strong;
        let [out, into] = words::out_and_in(voice.lang).map(str::to_owned);
        let last = figure.columns.end.saturating_sub(1);
        let leaving = Item::Tag { column: 0, text: out, role: Role::MismatchedInk };
        let entering = Item::Tag { column: last, text: into, role: Role::MatchedInk };
        figure.add_margin("", vec![leaving, entering]);
        let width = room.width.saturating_sub(1);
        let arithmetic = explain::rolling(voice, search, s);
        // An equation is otherwise kept whole, and cut anywhere if it is too long.
        let mut lines: Vec<String> = Vec::new();
        for word in arithmetic.split(' ') {
            match lines.last_mut().filter(|line| visible::width(line) + word.len() < width) {
                Some(line) => *line += &format!(" {word}"),
                None => lines.push(word.to_owned()),
            }
        }
        for text in lines {
            figure.add_margin("", vec![Item::Caption { text, role }]);
        }
        figure.add_caption(&words::rolling_key(voice, search.hasher, m), room.width, room.height);
        (title, figure)
    }

    fn running(
        self,
        symbols: &Symbols,
        range: Range<usize>,
        value: impl Fn(usize) -> u64,
    ) -> Vec<Column> {
        let hasher = self.run.machine().hasher;
        let mut hash = 0;
        let column = |index| {
            hash = hasher.extended(hash, value(index));
            let symbol = self.voice.cell(symbols, index);
            Column { symbol, value: value(index), hash: Some(hash), role: Role::Plain }
        };
        range.map(column).collect()
    }

    fn worked_out(self, columns: &[Column], room: Room) -> Figure {
        let search = self.run.machine();
        let mut figure = figure(self.voice, columns, room);
        let key = words::running_key(self.voice, search.hasher, search.input.is_decimal());
        figure.add_caption(&key, room.width, room.height);
        if figure.rows.len() == room.height && figure.rows.len() == RUNNING_ROWS {
            // The rule says more than the values do.
            figure.rows.remove(VALUE_ROW);
            let text = words::running_rule(self.voice, search.hasher, search.input.is_decimal());
            figure.add_margin("", vec![Item::Caption { text, role: Role::Faint }]);
        }
        figure
    }
}

/// What a row shows of a column, given whether that is the last.
type CellOf = dyn Fn(&Column, bool) -> Option<(String, Role)>;

/// If not all `columns` fit, those in the middle give way to an ellipsis.
fn figure(voice: Voice, columns: &[Column], room: Room) -> Figure {
    let labels @ [symbols, values, hashes] = words::hash_rows(voice.lang);
    let width = |column: &Column| {
        let number = column.value.max(column.hash.unwrap_or(0));
        visible::width(&column.symbol).max(number.to_string().len())
    };
    let slot = CellSize::Small.slot(columns.iter().map(width).max().unwrap_or(1));
    let gutter = gutter(&labels);
    let count = room.capacity(gutter, slot).min(columns.len());
    let left_out = columns.len() - count;
    let mut figure = Figure::new(0..count, slot, gutter, CellSize::Small);
    let mut add = |label, cell: &CellOf| {
        figure.add_cells(label, RowKind::Cells, 0..count, |at| match at {
            _ if left_out > 0 && count > 2 && at == count / 2 => {
                Some((voice.glyphs().ellipsis.to_owned(), Role::Faint))
            }
            _ if at < count / 2 => cell(&columns[at], false),
            _ => cell(&columns[at + left_out], at + 1 == count),
        });
    };
    add(symbols, &|column, _| Some((column.symbol.clone(), column.role)));
    add(values, &|column, _| Some((column.value.to_string(), column.role)));
    if columns[0].hash.is_some() {
        let role = |is_last: bool| if is_last { Role::Written } else { Role::Plain };
        add(hashes, &move |column, is_last| Some((column.hash?.to_string(), role(is_last))));
    }
    figure
}
