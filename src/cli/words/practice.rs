//! What `worksheet` says beside its sheet.

use crate::engine::Named;
use crate::explain::{Voice, tr};
use crate::practice::worksheet::Worksheet;

/// The seed of a sheet that does not show it, and the command that prints its key.
pub fn how_to_get_the_key(voice: Voice, worksheet: &Worksheet) -> String {
    let seed = worksheet.seed;
    let count = worksheet.questions.len();
    let level = worksheet.level.name();
    let notation = voice.notation.name();
    let lang = voice.lang.name();
    let command = format!(
        "kmpviz worksheet --seed {seed} --count {count} --level {level} --notation {notation} --lang {lang} --key-only"
    );
    tr!(
        voice.lang,
        "This sheet has seed {seed}. To print its key:\n{command}",
        "这份练习的种子是 {seed}。要输出参考答案，请运行：\n{command}"
    )
}
