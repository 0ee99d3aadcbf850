//! Hands the open view, and the panels around it, what they draw.

use ratatui::layout::Rect;

use super::{Workspace, cued};
use crate::engine::{Algorithm, Case, Find};
use crate::explain::{Localized, labels, visible};
use crate::figure::Role;
use crate::lesson::{Cue, Hidden, Panel, View};
use crate::player::action::{Action, Direction, PopupKind, STEP_BACK, STEP_ON};
use crate::player::lecture::{Nearness, welcome};
use crate::player::panels::aside::Aside;
use crate::player::panels::footer::Footer;
use crate::player::panels::header::{Header, Heading, Setting, Subject};
use crate::player::panels::layout::{Chrome, Mode};
use crate::player::panels::timeline;
use crate::player::views::{compare, practice, search, table};
use crate::player::widgets::{Chip, Hint, Look, Screen, Targets};
use crate::player::words::{self, keys::hint};

/// The most columns that the title of a lesson's part takes in the header.
const PART_TITLE_WIDTH: usize = 30;

/// What is left to draw under a view.
pub struct Rest {
    pub chrome: Chrome,
    /// One that has found no place.
    counter: Option<String>,
}

/// The cue that shapes the screen, also while the user steps on from it.
fn near_cue(workspace: &Workspace) -> Option<&Cue> {
    workspace.cue().filter(|_| workspace.nearness() != Nearness::Away)
}

/// Draws all but the lines at the bottom. `remarks` are about how the player was opened.
pub fn top(screen: &mut Screen, workspace: &Workspace, mode: Mode, remarks: &Localized) -> Rest {
    let look = screen.look;
    let area = screen.area();
    let remarks = remarks.get(look.lang());
    let with = |chrome: Chrome, aside: &Aside| chrome.with_aside(aside.height(look, area.width));
    if let Some(cue) = near_cue(workspace) {
        let aside = Aside { title: String::new(), note: remarks.to_owned() };
        let chrome = with(Chrome::for_cue(area, mode, cued::hidden(workspace, cue)), &aside);
        aside.draw(screen, chrome.aside);
        let rest = Rect { y: chrome.body.bottom(), height: 0, ..chrome.aside };
        cued::draw(screen, &Chrome { aside: rest, ..chrome }, workspace, cue);
        return Rest { chrome, counter: None };
    }
    if workspace.offers_course() && remarks.is_empty() {
        let chrome = Chrome::for_cue(area, mode, Hidden::default().with(Panel::Counters));
        welcome::draw(screen, &chrome, workspace.runs.input());
        return Rest { chrome, counter: None };
    }
    let chrome = Chrome::new(area, mode);
    let aside = aside(workspace, remarks);
    let chrome = with(chrome, &aside);
    heading(screen, &chrome, workspace);
    let counter = body(screen, &chrome, workspace);
    aside.draw(screen, chrome.aside);
    Rest { chrome, counter }
}

fn heading(screen: &mut Screen, chrome: &Chrome, workspace: &Workspace) {
    let view = &workspace.view;
    let look = Look { keys: (*view).into(), ..screen.look };
    let mut header = header(look, workspace);
    let is_shown = |setting: &Setting| {
        !setting.is_default() || chrome.has_frames() && is_telling(workspace, setting)
    };
    header.settings.retain(is_shown);
    header.more = header.more.filter(is_shown);
    if let Some(part) = cued::whereabouts(workspace) {
        let title = visible::truncated(&part.title, PART_TITLE_WIDTH, look.glyphs());
        let words =
            if chrome.has_frames() { format!("{} {title}", part.number()) } else { part.number() };
        let chip = Chip::new(words, Role::Accent).clicking(Action::Open(PopupKind::Examples));
        header.settings.insert(0, Setting::Fixed(chip));
    }
    let subject = subject(workspace).filter(|_| !chrome.has_frames());
    Heading { look, view: *view, header, subject }.draw(screen, chrome.header);
}

/// Draws the open view. Gives a counter that has found no place in it.
pub fn body(screen: &mut Screen, chrome: &Chrome, workspace: &Workspace) -> Option<String> {
    let runs = &workspace.runs;
    match workspace.view {
        View::Search => return search::draw::body(screen, chrome, &workspace.search, runs),
        View::Table => return table::draw::body(screen, chrome, &workspace.table, runs),
        View::Compare => compare::draw::body(screen, chrome, &workspace.compare, runs),
        View::Practice => practice::draw::body(screen, chrome, &workspace.practice, None),
    }
    None
}

/// With every setting of the open view.
fn header(look: Look, workspace: &Workspace) -> Header {
    let runs = &workspace.runs;
    let mut header = match workspace.view {
        View::Search => search::draw::header(look, &workspace.search, runs.rules()),
        View::Table => table::draw::header(look, &workspace.table),
        View::Compare => compare::draw::header(look, &workspace.compare, runs.rules()),
        View::Practice => practice::draw::header(look, &workspace.practice),
    };
    let algorithms = workspace.algorithms();
    if algorithms.iter().all(|algorithm| algorithm.window().is_some()) {
        header.settings.retain(|setting| setting.action() != Some(Action::Stop));
    }
    if algorithms.contains(&Algorithm::RabinKarp)
        && matches!(workspace.view, View::Search | View::Compare)
    {
        let numbers = labels::hashing(look.lang(), runs[Algorithm::RabinKarp].machine().hasher);
        header.settings.insert(0, Setting::Switch(numbers, Action::Open(PopupKind::Hashing)));
    }
    if runs.input().case() == Case::Ignored {
        // First, since a narrow header loses its end.
        header.settings.insert(0, Setting::any_case(look));
    }
    header
}

/// The settings of the open view, also those that its header leaves out.
pub fn settings(look: Look, workspace: &Workspace) -> Vec<Setting> {
    let Header { mut settings, more, .. } =
        header(Look { keys: workspace.view.into(), ..look }, workspace);
    settings.extend(more);
    settings
}

/// Whether a count on screen depends on `setting`.
fn is_telling(workspace: &Workspace, setting: &Setting) -> bool {
    let is_rule = match setting.action() {
        Some(Action::Find) => true,
        // A search for the first match may stop long before either rule applies.
        Some(Action::Stop) => workspace.runs.rules().find != Find::First,
        _ => false,
    };
    is_rule && (workspace.view == View::Compare || workspace.is_at_end())
}

fn subject(workspace: &Workspace) -> Option<Subject> {
    let Workspace { voice, runs, .. } = workspace;
    match workspace.view {
        View::Search | View::Compare => {
            let wording = words::settings::goal(*voice, runs.input().pattern(), runs.rules().find);
            Some(Subject { wording, action: Some(Action::Find) })
        }
        View::Table => {
            let wording = words::settings::topic(*voice, workspace.table.topic());
            Some(Subject { wording, action: None })
        }
        View::Practice => None,
    }
}

/// Any `remarks`, or else the example's title and note where they are true.
fn aside(workspace: &Workspace, remarks: &str) -> Aside {
    if !remarks.is_empty() {
        return Aside { title: String::new(), note: remarks.to_owned() };
    }
    let voice = workspace.voice;
    let example = workspace.example();
    let is_true = workspace.is_as_described() && example.cues.is_empty();
    let said = |words: &Localized| {
        if is_true { voice.prose(words.get(voice.lang)) } else { String::new() }
    };
    Aside { title: said(&example.title), note: said(&example.note) }
}

/// Draws the lines under the body.
pub fn bottom(screen: &mut Screen, rest: Rest, workspace: &Workspace, footer: &Footer) {
    let Rest { ref chrome, counter } = rest;
    let lang = workspace.voice.lang;
    let subject = match workspace.view {
        View::Search => labels::algorithm(lang, workspace.search.algorithm),
        View::Table => workspace.table.topic().title(lang),
        View::Compare => View::Compare.title(lang),
        View::Practice => {
            return practice::draw::bottom(screen, chrome, &workspace.practice, footer);
        }
    };
    let playback = &workspace.playback;
    let progress = timeline::Progress {
        step: workspace.stepper().step(),
        last_step: workspace.last_step(),
        speed: playback.is_playing().then(|| words::speed(lang, playback.speed())),
        subject,
        counter,
        way_back: cued::way_back(workspace),
    };
    timeline::draw(screen, chrome, &progress, footer);
}

/// The most useful keys first. Those that the open view does not have are dropped later.
pub fn hints(workspace: &Workspace, targets: &Targets) -> Vec<Hint> {
    let scrolls = targets.scroll_limit > 0;
    let view = Hint::new(Action::TurnView(Direction::Forward), hint::VIEW);
    let edit = Hint::new(Action::Open(PopupKind::Editor), hint::EDIT);
    let quit = Hint::new(Action::Quit, hint::QUIT);
    let help = Hint::new(Action::Open(PopupKind::Help), hint::HELP);
    let examples = Action::Open(PopupKind::Examples);
    let is_lesson = workspace.occasion.is_lesson();
    let examples = Hint::new(examples, if is_lesson { hint::CONTENTS } else { hint::EXAMPLES });
    let language = Hint::new(Action::Language, hint::OTHER_LANGUAGE);
    if let Some(cue) = near_cue(workspace) {
        return cued::hints(workspace, cue, targets);
    } else if workspace.offers_course() {
        return vec![examples, language, quit, help];
    }
    let mut hints = Vec::from_iter(cued::way_back(workspace));
    if workspace.view == View::Practice {
        hints.extend(practice::draw::hints(&workspace.practice, scrolls));
        hints.extend([view, edit, quit, help]);
        return hints;
    }
    hints.push(Hint::several([STEP_BACK, STEP_ON], hint::STEP));
    if workspace.playback.is_playing() {
        hints.push(Hint::new(Action::PlayPause, hint::PAUSE));
        hints.push(Hint::several([Action::Slower, Action::Faster], hint::SPEED));
    } else {
        hints.push(Hint::new(Action::PlayPause, hint::PLAY));
    }
    if workspace.algorithms().contains(&Algorithm::RabinKarp) {
        hints.push(Hint::new(Action::Open(PopupKind::Hashing), hint::HASH));
    }
    hints.extend([
        Hint::new(Action::Difference, hint::DIFFERENCE),
        Hint::new(Action::NextTopic, hint::METHOD),
        view,
        edit,
        examples,
        quit,
        Hint::new(Action::Open(PopupKind::Why), hint::WHY),
        Hint::new(Action::Open(PopupKind::Bound), hint::WHY),
        Hint::new(Action::Open(PopupKind::Algorithms), hint::ALGORITHMS),
        language,
        Hint::new(Action::Open(PopupKind::GoTo), hint::GO_TO),
        Hint::new(Action::Focus, hint::FOCUS),
        help,
    ]);
    hints
}
