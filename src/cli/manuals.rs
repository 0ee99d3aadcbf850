//! `kmpviz completions` and `kmpviz man`.

use std::io::{self, Write};

use clap_complete::Shell;
use clap_mangen::Man;

use super::help;
use crate::explain::Lang;

pub fn completions(lang: Lang, shell: Shell) -> io::Result<()> {
    // clap_complete would panic if it wrote to a closed pipe itself.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut help::command(lang), "kmpviz", &mut script);
    io::stdout().write_all(&script)
}

/// One page, with a section for each command.
pub fn man(lang: Lang) -> io::Result<()> {
    let (mut root, mut out) =
        (help::command(lang).styles(clap::builder::Styles::plain()), io::stdout().lock());
    let page = Man::new(root.clone());
    page.render_title(&mut out)?;
    page.render_name_section(&mut out)?;
    let mut section = |title: &str, command: &mut clap::Command| {
        let help = command.clone().term_width(76).render_help().to_string();
        let lines: String = help
            .lines()
            .map(|line| format!("\\&{}\n", line.replace('\\', "\\e").replace('-', "\\-")))
            .collect();
        write!(out, ".SH \"{title}\"\n.nf\n{lines}.fi\n")
    };
    section(lang.pick("DESCRIPTION", "说明"), &mut root)?;
    for command in help::command(lang).get_subcommands_mut() {
        section(&format!("KMPVIZ {}", command.get_name().to_uppercase()), command)?;
    }
    let status = lang.pick(
        ".SH \"EXIT STATUS\"\n0 for success, with or without a match; 1 if check finds the table wrong; 2 for bad input.",
        ".SH \"退出状态\"\n0 表示成功（无论有无匹配）；1 表示 check 判定表有误；2 表示输入有误。",
    );
    writeln!(out, "{status}")
}
