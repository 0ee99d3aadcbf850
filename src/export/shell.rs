//! An example as the shell command that opens it again.

use crate::engine::Case;
use crate::explain::visible;
use crate::lesson::Example;

/// A longer command could not be shown, nor pasted everywhere.
const LONGEST_COMMAND: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shell {
    /// Such as bash and zsh.
    Posix,
    /// The Command Prompt of Windows.
    Cmd,
}

impl Shell {
    pub const NATIVE: Self = if cfg!(windows) { Self::Cmd } else { Self::Posix };

    /// The command that opens `example` as it is set up. `None` if its text cannot stand on a
    /// command line.
    pub fn command(self, example: &Example) -> Option<String> {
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
        for flag in &example.file_flags {
            words.push(self.quoted(flag)?);
        }
        if strings.iter().any(|string| string.starts_with('-')) {
            words.push("--".to_owned());
        }
        for string in strings {
            words.push(self.quoted(string)?);
        }
        Some(words.join(" "))
    }

    /// `word` as one argument. `None` if this shell has no way to write it.
    pub fn quoted(self, word: &str) -> Option<String> {
        if word.len() > LONGEST_COMMAND || word.contains(['\0', '\r']) {
            return None;
        }
        match self {
            Self::Posix => Some(for_posix(word)),
            // No spelling of % holds both at the prompt and in a batch file.
            Self::Cmd if word.contains(visible::steers) || word.contains('%') => None,
            Self::Cmd => Some(for_cmd(word)),
        }
    }
}

/// What a terminal would act on, or could not show, is spelt in octal.
fn for_posix(word: &str) -> String {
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

/// A line is read twice: by cmd, and then by the program, which splits it into arguments.
fn for_cmd(word: &str) -> String {
    let is_plain = |c: char| c.is_alphanumeric() || "-_./:\\".contains(c);
    if !word.is_empty() && word.chars().all(is_plain) {
        return word.to_owned();
    }
    let argument = windows_argument(word);
    // To cmd, any quote ends the quoting.
    if !word.contains('"') {
        return argument;
    }
    let escape = |c: char| if "\"^&|<>()".contains(c) { format!("^{c}") } else { c.to_string() };
    argument.chars().map(escape).collect()
}

/// Backslashes are doubled only where a quote follows them.
fn windows_argument(word: &str) -> String {
    let doubling_last = |part: &str| {
        let backslashes = &part[part.trim_end_matches('\\').len()..];
        format!("{part}{backslashes}")
    };
    let parts: Vec<_> = word.split('"').map(doubling_last).collect();
    format!("\"{}\"", parts.join("\\\""))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[cfg(unix)]
    #[test]
    fn a_shell_reads_the_command_back_exactly() {
        for text in
            ["", "-x", "a b", "it's \"$HOME\" `id` \\ *", "!\x1b[2J'\\\t\u{202e}主\n", "~;#"]
        {
            let example = Example::bare(crate::engine::Input::parse(text, "$p").unwrap());
            let command = Shell::Posix.command(&example).unwrap();
            let script = format!("kmpviz() {{ printf '%s|' \"${{@: -2}}\"; }}; {command}");
            let mut bash = std::process::Command::new("bash");
            let printed = bash.args(["-c", &script]).output().unwrap().stdout;
            assert_eq!(String::from_utf8(printed).unwrap(), format!("{text}|$p|"));
            assert!(!command.contains(visible::steers));
        }
    }

    /// `tests/windows` hands such words to a real cmd.
    #[test]
    fn cmd_gets_its_own_quotes_or_no_command() {
        let cases = [
            ("主串ab", Some("主串ab")),
            ("", Some(r#""""#)),
            ("it's a&b", Some(r#""it's a&b""#)),
            (r"a\b c\", Some(r#""a\b c\\""#)),
            (r#"a\"&"#, Some(r#"^"a\\\^"^&^""#)),
            ("%OS%", None),
            ("two\nlines", None),
        ];
        for (word, quoted) in cases {
            assert_eq!(Shell::Cmd.quoted(word).as_deref(), quoted);
        }
    }
}
