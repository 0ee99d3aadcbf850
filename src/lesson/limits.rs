//! How large a lesson may be. Each limit bounds memory, and lies far above any real lesson.

pub const MAX_EXAMPLES: usize = 5_000;

/// In all examples together. The DFA of a pattern can take the square of its length.
pub const MAX_PATTERN_SYMBOLS: usize = 200_000;

/// An example that has every key comes to about 150 tokens.
const MAX_TOKENS: usize = 200 * MAX_EXAMPLES;

/// Whether `source` is small enough to be parsed, which takes hundreds of bytes for each token.
/// Its length does not tell, since one long text is a single token.
pub fn is_parsable(source: &str) -> bool {
    toml_parser::Source::new(source).lex().nth(MAX_TOKENS).is_none()
}
