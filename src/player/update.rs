//! What each action does to the player.

use super::action::{Action, Move, Popup};
use super::app::{App, Flow, Mode};
use super::popups::{Editor, GoTo, Outcome, Overlay, Picker, Reading, Save, Topic};
use super::views::TableView;
use crate::engine::{Input, Method, Named, Rules};
use crate::explain::{labels, tr};
use crate::lesson::{Example, Setup, TableTopic, View};

impl App {
    pub(super) fn apply(&mut self, action: Action) -> Flow {
        self.notice = None;
        match action {
            Action::Quit => return Flow::Quit,
            Action::Suspend => {
                self.playback.pause();
                return Flow::Suspend;
            }
            Action::Language => self.voice.lang = self.voice.lang.cycled(),
            _ if self.overlay.is_some() => {
                self.with_overlay(|overlay, app| overlay.apply(app, action))
            }
            _ => self.apply_to_view(action),
        }
        self.catch_up();
        Flow::Continue
    }

    fn apply_to_view(&mut self, action: Action) {
        let rules = self.runs.rules();
        match action {
            Action::Move(movement) => {
                self.playback.pause();
                self.request(movement);
            }
            Action::PlayPause => self.play_or_pause(),
            Action::Faster => self.change_speed(1),
            Action::Slower => self.change_speed(-1),
            Action::Algorithm(lane) if self.view == View::Compare => {
                let stays = !self.compare.toggle(&self.runs, lane);
                self.notice = stays.then(|| {
                    tr!(self.voice.lang, "At least one lane stays.", "至少要保留一个算法。")
                });
            }
            Action::Practise(task) => self.practise(task),
            Action::Clock => self.compare.change_clock(&self.runs),
            Action::Difference => {
                self.playback.pause();
                self.compare.seek_difference(&self.runs);
            }
            Action::Algorithm(algorithm) => {
                self.search.switch(&mut self.runs, algorithm, rules);
                self.show_topic(TableTopic::Build(Method::of(algorithm)));
            }
            Action::Find => self.change_rules(Rules { find: rules.find.cycled(), ..rules }),
            Action::Stop => self.change_rules(Rules { stop: rules.stop.cycled(), ..rules }),
            Action::View(view) => self.show(view),
            Action::TurnView(direction) => {
                self.show(View::ALL[direction.turn(self.view.index(), View::ALL.len())])
            }
            Action::Topic(topic) => self.show_topic(topic),
            Action::NextTopic => self.show_topic(self.table.topic().cycled()),
            Action::Example(direction) => {
                let count = self.lesson.examples.len();
                self.open(direction.turn(self.current, count));
                self.notice = Some(format!(
                    "{}/{count}  {}",
                    self.current + 1,
                    self.example().heading(self.voice)
                ));
            }
            Action::Notation => {
                self.voice.notation = self.voice.notation.cycled();
                self.own_notation = self.voice.notation;
                // An answer means something else in another notation.
                self.practice.clear();
                self.notice = Some(labels::notation_users(self.voice));
            }
            Action::Focus => {
                self.mode = if self.mode == Mode::Full { Mode::Focus } else { Mode::Full }
            }
            Action::Open(popup) => self.open_popup(popup),
            Action::Close => self.track_mut().0.cancel(),
            _ => {}
        }
    }

    fn change_rules(&mut self, rules: Rules) {
        self.search.switch(&mut self.runs, self.search.algorithm, rules);
        self.compare.resume(&self.runs, &self.compare.algorithms());
    }

    fn show(&mut self, view: View) {
        self.playback.pause();
        if view == View::Practice
            && self.practice.results.is_empty()
            && !self.practice.is_retry()
            && self.practice.attempt.fields.concat().is_empty()
        {
            // Nothing is answered yet, so the round can follow a change of algorithm.
            self.practice.start(self.runs.input(), self.search.algorithm);
        }
        (self.view, self.own_view) = (view, view);
    }

    fn show_topic(&mut self, topic: TableTopic) {
        if topic != self.table.topic() {
            self.table = TableView::new(self.runs.input().pattern(), topic);
        }
    }

    fn play_or_pause(&mut self) {
        if self.playback.is_playing() {
            self.playback.pause();
            self.track_mut().0.cancel();
        } else {
            self.request(if self.is_at_end() { Move::To(0) } else { Move::By(1) });
            self.playback.play();
        }
    }

    fn change_speed(&mut self, by: isize) {
        self.playback.change_speed(by);
        if !self.playback.is_playing() {
            let (lang, speed) = (self.voice.lang, self.playback.speed(self.voice.lang));
            self.notice =
                Some(tr!(lang, "Speed {speed}. Space plays.", "速度 {speed}。按空格播放。"));
        }
    }

    fn open_popup(&mut self, popup: Popup) {
        self.playback.pause();
        self.overlay = Some(match popup {
            Popup::Help => Overlay::Reading(Reading::new(Topic::Help)),
            Popup::Why => match self.search.jump(&self.runs) {
                Some(jump) => Overlay::Reading(Reading::new(Topic::Why(jump))),
                None => {
                    self.notice = Some(tr!(
                        self.voice.lang,
                        "w explains a jump. Press it on a mismatch.",
                        "w 用来解释跳转，请在失配或跳转时按。"
                    ));
                    return;
                }
            },
            Popup::Examples => Overlay::Picker(Picker::new(self.current)),
            Popup::Save => Overlay::Save(Save::new(self)),
            Popup::GoTo => Overlay::GoTo(GoTo::default()),
            Popup::Editor => Overlay::Editor(Box::new(Editor::new(self.runs.input()))),
        });
    }

    /// Lets what is open act, and carries out what comes of it.
    pub(super) fn with_overlay(&mut self, act: impl FnOnce(&mut Overlay, &Self) -> Outcome) {
        let Some(mut overlay) = self.overlay.take() else { return };
        match act(&mut overlay, self) {
            Outcome::Saved { notice, lesson } => {
                self.notice = Some(notice);
                let saved = lesson.is_some().then(|| self.current_example());
                self.lesson.examples.extend(saved);
                if lesson.is_some() && lesson != self.lesson_file {
                    (self.lesson_file, self.lesson_encoding) = (lesson, None);
                }
            }
            Outcome::Remember(command) => {
                self.commands.push(command);
                self.notice = Some(tr!(
                    self.voice.lang,
                    "The command will be printed when you quit.",
                    "退出时会输出这条命令。"
                ));
            }
            Outcome::Stay => self.overlay = Some(overlay),
            Outcome::Close => {}
            Outcome::Go(movement) => self.request(movement),
            Outcome::Open(index) => self.open(index),
            Outcome::Search(input) => self.search_in(input),
        }
    }

    /// Opens what the user has typed, with the algorithm and the rules as they are.
    pub(super) fn search_in(&mut self, input: Input) {
        let (old, rules) = (self.runs.input(), self.runs.rules());
        let same_text = input.text().source() == old.text().source();
        if input.is_same(old) {
            return;
        }
        let setup = Setup {
            algorithm: Some(self.search.algorithm),
            notation: Some(self.voice.notation).filter(|&notation| notation != self.own_notation),
            find: Some(rules.find),
            stop: Some(rules.stop),
            method: (self.view == View::Table).then(|| self.table.topic()),
            from: same_text.then_some(rules.from),
            ..Setup::default()
        };
        self.own_view = self.view;
        self.lesson.examples.insert(self.current + 1, Example { setup, ..Example::bare(input) });
        self.open(self.current + 1);
    }
}
