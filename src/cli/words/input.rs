//! What is said when the input of a command is missing, or is not what it needs.

use crate::engine::{Named, Obstacle, Search, Step, TableName};
use crate::explain::{Lang, Problem, Voice, grouped, near_miss, tr, visible};

const COMMON_ENCODINGS: &[&str] =
    &["utf-8", "utf-16le", "utf-16be", "gbk", "gb18030", "big5", "windows-1252"];

pub fn nothing_to_search(lang: Lang) -> Problem {
    Problem::new(
        tr!(lang, "There is nothing to search.", "没有给出要查找的内容。"),
        give_input(lang),
    )
}

pub fn both_file_and_text(lang: Lang) -> Problem {
    Problem::new(
        tr!(lang, "There is both a file and a text.", "文件和主串只能给出其中一个。"),
        give_input(lang),
    )
}

pub fn no_pattern_to_search_for(lang: Lang) -> Problem {
    Problem::new(no_pattern(lang), give_input(lang))
}

pub fn no_pattern_for_table(lang: Lang) -> Problem {
    Problem::new(
        no_pattern(lang),
        tr!(
            lang,
            "Give one, as in: kmpviz table ABCDABD",
            "请给出模式串，例如：kmpviz table ABCDABD"
        ),
    )
}

fn no_pattern(lang: Lang) -> String {
    tr!(lang, "The pattern is missing.", "缺少模式串。")
}

fn give_input(lang: Lang) -> String {
    tr!(
        lang,
        "Give TEXT PATTERN, as in: abacababc abab. Or give -f FILE PATTERN, --example NAME or --lesson FILE.",
        "请给出主串和模式串，例如：abacababc abab。也可以用 -f <文件> <模式串>、--example <名称> 或 --lesson <课程文件>。"
    )
}

pub fn unknown_encoding(lang: Lang, label: &str) -> Problem {
    let label = visible::brief(label);
    Problem::new(
        tr!(lang, "The encoding \"{label}\" is unknown.", "无法识别编码 \"{label}\"。"),
        Problem::choose_from(lang, &label, COMMON_ENCODINGS),
    )
}

pub fn first_example_of(lang: Lang, count: usize) -> String {
    tr!(
        lang,
        "This is example 1 of {count}; --example picks another.",
        "这是 {count} 个示例中的第 1 个；可用 --example 另选。"
    )
}

/// What a less strict search would find, with the flag for that if there is one.
pub fn near_miss(voice: Voice, search: &Search) -> Option<String> {
    let lang = voice.lang;
    let missed = search.near_miss()?;
    let found = voice.matches(missed.found);
    let result = match missed.found {
        0 => tr!(lang, "The pattern does not occur.", "主串中没有这个模式串。"),
        _ => tr!(lang, "The pattern has {found}.", "共找到 {found}。"),
    };
    let flag = if missed.obstacles.contains(&Obstacle::Case) {
        lang.pick("For case, add --ignore-case.", "加上 --ignore-case 即可忽略大小写。")
    } else {
        ""
    };
    Some(lang.join(&[&result, &near_miss::remark(voice, search), flag]))
}

pub fn no_such_step(lang: Lang, wanted: Step, last: Step) -> Problem {
    let wanted = grouped(wanted);
    let last = grouped(last);
    Problem::new(
        tr!(
            lang,
            "There is no step {wanted}: the run ends at step {last}.",
            "没有第 {wanted} 步：整个过程到第 {last} 步就结束了。"
        ),
        tr!(lang, "Give a step from 0 to {last}.", "步骤编号的范围是 0 到 {last}。"),
    )
}

pub fn not_a_range(lang: Lang, range: &str) -> Problem {
    let range = visible::brief(range);
    Problem::new(
        tr!(lang, "\"{range}\" is not a range of steps.", "\"{range}\" 不是有效的步骤范围。"),
        tr!(
            lang,
            "Write the first and the last step, as in --range 10-20 or --range 15-20,27-28.",
            "请写出起止步骤的编号，例如 --range 10-20 或 --range 15-20,27-28。"
        ),
    )
}

/// `table` has only `m` entries.
pub fn one_value_too_many(lang: Lang, table: TableName, m: usize) -> Problem {
    let name = table.name();
    Problem::new(
        tr!(
            lang,
            "There is one value too many: {name} has no extra entry for after a match.",
            "多了一个值：{name} 表中没有供匹配成功后使用的附加项。"
        ),
        tr!(lang, "Give {m} values, or leave out --as.", "请给出 {m} 个值，或去掉 --as。"),
    )
}

pub fn bad_question_count(lang: Lang, count: usize, most: usize) -> Problem {
    Problem::new(
        tr!(lang, "A sheet cannot have {count} questions.", "题数不能是 {count}。"),
        tr!(lang, "Give a --count from 1 to {most}.", "--count 的取值范围是 1 到 {most}。"),
    )
}
