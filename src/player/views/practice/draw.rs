//! The Practice view.

use crate::explain::{Sentence, Tone, tr, visible};
use crate::figure::{Page, Role, Room, Span};
use crate::player::app::App;
use crate::player::panels::layout::{Chrome, Size};
use crate::player::panels::{footer, legend};
use crate::player::screen::{Area, Chip, Screen};
use crate::practice::{Ask, Question};
use crate::render::Canvas;

const SIDE_WIDTH: usize = 56;

pub fn draw(app: &App, screen: &mut Screen, chrome: &Chrome) {
    let mut body = chrome.body;
    match app.practice.question() {
        Some(question) => card(app, screen, chrome, question),
        None => {
            _ = screen.place(
                body.centred(76, 5),
                &screen.renderer.sentence(&round_end(app), body.width.min(76)),
            )
        }
    }
    // The keys matter more here than anywhere, so without a footer they take the last line.
    if chrome.footer.height > 0 {
        progress(app, screen, chrome.timeline);
        body = chrome.footer;
    } else {
        body = chrome.timeline;
    }
    footer::draw(app, screen, body);
}

fn card(app: &App, screen: &mut Screen, chrome: &Chrome, question: &Question) {
    let (lang, practice, mut body) = (app.voice.lang, &app.practice, chrome.body);
    let (frame, cells) = (2 * usize::from(chrome.has_frames()), chrome.size.cells());
    let room = Room { width: body.width - frame, height: body.height, cells };
    let beside = if chrome.size == Size::Large { SIDE_WIDTH } else { 0 };
    let card = question.card(app.voice, &practice.attempt, room, room.width - beside);
    let (number, count) = (practice.index + 1, practice.round.len());
    if frame > 0 {
        let title = match practice.is_retry() {
            true => tr!(lang, "Missed question {number} of {count}", "错题 {number}/{count}"),
            false => tr!(lang, "Question {number} of {count}", "第 {number}/{count} 题"),
        };
        let picture = screen.frame(body.cut_top(4 + 3 * cells.height()), &title, Role::Faint);
        screen.figure(picture, &card.figure);
        if beside > 0 {
            side(app, screen, body.cut_right(beside));
        }
        body = screen.frame(body, "", Role::Faint);
    } else {
        body = screen.figure(body, &card.figure);
    }

    let (renderer, width, gap) =
        (screen.renderer, body.width, usize::from(chrome.size != Size::Compact));
    let mut parts = vec![renderer.sentence(&card.sentence, width), Canvas::new(width, gap)];
    let has_fields = practice.is_answering() && question.ask != Ask::Table;
    let line = parts[0].height() + gap;
    parts.push(Canvas::new(width, if has_fields { 1 + gap } else { 0 }));
    let has_details = !card.details.is_empty();
    parts.push(renderer.page(&Page::new("", card.details), width));
    if practice.is_answering() && !has_details {
        parts.push(renderer.prose(instructions(app, question), Role::Faint, width));
    }
    let content = Canvas::stacked(width, &parts);
    let limit = content.height().saturating_sub(body.height);
    let first = practice.scroll.min(limit);
    screen.targets.scroll_limit = limit;
    screen.place(body, &content.lines(first, body.height));
    screen.scroll_marks(Area { width: body.width + frame / 2 - 1, ..body }, first, limit);
    if let Some(y) = line.checked_sub(first).filter(|&y| has_fields && y < body.height) {
        fields(app, screen, question, (body.x + 1, body.y + y));
    }
}

/// The questions of the round that lie behind, and the legend. Those ahead could give answers away.
fn side(app: &App, screen: &mut Screen, mut area: Area) {
    let (voice, glyphs, practice) = (app.voice, screen.glyphs(), &app.practice);
    let key = legend::draw(app, area.width - 2);
    let inside = screen.frame(
        area.cut_bottom(key.height() + 2),
        voice.lang.pick("Legend", "图例"),
        Role::Faint,
    );
    screen.place(inside, &key);
    let inside = screen.frame(
        area,
        voice.lang.pick("Right answers so far", "已做各题的正确答案"),
        Role::Faint,
    );
    let done = practice
        .results
        .iter()
        .zip(&practice.round)
        .enumerate()
        .take(practice.index + usize::from(!practice.is_answering()));
    let lines: Vec<_> = done.collect();
    for ((index, (&is_right, question)), y) in
        lines.iter().copied().skip(lines.len().saturating_sub(inside.height)).zip(inside.y..)
    {
        let (mark, role) = if is_right {
            (glyphs.matched, Role::MatchedInk)
        } else {
            (glyphs.mismatched, Role::MismatchedInk)
        };
        let x = screen.canvas.put(inside.x + 1, y, &format!("{:2} {mark}  ", index + 1), role);
        screen.canvas.put(
            x,
            y,
            &visible::truncated(&question.written_answer(voice), inside.width - 8, glyphs),
            Role::Plain,
        );
    }
    if lines.is_empty() {
        screen.prose(
            inside,
            voice.lang.pick(
                "The right answer to each question is noted here.",
                "每做完一题，正确答案就记在这里。",
            ),
            Role::Faint,
        );
    }
}

fn instructions(app: &App, question: &Question) -> &'static str {
    let [en, zh] = match question.ask {
        Ask::Predict(..) => [
            "Type j, or slide the pattern with the arrow keys. Then press Enter.",
            "输入 j，或用左右方向键滑动模式串，然后按 Enter。",
        ],
        Ask::Table => [
            "Type the entries in order; Space or the arrow keys change cell. Then press Enter.",
            "依次输入各项，可用空格或左右方向键换格，填完按 Enter。",
        ],
        Ask::Pointers(..) => {
            ["Type i, a space, and j. Then press Enter.", "依次输入 i、空格、j，然后按 Enter。"]
        }
        _ => ["Type a number, and press Enter.", "输入一个数，然后按 Enter。"],
    };
    app.voice.lang.pick(en, zh)
}

fn fields(app: &App, screen: &mut Screen, question: &Question, (mut x, y): (usize, usize)) {
    let labels: &[&str] = match question.ask {
        Ask::Predict(..) => &["j = "],
        Ask::Pointers(..) => &["i = ", "j = "],
        _ => &[app.voice.lang.pick("Answer: ", "答案：")],
    };
    for (index, (label, typed)) in labels.iter().zip(&app.practice.attempt.fields).enumerate() {
        let is_active = index == app.practice.attempt.cursor;
        x = screen.canvas.put(x, y, label, Role::Strong);
        screen.cursor = screen
            .cursor
            .or((is_active && app.overlay.is_none()).then_some((x + 1 + typed.len(), y)));
        x = screen.canvas.put(
            x,
            y,
            &format!(" {typed:5}"),
            if is_active { Role::Upcoming } else { Role::Pattern },
        ) + 3;
    }
}

fn round_end(app: &App) -> Sentence {
    let (lang, practice) = (app.voice.lang, &app.practice);
    let (right, count) =
        (practice.results.iter().filter(|&&is_right| is_right).count(), practice.round.len());
    let retry = if practice.missed.is_empty() {
        ""
    } else {
        lang.pick("r retries what you missed.", "按 r 重做错题。")
    };
    let next = lang.pick(
        "Enter makes a fresh input, and m changes the exercise.",
        "按 Enter 换一组新的输入，按 m 换一种练习。",
    );
    let (lead, result) = match count {
        0 => (
            ["Nothing to ask", "无题可出"],
            tr!(
                lang,
                "near its start, this search never goes on after a partial match has failed.",
                "这组输入的开头部分没有“部分匹配后失配、再继续比较”的情况。"
            ),
        ),
        _ => (
            ["Round over", "本轮结束"],
            tr!(lang, "{right} of {count} right.", "{count} 题答对 {right} 题。"),
        ),
    };
    Sentence::new(lang, Tone::Found, lead, lang.join(&[&result, retry, next]))
}

/// A mark for each question of the round.
fn progress(app: &App, screen: &mut Screen, area: Area) {
    let (glyphs, practice) = (screen.glyphs(), &app.practice);
    let mark = |index: usize| match practice.results.get(index) {
        Some(true) => Span::new(format!("{} ", glyphs.matched), Role::MatchedInk),
        Some(false) => Span::new(format!("{} ", glyphs.mismatched), Role::MismatchedInk),
        None if index == practice.index => Span::new(format!("{} ", glyphs.bar_tip), Role::Accent),
        None => Span::new(format!("{} ", glyphs.dot), Role::Faint),
    };
    let round = Chip::new(app.voice.lang.pick("this round", "本轮"), Role::Faint);
    screen.chips(
        1,
        area.y,
        &[round, Chip { spans: (0..practice.round.len()).map(mark).collect(), action: None }],
        2,
    );
}
