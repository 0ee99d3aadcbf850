//! The current step, as an example that opens it again and as pages to export.

use super::Workspace;
use crate::engine::{Find, Stop};
use crate::explain::Localized;
use crate::export;
use crate::figure::Page;
use crate::lesson::{Example, Setup, View};

pub fn example(workspace: &Workspace) -> Example {
    let Workspace { view, compare, .. } = workspace;
    let rules = workspace.runs.rules();
    let setup = Setup {
        algorithm: Some(workspace.search.algorithm),
        notation: Some(workspace.voice.notation),
        find: Some(rules.find).filter(|&find| find != Find::default()),
        stop: Some(rules.stop).filter(|&stop| stop != Stop::default()),
        from: Some(rules.from).filter(|&from| from > 0),
        view: Some(*view).filter(|&view| view != View::Search),
        method: (*view == View::Table).then(|| workspace.table.topic()),
        clock: (*view == View::Compare).then_some(compare.clock),
        lanes: (*view == View::Compare).then(|| compare.algorithms().into_iter().collect()),
        step: (*view != View::Practice).then(|| workspace.stepper().step()),
    };
    let input = workspace.runs.input().clone();
    let mut example = Example {
        name: String::new(),
        input,
        setup,
        written: None,
        cues: Vec::new(),
        ..workspace.example().clone()
    };
    // A note is about the step that its example opens on.
    if !workspace.is_as_described() {
        example.note = Localized::default();
    }
    if !workspace.example().describes(workspace.search.algorithm, rules) {
        example.title = Localized::default();
    }
    example
}

pub fn pages(workspace: &Workspace, width: usize) -> Vec<Page> {
    let Workspace { voice, runs, search, .. } = workspace;
    let example = Example { note: Localized::default(), ..example(workspace) };
    match workspace.view {
        View::Search => {
            let cover = export::cover(*voice, &example, Some(search.algorithm));
            vec![cover, search.page(*voice, runs, width)]
        }
        View::Table => workspace.table.pages(*voice, runs, width),
        View::Compare => {
            let mut page = export::cover(*voice, &example, None);
            page.elements.extend(workspace.compare.elements(*voice, runs, width));
            vec![page]
        }
        View::Practice => vec![workspace.practice.page(*voice, width)],
    }
}
