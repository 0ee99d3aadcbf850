//! What the player as a whole says. Views, panels and popups have words of their own.

pub mod keys;
pub mod settings;

use crate::explain::{Lang, grouped, tr, visible};

/// A few words that never vary, in English and in Chinese.
#[derive(Clone, Copy, Debug)]
pub struct Phrase(pub &'static str, pub &'static str);

impl Phrase {
    pub fn of(self, lang: Lang) -> &'static str {
        lang.pick(self.0, self.1)
    }
}

pub const COMMAND_KEPT: Phrase =
    Phrase("The command will be printed when you quit.", "退出时会输出这条命令。");
pub const BACK_TO_QUESTION: Phrase =
    Phrase("Shift-Tab goes back to the question.", "按 Shift-Tab 回到题目。");
pub const BACK_FROM_TABLE: Phrase =
    Phrase("Tab, twice, goes back to the question.", "按两次 Tab 回到题目。");
pub const BACK_TO_CUE: Phrase = Phrase("Enter goes back to the question.", "按 Enter 回到题目。");

pub fn exported(lang: Lang, name: &str) -> String {
    let name = visible::prose(name, crate::explain::Charset::Ascii.glyphs());
    tr!(lang, "Exported to {name}", "已导出到 {name}")
}

pub fn saved_in_lesson(lang: Lang, name: &str, number: usize) -> String {
    let name = visible::prose(name, crate::explain::Charset::Ascii.glyphs());
    tr!(lang, "Saved as example {number} of {name}", "已存为 {name} 的第 {number} 个示例")
}

pub fn speed(lang: Lang, steps_per_second: f64) -> String {
    let speed = if steps_per_second < 1.0 {
        steps_per_second.to_string()
    } else {
        grouped(steps_per_second as u64)
    };
    tr!(lang, "{speed}/s", "{speed} 步/秒")
}

pub fn speed_changed(lang: Lang, steps_per_second: f64) -> String {
    let speed = speed(lang, steps_per_second);
    tr!(lang, "Speed {speed}. Space plays.", "速度 {speed}。按空格播放。")
}
