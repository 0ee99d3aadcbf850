//! Several algorithms under one text, and the sum of their work.

use super::alignment::AlignmentFigure;
use super::search::SearchStep;
use super::table;
use crate::engine::{Algorithm, Clock, Lane};
use crate::explain::{Voice, grouped, labels, race, visible};
use crate::figure::{CellSize, Content, Figure, Grid, Item, Role, Room, Span, window};

/// The look that stands for an algorithm in bars and charts.
pub fn colour(algorithm: Algorithm) -> Role {
    match algorithm {
        Algorithm::Naive => Role::MismatchedInk,
        Algorithm::Kmp => Role::Accent,
        Algorithm::Optimized => Role::MatchedInk,
        Algorithm::Dfa => Role::KnownInk,
        Algorithm::Z => Role::FoundInk,
        Algorithm::Slide => Role::Strong,
    }
}

/// The lines that `count` lanes take in full: each has its last event, its pattern and its heat.
pub fn height(count: usize, cells: CellSize) -> usize {
    1 + cells.height() + count * (2 + cells.height())
}

/// `lanes` must not be empty. On little room they lose their line of words, and then the last
/// lanes give way to a note.
pub fn figure(voice: Voice, clock: Clock, lanes: &[Lane], room: Room) -> Figure {
    let (lang, input) = (voice.lang, &lanes[0].run.machine().input);
    let steps: Vec<_> = lanes
        .iter()
        .map(|lane| SearchStep { voice, run: lane.run, moment: &lane.moment })
        .collect();
    let total =
        |lane: &Lane| format!("{} {}", lang.pick("total", "共"), grouped(lane.comparisons()));
    let counts: Vec<_> = lanes.iter().map(total).collect();
    let names = lanes.iter().map(|lane| labels::algorithm(lang, lane.algorithm()));
    let labels: Vec<_> = names.chain(counts.iter().map(String::as_str)).collect();

    // The view follows the lane that is furthest behind, and takes in the others if it can.
    let slowest = steps.iter().min_by_key(|step| step.placement().offset).unwrap_or(&steps[0]);
    let leader = steps.iter().max_by_key(|step| step.moment.state.reached).unwrap_or(&steps[0]);
    let mut picture = AlignmentFigure::new(
        voice,
        (input.text(), input.pattern()),
        &labels,
        room,
        &slowest.placement(),
    );
    let all = slowest.placement().offset
        ..steps.iter().map(|step| step.placement().i() + 2).max().unwrap_or(0);
    if all.len() <= picture.figure.columns.len() && all.end > picture.figure.columns.end {
        picture.figure.columns = window::paged(picture.figure.columns.len(), input.n() + 1, all);
    }
    let (roles, reached) =
        (leader.text_roles(picture.figure.columns.clone()), leader.moment.state.reached);
    let is_running = leader.moment.step > 0 && !lanes.iter().all(Lane::is_done);
    picture.add_indices();
    picture.add_text("T", |column| match roles(column) {
        _ if clock == Clock::SamePlace && is_running && column + 1 == reached => Role::Selected,
        Role::Found => Role::Found,
        _ => Role::Unread,
    });

    let has_words = height(lanes.len(), room.cells) <= room.height;
    let fitting = if has_words { lanes.len() } else { room.height.saturating_sub(2) / 2 };
    let shown = if fitting < lanes.len() { room.height.saturating_sub(3) / 2 } else { lanes.len() };
    for (lane, step) in lanes.iter().zip(&steps).take(shown) {
        let (name, (tone, status)) =
            (labels::algorithm(lang, lane.algorithm()), race::status(voice, lane));
        if has_words {
            let count =
                Span::new(format!(" {}   ", voice.comparisons(lane.comparisons())), Role::Strong);
            picture
                .figure
                .add_margin(name, vec![Item::Words(vec![count, Span::new(status, tone.into())])])
                .label_role = Some(colour(lane.algorithm()));
        }
        picture.add_pattern(
            if has_words { "" } else { name },
            &step.placement(),
            lane.moment.jump().map(|jump| jump.shift),
        );
        picture
            .figure
            .rows
            .last_mut()
            .into_iter()
            .for_each(|row| row.label_role = Some(colour(lane.algorithm())));
        let columns = picture.figure.visible(0..input.n());
        let heat = table::heat(
            voice,
            &picture.figure,
            columns.start,
            &lane.run.heat(&lane.moment, columns.clone()),
        );
        let label = if has_words { lang.pick("reads", "次数").to_owned() } else { total(lane) };
        picture.figure.add_margin(&label, heat).label_role = (!has_words).then_some(Role::Strong);
    }
    if shown < lanes.len() {
        let hidden = lanes[shown..].iter().map(|lane| {
            format!("{} {}", labels::algorithm(lang, lane.algorithm()), grouped(lane.comparisons()))
        });
        let text = format!(
            "{}{}",
            lang.pick("Not shown: ", "未显示："),
            voice.dotted(&hidden.collect::<Vec<_>>())
        );
        let text = visible::truncated(&text, room.width - 1, voice.glyphs());
        picture.figure.add_margin("", vec![Item::Caption { text, role: Role::Faint }]);
    }
    picture.figure
}

/// What each lane has done so far, with bars if `width` leaves room for them.
pub fn summary(voice: Voice, lanes: &[Lane], width: usize) -> Grid {
    let lang = voice.lang;
    let titles = match width >= 76 {
        true => lang.pick(
            ["comparisons", "for table", "jumps", "i moved back", "matches"],
            ["查找比较", "建表比较", "跳转", "i 回溯", "匹配"],
        ),
        false => lang.pick(
            ["search", "table", "jumps", "i back", "found"],
            ["比较", "建表", "跳转", "回溯", "匹配"],
        ),
    };
    let mut grid = Grid::new(
        [("", Content::Code)].into_iter().chain(titles.map(|title| (title, Content::Numbers))),
    );
    for lane in lanes {
        let state = lane.moment.state;
        let numbers = [
            state.comparisons,
            lane.table_comparisons(),
            state.jumps,
            state.retreats,
            state.matches as u64,
        ];
        let name = Span::new(labels::algorithm(lang, lane.algorithm()), colour(lane.algorithm()));
        let number = |(at, number)| {
            Span::new(grouped(number), if at == 0 { Role::Strong } else { Role::Plain })
        };
        grid.rows
            .push([name].into_iter().chain(numbers.into_iter().enumerate().map(number)).collect());
    }
    let room = width.saturating_sub(grid.width() + 2).min(48) as u64;
    let total = |lane: &Lane| {
        if lane.run.is_complete() { lane.run.frontier().comparisons } else { lane.comparisons() }
    };
    let most = lanes.iter().map(total).max().unwrap_or(0).max(1);
    if room >= 6 {
        let bar = |lane: &Lane| {
            let length = (lane.comparisons() * room).div_ceil(most) as usize;
            Span::new(voice.glyphs().block.repeat(length), colour(lane.algorithm()))
        };
        grid.insert(2, Content::Bar { width: room as usize }, lanes.iter().map(bar));
    }
    grid
}
