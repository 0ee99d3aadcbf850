//! Graphviz: the states of a pattern, with the edges of its DFA or with its failure links.

use std::io::{self, Write};

use crate::engine::{Method, Pattern};
use crate::explain::{Voice, tr};

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;"))
}

/// The graph of the table that `method` builds.
pub fn write(
    out: &mut dyn Write,
    voice: Voice,
    pattern: &Pattern,
    method: Method,
) -> io::Result<()> {
    let (lang, m, tables) = (voice.lang, pattern.len(), pattern.tables());
    let (name, first) = (voice.quote(pattern, 0..m), voice.pos(0));
    let (table, link): (_, &dyn Fn(usize) -> Option<usize>) = match method {
        Method::Optimized => ("nextval", &|j| tables.nextval[j]),
        Method::Z => ("sp", &|j| j.checked_sub(1).map(|last| tables.sp[last])),
        _ => (crate::explain::labels::table(voice.notation.table()), &|j| tables.next[j]),
    };
    let caption = match method {
        Method::Dfa => tr!(
            lang,
            "The DFA of {name}. Every edge that is not drawn leads to state {first}.",
            "{name} 的 DFA。未画出的边都指向状态 {first}。"
        ),
        _ => tr!(
            lang,
            "The failure links of {name}, by {table}. Where there is none, i moves on.",
            "{name} 的失配指针（按 {table}）。没有指针处，i 前进一位。"
        ),
    };
    writeln!(
        out,
        "digraph kmp {{\n  rankdir=LR; nodesep=0.45; pad=0.2; fontname=\"sans-serif\"; label={};",
        quoted(&caption)
    )?;
    writeln!(
        out,
        "  node [shape=circle, style=filled, fillcolor=\"#eef0f3\", fontname=\"sans-serif\"];\n  edge [fontname=\"monospace\"];"
    )?;
    for state in 0..=m {
        writeln!(
            out,
            "  s{state} [label=\"{}\"{}];",
            voice.pos(state),
            if state == m { ", shape=doublecircle" } else { "" }
        )?;
    }
    for j in 0..m {
        writeln!(
            out,
            "  s{j} -> s{} [label={}, color=\"#0b7468\", penwidth=2, weight=1000];",
            j + 1,
            quoted(&voice.cell(pattern, j))
        )?;
    }
    for state in 0..=m {
        if method == Method::Dfa {
            for (row, &j) in tables.dfa.row_symbols().iter().enumerate() {
                let to = tables.dfa.target(Some(row), state);
                if (1..=state).contains(&to) {
                    writeln!(
                        out,
                        "  s{state} -> s{to} [label={}, color=\"#6d35b0\"];",
                        quoted(&voice.cell(pattern, j))
                    )?;
                }
            }
        } else if let Some(to) = link(state) {
            writeln!(out, "  s{state} -> s{to} [style=dashed, color=\"#6d35b0\"];")?;
        }
    }
    writeln!(out, "}}")
}
