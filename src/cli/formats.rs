//! The formats that each command writes.

use crate::engine::Named;
use crate::export::Format::{self, Beamer, Html, Json, Latex, Markdown, Svg, Text};

pub const TRACE: &[Format] = &[Text, Json, Markdown, Svg, Html, Beamer, Latex];
pub const TABLE: &[Format] = Format::ALL;
pub const COMPARE: &[Format] = &[Text, Json, Markdown, Svg, Latex];
pub const CHECK: &[Format] = &[Text, Json, Markdown];
pub const WORKSHEET: &[Format] = &[Text, Json, Markdown, Latex];
pub const EXAMPLES: &[Format] = &[Text, Json, Markdown];

pub fn of(command: &str) -> &'static [Format] {
    match command {
        "trace" => TRACE,
        "table" => TABLE,
        "compare" => COMPARE,
        "check" => CHECK,
        "worksheet" => WORKSHEET,
        "examples" => EXAMPLES,
        _ => &[],
    }
}
