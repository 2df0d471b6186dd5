/**
 * @typedef {object} Graph
 * @property {string[]} names
 * @property {number[]} points x and y of each vertex in turn
 * @property {number[]} edges the two ends of each edge in turn
 * @property {number[]} labelled the vertex of each line of label text
 * @property {Record<number, string>} [curves] the path of each edge that bends
 */
/** @typedef {{x: number, y: number}} Point */

/** Past this many pixels to a unit, zooming spreads the drawing but leaves dots, lines and text alone. */
const LARGEST_INK = 1.6;
/** Browsers keep SVG coordinates in single precision, which ends about here. */
const DEEPEST_ZOOM = 5000;
const ZOOM_STEP = 1.4;
/** In pixels: an arrow key's step, how near a click must be to a vertex, and how far it may slip. */
const PAN_STEP = 60;
const REACH = 20;
const SLIP = 5;
const NEIGHBOURS_LISTED = 30;

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
function element(selector, type) {
  const found = document.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`the page lacks ${selector}`);
  return found;
}

const stage = element("#stage", HTMLElement);
const svg = element("#stage svg", SVGSVGElement);
const finder = element("#find", HTMLInputElement);
const statusLine = element("#status", HTMLElement);
/** @type {Graph} */
const graph = JSON.parse(element("#graph", HTMLScriptElement).text);
const untouched = svg.cloneNode(true);
// The picture's own title would be a tooltip everywhere.
svg.querySelector("title")?.remove();
const summary = statusLine.textContent;
const { x: left, y: top, width, height } = svg.viewBox.baseVal;

/** @param {number} vertex @returns {Point} */
const pointOf = (vertex) => ({ x: graph.points[2 * vertex], y: graph.points[2 * vertex + 1] });
/** @param {Point} a @param {Point} b */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

// The view

/** The point in the middle of the stage, and pixels to a unit. */
const view = { x: 0, y: 0, scale: 1 };
const fittingScale = () => Math.min(stage.clientWidth / width, stage.clientHeight / height, 2 * LARGEST_INK) || 1;

/** Makes an element shrink toward `origin`. @param {SVGElement} shape @param {Point} origin */
function pin(shape, origin) {
  shape.classList.add("pinned");
  shape.style.transformOrigin = `${origin.x}px ${origin.y}px`;
}

for (const dot of svg.querySelectorAll("circle")) pin(dot, { x: dot.cx.baseVal.value, y: dot.cy.baseVal.value });
for (const mark of svg.querySelectorAll("polygon")) if (mark.closest(".right-angles")) pin(mark, mark.points[0]);
for (const line of svg.querySelectorAll("line")) {
  if (line.closest(".leaders")) pin(line, { x: line.x1.baseVal.value, y: line.y1.baseVal.value });
}
[...svg.querySelectorAll("text")].slice(0, graph.labelled.length).forEach((text, i) => {
  pin(text, pointOf(graph.labelled[i]));
});
/** The vertices that have a shape or a colour of their own. @type {Map<number, SVGElement>} */
const shapes = new Map();
for (const shape of svg.querySelectorAll("[data-pin], [data-vertex]")) {
  if (!(shape instanceof SVGElement)) continue;
  const [x, y] = shape.dataset.pin?.split(" ").map(Number) ?? [];
  if (shape.dataset.vertex) shapes.set(Number(shape.dataset.vertex), shape);
  pin(shape, shape.dataset.vertex ? pointOf(Number(shape.dataset.vertex)) : { x, y });
}
const strokedLayers = [...svg.querySelectorAll("g")].filter((layer) => !layer.querySelector(".pinned"));

function show() {
  const [w, h] = [stage.clientWidth / view.scale, stage.clientHeight / view.scale];
  svg.setAttribute("viewBox", `${view.x - w / 2} ${view.y - h / 2} ${w} ${h}`);
  const shrink = Math.min(1, Math.max(LARGEST_INK, fittingScale()) / view.scale);
  svg.style.setProperty("--shrink", `${shrink}`);
  svg.classList.toggle("close-up", shrink < 1);
  for (const layer of strokedLayers) {
    for (const property of ["stroke-width", "stroke-dasharray", "stroke-dashoffset"]) {
      const lengths = layer.getAttribute(property)?.split(" ") ?? [];
      layer.style.setProperty(property, lengths.map((length) => Number(length) * shrink).join(" "));
    }
  }
}

function fit() {
  Object.assign(view, { x: left + width / 2, y: top + height / 2, scale: fittingScale() });
  show();
}

/** @param {number} dx @param {number} dy in pixels */
function pan(dx, dy) {
  view.x -= dx / view.scale;
  view.y -= dy / view.scale;
  show();
}

/** @param {Point} pixel in the window @returns {Point} in the drawing */
function under(pixel) {
  const box = stage.getBoundingClientRect();
  return {
    x: view.x + (pixel.x - box.left - box.width / 2) / view.scale,
    y: view.y + (pixel.y - box.top - box.height / 2) / view.scale,
  };
}

/** @param {number} factor @param {Point} fixed the point of the drawing that stays in place */
function zoom(factor, fixed = view) {
  const scale = Math.min(Math.max(view.scale * factor, fittingScale() / 4), fittingScale() * DEEPEST_ZOOM);
  const kept = view.scale / scale;
  Object.assign(view, { x: fixed.x + (view.x - fixed.x) * kept, y: fixed.y + (view.y - fixed.y) * kept, scale });
  show();
}

// The selected vertex

const highlight = document.createElementNS("http://www.w3.org/2000/svg", "g");
svg.insertBefore(highlight, svg.querySelector(".labels"));
highlight.id = "highlight";

/** @param {string} data @param {number} pixels the width of the stroke */
function highlightPath(data, pixels) {
  const path = highlight.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "path"));
  path.setAttribute("d", data);
  path.setAttribute("stroke-width", `${pixels}`);
}

/** @param {number[]} vertices @param {number} pixels the diameter of a plain one */
function highlightVertices(vertices, pixels) {
  // A stroke of no length is a dot whose size does not change with the zoom.
  const dots = vertices.filter((vertex) => !shapes.has(vertex)).map(pointOf);
  highlightPath(dots.map(({ x, y }) => `M${x} ${y}h0`).join(""), pixels);
  for (const shape of vertices.flatMap((vertex) => shapes.get(vertex) ?? [])) {
    const copy = highlight.appendChild(document.importNode(shape));
    copy.setAttribute("fill", shape.parentElement?.getAttribute("fill") ?? "none");
    copy.setAttribute("stroke-width", `${pixels / 4}`);
  }
}

/** A name from right to left must not reorder the list that it is in. @param {number} vertex */
const mention = (vertex) => graph.names[vertex].replace(/^.*[\u0590-\u08ff\ufb1d-\ufefc].*$/s, "\u2068$&\u2069");

/** @param {string | null} message */
function deselect(message = summary) {
  highlight.replaceChildren();
  svg.classList.remove("selecting");
  statusLine.textContent = message;
}

/** @param {number} vertex @param {string} prefix for the status line */
function select(vertex, prefix = "") {
  // Flipping the lowest bit of an index into `edges` gives the edge's other end.
  const farEnds = [...graph.edges.keys()].filter((i) => graph.edges[i ^ 1] === vertex);
  const neighbours = farEnds.map((i) => graph.edges[i]);
  const listed = neighbours.slice(0, NEIGHBOURS_LISTED).map(mention);
  if (neighbours.length > listed.length) listed.push("…");
  const count = `${neighbours.length} ${neighbours.length === 1 ? "edge" : "edges"}`;
  deselect(`${prefix}${mention(vertex)}: ${[count, ...(listed.length ? [listed.join(", ")] : [])].join(", to ")}`);
  svg.classList.add("selecting");
  const { x, y } = pointOf(vertex);
  /** @param {Point} end */
  const lineTo = (end) => `M${x} ${y}L${end.x} ${end.y}`;
  highlightPath(farEnds.map((i) => graph.curves?.[i >> 1] ?? lineTo(pointOf(graph.edges[i]))).join(""), 3);
  highlightVertices(neighbours, 9);
  highlightVertices([vertex], 14);
}

/** @param {Point} pixel */
function selectAt(pixel) {
  const target = under(pixel);
  const touched = document.elementsFromPoint(pixel.x, pixel.y).find((shape) => shape.hasAttribute("data-vertex"));
  let [nearest, least] = touched ? [Number(touched.getAttribute("data-vertex")), 0] : [-1, REACH / view.scale];
  for (let vertex = 0; vertex < graph.names.length; vertex++) {
    const gap = distance(pointOf(vertex), target);
    if (gap < least) [nearest, least] = [vertex, gap];
  }
  if (nearest < 0) deselect();
  else select(nearest);
}

// Search

/** Ignores case, accents and line breaks. @param {string} text */
const folded = (text) => text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").replace(/\s+/g, " ").trim().toLowerCase();
/** @type {string[] | undefined} */
let foldedNames;
/** @type {number[]} */
let matches = [];
let current = 0;

function search() {
  const query = folded(finder.value);
  const names = (foldedNames ??= graph.names.map(folded));
  /** Exact names first, then those that start with the query. @param {number} vertex */
  const rank = (vertex) =>
    [graph.names[vertex] === finder.value, names[vertex] === query, names[vertex].startsWith(query), true].indexOf(true);
  matches = query ? [...names.keys()].filter((v) => names[v].includes(query)).toSorted((u, v) => rank(u) - rank(v)) : [];
  if (matches.length) goToMatch(0);
  else deselect(query ? `No vertex matches “${finder.value}”` : summary);
}

/** @param {number} index */
function goToMatch(index) {
  current = (index + matches.length) % matches.length;
  select(matches[current], matches.length > 1 ? `${current + 1} of ${matches.length} (Enter for the next) · ` : "");
  const wholeAndLegible = view.scale <= fittingScale() && view.scale >= 0.8;
  if (wholeAndLegible) fit();
  else Object.assign(view, pointOf(matches[current]), { scale: Math.max(view.scale, 1) });
  show();
}

function download() {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(untouched)], { type: "image/svg+xml" }));
  link.download = `${decodeURIComponent(location.pathname).match(/([^/]+)\.html?$/i)?.[1] ?? "drawing"}.svg`;
  link.click();
}

// Input

/** The mouse or the fingers that are down. @type {Map<number, Point>} */
const pointers = new Map();
let travelled = 0;

stage.addEventListener("pointerdown", (event) => {
  if (event.button !== 0) return;
  travelled = pointers.size ? Infinity : 0;
  pointers.set(event.pointerId, { x: event.x, y: event.y });
  stage.setPointerCapture(event.pointerId);
});
stage.addEventListener("pointermove", (event) => {
  const before = pointers.get(event.pointerId);
  if (!before) return;
  const other = [...pointers.values()].find((pointer) => pointer !== before);
  pointers.set(event.pointerId, { x: event.x, y: event.y });
  travelled += distance(before, event);
  // Of two fingers one moves at a time, so the other is the fixed point of the pinch.
  if (other) zoom(Math.max(distance(event, other), 1) / Math.max(distance(before, other), 1), under(other));
  else pan(event.x - before.x, event.y - before.y);
});
stage.addEventListener("pointerup", (event) => {
  if (pointers.delete(event.pointerId) && travelled < SLIP) selectAt(event);
});
stage.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
stage.addEventListener(
  "wheel",
  (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a touchpad arrives as a wheel event with Ctrl, in much smaller steps.
    zoom(Math.exp(-pixels / (event.ctrlKey ? 100 : 400)), under(event));
  },
  { passive: false },
);

/** @type {Record<string, () => void>} */
const keys = {
  ArrowLeft: () => pan(PAN_STEP, 0),
  ArrowRight: () => pan(-PAN_STEP, 0),
  ArrowUp: () => pan(0, PAN_STEP),
  ArrowDown: () => pan(0, -PAN_STEP),
  "+": () => zoom(ZOOM_STEP),
  "=": () => zoom(ZOOM_STEP),
  "-": () => zoom(1 / ZOOM_STEP),
  0: fit,
  "/": () => finder.focus(),
  Escape: () => {
    finder.value = "";
    search();
    stage.focus();
  },
};

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  if (event.target === finder && event.key !== "Escape") {
    if (event.key === "Enter" && matches.length) goToMatch(current + (event.shiftKey ? -1 : 1));
  } else if (Object.hasOwn(keys, event.key)) {
    event.preventDefault();
    keys[event.key]();
  }
});
finder.addEventListener("input", search);
for (const [id, action] of Object.entries({ "zoom-in": keys["+"], "zoom-out": keys["-"], fit, download })) {
  element(`#${id}`, HTMLButtonElement).addEventListener("click", () => action());
}
new ResizeObserver(show).observe(stage);
fit();
