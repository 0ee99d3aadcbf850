//! The finished tables of a pattern, as pages.

use super::construction::add_blocks;
use super::conventions::{bands, sheet};
use super::table::TableFigure;
use super::{shifts, words};
use crate::engine::{Method, Named, Pattern, ShiftTable, TableName, Window};
use crate::explain::{Voice, construction, labels};
use crate::figure::{Element, Page, Rank, Role, RowKind};

fn z_figures(voice: Voice, pattern: &Pattern, width: usize) -> Vec<Element> {
    bands(voice, pattern, width, pattern.len(), |band| {
        band.add_pattern(|_| Role::Pattern);
        add_row(band, TableName::Z);
        add_row(band, TableName::Sp);
        add_slides(band, TableName::Sp);
    })
}

fn dfa_figures(voice: Voice, pattern: &Pattern, width: usize) -> Vec<Element> {
    let states = pattern.len() + 1;
    let all_rows = pattern.tables().dfa.rows() + 1;
    bands(voice, pattern, width, states, |band| {
        band.add_pattern(|_| Role::Pattern);
        band.add_dfa(all_rows, None, |_, state, target| {
            let role = if target > state { Role::MatchedInk } else { Role::Plain };
            Some((target, role))
        });
    })
}

/// Each of `tables`, with what it means.
fn shift_figures(
    voice: Voice,
    pattern: &Pattern,
    tables: &[ShiftTable],
    width: usize,
) -> Vec<Element> {
    let mut elements = Vec::new();
    for &table in tables {
        let values = shifts::values(voice.notation, pattern, table);
        let entry = |column: usize| (values[column].to_string(), Role::Strong);
        elements.extend(
            shifts::bands(voice, pattern, table, width, entry).into_iter().map(Element::Figure),
        );
        let title = construction::title(voice.lang, Method::Shifts(table));
        elements.push(Element::Text(voice.dotted(&[title, &labels::shift_meaning(voice, table)])));
    }
    elements
}

fn add_row(table: &mut TableFigure, name: TableName) {
    let pattern = table.pattern;
    let entry = |j| Some((pattern.tables().value(name, j), Role::Strong));
    table.add_entries(labels::table(name), RowKind::Cells, pattern.len(), entry);
}

/// How far a search that consults `name` slides the pattern when each `P[j]` fails.
fn add_slides(table: &mut TableFigure, name: TableName) {
    let pattern = table.pattern;
    let tables = pattern.tables();
    let kept = |j: usize| match name {
        TableName::Nextval | TableName::Nextval1 => tables.nextval[j],
        TableName::Sp => j.checked_sub(1).map(|last| tables.sp[last]),
        _ => tables.next[j],
    };
    let slide = |j| Some((kept(j).map_or(j + 1, |kept| j - kept) as i64, Role::Plain));
    table.add_entries(words::slide_row(table.voice.lang), RowKind::Cells, pattern.len(), slide);
}

/// The tables of the algorithm that `method` builds for, as the reader's book has them.
pub fn own_page(voice: Voice, pattern: &Pattern, method: Method, width: usize) -> Page {
    let lang = voice.lang;
    let m = pattern.len();
    let plain = voice.notation.table();
    let optimized = voice.notation.optimized_table();
    let of_kmp = |names: [TableName; 2]| {
        let figures = bands(voice, pattern, width, m, |band| {
            band.add_pattern(|_| Role::Pattern);
            for name in names {
                add_row(band, name);
                add_slides(band, name);
            }
            add_blocks(&mut band.figure, words::period_row(lang), pattern);
        });
        (figures, names.map(|name| words::table_key(voice, name)).into())
    };
    let (mut elements, mut key): (_, Vec<_>) = match method {
        Method::Shifts(ShiftTable::GoodSuffix) => {
            (shift_figures(voice, pattern, Window::BoyerMoore.tables(), width), Vec::new())
        }
        Method::Shifts(table) => (shift_figures(voice, pattern, &[table], width), Vec::new()),
        Method::SelfMatch | Method::Definition | Method::Period => of_kmp([plain, optimized]),
        Method::Optimized => of_kmp([optimized, plain]),
        Method::Z => {
            let key = [TableName::Z, TableName::Sp].map(|name| words::table_key(voice, name));
            (z_figures(voice, pattern, width), key.into())
        }
        Method::Dfa => (dfa_figures(voice, pattern, width), vec![words::dfa_sheet_key(lang)]),
    };
    if !matches!(method, Method::Dfa | Method::Shifts(_)) {
        key.push(words::slide_key(voice, m, pattern.tables().after_match()));
        key.push(words::period_key(lang, &construction::period_summary(voice, pattern)));
    }
    elements.extend(key.into_iter().map(Element::Text));
    let mut title = vec![words::tables_title(voice, &voice.quote(pattern, 0..m))];
    title.extend(labels::case(lang, pattern.case()));
    Page::cover(voice.dotted(&title), elements)
}

/// Every table of the pattern, beginning with the six conventions.
pub fn pages(voice: Voice, pattern: &Pattern, width: usize) -> Vec<Page> {
    vec![
        sheet(voice, pattern, width),
        Page::new(words::z_page_title(voice.lang), z_figures(voice, pattern, width)),
        Page::new(words::dfa_page_title(voice.lang), dfa_figures(voice, pattern, width)),
        Page::new(
            words::shifts_page_title(voice.lang),
            shift_figures(voice, pattern, ShiftTable::ALL, width),
        ),
    ]
}

/// The reader's own tables, and then all the others.
pub fn own_page_and_rest(
    voice: Voice,
    pattern: &Pattern,
    method: Method,
    width: usize,
) -> Vec<Page> {
    let rest = pages(voice, pattern, width).into_iter();
    let rest = rest.map(|page| Page { rank: Rank::Ordinary, ..page });
    [own_page(voice, pattern, method, width)].into_iter().chain(rest).collect()
}
