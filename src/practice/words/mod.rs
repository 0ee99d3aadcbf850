//! Every sentence and label of this folder, in English and Chinese. A file holds the words of the
//! module of the same name; `reason` serves several.

pub mod companion;
pub mod feedback;
pub mod invention;
mod mistake;
mod question;
pub mod reason;
pub mod report;
pub mod slide;
mod trial;
pub mod values;
pub mod window;
pub mod worksheet;

use crate::explain::Lang;

/// The lead of whatever is said about a run with the student's table.
const WITH_YOUR_TABLE: [&str; 2] = ["With your table", "按你的表查找"];

/// The label of the row that holds the student's answer.
pub fn yours(lang: Lang) -> &'static str {
    lang.pick("yours", "作答")
}

/// The label of the pattern after its slide, in a worked example.
pub fn slid(lang: Lang) -> &'static str {
    lang.pick("after", "右移后")
}

/// The label of the row that holds the right answer.
pub fn right(lang: Lang) -> &'static str {
    lang.pick("right", "答案")
}
