//! The words of `--help`, in both languages.

use clap::{Arg, ArgAction, Command, CommandFactory};

use super::args::Cli;
use crate::explain::{Lang, tr};

/// The whole command line, described in `lang`.
pub fn command(lang: Lang) -> Command {
    let version = Arg::new("version").short('V').long("version").action(ArgAction::Version);
    let root = Cli::command().disable_version_flag(true).disable_help_subcommand(true).arg(version);
    describe(lang, root).mut_subcommands(|command| describe(lang, command))
}

fn describe(lang: Lang, command: Command) -> Command {
    let ([about_en, about_zh], usage, examples) = about(command.get_name());
    let help = Arg::new("help").short('h').long("help").action(ArgAction::Help);
    let example =
        |(line, [en, zh]): &(&str, [&str; 2])| format!("\n  {line}\n      {}", lang.pick(en, zh));
    let examples: String = examples.iter().map(example).collect();
    let (heading, title) = (lang.pick("Usage:", "用法："), lang.pick("Examples:", "示例："));
    let bold = anstyle::Style::new().bold().underline();
    command
        .about(lang.pick(about_en, about_zh))
        .override_usage(usage)
        .help_template(format!(
            "{{about}}\n\n{bold}{heading}{bold:#}\n  {{usage}}\n\n{{all-args}}{{after-help}}"
        ))
        .after_help(format!("{bold}{title}{bold:#}{examples}"))
        .subcommand_help_heading(lang.pick("Commands", "命令"))
        .disable_help_flag(true)
        .args_override_self(true)
        .arg(help)
        .mut_args(|arg| describe_argument(lang, arg))
}

fn describe_argument(lang: Lang, arg: Arg) -> Arg {
    let [en, zh] = argument(arg.get_id().as_str());
    let values: Vec<_> = arg
        .get_value_parser()
        .possible_values()
        .into_iter()
        .flatten()
        .map(|value| value.get_name().to_owned())
        .collect();
    let heading = if arg.is_positional() {
        lang.pick("Arguments", "参数")
    } else {
        lang.pick("Options", "选项")
    };
    // Under a heading of their own, positional arguments would be sorted by name.
    let place = ["text", "pattern", "values"].iter().position(|id| arg.get_id() == id);
    let arg = place
        .into_iter()
        .fold(arg, Arg::display_order)
        .help_heading(heading)
        .help(lang.pick(en, zh));
    if values.is_empty() || !arg.get_action().takes_values() {
        return arg;
    }
    let values = values.join(", ");
    arg.help(tr!(lang, "{en} [{values}]", "{zh} [{values}]"))
        .hide_possible_values(true)
        .ignore_case(true)
}

type Examples = &'static [(&'static str, [&'static str; 2])];

/// What a command does, how it is called, and examples of that.
#[rustfmt::skip]
fn about(command: &str) -> ([&'static str; 2], &'static str, Examples) {
    match command {
        "play" => (
            ["Open the player; needed only if TEXT is the name of a command", "打开演示界面；仅当主串恰好是命令名时才需要写出"],
            "kmpviz play [OPTIONS] [TEXT PATTERN | -f FILE PATTERN | --example NAME]",
            &[("kmpviz play table able", ["search the word \"table\"", "在单词 table 中查找"])],
        ),
        "trace" => (
            ["Print every step of a search", "输出查找的每一步"],
            "kmpviz trace [OPTIONS] (TEXT PATTERN | -f FILE PATTERN | --example NAME)",
            &[
                ("kmpviz trace abacababc abab -a optimized", ["a diagram and a sentence for each step", "每一步一幅图、一句话"]),
                ("kmpviz trace aab ab --format json", ["one event on each line", "每行一个事件"]),
                ("kmpviz trace --example classic -o classic.html", ["a web page to step through; .svg gives a textbook figure", "可逐步查看的网页；用 .svg 则得到教材式插图"]),
                ("kmpviz trace --example classic --key-moments --format beamer -o slides.tex", ["slides", "幻灯片"]),
            ],
        ),
        "table" => (
            ["Print the tables of a pattern", "输出模式串的各种表"],
            "kmpviz table [OPTIONS] (PATTERN | --example NAME)",
            &[
                ("kmpviz table ABCDABD", ["next, nextval and pi, in every convention", "next、nextval 和部分匹配表的各种写法"]),
                ("kmpviz table ababaaab --steps --method definition", ["how the table is made on paper", "在纸上求表的全过程"]),
                ("kmpviz table ABABAC -a dfa --format dot", ["the automaton for Graphviz; without -a, the failure links", "供 Graphviz 使用的自动机；不加 -a 则是失配指针"]),
            ],
        ),
        "compare" => (
            ["Count the work of all six algorithms", "统计并对比六种算法的工作量"],
            "kmpviz compare [OPTIONS] (TEXT PATTERN | -f FILE PATTERN | --example NAME)",
            &[("kmpviz compare aaaaaaaaaaab aaab", ["naive's worst case", "朴素算法的最坏情况"])],
        ),
        "check" => (
            ["Check a table, and show what its mistakes would do", "检查一张表，并演示其中的错误会导致什么"],
            "kmpviz check [OPTIONS] PATTERN VALUES...",
            &[
                ("kmpviz check ababaaababaa 011234223456", ["any convention is recognized", "自动识别是哪种写法"]),
                ("kmpviz check ABABAC \"-1 0 0 1 2 1\" --as next", ["a wrong table; the exit status is 1", "一张有错的表；退出状态为 1"]),
            ],
        ),
        "worksheet" => (
            ["Print exercises and their answer key", "输出练习题和参考答案"],
            "kmpviz worksheet [OPTIONS]",
            &[("kmpviz worksheet --seed 7 --count 8 --questions-only", ["the same seed with --key-only gives its key", "用同一个种子加 --key-only 可得到答案"])],
        ),
        "completions" => (
            ["Print a script that completes commands in a shell", "输出 shell 的命令补全脚本"],
            "kmpviz completions SHELL",
            &[("source <(kmpviz completions bash)", ["for this session of bash", "在当前的 bash 中启用"])],
        ),
        "man" => (["Print the manual page", "输出 man 手册页"], "kmpviz man", &[("kmpviz man | man -l -", ["read it", "阅读手册"])]),
        "examples" => (
            ["List the bundled examples, or list and check a lesson", "列出内置示例，或列出并检查课程文件"],
            "kmpviz examples [OPTIONS]",
            &[("kmpviz examples --lesson week3.toml", ["check a lesson file", "检查课程文件"])],
        ),
        _ => (
            ["Step through Knuth-Morris-Pratt string matching", "一步一步看懂 KMP 字符串匹配"],
            "kmpviz [OPTIONS] [TEXT PATTERN | -f FILE PATTERN | --example NAME]\n  kmpviz COMMAND ...",
            &[
                ("kmpviz", ["open the player on an example; ? shows its keys", "打开演示界面和第一个示例；按 ? 查看按键"]),
                ("kmpviz abacababc abab -a optimized", ["your own text and pattern", "使用自己的主串和模式串"]),
                ("kmpviz --example exam --notation next1 --lang zh", ["count from 1, in Chinese", "下标从 1 起，中文界面"]),
                ("kmpviz -f genome.fa GATTACA", ["search a file", "在文件中查找"]),
                ("kmpviz trace --help", ["the options of one command", "查看某个命令的选项"]),
            ],
        ),
    }
}

#[rustfmt::skip]
fn argument(id: &str) -> [&'static str; 2] {
    match id {
        "text" => ["The text to search", "主串"],
        "pattern" => ["The pattern to search for", "模式串"],
        "file" => ["Take the text from a file; - is standard input", "从文件读取主串；- 表示标准输入"],
        "plain" => ["Read the file as plain text, even if it is FASTA", "即使是 FASTA 文件，也按纯文本读取"],
        "record" => ["The FASTA record to search, by name or number", "要查找的 FASTA 记录的名称或序号"],
        "example" => ["An example, by name or number", "示例的名称或序号"],
        "lesson" => ["Take the examples from a lesson file", "使用课程文件中的示例"],
        "encoding" => ["The encoding of the file, such as utf-8, gbk or utf-16le", "文件的编码，如 utf-8、gbk、utf-16le"],
        "algorithm" => ["The algorithm; kmp by default", "算法，默认为 kmp"],
        "find" => ["Find all matches, or only the first", "找全部匹配，还是只找首个"],
        "stop" => ["Stop at the end of the text, or once the pattern has no room", "到主串末尾才停，还是模式串放不下就停"],
        "from" => ["Start at this position, counted as in the notation", "从这个位置开始查找，下标起点与所选写法一致"],
        "step" => ["This step; 0 is the picture before any event", "指定某一步；第 0 步是开始前的画面"],
        "range" => ["Only these steps, as in 10-20, or 10- for the rest", "只要这些步，如 10-20；10- 表示直到结束"],
        "key_moments" => ["Only mismatches, jumps and matches; of a table, only finished entries", "只要失配、跳转和匹配成功的步；建表时只要填表的步"],
        "all_steps" => ["Print how the table is built, step by step", "一步一步输出建表过程"],
        "method" => ["The method of construction; by default that of the algorithm", "建表方法，默认与算法对应"],
        "values" => ["The entries, with spaces or commas between them, or as digits run together", "表的各项，用空格或逗号隔开，也可以连写"],
        "convention" => ["Judge it as this table; by default as the nearest", "按这种表来判定，默认取最接近的一种；下标从 1 起的是 next1、nextval1"],
        "seed" => ["The same seed gives the same sheet; by default a new one", "种子相同，题目就相同；默认随机选取"],
        "count" => ["The number of questions; 6 by default", "题数，默认为 6"],
        "level" => ["The difficulty; 2 by default", "难度，默认为 2"],
        "questions_only" => ["Leave out the answer key", "只输出题目"],
        "key_only" => ["Print only the answer key", "只输出答案"],
        "clock" => ["The clock of the Compare view", "对比视图的步调"],
        "lanes" => ["The algorithms in the Compare view", "对比视图中的算法"],
        "output" => ["Write to this file; its extension gives the format", "写入文件；格式由扩展名决定"],
        "force" => ["Replace the file without asking", "替换文件时不再询问"],
        "shell" => ["The shell", "shell 的名称"],
        "view" => ["The view to open", "打开哪个视图"],
        "format" => ["The format of the output", "输出格式"],
        "notation" => ["How your book writes the table (or KMPVIZ_NOTATION)", "教材中表的写法（也可用 KMPVIZ_NOTATION）"],
        "_lang" => ["The language; by default the system's (or KMPVIZ_LANG)", "语言，默认跟随系统（也可用 KMPVIZ_LANG）"],
        "theme" => ["The colours (or KMPVIZ_THEME, NO_COLOR)", "配色（也可用 KMPVIZ_THEME、NO_COLOR）"],
        "ascii" => ["Draw with ASCII characters only", "只用 ASCII 字符绘图"],
        "help" => ["Print this help", "显示本帮助"],
        "version" => ["Print the version", "显示版本"],
        _ => ["", ""],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_command_and_argument_is_described_in_both_languages() {
        let root = command(Lang::En);
        root.clone().debug_assert();
        for command in root.get_subcommands() {
            assert!(
                about(command.get_name()).1.starts_with(&format!("kmpviz {}", command.get_name()))
            );
            for arg in command.get_arguments() {
                let [en, zh] = argument(arg.get_id().as_str());
                assert!(!en.is_empty() && !zh.is_ascii(), "{}", arg.get_id());
            }
        }
    }
}
