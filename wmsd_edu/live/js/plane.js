// The plane behind the points: its colours, isolines, boundary and axes.

import { sentBoundary } from "./boundary.js";
import { SCORE_COLOURS } from "./constants.js";
import { mark } from "./dom.js";
import { formula } from "./formulas.js";
import { scoreUnder } from "./model.js";
import { bisect, mixAll, range, short } from "./numbers.js";
import { trace } from "./pen.js";
import { axisNames } from "./words.js";

/** @typedef {ReturnType<typeof scoreUnder>} Scorer */

/** The points of this score, as parts of mean(w). At any height, a score only grows with WM. @param {Scorer} score @param {number} wanted @returns {XY[]} */
function isoline(score, wanted) {
  const top = bisect((wsd) => score(0, wsd, 1) > wanted || score(1, wsd, 1) < wanted, 0, 0.5);
  return range(25).map((i) => {
    const wsd = top * Math.sin((Math.PI * i) / 48);
    return [bisect((wm) => score(wm, wsd, 1) >= wanted), wsd];
  });
}

/** A picture of the scores, to be stretched over the plane. @param {Scorer} score */
function colourField(score) {
  const [width, height, last] = [96, 48, SCORE_COLOURS.length - 1];
  const pixels = new ImageData(width, height);
  for (let i = 0; i < width * height; i++) {
    const at = last * score(((i % width) + 0.5) / width, (height - Math.floor(i / width) - 0.5) / width, 1);
    pixels.data.set([...mixAll(SCORE_COLOURS[Math.floor(at)], SCORE_COLOURS[Math.ceil(at)], at % 1), 255], 4 * i);
  }
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d", { willReadFrequently: true })?.putImageData(pixels, 0, 0);
  return canvas.toDataURL();
}

/** In parts of mean(w) neither depends on the weights. @type {Map<string, {image: string, isolines: XY[][]}>} */
const backdrops = new Map();

/** @param {State} state */
function backdropOf(state) {
  const [key, score] = [state.aggregation + state.epsilon, scoreUnder(state)];
  if (backdrops.size > 20) backdrops.clear();
  const found = backdrops.get(key) ?? {
    image: colourField(score),
    isolines: range(9).map((i) => isoline(score, (i + 1) / 10)),
  };
  backdrops.set(key, found);
  return found;
}

/** @param {import("./pen.js").Pen} pen @param {Figure} figure @param {Camera} camera @param {Element} clip */
export function drawPlane(pen, { state, result, table }, { inPlane }, clip) {
  const { m, boundary } = result;
  const outline = trace(boundary.points.map((point) => inPlane(...point)));
  /** @param {string} look @param {XY[][]} lines */
  const inside = (look, lines) => {
    const d = lines.map((line) => trace(line.map(([wm, wsd]) => inPlane(wm * m, wsd * m)))).join("");
    pen.put("path", { class: look, d, "clip-path": `url(#${clip.parentElement?.id})` });
  };
  pen.put("path", { class: "inside", d: outline });
  mark(clip, { d: outline });
  if (state.marks.includes("colours")) {
    const { image, isolines } = backdropOf(state);
    const [corner, east, south] = [inPlane(0, m / 2), inPlane(m, m / 2), inPlane(0, 0)];
    const matrix = [east[0] - corner[0], east[1] - corner[1], south[0] - corner[0], south[1] - corner[1], ...corner];
    const group = pen.put("g", { "clip-path": `url(#${clip.parentElement?.id})` });
    const picture = group.firstElementChild ?? group.appendChild(document.createElementNS(group.namespaceURI, "image"));
    mark(picture, { href: image, width: 1, height: 1, preserveAspectRatio: "none", transform: `matrix(${matrix})` });
    inside("isolines", isolines);
  }
  if (state.marks.includes("neutral"))
    inside("neutral", [
      [
        [formula.neutralWm(1), 0],
        [formula.neutralWm(1), 0.5],
      ],
    ]);
  if (state.marks.includes("isoline")) {
    const own = [isoline(scoreUnder(state), result.scores[state.chosen])];
    inside("halo", own);
    inside("own-isoline", own);
  }
  pen.put("path", { class: boundary.known ? "boundary" : "boundary rough", d: outline });
  if (state.marks.includes("semicircle")) {
    const arc = sentBoundary(null, m).points.map((point) => inPlane(...point));
    pen.lines("diagonal", arc);
  }
  /** @param {XY[]} shape */
  const closed = (shape) => [...shape, shape[0]].map((point) => inPlane(...point));
  const others = table.regions.filter((_, row) => row !== state.chosen);
  if (others.length)
    pen.lines("region", ...others.flatMap((nest) => nest.slice(0, others.length > 30 ? 1 : undefined).map(closed)));
  for (const shape of table.regions[state.chosen] ?? []) pen.lines("region own", closed(shape));
}

/** @param {import("./pen.js").Pen} pen @param {Figure} figure @param {Camera} camera */
export function drawPlaneAxes(pen, { layout, result: { m } }, { inPlane }) {
  const [origin, end, top] = [inPlane(0, 0), inPlane(m, 0), inPlane(0, m / 2)];
  const power = 10 ** Math.floor(Math.log10(m / 10));
  const step =
    [1, 2, 5, 10, 20, 50].map((k) => k * power).find((one) => (one / m) * (end[0] - origin[0]) > 2.7 * pen.letters) ??
    m;
  const ticks = range(Math.floor(m / step + 1e-9) + 1).map((i) => i * step);
  const [wmName, wsdName] = axisNames(layout);
  pen.lines("axis", [top, origin, end]);
  pen.label(
    "corner",
    "ideal",
    [end[0], end[1] + 1.9 * pen.letters],
    [1],
    [
      [0, 1],
      [-1, 1],
    ],
  );
  pen.label(
    "corner",
    "anti-ideal",
    [origin[0], origin[1] + 1.9 * pen.letters],
    [1],
    [
      [0, 1],
      [1, 1],
    ],
  );
  for (const name of [`${wmName}: how good overall`, wmName]) {
    if (pen.text("wm", name, [(origin[0] + end[0]) / 2, origin[1] + 2.6 * pen.letters])) break;
  }
  pen.text("wsd", `${wsdName}: how uneven`, [origin[0] - 2.9 * pen.letters, (origin[1] + top[1]) / 2], true);
  for (const tick of ticks) {
    const [[x, y], [left, level]] = [inPlane(tick, 0), inPlane(0, tick)];
    pen.lines(
      "axis",
      [
        [x, y],
        [x, y + 5],
      ],
      tick <= m / 2
        ? [
            [left, level],
            [left - 4, level],
          ]
        : [],
    );
    pen.label("tick", short(tick), [x, y], [7], [[0, 1]]);
    if (tick && tick <= m / 2) pen.label("tick", short(tick), [left, level], [5], [[-1, 0]]);
  }
}
