//! Where the output of a command goes, and in what form.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use super::Failure;
use super::args::{LookArgs, OutputArgs};
use crate::engine::Named;
use crate::explain::{Lang, Problem, Voice, grouped, tr};
use crate::export::{self, Format, Paper};
use crate::figure::Page;
use crate::files::{file_name, write};
use crate::scenes::steps::Detail;

pub struct Output {
    pub format: Format,
    pub paper: Paper,
    file: Option<PathBuf>,
}

impl Output {
    /// `suitable` are the formats of the command.
    pub fn new(
        args: &OutputArgs,
        look: &LookArgs,
        voice: Voice,
        suitable: &[Format],
    ) -> Result<Self, Problem> {
        let (lang, file) = (voice.lang, args.output.clone().filter(|path| path.as_os_str() != "-"));
        let names = suitable.iter().map(|format| format.name()).collect::<Vec<_>>().join(", ");
        let choose = tr!(
            lang,
            "Give one of these with --format: {names}.",
            "请用 --format 指定其中一种：{names}。"
        );
        let format = args
            .format
            .or(file.as_deref().map_or(Some(Format::Text), Format::of_file))
            .ok_or_else(|| {
                let name = file.as_deref().map(file_name).unwrap_or_default();
                Problem::new(
                    tr!(
                        lang,
                        "The extension of {name} names no format that kmpviz writes.",
                        "无法从 {name} 的扩展名得出可用的格式。"
                    ),
                    lang.join(&[
                        &choose,
                        lang.pick(
                            "For a PDF, write a .tex file and run xelatex on it.",
                            "要得到 PDF，请导出 .tex 文件，再用 xelatex 编译。",
                        ),
                    ]),
                )
            })?;
        if !suitable.contains(&format) {
            let name = format.name();
            return Err(Problem::new(
                tr!(
                    lang,
                    "The format {name} does not suit this command.",
                    "这个命令不支持 {name} 格式。"
                ),
                choose,
            ));
        }
        if let Some(path) = file.as_deref().filter(|path| path.is_file() && !args.force) {
            confirm(lang, path)?;
        }
        let (theme, is_screen) = (
            look.theme(lang)?,
            format == Format::Text && file.is_none() && io::stdout().is_terminal(),
        );
        let columns = is_screen
            .then(crossterm::terminal::size)
            .and_then(Result::ok)
            .filter(|size| size.0 > 0);
        let width = columns.map_or(format.width(), |(columns, _)| usize::from(columns).max(50));
        Ok(Self { format, paper: Paper { voice, width, theme: is_screen.then_some(theme) }, file })
    }

    /// Refuses more `steps` than the format is good for. Text and JSON on standard output stream,
    /// and have no limit.
    pub fn admit(&self, mut steps: impl Iterator) -> Result<(), Problem> {
        let streams = self.file.is_none() && matches!(self.format, Format::Text | Format::Json);
        if streams || steps.nth(self.format.most_steps()).is_none() {
            return Ok(());
        }
        let (lang, name, most) =
            (self.paper.voice.lang, self.format.name(), grouped(self.format.most_steps() as u64));
        Err(too_large(
            lang,
            tr!(
                lang,
                "That is more than the {most} steps that the format {name} holds.",
                "步数超过了 {name} 格式的上限 {most}。"
            ),
        ))
    }

    pub fn detail(&self) -> Detail {
        if self.format == Format::Beamer { Detail::Full } else { Detail::Brief }
    }

    pub fn write(
        &self,
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Failure> {
        if let Some(path) = &self.file {
            return Ok(write::atomically(self.paper.voice.lang, path, content)?);
        }
        let mut out = BufWriter::new(io::stdout().lock());
        content(&mut out)?;
        Ok(out.flush()?)
    }

    pub fn pages(&self, pages: impl IntoIterator<Item = Page>) -> Result<(), Failure> {
        self.write(|out| export::write(out, self.format, self.paper, pages.into_iter()))
    }

    pub fn json(&self, value: &impl serde::Serialize) -> Result<(), Failure> {
        self.write(|out| export::json::line(out, value))
    }
}

pub fn too_large(lang: Lang, cause: String) -> Problem {
    Problem::new(
        cause,
        tr!(
            lang,
            "Narrow it with --step N, --range A-B or --key-moments.",
            "请用 --step N、--range A-B 或 --key-moments 缩小范围。"
        ),
    )
}

/// Asks before a file is replaced, if there is somebody to ask. A script is taken at its word.
fn confirm(lang: Lang, path: &Path) -> Result<(), Problem> {
    if !io::stdin().is_terminal() || !io::stderr().is_terminal() {
        return Ok(());
    }
    let (name, mut answer) = (file_name(path), String::new());
    write!(
        io::stderr(),
        "{}",
        tr!(lang, "{name} exists. Replace it? [y/N] ", "{name} 已存在，要替换吗？[y/N] ")
    )
    .ok();
    io::stdin().read_line(&mut answer).ok();
    if answer.trim().starts_with(['y', 'Y', '是']) {
        return Ok(());
    }
    Err(Problem::new(
        tr!(lang, "{name} was left as it is.", "{name} 未被改动。"),
        tr!(lang, "Give another name, or --force.", "请换一个文件名，或加上 --force。"),
    ))
}

impl OutputArgs {
    /// Refuses to write over a file that is being read.
    pub fn spare<'a>(
        &self,
        lang: Lang,
        inputs: impl IntoIterator<Item = &'a Option<PathBuf>>,
    ) -> Result<(), Problem> {
        let real = |path: &Option<PathBuf>| {
            path.as_ref()?.canonicalize().ok().filter(|path| path.is_file())
        };
        let Some(output) = real(&self.output)
            .filter(|output| inputs.into_iter().any(|input| real(input).as_ref() == Some(output)))
        else {
            return Ok(());
        };
        let name = file_name(&output);
        Err(Problem::new(
            tr!(
                lang,
                "{name} is the input, and would be lost.",
                "{name} 是输入文件，写入后会丢失。"
            ),
            tr!(lang, "Give -o another name.", "请给 -o 换一个文件名。"),
        ))
    }
}
