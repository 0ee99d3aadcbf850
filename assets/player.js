"use strict";
// `reels` holds, for each algorithm, its frames. A frame names the templates that it is made of,
// and the frame that stands for the same place in each reel.
const byId = (id) => document.getElementById(id);
const { reels, first } = JSON.parse(byId("frames").textContent);
const templates = document.querySelectorAll("template");
const switches = [...document.querySelectorAll("nav button")];
let [reel, index] = first, anchor = null, timer = null;

function show() {
  const frames = reels[reel], frame = frames[index], last = frames.length - 1;
  byId("frame").replaceChildren(...frame.parts.map((part) => templates[part].content.cloneNode(true)));
  byId("step").textContent = frame.title ?? `${index + 1} / ${frames.length}`;
  Object.assign(byId("slider"), { max: last, value: index });
  byId("first").disabled = byId("previous").disabled = index === 0;
  byId("last").disabled = byId("next").disabled = index === last;
  byId("play").textContent = byId("play").dataset[timer ? "pause" : "play"];
  switches.forEach((button, at) => button.setAttribute("aria-pressed", at === reel));
}

function go(to, keepsPlaying) {
  const last = reels[reel].length - 1;
  index = Math.max(0, Math.min(to, last));
  anchor = null;
  if (!keepsPlaying || index === last) timer = clearInterval(timer);
  show();
}

function play() {
  if (timer) return go(index);
  timer = setInterval(() => go(index + 1, true), 1000);
  go(index === reels[reel].length - 1 ? 0 : index + 1, true);
}

// Switches start from the same frame until the next move, so switching back returns to it.
function choose(to) {
  anchor ??= reels[reel][index];
  [reel, index] = [to, anchor.twins[to]];
  show();
}

const moves = {
  first: () => go(0), previous: () => go(index - 1), play, next: () => go(index + 1), last: () => go(Infinity),
};
const keys = {
  Home: "first", ArrowLeft: "previous", PageUp: "previous", " ": "play", ArrowRight: "next", PageDown: "next", End: "last",
};
for (const [id, move] of Object.entries(moves)) byId(id).addEventListener("click", move);
switches.forEach((button, at) => button.addEventListener("click", () => choose(at)));
byId("slider").addEventListener("input", (event) => go(Number(event.target.value)));
addEventListener("keydown", (event) => {
  const move = moves[keys[event.key]], button = switches.find((it) => it.dataset.key === event.key);
  if (event.altKey || event.ctrlKey || event.metaKey || !(move || button)) return;
  event.preventDefault();
  move ? move() : button.click();
});
show();
