//! The most useful keys, as the keymap has them.

use crate::explain::tr;
use crate::figure::Role;
use crate::lesson::View;
use crate::player::action::{Action, Direction, Popup, Task};
use crate::player::app::App;
use crate::player::keymap::{self, ALGORITHM_KEYS, Context, STEP_BACK, STEP_ON};
use crate::player::popups::GoTo;
use crate::player::screen::{Area, Chip, Screen, row_width};

pub fn draw(app: &App, screen: &mut Screen, area: Area) {
    if area.height > 0 {
        let chips = message(app).unwrap_or_else(|| hints(app, screen, area.width - 2, 2));
        screen.chips(area.x + 1, area.y, &chips, 2);
    }
}

/// What takes the place of the keys for a while: a notice, or the progress of a long move.
pub fn message(app: &App) -> Option<Vec<Chip>> {
    let lang = app.voice.lang;
    if let Some(run) =
        app.exploring.filter(|_| app.track().is_waiting() && !app.playback.is_playing())
    {
        let percent = app.runs[run].frontier().reached * 100 / app.runs.input().n().max(1);
        let progress =
            tr!(lang, "Working: {percent}% of the text", "正在计算：已读主串的 {percent}%");
        let cancel = hint(app, &[Action::Close], ["cancel", "取消"]);
        return Some([Chip::new(progress, Role::Strong)].into_iter().chain(cancel).collect());
    }
    app.notice.as_ref().map(|notice| vec![Chip::new(notice, Role::Strong)])
}

pub fn hint(app: &App, actions: &[Action], [en, zh]: [&str; 2]) -> Option<Chip> {
    let chip =
        Chip::key(&keymap::label(app.voice, app.context(), actions)?, app.voice.lang.pick(en, zh));
    Some(match actions {
        [action] | [_, action] => chip.clicking(*action),
        _ => chip,
    })
}

/// The hints that fit `width`. The last one is always kept, and those before it go from the right.
pub fn hints(app: &App, screen: &Screen, width: usize, gap: usize) -> Vec<Chip> {
    let one = |action, en, zh| hint(app, &[action], [en, zh]);
    let scroll = [Action::Scroll(-1), Action::Scroll(1)];
    let all = match app.context() {
        Context::Editor => vec![
            one(Action::Accept, "apply", "确定"),
            one(Action::OtherField, "other field", "换一栏"),
            one(Action::Clear, "clear", "清空"),
            one(Action::Close, "cancel", "取消"),
        ],
        Context::Prompt => vec![
            one(Action::Accept, "go", "确定"),
            one(Action::OtherField, "switch", "切换").filter(|_| GoTo::has_positions(app)),
            one(Action::Close, "cancel", "取消"),
        ],
        Context::List => vec![
            hint(app, &scroll, ["choose", "选择"]),
            one(Action::Accept, "open", "打开"),
            one(Action::Close, "close", "关闭"),
        ],
        Context::Reading => {
            let scrolls = screen.targets.scroll_limit > 0;
            vec![
                hint(app, &scroll, ["scroll", "滚动"]).filter(|_| scrolls),
                one(Action::Close, "close", "关闭"),
            ]
        }
        Context::Save => vec![
            one(Action::Accept, "confirm", "确定"),
            one(Action::OtherField, "other form", "换一种"),
            one(Action::Close, "cancel", "取消"),
        ],
        Context::Replay => vec![
            hint(app, &[STEP_BACK, STEP_ON], ["step", "单步"]),
            one(Action::Close, "close", "关闭"),
        ],
        Context::Practice => practice_hints(app, screen),
        Context::Search | Context::Table | Context::Compare => view_hints(app),
    };
    let mut chips: Vec<_> = all.into_iter().flatten().collect();
    while chips.len() > 1 && row_width(&chips, gap) > width {
        chips.remove(chips.len() - 2);
    }
    chips
}

fn view_hints(app: &App) -> Vec<Option<Chip>> {
    let one = |action, en, zh| hint(app, &[action], [en, zh]);
    let algorithms: Vec<_> = ALGORITHM_KEYS.iter().map(|&(_, action)| action).collect();
    let play = if app.playback.is_playing() { ["pause", "暂停"] } else { ["play", "播放"] };
    vec![
        hint(app, &[STEP_BACK, STEP_ON], ["step", "单步"]),
        hint(app, &[Action::PlayPause], play),
        hint(app, &[Action::Slower, Action::Faster], ["speed", "速度"])
            .filter(|_| app.playback.is_playing()),
        one(Action::Difference, "difference", "分歧"),
        one(Action::NextTopic, "method", "方法"),
        one(Action::TurnView(Direction::Forward), "view", "视图"),
        one(Action::Open(Popup::Editor), "edit", "编辑"),
        one(Action::Open(Popup::Examples), "examples", "示例"),
        one(Action::Quit, "quit", "退出"),
        one(Action::Open(Popup::Why), "why", "为什么"),
        hint(
            app,
            &algorithms,
            if app.view == View::Compare {
                ["lanes", "增减算法"]
            } else {
                ["algorithm", "算法"]
            },
        ),
        one(Action::Language, "Chinese", "English"),
        one(Action::Open(Popup::GoTo), "go to", "转到"),
        one(Action::Focus, "focus", "专注"),
        one(Action::Open(Popup::Help), "help", "帮助"),
    ]
}

fn practice_hints(app: &App, screen: &Screen) -> Vec<Option<Chip>> {
    let task =
        |task, en, zh| hint(app, &[Action::Practise(task)], [en, zh]).filter(|_| app.offers(task));
    let scroll = [-1, 1].map(|by| Action::Practise(Task::Scroll(by)));
    vec![
        if app.practice.is_answering() {
            task(Task::Accept, "check", "提交")
        } else {
            task(Task::Accept, "next", "继续")
        },
        hint(app, &scroll, ["more", "更多"]).filter(|_| screen.targets.scroll_limit > 0),
        task(Task::Hint, "hint", "提示"),
        task(Task::Show, "see it", "看过程"),
        task(Task::Fresh, "new input", "换题"),
        task(Task::Retry, "retry missed", "重做错题"),
        hint(app, &[Action::TurnView(Direction::Forward)], ["view", "视图"]),
        hint(app, &[Action::Open(Popup::Editor)], ["edit", "编辑"]),
        hint(app, &[Action::Quit], ["quit", "退出"]),
        hint(app, &[Action::Open(Popup::Help)], ["help", "帮助"]),
    ]
}
