//! The facts in the steps that find the period, and the tables of the window searches.

use super::{Checker, Claim, Truths, claim, claim_if};
use crate::engine::construction::{good_suffix, symbol_table};
use crate::engine::tests::{oracle, strings};
use crate::engine::{BuildEvent, Method, Named, Pattern, SymbolTable};
use crate::explain::tests::construct;
use crate::explain::tests::pseudocode::memory::Memory;
use crate::explain::{Notation, construction};

const CLAIMS: &[Claim] = &[
    claim("has length {border length}", "长度是 {border length}"),
    claim("<P> starts and ends with <border>", "<P> 的首尾都是 <border>"),
    claim("every slide under {period}", "副本右移不到 {period} 位"),
    claim("{m} - {border length} = {period}", "{m} - {border length} = {period}"),
    claim("its start <border> under", "开头的 <border> 正好对准结尾，"),
    claim_if("no border", "That is all of P", "这就是 P 的全长"),
    claim_if("repeats", "P is <block> written {times} times", "<block> 重复 {times} 次"),
    claim_if("cut short", "the last <block> is cut short", "最后一段 <block> 不完整"),
    claim("All start at {other}", "位置。先都记作 {other}"),
    claim("every entry starts at {other}", "各项先都记作 {other}"),
    claim("that P lacks has {other}", "没有的字符记作 {other}"),
    claim("gives {other}: P", "都右移 {other} 位"),
    claim("say P[{last}] fails at a text's <P[j]>", "P[{last}] 与主串的 <P[j]> 失配"),
    claim("P slides {last} - {j} = {slide}", "所以右移 {last} - {j} = {slide}"),
    claim("to put P[{j}] under", "，让 P[{j}] 对准"),
    claim("<P[j]>, P[{j}], under it", "<P[j]>，即 P[{j}] 对准"),
    claim("P[{later}] is <P[j]> too", "P[{later}] 也是 <P[j]>"),
    claim("slides until P[{j}] is under", "就让 P[{j}] 去"),
    claim("P[{j}] is the last <P[j]>", "P[{j}] 是目前最靠右的 <P[j]>"),
    claim("a slide of {entry} puts P[{j}]", "右移 {entry} 位就能让 P[{j}]"),
    claim("Sliding {tempting} would bring <P[j]>", "若移 {tempting} 位，对着失配处的还是 <P[j]>"),
    claim("This replaces {old entry}", "原来的 {old entry}"),
    claim("the last symbol, P[{last}]", "最后一个字符 P[{last}]"),
    claim("fails at once, at P[{last}]", "一开始 P[{last}]"),
    claim("matches <suffix>, then P[{j}]", "结尾的 <suffix> 已匹配，接着 P[{j}]"),
    claim_if(
        "clashes",
        "slide of {d} puts <brought> under the matched <matched> at index {column}",
        "右移 {d} 位，<brought> 就对着已匹配的 <matched>（位置 {column}",
    ),
    claim_if("repeats it", "{d} brings another <P[j]>", "{d} 位，来到失配处的还是 <P[j]>"),
    claim("Sliding less than {good}", "。右移不到 {good} 位"),
    claim("brings <P[j]> there again", "对着那里的还是 <P[j]>"),
    claim_if("all clash", "a wrong symbol under <suffix>", "都对不上已匹配的 <suffix>"),
    claim("spoils <suffix> or retries <P[j]>", "对不上 <suffix>，就是又比 <P[j]>"),
    claim(
        "slide of {good} is the first to fit: it lays P's start <overlap>",
        "右移 {good} 位才对得上：P 开头的 <overlap>",
    ),
    claim("like <any border>, which both", "像 <any border> 这样"),
    claim(
        "{good} is the first that may fit, with <brought> in place of <P[j]> at index {j}",
        "{good} 位才不与此矛盾，这时是 <brought> 而不是 <P[j]> 对着位置 {j}",
    ),
    claim(
        "P[{bordered}..{last}] starts and ends with <suffix>",
        "P[{bordered}..{last}] 的首尾都是 <suffix>",
    ),
];

fn add_period(truths: &mut Truths, p: &[char]) {
    let m = p.len();
    let period = oracle::period(p);
    let borders = oracle::borders(p);
    truths.string("P", p);
    truths.value("m", m);
    truths.position("last", m - 1);
    truths.value("period", period);
    truths.value("border length", borders[0]);
    truths.string("border", &p[..borders[0]]);
    truths.string("block", &p[..period]);
    truths.value("times", m / period);
    let repeats = (2..=m).any(|times| p[..m / times].repeat(times) == p);
    truths.condition("no border", borders[0] == 0);
    truths.condition("repeats", repeats);
    truths.condition("cut short", !repeats && period < m);
    for length in borders {
        truths.string("any border", &p[..length]);
    }
}

fn add_entry(
    truths: &mut Truths,
    memory: &mut Memory,
    p: &[char],
    table: SymbolTable,
    event: symbol_table::Event,
) {
    let m = p.len() as i64;
    let base = memory.base;
    let entry = |last: i64| match table {
        SymbolTable::Last => last + base,
        SymbolTable::Horspool => m - 1 - last,
        SymbolTable::Sunday => m - last,
    };
    truths.value("other", entry(-1));
    let j = match event {
        symbol_table::Event::Write { j } => j,
        symbol_table::Event::Done => {
            let pattern = Pattern::new(String::from_iter(p)).unwrap();
            let Some(example) = construction::symbol_example(&pattern, table) else { return };
            oracle::last(&p[..table.reach(p.len())], p[example]) as usize
        }
        _ => return,
    };
    for later in (j + 1..p.len()).filter(|&later| p[later] == p[j]) {
        truths.position("later", later);
    }
    truths.position("j", j);
    truths.string("P[j]", &[p[j]]);
    truths.value("slide", p.len() - 1 - j);
    truths.value("entry", entry(j as i64));
    truths.value("old entry", entry(oracle::last(&p[..j], p[j])));
    let name = if table == SymbolTable::Last { "last" } else { "shift" };
    memory.set(name, &[p[j] as i64], entry(j as i64));
}

fn add_slide(truths: &mut Truths, p: &[char], event: good_suffix::Event) {
    use good_suffix::Event::{Clash, Done, Fill, Repeat, Start};
    let (j, d) = match event {
        Clash { j, d, .. } | Repeat { j, d } | Fill { j, d } => (j, d),
        Start | Done => {
            let j = construction::suffix_example(p.len());
            (j, oracle::good_suffix(p, j))
        }
    };
    for shorter in (1..=j).filter(|&shorter| p[j - shorter..p.len() - shorter] == p[j..]) {
        truths.value("tempting", shorter);
    }
    let good = oracle::good_suffix(p, j);
    let suffix = &p[j + 1..];
    let clashes = |d: usize| (j + 1..p.len()).any(|k| k >= d && p[k - d] != p[k]);
    truths.condition("all clash", (1..good).all(clashes));
    truths.position("j", j);
    truths.value("d", d);
    truths.value("good", good);
    truths.string("P[j]", &[p[j]]);
    truths.string("suffix", suffix);
    truths.string("overlap", &p[..p.len() - good]);
    let column = if let Clash { at, .. } = event { at } else { j };
    let Some(brought) = column.checked_sub(d).map(|k| p[k]) else { return };
    truths.position("column", column);
    truths.string("brought", &[brought]);
    truths.string("matched", &[p[column]]);
    truths.condition("clashes", column > j && brought != p[column]);
    truths.condition("repeats it", column == j && brought == p[j]);
    for start in (0..=j).filter(|&start| p[start..].starts_with(suffix)) {
        truths.position("bordered", start);
    }
}

#[test]
fn what_is_said_of_the_period_and_the_shifts_is_true() {
    let mut patterns = strings("ab", 1..=4);
    patterns.extend(["abcabcab", "abcabc", "cabdab", "baobab"].map(String::from));
    let mut checker = Checker::new(CLAIMS);
    for (source, &notation) in patterns.iter().zip(Notation::ALL.iter().cycle()) {
        let p = &oracle::chars(source);
        let pattern = Pattern::new(source).unwrap();
        let methods = Method::ALL
            .iter()
            .filter(|method| matches!(method, Method::Period | Method::Shifts(_)));
        for moment in methods.flat_map(|&method| construct(&pattern, method)) {
            let mut truths = Truths::new(notation);
            let mut memory = Memory::of_strings(notation, &[], p);
            memory.set_row("good", (0..p.len()).map(|j| oracle::good_suffix(p, j) as i64));
            add_period(&mut truths, p);
            match moment.state.last {
                BuildEvent::BySymbol(table, event) => {
                    add_entry(&mut truths, &mut memory, p, table, event);
                }
                BuildEvent::GoodSuffix(event) => add_slide(&mut truths, p, event),
                _ => {}
            }
            checker.check(&truths, &memory, |voice| {
                construction::narrate(voice, &pattern, &moment).text()
            });
        }
    }
    checker.assert_every_claim_was_made();
}
