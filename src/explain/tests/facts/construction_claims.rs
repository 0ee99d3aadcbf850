//! What the sentences of each construction claim.

use super::{Claim, claim, claim_if};
use crate::engine::Method;

const EQUAL: Claim =
    claim_if("equal", "P[{j}] and P[{k}] are both <P[j]>", "P[{j}] 和 P[{k}] 都是 <P[j]>");
const UNEQUAL: Claim = claim_if(
    "unequal",
    "P[{j}] is <P[j]> but P[{k}] is <P[k]>",
    "P[{j}] 是 <P[j]>，而 P[{k}] 是 <P[k]>",
);

/// What an entry means as it is written.
const FILL: &[Claim] = &[
    claim_if("single", "only the first symbol, <whole>", "只匹配了首字符 <whole>"),
    claim_if("no border", "Fill: no end of <whole> repeats", "<whole> 的开头与结尾没有"),
    claim(
        "longest end of <whole> that repeats its start is <border>",
        "<whole> 首尾相同的最长一段是 <border>",
    ),
    claim("the symbol after P[{pi index}] fails", "匹配到 P[{pi index}] 之后失配"),
    claim_if("whole pattern", "After a whole match", "完整匹配之后"),
    claim_if("no border", "keeps nothing", "查找时不保留"),
    claim("keeps {length} symbol", "保留 {length} 个"),
    claim("<border> is called", "<border> 叫作"),
    claim("pi[{pi index}]", "pi[{pi index}]"),
];

/// A finished table at work.
const USE: &[Claim] = &[
    claim_if("whole pattern", "finds all of <whole>", "<whole> 已完整匹配"),
    claim_if("single", "one matched symbol behind", "只匹配了一个字符"),
    claim_if("first is unique", "no second <first symbol>", "没有第二个 <first symbol>"),
    claim_if("no border", ": keep nothing", "：不保留字符"),
    claim("The end <kept>", "。结尾的 <kept>"),
    claim("slide {slide}, go on at P[{resumed}]", "右移 {slide} 位，从 P[{resumed}]"),
];

/// The same, for a table that goes by the symbol that fails, and for one that goes by the last match.
const FAILS_AT: Claim =
    claim("matches <whole>, then P[{matched}]", "<whole> 已匹配，接着 P[{matched}]");
const FITS_TO: Claim = claim(
    "<whole> matches up to P[{pi index}]; P[{matched}]",
    "<whole> 匹配到 P[{pi index}]，随后 P[{matched}]",
);

const SELF_MATCH: &[Claim] = &[
    EQUAL,
    UNEQUAL,
    claim("next[{next index}]", "next[{next index}]"),
    claim("If P[{matched}] fails after it", "已匹配而 P[{matched}] 失配"),
    claim("another <retried>, so it will fail", "还是 <retried>，必然又失配"),
    claim("goes on at P[{resumed}]", "从 P[{resumed}] 接着比"),
    claim(
        "end of <read> that repeats its start. Is it <grown>",
        "<read> 首尾相同的最长一段。是 <grown>",
    ),
    claim_if("equal", "? Yes", "？是"),
    claim_if("unequal", "? No", "？不是"),
    claim("can keep <border of read>", "<border of read> 仍然对得上"),
    claim_if("read has no border", "keeps any of a matched <read>", "<read> 已匹配而又须右移"),
    claim_if("longer failed", "Longer ones failed", "更长的刚才"),
    claim_if("no border", "Earlier steps ruled out", "在前几步已排除"),
    claim_if("none longer", "Longer ones are ruled out", "更长的都已排除"),
    claim("an end of <read>", "找 <read> 首尾"),
    claim(
        "matched <candidate>, but its <P[k]> failed at P[{j}]",
        "匹配了 <candidate>，但它的 <P[k]> 在 P[{j}] 失配",
    ),
    claim_if("no shorter", "No slide keeps any of that", "怎么右移都留不下"),
    claim("That match starts and ends with <shorter>", "部分的首尾都是 <shorter>"),
    claim("so it slides {slide}", "副本右移 {slide}"),
    claim_if(
        "read has no border",
        "no end of <read> repeats its start: even <P[j]> is not <P[k]>",
        "<read> 的首尾没有相同的一段（整段不算）：末字符 <P[j]> 也不是 <P[k]>",
    ),
    claim("k has been {first try}, {later try}", "依次取过 {first try}、{later try}"),
    claim("if P[{matched}] fails in a search", "查找时若 P[{matched}] 失配"),
    claim_if("whole pattern", "leave this entry out", "不写最后这一项"),
    claim_if("from 1", "the length plus", "长度加"),
];

const DEFINITION: &[Claim] = &[
    claim_if("single", "<whole> is one symbol", "<whole> 只有一个字符"),
    claim_if("single", "has matched just <whole>", "只有 <whole> 已匹配"),
    claim("say a search has matched <whole>", "<whole> 已匹配。若"),
    claim_if("no border", "of <whole> equals the end", "<whole> 的每个开头"),
    claim("<whole> has <common>", "在 <whole> 中，<common>"),
    claim("<whole> has {in common} starts", "<whole> 有 {in common} 个"),
    claim_if("no border", "<whole>, a slide keeps none of it", "<whole>，右移后没有可保留"),
    claim("next[{next index}]", "next[{next index}]"),
    claim("<whole> has matched, up to P[{pi index}]", "<whole> 匹配到 P[{pi index}] 之后"),
    claim("j is {matched}", "j 已是 {matched}"),
    claim("keeps its end <kept>", "保留结尾的 <kept>"),
    claim("first entry, {none}", "开头补 {none}"),
    claim_if("from 1", "Each entry gains", "每项加"),
];

const OPTIMIZED: &[Claim] = &[
    claim("next[{j}]", "next[{j}]"),
    claim("nextval[{j}]", "nextval[{j}]"),
    claim("= nextval[{k}]", "= nextval[{k}]"),
    claim("P[{j}] fails", "P[{j}] 失配"),
    claim_if("equal", "nextval will skip", "nextval 要跳过"),
    claim_if("unequal", "nextval will keep", "nextval 要保留"),
    claim("to retry with P[{k}]", "改用 P[{k}]"),
    claim_if("equal", "That is <P[k]> too", "那还是 <P[k]>"),
    claim_if("unequal", "That is <P[k]>, not <P[j]>", "那是 <P[k]>，不是 <P[j]>"),
    claim_if("equal", "would try P[{k}]. Both are <P[j]>", "P[{k}] 也必然失配：两者都是 <P[j]>"),
    claim_if(
        "fails twice",
        "would try P[{k}], then P[{second twin}]",
        "先后改比 P[{k}]、P[{second twin}]",
    ),
    claim("the entry of P[{k}]", "沿用 P[{k}]"),
    claim("P[{j}], <P[j]>, fails", "P[{j}] 的 <P[j]> 失配"),
    claim_if(
        "unequal",
        "to retry with P[{k}], <P[k]>. The text may",
        "P[{k}] 的 <P[k]>。主串字符仍可能",
    ),
    claim("retry with P[{instead}]", "即改比 P[{instead}]"),
    claim_if("no border", "No end of P repeats", "P 的首尾没有"),
    claim("The end <border> also", "结尾的 <border> 也是"),
    claim_if("moves on", "move on in the text", "改看主串"),
    claim_if(
        "whole pattern",
        "P slides {period} and goes on at P[{instead}]",
        "右移 {period} 位，从 P[{instead}]",
    ),
    claim_if(
        "first is unique",
        "here is <P[k]>, which P has just once",
        "总是 <P[k]>，而它在 P 中只出现一次",
    ),
    claim("fails, try <P[k]>", "就改比 <P[k]>"),
    claim("the match to try <P[k]>", "部分，改比 <P[k]>"),
    claim("if its <P[j]> fails", "P 的 <P[j]> 失配，就"),
    claim_if("unchanged", "equals next", "两表相同"),
    claim("{changed} entr", "共有 {changed} 项"),
];

const DFA: &[Claim] = &[
    claim("state {first} means that nothing", "状态 {first} 表示还没有"),
    claim("state {j} means <whole>", "状态 {j} 表示已匹配 <whole>"),
    claim("P starts with <P[j]>", "P 以 <P[j]> 开头"),
    claim("leaves a search in state {first}", "停在状态 {first}"),
    claim_if("whole pattern", "Any next symbol slides P", "这已是整个 P"),
    claim_if("single", "the old <whole> behind", "<whole> 就用不上"),
    claim("acts as in state {restart}", "像在状态 {restart} 那样"),
    claim("The end <border> also starts P", "结尾的 <border> 也是"),
    claim_if("no border", "No end of <whole>", "<whole> 的首尾没有"),
    claim("column {j} copies column {restart}", "第 {j} 列照抄第 {restart} 列"),
    claim("So <P[j]> leads to state {to}", "读到 <P[j]> 就转到状态 {to}"),
    claim("Any symbol but <right>", "若不是 <right>"),
    claim("<right> matches, and", "<right> 能匹配"),
    claim(
        "with <P[j]>, then <read> has matched, which is state {to}",
        "<P[j]>，就匹配了 <read>，进入状态 {to}",
    ),
    claim("dfa[<P[j]>][{j}]", "dfa[<P[j]>][{j}]"),
    claim("<rest> leads to state {j}, then", "读完 <rest> 到状态 {j}，再"),
    claim("column {coming} will copy column {restart}", "第 {coming} 列将照抄第 {restart} 列"),
    claim("<whole> has matched and <P[j]> is read", "已匹配 <whole>，又读到 <P[j]>"),
    claim("<joined> ends with is <read>", "<joined> 的结尾最多有 <read> 与"),
    claim("Reaching state {last}", "到达状态 {last}"),
];

const Z: &[Claim] = &[
    EQUAL,
    UNEQUAL,
    claim("z[{start}]", "z[{start}]"),
    claim("from P[{start}]", "从 P[{start}] 起"),
    claim("at least {grown length} symbol, <grown>", "至少有 {grown length} 个字符，即 <grown>"),
    claim("at least {grown length} symbols, <grown>", "，所以至少有 {grown length}"),
    claim("so only {repeat length} symbol", "只有 {repeat length} 个字符，即 <repeat>"),
    claim_if("no repeat", "none of it does", "一个字符也没有"),
    claim_if("no repeat", "P[{start}] is not P's first", "P[{start}] 与 P 的首字符不同"),
    claim(
        "<box> is known to repeat P's start, so its <rest of box> at P[{start}] is also at P[{twin}]",
        "已知 <box> 与 P 的开头相同，所以其中的 <rest of box> 既在 P[{start}] 处，也在 P[{twin}]",
    ),
    claim_if("ends in the box", "will be z[{twin}]", "将照抄 z[{twin}]"),
    claim_if("fills the box", "here <rest of box> of it is known", "这里已知其中的 <rest of box>"),
    claim_if("no repeat", "so none does here", "这里也就不是"),
    claim_if("ends in the box", "just <repeat> of it", "只有 <repeat> 与开头相同"),
    claim("is at least {known length}", "至少是 {known length}"),
    claim("has length z[{twin}]", "重复段长 z[{twin}]"),
    claim("= z[{twin}]", "= z[{twin}]"),
    claim("its start <repeat> and no more", "恰好是 <repeat>"),
    claim("start <repeat> repeats from P[{start}]", "开头的 <repeat> 从 P[{start}] 起"),
    claim("notes <repeat>", "把与开头相同的 <repeat>"),
    claim("matched up to P[{end}]", "匹配到 P[{end}]"),
    claim_if("first is unique", "never comes again", "没有再出现"),
    claim("ends at P[{end}]", "止于 P[{end}]"),
    claim("sp[{end}]", "sp[{end}]"),
    claim_if("replaces", "replaces {replaced}", "原先记的 {replaced}"),
    claim_if("is replaced", "will replace it", "稍后还会"),
    claim(
        "<up to difference> matches and P[{after difference}] fails, keeping <growing> would try <after difference> again, in vain. So its entry is sp[{difference}] = {lesser}",
        "<up to difference> 已匹配、P[{after difference}] 失配，保留 <growing> 后再比的还是 <after difference>，必然又失配，所以它的表项是 sp[{difference}] = {lesser}",
    ),
    claim(
        "Its end <border> also starts P, but then <follows> would",
        "其结尾 <border> 也是开头，但接着比的还是 <follows>",
    ),
    claim(
        "where <after kept> follows, not <failing>",
        "且后面是 <after kept>，不是失配的 <failing>",
    ),
    claim("keep just <kept>", "只保留 <kept>"),
];

pub(super) fn claims(method: Method) -> Vec<Claim> {
    match method {
        Method::SelfMatch => [SELF_MATCH, FILL, USE, &[FAILS_AT, FITS_TO]].concat(),
        Method::Definition => [DEFINITION, FILL, USE, &[FAILS_AT]].concat(),
        Method::Optimized => OPTIMIZED.into(),
        Method::Dfa => DFA.into(),
        Method::Z => [Z, USE, &[FITS_TO]].concat(),
        Method::Period | Method::Shifts(_) => Vec::new(),
    }
}
