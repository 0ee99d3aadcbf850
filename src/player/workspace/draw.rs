//! Hands the open view, and the panels around it, what they draw.

use super::Workspace;
use crate::engine::{Case, Find};
use crate::explain::{Localized, labels};
use crate::lesson::View;
use crate::player::action::{Action, Direction, PopupKind, STEP_BACK, STEP_ON};
use crate::player::panels::aside::Aside;
use crate::player::panels::footer::Footer;
use crate::player::panels::header::{Header, Heading, Setting, Subject};
use crate::player::panels::layout::Chrome;
use crate::player::panels::timeline;
use crate::player::views::{compare, practice, search, table};
use crate::player::widgets::{Hint, Look, Screen};
use crate::player::words::{self, keys::hint};

/// Draws the header and the body. Gives a counter that has found no place in them.
pub fn view(screen: &mut Screen, chrome: &Chrome, workspace: &Workspace) -> Option<String> {
    let Workspace { runs, view, .. } = workspace;
    let look = Look { keys: (*view).into(), ..screen.look };
    let mut header = header(look, workspace);
    let is_shown = |setting: &Setting| {
        !setting.is_default() || chrome.has_frames() && is_telling(workspace, setting)
    };
    header.settings.retain(is_shown);
    header.more = header.more.filter(is_shown);
    let subject = subject(workspace).filter(|_| !chrome.has_frames());
    Heading { look, view: *view, header, subject }.draw(screen, chrome.header);

    match view {
        View::Search => return search::draw::body(screen, chrome, &workspace.search, runs),
        View::Table => return table::draw::body(screen, chrome, &workspace.table, runs),
        View::Compare => compare::draw::body(screen, chrome, &workspace.compare, runs),
        View::Practice => practice::draw::body(screen, chrome, &workspace.practice),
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
        Some(Action::Stop) => workspace.runs.rules().find == Find::All,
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

/// The example's title and note where they are true, after any `remarks` on how it was opened.
pub fn aside(workspace: &Workspace, remarks: &Localized) -> Aside {
    let voice = workspace.voice;
    let example = workspace.example();
    let said = |words: &Localized| {
        if workspace.is_as_described() { voice.prose(words.get(voice.lang)) } else { String::new() }
    };
    let note = voice.lang.join(&[remarks.get(voice.lang), &said(&example.note)]);
    Aside { title: said(&example.title), note }
}

/// Draws the lines under the body.
pub fn bottom(
    screen: &mut Screen,
    chrome: &Chrome,
    workspace: &Workspace,
    footer: &Footer,
    counter: Option<String>,
) {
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
    };
    timeline::draw(screen, chrome, &progress, footer);
}

/// The most useful keys first. Those that the open view does not have are dropped later.
pub fn hints(workspace: &Workspace, scrolls: bool) -> Vec<Hint> {
    let view = Hint::new(Action::TurnView(Direction::Forward), hint::VIEW);
    let edit = Hint::new(Action::Open(PopupKind::Editor), hint::EDIT);
    let quit = Hint::new(Action::Quit, hint::QUIT);
    let help = Hint::new(Action::Open(PopupKind::Help), hint::HELP);
    if workspace.view == View::Practice {
        let mut hints = practice::draw::hints(&workspace.practice, scrolls);
        hints.extend([view, edit, quit, help]);
        return hints;
    }
    let mut hints = vec![Hint::several([STEP_BACK, STEP_ON], hint::STEP)];
    if workspace.playback.is_playing() {
        hints.push(Hint::new(Action::PlayPause, hint::PAUSE));
        hints.push(Hint::several([Action::Slower, Action::Faster], hint::SPEED));
    } else {
        hints.push(Hint::new(Action::PlayPause, hint::PLAY));
    }
    hints.extend([
        Hint::new(Action::Difference, hint::DIFFERENCE),
        Hint::new(Action::NextTopic, hint::METHOD),
        view,
        edit,
        Hint::new(Action::Open(PopupKind::Examples), hint::EXAMPLES),
        quit,
        Hint::new(Action::Open(PopupKind::Why), hint::WHY),
        Hint::new(Action::Open(PopupKind::Bound), hint::WHY),
        Hint::new(Action::Open(PopupKind::Algorithms), hint::ALGORITHMS),
        Hint::new(Action::Language, hint::OTHER_LANGUAGE),
        Hint::new(Action::Open(PopupKind::GoTo), hint::GO_TO),
        Hint::new(Action::Focus, hint::FOCUS),
        help,
    ]);
    hints
}
