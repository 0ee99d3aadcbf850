//! What is said about options that have no effect.

use crate::engine::Named;
use crate::explain::{Lang, tr};
use crate::export::Format;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reason {
    AllAlgorithms,
    Conventions,
    Json,
    MethodWins,
    NoColour,
    NoHash,
    OwnStop,
    NothingLeftOut,
    NoFileRead,
    NoFileWritten,
    NoPasses(Format),
    NoPositions,
    NoSteps(Format),
    OneMethod(Format),
    OwnInput,
}

pub fn no_effect(lang: Lang, options: &[&str], reason: Reason) -> String {
    let have = if options.len() == 1 { "has" } else { "have" };
    let options = options.join(lang.pick(", ", "、"));
    let why = why(lang, reason);
    tr!(lang, "{options} {have} no effect: {why}", "{options} 不起作用：{why}")
}

fn why(lang: Lang, reason: Reason) -> String {
    match reason {
        Reason::AllAlgorithms => {
            tr!(lang, "compare takes its algorithms from --lanes.", "compare 用 --lanes 选择算法。")
        }
        Reason::NothingLeftOut => tr!(
            lang,
            "it adds only to the short page of finished tables.",
            "该选项只用于补全默认输出的那一页表。"
        ),
        Reason::Conventions => tr!(
            lang,
            "--method conventions shows all the finished tables, without steps.",
            "--method conventions 只列出建好的各种表，没有步骤。"
        ),
        Reason::Json => tr!(
            lang,
            "the JSON is the same either way, and its positions count from 0.",
            "JSON 的内容不受影响，其中的位置总是从 0 起算。"
        ),
        Reason::MethodWins => {
            tr!(lang, "--method takes its place.", "已给出 --method，以该选项为准。")
        }
        Reason::NoColour => tr!(
            lang,
            "a theme colours only text that goes to a colour terminal, or to a pipe with CLICOLOR_FORCE=1. Only mono changes a drawn figure.",
            "配色只用于输出到彩色终端的文本；输出到管道时需设置 CLICOLOR_FORCE=1。矢量图只受 mono 影响。"
        ),
        Reason::NoHash => tr!(lang, "only rabin-karp has a hash.", "只有 rabin-karp 用到哈希。"),
        Reason::OwnStop => tr!(
            lang,
            "this algorithm always stops once the pattern has no room.",
            "这种算法总是在模式串放不下时停止。"
        ),
        Reason::NoFileRead => tr!(lang, "no file is read.", "没有读取任何文件。"),
        Reason::NoFileWritten => {
            tr!(lang, "-o - is standard output, not a file.", "-o - 表示标准输出，不是文件。")
        }
        Reason::NoPasses(format) => {
            let name = format.name();
            tr!(
                lang,
                "the format {name} holds only steps. For the passes, use --format text.",
                "{name} 格式只能逐步输出。要看各趟，请用 --format text。"
            )
        }
        Reason::NoPositions => {
            tr!(lang, "the list shows no tables or positions.", "示例列表中没有表和下标。")
        }
        Reason::NoSteps(format) => {
            let name = format.name();
            tr!(
                lang,
                "the format {name} holds only finished tables. For the steps, use --format text.",
                "{name} 格式只包含建好的表。要看建表过程，请用 --format text。"
            )
        }
        Reason::OneMethod(format) => {
            let name = format.name();
            tr!(
                lang,
                "the format {name} shows one table. For all of them, use --format text.",
                "{name} 格式只展示一种表。要看各种写法，请用 --format text。"
            )
        }
        Reason::OwnInput => tr!(
            lang,
            "your own input is used. For one from the lesson, give --example in its place.",
            "已直接给出了输入。要用课程中的示例，请改用 --example。"
        ),
    }
}
