//! The current step, as an example that opens it again and as pages to export.

use super::app::App;
use super::views::{TableView, Track};
use crate::engine::{Find, Stop};
use crate::explain::race;
use crate::figure::{Element, Page, Room};
use crate::lesson::{Example, Setup, View};
use crate::scenes::construction::BuildStep;
use crate::scenes::search::SearchStep;
use crate::scenes::steps::{self, Detail};
use crate::scenes::{conventions, lanes};

impl App {
    pub(super) fn current_example(&self) -> Example {
        let (rules, view) = (self.runs.rules(), self.view);
        let setup = Setup {
            algorithm: Some(self.search.algorithm),
            notation: Some(self.voice.notation),
            find: Some(rules.find).filter(|&find| find != Find::default()),
            stop: Some(rules.stop).filter(|&stop| stop != Stop::default()),
            from: Some(rules.from).filter(|&from| from > 0),
            view: Some(view).filter(|&view| view != View::Search),
            method: (view == View::Table).then(|| self.table.topic()),
            clock: (view == View::Compare).then_some(self.compare.clock),
            lanes: (view == View::Compare).then(|| self.compare.algorithms().into_iter().collect()),
            step: (view != View::Practice).then(|| self.track().step()),
        };
        // A note is about the step that its example opens on.
        let note =
            Some(self.example().note.clone()).filter(|_| self.is_at_opening()).unwrap_or_default();
        Example { name: String::new(), note, setup, ..self.example().clone() }
    }

    pub(super) fn pages(&self, width: usize) -> Vec<Page> {
        let (voice, rooms, room) = (self.voice, steps::rooms(width), Room::new(width, usize::MAX));
        let example = Example { note: Default::default(), ..self.current_example() };
        match (self.view, &self.table) {
            (View::Search, _) => {
                let step = SearchStep {
                    voice,
                    run: &self.runs[self.search.algorithm],
                    moment: &self.search.moment,
                };
                let scene = step.scene(rooms, self.search.naive_count(&self.runs));
                vec![
                    crate::export::cover(voice, &example, Some(self.search.algorithm)),
                    scene.page(voice, self.search.step(), Detail::Full, true),
                ]
            }
            (View::Table, TableView::Build { timeline, moment }) => {
                let page = BuildStep { voice, timeline, moment }.scene(rooms).page(
                    voice,
                    moment.step,
                    Detail::Full,
                    true,
                );
                vec![steps::construction_cover(voice, timeline.machine()), page]
            }
            (View::Table, TableView::Conventions { .. }) => {
                vec![conventions::sheet(voice, self.runs.input().pattern(), width)]
            }
            (View::Compare, _) => {
                let (shown, clock, mut page) = (
                    self.compare.lanes(&self.runs),
                    self.compare.clock,
                    crate::export::cover(voice, &example, None),
                );
                page.elements.push(Element::Figure(lanes::figure(voice, clock, &shown, room)));
                page.elements.extend([
                    Element::Sentence(race::narrate(voice, clock, &shown)),
                    Element::Grid(lanes::summary(voice, &shown, width)),
                ]);
                vec![page]
            }
            (View::Practice, _) => {
                let card = self
                    .practice
                    .question()
                    .or(self.practice.round.last())
                    .map(|question| question.card(voice, &self.practice.attempt, room, width));
                let elements = card.map(|card| {
                    [
                        vec![Element::Figure(card.figure), Element::Sentence(card.sentence)],
                        card.details,
                    ]
                    .concat()
                });
                vec![Page::cover(
                    self.practice.exercise.title(voice.lang),
                    elements.unwrap_or_default(),
                )]
            }
        }
    }
}
