//! The proper prefixes and suffixes of a string, side by side by their length, as on paper.

use crate::engine::Pattern;
use crate::engine::construction::definition::common;
use crate::explain::{Voice, visible};
use crate::figure::{Figure, Item, Role, Room, Row, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marking {
    None,
    Common,
    /// The common ones, and the longest of them most of all.
    Longest,
}

pub fn labels(voice: Voice) -> [&'static str; 3] {
    voice.lang.pick(["length", "prefixes", "suffixes"], ["长度", "真前缀", "真后缀"])
}

/// Adds the lists for `P[0..len)`. Where they are too long for `room`, they fold around the longest
/// common entry.
pub fn add(
    figure: &mut Figure,
    voice: Voice,
    pattern: &Pattern,
    len: usize,
    marking: Marking,
    room: Room,
) {
    let (glyphs, shared) = (voice.glyphs(), common(pattern, len).collect::<Vec<_>>());
    let entries = |k: usize| {
        [k.to_string(), voice.excerpt(pattern, 0..k, 13), voice.excerpt(pattern, len - k..len, 13)]
    };
    let width = |k| entries(k).iter().map(|entry| visible::width(entry)).max().unwrap_or(0) + 2;
    let mut spare =
        room.width.saturating_sub(figure.gutter + 2 * (visible::width(glyphs.ellipsis) + 1));
    let wanted =
        shared.first().copied().into_iter().chain((1..len).filter(|k| shared.first() != Some(k)));
    let mut shown: Vec<_> = wanted
        .take_while(|&k| spare.checked_sub(width(k)).map(|left| spare = left).is_some())
        .collect();
    shown.sort_unstable();

    let mut rows = [const { Vec::new() }; 3];
    let mut previous = 0;
    for k in shown.into_iter().chain([len]) {
        if k > previous + 1 {
            rows.iter_mut()
                .for_each(|row| row.push(Span::new(format!(" {}", glyphs.ellipsis), Role::Faint)));
        }
        previous = k;
        if k == len {
            break;
        }
        let role = match marking {
            Marking::Longest if shared.first() == Some(&k) => Role::Known,
            Marking::Longest | Marking::Common if shared.contains(&k) => Role::Matched,
            Marking::Longest | Marking::Common => Role::Faint,
            Marking::None => Role::Plain,
        };
        let [length, prefix, suffix] = entries(k);
        let mark = if matches!(role, Role::Known | Role::Matched) { glyphs.matched } else { "" };
        let padded = |text: &str| {
            format!(" {text}{}", " ".repeat((width(k) - 1).saturating_sub(visible::width(text))))
        };
        rows[0].push(Span::new(
            padded(&format!("{length}{mark}")),
            if mark.is_empty() { Role::Faint } else { role.ink() },
        ));
        rows[1].push(Span::new(padded(&prefix), role));
        rows[2].push(Span::new(padded(&suffix), role));
    }
    if len == 1 {
        rows[1..].fill(vec![Span::new(voice.lang.pick(" (none)", "（没有）"), Role::Faint)]);
    }
    figure.rows.extend((room.height > figure.height() + 3).then(Row::default));
    for (label, spans) in labels(voice).into_iter().zip(rows) {
        figure.add_margin(label, vec![Item::Words(spans)]);
    }
}
