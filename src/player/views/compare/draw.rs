//! The Compare view.

use crate::engine::Lane;
use crate::explain::{Sentence, Tone, race, tr};
use crate::figure::{CellSize, Role, Room};
use crate::player::app::{App, Mode};
use crate::player::panels::layout::{Chrome, Size};
use crate::player::panels::{overview, scene, timeline};
use crate::player::screen::{Area, Screen};
use crate::player::views::search::draw as search;
use crate::scenes::lanes;

const LEAST_CHART: usize = 9;

pub fn draw(app: &App, screen: &mut Screen, chrome: &Chrome) {
    let (voice, lang, mut body) = (app.voice, app.voice.lang, chrome.body);
    let (lanes, frame) = (app.compare.lanes(&app.runs), 2 * usize::from(chrome.has_frames()));
    let narration = if body.width >= 120 {
        2
    } else if body.width >= 76 {
        3
    } else {
        4
    };
    let spare = body.height - narration - frame;
    let is_large = chrome.size == Size::Large
        && lanes::height(lanes.len(), CellSize::Large) + LEAST_CHART + 2 <= spare;
    let cells = if is_large { CellSize::Large } else { CellSize::Small };

    let whole = body.cut_top(lanes::height(lanes.len(), cells).min(spare) + frame);
    let picture = if frame > 0 {
        screen.frame(whole, &app.example().heading(voice), Role::Faint)
    } else {
        whole
    };
    let told = body.cut_top(narration);
    let has_summary = chrome.mode == Mode::Full && body.height > lanes.len();
    if lanes.iter().all(Lane::is_done) && !has_summary {
        summary(app, screen, picture.centred(picture.width, lanes.len() + 1), &lanes);
    } else {
        let figure = lanes::figure(
            voice,
            app.compare.clock,
            &lanes,
            Room { width: picture.width, height: picture.height, cells },
        );
        screen.figure(picture, &figure);
        search::text_targets(
            screen,
            Area { height: 1 + cells.height(), ..picture },
            &figure,
            app.runs.input().n(),
        );
        let leader = lanes.iter().max_by_key(|lane| lane.moment.state.reached).unwrap_or(&lanes[0]);
        overview::draw(screen, overview::place(chrome, whole, told), voice, leader, &figure);
    }
    scene::narrate(screen, told, &sentence(app, told, &lanes));

    if has_summary && body.height >= LEAST_CHART + 2 {
        let beside = body.width >= 120;
        let totals =
            if beside { body.cut_right(body.width / 2 - 8) } else { body.cut_top(lanes.len() + 3) };
        let inside = screen.frame(totals, lang.pick("So far", "累计"), Role::Faint);
        let rest = summary(app, screen, inside, &lanes);
        let note = lang.pick(
            "The comparisons that build a table are made once, before the search, and are counted apart. KMP never needs more than 2n for the search.",
            "建表的比较只在查找前做一次，单独计数。KMP 查找时的比较次数不会超过 2n。",
        );
        screen.prose(rest.centred(rest.width, 3), note, Role::Faint);
        if body.height >= LEAST_CHART - 2 {
            let inside = screen.frame(
                body,
                lang.pick("Comparisons along the text", "比较次数随主串位置的变化"),
                Role::Faint,
            );
            screen
                .place(inside, &screen.renderer.chart(voice, &lanes, inside.width, inside.height));
        }
    } else if has_summary {
        summary(app, screen, body, &lanes);
    }
    timeline::draw(app, screen, chrome, &[]);
}

fn summary(app: &App, screen: &mut Screen, area: Area, lanes: &[Lane]) -> Area {
    let grid = lanes::summary(app.voice, lanes, area.width);
    screen.place(area, &screen.renderer.grid(&grid, area.width))
}

fn sentence(app: &App, area: Area, lanes: &[Lane]) -> Sentence {
    let (voice, lang) = (app.voice, app.voice.lang);
    if app.compare.found_no_difference {
        let totals: Vec<_> = lanes.iter().map(|lane| lane.run.frontier().comparisons).collect();
        let cost = voice.comparisons(totals[0]);
        let body = match totals.iter().all(|&total| total == totals[0]) {
            _ if lanes.len() == 1 => tr!(
                lang,
                "there is only one lane. Keys 1 to 6 add others.",
                "现在只有一个算法，按 1 到 6 可以添加。"
            ),
            true => tr!(
                lang,
                "on this input the lanes never differ in what they compare. Each makes the very same {cost}, so none gains anything.",
                "对这组输入，各算法做的是完全相同的 {cost}，谁也不比谁省。"
            ),
            false => tr!(
                lang,
                "from here to the end, all lanes make the same comparisons.",
                "从这里到结束，各算法做的比较完全相同。"
            ),
        };
        return Sentence::new(lang, Tone::Neutral, ["No difference", "没有分歧"], body);
    }
    let sentence = race::narrate(voice, app.compare.clock, lanes);
    let keys = lang.pick(
        "d finds the next difference; t changes the clock.",
        "按 d 找下一处分歧，按 t 换一种步调。",
    );
    let sentence = scene::with_note(app, area, sentence);
    if app.track().step() == 0 { scene::extended(app, area, sentence, keys) } else { sentence }
}
