//! The keys that each version of the lesson format has.

pub type Version = u64;

/// A new file has this version until it needs a later key, so that older programs can read it.
pub const FIRST: Version = 1;
pub const NEWEST: Version = 2;

pub const LESSON_KEYS: &[Key] = &[key("version"), key("title"), key("example")];
pub const EXAMPLE_KEYS: &[Key] = &[
    key("name"),
    key("title"),
    key("note"),
    key("text"),
    key("pattern"),
    key("algorithm"),
    key("notation"),
    key("find"),
    key("stop"),
    key("from"),
    key("view"),
    key("method"),
    key("clock"),
    key("lanes"),
    key("step"),
    Key { name: "ignore_case", since: 2 },
    Key { name: "base", since: 2 },
    Key { name: "modulus", since: 2 },
    Key { name: "cue", since: 2 },
];

// These stand only inside a cue, which has its version.
pub const CUE_KEYS: &[Key] = &[
    key("at"),
    key("say"),
    key("hide"),
    key("why"),
    key("ask"),
    key("choice"),
    key("page"),
    key("figure"),
    key("border"),
    key("rows"),
    key("view"),
    key("algorithm"),
    key("find"),
    key("stop"),
    key("method"),
    key("clock"),
    key("lanes"),
    key("base"),
    key("modulus"),
];

pub const CHOICE_KEYS: &[Key] = &[key("answer"), key("reply"), key("right")];
pub const LANGUAGE_KEYS: &[Key] = &[key("en"), key("zh")];

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Key {
    pub name: &'static str,
    pub since: Version,
}

const fn key(name: &'static str) -> Key {
    Key { name, since: FIRST }
}

/// The first version that has `name` among `keys`. `None` if none has.
pub fn since(keys: &[Key], name: &str) -> Option<Version> {
    keys.iter().find(|key| key.name == name).map(|key| key.since)
}
