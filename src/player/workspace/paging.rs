//! What the page keys do. With them alone, a clicker gives a whole lesson.

use super::{Occasion, Reply, Workspace};
use crate::engine::Step;
use crate::lesson::{Course, View};
use crate::player::action::{Action, Direction, Move, STEP_BACK, STEP_ON, Task};
use crate::player::lecture::{Nearness, words};
use crate::player::widgets::Targets;

impl Workspace {
    /// What `action` means at the cue that is shown.
    pub fn in_lesson(&self, action: Action) -> Action {
        let is_cued = self.view == View::Practice && self.practice.is_cued();
        let has_nothing_to_check = !self.practice.is_answering() || self.practice.is_blank();
        match action {
            Action::Practice(Task::Accept) if is_cued && has_nothing_to_check => Action::Proceed,
            _ if !self.shows_page() => action,
            // A page has no steps.
            STEP_ON | Action::PlayPause => Action::Proceed,
            STEP_BACK => Action::Page(Direction::Back),
            Action::Move(Move::Jump(direction)) => Action::Scroll(direction.sign()),
            _ => action,
        }
    }

    pub(super) fn proceed(&mut self, targets: &Targets) -> Reply {
        if self.offers_course() {
            self.start_course(Course::Kmp);
            return Reply::Quiet;
        }
        let is_read = targets.cue_rest.is_none();
        let Some(cue) = self.shown_cue().filter(|_| is_read && !self.thread.is_nudged) else {
            return self.turn_page(Direction::Forward, targets);
        };
        let nudge = if self.thread.is_asking(cue) {
            words::CHOOSE_FIRST
        } else if self.practice.is_cued() && self.practice.is_answering() {
            words::TYPE_FIRST
        } else {
            return self.turn_page(Direction::Forward, targets);
        };
        self.thread.is_nudged = true;
        self.notice(nudge)
    }

    pub(super) fn choose(&mut self, index: usize) {
        if let Some(cue) = self.shown_cue().cloned() {
            self.thread.choose(&cue, index);
        }
    }

    pub(super) fn scroll_cue(&mut self, by: isize, targets: &Targets) {
        if by < 0 || targets.cue_rest.is_some() {
            self.thread.scroll = self.thread.scroll.saturating_add_signed(by);
        }
    }

    pub(super) fn turn_page(&mut self, direction: Direction, targets: &Targets) -> Reply {
        self.playback.pause();
        let has_turned = match (self.cue(), self.nearness(), direction) {
            (None, _, _) => self.page_through_view(direction, targets),
            (Some(_), Nearness::At, Direction::Forward) => self.follow_thread(targets),
            (Some(_), Nearness::At, Direction::Back) => self.retrace_thread(),
            (Some(_), Nearness::Beside | Nearness::Away, _) => {
                self.return_to_cue();
                true
            }
        };
        if has_turned || !self.occasion.is_lesson() {
            return Reply::Quiet;
        }
        match direction {
            Direction::Forward => self.open_next_part(),
            Direction::Back => self.open_end_of_previous_part(),
        }
    }

    /// Says `false` at the end of the example.
    fn follow_thread(&mut self, targets: &Targets) -> bool {
        let Some(cue) = self.cue().cloned() else { return false };
        if let Some(line) = targets.cue_rest {
            self.thread.scroll = line;
        } else if self.thread.is_asking(&cue) {
            self.thread.reveal(&cue);
        } else if self.view == View::Practice
            && !cue.is_page()
            && self.page_through_practice(targets)
        {
            // The answer, or more of its explanation, is now shown.
        } else if self.thread.cue + 1 < self.example().cues.len() {
            self.show_cue(self.thread.cue + 1);
        } else {
            return false;
        }
        true
    }

    /// Says `false` at the start of the example.
    fn retrace_thread(&mut self) -> bool {
        let is_answered = self.practice.is_cued() && !self.practice.is_answering();
        let is_at_its_start = self.thread.scroll == 0 && !is_answered;
        let Some(cue) = self.thread.cue.checked_sub(is_at_its_start.into()) else { return false };
        self.show_cue(cue);
        true
    }

    /// Says `false` where the view has no more in that direction.
    fn page_through_view(&mut self, direction: Direction, targets: &Targets) -> bool {
        let has_more = match (self.view, direction) {
            (View::Practice, Direction::Forward) => return self.page_through_practice(targets),
            (View::Practice, Direction::Back) => return self.practice.fold(),
            (_, Direction::Forward) => !self.is_at_end(),
            (_, Direction::Back) => self.stepper().step() > 0,
        };
        self.request(Move::By(direction.sign() as i64));
        has_more
    }

    fn page_through_practice(&mut self, targets: &Targets) -> bool {
        self.practice.unfold(self.voice, targets)
            || !self.practice.is_cued() && self.practice.go_on()
    }

    fn next_part(&self) -> Option<usize> {
        let examples = &self.lesson.examples;
        (self.thread.example + 1..examples.len()).find(|&at| examples[at].is_written())
    }

    pub(super) fn is_at_last_cue(&self) -> bool {
        self.next_part().is_none() && self.thread.cue + 1 == self.example().cues.len()
    }

    pub(super) fn leads_beyond(&self) -> bool {
        self.occasion == Occasion::Course(Course::Kmp)
    }

    fn open_next_part(&mut self) -> Reply {
        match self.next_part() {
            Some(next) => self.open(next),
            None if self.leads_beyond() => self.start_course(Course::Beyond),
            None => return self.notice(words::THE_END),
        }
        Reply::Quiet
    }

    fn open_end_of_previous_part(&mut self) -> Reply {
        let examples = &self.lesson.examples;
        // From the user's own input, that is the part that was left.
        let end = self.thread.example + usize::from(self.current != self.thread.example);
        let Some(previous) = (0..end).rfind(|&at| examples[at].is_written()) else {
            return self.notice(words::THE_START);
        };
        self.open(previous);
        match self.example().cues.len().checked_sub(1) {
            Some(last) => self.show_cue(last),
            None if self.view == View::Practice => {}
            None => self.request(Move::To(Step::MAX)),
        }
        Reply::Quiet
    }
}
