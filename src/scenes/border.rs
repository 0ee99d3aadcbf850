//! A border, drawn twice: as a prefix and as a suffix of the same string.

use crate::engine::Symbols;
use crate::explain::Voice;
use crate::figure::{Figure, Item, Role, RowKind};

/// The labels of the three rows.
pub fn labels(voice: Voice) -> [&'static str; 3] {
    voice.lang.pick(["matched", "prefix", "suffix"], ["已匹配", "前缀", "后缀"])
}

/// Adds `P[0..len)`, labelled `whole`, and its border of length `border`, under the columns of a table of P. If they
/// are not all in view, the strings are written out instead.
pub fn add(
    figure: &mut Figure,
    voice: Voice,
    pattern: &Symbols,
    whole: &str,
    len: usize,
    border: usize,
) {
    let in_view = figure.columns.start == 0 && len <= figure.columns.end;
    let parts =
        [(0..len, Role::Matched), (0..border, Role::Known), (len - border..len, Role::Known)];
    let [_, prefix, suffix] = labels(voice);
    for (label, (part, role)) in [whole, prefix, suffix].into_iter().zip(parts) {
        let column = figure.columns.start;
        if part.is_empty() {
            let text = voice.lang.pick("(none in common)", "（没有相等的）").to_owned();
            figure.add_margin(label, vec![Item::Note { column, text, role: Role::Faint }]);
        } else if in_view {
            figure.add_cells(label, RowKind::Cells, part, |j| Some((voice.cell(pattern, j), role)));
        } else {
            let limit = (figure.columns.len() * figure.slot).saturating_sub(8);
            let text = format!("{} ({})", voice.excerpt(pattern, part.clone(), limit), part.len());
            figure.add_margin(label, vec![Item::Note { column, text, role: role.ink() }]);
        }
    }
}
