//! `kmpviz completions` and `kmpviz man`.

use std::io::{self, Write};

use clap::Command;
use clap::builder::Styles;
use clap_complete::Shell;
use clap_mangen::Man;

use super::{help, words};
use crate::explain::Lang;

/// The width, in columns, that help is wrapped to in the manual page.
const MANUAL_WIDTH: usize = 76;

pub fn completions(lang: Lang, shell: Shell) -> io::Result<()> {
    // clap_complete would panic if it wrote to a closed pipe itself.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut help::command(lang), "kmpviz", &mut script);
    io::stdout().write_all(&script)
}

/// One page, with a section for each command.
pub fn man(lang: Lang) -> io::Result<()> {
    let headings = words::help::headings(lang);
    let root = help::command(lang).styles(Styles::plain());
    let mut out = io::stdout().lock();
    let page = Man::new(root.clone());
    page.render_title(&mut out)?;
    page.render_name_section(&mut out)?;
    help_section(&mut out, headings.description, &root)?;
    for command in help::command(lang).get_subcommands() {
        let title = format!("KMPVIZ {}", command.get_name().to_uppercase());
        help_section(&mut out, &title, command)?;
    }
    writeln!(out, ".SH \"{}\"", headings.exit_status)?;
    writeln!(out, "{}", words::help::exit_statuses(lang))
}

/// The `--help` of `command`, in roff that keeps its lines as they are.
fn help_section(out: &mut impl Write, title: &str, command: &Command) -> io::Result<()> {
    let help = command.clone().term_width(MANUAL_WIDTH).render_help().to_string();
    writeln!(out, ".SH \"{title}\"")?;
    writeln!(out, ".nf")?;
    for line in help.lines() {
        let escaped = line.replace('\\', r"\e").replace('-', r"\-");
        // `\&` keeps a line that starts with a dot from being taken for a request.
        writeln!(out, r"\&{escaped}")?;
    }
    writeln!(out, ".fi")
}
