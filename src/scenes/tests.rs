//! Small scenes that between them show every label and sentence of this folder, in both languages.

use super::construction::BuildStep;
use super::search::SearchStep;
use super::{Rooms, Scene, lanes, passes, preview, safety, sheets};
use crate::engine::{
    Algorithm, Clock, Construction, Lane, Method, Named, Pattern, Place, Run, Search, Step,
    Timeline,
};
use crate::explain::{Lang, Notation, Voice};
use crate::figure::{Element, Page, Room};
use crate::render::{Renderer, Theme};

const WIDTH: usize = 80;

fn assert_pages(name: &str, pages: impl Fn(Voice) -> Vec<Page>) {
    let mut lines = Vec::new();
    for &lang in Lang::ALL {
        let voice = Voice { lang, ..Voice::default() };
        let renderer = Renderer { glyphs: voice.glyphs(), theme: Theme::Mono };
        for page in pages(voice) {
            let canvas = renderer.page(&page, WIDTH);
            lines.extend((0..canvas.height()).map(|y| canvas.text(y)));
            lines.push(String::new());
        }
    }
    insta::assert_snapshot!(name, lines.join("\n"));
}

fn search(algorithm: Algorithm) -> Search {
    Search::new("abaabab", "abab").unwrap().with_algorithm(algorithm)
}

fn rooms(height: usize) -> Rooms {
    let room = Room::new(WIDTH, height);
    Rooms { picture: room, table: room, ..Rooms::default() }
}

fn search_scene(voice: Voice, algorithm: Algorithm, step: Step, rooms: Rooms) -> Scene {
    let run = Run::complete(search(algorithm));
    let moment = run.at(step).unwrap();
    SearchStep { voice, run: &run, moment: &moment }.scene(rooms, None)
}

fn build_scene(voice: Voice, method: Method, step: Step) -> Scene {
    let pattern = Pattern::new("abab").unwrap();
    let timeline = Timeline::complete(Construction { pattern, method });
    let moment = timeline.at(step).unwrap();
    BuildStep { voice, timeline: &timeline, moment: &moment }.scene(rooms(7))
}

/// The figures of a scene, under the title of its table.
fn figures(scene: Scene) -> Page {
    let figures = [scene.picture].into_iter().chain(scene.table).chain(scene.history);
    Page::new(scene.table_title, figures.map(Element::Figure).collect())
}

#[test]
fn the_words_of_a_search() {
    assert_pages("search", |voice| {
        let with_history = Rooms { history: Some(Room::new(WIDTH, 4)), ..rooms(7) };
        let run = Run::complete(search(Algorithm::Kmp));
        let jump = run.at(5).unwrap().jump().unwrap();
        vec![
            figures(search_scene(voice, Algorithm::Naive, 8, rooms(6))),
            figures(search_scene(voice, Algorithm::Kmp, 7, with_history)),
            figures(search_scene(voice, Algorithm::Dfa, 5, rooms(5))),
            safety::page(voice, run.machine(), jump, WIDTH),
            passes::page(voice, search(Algorithm::Kmp), passes::Medium::Drawing).unwrap(),
        ]
    });
}

#[test]
fn the_words_of_the_constructions() {
    let samples = [
        (Method::SelfMatch, 2),
        (Method::SelfMatch, 3),
        (Method::SelfMatch, 7),
        (Method::Definition, 1),
        (Method::Definition, Step::MAX),
        (Method::Optimized, Step::MAX),
        (Method::Dfa, 4),
        (Method::Z, 6),
        (Method::Z, Step::MAX),
    ];
    assert_pages("constructions", |voice| {
        samples.map(|(method, step)| figures(build_scene(voice, method, step))).into()
    });
}

#[test]
fn the_words_of_the_conventions() {
    let pattern = Pattern::new("abab").unwrap();
    assert_pages("conventions", |voice| {
        sheets::own_page_and_rest(voice, &pattern, Method::SelfMatch, WIDTH)
    });
}

#[test]
fn the_words_of_a_race() {
    let runs = [Algorithm::Naive, Algorithm::Kmp].map(|algorithm| Run::complete(search(algorithm)));
    let at = |clock, tick| {
        runs.each_ref().map(|run| Lane { run, moment: run.at_tick(clock, tick).unwrap() })
    };
    let ended = runs.each_ref().map(|run| Lane { run, moment: run.locate(Place::End).unwrap() });
    assert_pages("race", |voice| {
        let figure = |clock, lanes: [Lane; 2], height| {
            Element::Figure(lanes::figure(voice, clock, &lanes, Room::new(WIDTH, height)))
        };
        let mut elements =
            lanes::elements(voice, Clock::SamePlace, &at(Clock::SamePlace, 4), WIDTH);
        elements.extend([
            figure(Clock::Race, at(Clock::Race, 6), 5),
            figure(Clock::Race, at(Clock::Race, 10), 3),
            figure(Clock::Race, ended, 5),
            Element::Figure(lanes::line(lanes::counts(voice, &ended, WIDTH))),
            Element::Grid(lanes::summary(voice, &ended, WIDTH)),
        ]);
        vec![Page::new(lanes::title(voice, &ended), elements)]
    });
}

#[test]
fn the_words_of_a_preview() {
    let found = Run::complete(Search::new("ababab", "abab").unwrap());
    let missing = Run::complete(Search::new("aaa", "ab").unwrap());
    assert_pages("preview", |voice| {
        let from_one = Voice { notation: Notation::Next1, ..voice };
        let elements = vec![
            Element::Figure(preview::matches(voice, &found, Room::new(WIDTH, 2))),
            Element::Text(preview::summary(voice, &found)),
            Element::Text(preview::summary(from_one, &found)),
            Element::Text(preview::summary(voice, &missing)),
        ];
        vec![Page::new("", elements)]
    });
}

#[test]
fn the_picture_of_a_construction_fits_the_room_of_each_layout() {
    use crate::engine::Machine;
    use crate::figure::CellSize::{Large, Small};
    for source in ["a", "?a?", "aabaaab", "十四是十四", &"abc".repeat(9)] {
        for &method in Method::ALL {
            let construction = Construction { pattern: Pattern::new(source).unwrap(), method };
            let timeline = Timeline::complete(construction.clone());
            for moment in construction.moments() {
                let step =
                    BuildStep { voice: Voice::default(), timeline: &timeline, moment: &moment };
                for (width, height, cells) in [(50, 4, Small), (78, 6, Small), (118, 10, Large)] {
                    let picture = Room { width, height, cells };
                    let scene = step.scene(Rooms { picture, ..Rooms::default() });
                    assert!(scene.picture.height() <= height, "{source} {moment:?} {picture:?}");
                }
            }
        }
    }
}
