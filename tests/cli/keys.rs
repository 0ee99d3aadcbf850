//! Keys and pastes as odd terminals send them, in a pseudo-terminal.

use super::terminal::{Session, size};

const CLEAR: &str = "\x15";

#[test]
fn a_paste_that_arrives_as_keys_stays_in_its_field() {
    let folder = tempfile::tempdir().unwrap();
    let script = format!(r#"cd '{}' && "$0" ab q"#, folder.path().display());
    for (pasted, shown) in [
        ("MKVLA\rGASTV\r", "MKVLA↵GASTV"),
        ("the\r\nfox\r\nquick\r\n", "the↵fox↵quick"),
        ("a\tb\nq\r", "a⇥b↵q"),
    ] {
        let mut session = Session::start(&script);
        session.expect("? help").press("e").expect("cancel").press(pasted);
        session.expect(shown).press("!").expect(&format!("{shown}!"));
        session.press("\r").expect("Enter apply").press("\r").expect("? help").press("q");
        assert!(session.end().success());
    }
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

#[test]
fn a_long_paste_as_keys_is_taken_in_whole() {
    let mut session = Session::start(r#""$0" ab CATAG"#);
    session.expect("? help").press("e").press(CLEAR).press(&"CATAG\r".repeat(20_000));
    session.expect("20,000 matches").press("\x03");
    assert!(session.end().success());
}

#[test]
fn a_text_that_is_pasted_outside_a_field_runs_no_commands() {
    let mut session = Session::start(r#""$0" --example tour"#);
    session.expect("step  0/32").press("quick fox\rGASTV\r\x1b[C").expect("step  1/32").press("q");
    assert!(session.end().success());
}

#[test]
fn an_unknown_key_holds_up_neither_playback_nor_a_resize() {
    let mut session = Session::start(r#""$0" --example tour"#);
    session.expect("step  0/32").press(" ").expect("step  1/32");
    session.press("\x1b[E").expect("step  3/32");
    session.press(" ").expect("Space play").press("\x1b[E");
    std::thread::sleep(std::time::Duration::from_millis(100));
    session.master.resize(size(40, 10)).unwrap();
    session.expect("needs 50x14").press("q");
    assert!(session.end().success());
}

#[test]
fn backspace_may_be_sent_as_ctrl_h() {
    let mut session = Session::start(r#""$0" ab aa --view practice"#);
    session.expect("? help").press("7").expect("=  7").press("\x08").expect_gone("=  7");
    assert!(session.press("q").end().success());
}

#[test]
fn ctrl_l_wipes_out_what_others_wrote() {
    let mut session = Session::start(r#""$0""#);
    session.expect("? help").emulator.process(b"\x1b[12;1HBroadcast");
    session.press("\x0c").expect_gone("Broadcast").expect("? help");
    assert!(session.press("q").end().success());
}

#[test]
fn without_an_alternate_screen_nothing_shows_through() {
    let script = r#"for i in $(seq 20); do echo "stale stale stale"; done; "$0"; echo after"#;
    let mut session = Session::start(script).without_alternate_screen();
    session.expect("? help");
    assert!(!session.emulator.screen().contents().contains("stale"));
    session.press("q").end();
    assert_eq!(session.emulator.screen().contents().trim(), "after");
}

#[cfg(target_os = "linux")]
#[test]
fn an_idle_player_is_never_woken() {
    let mut session = Session::start(r#"exec "$0""#);
    // The fifth step slides the pattern.
    session.expect("? help").press("llll").expect("step  4/").press("l").expect("step  5/");
    assert!(comes_to_rest(&session));
    session.press("e").expect("cancel").press("a\rb\r").expect("a↵b");
    assert!(comes_to_rest(&session));
    assert!(session.press("\x03").end().success());
}

#[cfg(target_os = "linux")]
fn comes_to_rest(session: &Session) -> bool {
    let threads = format!("/proc/{}/task", session.child.process_id().unwrap());
    let activity_after_a_while = || {
        std::thread::sleep(std::time::Duration::from_millis(300));
        let mut activity = Vec::new();
        for thread in std::fs::read_dir(&threads).unwrap() {
            let status = std::fs::read_to_string(thread.unwrap().path().join("status")).unwrap();
            let is_telling = |line: &&str| line.contains("ctxt") || line.contains("State:");
            activity.extend(status.lines().filter(is_telling).map(str::to_owned));
        }
        activity
    };
    let rests = |_| {
        let before = activity_after_a_while();
        before == activity_after_a_while() && !before.concat().contains("running")
    };
    // A busy machine may still be at the last frame.
    (0..10).any(rests)
}

#[test]
fn the_pattern_glides_unless_that_is_turned_off() {
    let settled = "▸ A [B] A  B  A  C";
    let mut session = Session::start(r#""$0" --step 4"#);
    session.expect("? help").press("l").expect("step  5/");
    session.expect(settled).press("q").end();

    // The timeline is drawn after the picture, so the frame that has the new step has the pattern.
    let mut session = Session::start(r#""$0" --step 4 --no-animation"#);
    session.expect("? help").press("l").expect("step  5/");
    assert!(session.emulator.screen().contents().contains(settled));
    session.press("q").end();
}
