use super::Extra::*;
use super::*;

fn clean_forms(text: &str, pattern: &str) -> [Option<String>; 2] {
    let Suggestion { text, pattern } = Suggestion::new(text, pattern);
    [text, pattern].map(|cleaned| cleaned.map(|cleaned| cleaned.clean))
}

#[test]
fn each_way_of_printing_a_string_is_seen_through() {
    let cases: &[(&[Extra], &[&str])] = &[
        (&[Quotes], &["“abab”", "'abab'", "\"abab\";", "”abab”", "「abab」", "«abab»", "``abab''"]),
        (&[Quotes], &["‘abab’，", "„abab“", "＂abab＂", " `abab` ", "“abab", "abab”。"]),
        (&[Label], &["S=abab", "t = abab", "P2＝abab", "Pattern: abab", "模式串 T：abab"]),
        (&[Label, Quotes], &["S='abab'", "主串S=“abab”", "char x[] = \"abab\";", "P: 'abab'"]),
        (&[Quotes, Label], &["“S=abab”"]),
        (&[Spaces], &["a b a b", "a\tb\ta\tb", " a  b\u{a0}a b "]),
        (&[Commas], &["a,b,a,b", "a, b, a, b", "a , b , a , b", "a、b、a、b"]),
        (&[FullWidth], &["ａｂａｂ", "abａｂ"]),
        (&[Label, Quotes, FullWidth, Spaces], &["Ｓ＝“ａ　ｂ　ａ　ｂ”"]),
        (&[Fasta], &[">one\nab\nab\n>two\ncc"]),
    ];
    for &(extras, forms) in cases {
        for form in forms {
            let expected = Cleaned { extras: extras.to_vec(), clean: "abab".to_owned() };
            assert_eq!(Suggestion::new("", form).pattern, Some(expected), "{form}");
        }
    }
}

#[test]
fn ordinary_strings_get_no_suggestion() {
    let strings = [
        "",
        " ",
        "abab",
        "a b",
        "I am a cat",
        "didn't",
        "'tis",
        "dogs'",
        "\"",
        "''",
        "“ ”",
        "x=1",
        "S=",
        "s==t",
        "a:b",
        "\"a\" or \"b\"",
        "a + b",
        "他说“好”",
        "第１章",
        "1,000",
        "> quoted",
    ];
    for string in strings {
        assert_eq!(clean_forms(string, string), [None, None], "{string}");
    }
}

#[test]
fn the_other_string_tells_what_is_meant() {
    assert_eq!(clean_forms("he said \"no\" twice", "\"no\""), [None, None]);
    assert_eq!(clean_forms("he said no", "\"no\""), [None, Some("no".to_owned())]);
    assert_eq!(clean_forms("a b c", " "), [None, None]);
    assert_eq!(clean_forms("a b c", "b"), [Some("abc".to_owned()), None]);
    assert_eq!(clean_forms("a b c", "b c"), ["abc", "bc"].map(|clean| Some(clean.to_owned())));
}
