//! The pages of a cue. A question has two, and its answer is on the second.

use super::{Part, Reading, free};
use crate::engine::{
    Algorithm, Construction, Lane, Method, Named, Run, SearchMoment, Step, Timeline,
};
use crate::explain::race;
use crate::export::words;
use crate::figure::{Element, Page, Room};
use crate::lesson::{Cue, Hidden, Panel, Speech, TableTopic, View};
use crate::practice::{Attempt, Exercise, Question};
use crate::scenes::construction::BuildStep;
use crate::scenes::search::SearchStep;
use crate::scenes::{Rooms, Scene, conventions, lanes, steps};

/// What a view shows above the words of a cue, and below them.
#[derive(Default)]
struct Shown {
    above: Vec<Element>,
    below: Vec<Element>,
}

/// Naive may take far longer than the search of a cue. It is counted only within so many steps.
const NAIVE_STEPS: Step = 1_000_000;

fn count_beside(mut naive: Run, algorithm: Algorithm, moment: &SearchMoment) -> Option<u64> {
    naive.explore(NAIVE_STEPS);
    naive.comparisons_beside(algorithm, moment)
}

impl Part<'_> {
    pub(super) fn cue(self, cue: &Cue) -> Vec<Page> {
        let input = &self.example.input;
        let said = self.said(&cue.say);
        if let Some(question) = Question::of_cue(input, cue) {
            return self.question(&question, said, cue.hidden);
        }
        if said.is_empty() && !cue.say.is_empty() && cue.choices.is_empty() {
            // It is all about the screen.
            return Vec::new();
        }
        let Shown { above, below } = self.shown(cue);
        let with = |middle: Vec<Element>| free([above.clone(), middle, below.clone()].concat());
        let mut pages = Vec::new();
        if cue.choices.is_empty() {
            pages.push(with(said));
        } else {
            pages.push(with([said.clone(), self.choices(cue)].concat()));
            pages.push(match self.reading {
                Reading::Slides => with([said, self.replies(cue)].concat()),
                Reading::Handout => free(self.replies(cue)),
            });
        }
        if cue.setup.view == Some(View::Practice) && !cue.is_page() {
            pages.extend(self.round());
        }
        pages.retain(|page| !page.elements.is_empty());
        pages
    }

    /// The picture that an example without cues opens on, with nothing that its note may ask for.
    pub(super) fn opening_picture(self) -> Vec<Element> {
        let setup = self.example.setup;
        let hidden = Panel::ALL.iter().copied().fold(Hidden::default(), Hidden::with);
        match setup.view().unwrap_or_default() {
            View::Search => self.shown(&Cue { setup, hidden, ..Cue::default() }).above,
            View::Table | View::Compare | View::Practice => Vec::new(),
        }
    }

    fn said(self, speech: &Speech) -> Vec<Element> {
        let paragraphs = speech.printed().paragraphs(self.voice);
        paragraphs.into_iter().map(Element::Text).collect()
    }

    fn numbered_choices(self, cue: &Cue) -> impl Iterator<Item = String> {
        let answers =
            cue.choices.iter().map(move |choice| choice.answer.printed().line(self.voice));
        (1..)
            .zip(answers)
            .map(move |(number, answer)| words::choice(self.voice.lang, number, &answer))
    }

    fn choices(self, cue: &Cue) -> Vec<Element> {
        self.numbered_choices(cue).map(Element::Text).collect()
    }

    /// The right ones come first.
    fn replies(self, cue: &Cue) -> Vec<Element> {
        let mut choices: Vec<_> = cue.choices.iter().zip(self.numbered_choices(cue)).collect();
        choices.sort_by_key(|(choice, _)| !choice.is_right);
        let mut replies = Vec::new();
        for (choice, numbered) in choices {
            let reply = choice.reply.printed().line(self.voice);
            replies.push(Element::Sentence(words::judged(
                self.voice.lang,
                &numbered,
                choice.is_right,
                &reply,
            )));
        }
        replies
    }

    /// The questions that Practice opens with.
    pub(super) fn round(self) -> Vec<Page> {
        let algorithm = self.example.setup.algorithm.unwrap_or_default();
        let questions = Exercise::default().questions(
            &self.example.input,
            algorithm,
            self.example.setup.hashing,
        );
        questions.iter().flat_map(|it| self.question(it, Vec::new(), Hidden::default())).collect()
    }

    fn question(self, question: &Question, said: Vec<Element>, hidden: Hidden) -> Vec<Page> {
        let Self { voice, width, .. } = self;
        let room = Room::new(width, usize::MAX);
        let posed = question.card(voice, &Attempt::default(), room, width);
        let is_replaced = hidden.has(Panel::Sentence) && !said.is_empty();
        let mut asked = vec![Element::Figure(posed.figure)];
        asked.extend(question.aid(voice, width).map(Element::Figure));
        asked.extend(said);
        if !is_replaced {
            asked.push(Element::Text(question.prompt(voice)));
        }
        let solved = question.card(voice, &question.revealed(voice), room, width);
        let mut answer = vec![Element::Figure(solved.figure)];
        if self.reading == Reading::Slides {
            answer.extend(asked.iter().filter(|it| matches!(it, Element::Text(_))).cloned());
        }
        answer.push(Element::Sentence(solved.sentence));
        vec![
            free(asked),
            free([answer, solved.details, question.counted_passes(voice, width)].concat()),
        ]
    }

    fn shown(self, cue: &Cue) -> Shown {
        let Self { voice, width, .. } = self;
        let input = &self.example.input;
        if cue.is_page() {
            let above = cue.illustration(voice, input, Room::new(width, usize::MAX));
            return Shown { above, below: Vec::new() };
        }
        let algorithm = cue.setup.algorithm.unwrap_or_default();
        let hidden = cue.concealed();
        let shown = match (cue.setup.view().unwrap_or_default(), cue.setup.method) {
            (View::Search, _) => {
                let run = &cue.run(input, algorithm);
                let naive = Run::new(run.machine().clone().with_algorithm(Algorithm::Naive));
                run.at(cue.step()).map(|ref moment| {
                    let naive = count_beside(naive, algorithm, moment);
                    let step = SearchStep { voice, run, moment };
                    let rooms = Rooms { counts: hidden.counts(), ..steps::rooms(width) };
                    self.of_scene(step.scene(rooms, naive), hidden)
                })
            }
            (View::Table, Some(TableTopic::Conventions)) => {
                let above = conventions::sheet(voice, input.pattern(), width).elements;
                Some(Shown { above, below: Vec::new() })
            }
            (View::Table, topic) => {
                let method = match topic {
                    Some(TableTopic::Build(method)) => method,
                    _ => Method::of(algorithm),
                };
                let timeline =
                    &Timeline::complete(Construction { pattern: input.pattern().clone(), method });
                timeline.at(cue.step()).map(|ref moment| {
                    let step = BuildStep { voice, timeline, moment };
                    self.of_scene(step.scene(steps::rooms(width)), hidden)
                })
            }
            (View::Compare, _) => Some(self.of_race(cue, hidden)),
            (View::Practice, _) => None,
        };
        shown.unwrap_or_default()
    }

    fn of_scene(self, scene: Scene, hidden: Hidden) -> Shown {
        let mut shown = Shown { above: vec![Element::Figure(scene.picture)], below: Vec::new() };
        if !hidden.has(Panel::Sentence) {
            shown.above.push(Element::Sentence(scene.sentence));
        }
        if !hidden.has(Panel::Table) {
            shown.below.extend(scene.table.into_iter().map(Element::Figure));
        }
        if !hidden.has(Panel::Code) {
            shown.below.push(Element::Code(scene.code));
        }
        if !hidden.has(Panel::Counters) && !scene.counters.is_empty() {
            shown.below.push(Element::Text(self.voice.dotted(&scene.counters)));
        }
        shown
    }

    fn of_race(self, cue: &Cue, hidden: Hidden) -> Shown {
        let Self { voice, width, .. } = self;
        let clock = cue.setup.clock.unwrap_or_default();
        let algorithms = cue.setup.lanes.unwrap_or_default();
        let runs: Vec<Run> = algorithms.iter().map(|it| cue.run(&self.example.input, it)).collect();
        let lane = |run| Some(Lane { run, moment: Run::at_tick(run, clock, cue.step())? });
        let lanes: Vec<_> = runs.iter().filter_map(lane).collect();
        let mut shown =
            Shown { above: lanes::figures(voice, clock, &lanes, width), below: Vec::new() };
        if !hidden.has(Panel::Sentence) {
            shown.above.push(Element::Sentence(race::narrate(voice, clock, &lanes)));
        }
        if !hidden.has(Panel::Counters) {
            shown.below.push(Element::Grid(lanes::summary(voice, &lanes, width)));
        }
        shown
    }
}
