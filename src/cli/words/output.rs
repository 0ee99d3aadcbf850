//! What is said when the output cannot go where it should, or in the format that is asked for.

use std::io;
use std::path::Path;

use crate::engine::Named;
use crate::explain::{Lang, Problem, grouped, tr};
use crate::export::Format;
use crate::files::file_name;

pub fn unwritable(lang: Lang, error: &io::Error) -> Problem {
    Problem::new(
        tr!(lang, "Cannot write the output: {error}.", "无法输出结果：{error}。"),
        tr!(
            lang,
            "Check where it goes, and that there is space.",
            "请检查输出位置是否可写、磁盘空间是否足够。"
        ),
    )
}

pub fn not_a_terminal(lang: Lang) -> Problem {
    Problem::new(
        tr!(
            lang,
            "The player needs a terminal, and the output is not one.",
            "演示界面只能在终端中运行，而当前并未输出到终端。"
        ),
        use_trace(lang),
    )
}

pub fn dumb_terminal(lang: Lang) -> Problem {
    let advice = lang.pick(
        "If this terminal can, set TERM=xterm-256color.",
        "如果当前终端支持移动光标，请设置 TERM=xterm-256color。",
    );
    Problem::new(
        tr!(
            lang,
            "The player needs a terminal that can move its cursor, and TERM is dumb.",
            "演示界面需要能移动光标的终端，而 TERM 的值是 dumb。"
        ),
        lang.join(&[advice, &use_trace(lang)]),
    )
}

pub fn unusable_terminal(lang: Lang, error: &io::Error) -> Problem {
    Problem::new(
        tr!(lang, "Cannot use this terminal: {error}.", "无法使用这个终端：{error}。"),
        use_trace(lang),
    )
}

fn use_trace(lang: Lang) -> String {
    tr!(
        lang,
        "To print the steps instead, use: kmpviz trace TEXT PATTERN",
        "如果想输出每一步，请使用：kmpviz trace <主串> <模式串>"
    )
}

pub fn unknown_extension(lang: Lang, path: &Path, suitable: &[Format]) -> Problem {
    let name = file_name(path);
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    let detour = match extension.to_str() {
        Some("pdf") if suitable.contains(&Format::Latex) => lang.pick(
            "For a PDF, write a .tex file and run xelatex on it.",
            "要得到 PDF，请导出 .tex 文件，再用 xelatex 编译。",
        ),
        Some("png" | "jpg" | "jpeg" | "gif" | "webp") if suitable.contains(&Format::Svg) => {
            lang.pick("For a picture, write a .svg file.", "要得到图片，请导出 .svg 文件。")
        }
        _ => "",
    };
    Problem::new(
        tr!(
            lang,
            "The extension of {name} names no format that kmpviz writes.",
            "无法根据扩展名确定输出格式：{name}。"
        ),
        lang.join(&[&choose_format(lang, suitable), detour]),
    )
}

pub fn unsuitable_format(lang: Lang, format: Format, suitable: &[Format]) -> Problem {
    let name = format.name();
    Problem::new(
        tr!(lang, "The format {name} does not suit this command.", "这个命令不支持 {name} 格式。"),
        choose_format(lang, suitable),
    )
}

fn choose_format(lang: Lang, suitable: &[Format]) -> String {
    let names: Vec<_> = suitable.iter().map(|format| format.name()).collect();
    let names = names.join(lang.pick(", ", "、"));
    tr!(
        lang,
        "Give one of these with --format: {names}.",
        "请用 --format 指定下列格式之一：{names}。"
    )
}

pub fn too_many_steps(lang: Lang, format: Format) -> Problem {
    let name = format.name();
    let most = grouped(format.most_steps() as u64);
    Problem::new(
        tr!(
            lang,
            "That is more than the {most} steps that the format {name} holds.",
            "步骤太多，{name} 格式最多容纳 {most} 步。"
        ),
        narrow_it(lang),
    )
}

pub fn too_long_for_one_figure(lang: Lang, most: usize) -> Problem {
    Problem::new(
        tr!(
            lang,
            "In this format, the passes are drawn for at most {most} symbols.",
            "用这种格式画出各趟时，主串和模式串都不能超过 {most} 个字符。"
        ),
        tr!(
            lang,
            "Give a shorter input, or choose steps with --step N, --range A-B or --key-moments, without --passes.",
            "请缩短输入；或不加 --passes，改用 --step N、--range A-B 或 --key-moments 选取步骤。"
        ),
    )
}

fn narrow_it(lang: Lang) -> String {
    tr!(
        lang,
        "Narrow it with --step N, --range A-B or --key-moments.",
        "请用 --step N、--range A-B 或 --key-moments 缩小范围。"
    )
}

pub fn pattern_too_long(lang: Lang, format: Format) -> Problem {
    let name = format.name();
    let most = format.longest_pattern();
    Problem::new(
        tr!(
            lang,
            "The format {name} holds the tables of at most {most} symbols.",
            "用 {name} 格式输出整张表时，模式串不能超过 {most} 个字符。"
        ),
        match format {
            Format::Dot => {
                tr!(lang, "Use --format text or json.", "请改用 --format text 或 json。")
            }
            _ => tr!(
                lang,
                "Use --format text or json, or --step N for one step.",
                "请改用 --format text 或 json，或用 --step N 只导出一步。"
            ),
        },
    )
}

pub fn ask_to_replace(lang: Lang, path: &Path) -> String {
    let name = file_name(path);
    let subject = lang.before_word(&name);
    tr!(lang, "{name} exists. Replace it? [y/N] ", "{subject}已存在，要替换吗？[y/N] ")
}

/// A yes counts in either language, whichever the question was in.
pub fn is_yes(answer: &str) -> bool {
    answer.trim().starts_with(['y', 'Y', '是'])
}

pub fn not_replaced(lang: Lang, path: &Path) -> Problem {
    let name = file_name(path);
    let subject = lang.before_word(&name);
    Problem::new(
        tr!(lang, "{name} was left as it is.", "{subject}未作改动。"),
        tr!(lang, "Give another name, or --force.", "请换一个文件名，或加上 --force。"),
    )
}

pub fn would_replace_input(lang: Lang, path: &Path) -> Problem {
    let name = file_name(path);
    let subject = lang.before_word(&name);
    Problem::new(
        tr!(
            lang,
            "{name} is the input, and would be lost.",
            "{subject}是输入文件，写入会覆盖原有内容。"
        ),
        tr!(lang, "Give -o another name.", "请给 -o 换一个文件名。"),
    )
}

pub fn too_many_pages(lang: Lang, format: Format) -> Problem {
    let name = format.name();
    let most = grouped(format.most_steps() as u64);
    Problem::new(
        tr!(
            lang,
            "This lesson has more than the {most} pages that the format {name} holds.",
            "课程的页数太多，{name} 格式最多容纳 {most} 页。"
        ),
        tr!(
            lang,
            "Split it, or give its long examples cues that say which steps matter.",
            "请拆分课程，或给较长的示例加上讲解点，指明要讲哪几步。"
        ),
    )
}

/// `number` is that of an example without cues.
pub fn too_long_to_tell(lang: Lang, number: usize, most: usize) -> Problem {
    let most = grouped(most as u64);
    Problem::new(
        tr!(
            lang,
            "The text of example {number} has more than {most} symbols, which is too long to tell whole.",
            "第 {number} 个示例的主串超过 {most} 个字符，无法完整导出。"
        ),
        tr!(
            lang,
            "Shorten it, or give it cues that say which steps matter.",
            "请缩短主串，或加上讲解点，指明要讲哪几步。"
        ),
    )
}

pub fn enter_to_close(lang: Lang) -> String {
    tr!(lang, "Press Enter to close.", "按 Enter 关闭。")
}

pub fn no_graph(lang: Lang) -> Problem {
    Problem::new(
        tr!(lang, "A table of shifts is no graph.", "位移表不能画成图。"),
        tr!(lang, "Use --format svg or text.", "请改用 --format svg 或 text。"),
    )
}
