//! The real binary, run as scripts and people run it.

mod arguments;
mod bad_input;
mod commands;
#[cfg(unix)]
mod environment;
mod exports;
mod files;
mod input;
mod judge;
#[cfg(unix)]
mod keys;
mod lessons;
mod messages;
mod passes;
mod practice;
#[cfg(unix)]
mod terminal;
mod window;

use std::process::Command;

const BINARY: &str = env!("CARGO_BIN_EXE_kmpviz");

struct Ran {
    status: i32,
    out: String,
    err: String,
}

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(BINARY);
    command
        .args(arguments)
        .env("KMPVIZ_LANG", "en")
        .env_remove("KMPVIZ_NOTATION")
        .env_remove("KMPVIZ_THEME")
        .env_remove("CLICOLOR_FORCE")
        .env_remove("COLUMNS");
    command
}

fn ran(command: &mut Command) -> Ran {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Ran {
        status: output.status.code().unwrap(),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

/// The command for a line that is split as a shell would split it.
fn command_line(line: &str) -> Command {
    let words = shlex::split(line).unwrap();
    command(&words.iter().map(String::as_str).collect::<Vec<_>>())
}

fn run(line: &str) -> Ran {
    ran(&mut command_line(line))
}

#[track_caller]
fn output(line: &str) -> String {
    let ran = run(line);
    assert_eq!(ran.status, 0, "{line}: {}", ran.err);
    ran.out
}

/// The last line of the output, as JSON.
#[track_caller]
fn json(line: &str) -> serde_json::Value {
    serde_json::from_str(output(&format!("{line} --format json")).lines().last().unwrap()).unwrap()
}

/// A file in `folder`, as it is written on a command line.
fn file(folder: &tempfile::TempDir, name: &str, content: impl AsRef<[u8]>) -> String {
    let path = folder.path().join(name);
    std::fs::write(&path, content).unwrap();
    shlex::try_quote(path.to_str().unwrap()).unwrap().into_owned()
}
