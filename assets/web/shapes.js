// Lines and blocks are drawn, and not taken from a font, so that they join without gaps.

/** @typedef {{ x: number, y: number, width: number, height: number }} Box */

/**
 * The left, top, right and bottom of each block, as parts of its cell.
 * @type {Record<string, number[] | undefined>}
 */
const BLOCKS = {
  "▗": [0.5, 0.5, 1, 1],
  "▄": [0, 0.5, 1, 1],
  "▖": [0, 0.5, 0.5, 1],
  "▐": [0.5, 0, 1, 1],
  "▌": [0, 0, 0.5, 1],
  "▝": [0.5, 0, 1, 0.5],
  "▀": [0, 0, 1, 0.5],
  "▘": [0, 0, 0.5, 0.5],
  "▇": [0, 0.15, 1, 0.85],
  "━": [0, 0.44, 1, 0.56],
};

/**
 * The edges that each line joins: left, right, top, bottom.
 * @type {Record<string, string[] | undefined>}
 */
const LINES = {
  "─": ["lr"],
  "│": ["tb"],
  "├": ["tb", "r"],
  "┤": ["tb", "l"],
  "╭": ["rb"],
  "╮": ["lb"],
  "╰": ["rt"],
  "╯": ["lt"],
};

/**
 * Says whether `symbol` is one of these. The colour is the context's fill.
 * @param {CanvasRenderingContext2D} context
 * @param {string} symbol
 * @param {Box} cell
 */
function drawShape(context, symbol, cell) {
  const block = BLOCKS[symbol];
  const lines = LINES[symbol];
  if (block) drawBlock(context, block, cell);
  if (lines) drawLines(context, lines, cell);
  return Boolean(block ?? lines);
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {number[]} parts
 * @param {Box} cell
 */
function drawBlock(context, parts, { x, y, width, height }) {
  const [left, top, right, bottom] = parts.map((part, at) => Math.round(part * (at % 2 ? height : width)));
  context.fillRect(x + left, y + top, right - left, bottom - top);
}

/**
 * The first line goes from edge to edge, and a second from its edge to the middle.
 * @param {CanvasRenderingContext2D} context
 * @param {string[]} lines
 * @param {Box} cell
 */
function drawLines(context, [through, branch], { x, y, width, height }) {
  const thickness = Math.max(1, Math.round(width / 10));
  // A line of odd thickness is sharp only on the middle of a pixel.
  const half = (thickness % 2) / 2;
  const middleX = x + Math.floor(width / 2) + half;
  const middleY = y + Math.floor(height / 2) + half;
  /** @type {Record<string, [number, number]>} */
  const edges = { l: [x, middleY], r: [x + width, middleY], t: [middleX, y], b: [middleX, y + height] };
  context.beginPath();
  context.moveTo(...edges[through[0]]);
  context.arcTo(middleX, middleY, ...edges[through[1]], Math.floor(width / 2) - 1);
  context.lineTo(...edges[through[1]]);
  if (branch) {
    context.moveTo(...edges[branch[0]]);
    context.lineTo(middleX, middleY);
  }
  context.lineWidth = thickness;
  context.strokeStyle = context.fillStyle;
  context.stroke();
}
