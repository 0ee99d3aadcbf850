//! What each action does to the workspace. What concerns one view alone is passed on to it.

use super::Workspace;
use crate::engine::{Algorithm, Method, Named, Rules, Search, Step};
use crate::explain::labels;
use crate::lesson::{TableTopic, View};
use crate::player::action::{Action, Direction, Move, Task};
use crate::player::input::InputEvent;
use crate::player::views::practice::Request;
use crate::player::widgets::Targets;
use crate::player::words::{self, Phrase};
use crate::practice::{Challenge, Level, Trial};

/// What an action leaves for the app to show.
pub enum Reply {
    Quiet,
    Notice(String),
    Trial(Trial),
    Editor,
}

impl Workspace {
    pub fn apply(&mut self, action: Action, targets: &Targets) -> Reply {
        let rules = self.runs.rules();
        match action {
            Action::Move(movement) => {
                self.playback.pause();
                self.request(movement);
            }
            Action::Page(direction) => return self.turn_page(direction, targets),
            Action::Proceed => return self.proceed(targets),
            Action::Choose(index) => self.choose(index),
            Action::Scroll(by) => self.scroll_cue(by, targets),
            Action::Close => self.stepper_mut().0.cancel(),
            Action::PlayPause => self.play_or_pause(),
            Action::Faster => return self.change_speed(Direction::Forward),
            Action::Slower => return self.change_speed(Direction::Back),

            Action::View(view) => self.show(view),
            Action::TurnView(direction) => {
                self.show(View::ALL[direction.turn(self.view.index(), View::ALL.len())]);
            }
            Action::Example(direction) => return self.turn_example(direction),
            Action::Notation => return self.change_notation(),
            Action::Find => {
                let find = rules.find.cycled();
                self.change_rules(Rules { find, ..rules });
                return self.notice(words::settings::find_changed(find));
            }
            Action::Stop => {
                let stop = rules.stop.cycled();
                self.change_rules(Rules { stop, ..rules });
                return self.notice(words::settings::stop_changed(stop));
            }
            Action::Case => return self.change_case(),
            Action::Algorithm(lane) if self.view == View::Compare => {
                if let Err(refusal) = self.compare.toggle(&self.runs, lane) {
                    return self.notice(refusal);
                }
            }
            Action::Algorithm(algorithm) => self.change_algorithm(algorithm),

            Action::Topic(topic) => self.table.show(&self.runs, topic),
            Action::NextTopic => self.table.show(&self.runs, self.table.topic().next_in_group()),
            Action::Clock => self.compare.change_clock(&self.runs),
            Action::Difference => {
                self.playback.pause();
                self.compare.seek_difference(&self.runs);
            }
            Action::Practice(task) => return self.do_task(task, targets),

            // These are the app's own, or a popup's.
            Action::Language | Action::Focus | Action::Open(_) => {}
            Action::Repaint | Action::Suspend | Action::Quit => {}
            Action::Accept | Action::OtherField | Action::Clear | Action::CleanUp => {}
        }
        Reply::Quiet
    }

    /// Takes a paste, or a key that the keymap does not know.
    pub fn type_in(&mut self, event: &InputEvent) {
        if self.view == View::Practice {
            self.practice.type_in(self.voice, event);
        }
    }

    /// The challenge that is shown, and the answer to it so far.
    pub fn challenge(&self) -> Option<(&Challenge, &str)> {
        let invent = self.practice.inventing().filter(|_| self.view == View::Practice)?;
        Some((invent.challenge()?, invent.typed()))
    }

    pub(super) fn notice(&self, words: Phrase) -> Reply {
        Reply::Notice(words.of(self.voice.lang).to_owned())
    }

    fn play_or_pause(&mut self) {
        if self.playback.is_playing() {
            self.playback.pause();
            self.stepper_mut().0.cancel();
        } else {
            self.request(if self.is_at_end() { Move::To(0) } else { Move::By(1) });
            self.playback.play();
        }
    }

    fn change_speed(&mut self, direction: Direction) -> Reply {
        self.playback.change_speed(direction.sign());
        if self.playback.is_playing() {
            return Reply::Quiet;
        }
        Reply::Notice(words::speed_changed(self.voice.lang, self.playback.speed()))
    }

    fn show(&mut self, view: View) {
        self.playback.pause();
        // While nothing is answered, the round can follow a change of algorithm.
        if view == View::Practice && self.practice.is_untouched() {
            self.practice.start(&self.runs, self.search.algorithm);
        }
        self.view = view;
        self.own_view = view;
    }

    fn turn_example(&mut self, direction: Direction) -> Reply {
        let count = self.lesson.examples.len();
        self.open(direction.turn(self.current, count));
        let heading = self.example().heading(self.voice);
        Reply::Notice(format!("{}/{count}  {heading}", self.current + 1))
    }

    fn change_notation(&mut self) -> Reply {
        self.choose_notation(self.voice.notation.cycled());
        self.practice.follow_notation();
        Reply::Notice(labels::notation_users(self.voice))
    }

    pub fn change_rules(&mut self, rules: Rules) {
        self.search.switch(&mut self.runs, self.search.algorithm, rules);
        self.compare.resume(&self.runs, &self.compare.algorithms());
    }

    fn change_case(&mut self) -> Reply {
        let case = self.runs.input().case().toggled();
        let input = self.runs.input().clone().with_case(case);
        self.search.switch_input(&mut self.runs, &input);
        self.table.resume(input.pattern());
        self.compare.resume(&self.runs, &self.compare.algorithms());
        self.practice.start(&self.runs, self.search.algorithm);
        Reply::Notice(words::settings::case_changed(self.voice.lang, case))
    }

    fn change_algorithm(&mut self, algorithm: Algorithm) {
        let rules = self.runs.rules();
        self.search.switch(&mut self.runs, algorithm, rules);
        self.table.show(&self.runs, TableTopic::Build(Method::of(algorithm)));
    }

    fn do_task(&mut self, task: Task, targets: &Targets) -> Reply {
        match self.practice.apply(self.voice, task, targets) {
            None => {}
            Some(Request::Notice(notice)) => return Reply::Notice(notice),
            Some(Request::NewRound) => self.practice.start(&self.runs, self.search.algorithm),
            Some(Request::FreshInput) => {
                let input = self.generator.input(Level::default());
                self.search_in(input);
            }
            Some(Request::Challenges) => {
                self.practice.start(&self.runs, self.search.algorithm);
                self.practice.set_challenges(Challenge::round(&mut self.generator));
            }
            Some(Request::Editor) => return Reply::Editor,
            Some(Request::Construction(search)) => {
                self.show_proof(&search, 0);
                self.view = View::Table;
                return self.notice(words::BACK_FROM_TABLE);
            }
            Some(Request::Trial(trial)) => return Reply::Trial(trial),
            Some(Request::Proof(search, step)) => return self.show_proof(&search, step),
        }
        Reply::Quiet
    }

    /// Opens the Search view at the step that proves an answer.
    fn show_proof(&mut self, search: &Search, step: Step) -> Reply {
        // A missed question may be about an earlier input. The round goes on all the same.
        let practice = std::mem::take(&mut self.practice);
        self.search_in(search.input.clone());
        self.load(search);
        self.practice = practice;
        self.view = View::Search;
        self.request(Move::To(step));
        self.notice(if self.practice.is_cued() {
            words::BACK_TO_CUE
        } else {
            words::BACK_TO_QUESTION
        })
    }
}
