//! The top of the screen: the views, the algorithms, the rules and the notation.

use crate::engine::{Algorithm, Named};
use crate::explain::labels;
use crate::figure::{Role, Span, View};
use crate::tui::action::Action;
use crate::tui::app::App;
use crate::tui::keymap;
use crate::tui::screen::{Area, Chip, Screen, row_width};

pub fn draw(app: &App, screen: &mut Screen, mut area: Area) {
    let (lang, algorithm) = (app.voice.lang, app.search.algorithm);
    let name = Chip::new("kmpviz ", Role::Accent);
    let chosen = tab(app, "", labels::algorithm(lang, algorithm), true)
        .clicking(Action::Algorithm(algorithm.cycled()));
    let (keyed, plain) = (
        rules(app, setting),
        rules(app, |_, action, words| Chip::new(words, Role::Faint).clicking(action)),
    );
    match area.height {
        0 => {}
        1 => line(screen, area, &[(vec![chosen.clone()], keyed), (vec![chosen], plain)]),
        _ => {
            let views = View::ALL.iter().map(|&view| {
                tab(app, "", view.title(lang), view == app.view).clicking(Action::View(view))
            });
            let views: Vec<_> = views.collect();
            let named = [&[name], &views[..]].concat();
            line(
                screen,
                area.cut_top(1),
                &[(named, keyed.clone()), (views.clone(), keyed), (views, plain)],
            );
            let notation = setting(app, Action::Notation, &labels::notation(app.voice));
            line(screen, area, &[(algorithms(app), vec![notation]), (algorithms(app), Vec::new())]);
        }
    }
}

/// Draws the first pair that fits, or else the last: one half on the left, the other on the right.
fn line(screen: &mut Screen, area: Area, choices: &[(Vec<Chip>, Vec<Chip>)]) {
    let fits = |(left, right): &&(Vec<Chip>, Vec<Chip>)| {
        row_width(left, 0) + row_width(right, 2) + 3 <= area.width
    };
    let Some((left, right)) = choices.iter().find(fits).or(choices.last()) else { return };
    let end = screen.chips(usize::from(fits(&&(left.clone(), right.clone()))), area.y, left, 0);
    screen.chips(area.right().saturating_sub(row_width(right, 2) + 1).max(end), area.y, right, 2);
}

/// One of several choices. The chosen one stands in brackets where there is no colour to fill it.
pub fn tab(app: &App, key: &str, name: &str, is_chosen: bool) -> Chip {
    let key = if key.is_empty() { String::new() } else { format!("{key} ") };
    if is_chosen {
        let [open, close] = if app.theme.fills(Role::Selected) { [" ", " "] } else { ["[", "]"] };
        return Chip::new(format!("{open}{key}{name}{close}"), Role::Selected);
    }
    Chip {
        spans: vec![
            Span::new(format!(" {key}"), Role::Accent),
            Span::new(format!("{name} "), Role::Plain),
        ],
        action: None,
    }
}

fn key(app: &App, action: Action) -> String {
    keymap::label(app.voice, app.view_context(), &[action]).unwrap_or_default()
}

/// A setting, after the key that changes it.
fn setting(app: &App, action: Action, words: &str) -> Chip {
    Chip::key(&key(app, action), words).clicking(action)
}

fn algorithms(app: &App) -> Vec<Chip> {
    let chip = |&algorithm: &Algorithm| {
        let (action, name) =
            (Action::Algorithm(algorithm), labels::algorithm(app.voice.lang, algorithm));
        tab(app, &key(app, action), name, algorithm == app.search.algorithm).clicking(action)
    };
    Algorithm::ALL.iter().map(chip).collect()
}

fn rules(app: &App, chip: fn(&App, Action, &str) -> Chip) -> Vec<Chip> {
    let mut actions = [Action::Find, Action::Stop].into_iter();
    let phrase = |words: &String| {
        actions.next().map_or(Chip::new(words, Role::Plain), |action| chip(app, action, words))
    };
    labels::rules(app.voice, app.runs.rules()).iter().map(phrase).collect()
}
