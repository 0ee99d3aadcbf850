//! What is said of a failure.

use super::seconds;
use crate::explain::{Lang, Sentence, Tone, Voice, tr, visible};
use crate::judge::astray::{Difference, Sight};
use crate::judge::form::Prints;
use crate::judge::picture::Claim;
use crate::judge::program::Ending;
use crate::judge::verdict::{Basis, Failure, Fault, Verdict};

pub fn fault(voice: Voice, verdict: &Verdict, failure: &Failure) -> Sentence {
    let lang = voice.lang;
    let [text, pattern] = [&failure.case.text, &failure.case.pattern].map(|it| visible::brief(it));
    let cases = verdict.cases;
    let input =
        tr!(lang, "for \"{pattern}\" in \"{text}\"", "查找 \"{pattern}\"（主串 \"{text}\"）时");
    let limit = seconds(verdict.limit);
    let (lead, body) = match failure.fault {
        Fault::WrongAnswer if verdict.form.prints == Prints::TableAlone => (
            ["Wrong answer", "答案错误"],
            tr!(
                lang,
                "for \"{pattern}\", it prints too many numbers or too few.",
                "对 \"{pattern}\"，输出的数的个数不对。"
            ),
        ),
        Fault::WrongAnswer => {
            let wrong = wrong_answer(voice, verdict, failure);
            (["Wrong answer", "答案错误"], tr!(lang, "{input}, {wrong}.", "{input}，{wrong}。"))
        }
        Fault::WrongTable => (
            ["Wrong table", "表有误"],
            tr!(
                lang,
                "it prints a wrong table for \"{pattern}\".",
                "程序对 \"{pattern}\" 输出的表不对。"
            ),
        ),
        Fault::Crash => {
            let how = crash(lang, failure.reply.ending);
            (["Crash", "运行出错"], tr!(lang, "{input}, {how}.", "{input}，{how}。"))
        }
        Fault::NeverRuns => {
            let how = crash(lang, failure.reply.ending);
            let body = tr!(
                lang,
                "it failed on every input, down to single symbols: {how}. Does it run by itself?",
                "每组输入都出错，连单个字符也不例外：{how}。它能单独运行吗？"
            );
            (["Crash", "运行出错"], body)
        }
        Fault::Hang => (
            ["Hang", "超时"],
            tr!(
                lang,
                "{input}, it had not ended after {limit} s.",
                "{input}，程序运行 {limit} 秒仍未结束。"
            ),
        ),
        Fault::Flood => (
            ["Too much output", "输出过多"],
            tr!(
                lang,
                "{input}, it printed over a megabyte and was stopped.",
                "{input}，程序输出超过一兆字节，已被终止。"
            ),
        ),
        Fault::NoForm => (
            ["Not understood", "无法识别"],
            tr!(
                lang,
                "its output is like no form that kmpviz knows. Here is one try, with the positions that were expected.",
                "程序的输出不像任何已知的格式。下面是其中一次运行，以及应当输出的内容。"
            ),
        ),
        Fault::IgnoresInput if failure.reply.numbers().is_some_and(|it| it.is_empty()) => (
            ["No answer", "没有答案"],
            tr!(
                lang,
                "it printed no number for any of {cases} inputs.",
                "试了 {cases} 组输入，程序都没有输出数字。"
            ),
        ),
        Fault::IgnoresInput => (
            ["Always the same", "输出不变"],
            tr!(
                lang,
                "it printed the same numbers for all {cases} inputs.",
                "试了 {cases} 组输入，程序输出的数都一样。"
            ),
        ),
    };
    Sentence::new(lang, Tone::Bad, lead, body)
}

fn wrong_answer(voice: Voice, verdict: &Verdict, failure: &Failure) -> String {
    let lang = voice.lang;
    let form = &verdict.form;
    let Difference { missed, invented } = failure.difference(form);
    let first = |positions: &[i64]| positions.first().map(|at| at + form.base as i64);
    let matches = form.matches(&failure.case).len();
    match (first(&missed), first(&invented)) {
        (Some(missed), Some(invented)) => tr!(
            lang,
            "it reports a match at {invented}, where there is none, and misses the one at {missed}",
            "程序误报了位置 {invented}，又漏掉了位置 {missed} 的匹配"
        ),
        (Some(missed), None) => {
            tr!(lang, "it misses the match at {missed}", "程序漏掉了位置 {missed} 的匹配")
        }
        (None, Some(invented)) if invented < form.base as i64 => tr!(
            lang,
            "it reports a match at {invented}, before the text begins",
            "程序误报了位置 {invented}，那已在主串开头之前"
        ),
        (None, Some(invented)) => tr!(
            lang,
            "it reports a match at {invented}, where there is none",
            "程序误报了位置 {invented}，那里并不匹配"
        ),
        (None, None) if form.prints == Prints::Count => {
            tr!(lang, "the count should be {matches}", "匹配的个数应当是 {matches}")
        }
        (None, None) => tr!(lang, "it does not print what is expected", "程序的输出不对"),
    }
}

fn crash(lang: Lang, ending: Ending) -> String {
    const BAD_ACCESS: i32 = 0xC000_0005_u32.cast_signed();
    const SEGMENTATION_FAULT: i32 = 11;
    match ending {
        Ending::Signal(SEGMENTATION_FAULT) | Ending::Status(BAD_ACCESS) => tr!(
            lang,
            "it touched memory that is not its own (a segmentation fault)",
            "程序访问了不属于它的内存（段错误）"
        ),
        Ending::Signal(signal) => {
            tr!(lang, "it was ended by signal {signal}", "程序被信号 {signal} 终止")
        }
        Ending::Status(status) => {
            tr!(lang, "it ended with exit status {status}", "程序以退出状态 {status} 结束")
        }
        Ending::TooSlow | Ending::TooMuchOutput => unreachable!("these are no crash"),
    }
}

/// What to do about a failure that shows no wrong search.
pub fn advice(lang: Lang, fault: Fault, basis: Basis) -> Option<Sentence> {
    let protocol = lang.pick(
        "A program is sent just two lines on standard input, the text and the pattern, and must print its answer and end.",
        "程序的标准输入只有两行，即主串和模式串；输出答案后就应结束。",
    );
    let options = lang.pick(
        "If it is meant to have another form, say so with --prints, --count-from, --table or --order.",
        "若程序本来是别的格式，可用 --prints、--count-from、--table 或 --order 指定。",
    );
    let tip = match fault {
        Fault::Hang => lang.pick(
            "look for a loop in which neither i nor j changes. If it is only slow to start, raise --time-limit.",
            "看看是否有循环既不改变 i，也不改变 j。若只是启动慢，请调大 --time-limit。",
        ),
        Fault::Flood => lang.pick(
            "look for a loop that prints and never ends, as when j stays the same after a match.",
            "看看是否有带输出的死循环，例如匹配成功后 j 没有改变。",
        ),
        Fault::NoForm => lang.pick(
            "words do no harm, but any other number does, and so does a second table. Send those to standard error.",
            "文字不影响评判，多余的数字或第二张表则不行，请把它们输出到标准错误。",
        ),
        Fault::IgnoresInput => lang.pick(
            "are its text and its pattern written in the code, or does it read their lengths first?",
            "主串和模式串是否写死在代码里了？程序是否要先读长度？",
        ),
        Fault::Crash | Fault::NeverRuns => lang.pick(
"look for an index that is out of range, and at how the input is read.",
"看看是否有下标越界，以及读入的方式是否相符。",
),
Fault::WrongAnswer | Fault::WrongTable if basis != Basis::Nearest => "",
Fault::WrongAnswer | Fault::WrongTable => lang.pick("the form is a guess.", "格式是推测出来的。"),
    };
    let more = match basis {
        Basis::Exact | Basis::Given => "",
        Basis::Nearest => options,
        Basis::Unknown => protocol,
    };
    let body = lang.join(&[tip, more]);
    (!body.is_empty()).then(|| Sentence::new(lang, Tone::Neutral, ["Hint", "提示"], body))
}

pub fn invitation(lang: Lang, sight: Sight) -> &'static str {
    match sight {
        Sight::Departure => lang.pick(
            "See the step at which a right search does what yours does not:",
            "查看正确的查找与你的程序开始不同的那一步：",
        ),
        Sight::MissedMatch => lang.pick(
            "See a right search on its way to the match that yours misses:",
            "看正确的查找怎样找到漏掉的匹配：",
        ),
        Sight::FalseMatch => lang.pick(
            "See a right search move past the position that yours reports:",
            "看正确的查找怎样移过误报的位置：",
        ),
        Sight::Entry => lang.pick("See how that entry is made:", "看这一项是怎样求出的："),
        Sight::Start => lang.pick(
            "Step through a right search of this input:",
            "可以逐步查看这组输入的正确查找过程：",
        ),
    }
}

/// What was sent, what came back, its numbers, and what should have come.
pub fn exchange(lang: Lang) -> [&'static str; 4] {
    lang.pick(
        ["sent", "printed", "read as", "expected"],
        ["输入", "实际输出", "读到的数", "应当输出"],
    )
}

pub fn nothing(lang: Lang) -> &'static str {
    lang.pick("(nothing)", "（无）")
}

pub fn error_output(lang: Lang) -> &'static str {
    lang.pick("The end of its error output:", "错误输出的最后几行：")
}

pub fn claim(lang: Lang, claim: Claim) -> &'static str {
    match claim {
        Claim::Found => lang.pick("found", "已找到"),
        Claim::Missed => lang.pick("missed", "漏掉了"),
        Claim::Invented => lang.pick("reported", "误报"),
        Claim::Untold => lang.pick("match", "匹配"),
    }
}
