//! Which key does what. The help and the footer are made from this table.

use crossterm::event::KeyCode::{
    self, BackTab, Char, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up,
};
use crossterm::event::{KeyEvent, KeyModifiers};

use super::action::Direction::{Back, Forward};
use super::action::{Action, Move, Popup, Task};
use crate::engine::Algorithm;
use crate::explain::{Voice, visible};

/// What the keys go to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Context {
    Search,
    Table,
    Compare,
    Practice,
    Replay,
    Editor,
    /// A popup that takes a number.
    Prompt,
    Save,
    List,
    /// A popup that is only read.
    Reading,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Plain(KeyCode),
    Ctrl(char),
}

/// Keys that belong together.
pub struct Binding {
    contexts: &'static [Context],
    keys: &'static [(Key, Action)],
    /// The line in the help, in English and in Chinese.
    help: Option<[&'static str; 2]>,
}

const fn bind(contexts: &'static [Context], keys: &'static [(Key, Action)]) -> Binding {
    Binding { contexts, keys, help: None }
}

impl Binding {
    const fn help(self, en: &'static str, zh: &'static str) -> Self {
        Self { help: Some([en, zh]), ..self }
    }
}

const fn key(character: char) -> Key {
    Key::Plain(Char(character))
}

use Context::{Compare, Editor, List, Practice, Prompt, Reading, Replay, Save, Search, Table};
use Key::{Ctrl, Plain};

const VIEWS: &[Context] = &[Search, Table, Compare, Practice];
const PLAYERS: &[Context] = &[Search, Table, Compare];
const STEPPERS: &[Context] = &[Search, Table, Compare, Replay];
const SEARCHES: &[Context] = &[Search, Compare];
const NOT_TYPING: &[Context] = &[Search, Table, Compare, Practice, Replay, Prompt, List, Reading];
const EVERYWHERE: &[Context] =
    &[Search, Table, Compare, Practice, Replay, Editor, Save, Prompt, List, Reading];

/// The lines that a page key scrolls.
pub const PAGE: isize = 8;
pub const STEP_ON: Action = Action::Move(Move::By(1));
pub const STEP_BACK: Action = Action::Move(Move::By(-1));
pub const ALGORITHM_KEYS: &[(Key, Action)] = &[
    (key('1'), Action::Algorithm(Algorithm::Naive)),
    (key('2'), Action::Algorithm(Algorithm::Kmp)),
    (key('3'), Action::Algorithm(Algorithm::Optimized)),
    (key('4'), Action::Algorithm(Algorithm::Dfa)),
    (key('5'), Action::Algorithm(Algorithm::Z)),
    (key('6'), Action::Algorithm(Algorithm::Slide)),
];

const JUMP_KEYS: &[(Key, Action)] = &[
    (Plain(Down), Action::Move(Move::Jump(Forward))),
    (Plain(Up), Action::Move(Move::Jump(Back))),
];

#[rustfmt::skip]
const BINDINGS: &[Binding] = &[
    bind(&[Practice], &[(Plain(Enter), Action::Practise(Task::Accept))])
        .help("check the answer; go on", "提交答案；下一题"),
    bind(&[Practice], &[(Plain(Left), Action::Practise(Task::Nudge(-1))), (Plain(Right), Action::Practise(Task::Nudge(1)))])
        .help("slide, or change cell", "滑动模式串，或换格"),
    bind(&[Practice], &[(Plain(Up), Action::Practise(Task::Scroll(-1))), (Plain(Down), Action::Practise(Task::Scroll(1)))])
        .help("scroll the feedback", "滚动查看讲解"),
    bind(&[Practice], &[(key('h'), Action::Practise(Task::Hint))])
        .help("hint", "提示"),
    bind(&[Practice], &[(key('v'), Action::Practise(Task::Show))])
        .help("see it happen", "看实际运行的过程"),
    bind(&[Practice], &[(key('m'), Action::Practise(Task::NextExercise))])
        .help("another exercise", "换一种练习"),
    bind(&[Practice], &[(key('n'), Action::Practise(Task::Fresh))])
        .help("a new input", "换一组新的输入"),
    bind(&[Practice], &[(key('r'), Action::Practise(Task::Retry))])
        .help("retry missed questions", "重做错题"),
    bind(STEPPERS, &[(Plain(Right), STEP_ON), (key('l'), STEP_ON), (Plain(PageDown), STEP_ON)])
        .help("one step on", "前进一步"),
    bind(STEPPERS, &[(Plain(Left), STEP_BACK), (key('h'), STEP_BACK), (Plain(PageUp), STEP_BACK)])
        .help("one step back", "后退一步"),
    bind(SEARCHES, JUMP_KEYS)
        .help("next, previous jump", "下一次、上一次跳转"),
    bind(&[Table], JUMP_KEYS)
        .help("next, previous entry", "下一项、上一项"),
    bind(SEARCHES, &[(key('n'), Action::Move(Move::Match(Forward))), (key('N'), Action::Move(Move::Match(Back)))])
        .help("next, previous match", "下一处、上一处匹配"),
    bind(STEPPERS, &[(Plain(Home), Action::Move(Move::To(0))), (Plain(End), Action::Move(Move::End))])
        .help("first, last step", "第一步、最后一步"),
    bind(PLAYERS, &[(key('g'), Action::Open(Popup::GoTo))])
        .help("go to a step or position", "转到某一步或某个位置"),
    bind(PLAYERS, &[(key(' '), Action::PlayPause)])
        .help("play or pause", "播放或暂停"),
    bind(PLAYERS, &[(key('+'), Action::Faster), (key('-'), Action::Slower)])
        .help("faster, slower", "加速、减速"),
    bind(PLAYERS, &[(key('='), Action::Faster), (key('_'), Action::Slower)]),
    bind(&[Search], ALGORITHM_KEYS)
        .help("algorithm, same place", "换算法，位置不变"),
    bind(&[Table], ALGORITHM_KEYS)
        .help("that algorithm's table", "看该算法的表"),
    bind(&[Compare], ALGORITHM_KEYS)
        .help("add or remove a lane", "添加或去掉一个算法"),
    bind(&[Compare], &[(key('d'), Action::Difference)])
        .help("next difference", "下一处分歧"),
    bind(&[Compare], &[(key('t'), Action::Clock)])
        .help("clock: race or same place", "步调：赛跑或同一位置"),
    bind(&[Search], &[(key('w'), Action::Open(Popup::Why))])
        .help("why is this jump safe?", "为什么可以这样跳？"),
    bind(&[Table], &[(key('m'), Action::NextTopic)])
        .help("method of construction", "换一种建表方法"),
    bind(VIEWS, &[(Plain(Tab), Action::TurnView(Forward))])
        .help("next view; Shift: previous", "下一个视图；Shift 反向"),
    bind(VIEWS, &[(Plain(BackTab), Action::TurnView(Back))]),
    bind(VIEWS, &[(key('e'), Action::Open(Popup::Editor))])
        .help("edit text and pattern", "编辑主串和模式串"),
    bind(VIEWS, &[(key('x'), Action::Open(Popup::Examples))])
        .help("list of examples", "示例列表"),
    bind(VIEWS, &[(key('['), Action::Example(Back)), (key(']'), Action::Example(Forward))])
        .help("previous, next example", "上一个、下一个示例"),
    bind(VIEWS, &[(key('c'), Action::Notation)])
        .help("your book's notation", "换成教材的写法"),
    bind(SEARCHES, &[(key('f'), Action::Find)])
        .help("first or all matches", "找首个或全部匹配"),
    bind(SEARCHES, &[(key('s'), Action::Stop)])
        .help("when to stop", "何时停止"),
    bind(PLAYERS, &[(key('z'), Action::Focus)])
        .help("focus mode", "专注模式"),
    bind(VIEWS, &[(key('S'), Action::Open(Popup::Save))])
        .help("save or export this step", "保存或导出这一步"),
    bind(NOT_TYPING, &[(key('L'), Action::Language)])
        .help("English or Chinese", "中文或 English"),
    bind(VIEWS, &[(key('?'), Action::Open(Popup::Help))])
        .help("this help", "本帮助"),
    bind(NOT_TYPING, &[(key('q'), Action::Quit)])
        .help("quit", "退出"),

    bind(EVERYWHERE, &[(Plain(Esc), Action::Close), (Ctrl('c'), Action::Quit), (Ctrl('z'), Action::Suspend)]),
    bind(&[Editor, Save, Prompt, List], &[(Plain(Enter), Action::Accept)]),
    bind(&[Editor, Save, Prompt], &[
        (Plain(Tab), Action::OtherField), (Plain(BackTab), Action::OtherField),
        (Plain(Down), Action::OtherField), (Plain(Up), Action::OtherField),
        (Ctrl('u'), Action::Clear),
    ]),
    bind(&[List, Reading], &[
        (Plain(Up), Action::Scroll(-1)), (Plain(Down), Action::Scroll(1)),
        (key('k'), Action::Scroll(-1)), (key('j'), Action::Scroll(1)),
        (Plain(PageUp), Action::Scroll(-PAGE)), (Plain(PageDown), Action::Scroll(PAGE)),
        (Plain(Home), Action::Scroll(isize::MIN)), (Plain(End), Action::Scroll(isize::MAX)),
    ]),
    bind(&[List], &[(key('x'), Action::Close)]),
    bind(&[Reading], &[(key('?'), Action::Close), (Plain(Enter), Action::Close), (Plain(Left), Action::Close), (Plain(Right), Action::Close)]),
];

fn bindings(context: Context) -> impl Iterator<Item = &'static Binding> {
    BINDINGS.iter().filter(move |binding| binding.contexts.contains(&context))
}

fn pairs(context: Context) -> impl Iterator<Item = (Key, Action)> {
    bindings(context).flat_map(|binding| binding.keys).copied()
}

pub fn action(context: Context, event: KeyEvent) -> Option<Action> {
    let pressed = match event.code {
        _ if event.modifiers.contains(KeyModifiers::ALT) => return None,
        Char(character) if event.modifiers.contains(KeyModifiers::CONTROL) => Ctrl(character),
        Char(character) => key(visible::narrow(character)),
        code => Plain(code),
    };
    pairs(context).find(|&(bound, _)| bound == pressed).map(|(_, action)| action)
}

/// The first key for each of `actions`, in short. `None` if one of them has no key here.
pub fn label(voice: Voice, context: Context, actions: &[Action]) -> Option<String> {
    let first_key =
        |wanted: &Action| pairs(context).find(|(_, action)| action == wanted).map(|(key, _)| key);
    let keys: Vec<_> = actions.iter().map(first_key).collect::<Option<_>>()?;
    let names = names(voice, &keys);
    Some(names.join(if names.iter().all(|name| name.chars().count() == 1) { "" } else { "/" }))
}

/// The keys of a context, each with what it does.
pub fn help(voice: Voice, context: Context) -> Vec<(String, &'static str)> {
    let line = |binding: &Binding| {
        let [en, zh] = binding.help?;
        let keys: Vec<_> = binding.keys.iter().map(|&(key, _)| key).collect();
        Some((names(voice, &keys).join(" "), voice.lang.pick(en, zh)))
    };
    bindings(context).filter_map(line).collect()
}

fn names(voice: Voice, keys: &[Key]) -> Vec<String> {
    let glyphs = voice.glyphs();
    let name = |key: &Key| match *key {
        Ctrl(character) => format!("Ctrl-{}", character.to_ascii_uppercase()),
        Plain(Char(' ')) => voice.lang.pick("Space", "空格").to_owned(),
        Plain(Left) => glyphs.key_left.to_owned(),
        Plain(Right) => glyphs.key_right.to_owned(),
        Plain(Up) => glyphs.key_up.to_owned(),
        Plain(Down) => glyphs.key_down.to_owned(),
        Plain(PageUp) => "PgUp".to_owned(),
        Plain(PageDown) => "PgDn".to_owned(),
        Plain(BackTab) => "Shift-Tab".to_owned(),
        Plain(other) => other.to_string(),
    };
    match keys {
        [first, _, _, .., last] => vec![format!("{}-{}", name(first), name(last))],
        _ => keys.iter().map(name).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_key_has_two_meanings_in_one_context() {
        for &context in EVERYWHERE {
            let keys: Vec<_> = pairs(context).map(|(key, _)| key).collect();
            assert!(
                keys.iter().enumerate().all(|(at, key)| !keys[..at].contains(key)),
                "{context:?}"
            );
        }
    }

    #[test]
    fn keys_work_while_a_chinese_input_method_is_on() {
        let pressed = |character| action(Search, KeyEvent::from(Char(character)));
        assert_eq!(['？', '】', '３'].map(pressed), ['?', ']', '3'].map(pressed));
        assert_eq!(pressed('？'), Some(Action::Open(Popup::Help)));
    }
}
