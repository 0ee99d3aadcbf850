//! What is said about a faulty cue.

use super::moment::{Landmark, MOST_STEPS, Missing};
use super::speech::Fault;
use crate::engine::Named;
use crate::explain::{Lang, Problem, grouped, tr, visible};

pub fn no_such_moment(lang: Lang, missing: Missing) -> Problem {
    match missing {
        Missing::Step { last } => Problem::new(
            tr!(
                lang,
                "There is no such step: this view ends at step {last}.",
                "没有这一步：这个视图到第 {last} 步就结束了。"
            ),
            tr!(
                lang,
                "Give a step from 0 to {last}, or \"end\".",
                "请给出 0 到 {last} 之间的步数，或写 \"end\"。"
            ),
        ),
        Missing::Landmark { landmark, count } => no_such_landmark(lang, landmark, count),
        Missing::TooFar => {
            let most = grouped(MOST_STEPS);
            Problem::new(
                tr!(
                    lang,
                    "Finding the cues of this lesson takes more than {most} steps.",
                    "定位这个课程的各个讲解点需要超过 {most} 步。"
                ),
                tr!(
                    lang,
                    "Use a shorter text where there are cues.",
                    "有讲解点的示例请改用较短的主串。"
                ),
            )
        }
    }
}

fn no_such_landmark(lang: Lang, landmark: Landmark, count: usize) -> Problem {
    let name = landmark.name();
    if count == 0 {
        return Problem::new(
            tr!(
                lang,
                "There is no {name} in this view of the example.",
                "这个示例在当前视图中没有 {name}。"
            ),
            tr!(
                lang,
                "Name another moment, or another view or algorithm.",
                "请换一个时刻，或换一个视图或算法。"
            ),
        );
    }
    Problem::new(
        tr!(
            lang,
            "That moment does not exist: the last {name} here is number {count}.",
            "没有这个时刻：这里最后一个 {name} 是第 {count} 个。"
        ),
        tr!(lang, "Give a number from 1 to {count}.", "请给出 1 到 {count} 之间的序号。"),
    )
}

pub fn two_kinds(lang: Lang, first: &str, second: &str) -> Problem {
    Problem::new(
        tr!(
            lang,
            "One cue cannot have both {first} and {second}.",
            "一个讲解点不能同时有 {first} 和 {second}。"
        ),
        tr!(lang, "Give each a cue of its own.", "请把它们分到两个讲解点中。"),
    )
}

pub fn nothing_to_explain(lang: Lang) -> Problem {
    Problem::new(
        tr!(
            lang,
            "why explains a jump, and this moment has none.",
            "why 用来解释跳转，而这个时刻没有跳转。"
        ),
        tr!(
            lang,
            "Go to one first, as with at = \"jump 1\", or to Compare with a lane of KMP.",
            "请先转到某次跳转（如 at = \"jump 1\"），或转到含有 KMP 的对比视图。"
        ),
    )
}

pub fn not_practised(lang: Lang) -> Problem {
    Problem::new(
        tr!(
            lang,
            "This question cannot be asked of this algorithm at this moment.",
            "这个算法在这一步不能出这类问题。"
        ),
        tr!(
            lang,
            "Add algorithm = \"kmp\", or ask with choices of your own.",
            "请加上 algorithm = \"kmp\"，或改用自拟的选择题。"
        ),
    )
}

pub fn no_fallback(lang: Lang) -> Problem {
    Problem::new(
        tr!(
            lang,
            "This question needs a mismatch at which something had matched, and after which the search goes on.",
            "这个问题需要一次失配：此前已有字符匹配，此后查找还要继续。"
        ),
        tr!(
            lang,
            "Go to one in the Search view, as with at = \"mismatch 2\".",
            "请在查找视图中转到这样一次失配，如 at = \"mismatch 2\"。"
        ),
    )
}

pub fn border_without_figure(lang: Lang) -> Problem {
    Problem::new(
        tr!(lang, "border needs a string to be drawn under.", "border 需要一个用来画图的字符串。"),
        tr!(lang, "Add a line such as: figure = \"abab\"", "请加上一行，例如：figure = \"abab\""),
    )
}

pub fn no_answer(lang: Lang) -> Problem {
    Problem::new(
        tr!(lang, "This choice has no answer.", "这个选项缺少 answer。"),
        tr!(
            lang,
            "Write what can be chosen, as in: answer = \"slide 4\"",
            "请写出选项的内容，例如：answer = \"右移 4 位\""
        ),
    )
}

pub fn bad_choices(lang: Lang, most: usize) -> Problem {
    Problem::new(
        tr!(
            lang,
            "A question has 2 to {most} choices, and one of them must be right.",
            "一道选择题应有 2 到 {most} 个选项，其中必须有正确的。"
        ),
        tr!(lang, "Mark the right one with: right = true", "请给正确的选项加上：right = true"),
    )
}

pub fn bad_braces(lang: Lang, fault: &Fault) -> Problem {
    let known =
        "{3}, {i}, {j}, {n}, {m}, {comparisons}, {table}, {entry 3}, {next1: ...}, {screen: ...}";
    let remedy = tr!(
        lang,
        "These can stand in braces: {known}. For a brace itself, write it twice.",
        "花括号中可以写：{known}。花括号本身请连写两次。"
    );
    match fault {
        Fault::Unpaired => {
            Problem::new(tr!(lang, "A brace has no partner.", "花括号不成对。"), remedy)
        }
        Fault::Unknown(name) => {
            let name = visible::brief(name);
            Problem::new(tr!(lang, "{{{name}}} stands for nothing.", "不认识 {{{name}}}。"), remedy)
        }
        Fault::NotHere(name) => {
            let name = visible::brief(name);
            Problem::new(
                tr!(
                    lang,
                    "{{{name}}} has no value at this cue.",
                    "{{{name}}} 在这个讲解点没有值。"
                ),
                tr!(
                    lang,
                    "i, j and comparisons need the Search view, and an entry is for 1 to m matched symbols.",
                    "i、j 和 comparisons 只能用于查找视图；entry 后面是已匹配的字符数，取 1 到 m。"
                ),
            )
        }
    }
}

pub fn key_of_an_example(lang: Lang, key: &str, meant: &str) -> Problem {
    Problem::new(
        tr!(
            lang,
            "{key} belongs to an example, not to a cue.",
            "{key} 是示例的键，不能用于讲解点。"
        ),
        tr!(lang, "In a cue, write {meant}.", "在讲解点中请改用 {meant}。"),
    )
}

pub fn own_question(lang: Lang) -> Problem {
    Problem::new(
        tr!(
            lang,
            "ask names one of the program's questions, such as \"slide\".",
            "ask 用来指定程序自带的问题，例如 \"slide\"。"
        ),
        tr!(
            lang,
            "Put a question of your own in say, and any answers to it in choice.",
            "自拟的问题请写在 say 中，选项写在 choice 中。"
        ),
    )
}
