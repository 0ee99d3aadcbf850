//! Which key does what. The help and the footer are made from this table.

use super::action::Direction::{Back, Forward};
use super::action::{Action, Move, PopupKind, STEP_BACK, STEP_ON, Task};
use super::host::Host::{self, Browser, Terminal};
use super::input::Key::{
    BackTab, Ctrl, Down, End, Enter, Esc, F2, Home, Left, PageDown, PageUp, Right, Tab, Up,
};
use super::input::{self, InputEvent};
use super::widgets::Look;
use super::words::Phrase;
use super::words::keys::{self, help};
use crate::engine::Algorithm;
use crate::explain::{Voice, visible};
use crate::lesson::View;

/// What the keys go to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Context {
    Search,
    Table,
    Compare,
    Practice,
    Trial,
    Editor,
    /// A popup that takes a number.
    Prompt,
    Save,
    List,
    /// The list of algorithms.
    Algorithms,
    /// A popup that is only read.
    Reading,
    /// The answers to a cue's question. These keys go before those of the view.
    Choices,
}

impl From<View> for Context {
    fn from(view: View) -> Self {
        match view {
            View::Search => Self::Search,
            View::Table => Self::Table,
            View::Compare => Self::Compare,
            View::Practice => Self::Practice,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shortcut {
    Key(input::Key),
    Char(char),
}

/// Keys that belong together.
pub struct Binding {
    contexts: &'static [Context],
    keys: &'static [(Shortcut, Action)],
    /// The line in the help.
    help: Option<Phrase>,
    /// The one host that has these keys, if not all do.
    host: Option<Host>,
}

const fn bind(contexts: &'static [Context], keys: &'static [(Shortcut, Action)]) -> Binding {
    Binding { contexts, keys, help: None, host: None }
}

impl Binding {
    const fn help(self, words: Phrase) -> Self {
        Self { help: Some(words), ..self }
    }

    const fn only(self, host: Host) -> Self {
        Self { host: Some(host), ..self }
    }
}

use Context::{
    Algorithms, Choices, Compare, Editor, List, Practice, Prompt, Reading, Save, Search, Table,
    Trial,
};
use Shortcut::{Char, Key};

const VIEWS: &[Context] = &[Search, Table, Compare, Practice];
const PLAYERS: &[Context] = &[Search, Table, Compare];
const STEPPERS: &[Context] = &[Search, Table, Compare, Trial];
const SEARCHES: &[Context] = &[Search, Compare];
const NOT_TYPING: &[Context] =
    &[Search, Table, Compare, Practice, Trial, Prompt, List, Algorithms, Reading];
const WITH_FIELD: &[Context] = &[Editor, Save, Prompt];
const EVERYWHERE: &[Context] =
    &[Search, Table, Compare, Practice, Trial, Editor, Save, Prompt, List, Algorithms, Reading];

/// The lines that a page key scrolls.
pub const PAGE: isize = 8;
pub const ALGORITHM_KEYS: &[(Shortcut, Action)] = &[
    (Char('1'), Action::Algorithm(Algorithm::Naive)),
    (Char('2'), Action::Algorithm(Algorithm::Kmp)),
    (Char('3'), Action::Algorithm(Algorithm::Optimized)),
    (Char('4'), Action::Algorithm(Algorithm::Dfa)),
    (Char('5'), Action::Algorithm(Algorithm::Z)),
    (Char('6'), Action::Algorithm(Algorithm::Slide)),
];

#[rustfmt::skip]
const CHOICE_KEYS: &[(Shortcut, Action)] = &[
    (Char('1'), Action::Choose(0)), (Char('2'), Action::Choose(1)), (Char('3'), Action::Choose(2)),
    (Char('4'), Action::Choose(3)), (Char('5'), Action::Choose(4)), (Char('6'), Action::Choose(5)),
    (Char('7'), Action::Choose(6)), (Char('8'), Action::Choose(7)), (Char('9'), Action::Choose(8)),
];

const JUMP_KEYS: &[(Shortcut, Action)] =
    &[(Key(Down), Action::Move(Move::Jump(Forward))), (Key(Up), Action::Move(Move::Jump(Back)))];

#[rustfmt::skip]
const BINDINGS: &[Binding] = &[
    bind(&[Practice], &[(Key(Enter), Action::Practice(Task::Accept))])
        .help(help::CHECK),
    bind(&[Practice], &[(Key(Left), Action::Practice(Task::Nudge(-1))), (Key(Right), Action::Practice(Task::Nudge(1)))])
        .help(help::NUDGE),
    bind(&[Practice], &[(Key(Up), Action::Practice(Task::Scroll(-1))), (Key(Down), Action::Practice(Task::Scroll(1)))])
        .help(help::SCROLL_FEEDBACK),
    bind(&[Practice], &[(Char('h'), Action::Practice(Task::Hint))])
        .help(help::HINT),
    bind(&[Practice], &[(Char('v'), Action::Practice(Task::Show))])
        .help(help::SHOW),
    bind(&[Practice], &[(Char('m'), Action::Practice(Task::NextExercise))])
        .help(help::EXERCISE),
    bind(&[Practice], &[(Char('n'), Action::Practice(Task::Fresh))])
        .help(help::FRESH),
    bind(&[Practice], &[(Char('r'), Action::Practice(Task::Retry))])
        .help(help::RETRY),
    bind(STEPPERS, &[(Key(Right), STEP_ON), (Char('l'), STEP_ON)])
        .help(help::STEP_ON),
    bind(STEPPERS, &[(Key(Left), STEP_BACK), (Char('h'), STEP_BACK)])
        .help(help::STEP_BACK),
    bind(VIEWS, &[(Key(PageDown), Action::Page(Forward)), (Key(PageUp), Action::Page(Back))])
        .help(help::PAGE),
    bind(PLAYERS, &[(Key(Enter), Action::Proceed)])
        .help(help::PROCEED),
    bind(&[Trial], &[(Key(PageDown), STEP_ON), (Key(PageUp), STEP_BACK)]),
    bind(&[Choices], CHOICE_KEYS),
    bind(SEARCHES, JUMP_KEYS)
        .help(help::JUMP),
    bind(&[Table], JUMP_KEYS)
        .help(help::ENTRY),
    bind(SEARCHES, &[(Char('n'), Action::Move(Move::Match(Forward))), (Char('N'), Action::Move(Move::Match(Back)))])
        .help(help::MATCH),
    bind(STEPPERS, &[(Key(Home), Action::Move(Move::To(0))), (Key(End), Action::Move(Move::End))])
        .help(help::ENDS),
    bind(PLAYERS, &[(Char('g'), Action::Open(PopupKind::GoTo))])
        .help(help::GO_TO),
    bind(PLAYERS, &[(Char(' '), Action::PlayPause)])
        .help(help::PLAY),
    bind(PLAYERS, &[(Char('+'), Action::Faster), (Char('-'), Action::Slower)])
        .help(help::SPEED),
    bind(PLAYERS, &[(Char('='), Action::Faster), (Char('_'), Action::Slower)]),
    bind(&[Search], ALGORITHM_KEYS)
        .help(help::ALGORITHM),
    bind(&[Table], ALGORITHM_KEYS)
        .help(help::ALGORITHM_TABLE),
    bind(&[Compare], ALGORITHM_KEYS)
        .help(help::LANE),
    bind(PLAYERS, &[(Char('a'), Action::Open(PopupKind::Algorithms))])
        .help(help::ALGORITHMS),
    bind(&[Compare], &[(Char('d'), Action::Difference)])
        .help(help::DIFFERENCE),
    bind(&[Compare], &[(Char('t'), Action::Clock)])
        .help(help::CLOCK),
    bind(&[Search], &[(Char('w'), Action::Open(PopupKind::Why))])
        .help(help::WHY),
    bind(&[Compare], &[(Char('w'), Action::Open(PopupKind::Bound))])
        .help(help::BOUND),
    bind(&[Table], &[(Char('m'), Action::NextTopic)])
        .help(help::METHOD),
    bind(VIEWS, &[(Key(Tab), Action::TurnView(Forward))])
        .help(help::VIEW),
    bind(VIEWS, &[(Key(BackTab), Action::TurnView(Back))]),
    bind(VIEWS, &[(Char('e'), Action::Open(PopupKind::Editor))])
        .help(help::EDIT),
    bind(VIEWS, &[(Char('x'), Action::Open(PopupKind::Examples))])
        .help(help::EXAMPLES),
    bind(VIEWS, &[(Char('['), Action::Example(Back)), (Char(']'), Action::Example(Forward))])
        .help(help::NEXT_EXAMPLE),
    bind(VIEWS, &[(Char('c'), Action::Notation)])
        .help(help::NOTATION),
    bind(SEARCHES, &[(Char('f'), Action::Find)])
        .help(help::FIND),
    bind(SEARCHES, &[(Char('s'), Action::Stop)])
        .help(help::STOP),
    bind(SEARCHES, &[(Char('b'), Action::Open(PopupKind::Hashing))])
        .help(help::HASHING),
    bind(PLAYERS, &[(Char('i'), Action::Case)])
        .help(help::CASE),
    bind(PLAYERS, &[(Char('z'), Action::Focus)])
        .help(help::FOCUS),
    bind(VIEWS, &[(Char('S'), Action::Open(PopupKind::Save))])
        .help(help::SAVE),
    bind(NOT_TYPING, &[(Char('L'), Action::Language)])
        .help(help::LANGUAGE),
    bind(EVERYWHERE, &[(Key(Ctrl('l')), Action::Repaint)])
        .help(help::REPAINT).only(Terminal),
    bind(VIEWS, &[(Char('?'), Action::Open(PopupKind::Help))])
        .help(help::HELP),
    bind(NOT_TYPING, &[(Char('q'), Action::Quit)])
        .help(help::QUIT).only(Terminal),

    bind(EVERYWHERE, &[(Key(Esc), Action::Close)]),
    bind(EVERYWHERE, &[(Key(Ctrl('c')), Action::Quit), (Key(Ctrl('z')), Action::Suspend)]).only(Terminal),
    bind(&[Editor, Save, Prompt, List, Algorithms], &[(Key(Enter), Action::Accept)]),
    bind(WITH_FIELD, &[(Key(Tab), Action::OtherField), (Key(BackTab), Action::OtherField)]),
    bind(WITH_FIELD, &[(Key(Ctrl('u')), Action::Clear)]).only(Terminal),
    bind(&[Editor, Prompt], &[(Key(Down), Action::OtherField), (Key(Up), Action::OtherField)]),
    bind(&[Save], &[(Key(Up), Action::Scroll(-1)), (Key(Down), Action::Scroll(1))]),
    bind(&[Editor], &[(Key(Ctrl('r')), Action::CleanUp)]).only(Terminal),
    bind(&[Editor], &[(Key(F2), Action::CleanUp)]).only(Browser),
    bind(&[List, Algorithms, Reading], &[
        (Key(Up), Action::Scroll(-1)), (Key(Down), Action::Scroll(1)),
        (Char('k'), Action::Scroll(-1)), (Char('j'), Action::Scroll(1)),
        (Key(PageUp), Action::Scroll(-PAGE)), (Key(PageDown), Action::Scroll(PAGE)),
        (Key(Home), Action::Scroll(isize::MIN)), (Key(End), Action::Scroll(isize::MAX)),
    ]),
    bind(&[List], &[(Char('x'), Action::Close)]),
    bind(&[Algorithms], ALGORITHM_KEYS),
    bind(&[Algorithms], &[(Char(' '), Action::Accept), (Char('a'), Action::Close)]),
    bind(&[Reading], &[(Char('?'), Action::Close), (Key(Enter), Action::Close), (Key(Left), Action::Close), (Key(Right), Action::Close)]),
];

fn bindings(host: Host, context: Context) -> impl Iterator<Item = &'static Binding> {
    let of_host = BINDINGS.iter().filter(move |binding| binding.host.is_none_or(|it| it == host));
    of_host.filter(move |binding| binding.contexts.contains(&context))
}

fn pairs(host: Host, context: Context) -> impl Iterator<Item = (Shortcut, Action)> {
    bindings(host, context).flat_map(|binding| binding.keys).copied()
}

pub fn action(host: Host, context: Context, event: &InputEvent) -> Option<Action> {
    let pressed = match *event {
        InputEvent::Text(character) => Char(visible::narrow(character)),
        InputEvent::Key(input::Key::CtrlLeft) => Key(Left),
        InputEvent::Key(input::Key::CtrlRight) => Key(Right),
        InputEvent::Key(key) => Key(key),
        _ => return None,
    };
    let meaning =
        |key| pairs(host, context).find(|&(bound, _)| bound == key).map(|(_, action)| action);
    match pressed {
        // Caps Lock may be on.
        Char(letter) if !WITH_FIELD.contains(&context) => {
            meaning(pressed).or_else(|| meaning(Char(letter.to_ascii_lowercase())))
        }
        _ => meaning(pressed),
    }
}

/// The first key for each of `actions`, in short. `None` if one of them has no key here.
pub fn label(look: Look, actions: &[Action]) -> Option<String> {
    let Look { voice, host, keys: context, .. } = look;
    let first_key = |wanted: &Action| {
        pairs(host, context).find(|(_, action)| action == wanted).map(|(key, _)| key)
    };
    let keys: Vec<_> = actions.iter().map(first_key).collect::<Option<_>>()?;
    let names = names(voice, &keys);
    Some(names.join(if names.iter().all(|name| name.chars().count() == 1) { "" } else { "/" }))
}

pub struct HelpLine {
    pub keys: String,
    pub words: String,
    /// What the keys do, if they all do the same.
    pub action: Option<Action>,
}

/// The keys of a context, each with what it does.
pub fn help(Look { voice, host, keys: context, .. }: Look) -> Vec<HelpLine> {
    let line = |binding: &Binding| {
        let words = binding.help?.of(voice.lang).to_owned();
        let (keys, actions): (Vec<_>, Vec<_>) = binding.keys.iter().copied().unzip();
        let action = actions.first().copied().filter(|first| actions.iter().all(|it| it == first));
        Some(HelpLine { keys: names(voice, &keys).join(" "), words, action })
    };
    bindings(host, context).filter_map(line).collect()
}

fn names(voice: Voice, keys: &[Shortcut]) -> Vec<String> {
    let glyphs = voice.glyphs();
    let name = |key: &Shortcut| match *key {
        Char(' ') => keys::SPACE.of(voice.lang).to_owned(),
        Char(character) => character.to_string(),
        Key(Ctrl(character)) => format!("Ctrl-{}", character.to_ascii_uppercase()),
        Key(Left) => glyphs.key_left.to_owned(),
        Key(Right) => glyphs.key_right.to_owned(),
        Key(Up) => glyphs.key_up.to_owned(),
        Key(Down) => glyphs.key_down.to_owned(),
        Key(PageUp) => "PgUp".to_owned(),
        Key(PageDown) => "PgDn".to_owned(),
        Key(BackTab) => "Shift-Tab".to_owned(),
        Key(other) => format!("{other:?}"),
    };
    match keys {
        [first @ Char('1'), .., last] => vec![format!("{}-{}", name(first), name(last))],
        _ => keys.iter().map(name).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_key_has_two_meanings_in_one_context() {
        for (host, &context) in [Terminal, Browser]
            .into_iter()
            .flat_map(|host| EVERYWHERE.iter().map(move |it| (host, it)))
        {
            let keys: Vec<_> = pairs(host, context).map(|(key, _)| key).collect();
            assert!(
                keys.iter().enumerate().all(|(at, key)| !keys[..at].contains(key)),
                "{context:?}"
            );
        }
    }

    #[test]
    fn a_capital_without_a_meaning_acts_as_its_small_letter_except_in_a_field() {
        let pressed = |context, character| action(Terminal, context, &InputEvent::Text(character));
        assert_eq!(pressed(Search, 'Q'), Some(Action::Quit));
        assert_eq!(pressed(Search, 'Ｅ'), Some(Action::Open(PopupKind::Editor)));
        assert_eq!(pressed(Practice, 'H'), Some(Action::Practice(Task::Hint)));
        assert_eq!(pressed(Search, 'S'), Some(Action::Open(PopupKind::Save)));
        assert_eq!(pressed(Search, 'N'), Some(Action::Move(Move::Match(Back))));
        assert_eq!([Editor, Save, Prompt].map(|context| pressed(context, 'Q')), [None; 3]);
    }

    #[test]
    fn keys_work_while_a_chinese_input_method_is_on() {
        let pressed = |character| action(Terminal, Search, &InputEvent::Text(character));
        assert_eq!(['？', '】', '３'].map(pressed), ['?', ']', '3'].map(pressed));
        assert_eq!(pressed('？'), Some(Action::Open(PopupKind::Help)));
    }
}
