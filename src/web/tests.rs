//! The page's host, driven by the messages of its script. `tests/browser` has the script too.

use serde_json::{Value, json};

use super::messages::{Frame, Keyboard, Order};
use super::page::Page;
use crate::engine::Named;
use crate::explain::Notation;
use crate::lesson::Course;
use crate::lesson::Lesson;

const WEEK_3: &str = include_str!("../../tests/data/lesson-v2.toml");

struct Tab {
    page: Page,
    frame: Frame,
    lines: Vec<String>,
}

impl Tab {
    fn at(fragment: &str) -> Self {
        Self::holding(fragment, Value::Null)
    }

    fn holding(fragment: &str, lesson: Value) -> Self {
        let start = json!({
            "locale": "en-GB", "fragment": fragment, "seed": 7, "reduces_motion": true,
            "lesson": lesson, "columns": 80, "lines": 24,
        });
        let mut page = Page::new(serde_json::from_value(start).unwrap());
        let frame = page.frame();
        let mut tab = Self { page, frame, lines: vec![String::new(); 24] };
        tab.paint();
        tab
    }

    fn paint(&mut self) {
        for line in &self.frame.changed {
            self.lines[line.y] = line.runs.iter().map(|run| run.symbols.concat()).collect();
        }
    }

    fn look(&mut self) -> &mut Self {
        while !self.page.work() {}
        self.frame = self.page.frame();
        self.paint();
        self
    }

    fn send(&mut self, message: Value) -> &mut Self {
        self.page.receive(serde_json::from_value(message).unwrap());
        self.look()
    }

    /// A word that starts with a capital and goes on is the name of a key. Others are typed.
    fn press(&mut self, keys: &str) -> &mut Self {
        for word in keys.split_whitespace() {
            if word.len() > 1 && word.starts_with(char::is_uppercase) {
                self.send(json!({ "kind": "key", "key": word }));
            } else {
                self.send(json!({ "kind": "text", "text": word }));
            }
        }
        self
    }

    fn tap(&mut self, label: &str) -> &mut Self {
        let index = self.frame.offers.iter().position(|it| it == label).unwrap();
        self.send(json!({ "kind": "offer", "index": index }))
    }

    fn open(&mut self, name: &str, bytes: impl Into<Vec<u8>>) -> &mut Self {
        self.page.open_file(name, bytes.into());
        self.look()
    }

    fn text(&self) -> String {
        self.lines.join("\n")
    }

    #[track_caller]
    fn expect(&mut self, words: &str) -> &mut Self {
        let squeezed = |text: &str| text.replace([' ', '\n', '│', '▌'], "");
        assert!(squeezed(&self.text()).contains(&squeezed(words)), "{words:?}\n{}", self.text());
        self
    }
}

/// Links are a released interface. None of these may be changed or taken out.
#[test]
fn released_links_open_what_they_name() {
    let links = [
        ("", "Where does \"ONIONS\" occur"),
        ("#learn", "1/12"),
        ("#learn&example=4&cue=2", "4/12"),
        ("#text=abacababc&pattern=abab&algorithm=optimized&step=5", "step 5/"),
        ("#example=classic&step=16&notation=next1", "j = next[7] = 3"),
        ("#example=exam&lang=zh&theme=mono&ascii&no-animation", "主串"),
        ("#text=%E4%B8%BB+a%26&pattern=a%26&step=4", "pattern P, \"a&\""),
        ("#text=xAB&pattern=ab&ignore-case&find=first&stop=no-room&from=1&step=3", "at 1"),
        ("#text=ab&pattern=abab&view=table&method=definition", "list its shorter prefixes"),
        ("#example=classic&view=compare&clock=same-place&lanes=naive,dfa", "2 ways"),
        ("#example=classic&view=practice", "score"),
    ];
    for (link, words) in links {
        assert!(!Tab::at(link).expect(words).text().contains("cannot be opened"), "{link}");
    }
}

#[test]
fn the_address_reopens_the_same_screen_after_every_key() {
    let walks = [
        ("", "ArrowRight ArrowRight 3 ArrowDown c f s L Tab m ArrowRight Tab 4 t End"),
        ("example=classic", "ArrowDown 1 End ] ] ArrowRight i c c"),
        ("text=a+b%23%25&pattern=%26%3D", "ArrowRight e 主=主&,+ Enter &, Enter End"),
        ("text=abab&pattern=ab&from=2", "ArrowRight c c c ArrowRight"),
    ];
    for (start, keys) in walks {
        let mut tab = Tab::at(start);
        for key in keys.split_whitespace() {
            tab.press(key);
            // An open field is not in the address, and a notice stands in the last line.
            if tab.frame.keyboard == Keyboard::None {
                let again = Tab::at(&tab.frame.fragment);
                let link = &tab.frame.fragment;
                assert_eq!(tab.lines[..23].join("\n"), again.lines[..23].join("\n"), "{link}");
            }
        }
    }
}

#[test]
fn every_cue_of_the_course_has_its_own_link_and_buttons_lead_through_them() {
    let cues: usize = Course::Kmp.lesson().examples.iter().map(|it| it.cues.len()).sum();
    let mut tab = Tab::at("");
    tab.tap("learn");
    let mut links = Vec::new();
    while links.len() < cues {
        let link = tab.frame.fragment.clone();
        assert!(!links.contains(&link), "{link}");
        assert_eq!(Tab::at(&link).text(), tab.text(), "{link}");
        if tab.frame.offers.iter().any(|it| it == "show answer") {
            tab.tap("show answer");
        }
        links.push(link);
        if links.len() < cues {
            tab.tap("next");
        }
    }
    tab.tap("view").expect("Practice");

    let mut tab = Tab::at(links.last().unwrap());
    tab.tap("Beyond KMP").expect("Boyer and Moore");
    assert_eq!(tab.frame.fragment, "beyond");
    assert_eq!(Tab::at("beyond").text(), tab.text());
}

#[test]
fn a_bad_link_gets_its_reason_over_the_opening_example() {
    let links = [
        ("stpe=3", "It has \"stpe\", which means nothing here. Did you mean step?"),
        ("algorithm=<b>", "Its algorithm cannot be \"<b>\""),
        ("step=-1", "Give a whole number"),
        ("text=abc", "pattern is empty"),
        ("example=nonesuch", "nonesuch"),
        ("learn&cue=99", "It names cue 99"),
        ("lesson&cue=2", "this page has none"),
        ("text=ab&pattern=a&from=9", "9"),
        ("%ff%1b[2J", "means nothing here"),
    ];
    for (link, reason) in links {
        let mut tab = Tab::at(link);
        tab.expect("This link cannot be opened.").expect(reason).expect("ONIONS");
        assert!(!tab.text().contains(['\x1b']));
        tab.press("L").expect("无法打开这个链接");
    }
}

#[test]
fn a_link_carries_every_notation() {
    for notation in Notation::ALL {
        let link = format!("learn&example=5&notation={}", notation.name());
        assert_eq!(Tab::at(&Tab::at(&link).frame.fragment).text(), Tab::at(&link).text());
    }
}

#[test]
fn s_copies_the_link_and_says_whether_that_worked() {
    let mut tab = Tab::at("text=abacababc&pattern=abab");
    tab.press("3 ArrowRight S");
    let fragment = "text=abacababc&pattern=abab&algorithm=optimized&step=1".to_owned();
    assert_eq!(tab.frame.orders, [Order::Copy { fragment }]);
    tab.send(json!({ "kind": "copied", "has_worked": false })).expect("address bar");
}

#[test]
fn a_text_goes_through_the_decoder_and_keeps_the_pattern() {
    let (gbk, ..) = encoding_rs::GBK.encode("模式串在主串中出现的位置，就是模式匹配的结果。");
    let mut tab = Tab::at("text=a&pattern=主串");
    tab.open("a.txt", gbk).expect("GB18030").press("n").expect("at 4");
    tab.open("b.png", b"\x89PNG\r\n\x1a\n\0\0\0\0".as_slice()).expect("b.png");
    assert!(tab.frame.fragment.contains("text=%E6%A8%A1"), "a refused file changes nothing");

    tab.open("long.txt", "ab".repeat(9000)).press("S").expect("too long for a link");
    assert_eq!(tab.frame.fragment, "");
}

#[test]
fn what_is_said_of_a_file_names_no_flag() {
    let files: [(&[u8], &str); 5] = [
        (b"caf\xe9 cr\xe8me br\xfbl\xe9e", "a guess"),
        (b">one\nAC\n>two\nGT\n", "record 1 of 2"),
        (b"\0\0\x01\x02\0", "binary"),
        (b"\xef\xbb\xbfa\xff", "not valid UTF-8"),
        (b"\x1f\x8b\x08\0\0\0", "Unpack it first."),
    ];
    for (bytes, words) in files {
        assert!(!Tab::at("").open("a", bytes).expect(words).text().contains("--"));
    }
}

#[test]
fn a_lesson_is_opened_linked_into_and_handed_out() {
    let mut tab = Tab::at("");
    assert_eq!(tab.frame.labels.hand_out, None);
    tab.open("bad.toml", "version = 2\n[[example]]\ntext = 3").expect("line 3");
    tab.open("Week3.TOML", WEEK_3).press("PageDown").send(json!({ "kind": "hand_out" }));
    let [Order::HandOut { name, lesson }] = &tab.frame.orders[..] else { panic!() };
    assert_eq!((name.as_str(), lesson.source.as_str()), ("Week3.html", WEEK_3));
    assert_eq!(tab.frame.fragment, "lesson&cue=2");
    assert_eq!(Tab::holding("lesson&cue=2", json!(lesson)).text(), tab.text());
    assert_eq!(Tab::holding("", json!(lesson)).frame.fragment, "lesson");
}

#[test]
fn saving_twice_downloads_a_lesson_with_both_examples() {
    let mut tab = Tab::at("text=abab&pattern=ab");
    tab.press("S Tab 2 Enter").expect("lesson.toml2.toml").press("ArrowRight S Tab Enter");
    let [Order::Download { name, content }, Order::Keep { .. }] = &tab.frame.orders[..] else {
        panic!("{:?}", tab.frame.orders)
    };
    let lesson = Lesson::parse(crate::explain::Lang::En, name, content).unwrap();
    let steps: Vec<_> = lesson.examples.iter().map(|it| it.setup.step.unwrap_or(0)).collect();
    assert_eq!(steps, [0, 1]);
}

#[test]
fn nothing_offers_to_quit_or_takes_a_key_of_the_browser() {
    for view in ["search", "table", "compare", "practice"] {
        let mut tab = Tab::at(&format!("example=classic&view={view}"));
        let mut seen = tab.text();
        tab.press("?");
        for _ in 0..5 {
            seen += &tab.text();
            tab.press("PageDown");
        }
        seen += &tab.press("Escape e").text();
        assert!(!seen.contains("quit") && !seen.contains("Ctrl"), "{seen}");
    }
}

#[test]
fn a_screen_reader_gets_the_sentence_and_a_field_gets_a_keyboard() {
    let mut tab = Tab::at("example=classic&step=16");
    assert!(tab.frame.said.contains("j = next[6] = 2"), "{}", tab.frame.said);
    assert_eq!(tab.frame.keyboard, Keyboard::None);
    assert_eq!(tab.press("e").frame.keyboard, Keyboard::Text);
    assert_eq!(tab.press("Escape BackTab").frame.keyboard, Keyboard::Numeric);
}

#[test]
fn a_link_keeps_the_hash() {
    let link = "text=1526&pattern=26&algorithm=rabin-karp&base=7&modulus=11&step=1";
    let mut tab = Tab::at(link);
    tab.expect(&format!("has the hash {}, and the pattern {}", (7 + 5) % 11, (2 * 7 + 6) % 11));
    assert_eq!(tab.frame.fragment, link);
    Tab::at("modulus=0").expect("from 1 to");
}
