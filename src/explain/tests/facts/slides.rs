//! The facts in the reason that is given for the slide of a lane.

use super::{Claim, Truths, claim, claim_if};
use crate::engine::tests::oracle;
use crate::engine::{Event, Jump, JumpCause, Lane, Machine, Scan};
use crate::explain::tests::Case;

/// Those that are made of any search.
pub const CLAIMS: &[Claim] = &[
    claim("T[{left at}] (<met>, not <spared>)", "T[{left at}] 失配（是 <met>，不是 <spared>）"),
    claim("found a match at {match left}", "{match left} 找到匹配"),
    claim(
        "P's start <laid> under the <laid> at T[{new start}]",
        "开头的 <laid> 对准刚读过的 <laid>（T[{new start}]",
    ),
    claim(
        "P's start <laid> under the <laid> at T[{new start}..{laid end}]",
        "开头的 <laid> 对准刚读过的 <laid>（T[{new start}..{laid end}]",
    ),
    claim_if(
        "none agrees",
        "{shift}, as any shorter slide clashes with the <passed>",
        "少移都对不上读过的 <passed>",
    ),
    claim("{one}, to the next position", "{one} 位，去试下一个位置"),
];

/// Those that only the searches from the left make.
pub const FROM_THE_LEFT: &[Claim] = &[
    claim("and slid {shift}", "，右移了 {shift}"),
    claim("{shift}, to start again at T[{new start}]", "{shift} 位，退回 T[{new start}]"),
    claim_if(
        "safe",
        "rather than try another <spared> at T[{left at}]",
        "免得再拿 <spared> 去比 T[{left at}]",
    ),
];

pub const OF_WINDOWS: &[Claim] = &[
    claim("equal, and failed at T[{left at}]", "核对，在 T[{left at}] 失配"),
    claim("from position {old start}, it slid {shift}", "上次从位置 {old start} 右移了 {shift}"),
    claim("will slide {shift}", "将右移 {shift}"),
    claim("ruled out position {old start}", "排除了位置 {old start}"),
    claim("P[{partner}], its last <brought>", "P[{partner}]（P 中最后的 <brought>"),
    claim(
        "earlier <brought> under T[{old end}], the <decider> over",
        "最近的 <brought> 对准 T[{old end}]，即",
    ),
    claim("past T[{decider}], the symbol", "的 T[{decider}]，因为"),
    claim("end, as P has no <lacked>", "因为 P 中没有 <lacked>"),
    claim("P has <lacked> only", "<lacked> 只在"),
    claim(
        "P's last <brought> under the <decider> at T[{decider}]",
        "最后的 <brought> 对准主串的 <decider>（T[{decider}]",
    ),
    claim("past T[{decider}], as P has no <lacked>", "越过 T[{decider}]，因为 P 中没有 <lacked>"),
    claim("under T[{past end}], the <decider> after", "）对准 T[{past end}]，即"),
    claim(
        "P's last <late> is already past the <late> at T[{left at}]",
        "最后的 <late> 已在主串的 <late>（T[{left at}]",
    ),
    claim_if(
        "least for the end",
        "wrong symbol under the <suffix> at T[{suffix start}",
        "有字符对不上已匹配的 <suffix>（T[{suffix start}",
    ),
    claim_if(
        "least for both",
        "matched <suffix> or try another <spared> at T[{left at}]",
        "已匹配的 <suffix>，要么又拿 <spared> 去比 T[{left at}]",
    ),
];

/// What holds of the last slide of `lane`, of its first long one, and of that across another of `lanes`.
pub fn add(truths: &mut Truths, case: &Case, lane: &Lane, lanes: &[Lane]) {
    let past = lane.run.machine().moments().take(lane.moment.step as usize + 1);
    let jumps: Vec<_> = past.filter_map(|moment| moment.jump()).collect();
    let crosses = |jump: &&Jump| {
        let passed = jump.old_offset()..jump.old_offset() + jump.shift;
        lanes.iter().any(|other| passed.contains(&other.moment.state.offset()))
    };
    let telling =
        [jumps.iter().find(|jump| jump.shift > 1), jumps.iter().find(crosses), jumps.last()];
    for jump in telling.into_iter().flatten() {
        add_jump(truths, case, lane, *jump);
    }
}

fn add_jump(truths: &mut Truths, case: &Case, lane: &Lane, jump: Jump) {
    let (t, p) = (oracle::chars(&case.text), oracle::chars(&case.pattern));
    let old = jump.old_offset();
    let new = old + jump.shift;
    truths.value("shift", jump.shift);
    truths.value("one", 1);
    truths.position("old start", old);
    truths.position("new start", new);
    truths.position("old end", old + p.len() - 1);
    truths.position("past end", old + p.len());
    truths.string("passed", &t[old..new.min(t.len())]);
    truths.condition(
        "none agrees",
        (old + 1..new).all(|s| t.get(s..new).is_some_and(|read| !p.starts_with(read))),
    );
    truths.condition("safe", (old + 1..new).all(|s| !t[s.min(t.len())..].starts_with(&p)));
    for len in (1..p.len()).filter(|&len| t.get(new..new + len) == Some(&p[..len])) {
        truths.string("laid", &p[..len]);
        truths.position("laid end", new + len - 1);
    }
    if t[old..].starts_with(&p) {
        truths.position("match left", old);
    }

    let under = |i: usize, d: usize| p.get(i.checked_sub(old + d)?);
    for (i, symbol) in t.iter().enumerate() {
        if (1..jump.shift).all(|d| under(i, d).is_some_and(|own| own != symbol)) {
            match under(i, jump.shift) {
                None => truths.value("lacked", symbol),
                Some(own) if own == symbol => truths.value("brought", symbol),
                Some(_) => continue,
            }
            truths.position("partner", i.saturating_sub(new));
            truths.position("decider", i);
            truths.value("decider", symbol);
        }
    }

    let (i, j) = (jump.from_i, jump.from_j);
    if jump.cause != JumpCause::Mismatch || t[i] == p[j] {
        return;
    }
    truths.position("left at", i);
    let past = lane.run.machine().events().take(lane.moment.step as usize);
    truths.value(
        "failures",
        past.filter(|it| matches!(*it, Event::Mismatch { i: at, .. } if at == i)).count(),
    );
    truths.value("met", t[i]);
    truths.value("spared", p[j]);
    if p[j + 1..].contains(&t[i]) {
        truths.value("late", t[i]);
    }
    if lane.run.machine().scan() != Scan::FromLeft {
        truths.position("suffix start", i + 1);
        truths.string("suffix", &p[j + 1..]);
        let agrees =
            |d| (i + 1..old + p.len()).all(|at| under(at, d).is_none_or(|&own| own == t[at]));
        let least_for_both = (1..).find(|&d| agrees(d) && under(i, d) != Some(&p[j]));
        truths.condition("least for the end", (1..).find(|&d| agrees(d)) == Some(jump.shift));
        truths.condition("least for both", least_for_both == Some(jump.shift));
    }
}
