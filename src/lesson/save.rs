//! Adds an example to a lesson file.

use std::path::Path;

use encoding_rs::Encoding;
use toml_edit::{ArrayOfTables, DocumentMut, InlineTable, Item, Table, Value, value};

use super::{Example, Setup, parse};
use crate::engine::Named;
use crate::explain::{Lang, Localized, Problem, tr};
use crate::files::{Decoded, Origin, file_name, write};

impl Setup {
    /// Each setting that is made, under the name that both its key and its flag have.
    pub fn settings(self) -> Vec<(&'static str, Value)> {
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
            ("view", named(self.view)),
            ("method", named(self.method)),
            ("clock", named(self.clock)),
            ("lanes", self.lanes.map(|lanes| lanes.iter().map(Named::name).collect())),
            ("step", self.step.map(|step| (step as i64).into())),
        ];
        all.into_iter().filter_map(|(key, value)| Some((key, value?))).collect()
    }
}

impl Example {
    fn table(&self) -> Table {
        let words = |Localized { en, zh }: &Localized| match en == zh {
            true => (!en.is_empty()).then(|| Value::from(en)),
            false => Some(InlineTable::from_iter([("en", en), ("zh", zh)]).into()),
        };
        let described = [("title", words(&self.title)), ("note", words(&self.note))]
            .into_iter()
            .filter_map(|(key, words)| Some((key, words?)));
        let strings = [
            ("text", self.input.text().source().into()),
            ("pattern", self.input.pattern().source().into()),
        ];
        described.chain(strings).chain(self.setup.settings()).collect()
    }

    /// Adds this example to the lesson at `path`, which is made if need be, and gives its number.
    /// The file keeps its comments, layout, encoding and line ends.
    pub fn append_to(
        &self,
        lang: Lang,
        path: &Path,
        encoding: Option<&'static Encoding>,
    ) -> Result<usize, Problem> {
        let name = file_name(path);
        let bytes = if path.is_file() { Origin::File(path.into()).read(lang)? } else { Vec::new() };
        let old = Decoded::of(lang, &name, bytes, encoding)?;
        let mut document = DocumentMut::new();
        if old.text.trim().is_empty() {
            document["version"] = value(parse::VERSION);
            document["title"] = value(&*path.file_stem().unwrap_or_default().to_string_lossy());
        } else {
            parse::parse(lang, &name, &old.text)?;
            document = old.text.parse().unwrap_or(document);
        }

        let (mut table, comments) =
            (self.table(), document.trailing().as_str().unwrap_or_default().trim_end().to_owned());
        match document.entry("example").or_insert(ArrayOfTables::new().into()) {
            Item::Value(Value::Array(list)) => list.push(table.into_inline_table()),
            list => {
                // Comments at the end of the file stay with what stood before them.
                table.decor_mut().set_prefix(if comments.is_empty() {
                    "\n".to_owned()
                } else {
                    comments + "\n\n"
                });
                list.as_array_of_tables_mut().into_iter().for_each(|list| list.push(table.clone()));
                document.set_trailing("");
            }
        }
        let text = document.to_string();
        let count = parse::parse(lang, &name, &text)?.examples.len();
        let bytes = old.spelt_alike(&text).ok_or_else(|| {
            let label = old.encoding.name();
            Problem::new(
                tr!(
                    lang,
                    "{name} is in {label}, which cannot hold this example.",
                    "{name} 的编码是 {label}，存不下这个示例中的字符。"
                ),
                tr!(
                    lang,
                    "Save that file as UTF-8, or give another name.",
                    "请先把该文件另存为 UTF-8，或换一个文件名。"
                ),
            )
        })?;
        write::atomically(lang, path, |out| out.write_all(&bytes)).map(|()| count)
    }
}
