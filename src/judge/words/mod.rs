//! What is said while a program is tested, and of its form and its speed.

mod failure;
mod mistake;

use std::io;
use std::time::Duration;

pub(super) use failure::{advice, claim, error_output, exchange, fault, invitation, nothing};
pub(super) use mistake::{bugs, mistake};

use super::examination::Stage;
use super::form::{Form, Order, Place, Prints};
use super::timing::{SIZES, Timing};
use super::verdict::Basis;
use crate::engine::{Find, Named};
use crate::explain::{Lang, Problem, Sentence, Tone, grouped, tr, visible};

pub fn stage(lang: Lang, stage: Stage) -> String {
    match stage {
        Stage::Probing => tr!(lang, "Finding out what it prints", "正在判断程序的输出格式"),
        Stage::Testing { done, total } => {
            tr!(lang, "Testing: {done} of {total}", "正在测试：{done}/{total}")
        }
        Stage::Shrinking => tr!(lang, "Making the failing input smaller", "正在缩小出错的输入"),
        Stage::Timing => tr!(lang, "Timing it on a worst case", "正在用最坏情况计时"),
    }
}

pub fn cannot_start(lang: Lang, program: &str, error: &io::Error) -> Problem {
    let is_here = std::path::Path::new(program).is_file();
    let program = visible::brief(program);
    let reason = match error.kind() {
        io::ErrorKind::NotFound if is_here && !program.contains('/') => {
            tr!(lang, "a file of this folder needs ./ in front", "当前文件夹中的文件，前面要加 ./")
        }
        io::ErrorKind::NotFound => tr!(lang, "there is no such program", "找不到这个程序"),
        io::ErrorKind::PermissionDenied => tr!(lang, "it is not executable", "它不是可执行文件"),
        _ => error.to_string(),
    };
    Problem::new(
        tr!(
            lang,
            "\"{program}\" cannot be started: {reason}.",
            "无法启动 \"{program}\"：{reason}。"
        ),
        tr!(
            lang,
            "After --, write the command that runs it, without quotes around the whole: -- python3 kmp.py, or -- ./a.out. Compile C, C++ and Java first.",
            "请在 -- 后面写出运行它的命令，不要把整条命令放进引号，如 -- python3 kmp.py 或 -- ./a.out。C、C++ 和 Java 程序须先编译。"
        ),
    )
}

pub fn no_scratch_file(lang: Lang, error: &io::Error) -> Problem {
    Problem::new(
        tr!(lang, "A temporary file cannot be used: {error}.", "无法使用临时文件：{error}。"),
        tr!(
            lang,
            "Set TMPDIR, or TMP on Windows, to a folder that has room and can be written.",
            "请把 TMPDIR（Windows 上是 TMP）设为可写且有空间的文件夹。"
        ),
    )
}

pub(super) fn form(lang: Lang, form: &Form, basis: Basis) -> Sentence {
    let reads = match form.order {
        Order::TextFirst => lang.pick("the text, then the pattern", "先读主串，再读模式串"),
        Order::PatternFirst if form.prints == Prints::TableAlone => {
            lang.pick("the pattern first", "先读模式串")
        }
        Order::PatternFirst => lang.pick("the pattern, then the text", "先读模式串，再读主串"),
    };
    let prints = prints(lang, form);
    let rule = match (form.prints, form.find) {
        (Prints::First | Prints::TableAlone, _) => "",
        (_, Find::Disjoint) => lang.pick("Matches may not overlap.", "各处匹配不能重叠。"),
        _ => lang.pick("Overlapping matches count.", "重叠的匹配也算。"),
    };
    let body = match basis {
        Basis::Exact => {
            tr!(lang, "it reads {reads}, and prints {prints}.", "程序{reads}，输出{prints}。")
        }
        Basis::Given => tr!(
            lang,
            "by the options, it is to read {reads}, and print {prints}.",
            "按所给的选项，程序应当{reads}，输出{prints}。"
        ),
        Basis::Nearest | Basis::Unknown => tr!(
            lang,
            "its answers fit no form exactly. It is judged by the nearest: reading {reads}, and printing {prints}.",
            "程序的输出与各种格式都不完全相符，现按最接近的一种评判：{reads}，输出{prints}。"
        ),
    };
    Sentence::new(lang, Tone::Neutral, ["Form", "格式"], lang.join(&[&body, rule]))
}

fn prints(lang: Lang, form: &Form) -> String {
    let base = form.base;
    let all = tr!(lang, "all positions, counted from {base}", "所有匹配位置（从 {base} 起算）");
    let count = tr!(lang, "the number of matches", "匹配的个数");
    let both =
        |first: &str, second: &str| tr!(lang, "{first}, then {second}", "{first}，再输出{second}");
    let answer = match form.prints {
        Prints::All => all,
        Prints::First => {
            tr!(lang, "the first position, counted from {base}", "首个匹配位置（从 {base} 起算）")
        }
        Prints::Count => count,
        Prints::CountThenAll => both(&count, &all),
        Prints::AllThenCount => both(&all, &count),
        Prints::TableAlone => String::new(),
    };
    let Some(table) = form.table else { return answer };
    let name = table.convention.name();
    let named = match table.extra {
        0 => tr!(lang, "the {name} table", "模式串的 {name} 表"),
        _ => tr!(lang, "the {name} table with m + 1 entries", "模式串的 {name} 表（共 m + 1 项）"),
    };
    match table.place {
        _ if answer.is_empty() => named,
        Place::After => both(&answer, &named),
        Place::Before => both(&named, &answer),
    }
}

pub(super) fn passes(lang: Lang, cases: usize) -> Sentence {
    let body = tr!(
        lang,
        "it answered all {cases} inputs rightly: edge cases, inputs that catch known mistakes, and strings full of repeats. That is good evidence, but no proof.",
        "{cases} 组输入全部答对，其中有边界情况、针对常见错误的输入，以及含大量重复的串。这很有说服力，但不能证明程序一定正确。"
    );
    Sentence::new(lang, Tone::Good, ["Passed", "通过"], body)
}

pub(super) fn timing(lang: Lang, timing: Timing, limit: Duration) -> Sentence {
    let measured = |times: [Duration; 2]| {
        let [short, long] = times.map(seconds);
        let [few, many] = SIZES.map(|n| grouped(n as u64));
        tr!(
            lang,
            "a worst case took {short} s at {few} symbols, and {long} s at {many}.",
            "最坏情况下用时 {short} 秒（{few} 个字符）和 {long} 秒（{many} 个字符）。"
        )
    };
    let quadratic = lang.pick(
        "It seems to be quadratic: does it compare text again after a slide? This does not change the verdict.",
        "看来是平方级的：右移后是否重复比较了字符？这不影响评判结果。",
    );
    let (tone, finding, meaning) = match timing {
        Timing::Linear(times) => (
            Tone::Neutral,
            measured(times),
            lang.pick("That shows no sign of quadratic time.", "未见平方级增长。"),
        ),
        Timing::Quadratic(times) => (Tone::Found, measured(times), quadratic),
        Timing::TooSlow(n) => {
            let (n, limit) = (grouped(n as u64), seconds(limit));
            let finding = tr!(
                lang,
                "a worst case of {n} symbols took over {limit} s.",
                "{n} 个字符的最坏情况用时超过 {limit} 秒。"
            );
            (Tone::Found, finding, quadratic)
        }
        Timing::Crashed(n) | Timing::Wrong(n) => {
            let failed = match timing {
                Timing::Crashed(_) => lang.pick("crashed", "崩溃"),
                _ => lang.pick("answered wrongly", "答错"),
            };
            let n = grouped(n as u64);
            let finding = tr!(
                lang,
                "it could not be timed, as it {failed} on {n} symbols.",
                "主串有 {n} 个字符时，程序{failed}了，所以无法计时。"
            );
            let meaning = lang.pick(
                "Is an array, or a type, too small? This does not change the verdict, but an online judge may fail it.",
                "数组或数据类型是否太小？这不影响评判结果，但在线评测可能通不过。",
            );
            (Tone::Found, finding, meaning)
        }
    };
    Sentence::new(lang, tone, ["Speed", "速度"], lang.join(&[&finding, meaning]))
}

/// To the hundredth, without zeros at the end.
fn seconds(time: Duration) -> String {
    (time.as_micros().div_ceil(10_000) as f64 / 100.0).to_string()
}
