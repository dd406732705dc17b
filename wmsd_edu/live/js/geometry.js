// The box or the plane as a drawing, with the alternatives and the chosen one's triangles.

import { sidesAt } from "./camera.js";
import { formula } from "./formulas.js";
import { ease, mix, range, short } from "./numbers.js";
import { drawPlane, drawPlaneAxes } from "./plane.js";
import { twinsOf } from "./reach.js";
import { axisNames } from "./words.js";

/** @typedef {import("./pen.js").Pen} Pen */

const MOST_NAMED = 25; // of more alternatives, only the best few are named

/** Each criterion's name along an edge, and for two criteria the numbers at its ends. @param {Pen} pen @param {Figure} figure @param {Camera} camera @param {number} stage */
function drawBoxAxes(pen, { table: { criteria }, result }, { place }, stage) {
  /** @param {number[]} parts */
  const corner = (parts) =>
    place(
      parts,
      criteria.map((one, j) => mix(one.low, one.high, parts[j])),
    );
  const centre = corner(criteria.map(() => 0.5));
  for (const [j, one] of criteria.entries()) {
    /** @param {number} part @param {number} other */
    const at = (part, other) => corner(criteria.map((_, k) => (k === j ? part : (other >> k) & 1)));
    if (criteria.length === 3) {
      const outward = range(8)
        .map((other) => at(0.5, other))
        .sort((a, b) => (j < 2 ? b[1] - a[1] : a[0] - b[0]))[0];
      const way = [
        [Math.sign(outward[0] - centre[0]), j < 2 ? 1 : 0],
        [0, 1],
        [0, -1],
      ];
      pen.label("tick", pen.cut(one.name, 8 * pen.letters), outward, [6], way);
      continue;
    }
    const [x, y] = at(0.5, 0);
    const ends = stage < 0.5 ? [one.low, one.high] : [0, sidesAt(result.w, Math.max(1, stage))[j]];
    for (const end of [1, 0])
      pen.label("tick", short(ends[end], stage < 0.5 ? 6 : 3), at(end, 0), [9], [j ? [-1, 0] : [0, 1]]);
    const name = pen.cut(one.name, 0.6 * pen.size[1]);
    pen.text("", name, j ? [x - 2.9 * pen.letters, y] : [x, y + 2.2 * pen.letters], j === 1);
  }
}

/** Returns the sides' names, to be placed after the alternatives' own. @param {Pen} pen @param {Figure} figure @param {Camera} camera @param {XY[]} corners @param {XY} point */
function drawTriangles(pen, { state, result, layout }, { place, laid }, [origin, ideal], point) {
  const u = result.u[state.chosen];
  const foot = place(u.map(() => formula.meanUtility(u, result.pulls)));
  const [along, across] = laid > 0.5 ? axisNames(layout) : ["projection", "rejection"];
  /** @type {[string, string, string, XY, XY][]} */
  const all = [
    ["distances", "dm", "d⁻", origin, point],
    ["distances", "dp", "d⁺", ideal, point],
    ["projection", "wm", along, origin, foot],
    ["rejection", "wsd", across, foot, point],
  ];
  const sides = all.filter(([mark]) => state.marks.includes(mark));
  if (state.marks.includes("projection")) pen.lines("thread", [foot, point]);
  if (state.marks.includes("rejection")) {
    pen.lines("triangle", [origin, foot, point]);
    const [a, b] = [origin, point].map((to) => {
      const length = Math.hypot(to[0] - foot[0], to[1] - foot[1]);
      return length > 14 ? [(9 * (to[0] - foot[0])) / length, (9 * (to[1] - foot[1])) / length] : null;
    });
    if (a && b)
      pen.lines("axis", [
        [foot[0] + a[0], foot[1] + a[1]],
        [foot[0] + a[0] + b[0], foot[1] + a[1] + b[1]],
        [foot[0] + b[0], foot[1] + b[1]],
      ]);
  }
  for (const [, look, , from, to] of sides) pen.strong(look, from, to);
  const middle = [0, 1].map((k) => (origin[k] + ideal[k] + 1.2 * point[k]) / 3.2);
  return () => {
    for (const [, look, name, from, to] of sides.reverse()) {
      /** @type {XY} */
      const at = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
      const normal = [from[1] - to[1], to[0] - from[0]];
      const length =
        Math.hypot(...normal) * (Math.sign(normal[0] * (at[0] - middle[0]) + normal[1] * (at[1] - middle[1])) || 1);
      const out = normal.map((x) => Math.round((1.3 * x) / length));
      const ways = look === "wm" && laid > 0.5 ? [[0, -1]] : [out, out.map((x) => -x)]; // the ticks are below the axis
      if (Math.abs(length) > 8) pen.label(look, name, at, [4, 22], ways);
    }
  };
}

/** Returns where each alternative is. @param {Pen} pen @param {Figure} figure @param {Camera} camera @param {number} stage @param {Element} clip @param {number} hovered */
export function drawGeometry(pen, figure, camera, stage, clip, hovered) {
  const { state, result, table, layout } = figure;
  const { chosen, marks } = state;
  const { place, inPlane, laid } = camera;
  const [inBox, flat] = [1 - ease(stage, 2, 2.15), ease(stage, 2.55, 2.9)];
  const points = result.u.map((u, row) => place(u, state.values[row]));
  const corners = [0, 1].map((end) => place(result.w.map(() => end)));
  pen.faded(flat, () => drawPlane(pen, figure, camera, clip));
  pen.faded(marks.includes("edges") ? 1 : 1 - ease(stage, 2.85, 3), () => {
    pen.lines(`edges ${result.w.length > 4 ? "many" : ""} ${marks.includes("edges") ? "shown" : ""}`, ...camera.edges);
  });
  if (marks.includes("dominance") && result.w.length === 2 && stage >= 1 && stage <= 2) {
    const [a, b] = result.u[chosen];
    pen.lines(
      "dominated",
      [
        [0, 0],
        [a, 0],
        [a, b],
        [0, b],
      ].map((u) => place(u)),
    );
    pen.lines(
      "dominating",
      [
        [1, 1],
        [a, 1],
        [a, b],
        [1, b],
      ].map((u) => place(u)),
    );
  }
  if (marks.includes("diagonal") && stage < 3) pen.lines("diagonal", corners);
  const nameSides = stage >= 1 ? drawTriangles(pen, figure, camera, corners, points[chosen]) : () => {};
  pen.dots("end", corners, 4.5);
  for (const [row, [wm, wsd]] of stage === 3 ? figure.trails : []) {
    const [from, to] = [inPlane(wm * result.m, wsd * result.m), points[row]];
    if (Math.hypot(to[0] - from[0], to[1] - from[1]) < 4) continue;
    pen.strong("trail", from, to);
    pen.dots("twin", [from], 3.5);
  }
  if (marks.includes("twins"))
    pen.dots(
      "twin",
      twinsOf(result, chosen).map((u) => place(u)),
      4,
    );
  const first = [hovered, ...state.named].filter((row) => row >= 0);
  const best = points.length > MOST_NAMED ? result.order.slice(0, 5) : range(points.length);
  const named = new Set([...first, ...best]);
  /** @param {number} row */
  const isBeaten = (row) => layout.numbers && marks.includes("isoline") && result.ranks[row] > result.ranks[chosen];
  for (const large of [false, true]) {
    const rows = range(points.length).filter((row) => row !== chosen && named.has(row) === large);
    for (const beaten of [true, false]) {
      const look = `point ${beaten ? "beaten" : ""} ${large ? "" : "small"}`;
      pen.dots(
        look,
        rows.filter((row) => isBeaten(row) === beaten).map((row) => points[row]),
        large ? 5.5 : 2.5,
      );
    }
  }
  if (layout.movable) pen.put("circle", { class: "handle", cx: points[chosen][0], cy: points[chosen][1], r: 14 });
  pen.dots("point chosen", [points[chosen]], 7.5);

  pen.faded(ease(laid, 0.9, 1), () => drawPlaneAxes(pen, figure, camera));
  if (result.w.length <= 3) pen.faded(inBox, () => drawBoxAxes(pen, figure, camera, stage));
  pen.label("name own", pen.cut(table.names[chosen], 11 * pen.letters), points[chosen], [12, 26, 44]);
  if (laid <= 0.9) {
    pen.label("corner", "ideal", corners[1], [7]);
    pen.label(
      "corner",
      "anti-ideal",
      corners[0],
      [7, 1.9 * pen.letters],
      [
        [-1, 1],
        [0, 1],
        [1, 1],
      ],
    );
  }
  for (const rows of [first, best.filter((row) => !first.includes(row))]) {
    for (const row of new Set(rows)) {
      if (row !== chosen) pen.label("name", pen.cut(table.names[row], 8 * pen.letters), points[row]);
    }
    if (rows === first) nameSides();
  }
  return points;
}
