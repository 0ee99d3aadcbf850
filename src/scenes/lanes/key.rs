//! What the looks in a picture of lanes mean.

use crate::engine::Pattern;
use crate::explain::{Voice, visible};
use crate::figure::{Figure, Item, Role, Span, TEXT_MARGIN};
use crate::scenes::words;

/// The looks of `picture`, each named in that look, in `width` columns. The names are the longest
/// that all fit; failing that, the last are left out.
pub fn key(voice: Voice, picture: &Figure, pattern: &Pattern, width: usize) -> Vec<Span> {
    let is_shown = |wanted: Role| {
        let mut items = picture.rows.iter().flat_map(|row| &row.items);
        items.any(|item| match item {
            Item::Cell { role, text, .. } => {
                *role == wanted && (wanted != Role::Faint || can_be_dimmed(text))
            }
            Item::Words(spans) => spans.iter().any(|span| span.role == wanted),
            _ => false,
        })
    };
    let looks: Vec<_> =
        words::looks(voice.lang).into_iter().filter(|look| is_shown(look.0)).collect();
    let fits = |spans: &[Span]| {
        spans.iter().map(|span| visible::width(&span.text)).sum::<usize>() + 2 * TEXT_MARGIN
            <= width
    };
    // The sentence speaks of P, even where no lane draws it.
    let naming = (!is_shown(Role::Pattern)).then(|| {
        [Span::new(" ", Role::Plain), Span::new(words::pattern_is(voice, pattern), Role::Faint)]
    });
    let named = |version: usize| -> Vec<Span> {
        let spans = looks.iter().flat_map(|&(role, names)| {
            let name = names[version];
            let text = if role.is_focus() { format!("[{name}]") } else { name.to_owned() };
            [Span::new(" ", Role::Plain), Span::new(text, role)]
        });
        spans.chain(naming.clone().into_iter().flatten()).skip(1).collect()
    };
    let mut spans = named(0);
    if !fits(&spans) {
        spans = named(1);
    }
    while !spans.is_empty() && !fits(&spans) {
        spans.truncate(spans.len().saturating_sub(2));
    }
    spans
}

/// A terminal draws an emoji in its own colours. It is wide, and no letter. A gap has none.
fn can_be_dimmed(symbol: &str) -> bool {
    match visible::width(symbol.trim()) {
        0 => false,
        1 => true,
        _ => symbol.chars().any(char::is_alphanumeric),
    }
}
