//! What the variables of the environment do to language, colour and charset.

use super::terminal::Session;
use super::*;

#[derive(Debug, PartialEq)]
enum Styling {
    Plain,
    Attributes,
    Colour,
}

fn styling(session: &Session) -> Styling {
    let screen = session.emulator.screen();
    let places = (0..24).flat_map(|row| (0..80).map(move |column| (row, column)));
    let cells: Vec<_> = places.filter_map(|(row, column)| screen.cell(row, column)).collect();
    if !cells.iter().any(|cell| cell.bold()) {
        Styling::Plain
    } else if cells.iter().all(|cell| cell.fgcolor() == vt100::Color::Default) {
        Styling::Attributes
    } else {
        Styling::Colour
    }
}

#[test]
fn commands_are_coloured_as_the_variables_say() {
    for (variables, rest, expected) in [
        ("", "", Styling::Colour),
        ("", "| cat", Styling::Plain),
        ("TERM=dumb", "", Styling::Plain),
        ("CLICOLOR=0", "", Styling::Plain),
        ("CLICOLOR=0", "--theme contrast", Styling::Colour),
        ("NO_COLOR=1", "", Styling::Attributes),
        ("NO_COLOR=1", "--theme contrast", Styling::Colour),
        ("CLICOLOR_FORCE=1", "| cat", Styling::Colour),
        ("CLICOLOR_FORCE=1", "--format markdown", Styling::Plain),
        ("CLICOLOR_FORCE=0", "| cat", Styling::Plain),
        ("CLICOLOR_FORCE=1 NO_COLOR=1", "| cat", Styling::Plain),
    ] {
        let mut session =
            Session::start(&format!(r#"{variables} "$0" trace ab a --step 1 {rest}"#));
        assert!(session.end().success());
        assert_eq!(styling(&session), expected, "{variables} {rest}");
    }
}

#[test]
fn a_named_theme_wins_in_the_player() {
    for (script, expected) in [
        (r#"NO_COLOR=1 "$0" --theme contrast"#, Styling::Colour),
        (r#"CLICOLOR=0 "$0""#, Styling::Attributes),
    ] {
        let mut session = Session::start(script);
        assert_eq!(styling(session.expect("? help")), expected, "{script}");
        session.press("q").end();
    }
}

#[test]
fn the_player_declines_a_dumb_terminal() {
    let mut session = Session::start(r#"TERM=dumb "$0""#);
    assert_eq!(session.expect("kmpviz trace").end().exit_code(), 2);
}

#[cfg(target_os = "linux")]
#[test]
fn the_player_draws_in_ascii_where_the_locale_names_another_charset() {
    for (variables, is_ascii) in [
        ("LANG=de_DE.ISO-8859-15@euro", true),
        ("LANG=zh_CN.GBK", true),
        ("LANG=en_US.UTF-8 LC_CTYPE=ru_RU.KOI8-R", true),
        ("LANG=en_US.ISO-8859-1 LC_ALL=en_US.utf8", false),
        ("LANG=C", false),
    ] {
        let unset = "unset KMPVIZ_LANG LANGUAGE LC_ALL LC_CTYPE LC_MESSAGES";
        let mut session = Session::start(&format!(r#"{unset}; {variables} "$0""#));
        let screen = session.expect("? help").emulator.screen().contents();
        assert_eq!(screen.is_ascii(), is_ascii, "{variables}");
        session.press("q").end();
    }
}

#[cfg(target_os = "linux")]
#[test]
fn the_first_language_that_is_spoken_counts() {
    for (variables, lang) in [
        ("LANGUAGE=fr:zh_CN", "zh"),
        ("LANGUAGE=fr:en:zh_CN", "en"),
        ("LANG=zh_CN.UTF-8", "zh"),
        ("LC_ALL=C LANG=zh_CN.UTF-8", "en"),
        ("KMPVIZ_LANG=zh_TW.UTF-8 LANGUAGE=en", "zh"),
    ] {
        let pairs = variables.split(' ').filter_map(|pair| pair.split_once('='));
        let ran = ran(command_line("table ab").env_clear().envs(pairs));
        assert_eq!(ran.out, output(&format!("table ab --lang {lang}")), "{variables}");
        assert_eq!(ran.err, "");
    }
}

#[test]
fn a_bad_language_is_reported_and_the_command_still_runs() {
    let french = |line| ran(command_line(line).env("KMPVIZ_LANG", "fr"));
    let ran = french("table ab");
    assert_eq!((ran.status, ran.out), (0, output("table ab")));
    assert_eq!(ran.err, "kmpviz: KMPVIZ_LANG cannot be \"fr\". The choices are: en, zh.\n");
    assert_eq!(french("table ab --lang zh").err, "");
}
