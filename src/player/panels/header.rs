//! The top of the screen: the views, the algorithms, the rules and the notation.

use crate::engine::{Algorithm, Named};
use crate::explain::{labels, race, tr};
use crate::figure::{Role, Span};
use crate::lesson::View;
use crate::player::action::{Action, Direction, Task};
use crate::player::app::App;
use crate::player::keymap;
use crate::player::screen::{Area, Chip, Screen, row_width};
use crate::practice::Exercise;

pub fn draw(app: &App, screen: &mut Screen, mut area: Area) {
    let lang = app.voice.lang;
    let view = |&view: &View| {
        tab(app, "", view.title(lang), view == app.view).clicking(Action::View(view))
    };
    let (choices, chosen) = choices(app);
    let notation = |chip: Setting| vec![chip(app, Action::Notation, &labels::notation(app.voice))];
    let (right, asked) = (app.practice.right, app.practice.asked);
    let settings = |chip| match app.view {
        View::Search | View::Compare => rules(app, chip),
        View::Table => notation(chip),
        View::Practice => {
            vec![Chip::counter(&tr!(lang, "score {right}/{asked}", "得分 {right}/{asked}"))]
        }
    };
    let (keyed, plain) = (
        settings(setting),
        settings(|_, action, words| Chip::new(words, Role::Faint).clicking(action)),
    );
    if area.height == 1 {
        let here = Chip::new(format!("{} ", app.view.title(lang)), Role::Accent)
            .clicking(Action::TurnView(Direction::Forward));
        let both = [&[here], &chosen[..]].concat();
        line(screen, area, &[(both.clone(), keyed), (both, plain.clone()), (chosen, plain)]);
    } else if area.height > 1 {
        let views: Vec<_> = View::ALL.iter().map(view).collect();
        let named = [&[Chip::new("kmpviz ", Role::Accent)], &views[..]].concat();
        line(
            screen,
            area.cut_top(1),
            &[
                (named, keyed.clone()),
                (views.clone(), keyed),
                (views, plain.clone()),
                (chosen.clone(), plain),
            ],
        );
        let beside = match app.view {
            View::Search | View::Practice => notation(setting),
            View::Table => Vec::new(),
            View::Compare => {
                vec![setting(app, Action::Clock, race::clock(lang, app.compare.clock))]
            }
        };
        line(
            screen,
            area,
            &[(choices.clone(), beside), (choices, Vec::new()), (chosen, Vec::new())],
        );
    }
}

type Setting = fn(&App, Action, &str) -> Chip;

/// What there is to choose from in this view, and for a small screen only what is chosen.
fn choices(app: &App) -> (Vec<Chip>, Vec<Chip>) {
    let (lang, algorithm) = (app.voice.lang, app.search.algorithm);
    match app.view {
        View::Search => {
            let action = Action::Algorithm(algorithm);
            let chosen = tab(app, &key(app, action), labels::algorithm(lang, algorithm), true);
            (
                algorithms(app, |other| other == algorithm),
                vec![chosen.clicking(Action::Algorithm(algorithm.cycled()))],
            )
        }
        View::Compare => {
            let clock =
                tab(app, &key(app, Action::Clock), race::clock(lang, app.compare.clock), true);
            (
                algorithms(app, |lane| app.compare.algorithms().contains(&lane)),
                vec![clock.clicking(Action::Clock)],
            )
        }
        View::Table => cycle(app, app.table.topic(), Action::NextTopic, |topic| {
            (topic.title(lang), Action::Topic(topic))
        }),
        View::Practice => {
            let describe = |exercise: Exercise| {
                (exercise.title(lang), Action::Practise(Task::Exercise(exercise)))
            };
            cycle(app, app.practice.exercise, Action::Practise(Task::NextExercise), describe)
        }
    }
}

/// Choices that one key, for `next`, goes through in turn.
fn cycle<T: Named>(
    app: &App,
    current: T,
    next: Action,
    describe: impl Fn(T) -> (&'static str, Action),
) -> (Vec<Chip>, Vec<Chip>) {
    let choice =
        |&value: &T| tab(app, "", describe(value).0, value == current).clicking(describe(value).1);
    let all = [Chip::new(format!(" {} ", key(app, next)), Role::Accent)]
        .into_iter()
        .chain(T::ALL.iter().map(choice));
    (all.collect(), vec![tab(app, &key(app, next), describe(current).0, true).clicking(next)])
}

/// Draws the first pair that fits, or else the last: one half on the left, the other on the right.
fn line(screen: &mut Screen, area: Area, choices: &[(Vec<Chip>, Vec<Chip>)]) {
    let fits = |(left, right): &&(Vec<Chip>, Vec<Chip>)| {
        row_width(left, 0) + row_width(right, 2) + 3 <= area.width
    };
    let fitting = choices.iter().find(fits);
    let Some((left, right)) = fitting.or(choices.last()) else { return };
    let end = screen.chips(usize::from(fitting.is_some()), area.y, left, 0);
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

fn algorithms(app: &App, is_chosen: impl Fn(Algorithm) -> bool) -> Vec<Chip> {
    let chip = |&algorithm: &Algorithm| {
        let (action, name) =
            (Action::Algorithm(algorithm), labels::algorithm(app.voice.lang, algorithm));
        tab(app, &key(app, action), name, is_chosen(algorithm)).clicking(action)
    };
    Algorithm::ALL.iter().map(chip).collect()
}

fn rules(app: &App, chip: Setting) -> Vec<Chip> {
    let mut actions = [Action::Find, Action::Stop].into_iter();
    let phrase = |words: &String| {
        actions.next().map_or(Chip::new(words, Role::Plain), |action| chip(app, action, words))
    };
    labels::rules(app.voice, app.runs.rules()).iter().map(phrase).collect()
}
