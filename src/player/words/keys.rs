//! What is said about keys.

use super::Phrase;

pub const SPACE: Phrase = Phrase("Space", "空格");

/// A word or two after a key, in the footer or in the edge of a dialog.
pub mod hint {
    use super::Phrase;

    pub const APPLY: Phrase = Phrase("apply", "确定");
    pub const TO_PATTERN: Phrase = Phrase("to the pattern", "转到模式串");
    pub const OTHER_FIELD: Phrase = Phrase("other field", "换一栏");
    pub const FIELD: Phrase = Phrase("field", "换栏");
    pub const CLEAR: Phrase = Phrase("clear", "清空");
    pub const CANCEL: Phrase = Phrase("cancel", "取消");
    pub const GO: Phrase = Phrase("go", "确定");
    pub const SWITCH: Phrase = Phrase("switch", "切换");
    pub const CHOOSE: Phrase = Phrase("choose", "选择");
    pub const OPEN: Phrase = Phrase("open", "打开");
    pub const CLOSE: Phrase = Phrase("close", "关闭");
    pub const SCROLL: Phrase = Phrase("scroll", "滚动");
    pub const CONFIRM: Phrase = Phrase("confirm", "确定");
    pub const OTHER_FORM: Phrase = Phrase("other form", "换一种");
    pub const STEP: Phrase = Phrase("step", "单步");
    pub const PLAY: Phrase = Phrase("play", "播放");
    pub const PAUSE: Phrase = Phrase("pause", "暂停");
    pub const SPEED: Phrase = Phrase("speed", "速度");
    pub const DIFFERENCE: Phrase = Phrase("difference", "分歧");
    pub const METHOD: Phrase = Phrase("method", "方法");
    pub const HASH: Phrase = Phrase("hash", "哈希");
    pub const VIEW: Phrase = Phrase("view", "视图");
    pub const EDIT: Phrase = Phrase("edit", "编辑");
    pub const EXAMPLES: Phrase = Phrase("examples", "示例");
    pub const QUIT: Phrase = Phrase("quit", "退出");
    pub const WHY: Phrase = Phrase("why", "为什么");
    pub const ALGORITHMS: Phrase = Phrase("algorithms", "算法");
    pub const ON_OR_OFF: Phrase = Phrase("add or remove", "添加或去掉");
    pub const OTHER_LANGUAGE: Phrase = Phrase("Chinese", "English");
    pub const GO_TO: Phrase = Phrase("go to", "转到");
    pub const FOCUS: Phrase = Phrase("focus", "专注");
    pub const LEAVE_FOCUS: Phrase = Phrase("leave focus", "退出专注");
    pub const HELP: Phrase = Phrase("help", "帮助");
    pub const CHECK: Phrase = Phrase("check", "提交");
    pub const NEXT: Phrase = Phrase("next", "继续");
    pub const BACK: Phrase = Phrase("back", "上一页");
    pub const ANSWER: Phrase = Phrase("answer", "作答");
    pub const REVEAL: Phrase = Phrase("show answer", "看答案");
    pub const TRY_AGAIN: Phrase = Phrase("try again", "重做");
    pub const BEYOND: Phrase = Phrase("Beyond KMP", "KMP 之外");
    pub const LEARN: Phrase = Phrase("learn", "开始学习");
    pub const SAVE: Phrase = Phrase("link, save", "链接、保存");
    pub const NOTATION: Phrase = Phrase("notation", "写法");
    pub const CONTENTS: Phrase = Phrase("contents", "目录");
    pub const TO_LESSON: Phrase = Phrase("back to the lesson", "回到课程");
    pub const MORE: Phrase = Phrase("more", "更多");
    pub const HINT: Phrase = Phrase("hint", "提示");
    pub const SEE_IT: Phrase = Phrase("see it", "看过程");
    pub const NEW_INPUT: Phrase = Phrase("new input", "换题");
    pub const RETRY: Phrase = Phrase("retry missed", "重做错题");
}

/// The lines of the help.
pub mod help {
    use super::Phrase;

    pub const CHECK: Phrase = Phrase("check the answer; go on", "提交答案；下一题");
    pub const NUDGE: Phrase = Phrase("slide, or change cell", "滑动模式串，或换格");
    pub const SCROLL_FEEDBACK: Phrase = Phrase("scroll the feedback", "滚动查看讲解");
    pub const HINT: Phrase = Phrase("hint", "提示");
    pub const SHOW: Phrase = Phrase("see it happen", "看实际运行的过程");
    pub const EXERCISE: Phrase = Phrase("another exercise", "换一种练习");
    pub const FRESH: Phrase = Phrase("a new input", "换一组新的输入");
    pub const RETRY: Phrase = Phrase("retry missed questions", "重做错题");
    pub const STEP_ON: Phrase = Phrase("one step on", "前进一步");
    pub const STEP_BACK: Phrase = Phrase("one step back", "后退一步");
    pub const PAGE: Phrase = Phrase("on, back: for a clicker", "下一页、上一页（翻页笔）");
    pub const PROCEED: Phrase = Phrase("go on", "继续");
    pub const JUMP: Phrase = Phrase("next, previous jump", "下一次、上一次跳转");
    pub const ENTRY: Phrase = Phrase("next, previous entry", "下一项、上一项");
    pub const MATCH: Phrase = Phrase("next, previous match", "下一处、上一处匹配");
    pub const ENDS: Phrase = Phrase("first, last step", "第一步、最后一步");
    pub const GO_TO: Phrase = Phrase("go to a step or position", "转到某一步或某个位置");
    pub const PLAY: Phrase = Phrase("play or pause", "播放或暂停");
    pub const SPEED: Phrase = Phrase("faster, slower", "加速、减速");
    pub const ALGORITHM: Phrase = Phrase("algorithm, same place", "换算法，位置不变");
    pub const ALGORITHM_TABLE: Phrase = Phrase("that algorithm's table", "看该算法的表");
    pub const LANE: Phrase = Phrase("add or remove an algorithm", "添加或去掉一个算法");
    pub const ALGORITHMS: Phrase = Phrase("list of all algorithms", "全部算法的列表");
    pub const DIFFERENCE: Phrase = Phrase("next difference", "下一处分歧");
    pub const CLOCK: Phrase = Phrase("step by comparison or symbol", "每步比较一次或读一个字符");
    pub const BOUND: Phrase = Phrase("why at most 2n comparisons?", "为什么最多比较 2n 次？");
    pub const WHY: Phrase = Phrase("why is this jump safe?", "为什么可以这样跳？");
    pub const METHOD: Phrase = Phrase("method of construction", "换一种建表方法");
    pub const VIEW: Phrase = Phrase("next view; Shift: previous", "下一个视图；Shift 反向");
    pub const EDIT: Phrase = Phrase("edit text and pattern", "编辑主串和模式串");
    pub const EXAMPLES: Phrase = Phrase("list of examples", "示例列表");
    pub const NEXT_EXAMPLE: Phrase = Phrase("previous, next example", "上一个、下一个示例");
    pub const NOTATION: Phrase = Phrase("your book's notation", "换成教材的写法");
    pub const FIND: Phrase = Phrase("which matches to find", "找哪些匹配");
    pub const HASHING: Phrase = Phrase("base and modulus of Rabin-Karp", "Rabin-Karp 的基数和模数");
    pub const STOP: Phrase = Phrase("when to stop", "何时停止");
    pub const CASE: Phrase = Phrase("ignore case, or not", "是否忽略大小写");
    pub const FOCUS: Phrase = Phrase("focus mode", "专注模式");
    pub const SAVE: Phrase = Phrase("save or export this step", "保存或导出这一步");
    pub const LANGUAGE: Phrase = Phrase("English or Chinese", "中文或 English");
    pub const REPAINT: Phrase = Phrase("draw the screen again", "重绘屏幕");
    pub const HELP: Phrase = Phrase("this help", "本帮助");
    pub const QUIT: Phrase = Phrase("quit", "退出");
}
