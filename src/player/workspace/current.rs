//! The current step, as an example that opens it again and as pages to export.

use super::Workspace;
use crate::engine::{Find, Stop};
use crate::explain::{Localized, Notation};
use crate::export;
use crate::figure::Page;
use crate::lesson::{Example, Setup, View};
use crate::player::host::Address;

/// All the settings of the open view.
fn setup(workspace: &Workspace) -> Setup {
    let Workspace { view, compare, .. } = workspace;
    let rules = workspace.runs.rules();
    Setup {
        algorithm: Some(workspace.search.algorithm),
        notation: Some(workspace.voice.notation),
        find: Some(rules.find),
        stop: Some(rules.stop),
        from: Some(rules.from),
        hashing: rules.hashing,
        view: Some(*view),
        method: (*view == View::Table).then(|| workspace.table.topic()),
        clock: (*view == View::Compare).then_some(compare.clock),
        lanes: (*view == View::Compare).then(|| compare.algorithms().into_iter().collect()),
        step: (*view != View::Practice).then(|| workspace.stepper().step()),
    }
}

pub fn address(workspace: &Workspace) -> Address {
    let open = workspace.example();
    let is_unchanged =
        workspace.shown_cue().is_some() || open.cues.is_empty() && workspace.is_as_described();
    let is_same_input = open.input.case() == workspace.runs.input().case();
    // Outside a lesson, the strings say more than the name of an example that has been left.
    let has_place = is_same_input && (is_unchanged || workspace.occasion.is_lesson());
    if workspace.offers_course() && workspace.voice.notation == Notation::default() {
        return Address::FirstScreen;
    }
    if !open.is_written() || !has_place {
        return Address::Own(Box::new(example(workspace)));
    }
    let setup = setup(workspace);
    let earlier = workspace.lesson.examples[..workspace.current].iter();
    Address::Written {
        example: Box::new(Example { cues: Vec::new(), ..open.clone() }),
        number: earlier.filter(|it| it.is_written()).count() + 1,
        cue: workspace.thread.cue,
        setup: if is_unchanged {
            Setup { notation: setup.notation, ..Setup::default() }
        } else {
            setup
        },
    }
}

pub fn example(workspace: &Workspace) -> Example {
    let rules = workspace.runs.rules();
    let all = setup(workspace);
    let setup = Setup {
        find: all.find.filter(|&find| find != Find::default()),
        stop: all.stop.filter(|&stop| stop != Stop::default()),
        from: all.from.filter(|&from| from > 0),
        view: all.view.filter(|&view| view != View::Search),
        ..all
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
