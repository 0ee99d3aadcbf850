//! The question that a cue of a lesson asks.

use super::{Ask, Question, WindowAsk};
use crate::engine::{Algorithm, Find, Input, Jump, Machine, Rules, Search, Step};
use crate::lesson::{Cue, QuestionKind, Shows};

impl Question {
    /// `None` if `cue` asks none of these questions.
    pub fn of_cue(input: &Input, cue: &Cue) -> Option<Self> {
        let Shows::Question(kind) = cue.shows else { return None };
        let algorithm = cue.setup.algorithm.unwrap_or_default();
        let search = Search::of(input.clone(), algorithm, cue.setup.rules());
        // Counting questions say that they count from the start to the first match.
        let counted = |algorithm| {
            Search::of(input.clone(), algorithm, Rules { find: Find::First, ..Rules::default() })
        };
        let about_jump = |ask: fn(_, _) -> Ask| {
            let (step, jump) = jump_at(&search, cue.step())?;
            Some(Self::new(&search, ask(step, jump)))
        };
        let window = |ask| Self::new(&search, Ask::Window(ask));
        let question = match kind {
            QuestionKind::Slide if algorithm.window().is_some() => {
                let (step, jump) = jump_at(&search, cue.step())?;
                window(WindowAsk::Slide(step, jump))
            }
            QuestionKind::Table if let Some(it) = algorithm.window() => {
                window(WindowAsk::Table(*it.tables().last()?))
            }
            QuestionKind::Comparisons if algorithm.window().is_some() => Self::new(
                &search.clone().with_find(Find::First),
                Ask::Window(WindowAsk::Comparisons),
            ),
            QuestionKind::Jump => about_jump(Ask::Predict)?,
            QuestionKind::Pointers => about_jump(Ask::Pointers)?,
            QuestionKind::Slide => about_jump(Ask::Shift)?,
            QuestionKind::Table => Self::new(&search, Ask::Table),
            QuestionKind::Comparisons => Self::new(&counted(algorithm), Ask::Comparisons),
            QuestionKind::Saving => Self::new(&counted(Algorithm::Optimized), Ask::Saving),
        };
        Some(Self { given: cue.rows.clone(), ..question })
    }
}

/// The first jump at `step` or after it, with its own step.
fn jump_at(search: &Search, step: Step) -> Option<(Step, Jump)> {
    let later = search.moments().skip_while(|moment| moment.step < step);
    later.filter_map(|moment| Some((moment.step, moment.jump()?))).next()
}
