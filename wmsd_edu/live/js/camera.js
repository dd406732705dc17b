// Where things are on the screen, from criteria space to the plane.
//
// The fold has two halves. First every point turns about the diagonal until its rejection points the same way. That
// changes neither WM nor WSD, and makes the box flat. Then the diagonal is laid down, and becomes the WM axis.

import { formula } from "./formulas.js";
import { valueAt } from "./model.js";
import { clamp, dot, ease, lastAnswer, mix, mixAll, range } from "./numbers.js";

export const MOST_WITH_EDGES = 8;
const SIDES_IN_UNITS = [1.2, 0.8, 1]; // criteria space has no common unit, so its box is not drawn as a cube
const STEPS_OF_AN_EDGE = [0, 1, 24, 24, 16, 10, 5, 3, 2]; // by the number of criteria; many edges are short
// Left, right, top and bottom, in letters.
const [MARGINS_WITH_AXES, MARGINS] = [
  [3.7, 1.6, 1.4, 3.5],
  [2.5, 2.5, 1.5, 1.8],
];

/** What is left of a vector without its parts along others, with length 1. @param {number[]} vector @param {number[][]} others */
function unitAcross(vector, others) {
  const left = others.reduce((rest, other) => rest.map((x, j) => x - dot(rest, other) * other[j]), vector);
  const length = Math.hypot(...left);
  return length > 1e-6 ? left.map((x) => x / length) : null;
}

/** @param {number[]} a @param {number[]} b @param {number} angle */
const between = (a, b, angle) => a.map((x, j) => x * Math.cos(angle) + b[j] * Math.sin(angle));

/** Three directions at right angles: to the right, up, and to the eye. @param {number[]} w @param {number[]} chosen Its utilities. @param {XY} turn */
function lineOfSight(w, chosen, [yaw, pitch]) {
  const axes = range(Math.max(3, w.length)).map((k) => range(Math.max(3, w.length)).map((j) => Number(j === k)));
  if (w.length < 3) return axes;
  if (w.length === 3) {
    const away = between(axes[0], axes[1], yaw + Math.PI / 2);
    return [between(axes[0], axes[1], yaw), between(axes[2], away, pitch), between(axes[2], away, pitch - Math.PI / 2)];
  }
  // Of a larger box we see a shadow, cast so that the chosen alternative's triangle keeps its size.
  /** @type {number[][]} */
  const found = [];
  for (const vector of [w, formula.across(chosen, w), w.map((_, j) => Math.cos(2.4 * j)), ...axes]) {
    const unit = found.length < 3 && unitAcross(vector, found);
    if (unit) found.push(unit);
  }
  const [diagonal, side, front] = [found[0], between(found[1], found[2], 2.4), between(found[1], found[2], 0.83)];
  return [between(diagonal, side, -0.5), between(side, diagonal, 0.5), front];
}

/** The box's edges, each as utilities at `steps` + 1 places. */
const edgesOf = lastAnswer((/** @type {number} */ count, /** @type {number} */ steps) => {
  const [criteria, parts] = [range(count), range(steps + 1).map((i) => i / steps)];
  return range(count > MOST_WITH_EDGES ? 0 : 2 ** count).flatMap((corner) =>
    criteria
      .filter((free) => !((corner >> free) & 1))
      .map((free) => parts.map((part) => criteria.map((j) => (j === free ? part : (corner >> j) & 1)))),
  );
});

/** How the box is seen. None of this changes while it folds. */
const viewOf = lastAnswer((/** @type {number[]} */ w, /** @type {number[]} */ chosen, /** @type {XY} */ turn) => {
  const [right, up, eye] = lineOfSight(w, chosen, turn);
  /** @param {number[]} vector */
  const seen = (vector) => [dot(vector, right), dot(vector, up), dot(vector, eye)];
  const [diagonal, s] = [seen(w), formula.scale(w)];
  const slope = Math.atan2(diagonal[1], diagonal[0]);
  const tilt = Math.atan2(diagonal[2], Math.hypot(diagonal[0], diagonal[1]));

  /** A point's lengths along the diagonal and away from it, how far it must turn, and how long its rejection looks. @param {number[]} u */
  function polar(u) {
    const [x, y, z] = seen(formula.across(u, w));
    const side = y * Math.cos(slope) - x * Math.sin(slope);
    const front = z * Math.cos(tilt) - (x * Math.cos(slope) + y * Math.sin(slope)) * Math.sin(tilt);
    const angle = Math.atan2(Math.abs(front) < 1e-12 ? 0 : front, side);
    return { along: formula.wm(u, w) * s, away: formula.wsd(u, w) * s, angle, shadow: Math.hypot(side, front) };
  }
  const foldingEdges = lastAnswer(() => edgesOf(w.length, STEPS_OF_AN_EDGE[w.length]).map((edge) => edge.map(polar)));
  return { right, up, seen, slope, tilt, polar, foldingEdges };
});

/** @typedef {ReturnType<ReturnType<typeof viewOf>["polar"]>} Polar */

/** An edge that passes straight below the diagonal is torn, for its halves turn opposite ways. @param {Polar[]} edge */
function torn(edge) {
  const tear = edge.findIndex((point, i) => i && Math.abs(point.angle - edge[i - 1].angle) > Math.PI + 1e-6);
  return tear < 0 ? [edge] : [edge.slice(0, tear), edge.slice(tear)];
}

/** The smallest rectangle around another and these points. @param {number[]} bounds @param {XY[]} points */
function widened([left, foot, end, top], points) {
  const [xs, ys] = [0, 1].map((k) => points.map((point) => point[k]));
  return [Math.min(left, ...xs), Math.min(foot, ...ys), Math.max(end, ...xs), Math.max(top, ...ys)];
}

/** The sides of the box at this stage, before it folds. @param {number[]} w @param {number} stage */
export const sidesAt = (w, stage) =>
  w.map((weight, j) => (stage < 1 ? mix(SIDES_IN_UNITS[j % 3], 1, stage) : mix(1, weight, clamp(stage - 1))));

/** @param {Figure} figure @param {number} stage @param {XY} turn @param {XY} size @param {number} letters @returns {Camera} */
export function cameraAt({ table: { criteria }, state, result }, stage, turn, [width, height], letters) {
  const { w, m, s } = result;
  const [turned, laid] = [ease(stage, 2.05, 2.55), ease(stage, 2.55, 3)];
  const { right, up, seen, slope, tilt, polar, foldingEdges } = viewOf(w, result.u[state.chosen], turn);
  const sides = sidesAt(w, stage);
  const lean = w.length < 3 ? Math.sin(Math.PI * turned) / 3 : 0; // shows that a flat box folds out of the page
  const [[cosSlope, sinSlope], [cosTilt, sinTilt]] = [slope * (1 - laid), tilt * (1 - laid) + lean].map((angle) => [
    Math.cos(angle),
    Math.sin(angle),
  ]);

  /** From lengths along the diagonal, beside it and in front of it. @param {number} along @param {number} side @returns {XY} */
  function flat(along, side, front = 0) {
    const x = along * cosTilt - front * sinTilt;
    return [x * cosSlope - side * sinSlope, x * sinSlope + side * cosSlope];
  }

  /** @param {Polar} point */
  function folded({ along, away, angle, shadow }) {
    const [radius, left] = [mix(shadow, away, turned), angle * (1 - turned)];
    return flat(along, radius * Math.cos(left), radius * Math.sin(left));
  }

  /** @param {number[]} u @param {number[]} [values] @returns {XY} */
  function project(u, values) {
    if (stage > 2) return turned < 1 ? folded(polar(u)) : flat(formula.wm(u, w) * s, formula.wsd(u, w) * s);
    const inUnits = criteria.map(
      (one, j) => ((values?.[j] ?? valueAt(one, u[j], one.low)) - one.low) / (one.high - one.low),
    );
    const [x, y] = seen(mixAll(inUnits, u, clamp(stage)).map((part, j) => part * sides[j]));
    return [x, y];
  }

  function boxEdges() {
    if (stage === 3 && !state.marks.includes("edges")) return [];
    if (stage > 2) return (turned < 1 ? foldingEdges().flatMap(torn) : foldingEdges()).map((edge) => edge.map(folded));
    /** @param {number[]} u */
    const corner = (u) =>
      project(
        u,
        criteria.map((one, j) => mix(one.low, one.high, u[j])),
      );
    return w.length > 3 ? [] : edgesOf(w.length, 1).map((edge) => edge.map(corner));
  }

  const edges = boxEdges();
  const extent = [Math.min, Math.max].flatMap((pick) =>
    [right, up].map((way) => sides.reduce((sum, side, j) => sum + pick(0, side * way[j]), 0)),
  );
  const outermost =
    stage > 2 && stage < 3 ? [flat(m * s, 0), ...(edges.length ? edges.flat() : result.u.map((u) => project(u)))] : [];
  const [left, foot, end, top] = widened(mixAll(extent, [0, 0, m * s, (m * s) / 2], laid), outermost);
  const margins = mixAll(MARGINS, MARGINS_WITH_AXES, w.length === 2 ? 1 : laid).map((one) => one * letters);
  const room = [width - margins[0] - margins[1], height - margins[2] - margins[3]];
  const zoom = Math.max(1, Math.min(room[0] / (end - left), room[1] / (top - foot)));
  const origin = [margins[0] + (room[0] - zoom * (left + end)) / 2, margins[2] + (room[1] + zoom * (foot + top)) / 2];
  /** @param {XY} point @returns {XY} */
  const onScreen = (point) => [origin[0] + zoom * point[0], origin[1] - zoom * point[1]];
  return {
    place: (u, values) => onScreen(project(u, values)),
    inPlane: (wm, wsd) => onScreen(flat(wm * s, wsd * s)),
    edges: edges.map((edge) => edge.map(onScreen)),
    ...{ laid, zoom, right, up },
  };
}
