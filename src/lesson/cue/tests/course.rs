//! What the course states, against the definitions. Words in braces are checked where they are
//! filled in; these are the numbers and strings that it spells out.

use crate::engine::tests::oracle::{self, chars};
use crate::engine::{Algorithm, Event, Named, TableName};
use crate::explain::{Lang, Notation, Voice};
use crate::lesson::{Course, Cue, Example, Shows};

struct Part(Example);

impl Part {
    fn named(name: &str) -> Self {
        let mut examples =
            [Course::Kmp, Course::Beyond].into_iter().flat_map(|it| it.lesson().examples);
        Self(examples.find(|example| example.name == name).unwrap())
    }

    fn text(&self) -> Vec<char> {
        chars(self.0.input.text().source())
    }

    fn pattern(&self) -> Vec<char> {
        chars(self.0.input.pattern().source())
    }

    fn events(&self, algorithm: Algorithm) -> Vec<Event> {
        oracle::events(&self.text(), &self.pattern(), algorithm, self.0.setup.rules())
    }

    fn cost(&self, algorithm: Algorithm) -> u64 {
        oracle::comparisons(&self.events(algorithm))
    }

    /// The i and j of each mismatch, with the slide that follows it.
    fn jumps(&self, algorithm: Algorithm) -> Vec<(usize, usize, usize)> {
        let jump = |pair: &[Event]| match *pair {
            [Event::Mismatch { i, j }, Event::Jump { shift, .. }] => Some((i, j, shift)),
            _ => None,
        };
        self.events(algorithm).windows(2).filter_map(jump).collect()
    }

    fn all_said(&self, voice: Voice) -> String {
        let of_cue = |cue: &Cue| {
            let replies = cue.choices.iter().map(|choice| choice.reply.line(voice));
            replies.fold(cue.say.line(voice), |all, reply| all + &reply)
        };
        self.0.cues.iter().map(of_cue).collect()
    }

    #[track_caller]
    fn says_in(&self, notation: Notation, words: [String; 2]) {
        for (&lang, words) in Lang::ALL.iter().zip(words) {
            let said = self.all_said(Voice { lang, notation, ..Voice::default() });
            assert!(said.contains(&words), "no {words:?} in {said}");
        }
    }

    #[track_caller]
    fn says(&self, en: String, zh: String) {
        self.says_in(Notation::Next, [en, zh]);
    }

    /// Each question's right choices, with the string in its figure.
    fn right_answers(&self) -> Vec<(String, String)> {
        let mut answers = Vec::new();
        for cue in &self.0.cues {
            let figure = match &cue.shows {
                Shows::Page(Some(specimen)) => specimen.string.source(),
                _ => "",
            };
            let right = cue.choices.iter().filter(|choice| choice.is_right);
            answers.extend(right.map(|it| (figure.to_owned(), it.answer.line(Voice::default()))));
        }
        answers
    }
}

fn border_length(string: &[char]) -> usize {
    oracle::borders(string).first().copied().unwrap_or(0)
}

fn border(string: &str) -> &str {
    &string[..border_length(&chars(string))]
}

fn listed(values: impl IntoIterator<Item = i64>, separator: &str) -> String {
    values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>().join(separator)
}

#[test]
fn naive_search_does_what_is_said_of_it() {
    let part = Part::named("problem");
    let at = oracle::matches(&part.text(), &part.pattern(), part.0.setup.rules())[0];
    let (i, _, _) = part.jumps(Algorithm::Naive)[0];
    let pass = at + 1;
    part.says(format!("position {at} of the text"), format!("主串的位置 {at}"));
    part.says(format!("the I at {i} would skip"), format!("移到位置 {i}，就"));
    part.says(format!("from {i} to 1"), format!("从 {i} 退回到 1"));
    part.says(
        format!("In pass {pass} every pair is equal, so the pattern is at position {at}"),
        format!("第 {pass} 趟每一对字符都相等，所以模式串在位置 {at}"),
    );

    let part = Part::named("forgets");
    let events = part.events(Algorithm::Naive);
    let reads = |at: usize| {
        let is_of = |event: &&Event| matches!(event, Event::Match { i, .. } | Event::Mismatch { i, .. } if *i == at);
        events.iter().filter(is_of).count()
    };
    let most = (0..part.text().len()).map(reads).max().unwrap();
    part.says(format!("up to {most} times"), format!("最多的读了 {most} 次"));
    assert_eq!(part.jumps(Algorithm::Naive)[0].1, 4, "four A's match");
}

#[test]
fn its_borders_are_borders() {
    let part = Part::named("borders");
    for (string, answer) in part.right_answers() {
        assert_eq!(answer, border(&string));
    }
    let onion = border("ONION");
    part.says(format!("{onion} is both a prefix"), format!("{onion} 既是前缀"));
    assert_eq!(border("ABC"), "");

    let part = Part::named("build");
    let [(string, symbol), (_, next_try), (hopeless, none)] = &part.right_answers()[..] else {
        panic!("three questions")
    };
    assert_eq!(border(&format!("{string}{symbol}")), format!("{}{symbol}", border(string)));
    assert_eq!(next_try, border(border(string)));
    assert_eq!((border(hopeless), none.as_str()), ("", "no symbol"));
    let [one, two] = [3, 8].map(|length| border_length(&part.pattern()[..length]));
    part.says(format!("the {one} under the first C"), format!("第一个 C 下面的 {one}"));
    part.says(format!("B: {one} + 1 = {two}"), format!("保留 {one} + 1 = {two}"));
    let pattern = part.0.input.pattern().source();
    part.says(format!("pattern {pattern}"), format!("模式串 {pattern}"));
    let grown = border(&part.0.input.pattern().source()[..8]);
    part.says(format!("so {next_try} grows to {grown}"), format!("{next_try} 延长为 {grown}"));
}

/// Replies of the form "ABAB starts with ABA but ends with BAB".
#[test]
fn each_start_and_end_that_a_reply_names_is_one() {
    let mut checked = 0;
    for example in Course::Kmp.lesson().examples {
        let said = Part(example).all_said(Voice::default()).replace([',', '.', ':', '?'], " ");
        let words: Vec<_> =
            said.split_whitespace().filter(|word| !["it", "and", "but"].contains(word)).collect();
        for window in words.windows(7) {
            if let [string, "starts", "with", start, "ends", "with", end] = *window {
                assert!(string.starts_with(start) && string.ends_with(end), "{window:?}");
                checked += 1;
            }
        }
    }
    assert_eq!(checked, 5);
}

#[test]
fn its_jumps_and_counts_are_those_of_kmp() {
    let part = Part::named("jump");
    let (_, matched, shift) = part.jumps(Algorithm::Kmp)[0];
    let kept = matched - shift;
    assert_eq!(part.right_answers()[0].1, ["", "one", "two", "three"][shift]);
    let sum = format!("{matched} - {kept} = {shift}");
    part.says(format!("slides {sum}"), format!("右移 {sum}"));
    let [kmp, naive] = [Algorithm::Kmp, Algorithm::Naive].map(|it| part.cost(it));
    let rest = kmp - (matched as u64 + 1);
    assert_eq!(rest, 4, "four more comparisons");
    part.says(
        format!("{kmp} in all, where naive search needed {naive}"),
        format!("再比较 {rest} 次就匹配成功了，一共 {kmp} 次，而朴素算法用了 {naive} 次"),
    );

    let part = Part::named("bound");
    let [kmp, naive] = [Algorithm::Kmp, Algorithm::Naive].map(|it| part.cost(it));
    assert_eq!(naive, Part::named("forgets").cost(Algorithm::Naive));
    part.says(
        format!("made {naive} comparisons. KMP makes {kmp}"),
        format!("{naive} 次的那个主串，KMP 只比较 {kmp} 次"),
    );
    let passes = 1000 - 100 + 1;
    part.says(format!("each of {passes} passes"), format!("{passes} 趟"));

    let part = Part::named("retry");
    let (_, _, shift) = part.jumps(Algorithm::Optimized)[0];
    part.says(format!("slides {shift} at once"), format!("一次右移 {shift} 位"));
    for (name, algorithm) in [("count", Algorithm::Kmp), ("retry", Algorithm::Optimized)] {
        let part = Part::named(name);
        let events = part.events(algorithm);
        let passes = events.split(|event| matches!(event, Event::Jump { .. }));
        let counts = passes.map(|pass| oracle::comparisons(pass) as i64);
        let sum = format!("{} = {}", listed(counts, " + "), part.cost(algorithm));
        part.says(sum.clone(), sum);
    }
    let plain = part.cost(Algorithm::Kmp);
    let saved = plain - part.cost(Algorithm::Optimized);
    part.says(format!("plain KMP made {plain}"), format!("少 {saved} 次"));
}

#[test]
fn its_tables_are_right_in_every_notation() {
    let part = Part::named("table");
    let [aba, abab] = [3, 4].map(|length| border_length(&part.pattern()[..length]));
    part.says(format!("stands our {abab}, for ABAB"), format!("由 ABAB 得到的 {abab}"));
    part.says(format!("last B stands {aba}, since ABA"), format!("B 下面是 {aba}，因为 ABA"));
    let (_, j, shift) = part.jumps(Algorithm::Kmp)[0];
    let difference = format!("{j} - {abab} = {shift}");
    part.says(difference.clone(), difference);
    assert_eq!((abab, part.right_answers()[0].1.as_str()), (2, "two"));

    let part = Part::named("onward");
    let row = |name| listed(oracle::table(&part.pattern(), name), " ");
    let [next, next1, pi] = [TableName::Next, TableName::Next1, TableName::Pi].map(row);
    part.says(format!("from 0 puts -1 first: {next}"), format!("从 0 起），首项补 -1：{next}"));
    part.says(format!("from 1 adds 1 to those: {next1}"), format!("从 1 起），再各加 1：{next1}"));
    part.says(format!("to the left: {pi}"), format!("左移一格：{pi}"));

    for &notation in Notation::ALL {
        let base = notation.base() as i64;
        let part = Part::named("retry");
        let [second, fourth] = [1, 3].map(|j| format!("nextval[{}]", j + base));
        let [differs, copies] = [1, 3].map(|j| oracle::nextval(&part.pattern(), j) + base);
        assert_eq!(oracle::next(&part.pattern(), 3), 1);
        for words in [format!("{second} = {differs}"), format!("{fourth} = {second} = {copies}")] {
            part.says_in(notation, [words.clone(), words]);
        }

        let part = Part::named("nextval");
        let (_, j, _) = part.jumps(Algorithm::Optimized)[0];
        let entry = oracle::nextval(&part.pattern(), j) + base;
        let j = j as i64 + base;
        part.says_in(
            notation,
            [format!("nextval[{j}] is {entry}"), format!("nextval[{j}] 是 {entry}")],
        );
    }

    let fill = Part::named("fill");
    let failed: Vec<_> = fill.jumps(Algorithm::Kmp).iter().map(|&(_, j, _)| j).collect();
    assert_eq!(failed[..3], [0, "AABAA".len(), "AA".len()]);
    let (_, _, shift) = fill.jumps(Algorithm::Kmp)[2];
    fill.says(format!("slides {shift} more"), format!("再右移 {shift} 位"));
}

#[test]
fn beyond_kmp_names_the_symbols_that_decide_its_slides() {
    let part = Part::named("skipping");
    let text = part.text();
    let jumps = part.jumps(Algorithm::BadCharacter);
    let [(first, _, past), (second, j, shift), ..] = jumps[..] else { panic!("{jumps:?}") };
    assert_eq!(part.right_answers()[0].1, format!("{past} places"));
    assert_eq!((first, part.pattern()[j - 1]), (5, 'o'), "five symbols, and o under it");
    part.says(format!("has no {}", text[first]), format!("没有 {}", text[first]));
    part.says(format!("an {} has failed", text[second]), format!("失配的是 {}", text[second]));
    assert_eq!(part.pattern()[j - shift], text[second]);

    let part = Part::named("suffix");
    let p = part.pattern();
    let (i, j, shift) = part.jumps(Algorithm::BoyerMoore)[0];
    let suffix = String::from_iter(&p[j + 1..]);
    let read = part.text()[i];
    part.says(format!("the end {suffix} matched"), format!("结尾的 {suffix}"));
    part.says(format!("{read} in place of {}", p[j]), format!("{read} 而不是 {}", p[j]));
    assert!(oracle::last(&p, read) > j as i64 && p[j + 1 - shift..].starts_with(&p[j + 1..]));

    let part = Part::named("simpler");
    let m = part.pattern().len();
    let decider = part.text()[m - 1];
    part.says(format!("here {decider},"), format!("这里是 {decider}"));
    assert_eq!((part.text()[m], part.jumps(Algorithm::Sunday)[0].2), (' ', m + 1));
}

#[test]
fn beyond_kmp_has_the_right_remainders_and_counts() {
    let part = Part::named("hashing");
    let text = part.0.input.text().source();
    let (i, j, _) = part.jumps(Algorithm::RabinKarp)[0];
    let spurious = &text[i - j..][..3];
    let left = |digits: &str| digits.parse::<u32>().unwrap() % 11;
    for digits in [part.0.input.pattern().source(), &text[..3]] {
        part.says(
            format!("{digits} leaves {}", left(digits)),
            format!("{digits} 余 {}", left(digits)),
        );
    }
    let [leaving, entering] = [&text[..1], &text[3..4]];
    part.says(
        format!("the {leaving} leaves, and the {entering} enters"),
        format!("去掉 {leaving}，加入 {entering}"),
    );
    let hash = left(spurious);
    part.says(format!("{spurious} leaves {hash} too"), format!("{spurious} 也余 {hash}"));
    for name in ["prose", "repeats"] {
        let part = Part::named(name);
        let [kmp, other] = [Algorithm::Kmp, Algorithm::BoyerMoore].map(|it| part.cost(it));
        part.says(format!("makes {other} comparisons"), format!(" {other} 次"));
        part.says(format!(" {kmp}."), format!("要 {kmp} 次。"));
    }
}
