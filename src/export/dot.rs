//! Graphviz: the states of a pattern, with the edges of its DFA or with its failure links.

use std::io::{self, Write};

use super::words;
use crate::engine::{Method, Pattern};
use crate::explain::{Voice, labels};

const STATE_FILL: &str = "#eef0f3";
const FORWARD_COLOUR: &str = "#0b7468";
const BACK_COLOUR: &str = "#6d35b0";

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
    let tables = pattern.tables();
    let mut graph = Graph { out, voice, pattern };
    match method {
        // The command refuses a table of shifts, which is no graph.
        Method::SelfMatch | Method::Definition | Method::Period | Method::Shifts(_) => {
            graph.failure_links(labels::table(voice.notation.table()), |j| tables.next[j])
        }
        Method::Optimized => graph.failure_links("nextval", |j| tables.nextval[j]),
        Method::Z => graph.failure_links("sp", |j| j.checked_sub(1).map(|last| tables.sp[last])),
        Method::Dfa => graph.dfa(),
    }
}

struct Graph<'a> {
    out: &'a mut dyn Write,
    voice: Voice,
    pattern: &'a Pattern,
}

impl Graph<'_> {
    fn failure_links(
        &mut self,
        table: &str,
        link: impl Fn(usize) -> Option<usize>,
    ) -> io::Result<()> {
        self.open(&words::failure_links_caption(self.voice, self.pattern, table))?;
        for state in 0..=self.pattern.len() {
            if let Some(to) = link(state) {
                writeln!(self.out, "  s{state} -> s{to} [style=dashed, color=\"{BACK_COLOUR}\"];")?;
            }
        }
        writeln!(self.out, "}}")
    }

    fn dfa(&mut self) -> io::Result<()> {
        self.open(&words::dfa_caption(self.voice, self.pattern))?;
        let dfa = &self.pattern.tables().dfa;
        for state in 0..=self.pattern.len() {
            for (row, &j) in dfa.row_symbols().iter().enumerate() {
                let to = dfa.target(Some(row), state);
                if (1..=state).contains(&to) {
                    let label = self.symbol(j);
                    writeln!(
                        self.out,
                        "  s{state} -> s{to} [label={label}, color=\"{BACK_COLOUR}\"];"
                    )?;
                }
            }
        }
        writeln!(self.out, "}}")
    }

    /// What all graphs start with: the states, and the edges along which the pattern matches.
    fn open(&mut self, caption: &str) -> io::Result<()> {
        let m = self.pattern.len();
        let caption = quoted(caption);
        writeln!(self.out, "digraph kmp {{")?;
        writeln!(
            self.out,
            "  rankdir=LR; nodesep=0.45; pad=0.2; fontname=\"sans-serif\"; label={caption};"
        )?;
        writeln!(
            self.out,
            "  node [shape=circle, style=filled, fillcolor=\"{STATE_FILL}\", fontname=\"sans-serif\"];"
        )?;
        writeln!(self.out, "  edge [fontname=\"monospace\"];")?;
        for state in 0..=m {
            let label = self.voice.pos(state);
            let shape = if state == m { ", shape=doublecircle" } else { "" };
            writeln!(self.out, "  s{state} [label=\"{label}\"{shape}];")?;
        }
        for j in 0..m {
            let to = j + 1;
            let label = self.symbol(j);
            writeln!(
                self.out,
                "  s{j} -> s{to} [label={label}, color=\"{FORWARD_COLOUR}\", penwidth=2, weight=1000];"
            )?;
        }
        Ok(())
    }

    /// `P[j]`, as the label of an edge.
    fn symbol(&self, j: usize) -> String {
        quoted(&self.voice.cell(self.pattern, j))
    }
}
