//! The words of `--help` and of the manual page.

use crate::explain::Lang;

pub struct Headings {
    pub usage: &'static str,
    pub commands: &'static str,
    pub arguments: &'static str,
    pub options: &'static str,
    pub examples: &'static str,
    /// Only the manual page has the last two.
    pub description: &'static str,
    pub exit_status: &'static str,
}

/// clap puts a colon after those that it prints itself.
pub fn headings(lang: Lang) -> Headings {
    Headings {
        usage: lang.pick("Usage:", "用法："),
        commands: lang.pick("Commands", "命令"),
        arguments: lang.pick("Arguments", "参数"),
        options: lang.pick("Options", "选项"),
        examples: lang.pick("Examples:", "示例："),
        description: lang.pick("DESCRIPTION", "说明"),
        exit_status: lang.pick("EXIT STATUS", "退出状态"),
    }
}

pub fn exit_statuses(lang: Lang) -> &'static str {
    lang.pick(
        "0 for success, with or without a match; 1 if check or judge finds a fault; 2 for bad input.",
        "0 表示成功（无论有无匹配）；1 表示 check 或 judge 发现了错误；2 表示输入有误。",
    )
}

/// What a command does, how it is called, and examples of that.
pub struct CommandHelp {
    pub about: &'static str,
    pub usage: &'static str,
    pub examples: Vec<SampleCall>,
}

pub struct SampleCall {
    pub line: &'static str,
    pub purpose: &'static str,
}

/// The help of the command called `name`, or else that of the whole program.
pub fn command(lang: Lang, name: &str) -> CommandHelp {
    let example = |line, en, zh| SampleCall { line, purpose: lang.pick(en, zh) };
    match name {
        "learn" => CommandHelp {
            about: lang.pick(
                "Learn KMP from nothing, in about 15 minutes",
                "用大约 15 分钟，从零学会 KMP",
            ),
            usage: "kmpviz learn [OPTIONS]",
            examples: vec![example(
                "kmpviz learn --notation next1 --lang zh",
                "count from 1, in Chinese",
                "下标从 1 起，中文界面",
            )],
        },
        "play" => CommandHelp {
            about: lang.pick(
                "Open the player; needed only if TEXT is the name of a command",
                "打开演示界面；仅当主串恰好是命令名时才需要写出",
            ),
            usage: "kmpviz play [OPTIONS] [TEXT PATTERN | -f FILE PATTERN | --example NAME]",
            examples: vec![example(
                "kmpviz play table able",
                "search the word \"table\"",
                "在单词 table 中查找",
            )],
        },
        "trace" => CommandHelp {
            about: lang.pick("Print every step of a search", "输出查找的每一步"),
            usage: "kmpviz trace [OPTIONS] (TEXT PATTERN | -f FILE PATTERN | --example NAME)",
            examples: vec![
                example(
                    "kmpviz trace abacababc abab -a optimized",
                    "a diagram and a sentence for each step",
                    "每一步一幅图、一句话",
                ),
                example(
                    "kmpviz trace --example exam --passes",
                    "each pass, with its outcome and its comparisons",
                    "画出每一趟，并注明结果和比较次数",
                ),
                example(
                    "kmpviz trace aab ab --format json",
                    "one event on each line",
                    "每行一个事件",
                ),
                example(
                    "kmpviz trace --example classic -o classic.html",
                    "a web page to step through; .svg gives a textbook figure",
                    "可逐步查看的网页；用 .svg 则得到教材式插图",
                ),
                example(
                    "kmpviz trace --example classic --highlights --format beamer -o slides.tex",
                    "slides",
                    "幻灯片",
                ),
            ],
        },
        "table" => CommandHelp {
            about: lang.pick("Print the tables of a pattern", "输出模式串的各种表"),
            usage: "kmpviz table [OPTIONS] (PATTERN | --example NAME)",
            examples: vec![
                example(
                    "kmpviz table ABCDABD",
                    "next and nextval, with the slide for each j",
                    "next 和 nextval，以及每个 j 的右移位数",
                ),
                example(
                    "kmpviz table ababaaab --steps --method definition",
                    "how the table is made on paper",
                    "手工求表的全过程",
                ),
                example(
                    "kmpviz table ABABAC -a dfa --format dot",
                    "the automaton for Graphviz; without -a, the failure links",
                    "供 Graphviz 使用的自动机；不加 -a 则是失配指针",
                ),
            ],
        },
        "compare" => CommandHelp {
            about: lang.pick("Count the work of several algorithms", "统计并对比几种算法的工作量"),
            usage: "kmpviz compare [OPTIONS] (TEXT PATTERN | -f FILE PATTERN | --example NAME)",
            examples: vec![example(
                "kmpviz compare aaaaaaaaaaab aaab",
                "naive's worst case",
                "朴素算法的最坏情况",
            )],
        },
        "check" => CommandHelp {
            about: lang.pick(
                "Check a table, and show what its mistakes would do",
                "检查一张表，并演示其中的错误会造成什么后果",
            ),
            usage: "kmpviz check [OPTIONS] PATTERN VALUES...",
            examples: vec![
                example(
                    "kmpviz check ababaaababaa 011234223456",
                    "any convention is recognized",
                    "自动识别是哪种写法",
                ),
                example(
                    "kmpviz check ABABAC \"-1 0 0 1 2 1\" --as next",
                    "a wrong table; the exit status is 1",
                    "一张有错的表；退出状态为 1",
                ),
            ],
        },
        "judge" => CommandHelp {
            about: lang.pick(
                "Test your own KMP program, and show where it goes wrong",
                "测试你自己写的 KMP 程序，并指出它错在哪里",
            ),
            usage: "kmpviz judge [OPTIONS] -- COMMAND...",
            examples: vec![
                example(
                    "kmpviz judge -- python3 kmp.py",
                    "it reads the text and the pattern as two lines, and prints the positions",
                    "程序读入主串和模式串各一行，输出匹配位置",
                ),
                example(
                    "kmpviz judge --prints count --format json -- ./a.out",
                    "for a script; the exit status is 1 if it fails",
                    "供脚本使用；未通过时退出状态为 1",
                ),
            ],
        },
        "worksheet" => CommandHelp {
            about: lang.pick("Print exercises and their answer key", "输出练习题和参考答案"),
            usage: "kmpviz worksheet [OPTIONS]",
            examples: vec![example(
                "kmpviz worksheet --seed 7 --count 8 --questions-only",
                "the same seed with --key-only gives its key",
                "用同一个种子加 --key-only 可得到答案",
            )],
        },
        "completions" => CommandHelp {
            about: lang.pick(
                "Print a script that completes commands in a shell",
                "输出 shell 的命令补全脚本",
            ),
            usage: "kmpviz completions SHELL",
            examples: vec![example(
                "source <(kmpviz completions bash)",
                "for this session of bash",
                "在当前的 bash 中启用",
            )],
        },
        "man" => CommandHelp {
            about: lang.pick("Print the manual page", "输出 man 手册页"),
            usage: "kmpviz man",
            examples: vec![example("kmpviz man | man -l -", "read it", "阅读手册")],
        },
        "export" => CommandHelp {
            about: lang.pick(
                "Write a whole lesson, or the course, as one document",
                "把整个课程导出为一份文档",
            ),
            usage: "kmpviz export [OPTIONS] [--lesson FILE]",
            examples: vec![
                example(
                    "kmpviz export --lesson week3.toml --format beamer -o week3.tex",
                    "slides; without --format, a handout",
                    "幻灯片；不加 --format 则是讲义",
                ),
                example(
                    "kmpviz export -o course.html",
                    "the course of kmpviz learn, as a web page",
                    "把 kmpviz learn 的课程导出为网页",
                ),
                example(
                    "kmpviz export -o course.toml",
                    "its source, to adapt",
                    "课程的源文件，可自行改编",
                ),
            ],
        },
        "examples" => CommandHelp {
            about: lang.pick(
                "List the bundled examples, or list and check a lesson",
                "列出内置示例，或列出并检查课程文件",
            ),
            usage: "kmpviz examples [OPTIONS]",
            examples: vec![example(
                "kmpviz examples --lesson week3.toml",
                "check a lesson file",
                "检查课程文件",
            )],
        },
        _ => CommandHelp {
            about: lang.pick(
                "Step through Knuth-Morris-Pratt string matching",
                "一步一步看懂 KMP 字符串匹配",
            ),
            usage: "kmpviz [OPTIONS] [TEXT PATTERN | -f FILE PATTERN | --example NAME]\n  kmpviz COMMAND ...",
            examples: vec![
                example("kmpviz learn", "start here if KMP is new to you", "初学 KMP 请从这里开始"),
                example(
                    "kmpviz",
                    "open the player on an example; ? shows its keys",
                    "打开演示界面和一个示例；按 ? 查看按键",
                ),
                example(
                    "kmpviz abacababc abab -a optimized",
                    "your own text and pattern",
                    "使用自己的主串和模式串",
                ),
                example(
                    "kmpviz --example exam --notation next1 --lang zh",
                    "count from 1, in Chinese",
                    "下标从 1 起，中文界面",
                ),
                example("kmpviz -f genome.fa GATTACA", "search a file", "在文件中查找"),
                example("kmpviz trace --help", "the options of one command", "查看某个命令的选项"),
            ],
        },
    }
}

/// What the argument with this `id` in `args` is for.
#[rustfmt::skip]
pub fn argument(lang: Lang, id: &str) -> &'static str {
    match id {
        "text" => lang.pick("The text to search", "主串"),
        "pattern" => lang.pick("The pattern to search for", "模式串"),
        "file" => lang.pick("Take the text from a file; - is standard input", "从文件读取主串；- 表示标准输入"),
        "plain" => lang.pick("Read the file as plain text, even if it is FASTA", "即使是 FASTA 文件，也按纯文本读取"),
        "record" => lang.pick("The FASTA record to search, by name or number", "要查找的 FASTA 记录的名称或序号"),
        "example" => lang.pick("An example, by name or number", "示例的名称或序号"),
        "lesson" => lang.pick("Take the examples from a lesson file", "使用课程文件中的示例"),
        "encoding" => lang.pick("The encoding of the file, such as utf-8, gbk or utf-16le", "文件的编码，如 utf-8、gbk、utf-16le"),
        "algorithm" => lang.pick("The algorithm; kmp by default", "算法，默认为 kmp"),
        "find" => lang.pick("Find all matches, only the first, or those that do not overlap", "查找全部匹配、首个匹配，还是互不重叠的匹配"),
        "stop" => lang.pick("Stop at the end of the text, or once the pattern has no room", "比较到主串末尾才停止，还是剩余字符不足模式串长度就停止"),
        "from" => lang.pick("Start at this position, counted as in the notation", "从这个位置开始查找，下标起点与所选写法一致"),
        "base" => lang.pick("The base of Rabin-Karp's hash; 256, or 10 for digits", "Rabin-Karp 哈希的基数；默认为 256，全是数字时为 10"),
        "modulus" => lang.pick("The modulus of that hash; 101 by default", "该哈希的模数，默认为 101"),
        "ignore_case" => lang.pick("Take capitals and small letters for equal", "忽略大小写"),
        "step" => lang.pick("This step; 0 is the picture before any event", "指定某一步；第 0 步是开始前的画面"),
        "range" => lang.pick("Only these steps, as in 10-20 or 15-20,27-28; 10- is the rest", "只输出指定范围内的步骤，如 10-20 或 15-20,27-28；10- 表示从第 10 步到结束"),
        "highlights" => lang.pick("Only what teaches: a row of failures at the first symbol is one step", "只输出有讲解价值的步骤：首字符连续失配的几趟合为一步"),
        "key_moments" => lang.pick("Only mismatches, jumps and matches; of a table, only finished entries", "只输出失配、跳转和匹配成功的步骤；建表时只输出填入表项的步骤"),
        "passes" => lang.pick("Draw each pass under the text, instead of each step", "不逐步输出，而是在主串下方画出每一趟匹配"),
        "all_tables" => lang.pick("Also print the tables of the other notations and algorithms", "同时输出其他写法和其他算法的表"),
        "all_steps" => lang.pick("Print how the table is built, step by step", "逐步输出建表过程"),
        "method" => lang.pick("The method of construction; by default that of the algorithm", "建表方法，默认与算法对应"),
        "values" => lang.pick("The entries, with spaces or commas between them, or as digits run together; - is standard input", "表的各项，用空格或逗号隔开，也可以连写；- 表示标准输入"),
        "convention" => lang.pick("Judge it as this table; by default as the nearest", "按指定的表来判定，默认取最接近的一种；下标从 1 起的是 next1、nextval1"),
        "command" => lang.pick("The program and its arguments. It runs with your rights: this is no sandbox", "程序及其参数。它以你的权限运行，这里没有沙箱"),
        "order" => lang.pick("Which line the program reads first; found out by default", "程序先读哪一行；默认自动判断"),
        "prints" => lang.pick("What it prints of the matches; found out by default", "程序输出匹配的哪些信息；默认自动判断"),
        "count_from" => lang.pick("The first position of the text; found out by default", "位置从几起算；默认自动判断"),
        "printed_table" => lang.pick("The table that it prints; found out by default", "程序输出哪种表；默认自动判断"),
        "time_limit" => lang.pick("For each run; 2 by default", "每次运行的时限，默认为 2"),
        "seed" => lang.pick("The same seed gives the same sheet; by default a new one", "种子相同，题目就相同；默认随机选取"),
        "kinds" => lang.pick("The kinds of question, which take turns", "题型，依次轮流出题"),
        "own_patterns" => lang.pick("A pattern of your own; give it again for more", "指定模式串；可多次给出"),
        "count" => lang.pick("The number of questions; 6 by default", "题数，默认为 6"),
        "level" => lang.pick("The difficulty; 2 by default", "难度，默认为 2"),
        "questions_only" => lang.pick("Leave out the answer key", "只输出题目"),
        "key_only" => lang.pick("Print only the answer key", "只输出答案"),
        "clock" => lang.pick("One step of the Compare view: a comparison, or a text symbol", "对比视图的每一步：比较一次，或读一个主串字符"),
        "beyond" => lang.pick("The lesson \"Beyond KMP\", in place of the course", "改用课程“KMP 之外”"),
        "lanes" => lang.pick("The algorithms to compare", "参加对比的算法"),
        "no_animation" => lang.pick("The pattern moves at once, and does not glide", "关闭动画，模式串直接移到新位置"),
        "output" => lang.pick("Write to this file; its extension gives the format", "写入文件；格式由扩展名决定"),
        "force" => lang.pick("Replace the file without asking", "替换文件时不再询问"),
        "shell" => lang.pick("The shell", "shell 的名称"),
        "view" => lang.pick("The view to open", "打开哪个视图"),
        "format" => lang.pick("The format of the output", "输出格式"),
        "notation" => lang.pick("How your book writes the table (or KMPVIZ_NOTATION)", "教材中表的写法（也可用 KMPVIZ_NOTATION）"),
        "_lang" => lang.pick("The language; by default the system's (or KMPVIZ_LANG)", "语言，默认跟随系统（也可用 KMPVIZ_LANG）"),
        "theme" => lang.pick("The colours (or KMPVIZ_THEME, NO_COLOR)", "配色（也可用 KMPVIZ_THEME、NO_COLOR）"),
        "ascii" => lang.pick("Draw with ASCII characters only", "只用 ASCII 字符绘图"),
        "help" => lang.pick("Print this help", "显示本帮助"),
        "version" => lang.pick("Print the version", "显示版本"),
        _ => "",
    }
}
