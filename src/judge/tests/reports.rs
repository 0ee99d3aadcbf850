//! One report of each kind, in both languages, for a proofreader to read.

use super::*;
use crate::engine::Named;
use crate::explain::{Lang, Voice};
use crate::export::{self, Format, Inks, Paper};

fn report(verdict: &Verdict) -> String {
    let mut out = Vec::new();
    for &lang in Lang::ALL {
        let voice = Voice { lang, ..Voice::default() };
        let paper = Paper { voice, width: 80, theme: None, inks: Inks::Grey };
        export::write(&mut out, Format::Text, paper, [verdict.page(voice, 80)].into_iter())
            .unwrap();
        out.push(b'\n');
    }
    String::from_utf8(out).unwrap()
}

#[test]
fn the_reports_read_as_pinned() {
    type Run = fn(&str, &str) -> Result<String, Ending>;
    fn right(t: &str, p: &str) -> Result<String, Ending> {
        Ok(format!("{:?}", kmp(Slip::None, t, p).0))
    }
    let programs: [(&str, Run); 12] = [
        ("never runs", |_, _| Err(Ending::Status(2))),
        ("keeps the line end", |t, p| right(&format!("{t}."), &format!("{p}."))),
        ("quadratic", right),
        ("small arrays", |t, p| if t.len() < 1000 { right(t, p) } else { Err(Ending::Signal(11)) }),
        ("if for while", |t, p| Ok(format!("{:?}", kmp(Slip::InSearch(Fallback::If), t, p).0))),
        ("wrong table", |t, p| Ok(format!("{:?}", kmp(Slip::InTable(Fallback::ToZero), t, p)))),
        ("two too far", |t, p| {
            Ok(format!("{:?}", Vec::from_iter(kmp(Slip::None, t, p).0.iter().map(|at| at + 2))))
        }),
        ("crash", |t, p| if t.len() < p.len() { Err(Ending::Status(1)) } else { right(t, p) }),
        ("hang", |t, p| if t.ends_with(p) { Err(Ending::TooSlow) } else { right(t, p) }),
        ("flood", |_, _| Err(Ending::TooMuchOutput)),
        ("reads nothing", |_, _| Ok("Found at 10".to_owned())),
        ("no form", |t, _| Ok(format!("{:?}", Vec::from_iter(t.bytes())))),
    ];
    let reports = programs
        .map(|(name, run)| format!("# {name}\n{}", report(&judged(Wishes::default(), run))));
    insta::assert_snapshot!(reports.concat());
}
