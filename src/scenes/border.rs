//! A border, drawn twice: as a prefix and as a suffix of the same string.

use std::ops::Range;

use super::words;
use crate::engine::Symbols;
use crate::explain::{Voice, visible};
use crate::figure::{Figure, Item, Role, RowKind, Span};

/// The string, its prefix and its suffix.
pub const ROWS: usize = 3;

/// The room that a string which is written out leaves for its length.
const LENGTH_WIDTH: usize = 8;

/// Of a string without a border, this many starts and ends are written out.
const LISTED_PARTS: usize = 3;

pub fn labels(voice: Voice) -> [&'static str; ROWS] {
    let lang = voice.lang;
    [words::matched(lang), words::prefix(lang), words::suffix(lang)]
}

/// Adds `P[0..len)`, labelled `whole`, and its border of length `border`, under the columns of a
/// table of P. If they are not all in view, the strings are written out instead.
pub fn add(
    figure: &mut Figure,
    voice: Voice,
    pattern: &Symbols,
    whole: &str,
    len: usize,
    border: usize,
) {
    let rows = [
        (whole, 0..len, Role::Matched),
        (words::prefix(voice.lang), 0..border, Role::Known),
        (words::suffix(voice.lang), len - border..len, Role::Known),
    ];
    let column = figure.columns.start;
    for (label, part, role) in rows.into_iter().filter(|(_, part, _)| !part.is_empty()) {
        if shows_prefix(figure, len) {
            figure.add_cells(label, RowKind::Cells, part, |j| Some((voice.cell(pattern, j), role)));
        } else {
            let limit = (figure.columns.len() * figure.slot).saturating_sub(LENGTH_WIDTH);
            let text = format!("{} ({})", voice.excerpt(pattern, part.clone(), limit), part.len());
            figure.add_margin(label, vec![Item::Note { column, text, role: role.ink() }]);
        }
    }
    if border == 0 {
        add_unlike_parts(figure, voice, pattern, len);
    } else if shows_prefix(figure, len) {
        name_parts(figure, voice, border, len);
    }
}

/// The first few starts and ends of `P[0..len)`, of which no two are equal.
fn add_unlike_parts(figure: &mut Figure, voice: Voice, pattern: &Symbols, len: usize) {
    if len < 2 {
        let text = words::no_shorter_part(voice.lang).to_owned();
        let column = figure.columns.start;
        figure.add_margin("", vec![Item::Note { column, text, role: Role::Faint }]);
        return;
    }
    let lengths = 1..len.min(LISTED_PARTS + 1);
    let more = if len > lengths.end { voice.glyphs().ellipsis } else { "" };
    let list = |part: &dyn Fn(usize) -> Range<usize>| {
        let parts = lengths.clone().map(|k| voice.excerpt(pattern, part(k), LENGTH_WIDTH));
        Span::new(format!(" {}{more}", parts.collect::<Vec<_>>().join(", ")), Role::Strong)
    };
    let [starts, ends, verdict] = words::unlike_parts(voice.lang);
    let verdict = Span::new(format!("  {verdict}"), Role::MismatchedInk);
    figure.add_margin(starts, vec![Item::Words(vec![list(&|k| 0..k)])]);
    figure.add_margin(ends, vec![Item::Words(vec![list(&|k| len - k..len), verdict])]);
}

/// Says in plain words, beside the last two rows, what a prefix and a suffix are.
fn name_parts(figure: &mut Figure, voice: Voice, border: usize, len: usize) {
    let room = |column: usize| (figure.columns.end - column) * figure.slot + 1;
    let [start, end] = words::start_and_end(voice.lang);
    let fits = |column, text| visible::width(text) < room(column);
    if !fits(border, start) || !fits(len, end) {
        return;
    }
    let notes = [(len, end), (border, start)];
    for (row, (column, text)) in figure.rows.iter_mut().rev().zip(notes) {
        row.items.push(Item::Note { column, text: text.to_owned(), role: Role::Faint });
    }
}

/// Whether all of `P[0..len)` is in view in a table of P.
pub fn shows_prefix(figure: &Figure, len: usize) -> bool {
    figure.columns.start == 0 && len <= figure.columns.end
}
