// Fits a grid of cells into its room, and paints them.

/**
 * The grids that the player has layouts for, the fullest first. Each is taken only if its cells
 * can be that many pixels wide. The last is the least that the player needs.
 */
const GRIDS = [
  { columns: 120, lines: 30, cell: 12 },
  { columns: 100, lines: 28, cell: 11 },
  { columns: 80, lines: 24, cell: 8.5 },
  { columns: 50, lines: 14, cell: 0 },
];
/** In widths of a cell: its height, and the size of letters that take one cell and two. */
const CELL_HEIGHT = 2;
const FONT_SIZE = 1.62;
const WIDE_FONT_SIZE = 1.76;
/** On a narrow screen the player has no use for more lines, so its cells may grow this high. */
const MOST_NARROW_LINES = 28;
const TALL_CELL_HEIGHT = 2.6;
const FONTS = `ui-monospace, "Cascadia Mono", Consolas, Menlo, "DejaVu Sans Mono", "Liberation Mono",
  "PingFang SC", "Microsoft YaHei", "Noto Sans CJK SC", "WenQuanYi Micro Hei", monospace`;
const DIM = 0.6;

/**
 * One of a terminal's 256 colours. The player uses only the cube and the greys.
 * @param {number} index
 */
function colourOf(index) {
  const cube = index - 16;
  const level = (/** @type {number} */ step) => (Math.floor(step) % 6 ? 55 + 40 * (Math.floor(step) % 6) : 0);
  const grey = 8 + 10 * (index - 232);
  return `rgb(${index >= 232 ? [grey, grey, grey] : [cube / 36, cube / 6, cube].map(level)})`;
}

/** @typedef {{ from: number, to: number }} Span */

/**
 * The columns of a line from the first that differs to the last, and one more on each side.
 * @param {Run[]} before
 * @param {Run[]} after
 * @returns {Span}
 */
function changedSpan(before, after) {
  const [old, cells] = [before, after].map((runs) =>
    runs.flatMap(({ ink, fill, effects, symbols }) => {
      const look = `${ink} ${fill} ${effects} `;
      return symbols.map((symbol) => look + symbol);
    }),
  );
  const differs = cells.map((cell, x) => cell !== old[x]);
  return { from: differs.indexOf(true) - 1, to: differs.lastIndexOf(true) + 2 };
}

class Painter {
  /** @type {Run[][]} */
  lines = [];
  /** @type {Grid} */
  grid = { columns: 0, lines: 0 };
  /** @type {[number, number] | null} */
  cursor = null;
  /** In the device's own pixels, and whole, so that no seam shows. */
  width = 1;
  height = 1;
  ink = "";
  paper = "";

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  }

  /** Chooses the grid for the room that the canvas has, and empties the canvas. */
  fit() {
    const room = /** @type {HTMLElement} */ (this.canvas.parentElement).getBoundingClientRect();
    const widest = (/** @type {Grid} */ grid) =>
      Math.min(room.width / grid.columns, room.height / grid.lines / CELL_HEIGHT);
    const least = GRIDS.find((grid) => widest(grid) >= grid.cell) ?? GRIDS[GRIDS.length - 1];
    this.width = Math.max(2, Math.floor(widest(least) * devicePixelRatio));
    this.height = this.width * CELL_HEIGHT;
    const columns = Math.max(least.columns, Math.floor((room.width * devicePixelRatio) / this.width));
    const lines = Math.max(least.lines, Math.floor((room.height * devicePixelRatio) / this.height));
    const isNarrow = least === GRIDS[GRIDS.length - 1];
    this.grid = { columns, lines: isNarrow ? Math.min(lines, MOST_NARROW_LINES) : lines };
    if (isNarrow) {
      const share = (room.height * devicePixelRatio) / this.grid.lines;
      this.height = Math.floor(Math.min(share, this.width * TALL_CELL_HEIGHT));
    }
    this.lines = [];

    const { canvas } = this;
    canvas.width = this.grid.columns * this.width;
    canvas.height = this.grid.lines * this.height;
    const margin = (/** @type {number} */ all, /** @type {number} */ used) =>
      `${Math.floor((all * devicePixelRatio - used) / 2) / devicePixelRatio}px`;
    canvas.style.width = `${canvas.width / devicePixelRatio}px`;
    canvas.style.left = margin(room.width, canvas.width);
    canvas.style.top = margin(room.height, canvas.height);
    const style = getComputedStyle(document.documentElement);
    this.ink = style.getPropertyValue("--ink");
    this.paper = style.getPropertyValue("--paper");
    return this.grid;
  }

  /** @param {{ clientX: number, clientY: number }} point */
  cellAt(point) {
    const box = this.canvas.getBoundingClientRect();
    const x = Math.floor(((point.clientX - box.left) / box.width) * this.grid.columns);
    const y = Math.floor(((point.clientY - box.top) / box.height) * this.grid.lines);
    return x >= 0 && y >= 0 && x < this.grid.columns && y < this.grid.lines ? { x, y } : null;
  }

  /**
   * In CSS pixels, from the corner of the room.
   * @param {[number, number]} cell
   */
  placeOf([x, y]) {
    return {
      left: `${this.canvas.offsetLeft + (x * this.width) / devicePixelRatio}px`,
      top: `${this.canvas.offsetTop + (y * this.height) / devicePixelRatio}px`,
    };
  }

  text() {
    return this.lines.map((runs) => runs.flatMap((run) => run.symbols).join("").trimEnd()).join("\n");
  }

  /** @param {Frame} frame */
  paint(frame) {
    const cursors = [this.cursor, frame.cursor];
    this.cursor = frame.cursor;
    for (const { y, runs } of frame.changed) {
      const span = changedSpan(this.lines[y] ?? [], runs);
      this.lines[y] = runs;
      this.paintLine(y, span);
    }
    for (const cursor of cursors) if (cursor) this.paintLine(cursor[1], { from: cursor[0], to: cursor[0] + 1 });
  }

  /**
   * @param {number} line
   * @param {Span} span
   */
  paintLine(line, span) {
    const { context, width, height } = this;
    const y = line * height;
    context.save();
    context.beginPath();
    context.rect(span.from * width, y, (span.to - span.from) * width, height);
    context.clip();
    context.textAlign = "center";
    context.textBaseline = "middle";
    let x = 0;
    for (const run of this.lines[line] ?? []) {
      // A wide symbol may reach into the span from either side.
      const from = Math.max(0, span.from - x - 1);
      const symbols = run.symbols.slice(from, Math.max(0, span.to - x + 1));
      const box = { x: (x + from) * width, y, width: symbols.length * width, height };
      if (symbols.length > 0) this.paintRun({ ...run, symbols }, box);
      x += run.symbols.length;
    }
    if (this.cursor?.[1] === line) {
      context.globalAlpha = 1;
      context.globalCompositeOperation = "difference";
      context.fillStyle = "#ffffff";
      context.fillRect(this.cursor[0] * width, y + height / 10, Math.ceil(width / 7), height * 0.8);
    }
    context.restore();
  }

  /**
   * @param {Run} run
   * @param {Box} box
   */
  paintRun({ ink, fill, effects, symbols }, box) {
    const { context, width, height } = this;
    const colours = [ink === null ? this.ink : colourOf(ink), fill === null ? this.paper : colourOf(fill)];
    if (effects.includes("reverse")) colours.reverse();
    context.globalAlpha = 1;
    context.fillStyle = colours[1];
    context.fillRect(box.x, box.y, box.width, height);

    const style = effects.filter((effect) => effect === "bold" || effect === "italic").join(" ");
    let font = "";
    context.fillStyle = colours[0];
    context.globalAlpha = effects.includes("dim") ? DIM : 1;
    if (effects.includes("underline")) {
      context.fillRect(box.x, box.y + Math.round(height * 0.9), box.width, Math.ceil(height / 28));
    }
    symbols.forEach((symbol, at) => {
      const cell = { x: box.x + at * width, y: box.y, width, height };
      if (symbol.trim() === "" || drawShape(context, symbol, cell)) return;
      const isWide = symbols[at + 1] === "";
      const room = isWide ? 2 * width : width;
      const wanted = `${style} ${width * (isWide ? WIDE_FONT_SIZE : FONT_SIZE)}px ${FONTS}`;
      // Setting a font is slow, even the same one.
      if (wanted !== font) context.font = font = wanted;
      // What a font makes too wide is squeezed into its columns.
      context.fillText(symbol, cell.x + room / 2, box.y + height * 0.53, room);
    });
  }
}
