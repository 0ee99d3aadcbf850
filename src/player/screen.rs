//! One frame: its characters, where it can be clicked, and where the cursor stands.

use super::action::Action;
use crate::explain::{Glyphs, visible};
use crate::figure::{Figure, Role, Span};
use crate::render::{Canvas, Renderer};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Area {
    pub x: usize,
    pub y: usize,
    pub width: usize,
    pub height: usize,
}

impl Area {
    pub fn right(self) -> usize {
        self.x + self.width
    }

    pub fn bottom(self) -> usize {
        self.y + self.height
    }

    /// Takes lines off the top.
    pub fn cut_top(&mut self, height: usize) -> Self {
        let cut = Self { height: height.min(self.height), ..*self };
        (self.y, self.height) = (self.y + cut.height, self.height - cut.height);
        cut
    }

    pub fn cut_bottom(&mut self, height: usize) -> Self {
        let height = height.min(self.height);
        self.height -= height;
        Self { y: self.bottom(), height, ..*self }
    }

    pub fn cut_right(&mut self, width: usize) -> Self {
        let width = width.min(self.width);
        self.width -= width;
        Self { x: self.right(), width, ..*self }
    }

    /// What lies inside a frame around this area.
    pub fn inner(self) -> Self {
        let (width, height) = (self.width.saturating_sub(2), self.height.saturating_sub(2));
        Self { x: self.x + 1, y: self.y + 1, width, height }
    }

    /// The middle of this area, at most `width` by `height`.
    pub fn centred(self, width: usize, height: usize) -> Self {
        let (width, height) = (width.min(self.width), height.min(self.height));
        Self {
            x: self.x + (self.width - width) / 2,
            y: self.y + (self.height - height) / 2,
            width,
            height,
        }
    }
}

/// What input needs to know about a frame.
#[derive(Clone, Debug, Default)]
pub struct Targets {
    /// Later ones lie on top.
    spots: Vec<(Area, Action)>,
    /// How far the open popup can scroll.
    pub scroll_limit: usize,
}

impl Targets {
    pub fn at(&self, x: usize, y: usize) -> Option<Action> {
        let covers = |area: &Area| {
            (area.x..area.right()).contains(&x) && (area.y..area.bottom()).contains(&y)
        };
        self.spots.iter().rfind(|(area, _)| covers(area)).map(|&(_, action)| action)
    }

    /// Where `scroll` comes to after moving `by` lines. It may date from a larger frame.
    pub fn scrolled(&self, scroll: usize, by: isize) -> usize {
        scroll.min(self.scroll_limit).saturating_add_signed(by).min(self.scroll_limit)
    }

    pub fn add(&mut self, area: Area, action: Action) {
        self.spots.push((area, action));
    }
}

/// A few words in a row of them, which may be clicked.
#[derive(Clone, Debug)]
pub struct Chip {
    pub spans: Vec<Span>,
    pub action: Option<Action>,
}

impl Chip {
    pub fn new(text: impl Into<String>, role: Role) -> Self {
        Self { spans: vec![Span::new(text, role)], action: None }
    }

    /// A key, and what it does.
    pub fn key(key: &str, words: &str) -> Self {
        Self {
            spans: vec![Span::new(key, Role::Accent), Span::new(format!(" {words}"), Role::Plain)],
            action: None,
        }
    }

    /// A counter: its numbers stand out from its words.
    pub fn counter(text: &str) -> Self {
        let span =
            |c: char| Span::new(c, if c.is_ascii_digit() { Role::Strong } else { Role::Faint });
        Self { spans: text.chars().map(span).collect(), action: None }
    }

    pub fn clicking(self, action: Action) -> Self {
        Self { action: Some(action), ..self }
    }

    pub fn width(&self) -> usize {
        self.spans.iter().map(|span| visible::width(&span.text)).sum()
    }
}

/// The width of `chips` in a row, with `gap` columns between them.
pub fn row_width(chips: &[Chip], gap: usize) -> usize {
    chips.iter().map(|chip| chip.width() + gap).sum::<usize>().saturating_sub(gap)
}

pub struct Screen {
    pub canvas: Canvas,
    pub targets: Targets,
    /// An input method opens its window here.
    pub cursor: Option<(usize, usize)>,
    pub renderer: Renderer,
}

impl Screen {
    pub fn new(width: usize, height: usize, renderer: Renderer) -> Self {
        Self {
            canvas: Canvas::new(width, height),
            targets: Targets::default(),
            cursor: None,
            renderer,
        }
    }

    pub fn area(&self) -> Area {
        Area { x: 0, y: 0, width: self.canvas.width(), height: self.canvas.height() }
    }

    pub fn glyphs(&self) -> &'static Glyphs {
        self.renderer.glyphs
    }

    pub fn clear(&mut self, area: Area) {
        self.canvas.paste(area.x, area.y, &Canvas::new(area.width, area.height));
    }

    /// Lays `content` on the top of `area`, and gives what is left under it.
    pub fn place(&mut self, mut area: Area, content: &Canvas) -> Area {
        let used = area.cut_top(content.height());
        self.canvas.paste(used.x, used.y, &content.lines(0, used.height));
        area
    }

    pub fn figure(&mut self, area: Area, figure: &Figure) -> Area {
        self.place(area, &self.renderer.draw(figure, area.width))
    }

    pub fn prose(&mut self, area: Area, text: &str, role: Role) -> Area {
        self.place(area, &self.renderer.prose(text, role, area.width))
    }

    /// Clears `area`, draws a frame with a title around it, and gives its inside.
    pub fn frame(&mut self, area: Area, title: &str, role: Role) -> Area {
        self.clear(area);
        self.canvas.outline(
            area.x..area.right(),
            area.y..area.bottom(),
            &self.glyphs().frame,
            role.into(),
        );
        if !title.is_empty() && area.height > 0 {
            let title = visible::truncated(title, area.width.saturating_sub(6), self.glyphs());
            self.canvas.put(area.x + 1, area.y, &format!(" {title} "), Role::Strong);
        }
        area.inner()
    }

    /// Draws `chips` from `(x, y)`, and gives the column after the last.
    pub fn chips(&mut self, x: usize, y: usize, chips: &[Chip], gap: usize) -> usize {
        let mut end = x;
        for (index, chip) in chips.iter().enumerate() {
            let start =
                if index > 0 { self.canvas.put(end, y, &" ".repeat(gap), Role::Plain) } else { x };
            end = self.canvas.put_spans(start, y, &chip.spans);
            if let Some(action) = chip.action {
                self.targets.add(Area { x: start, y, width: end - start, height: 1 }, action);
            }
        }
        end
    }

    /// Shows, just right of `inside`, that there is more above or below.
    pub fn scroll_marks(&mut self, inside: Area, first: usize, limit: usize) {
        let (glyphs, last) = (self.glyphs(), inside.bottom().saturating_sub(1));
        self.canvas.put(
            inside.right(),
            inside.y,
            if first > 0 { glyphs.up } else { "" },
            Role::Selected,
        );
        self.canvas.put(
            inside.right(),
            last,
            if first < limit { glyphs.down } else { "" },
            Role::Selected,
        );
    }

    /// Writes as many of `chips` as fit into the bottom edge of the frame around `area`.
    pub fn caption(&mut self, area: Area, chips: &[Chip]) {
        let fits = |&count: &usize| row_width(&chips[..count], 3) + 4 <= area.width;
        let Some(count) = (1..=chips.len()).rfind(fits) else { return };
        let y = area.bottom().saturating_sub(1);
        let x = self.canvas.put(area.x + 1, y, " ", Role::Plain);
        let end = self.chips(x, y, &chips[..count], 3);
        self.canvas.put(end, y, " ", Role::Plain);
    }
}
