//! What the popups say.

pub mod glossary;

use crate::engine::{Algorithm, Step};
use crate::explain::{Lang, Problem, grouped, tr};
use crate::export::shell::Shell;
use crate::player::host::Host;
use crate::player::words::Phrase;

pub const HELP: Phrase = Phrase("Help: keys, colours and words", "帮助：按键、颜色和术语");
pub const KEYS: Phrase = Phrase("Keys", "按键");
pub const MOUSE: Phrase = Phrase(
    "Click a line here, a tab, a text cell or the timeline. The wheel steps.",
    "也可以点击这里的各行、标签、主串中的字符或时间轴；滚轮可前进、后退。",
);
pub const SETTINGS: Phrase = Phrase("Settings now", "当前设置");
pub const GLOSSARY: Phrase = Phrase("Words", "术语");
pub const LOOKS: Phrase = Phrase("Colours and marks", "颜色和标记");

pub const ALGORITHMS: Phrase = Phrase("Algorithms", "算法");
pub const ALGORITHMS_COMPARED: Phrase = Phrase("Algorithms to compare", "参加对比的算法");

/// What sets an algorithm apart.
pub fn about(algorithm: Algorithm) -> Phrase {
    match algorithm {
        Algorithm::Naive => Phrase(
            "Slides the pattern by 1 and compares from its start again",
            "模式串每次右移 1 位，再从头比较",
        ),
        Algorithm::Kmp => Phrase(
            "Keeps what still matches, and never goes back in the text",
            "保留仍然匹配的部分，主串不回溯",
        ),
        Algorithm::Optimized => Phrase(
            "KMP that also skips retries that are bound to fail",
            "比 KMP 少做必然失配的比较",
        ),
        Algorithm::Dfa => Phrase(
            "Reads each text symbol just once, with a larger table",
            "表更大，主串每个字符只读一次",
        ),
        Algorithm::Z => {
            Phrase("Like KMP, with a table made by the Z algorithm", "与 KMP 类似，但用 Z 算法建表")
        }
        Algorithm::Slide => Phrase(
            "Slides as far as KMP, but compares from the start again",
            "按 KMP 右移，但每次从头比较",
        ),
        Algorithm::BoyerMoore => Phrase(
            "Compares from the right, and skips text by two rules",
            "从右往左比，按两条规则跳过主串",
        ),
        Algorithm::BadCharacter => Phrase(
            "One rule of Boyer-Moore: all of it, in some courses",
            "只用坏字符规则的 Boyer-Moore",
        ),
        Algorithm::Horspool => {
            Phrase("Slides by the text symbol over the pattern's end", "按模式串末尾对着的字符右移")
        }
        Algorithm::Sunday => Phrase(
            "Slides by the text symbol just past the pattern",
            "按紧跟在模式串后面的字符右移",
        ),
        Algorithm::RabinKarp => Phrase(
            "Compares only where a rolling hash is the pattern's",
            "滚动哈希，哈希值相同才比较",
        ),
    }
}

pub const HASHING: Phrase = Phrase("Rabin-Karp's hash", "Rabin-Karp 的哈希");
pub const BASE: Phrase = Phrase("base", "基数");
pub const MODULUS: Phrase = Phrase("modulus", "模数");
pub const ABOUT_HASHING: Phrase = Phrase(
    "A small modulus gives more spurious hits. An empty field is the default.",
    "模数越小，伪命中越多。留空则用默认值。",
);
pub const NO_HASH: Phrase =
    Phrase("b is for Rabin-Karp. Choose that with a.", "b 用于 Rabin-Karp，请先按 a 选择它。");

pub const WHY: Phrase = Phrase("Why is this jump safe?", "为什么可以这样跳？");
pub const NO_JUMP: Phrase =
    Phrase("w explains a jump. Press it on a mismatch.", "w 用来解释跳转，请在失配或跳转时按。");

pub const BOUND: Phrase = Phrase("Why is it fast?", "为什么快？");
pub const NO_BOUND: Phrase = Phrase(
    "w explains why KMP is fast. Add KMP with 2.",
    "w 解释 KMP 为什么快，请先按 2 加入 KMP。",
);

pub const LESSON: Phrase = Phrase("Lesson", "课程");

/// Follows the heading of an example.
pub fn at_step(lang: Lang, step: Step) -> String {
    tr!(lang, ", step {step}", "，第 {step} 步")
}

pub fn trial_title(lang: Lang, step: Step, last: Step) -> String {
    tr!(lang, "KMP with YOUR table, step {step}/{last}", "用你的表运行 KMP，第 {step}/{last} 步")
}

pub const GO_TO: Phrase = Phrase("Go to", "转到");
pub const STEP_UNIT: Phrase = Phrase("step", "第几步");
pub const POSITION_UNIT: Phrase = Phrase("position in the text", "主串中的位置");

pub fn number_wanted(lang: Lang, first: u64, last: Option<u64>) -> String {
    match last.map(grouped) {
        Some(last) => {
            tr!(
                lang,
                "Type a number from {first} to {last}.",
                "请输入 {first} 到 {last} 之间的整数。"
            )
        }
        None => tr!(lang, "Type a number from {first} on.", "请输入不小于 {first} 的整数。"),
    }
}

pub const EDITOR: Phrase = Phrase("Your own input", "输入主串和模式串");
pub const SELECTED: Phrase =
    Phrase("Typing replaces it; Left or Right keeps it", "直接输入即替换，按左右方向键则保留原文");
pub const TEXT_LABEL: Phrase = Phrase("text T", "主串 T");
pub const PATTERN_LABEL: Phrase = Phrase("pattern P", "模式串 P");

pub const SAVE: Phrase = Phrase("Save this step", "保存这一步");
pub const IN_LESSON: Phrase = Phrase("in a lesson", "存入课程");
pub const AS_FIGURE: Phrase = Phrase("as a figure", "导出图片");
pub const AS_COMMAND: Phrase = Phrase("as a command", "复现命令");
pub const FILE_FIELD: Phrase = Phrase("File", "文件");
pub const TITLE_FIELD: Phrase = Phrase("Title", "标题");
pub const NOTE_FIELD: Phrase = Phrase("Note", "备注");
pub const AS_LINK: Phrase = Phrase("as a link", "复制链接");
pub const ABOUT_LINK: Phrase =
    Phrase("Enter copies the link to this moment.", "按 Enter 复制这一步的链接。");
pub const LINK_COPIED: Phrase = Phrase(
    "The link to this moment is copied. It also stands in the address bar.",
    "已复制这一步的链接。地址栏里的也是它。",
);
pub const LINK_NEEDS_LESSON: Phrase = Phrase(
    "It leads into this lesson, so others can use it only on a page that has the lesson inside.",
    "它指向本课程，所以别人只能在含有本课程的网页上使用。",
);
pub const NO_STEP: Phrase = Phrase("This page has no step to save.", "这一页没有可保存的步骤。");

pub fn about_lesson(host: Host) -> Phrase {
    match host {
        Host::Terminal => Phrase(
            "The input and this step are added at the end of that file, which is made if it is new. Open it with --lesson FILE.",
            "当前的输入和这一步会添加到该文件末尾；文件不存在就新建。以后用 --lesson <文件名> 打开。",
        ),
        Host::Browser => Phrase(
            "The input and this step are added to that lesson, and all of it is downloaded anew. To add to a lesson from an earlier visit, drop its file on this page first.",
            "当前的输入和这一步会添加到该课程，然后重新下载整个课程。若要续写以前的课程，请先把它的文件拖到本页。",
        ),
    }
}

pub const ABOUT_FIGURE: Phrase = Phrase(
    "The extension chooses the format: .svg, .tex, .md or .txt.",
    "格式由扩展名决定：.svg、.tex、.md 或 .txt。",
);
pub const NO_COMMAND: Phrase = Phrase(
    "This text cannot stand on a command line. Save it in a lesson instead.",
    "这个主串无法写在命令行里，请把它存入课程。",
);
pub const REPLACE: Phrase = Phrase(
    "That file exists. Press y to replace it, or n to keep it.",
    "该文件已存在。按 y 替换，按 n 保留。",
);

pub fn no_name(lang: Lang) -> Problem {
    Problem::new(
        tr!(lang, "The name is empty.", "文件名是空的。"),
        tr!(lang, "Type one.", "请输入文件名。"),
    )
}

pub fn no_figure_format(lang: Lang) -> Problem {
    Problem::new(
        tr!(lang, "One figure cannot have that format.", "单幅图不能存成这种格式。"),
        tr!(
            lang,
            "End the name with .svg, .tex, .md or .txt.",
            "文件名请以 .svg、.tex、.md 或 .txt 结尾。"
        ),
    )
}

pub fn about_command(shell: Shell) -> Phrase {
    match shell {
        Shell::Posix => Phrase(
            "For bash or zsh. Enter prints it when you quit.",
            "适用于 bash 或 zsh。按 Enter，退出时会完整输出。",
        ),
        Shell::Cmd => Phrase(
            "For cmd. Enter prints it when you quit.",
            "适用于 cmd。按 Enter，退出时会完整输出。",
        ),
    }
}

pub const YOUR_TEXT: Phrase = Phrase("Your text", "你的主串");
pub const YOUR_PATTERN: Phrase = Phrase("Your pattern", "你的模式串");
