//! One sample of every kind of sentence, in both languages. Students believe these lines, so read
//! a changed snapshot as a proof is read.

use super::{judged, read};
use crate::engine::{Algorithm, Input, Machine, Named, Pattern, TableName};
use crate::explain::{Lang, Notation, Voice};
use crate::figure::{Element, Page, Room};
use crate::practice::words::reason::reason;
use crate::practice::worksheet::{Part, Worksheet};
use crate::practice::{Attempt, Convention, Exercise, Level, Question};
use crate::render::{Renderer, Theme};

const WIDTH: usize = 80;

/// What `say` says in English, and under it in Chinese.
fn in_both(notation: Notation, say: impl Fn(Voice) -> String) -> String {
    let line = |&lang| say(Voice { lang, notation, ..Voice::default() }) + "\n";
    Lang::ALL.iter().map(line).collect()
}

/// Sentences are left unwrapped, so that a changed word changes one line.
fn written(voice: Voice, elements: &[Element]) -> String {
    let renderer = Renderer { glyphs: voice.glyphs(), theme: Theme::Mono };
    let mut lines = Vec::new();
    for element in elements {
        match element {
            Element::Sentence(sentence) => {
                lines.push(format!("[{:?}] {}", sentence.tone, sentence.text()));
            }
            Element::Text(text) | Element::AnswerSpace(text) => lines.push(text.clone()),
            drawn => {
                let canvas = renderer.page(&Page::new("", vec![drawn.clone()]), WIDTH);
                lines.extend((0..canvas.height()).map(|y| canvas.text(y)));
            }
        }
    }
    lines.join("\n")
}

fn without_figures(mut elements: Vec<Element>) -> Vec<Element> {
    elements.retain(|element| !matches!(element, Element::Figure(_)));
    elements
}

fn questions(exercise: Exercise, algorithm: Algorithm) -> Vec<Question> {
    exercise.questions(
        &Input::parse("ababcababaababac", "ababac").unwrap(),
        algorithm,
        Default::default(),
    )
}

fn card(voice: Voice, question: &Question, attempt: &Attempt) -> Vec<Element> {
    let card = question.card(voice, attempt, Room::new(WIDTH, 12), WIDTH);
    [vec![Element::Figure(card.figure), Element::Sentence(card.sentence)], card.details].concat()
}

fn marked(voice: Voice, question: &Question, values: &[i64]) -> Vec<Element> {
    let attempt = Attempt {
        fields: values.iter().map(i64::to_string).collect(),
        marking: Some(question.mark(voice, values.to_vec())),
        ..Attempt::default()
    };
    card(voice, question, &attempt)
}

#[test]
fn questions_and_their_working() {
    let mut all = questions(Exercise::Table, Algorithm::Kmp);
    all.push(questions(Exercise::Predict, Algorithm::Kmp).remove(0));
    all.extend(questions(Exercise::Exam, Algorithm::Kmp));
    let without_match = Input::parse("aaab", "aac").unwrap();
    all.extend(
        Exercise::Exam.questions(&without_match, Algorithm::Kmp, Default::default()).split_off(2),
    );

    let mut said = in_both(Notation::Next, |voice| {
        let titles = Exercise::ALL.iter().map(|exercise| exercise.title(voice.lang));
        titles.collect::<Vec<_>>().join(" | ")
    });
    for question in &all {
        let input = &question.search.input;
        said += &format!("\n# {} / {}\n", input.text().source(), input.pattern().source());
        for &notation in Notation::ALL {
            said += &in_both(notation, |voice| {
                let prompt = question.prompt(voice);
                let answer = question.written_answer(voice);
                format!("{prompt} => {answer} <= {}", question.working(voice))
            });
        }
    }
    insta::assert_snapshot!(said);
}

#[test]
fn feedback_on_answers() {
    let kmp = &questions(Exercise::Predict, Algorithm::Kmp)[0];
    let optimized = &questions(Exercise::Predict, Algorithm::Optimized)[0];
    let exam = questions(Exercise::Exam, Algorithm::Kmp);
    let cases: [(&Question, Notation, &[i64]); 14] = [
        (kmp, Notation::Next, &[2]),
        (kmp, Notation::Next, &[3]),
        (kmp, Notation::Next, &[1]),
        (kmp, Notation::Next, &[9]),
        (kmp, Notation::Next1, &[2]),
        (kmp, Notation::Next1, &[4]),
        (kmp, Notation::Pi, &[-1]),
        (optimized, Notation::Next, &[2]),
        (&exam[0], Notation::Next1, &[11, 3]),
        (&exam[0], Notation::Next1, &[10, 3]),
        (&exam[0], Notation::Next, &[11, 4]),
        (&exam[1], Notation::Next1, &[1]),
        (&exam[2], Notation::Next, &[1]),
        (&exam[3], Notation::Next, &[2]),
    ];
    let mut said = String::new();
    for (question, notation, values) in cases {
        let prompt = question.prompt(Voice { notation, ..Voice::default() });
        said += &format!("\n# {prompt} {values:?}\n");
        said += &in_both(notation, |voice| {
            written(voice, &without_figures(marked(voice, question, values)))
        });
    }
    said += "\n# With its figure\n";
    said += &in_both(Notation::Next, |voice| written(voice, &marked(voice, kmp, &[3])[..1]));
    insta::assert_snapshot!(said);
}

#[test]
fn hints() {
    let table = &questions(Exercise::Table, Algorithm::Kmp)[0];
    let jump = &questions(Exercise::Predict, Algorithm::Kmp)[0];
    let count = &questions(Exercise::Exam, Algorithm::Kmp)[2];
    let mut said = String::new();
    for (question, cursor) in [(table, 0), (table, 3), (jump, 0), (count, 0)] {
        let fields = vec![String::new(); question.answer(Notation::Next).len()];
        let attempt = Attempt { fields, cursor, wants_hint: true, ..Attempt::default() };
        said += &format!("\n# The cursor at {cursor}\n");
        said += &in_both(Notation::Next, |voice| written(voice, &card(voice, question, &attempt)));
    }
    insta::assert_snapshot!(said);
}

#[test]
fn reasons_for_entries() {
    use TableName::{Next, Next1, Nextval, Nextval1, Pi, PiMinus1, Sp, Z};
    let cases: [(TableName, &[usize]); 8] = [
        (Next, &[0, 2, 5]),
        (Next1, &[0, 5]),
        (Nextval, &[0, 4, 5]),
        (Nextval1, &[4, 5]),
        (Pi, &[0, 4]),
        (PiMinus1, &[4]),
        (Z, &[0, 2]),
        (Sp, &[1, 3, 4]),
    ];
    let pattern = Pattern::new("ababac").unwrap();
    let mut said = String::from("# ababac\n");
    for (table, entries) in cases {
        let notation =
            if matches!(table, Next1 | Nextval1) { Notation::Next1 } else { Notation::Next };
        for &j in entries {
            said +=
                &in_both(notation, |voice| reason(voice, &pattern, Convention::Plain(table), j));
        }
    }
    let pattern = Pattern::new("aabaab").unwrap();
    said += "# aabaab\n";
    said += &in_both(Notation::Next, |voice| reason(voice, &pattern, Convention::Plain(Sp), 4));
    insta::assert_snapshot!(said);
}

#[test]
fn reports_on_tables() {
    use TableName::{Next, Next1, Nextval, Nextval1, Pi, Z};
    let cases = [
        ("abab", "-1 0 0 1", None),
        ("abab", "0 1 0 1", Some(Nextval1)),
        ("ab", "0 0", None),
        ("abab", "0 1 1 2", Some(Next)),
        ("abab", "-1 0 0 1", Some(Next1)),
        ("abab", "0 0 0 1", Some(Pi)),
        ("abab", "0 1 2 0", Some(Pi)),
        ("abab", "-1 0 0 1", Some(Nextval)),
        ("aabaaac", "0 1 0 1 2 1 0", None),
        ("abaab", "0 0 1 0 0", Some(Pi)),
        ("abaabaaa", "0 0 1 1 2 3 4 0", Some(Pi)),
        ("aaab", "-1 -1 0 2", Some(Nextval)),
        ("aab", "1 2 0", Some(Pi)),
        ("ababac", "-1 0 0 1 2 1", Some(Next)),
        ("abcde", "-1 0 0 2 0", None),
        ("abab", "0 0 3 0", Some(Z)),
        ("aacaaaa", "0 0 1 0 1 2 1", None),
        ("aabaaab", "7 1 0 2 3 1 0", None),
        ("aaab", "0 1 2 1", None),
        ("ABABBA", "lps = [0, 0, 1, 2, 2, 3]", None),
        ("abab", "next = -1 0 -1 0", None),
        ("abab", "0 0 1 2 0", None),
        ("abab", "{0, 0, 1, 1, 2, 0, 0, 0}", None),
    ];
    let mut said = String::new();
    for (pattern, typed, table) in cases {
        let diagnosis = judged(pattern, typed, table);
        said += &format!("\n# {pattern}: {typed}, as {table:?}\n");
        said += &in_both(Notation::Next, |voice| {
            written(voice, &without_figures(diagnosis.page(voice, WIDTH).elements))
        });
    }
    let diagnosis = judged("abab", "0 1 1 1", Some(Next1));
    said += "\n# With its figures\n";
    said +=
        &in_both(Notation::Next, |voice| written(voice, &diagnosis.page(voice, WIDTH).elements));
    insta::assert_snapshot!(said);
}

#[test]
fn trials_of_wrong_tables() {
    let cases = [
        ("aab", "-1 0 0", TableName::Next, Notation::Next),
        ("aab", "0 1 1", TableName::Next1, Notation::Next1),
        ("ab", "0 1", TableName::Pi, Notation::Pi),
        ("aab", "0 0 0", TableName::Z, Notation::Next),
    ];
    let mut said = String::new();
    for (pattern, typed, table, notation) in cases {
        let trial = judged(pattern, typed, Some(table)).trial().unwrap();
        said += &format!("\n# {pattern}: {typed}, as {table:?}\n");
        for moment in trial.moments() {
            said += &in_both(notation, |voice| {
                written(voice, &[Element::Sentence(trial.narrate(voice, &moment))])
            });
        }
    }
    insta::assert_snapshot!(said);
}

#[test]
fn refusals_of_values() {
    let mut said = String::new();
    for typed in ["0 1", "0 1 x 2", "012"] {
        said += &format!("\n# {typed}, for 4 symbols\n");
        said += &in_both(Notation::Next, |voice| {
            let problem = read(voice.lang, typed, 4).unwrap_err();
            format!("{}\n{}", problem.cause, problem.remedy)
        });
    }
    insta::assert_snapshot!(said);
}

#[test]
fn headings_of_a_worksheet() {
    let worksheet = Worksheet::new(7, 2, Level::Easy, Default::default()).unwrap();
    insta::assert_snapshot!(in_both(Notation::Next, |voice| {
        let pages = worksheet.pages(voice, &[Part::Questions, Part::Key], WIDTH);
        let page = |page: &Page| format!("# {}\n{}\n", page.title, written(voice, &page.elements));
        pages.iter().map(page).collect()
    }));
}
