//! A moment as the fragment of an address, with the names that the command line has.

use std::borrow::Cow;

use super::words;
use crate::engine::{Case, Hashing, Input, Lineup, Named};
use crate::explain::{Charset, Lang, Notation, Problem};
use crate::files::with_line_feeds;
use crate::lesson::{Course, Example, Lesson, Setup, View};
use crate::player::{Address, Animation, Occasion, Opening};
use crate::render::Theme;

/// Longer addresses are cut by some mail and chat programs.
const LONGEST: usize = 8000;

const NAMES: [&str; 24] = [
    "learn",
    "beyond",
    "lesson",
    "example",
    "cue",
    "text",
    "pattern",
    "ignore-case",
    "algorithm",
    "notation",
    "find",
    "stop",
    "from",
    "base",
    "modulus",
    "view",
    "method",
    "clock",
    "lanes",
    "step",
    "lang",
    "theme",
    "ascii",
    "no-animation",
];

/// How the reader wants things shown, as far as a link says that.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Wishes {
    pub lang: Option<Lang>,
    pub theme: Option<Theme>,
    pub charset: Option<Charset>,
    pub animation: Option<Animation>,
}

/// What a link leads to.
pub struct Target {
    pub opening: Opening,
    pub notation: Notation,
    pub wishes: Wishes,
}

/// The names and values of a link.
struct Pairs<'a> {
    lang: Lang,
    pairs: Vec<(Cow<'a, str>, Cow<'a, str>)>,
}

/// `held` is the lesson that the page has, if any. An empty link opens that.
pub fn read(lang: Lang, fragment: &str, held: Option<Lesson>) -> Result<Target, Problem> {
    let pairs = form_urlencoded::parse(fragment.trim_start_matches('#').as_bytes()).collect();
    let link = Pairs { lang, pairs };
    if let Some((name, _)) = link.pairs.iter().find(|(name, _)| !NAMES.contains(&name.as_ref())) {
        return Err(words::unknown_name(lang, name, &NAMES));
    }
    let wishes = Wishes {
        lang: link.named("lang")?,
        theme: link.named("theme")?,
        charset: link.has("ascii").then_some(Charset::Ascii),
        animation: link.has("no-animation").then_some(Animation::Off),
    };
    let notation = link.named("notation")?;
    let setup = link.setup()?;
    let asks_for_nothing =
        setup == Setup::default() && !link.has("from") && !link.has("ignore-case");
    let mut opening = link.opening(held, asks_for_nothing)?;
    if notation.is_some() {
        opening.lesson.leave_notation_to_reader();
    }
    let example = &mut opening.lesson.examples[opening.example];
    let counted = notation.or(example.setup.notation).unwrap_or_default();
    let from = link.number("from")?.map(|from| counted.start(lang, from, example.input.n()));
    example.reopen_at(Setup { from: from.transpose()?, ..setup });
    if link.has("ignore-case") {
        example.ignore_case();
    }
    if let Some(cue) = link.number("cue")? {
        if !(1..=example.cues.len()).contains(&cue) {
            return Err(words::no_such_cue(lang, cue, example.cues.len()));
        }
        opening.cue = cue - 1;
    }
    Ok(Target { opening, notation: notation.unwrap_or_default(), wishes })
}

impl Pairs<'_> {
    /// As on the command line, the last one counts.
    fn get(&self, name: &str) -> Option<&str> {
        self.pairs.iter().rfind(|(it, _)| it == name).map(|(_, value)| value.as_ref())
    }

    fn has(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    fn value<T: Named>(&self, name: &str, value: &str) -> Result<T, Problem> {
        T::named(value).ok_or_else(|| words::not_a_choice::<T>(self.lang, name, value))
    }

    fn named<T: Named>(&self, name: &str) -> Result<Option<T>, Problem> {
        self.get(name).map(|value| self.value(name, value)).transpose()
    }

    fn number<T: std::str::FromStr>(&self, name: &str) -> Result<Option<T>, Problem> {
        let parse =
            |value: &str| value.parse().map_err(|_| words::not_a_number(self.lang, name, value));
        self.get(name).map(parse).transpose()
    }

    fn hash_number(&self, name: &str) -> Result<Option<u32>, Problem> {
        let checked = |it| Hashing::number(it).ok_or_else(|| Problem::hash_number(self.lang, name));
        self.number(name)?.map(checked).transpose()
    }

    /// All but the notation, which holds for the whole lesson, and the start, which needs the text.
    fn setup(&self) -> Result<Setup, Problem> {
        let lanes = |names: &str| {
            let each = || names.split(',').map(|name| self.value("lanes", name)).collect();
            Lineup::named(names).map_or_else(each, Ok)
        };
        Ok(Setup {
            algorithm: self.named("algorithm")?,
            find: self.named("find")?,
            stop: self.named("stop")?,
            hashing: Hashing {
                base: self.hash_number("base")?,
                modulus: self.hash_number("modulus")?,
            },
            view: self.named("view")?,
            method: self.named("method")?,
            clock: self.named("clock")?,
            lanes: self.get("lanes").map(lanes).transpose()?,
            step: self.number("step")?,
            ..Setup::default()
        })
    }

    fn opening(&self, held: Option<Lesson>, asks_for_nothing: bool) -> Result<Opening, Problem> {
        let lang = self.lang;
        let input = self.input()?;
        let names_nothing = asks_for_nothing && input.is_none() && !self.has("example");
        let course = |course: Course| (course.lesson(), Occasion::Course(course));
        let (mut lesson, occasion) = match held {
            _ if self.has("beyond") => course(Course::Beyond),
            _ if self.has("learn") => course(Course::Kmp),
            Some(lesson) if self.has("lesson") || names_nothing => (lesson, Occasion::Lesson),
            None if self.has("lesson") => return Err(words::no_lesson(lang)),
            None if names_nothing => return Ok(Opening::welcome()),
            _ => (Lesson::bundled(), Occasion::Examples),
        };
        let example = match input {
            Some(input) => {
                lesson.examples.insert(0, Example::bare(input));
                0
            }
            None => self.get("example").map_or(Ok(0), |name| lesson.find(lang, name))?,
        };
        Ok(Opening::of(lesson, occasion, example))
    }

    fn input(&self) -> Result<Option<Input>, Problem> {
        let [text, pattern] = match [self.get("text"), self.get("pattern")] {
            [None, None] => return Ok(None),
            strings => strings.map(|string| with_line_feeds(string.unwrap_or_default().to_owned())),
        };
        Input::parse(&text, &pattern).map(Some).map_err(|error| Problem::input(self.lang, error))
    }
}

/// The fragment, without its `#`. `None` if it would be too long.
pub fn write(occasion: Occasion, address: &Address, wishes: Wishes) -> Option<String> {
    let mut link = form_urlencoded::Serializer::new(String::new());
    match address {
        Address::FirstScreen => {}
        Address::Own(example) => {
            let text = Some(example.input.text().source()).filter(|text| text.len() <= LONGEST)?;
            link.append_pair("text", text).append_pair("pattern", example.input.pattern().source());
            if example.input.case() == Case::Ignored {
                link.append_key_only("ignore-case");
            }
            link.extend_pairs(differences(example.setup, Setup::default()));
        }
        Address::Written { example, number, cue, setup } => {
            match occasion {
                Occasion::Course(Course::Kmp) => _ = link.append_key_only("learn"),
                Occasion::Course(Course::Beyond) => _ = link.append_key_only("beyond"),
                Occasion::Lesson => _ = link.append_key_only("lesson"),
                Occasion::Examples | Occasion::Welcome(_) => {}
            }
            if *number > 1 || !occasion.is_lesson() {
                let name =
                    if example.name.is_empty() { &number.to_string() } else { &example.name };
                link.append_pair("example", name);
            }
            if *cue > 0 {
                link.append_pair("cue", &(cue + 1).to_string());
            }
            link.extend_pairs(differences(*setup, example.described()));
        }
    }
    link.extend_pairs(wishes.lang.map(|lang| ("lang", lang.name())));
    link.extend_pairs(wishes.theme.map(|theme| ("theme", theme.name())));
    link.extend_keys_only::<_, &str>(wishes.charset.map(|_| "ascii"));
    link.extend_keys_only::<_, &str>(wishes.animation.map(|_| "no-animation"));
    // A comma needs no escape, and is easier to read.
    Some(link.finish().replace("%2C", ",")).filter(|fragment| fragment.len() <= LONGEST)
}

/// The settings of `wanted` that an example which opens as `own` would not have without them.
fn differences(wanted: Setup, own: Setup) -> Vec<(&'static str, String)> {
    let own_view = own.view().unwrap_or_default();
    let is_own_view = wanted.view.unwrap_or(View::Search) == own_view;
    let rules = own.rules();
    let implied = Setup {
        algorithm: Some(own.algorithm.unwrap_or_default()),
        notation: Some(own.notation.unwrap_or_default()),
        find: Some(rules.find),
        stop: Some(rules.stop),
        // The same start may be written as another number in another notation.
        from: None,
        view: Some(own_view),
        step: Some(own.step.filter(|_| is_own_view).unwrap_or(0)),
        ..own
    };
    let implied = implied.arguments();
    let mut settings =
        Setup { from: wanted.from.filter(|&from| from != rules.from), ..wanted }.arguments();
    settings.retain(|setting| !implied.contains(setting));
    settings
}
