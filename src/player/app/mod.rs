//! The player as its host sees it: input goes in, and effects and frames come out.

mod outside;

use std::time::Duration;

use ratatui::Frame;
use ratatui::buffer::Buffer;
use ratatui::layout::Position;

use super::action::{Action, Direction, Move, PopupKind, Task};
use super::effect::{Effect, Response, Saved};
use super::host::{Deed, Host};
use super::input::InputEvent;
use super::keymap::{self, Context};
use super::motion::{Animation, Change, GLIDE, Motion};
use super::panels::footer::Footer;
use super::panels::layout::Mode;
use super::panels::too_small;
use super::popups::{Outcome, Popup};
use super::widgets::{Hint, Look, Screen, Targets};
use super::words;
use super::workspace::{self, Opening, Reply, Workspace};
use crate::engine::{Named, Rules, Step};
use crate::explain::{Lang, Localized, Problem, Voice};
use crate::lesson::View;
use crate::render::Theme;

/// What the player opens with.
pub struct Launch {
    pub voice: Voice,
    pub theme: Theme,
    pub animation: Animation,
    pub host: Host,
    pub opening: Opening,
    /// The name of the file that the lesson came from.
    pub lesson_file: Option<String>,
    /// About how the command line and the files were taken.
    pub remarks: Localized,
    /// For the inputs that Practice makes.
    pub seed: u64,
}

pub struct App {
    workspace: Workspace,
    pub theme: Theme,
    host: Host,
    mode: Mode,
    pub(super) motion: Motion,
    popup: Option<Popup>,
    /// Shown until the next key.
    notice: Option<String>,
    /// Shown until the first action.
    remarks: Localized,
    /// Of the frame that the user is looking at.
    targets: Targets,
    /// The file that `S` offers to add to.
    lesson_file: Option<String>,
    /// Printed on quitting.
    commands: Vec<String>,
}

impl App {
    pub fn new(launch: Launch) -> Self {
        Self {
            workspace: Workspace::new(launch.voice, launch.opening, launch.seed),
            theme: launch.theme,
            host: launch.host,
            mode: Mode::Full,
            motion: Motion::new(launch.animation),
            popup: None,
            notice: None,
            remarks: launch.remarks,
            targets: Targets::default(),
            lesson_file: launch.lesson_file,
            commands: Vec::new(),
        }
    }

    pub fn lang(&self) -> Lang {
        self.workspace.voice.lang
    }

    /// How long until the player wants to be told the time. `None` while it is at rest.
    pub fn wait(&self) -> Option<Duration> {
        self.workspace.playback.wait().into_iter().chain(self.motion.wait()).min()
    }

    /// Whether there is a run to explore. The host then calls [`Self::work`] between events.
    pub fn is_busy(&self) -> bool {
        self.workspace.exploring.is_some()
    }

    /// Whether the keys go into a text field, where a paste may arrive as keys.
    pub fn is_typing(&self) -> bool {
        matches!(self.context(), Context::Editor | Context::Save | Context::Prompt)
    }

    /// Whether a move is waiting for that work.
    pub fn is_waiting(&self) -> bool {
        self.workspace.stepper().is_waiting()
    }

    /// Explores for at most `budget` steps.
    pub fn work(&mut self, budget: Step) {
        self.workspace.work(budget);
    }

    pub fn handle(&mut self, event: &InputEvent) -> Response {
        let action = match event {
            InputEvent::Key(_) | InputEvent::Text(_) | InputEvent::Paste(_) => {
                match self.bound_action(event) {
                    None => return self.type_in(event),
                    bound => bound,
                }
            }
            InputEvent::Click(position) => self.targets.at(*position),
            InputEvent::Drag(position) => {
                let is_on_timeline = |action: &Action| matches!(action, Action::Move(Move::To(_)));
                self.targets.at(*position).filter(is_on_timeline)
            }
            InputEvent::Wheel(direction) => Some(self.wheel_action(*direction)),
            InputEvent::Offer(index) => match self.offers().get(*index).map(|offer| offer.deed) {
                Some(Deed::Type(character)) => return self.type_in(&InputEvent::Text(character)),
                Some(Deed::Do(action)) => Some(action),
                None => None,
            },
            InputEvent::Time(elapsed) => {
                self.pass_time(*elapsed);
                return Response::Redraw;
            }
            InputEvent::Size => {
                self.motion.note(Change::Other);
                return Response::Redraw;
            }
            InputEvent::Saved(result) => {
                self.note_saved(result);
                return Response::Redraw;
            }
        };
        action.map_or(Response::Ignored, |action| self.apply(action))
    }

    pub fn draw(&mut self, frame: &mut Frame) {
        if let Some(cursor) = self.render(frame.buffer_mut()) {
            frame.set_cursor_position(cursor);
        }
    }

    /// Fills an empty `buffer`, remembers where that can be clicked, and gives the cursor's place.
    pub fn render(&mut self, buffer: &mut Buffer) -> Option<Position> {
        let look = self.look();
        // The screen borrows the motion while the rest of the player draws.
        let mut motion = std::mem::replace(&mut self.motion, Motion::new(Animation::Off));
        let mut screen = Screen::new(buffer, look, &mut motion);
        if too_small::applies(screen.area()) {
            too_small::draw(&mut screen);
        } else {
            self.draw_on(&mut screen);
        }
        let (targets, cursor) = screen.finish();
        self.targets = targets;
        self.motion = motion;
        cursor
    }

    fn look(&self) -> Look {
        Look {
            voice: self.workspace.voice,
            theme: self.theme,
            host: self.host,
            keys: self.context(),
        }
    }

    fn hints(&self, targets: &Targets) -> Vec<Hint> {
        match &self.popup {
            Some(popup) => popup.hints(&self.workspace, targets.scroll_limit > 0),
            None => workspace::draw::hints(&self.workspace, targets),
        }
    }

    fn draw_on(&mut self, screen: &mut Screen) {
        let workspace = &self.workspace;
        let mode = if workspace.view == View::Practice { Mode::Full } else { self.mode };
        if self.popup.as_ref().is_some_and(Popup::is_dialog) {
            screen.fade();
        }
        let rest = workspace::draw::top(screen, workspace, mode, &self.remarks);
        let hints = self.hints(&screen.targets);
        let footer = match (workspace.progress(), &self.notice) {
            (Some(percent), _) => Footer::Progress { percent },
            (None, Some(notice)) => Footer::Notice(notice),
            (None, None) => Footer::Hints(hints),
        };
        workspace::draw::bottom(screen, rest, workspace, &footer);
        if let Some(popup) = &mut self.popup {
            screen.start_layer();
            popup.draw(screen, workspace, &footer);
        }
    }

    /// What the keys go to.
    fn context(&self) -> Context {
        self.popup.as_ref().map_or(self.workspace.view.into(), Popup::context)
    }

    fn bound_action(&self, event: &InputEvent) -> Option<Action> {
        let is_choosing = self.popup.is_none() && self.workspace.shows_choices();
        let choice = keymap::action(self.host, Context::Choices, event).filter(|_| is_choosing);
        choice.or_else(|| keymap::action(self.host, self.context(), event))
    }

    fn wheel_action(&self, direction: Direction) -> Action {
        let by = direction.sign();
        if self.popup.is_some() || self.workspace.shows_page() {
            Action::Scroll(by)
        } else if self.workspace.view == View::Practice {
            Action::Practice(Task::Scroll(by))
        } else {
            Action::Move(Move::By(by as i64))
        }
    }

    fn pass_time(&mut self, elapsed: Duration) {
        self.motion.advance(elapsed);
        match self.workspace.tick(elapsed) {
            0 => {}
            1 => self.motion.note(self.played_step()),
            _ => self.motion.note(Change::Other),
        }
    }

    /// Fast play leaves no time for a glide.
    fn played_step(&self) -> Change {
        if self.workspace.playback.step_time() > GLIDE { Change::Step } else { Change::Other }
    }

    fn change_by(&self, action: Action) -> Change {
        match action {
            Action::Move(Move::By(-1 | 1) | Move::Jump(_)) => Change::Step,
            Action::Practice(Task::Nudge(_)) | Action::Page(_) | Action::Proceed => Change::Step,
            // At the end, play starts again from the beginning.
            Action::PlayPause if !self.workspace.is_at_end() => self.played_step(),
            _ => Change::Other,
        }
    }

    /// Takes a paste, or a key that the keymap does not know.
    fn type_in(&mut self, event: &InputEvent) -> Response {
        // A guess that is typed slides the pattern as the arrow keys do.
        let is_guess = self.context() == Context::Practice;
        self.motion.note(if is_guess { Change::Step } else { Change::Other });
        self.notice = None;
        let is_typed = matches!(event, InputEvent::Text(_) | InputEvent::Paste(_));
        if is_typed && self.popup.is_none() && self.workspace.challenge().is_some() {
            self.open_popup(PopupKind::Editor);
        }
        let Some(popup) = &mut self.popup else {
            self.workspace.type_in(event);
            return Response::Redraw;
        };
        let outcome = popup.type_in(&self.workspace, event);
        self.conclude(outcome)
    }

    fn apply(&mut self, action: Action) -> Response {
        if action == Action::Repaint {
            return Response::Effect(Effect::Repaint);
        }
        let action = if self.popup.is_none() { self.workspace.in_lesson(action) } else { action };
        self.motion.note(self.change_by(action));
        self.notice = None;
        if action != Action::Language {
            self.remarks = Localized::default();
        }
        let mut response = Response::Redraw;
        match (action, &mut self.popup) {
            (Action::Quit, _) => {
                let commands = std::mem::take(&mut self.commands);
                return Response::Effect(Effect::Quit { commands });
            }
            (Action::Suspend, _) => {
                self.workspace.playback.pause();
                return Response::Effect(Effect::Suspend);
            }
            (Action::Language, _) => self.workspace.voice.lang = self.workspace.voice.lang.cycled(),
            (_, Some(popup)) => {
                let outcome = popup.apply(&self.workspace, &self.targets, action);
                response = self.conclude(outcome);
            }
            (Action::Focus, None) => self.mode = self.mode.toggled(),
            (Action::Open(kind), None) => response = self.open_popup(kind),
            (_, None) => self.pass_to_view(action),
        }
        self.workspace.catch_up();
        response
    }

    fn pass_to_view(&mut self, action: Action) {
        let example = self.workspace.current;
        let reply = self.workspace.apply(action, &self.targets);
        if self.workspace.current != example {
            // Nothing glides from one example into another.
            self.motion.note(Change::Other);
        }
        match reply {
            Reply::Quiet => {}
            Reply::Notice(notice) => self.notice = Some(notice),
            Reply::Editor => {
                self.open_popup(PopupKind::Editor);
            }
            Reply::Trial(trial) => self.popup = Some(Popup::trial(trial)),
        }
    }

    fn open_popup(&mut self, kind: PopupKind) -> Response {
        self.workspace.playback.pause();
        match Popup::open(kind, self.host, &self.workspace, self.lesson_file.as_deref()) {
            Ok(popup) => self.popup = Some(popup),
            Err(notice) => self.notice = Some(notice),
        }
        match &self.popup {
            Some(Popup::Save(dialog)) if let Some(save) = dialog.at_once() => {
                Response::Effect(Effect::Save(save))
            }
            _ => Response::Redraw,
        }
    }

    /// Carries out what has come of an action on the open popup.
    fn conclude(&mut self, outcome: Outcome) -> Response {
        match outcome {
            Outcome::Stay => return Response::Redraw,
            // The popup stays open until the host has answered.
            Outcome::Save(save) => return Response::Effect(Effect::Save(save)),
            Outcome::StayAndDo(action) => {
                self.pass_to_view(action);
                return Response::Redraw;
            }
            Outcome::Do(action) => {
                self.popup = None;
                return self.apply(action);
            }
            Outcome::Close => {}
            Outcome::Go(movement) => self.workspace.request(movement),
            Outcome::Hash(hashing) => {
                self.workspace.change_rules(Rules { hashing, ..self.workspace.runs.rules() });
            }
            Outcome::Open(index) => self.workspace.open(index),
            Outcome::Search(input) => self.workspace.search_in(input),
            Outcome::HandIn(typed) => self.workspace.practice.hand_in(self.workspace.voice, typed),
            Outcome::Remember(command) => {
                self.commands.push(command);
                self.notice = Some(words::COMMAND_KEPT.of(self.lang()).to_owned());
            }
        }
        self.popup = None;
        Response::Redraw
    }

    fn note_saved(&mut self, result: &Result<Saved, Problem>) {
        let Some(Popup::Save(dialog)) = &mut self.popup else { return };
        let lang = self.workspace.voice.lang;
        let notice = match result {
            Err(problem) => return dialog.fail(problem.clone()),
            Ok(Saved::Exists) => return dialog.ask_to_replace(),
            Ok(Saved::Link) => return dialog.note_link_copied(),
            Ok(Saved::File { name }) => words::exported(lang, name),
            Ok(Saved::InLesson { name, number }) => {
                let example = dialog.described(workspace::current::example(&self.workspace));
                self.workspace.lesson.examples.push(example);
                self.lesson_file = Some(name.clone());
                words::saved_in_lesson(lang, name, *number)
            }
        };
        self.notice = Some(notice);
        self.popup = None;
    }
}
