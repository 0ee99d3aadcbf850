//! The words of the legend.

use super::Role;
use crate::explain::Lang;

impl Role {
    /// What the legend says about a cell of this role.
    pub fn meaning(self, lang: Lang) -> &'static str {
        match self {
            Self::Upcoming => lang.pick("compared next", "即将比较"),
            Self::Equal => lang.pick("equal", "相等"),
            Self::Unequal => lang.pick("mismatch", "失配"),
            Self::Matched => lang.pick("matched", "已匹配"),
            Self::Known => lang.pick("known, not compared", "已知匹配，不必比较"),
            Self::Found => lang.pick("found match", "找到的匹配"),
            Self::Consulted => lang.pick("table entry in use", "正在查的表项"),
            Self::Written => lang.pick("entry just written", "刚填入的表项"),
            Self::Reread => lang.pick("read, then forgotten", "读过又被丢弃"),
            Self::Unread => lang.pick("not yet read", "尚未读到"),
            Self::Passed => lang.pick("left behind", "已经走过"),
            Self::Pattern => lang.pick("rest of the pattern", "模式串其余部分"),
            _ => "",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_legend_in_both_languages() {
        let line = |role: Role| {
            format!("{role:?}: {} / {}", role.meaning(Lang::En), role.meaning(Lang::Zh))
        };
        insta::assert_snapshot!(Role::LEGEND.map(line).join("\n"));
    }
}
