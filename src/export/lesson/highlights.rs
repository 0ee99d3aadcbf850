//! The pages of an example without cues: what teaches most in its own view.

use super::{Part, Reading, free};
use crate::engine::{Construction, Machine, Method, Step};
use crate::figure::Page;
use crate::lesson::{Cue, Setup, Shows, TableTopic, View};
use crate::scenes::selection::{Moments, Selection};
use crate::scenes::steps::{self, Detail};
use crate::scenes::{bound, conventions, safety};

impl<'a> Part<'a> {
    pub(super) fn highlights(self) -> Box<dyn Iterator<Item = Page> + 'a> {
        match self.example.setup.view().unwrap_or_default() {
            View::Search => Box::new(self.search()),
            View::Table => self.table(),
            View::Compare => Box::new(self.race().into_iter()),
            View::Practice => Box::new(self.round().into_iter()),
        }
    }

    fn detail(self) -> Detail {
        match self.reading {
            Reading::Slides => Detail::Full,
            Reading::Handout => Detail::Brief,
        }
    }

    /// From the step that the example opens on. The first jump that skips anything gets its reason.
    fn search(self) -> impl Iterator<Item = Page> + use<'a> {
        let Self { voice, width, .. } = self;
        let search = self.example.search();
        let opening = search.moments().take_while(|it| it.step <= self.opening()).last();
        let opening = opening.map_or(0, |moment| moment.step);
        let mut later = search.moments().skip_while(|moment| moment.step < opening);
        let skip = later.find_map(|it| Some((it.step, it.jump().filter(|jump| jump.shift > 1)?)));
        drop(later);
        let why = skip.map(|(_, jump)| free(safety::page(voice, &search, jump, width).elements));
        let skip = skip.map_or(opening, |(step, _)| step);
        let pages =
            move |selection| steps::search(voice, search.clone(), selection, self.detail(), width);
        let between = |first: Step, last| Selection::new([first + 1..=last], Moments::Highlights);
        let before = pages(Selection::one(opening)).chain(pages(between(opening, skip)));
        before.chain(why).chain(pages(between(skip, Step::MAX)))
    }

    fn opening(self) -> Step {
        self.example.setup.step.unwrap_or(0)
    }

    fn table(self) -> Box<dyn Iterator<Item = Page> + 'a> {
        let Self { voice, example, width, .. } = self;
        let pattern = example.input.pattern();
        let method = match example.setup.method {
            Some(TableTopic::Build(method)) => method,
            None => Method::of(example.setup.algorithm.unwrap_or_default()),
            Some(TableTopic::Conventions) => {
                let sheet = free(conventions::sheet(voice, pattern, width).elements);
                return Box::new([sheet].into_iter());
            }
        };
        let construction = Construction { pattern: pattern.clone(), method };
        let selection = Selection::whole(Moments::Highlights);
        Box::new(steps::construction(voice, construction, selection, self.detail(), width))
    }

    /// The step that the example opens on, the end, and why that is at most 2n.
    fn race(self) -> Vec<Page> {
        let setup = Setup { view: Some(View::Compare), ..self.example.setup };
        let at = |step, shows| Cue {
            setup: Setup { step: Some(step), ..setup },
            shows,
            ..Cue::default()
        };
        let bounded = setup.lanes.unwrap_or_default().iter().find(|&lane| bound::holds_for(lane));
        let mut cues = vec![at(self.opening(), Shows::View), at(Step::MAX, Shows::View)];
        cues.extend(bounded.map(|lane| at(Step::MAX, Shows::Bound(lane))));
        cues.iter().flat_map(|cue| self.cue(cue)).collect()
    }
}
