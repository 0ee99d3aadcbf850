//! JSON, for scripts and autograders. Positions count from 0 in every notation.
//!
//! Fields may be added here, but never renamed or removed.

use std::io::{self, Write};

use roaring::RoaringBitmap;
use serde::{Serialize, Serializer};
use serde_json::{Map, Value, json};

use crate::engine::{
    Algorithm, Event, JumpCause, Lane, Machine, Named, Pattern, Record, Search, ShiftTable, State,
    TableName,
};
use crate::explain::{Lang, Notation, Voice, visible};
use crate::lesson::{Example, Lesson};
use crate::practice::worksheet::{Part, Worksheet};
use crate::practice::{Ask, Consequence, Diagnosis, Fault, Question, WindowAsk};
use crate::scenes::selection::Selection;

#[derive(Serialize)]
#[serde(tag = "event", rename_all = "lowercase")]
enum TraceLine<'a> {
    Match {
        i: usize,
        j: usize,
    },
    Mismatch {
        i: usize,
        j: usize,
    },
    Jump {
        i: usize,
        j: usize,
        shift: usize,
    },
    Found {
        at: usize,
    },
    Hash {
        at: usize,
        hash: u64,
        equal: bool,
    },
    Done {
        matches: Positions<'a>,
        comparisons: u64,
        #[serde(skip_serializing_if = "Option::is_none")]
        spurious: Option<u32>,
    },
}

/// A list that is written straight from the bitmap, since it may have millions of entries.
struct Positions<'a>(&'a RoaringBitmap);

impl Serialize for Positions<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0)
    }
}

/// JSON must escape the ASCII controls. This also escapes the others that a terminal acts on.
struct Harmless;

impl serde_json::ser::Formatter for Harmless {
    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        let mut written = 0;
        for (at, control) in fragment.char_indices().filter(|&(_, c)| visible::steers(c)) {
            write!(out, "{}\\u{:04x}", &fragment[written..at], u32::from(control))?;
            written = at + control.len_utf8();
        }
        out.write_all(&fragment.as_bytes()[written..])
    }
}

pub fn line(out: &mut dyn Write, value: &impl Serialize) -> io::Result<()> {
    value.serialize(&mut serde_json::Serializer::with_formatter(&mut *out, Harmless))?;
    writeln!(out)
}

/// One line for each selected event.
pub fn trace(out: &mut dyn Write, search: &Search, selection: &Selection) -> io::Result<()> {
    let mut record = Record::default();
    for moment in search.moments().take_while(|moment| moment.step <= selection.last()) {
        let Some(event) = moment.event else { continue };
        Search::record(&mut record, event);
        let written = match event {
            Event::Match { i, j } => TraceLine::Match { i, j },
            Event::Mismatch { i, j } => TraceLine::Mismatch { i, j },
            Event::Jump { i, j, shift } => TraceLine::Jump { i, j, shift },
            Event::Found { at } => TraceLine::Found { at },
            Event::Hash { at, hash, equal } => TraceLine::Hash { at, hash, equal },
            Event::Done => TraceLine::Done {
                spurious: of_rabin_karp(search, moment.state.spurious),
                matches: Positions(&record.matches),
                comparisons: moment.state.comparisons,
            },
        };
        if selection.has(search, &moment) {
            line(out, &written)?;
        }
    }
    Ok(())
}

fn of_rabin_karp(search: &Search, count: u32) -> Option<u32> {
    (search.algorithm == Algorithm::RabinKarp).then_some(count)
}

/// The totals of finished lanes, under the names of their algorithms.
pub struct Comparison<'a>(pub &'a [Lane<'a>]);

impl Serialize for Comparison<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Totals<'a> {
            comparisons: u64,
            comparisons_to_first_match: Option<u64>,
            passes: u64,
            passes_to_first_match: Option<u64>,
            table_comparisons: u64,
            jumps: u64,
            moves_back: u64,
            #[serde(skip_serializing_if = "Option::is_none")]
            never_read: Option<usize>,
            #[serde(skip_serializing_if = "Option::is_none")]
            hashes: Option<u32>,
            #[serde(skip_serializing_if = "Option::is_none")]
            spurious: Option<u32>,
            matches: Positions<'a>,
        }
        serializer.collect_map(self.0.iter().map(|lane| {
            let State { comparisons, jumps, retreats, hashes, spurious, .. } = lane.moment.state;
            let first_match = lane.at_first_match();
            let totals = Totals {
                comparisons,
                comparisons_to_first_match: first_match.map(|state| state.comparisons),
                passes: lane.moment.state.passes(),
                passes_to_first_match: first_match.map(|state| state.passes()),
                table_comparisons: lane.table_comparisons(),
                jumps,
                moves_back: retreats,
                never_read: lane.is_window().then(|| lane.run.never_read(&lane.moment)),
                hashes: of_rabin_karp(lane.run.machine(), hashes),
                spurious: of_rabin_karp(lane.run.machine(), spurious),
                matches: Positions(&lane.run.record().matches),
            };
            (lane.algorithm().name(), totals)
        }))
    }
}

pub fn tables(pattern: &Pattern) -> Value {
    let tables = pattern.tables();
    let mut dfa = Map::new();
    for (row, &j) in tables.dfa.row_symbols().iter().enumerate() {
        let targets = (0..=pattern.len()).map(|state| tables.dfa.target(Some(row), state));
        dfa.insert(pattern.spelling(j).into_owned(), targets.collect());
    }
    let mut all = Map::new();
    for &table in TableName::ALL {
        all.insert(table.name().to_owned(), tables.values(table).into());
    }
    all.insert("after_match".to_owned(), tables.after_match().into());
    all.insert("dfa".to_owned(), dfa.into());
    all.insert("period".to_owned(), tables.period().into());
    for &table in ShiftTable::ALL {
        let ShiftTable::BySymbol(of) = table else { continue };
        let symbols = tables.dfa.row_symbols().iter().map(|&j| pattern.spelling(j).into_owned());
        let entries = (0..).map(|row| tables.shifts.entry(of, Some(row)).into());
        all.insert(table.name().to_owned(), Map::from_iter(symbols.zip(entries)).into());
    }
    all.insert("good_suffix".to_owned(), tables.shifts.good_suffix.clone().into());
    all.into()
}

pub fn diagnosis(lang: Lang, diagnosis: &Diagnosis) -> Value {
    let effect = match &diagnosis.consequence {
        Consequence::FindsEveryMatch => "finds_every_match",
        Consequence::Fails(case) => match case.fault {
            Fault::MissedMatch => "misses_a_match",
            Fault::FalseMatch => "reports_a_false_match",
        },
        Consequence::OutOfRange(_) => "out_of_range",
        Consequence::Loops(_) => "loops",
    };
    let counterexample = diagnosis.trial().map(|trial| trial.case.spellings().concat());
    json!({
        "correct": diagnosis.is_correct(),
        "table": diagnosis.convention.name(),
        "first_wrong": diagnosis.wrong.first(),
        "counterexample": counterexample,
        "effect": effect,
        "wrong": diagnosis.wrong,
        "expected": diagnosis.expected,
        "right_as": diagnosis.right_as.iter().map(|table| table.name()).collect::<Value>(),
        "as_near": diagnosis.as_near.iter().map(|table| table.name()).collect::<Value>(),
        "mistake": diagnosis.mistake.map(|mistake| mistake.describe(lang)),
    })
}

pub fn worksheet(voice: Voice, worksheet: &Worksheet, parts: &[Part]) -> Value {
    let questions = worksheet.questions.iter().map(|asked| question(voice, asked, parts));
    json!({
        "seed": worksheet.seed,
        "level": worksheet.level.index() + 1,
        "notation": voice.notation.name(),
        "questions": questions.collect::<Value>(),
    })
}

/// The fields `question`, `answer_text` and `working` are for people, and follow the notation.
fn question(voice: Voice, question: &Question, parts: &[Part]) -> Value {
    let kind = match question.ask {
        Ask::Table => "table",
        Ask::Predict(..) => "predict",
        Ask::Pointers(..) => "pointers",
        Ask::Shift(..) => "shift",
        Ask::Comparisons => "comparisons",
        Ask::Saving => "saving",
        Ask::Window(WindowAsk::Table(_)) => "table",
        Ask::Window(WindowAsk::Slide(..)) => "shift",
        Ask::Window(WindowAsk::Hash(_)) => "hash",
        Ask::Window(WindowAsk::Comparisons) => "comparisons",
    };
    let input = &question.search.input;
    let is_table = question.ask.is_table();
    let (table, jump) = match question.ask {
        Ask::Window(WindowAsk::Table(table)) => (Some(table.name().replace('-', "_")), None),
        Ask::Window(WindowAsk::Slide(_, jump)) => {
            (None, Some(jump).filter(|it| it.cause == JumpCause::Mismatch))
        }
        Ask::Window(_) => (None, None),
        ask => (Some(question.table(voice.notation).name().to_owned()), ask.jump()),
    };
    let mut fields = json!({
        "kind": kind,
        "algorithm": question.search.algorithm.name(),
        "table": table,
        "text": if is_table { None } else { Some(input.text().source()) },
        "pattern": input.pattern().source(),
        "mismatch": jump.map(|jump| json!({ "i": jump.from_i, "j": jump.from_j })),
    });
    if parts.contains(&Part::Questions) {
        fields["question"] = question.prompt(voice).into();
    }
    if parts.contains(&Part::Key) {
        // A table is named, and has that name's values. Positions count from 0.
        let notation = if question.ask == Ask::Table { voice.notation } else { Notation::Next };
        fields["answer"] = question.answer(notation).into();
        fields["answer_text"] = question.written_answer(voice).into();
        fields["working"] = question.working(voice).into();
    }
    fields
}

pub fn examples(lang: Lang, lesson: &Lesson) -> Value {
    let describe = |example: &Example| {
        json!({
            "name": example.name,
            "title": example.title.get(lang),
            "note": example.note.get(lang),
            "text": example.input.text().source(),
            "pattern": example.input.pattern().source(),
        })
    };
    let examples: Value = lesson.examples.iter().map(describe).collect();
    json!({ "title": lesson.title.get(lang), "examples": examples })
}
