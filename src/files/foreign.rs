//! Files that people take for plain text or FASTA, and that are neither.

use super::fasta;

/// A file whose bytes are no text that can be decoded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Container {
    /// `tool -dc` unpacks it.
    Compressed {
        tool: &'static str,
    },
    /// Word's and Excel's files are ZIP archives too.
    Zip,
    Pdf,
    Utf32,
}

const SIGNATURES: [(&[u8], Container); 8] = [
    (b"\x1f\x8b", Container::Compressed { tool: "gzip" }),
    (b"BZh", Container::Compressed { tool: "bzip2" }),
    (b"\xfd7zXZ\0", Container::Compressed { tool: "xz" }),
    (b"\x28\xb5\x2f\xfd", Container::Compressed { tool: "zstd" }),
    (b"PK\x03\x04", Container::Zip),
    (b"%PDF-", Container::Pdf),
    (b"\xff\xfe\0\0", Container::Utf32),
    (b"\0\0\xfe\xff", Container::Utf32),
];

impl Container {
    pub fn of(bytes: &[u8]) -> Option<Self> {
        let found = SIGNATURES.iter().find(|(signature, _)| bytes.starts_with(signature));
        found.map(|&(_, container)| container)
    }
}

/// A text in which other lines break up the sequence, so that a search of it would miss matches
/// and misplace the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SequenceFormat {
    GenBank,
    Embl,
    Fastq,
}

impl SequenceFormat {
    pub fn of(text: &str) -> Option<Self> {
        let text = text.trim_start();
        if text.starts_with("LOCUS ") && text.contains("\nORIGIN") {
            Some(Self::GenBank)
        } else if text.starts_with("ID   ") && text.contains("\nSQ ") {
            Some(Self::Embl)
        } else {
            starts_with_a_read(text).then_some(Self::Fastq)
        }
    }
}

/// A read is an `@` line, its sequence, a `+` line, and a score for each letter.
fn starts_with_a_read(text: &str) -> bool {
    let is_sequence = |line: &&str| !line.is_empty() && line.chars().all(fasta::is_residue);
    let mut lines = text.lines().map(str::trim_end).peekable();
    if !lines.next().is_some_and(|line| line.starts_with('@')) {
        return false;
    }
    let Some(first) = lines.next_if(is_sequence) else { return false };
    while lines.next_if(is_sequence).is_some() {}
    lines.next().is_some_and(|line| line.starts_with('+'))
        && lines.next().is_some_and(|scores| scores.len() == first.len())
}
