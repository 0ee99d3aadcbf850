//! An example as the shell command that opens it again.

use crate::engine::Case;
use crate::explain::visible;
use crate::lesson::Example;

/// A longer command could not be shown, nor pasted everywhere.
const LONGEST_COMMAND: usize = 2000;

/// The shell command that opens `example` as it is set up. `None` if its text cannot stand
/// on a command line.
pub fn command(example: &Example) -> Option<String> {
    let mut words = vec!["kmpviz".to_owned(), "play".to_owned()];
    for (key, value) in example.setup.arguments() {
        words.push(format!("--{key}"));
        words.push(value);
    }
    if example.input.case() == Case::Ignored {
        words.push("--ignore-case".to_owned());
    }
    let mut strings = Vec::new();
    if example.file_flags.is_empty() {
        strings.push(example.input.text().source());
    }
    strings.push(example.input.pattern().source());
    if !strings.iter().all(|string| fits_command_line(string)) {
        return None;
    }
    words.extend(example.file_flags.iter().map(|flag| quoted(flag)));
    if strings.iter().any(|string| string.starts_with('-')) {
        words.push("--".to_owned());
    }
    words.extend(strings.into_iter().map(quoted));
    Some(words.join(" "))
}

fn fits_command_line(string: &str) -> bool {
    string.len() <= LONGEST_COMMAND && !string.contains(['\0', '\r'])
}

/// One word for a POSIX shell. What a terminal would act on, or could not show, is spelt in octal.
pub fn quoted(word: &str) -> String {
    if !word.contains(visible::is_hidden) {
        return shlex::try_quote(word).map_or(String::new(), String::from);
    }
    let spell = |c: char| match c {
        '\\' | '\'' => format!("\\{c}"),
        _ if visible::is_hidden(c) || c == '!' => {
            c.to_string().bytes().map(|byte| format!("\\{byte:03o}")).collect()
        }
        _ => c.to_string(),
    };
    format!("$'{}'", word.chars().map(spell).collect::<String>())
}

#[cfg(all(test, unix))]
mod tests {
    use std::process::Command;

    use super::*;
    use crate::engine::Input;

    #[test]
    fn a_shell_reads_the_command_back_exactly() {
        for text in
            ["", "-x", "a b", "it's \"$HOME\" `id` \\ *", "!\x1b[2J'\\\t\u{202e}主\n", "~;#"]
        {
            let example = Example::bare(Input::parse(text, "$p").unwrap());
            let command = command(&example).unwrap();
            let script = format!("kmpviz() {{ printf '%s|' \"${{@: -2}}\"; }}; {command}");
            let printed = Command::new("bash").args(["-c", &script]).output().unwrap().stdout;
            assert_eq!(String::from_utf8(printed).unwrap(), format!("{text}|$p|"));
            assert!(!command.contains(visible::steers));
        }
    }
}
