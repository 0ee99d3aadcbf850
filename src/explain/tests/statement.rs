//! Takes a sentence apart into its wording and its values.

use crate::engine::{Algorithm, Named};
use crate::explain::{Lang, labels};

/// What stands for a number, and for a quoted string, in a [`Statement::shape`].
pub const NUMBER: char = '#';
pub const STRING: char = '$';

#[derive(Debug)]
pub struct Statement {
    /// The wording, without spaces and with a placeholder for each value.
    pub shape: String,
    /// The numbers and the quoted strings, in order.
    pub values: Vec<String>,
}

impl Statement {
    pub fn of(sentence: &str) -> Self {
        let mut shape = String::new();
        let mut values = Vec::new();
        let mut rest = sentence;
        // The 1 of "next1" is no number, and neither is the -1 of "j-1".
        let mut in_word = false;
        while let Some(first) = rest.chars().next() {
            rest = if first == '"' {
                let (string, after) = rest[1..].split_once('"').expect(sentence);
                shape.push(STRING);
                values.push(string.to_owned());
                after
            } else if !in_word && let Some((number, after)) = split_number(rest) {
                shape.push(NUMBER);
                values.push(number.to_owned());
                after
            } else {
                if first != ' ' {
                    shape.push(first);
                }
                &rest[first.len_utf8()..]
            };
            in_word = first.is_ascii_alphabetic();
        }
        Self { shape, values }
    }

    /// The values, each index with the name of what it indexes: `T[3`, `next[2`.
    pub fn labelled_values(&self) -> Vec<String> {
        let label = |(before, value): (&str, &String)| {
            let names = ["T[", "P[", "next[", "nextval[", "pi[", "z[", "sp[", "dfa["];
            let name = names.into_iter().find(|name| before.ends_with(name));
            format!("{}{value}", name.unwrap_or(""))
        };
        self.shape.split([NUMBER, STRING]).zip(&self.values).map(label).collect()
    }
}

fn split_number(text: &str) -> Option<(&str, &str)> {
    let sign = usize::from(text.starts_with('-'));
    let digits = text.as_bytes()[sign..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    (digits > 0).then(|| text.split_at(sign + digits))
}

/// Turns the algorithms that a sentence names into values, which are the same in both languages.
pub fn quote_algorithms(lang: Lang, sentence: &str) -> String {
    let mut quoted = sentence.to_owned();
    // Backwards, since optimized KMP has "KMP" in its Chinese name.
    for &algorithm in Algorithm::ALL.iter().rev() {
        let name = format!("\"{}\"", algorithm.name());
        quoted = quoted.replace(labels::subject(lang, algorithm), &name);
    }
    quoted
}

#[test]
fn a_sentence_falls_into_wording_and_values() {
    let statement = Statement::of(r#"next1: pi[j-1] = -1, 而 T[12] 是 "a3"。"#);
    assert_eq!(statement.shape, "next1:pi[j-#]=#,而T[#]是$。");
    assert_eq!(statement.labelled_values(), ["1", "-1", "T[12", "a3"]);
}
