//! The formats that each command writes.

use crate::export::Format::{self, Beamer, Dot, Html, Json, Latex, Markdown, Svg, Text, Toml};

pub const TRACE: &[Format] = &[Text, Json, Markdown, Svg, Html, Beamer, Latex];
pub const TABLE: &[Format] = &[Text, Json, Markdown, Svg, Html, Beamer, Latex, Dot];
pub const COMPARE: &[Format] = &[Text, Json, Markdown, Svg, Latex];
pub const CHECK: &[Format] = &[Text, Json, Markdown];
pub const JUDGE: &[Format] = &[Text, Json, Markdown];
pub const WORKSHEET: &[Format] = &[Text, Json, Markdown, Latex];
pub const LESSON: &[Format] = &[Text, Markdown, Html, Beamer, Latex];
pub const COURSE: &[Format] = &[Text, Markdown, Html, Beamer, Latex, Toml];
pub const EXAMPLES: &[Format] = &[Text, Json, Markdown];

pub fn of(command: &str) -> &'static [Format] {
    match command {
        "trace" => TRACE,
        "table" => TABLE,
        "compare" => COMPARE,
        "check" => CHECK,
        "judge" => JUDGE,
        "worksheet" => WORKSHEET,
        "export" => COURSE,
        "examples" => EXAMPLES,
        _ => &[],
    }
}
