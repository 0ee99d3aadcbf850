//! Adds an example to the TOML form of a lesson.

use toml_edit::{ArrayOfTables, DocumentMut, InlineTable, Item, Table, Value, value};

use super::format::{self, EXAMPLE_KEYS};
use super::{Example, Setup, parse};
use crate::engine::{Case, Named};
use crate::explain::{Lang, Localized, Problem};

/// A lesson that has just been given another example.
pub struct Appended {
    pub source: String,
    /// The number of the new example, from 1.
    pub number: usize,
}

impl Example {
    /// The lesson in `source` with this example at its end, and with its comments and layout kept.
    /// A blank `source` becomes a lesson called `title`. `file` is what errors call the source.
    pub fn appended(
        &self,
        lang: Lang,
        file: &str,
        source: &str,
        title: &str,
    ) -> Result<Appended, Problem> {
        let mut document = if source.trim().is_empty() {
            empty_lesson(title)
        } else {
            parse::parse(lang, file, source)?;
            source.parse().expect("a valid lesson is valid TOML")
        };
        let table = self.table();
        raise_version(&mut document, &table, self.setup);
        push_example(&mut document, table);
        let source = document.to_string();
        let number = parse::parse(lang, file, &source)?.examples.len();
        Ok(Appended { source, number })
    }

    fn table(&self) -> Table {
        let mut table = Table::new();
        if let Some(title) = localized(&self.title) {
            table["title"] = value(title);
        }
        if let Some(note) = localized(&self.note) {
            table["note"] = value(note);
        }
        table["text"] = value(self.input.text().source());
        table["pattern"] = value(self.input.pattern().source());
        if self.input.case() == Case::Ignored {
            table["ignore_case"] = value(true);
        }
        table.extend(self.setup.settings());
        table
    }
}

impl Setup {
    /// The settings, each with its value as a flag takes it.
    pub fn arguments(self) -> Vec<(&'static str, String)> {
        let argument = |value: Value| match value {
            Value::Array(names) => {
                names.iter().filter_map(Value::as_str).collect::<Vec<_>>().join(",")
            }
            Value::String(name) => name.into_value(),
            other => other.to_string(),
        };
        self.settings().into_iter().map(|(name, value)| (name, argument(value))).collect()
    }

    /// Each setting that is made, under the name that both its key and its flag have.
    fn settings(self) -> Vec<(&'static str, Value)> {
        fn named(choice: Option<impl Named>) -> Option<Value> {
            choice.map(|choice| choice.name().into())
        }
        let base = self.notation.unwrap_or_default().base();
        let all = [
            ("algorithm", named(self.algorithm)),
            ("notation", named(self.notation)),
            ("find", named(self.find)),
            ("stop", named(self.stop)),
            ("from", self.from.map(|from| ((from + base) as i64).into())),
            ("base", self.hashing.base.map(|base| i64::from(base).into())),
            ("modulus", self.hashing.modulus.map(|modulus| i64::from(modulus).into())),
            ("view", named(self.view)),
            ("method", named(self.method)),
            ("clock", named(self.clock)),
            ("lanes", self.lanes.map(|lanes| lanes.iter().map(Named::name).collect())),
            ("step", self.step.map(|step| (step as i64).into())),
        ];
        all.into_iter().filter_map(|(key, value)| Some((key, value?))).collect()
    }
}

/// One string if both languages have the same, and nothing if that is empty.
fn localized(Localized { en, zh }: &Localized) -> Option<Value> {
    if en != zh {
        Some(InlineTable::from_iter([("en", en), ("zh", zh)]).into())
    } else if en.is_empty() {
        None
    } else {
        Some(en.into())
    }
}

fn empty_lesson(title: &str) -> DocumentMut {
    let mut document = DocumentMut::new();
    document["version"] = value(format::FIRST as i64);
    document["title"] = value(title);
    document["example"] = ArrayOfTables::new().into();
    document
}

/// Raises the version of `lesson` if `example` has a key or a `setup` that needs it.
fn raise_version(lesson: &mut DocumentMut, example: &Table, setup: Setup) {
    let needs = example.iter().filter_map(|(key, _)| format::since(EXAMPLE_KEYS, key));
    let needs = needs.chain(setup.is_of_later_format().then_some(2));
    let needed = needs.max().unwrap_or(format::FIRST) as i64;
    if let Some(version) = lesson["version"].as_value_mut()
        && version.as_integer().is_some_and(|own| own < needed)
    {
        let comments = version.decor().clone();
        *version = needed.into();
        *version.decor_mut() = comments;
    }
}

fn push_example(lesson: &mut DocumentMut, mut example: Table) {
    let last_comments = lesson.trailing().as_str().unwrap_or_default().trim_end().to_owned();
    match &mut lesson["example"] {
        Item::Value(Value::Array(list)) => list.push(example.into_inline_table()),
        Item::ArrayOfTables(list) => {
            // Comments at the end of the file stay with what stood before them.
            let gap = if last_comments.is_empty() { "\n" } else { "\n\n" };
            example.decor_mut().set_prefix(last_comments + gap);
            list.push(example);
            lesson.set_trailing("");
        }
        _ => unreachable!("a valid lesson has a list of examples"),
    }
}
