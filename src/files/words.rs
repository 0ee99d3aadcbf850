//! What is said about files.

use std::io;

use encoding_rs::Encoding;

use super::foreign::{Container, SequenceFormat};
use super::{Flags, Origin, file_name};
use crate::explain::{Charset, Lang, Localized, Problem, tr, visible};

/// The name of a FASTA record is cut to this many columns.
const RECORD_NAME_WIDTH: usize = 20;

/// How many names of records a remedy offers.
const RECORDS_OFFERED: usize = 5;

impl Origin {
    pub fn name(&self, lang: Lang) -> String {
        match self {
            Self::Stdin => tr!(lang, "standard input", "标准输入"),
            Self::File(path) | Self::Given { name: path, .. } => file_name(path),
        }
    }
}

fn content_of(lang: Lang, name: &str) -> String {
    let owner = lang.before_word(name);
    tr!(lang, "The content of {name}", "{owner}的内容")
}

pub fn unreadable(lang: Lang, name: &str, error: &io::Error) -> Problem {
    let subject = lang.before_word(name);
    let object = lang.after_word(name);
    match error.kind() {
        io::ErrorKind::NotFound => Problem::new(
            tr!(lang, "There is no file {name}.", "找不到文件{object}。"),
            tr!(
                lang,
                "Check its spelling, and the folder that you are in.",
                "请检查文件名的拼写和当前所在的文件夹。"
            ),
        ),
        io::ErrorKind::IsADirectory => Problem::new(
            tr!(lang, "{name} is a folder.", "{subject}是文件夹，不是文件。"),
            tr!(lang, "Name a file in it.", "请指定其中的一个文件。"),
        ),
        _ => Problem::new(
            tr!(lang, "Cannot read {name}: {error}.", "无法读取{object}：{error}。"),
            tr!(
                lang,
                "Check that it is a file that you may read.",
                "请确认该文件存在，且有读取权限。"
            ),
        ),
    }
}

pub fn too_large(lang: Lang, name: &str, mebibytes: u64) -> Problem {
    let subject = lang.before_word(name);
    Problem::new(
        tr!(
            lang,
            "There is more than {mebibytes} MiB in {name}, or it never ends.",
            "{subject}的内容超过了 {mebibytes} MiB，或者始终读不完。"
        ),
        tr!(
            lang,
            "Give a part of it, of at most 5,000,000 symbols.",
            "请只取其中一段，最多 5,000,000 个字符。"
        ),
    )
}

pub fn unwritable(lang: Lang, name: &str, error: &io::Error) -> Problem {
    let reason = match error.kind() {
        io::ErrorKind::NotFound => tr!(lang, "its folder does not exist", "所在的文件夹不存在"),
        io::ErrorKind::IsADirectory => tr!(lang, "it is a folder", "这是文件夹，不是文件"),
        io::ErrorKind::PermissionDenied => {
            tr!(lang, "it is read-only, or its folder is", "文件或所在文件夹是只读的")
        }
        io::ErrorKind::StorageFull => tr!(lang, "the disk is full", "磁盘已满"),
        // Its kind alone can be as little as "uncategorized error".
        _ if error.raw_os_error().is_some() => error.to_string(),
        other => other.to_string(),
    };
    let object = lang.after_word(name);
    Problem::new(
        tr!(lang, "Cannot write {name}: {reason}.", "无法写入{object}：{reason}。"),
        tr!(lang, "Choose another name or folder.", "请换一个文件名或文件夹。"),
    )
}

pub fn binary(lang: Lang, name: &str, flags: Flags) -> Problem {
    let content = content_of(lang, name);
    Problem::new(
        tr!(lang, "{content} is binary, not text.", "{content}是二进制数据，不是文本。"),
        match flags {
            Flags::Usable => tr!(
                lang,
                "Save it as plain text, or name its encoding with --encoding.",
                "请将文件另存为纯文本，或用 --encoding 指明编码。"
            ),
            Flags::Absent => save_as_utf_8(lang),
        },
    )
}

fn save_as_utf_8(lang: Lang) -> String {
    tr!(lang, "Save it again as plain text in UTF-8.", "请将文件另存为 UTF-8 纯文本。")
}

pub fn container(lang: Lang, name: &str, container: Container, flags: Flags) -> Problem {
    let content = content_of(lang, name);
    match container {
        Container::Compressed { tool } => Problem::new(
            tr!(lang, "{content} is compressed with {tool}.", "{content}是 {tool} 压缩数据。"),
            match flags {
                Flags::Usable => tr!(
                    lang,
                    "Unpack it first, as with {tool} -d, or pipe it through {tool} -dc and give - as the file.",
                    "请先解压（如用 {tool} -d），或把 {tool} -dc 的输出通过管道传入，文件名写 -。"
                ),
                Flags::Absent => tr!(lang, "Unpack it first.", "请先解压。"),
            },
        ),
        Container::Zip => Problem::new(
            tr!(
                lang,
                "{content} is a ZIP archive, or a document such as Word's.",
                "{content}是 ZIP 压缩包，或 Word 之类的文档。"
            ),
            tr!(
                lang,
                "Unpack the archive, or save the document as plain text.",
                "请先解压，或把文档另存为纯文本。"
            ),
        ),
        Container::Pdf => Problem::new(
            tr!(lang, "{content} is a PDF document.", "{content}是 PDF 文档。"),
            tr!(
                lang,
                "Save its text as plain text, as pdftotext does.",
                "请把其中的文字另存为纯文本（如用 pdftotext）。"
            ),
        ),
        Container::Utf32 => Problem::new(
            tr!(
                lang,
                "{content} is UTF-32, which kmpviz does not read.",
                "{content}采用 UTF-32 编码，kmpviz 不支持这种编码。"
            ),
            tr!(lang, "Save it again as UTF-8.", "请将文件另存为 UTF-8。"),
        ),
    }
}

/// Such a file is text, and is searched all the same.
pub fn sequence_format(lang: Lang, name: &str, format: SequenceFormat) -> Problem {
    let content = content_of(lang, name);
    let annotations = lang.pick("annotations and numbers", "注释和位置编号");
    let (label, extras, converter) = match format {
        SequenceFormat::GenBank => ("GenBank", annotations, "EMBOSS seqret"),
        SequenceFormat::Embl => ("EMBL", annotations, "EMBOSS seqret"),
        SequenceFormat::Fastq => {
            ("FASTQ", lang.pick("names and quality scores", "读段名称和质量值"), "seqtk seq -a")
        }
    };
    Problem::new(
        tr!(
            lang,
            "{content} is in {label} format, which mixes {extras} with the sequence.",
            "{content}是 {label} 格式，序列中夹有{extras}。"
        ),
        tr!(
            lang,
            "It is searched as it is. For the sequence alone, download it as FASTA, or convert it, as with {converter}.",
            "现按原样查找。如果只要序列，请下载 FASTA 格式的版本，或自行转换（如用 {converter}）。"
        ),
    )
}

pub fn not_in_encoding(
    lang: Lang,
    name: &str,
    encoding: &'static Encoding,
    flags: Flags,
) -> Problem {
    let content = content_of(lang, name);
    let label = encoding.name();
    Problem::new(
        tr!(lang, "{content} is not valid {label}.", "{content}不符合 {label} 编码。"),
        match flags {
            Flags::Usable => tr!(
                lang,
                "Save it again as UTF-8, or name its encoding, as in --encoding gbk.",
                "请将文件另存为 UTF-8，或指明编码，例如 --encoding gbk。"
            ),
            Flags::Absent => save_as_utf_8(lang),
        },
    )
}

pub fn guessed_encoding(encoding: &'static Encoding, flags: Flags) -> Localized {
    let label = encoding
        .name()
        .to_uppercase()
        .replace("WINDOWS", "Windows")
        .replace("SHIFT", "Shift")
        .replace("BIG", "Big");
    Localized::from_fn(|lang| match flags {
        Flags::Usable => tr!(
            lang,
            "Read as {label}, a guess; --encoding overrides it.",
            "已按推测的编码 {label} 读取；可用 --encoding 另行指定。"
        ),
        Flags::Absent => tr!(
            lang,
            "Read as {label}, a guess; if it looks wrong, save it as UTF-8.",
            "已按推测的编码 {label} 读取；如有乱码，请另存为 UTF-8。"
        ),
    })
}

pub fn not_fasta(lang: Lang, name: &str) -> Problem {
    let content = content_of(lang, name);
    Problem::new(
        tr!(
            lang,
            "{content} is not FASTA, so it has no records.",
            "{content}不是 FASTA 格式，没有记录可选。"
        ),
        tr!(lang, "Leave out --record.", "请去掉 --record。"),
    )
}

/// `names` are those of the `count` records that `file` does have.
pub fn no_such_record<'a>(
    lang: Lang,
    file: &str,
    wanted: &str,
    count: usize,
    names: impl Iterator<Item = &'a str>,
) -> Problem {
    let wanted = record_name(wanted);
    let names: Vec<_> = names.take(RECORDS_OFFERED).map(record_name).collect();
    let names = names.join(lang.pick(", ", "、"));
    let place = lang.before_word(file);
    let object = lang.after_word(&wanted);
    Problem::new(
        tr!(lang, "There is no record {wanted} in {file}.", "{place}中找不到记录{object}。"),
        tr!(
            lang,
            "Give a number from 1 to {count}, or a name such as {names}.",
            "请给出 1 到 {count} 之间的序号，或记录名，如 {names}。"
        ),
    )
}

/// The text is the record at `index` among the `count` of a FASTA file.
pub fn read_as_fasta(name: &str, index: usize, count: usize, flags: Flags) -> Localized {
    let name = record_name(name);
    let number = index + 1;
    Localized::from_fn(|lang| {
        let [keep, pick] = match flags {
            Flags::Usable => [
                lang.pick(" (--plain keeps them)", "（--plain 可保留）"),
                lang.pick("; --record picks another", "；可用 --record 另选"),
            ],
            Flags::Absent => [""; 2],
        };
        let joined = tr!(
            lang,
            "FASTA: header and line breaks are left out{keep}.",
            "FASTA：已去掉标题行和换行{keep}。"
        );
        if count <= 1 {
            return joined;
        }
        let which = tr!(
            lang,
            "This is record {number} of {count}, {name}{pick}.",
            "这是 {count} 条记录中的第 {number} 条：{name}{pick}。"
        );
        lang.join(&[&joined, &which])
    })
}

pub fn title_left_out() -> Localized {
    Localized::from_fn(|lang| {
        tr!(
            lang,
            "What stands before the first > line is left out too.",
            "第一个 > 行之前的内容也已去掉。"
        )
    })
}

fn record_name(name: &str) -> String {
    let glyphs = Charset::Ascii.glyphs();
    visible::truncated(&visible::prose(name, glyphs), RECORD_NAME_WIDTH, glyphs)
}
