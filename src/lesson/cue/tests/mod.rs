//! Cues as teachers write and mistype them.

mod course;

use super::*;
use crate::explain::{Lang, Notation, Voice};
use crate::lesson::{Lesson, View, parse};

/// The classic example with one cue, whose keys begin on line 6.
fn with_cue(keys: &str) -> Result<Cue, String> {
    let source = format!(
        "version = 2\n[[example]]\ntext = 'BBCEABCDABEABCDABCDABDE'\npattern = 'ABCDABD'\n\
         [[example.cue]]\n{keys}"
    );
    match parse::parse(Lang::En, "l.toml", &source) {
        Ok(lesson) => Ok(lesson.examples[0].cues.last().unwrap().clone()),
        Err(problem) => Err(problem.text(Lang::En)),
    }
}

#[test]
fn a_moment_is_found_by_its_step_or_by_its_meaning() {
    // Four symbols fail and are jumped over, six match, and then D fails against E.
    let cases = [
        ("'start'", 0),
        ("7", 7),
        ("'step 7'", 7),
        ("'mismatch'", 1),
        ("'The Second Mismatch'", 3),
        ("'5th mismatch'", 15),
        ("'jump 5'", 16),
        ("'comparison 6'", 10),
    ];
    for (at, step) in cases {
        assert_eq!(with_cue(&format!("at = {at}")).unwrap().step(), step, "{at}");
    }
    let step = |at| with_cue(&format!("at = '{at}'")).unwrap().step();
    assert_eq!(step("first match"), step("last match"));
    assert!(step("first match") < step("last jump") && step("last jump") < step("end"));
}

#[test]
fn a_cue_keeps_what_it_does_not_name() {
    let next = "at = 'jump 5'\nhide = ['code']\n[[example.cue]]\n";
    let cue = with_cue(next).unwrap();
    assert_eq!(cue.step(), 16);
    assert_eq!(cue.hidden, Hidden::default().with(Panel::Code));
    // Naive has made the same comparisons so far, so its jump is at the same place.
    assert_eq!(with_cue(&format!("{next}algorithm = 'naive'")).unwrap().step(), 16);
    assert_eq!(with_cue(&format!("{next}view = 'table'")).unwrap().step(), 0);
}

#[test]
fn numbers_follow_the_notation() {
    let say = "say = '{3} {i} {j} {n} {m} {comparisons} {table} {entry 6}{next1 pi:!}{{}}'";
    let cue = with_cue(&format!("at = 'jump 5'\n{say}")).unwrap();
    let said = |notation| cue.say.line(Voice { notation, ..Voice::default() });
    assert_eq!(said(Notation::Next), "3 10 2 23 7 11 next next[6] = 2{}");
    assert_eq!(said(Notation::Next1), "4 11 3 23 7 11 next next[7] = 3!{}");
    assert_eq!(said(Notation::Pi), "3 10 2 23 7 11 pi pi[5] = 2!{}");
}

#[test]
fn an_entry_is_that_of_the_algorithm_that_runs() {
    let cue = with_cue("algorithm = 'optimized'\nsay = '{table}: {entry 5}'").unwrap();
    assert_eq!(cue.say.line(Voice::default()), "nextval: nextval[5] = 0");
}

#[test]
fn only_its_own_hide_takes_a_question_away() {
    let after = |keys| with_cue(&format!("hide = ['sentence']\n[[example.cue]]\n{keys}")).unwrap();
    assert!(!after("ask = 'table'").hidden.has(Panel::Sentence));
    assert!(after("ask = 'table'\nhide = ['sentence']").hidden.has(Panel::Sentence));
    assert!(after("ask = 'table'\n[[example.cue]]").hidden.has(Panel::Sentence));
}

#[test]
fn the_items_of_a_list_stay_apart() {
    let say = with_cue("say = '''Two:\n- a\nb\n- c'''").unwrap().say;
    assert_eq!(say.paragraphs(Voice::default()), ["Two:", "- a b", "- c"]);
}

#[test]
fn a_line_end_is_a_space_only_where_the_language_has_one() {
    let say = with_cue("say = '''a\nb\n主\n串\nT\n是，\nP'''").unwrap().say;
    assert_eq!(say.line(Voice::default()), "a b 主串 T 是，P");
}

#[test]
fn what_is_only_for_the_screen_is_not_printed() {
    let say = with_cue("say = 'Look.{screen:  Press {next: c}.}'").unwrap().say;
    assert_eq!(say.line(Voice::default()), "Look. Press c.");
    assert_eq!(say.printed().line(Voice::default()), "Look.");
}

#[test]
fn a_faulty_cue_is_refused_with_its_line() {
    let cases = [
        (
            "say = 'a'\nat = 'match 2'",
            "7: That moment does not exist: the last match here is number 1.",
        ),
        ("at = 999", "6: There is no such step"),
        ("at = 'entry 1'", "6: There is no entry in this view"),
        ("at = 'soon'", "6: at must be a step"),
        ("hide = ['tabel']", "6: hide cannot be \"tabel\". Did you mean table?"),
        ("sya = 'a'", "6: The key \"sya\" is unknown here. The choices are: at, say,"),
        ("at = 2\nsay = '{k}'", "7: {k} stands for nothing."),
        ("say = '{next: a'", "6: A brace has no partner."),
        ("view = 'table'\nsay = '{i}'", "7: {i} has no value at this cue."),
        ("why = true", "6: why explains a jump"),
        ("lanes = ['naive']\nwhy = true", "7: why explains a jump"),
        (
            "at = 1\nask = 'jump'",
            "7: This question needs a mismatch at which something had matched",
        ),
        ("algorithm = 'naive'\nask = 'table'", "7: This question cannot be asked"),
        ("page = true\nask = 'table'", "7: One cue cannot have both page and ask."),
        ("figure = 'aba'\nborder = 3", "7: border must be"),
        ("rows = ['next']", "6: rows cannot be \"next\"."),
        ("hide = 'code'", "6: hide must be a list of panels"),
        ("step = 3", "6: step belongs to an example, not to a cue. In a cue, write at."),
        ("ask = 'How far?'", "6: ask names one of the program's questions"),
        ("[[cue]]", "6: The key \"cue\" is unknown here. Start a cue with [[example.cue]]."),
        ("at = 'jump 1'\nwhy = true\nrows = ['k']", "8: One cue cannot have both why and rows."),
        ("border = 1", "6: border needs a string"),
        ("choice = [{ answer = 'a' }, { answer = 'b' }]", "6: A question has 2 to 9 choices"),
        ("\n[[example.cue.choice]]\nreply = 'a'", "7: This choice has no answer."),
    ];
    for (keys, expected) in cases {
        let message = with_cue(keys).unwrap_err();
        assert!(message.starts_with(&format!("l.toml, line {expected}")), "{message}");
    }
}

#[test]
fn the_lesson_in_the_manual_is_valid() {
    let manual = std::fs::read_to_string("docs/lessons.md").unwrap();
    let source = manual.split("```").nth(1).unwrap().strip_prefix("toml").unwrap();
    let cues = &parse::parse(Lang::En, "manual", source).unwrap().examples[0].cues;
    assert_eq!(
        cues[1].say.line(Voice::default()),
        "The table knew that: next[6] = 2. i stays at 10."
    );
}

#[test]
fn a_lesson_of_format_2_opens_whole() {
    let source = include_str!("../../../../tests/data/lesson-v2.toml");
    let lesson: Lesson = parse::parse(Lang::En, "v2", source).unwrap();
    let mut lines = Vec::new();
    for example in &lesson.examples {
        lines.push(format!("{} ({:?})", example.name, example.input.case()));
        for cue in &example.cues {
            let hidden = Panel::ALL.iter().filter(|&&panel| cue.hidden.has(panel));
            let hidden: Vec<_> = hidden.map(|panel| panel.name()).collect();
            let shows = match &cue.shows {
                Shows::View => cue.setup.view.map_or("", View::name).to_owned(),
                Shows::Why(jump) => format!("why {}", jump.shift),
                Shows::Bound(algorithm) => format!("bound of {}", algorithm.name()),
                Shows::Page(figure) => format!("page {:?}", figure.as_ref().map(|it| it.border)),
                Shows::Question(kind) => format!("ask {}", kind.name()),
            };
            lines.push(format!(
                "  {shows}, step {}, without {hidden:?}, with {:?}",
                cue.step(),
                cue.rows
            ));
            let mut said: Vec<_> = Lang::ALL
                .iter()
                .map(|&lang| cue.say.paragraphs(Voice { lang, ..Voice::default() }).join(" / "))
                .collect();
            said.dedup();
            lines.extend(said.iter().filter(|it| !it.is_empty()).map(|it| format!("    {it}")));
            for Choice { answer, reply, is_right } in &cue.choices {
                let [answer, reply] = [answer, reply].map(|words| words.line(Voice::default()));
                lines.push(format!("    {answer} ({is_right}): {reply}"));
            }
        }
    }
    insta::assert_snapshot!(lines.join("\n"));
}
