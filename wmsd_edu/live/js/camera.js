// Where things are on the screen, from criteria space to the plane.
//
// The fold has two halves. First every point turns about the diagonal until its rejection points the same way. That
// changes neither WM nor WSD, and makes the box flat. Then the diagonal is laid down, and becomes the WM axis.

import { formula } from "./formulas.js";
import { valueAt } from "./model.js";
import { clamp, dot, ease, mix, mixAll, range } from "./numbers.js";

export const MOST_WITH_EDGES = 8;
const SIDES_IN_UNITS = [1.2, 0.8, 1]; // criteria space has no common unit, so its box is not drawn as a cube
const STEPS_OF_AN_EDGE = [0, 1, 24, 24, 16, 10, 6, 3, 2]; // by the number of criteria; many edges are short
// Left, right, top and bottom, in letters.
const [MARGINS_WITH_AXES, MARGINS] = [
  [3.7, 1.6, 1.4, 3.4],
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

/** Three directions at right angles: to the right, up, and to the eye. @param {Result} result @param {number} chosen @param {XY} turn */
function lineOfSight({ w, u }, chosen, [yaw, pitch]) {
  const axes = range(Math.max(3, w.length)).map((k) => range(Math.max(3, w.length)).map((j) => Number(j === k)));
  if (w.length < 3) return axes;
  if (w.length === 3) {
    const away = between(axes[0], axes[1], yaw + Math.PI / 2);
    return [between(axes[0], axes[1], yaw), between(axes[2], away, pitch), between(axes[2], away, pitch - Math.PI / 2)];
  }
  // Of a larger box we see a shadow, cast so that the chosen alternative's triangle keeps its size.
  /** @type {number[][]} */
  const found = [];
  for (const vector of [w, formula.across(u[chosen], w), w.map((_, j) => Math.cos(2.4 * j)), ...axes]) {
    const unit = found.length < 3 && unitAcross(vector, found);
    if (unit) found.push(unit);
  }
  const [diagonal, side, front] = [found[0], between(found[1], found[2], 2.4), between(found[1], found[2], 0.83)];
  return [between(diagonal, side, -0.5), between(side, diagonal, 0.5), front];
}

/** The box's edges, each as utilities at `steps` + 1 places. @param {number} count @param {number} steps */
function edgesOf(count, steps) {
  return range(count > MOST_WITH_EDGES ? 0 : 2 ** count).flatMap((corner) =>
    range(count)
      .filter((free) => !((corner >> free) & 1))
      .map((free) =>
        range(steps + 1).map((i) => range(count).map((j) => (j === free ? i / steps : (corner >> j) & 1))),
      ),
  );
}

/** @param {XY[]} points */
function boundsOf(points) {
  const bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    bounds.splice(0, 4, Math.min(bounds[0], x), Math.min(bounds[1], y), Math.max(bounds[2], x), Math.max(bounds[3], y));
  }
  return bounds;
}

/** The sides of the box at this stage, before it folds. @param {number[]} w @param {number} stage */
export const sidesAt = (w, stage) =>
  w.map((weight, j) => (stage < 1 ? mix(SIDES_IN_UNITS[j % 3], 1, stage) : mix(1, weight, clamp(stage - 1))));

/** @param {Figure} figure @param {number} stage @param {XY} turn @param {XY} size @param {number} letters @returns {Camera} */
export function cameraAt({ table: { criteria }, state, result }, stage, turn, [width, height], letters) {
  const { w, m, s } = result;
  const [turned, laid] = [ease(stage, 2.05, 2.55), ease(stage, 2.55, 3)];
  const [right, up, eye] = lineOfSight(result, state.chosen, turn);
  const sides = sidesAt(w, stage);
  /** @param {number[]} vector */
  const seen = (vector) => [dot(vector, right), dot(vector, up), dot(vector, eye)];
  const diagonal = seen(w);
  const [slope, tilt] = [Math.atan2(diagonal[1], diagonal[0]), Math.asin(clamp(diagonal[2] / (m * s), -1, 1))];
  const [slopeNow, tiltNow] = [
    slope * (1 - laid),
    tilt * (1 - laid) + (w.length < 3 ? Math.sin(Math.PI * turned) / 3 : 0),
  ];

  /** From lengths along the diagonal, beside it and in front of it. @param {number} along @param {number} side @param {number} front @returns {XY} */
  function flat(along, side, front) {
    const x = along * Math.cos(tiltNow) - front * Math.sin(tiltNow);
    return [x * Math.cos(slopeNow) - side * Math.sin(slopeNow), x * Math.sin(slopeNow) + side * Math.cos(slopeNow)];
  }

  /** How far a point must turn about the diagonal, and its distance from it as we see it. @param {number[]} u */
  function bearing(u) {
    const [x, y, z] = seen(formula.across(u, w));
    const side = y * Math.cos(slope) - x * Math.sin(slope);
    const front = z * Math.cos(tilt) - (x * Math.cos(slope) + y * Math.sin(slope)) * Math.sin(tilt);
    return [Math.atan2(Math.abs(front) < 1e-12 ? 0 : front, side), Math.hypot(side, front)];
  }

  /** @param {number[]} u @param {number[]} [values] @returns {XY} */
  function project(u, values) {
    if (stage <= 2) {
      const inUnits = criteria.map(
        (one, j) => ((values?.[j] ?? valueAt(one, u[j], one.low)) - one.low) / (one.high - one.low),
      );
      const [x, y] = seen(mixAll(inUnits, u, clamp(stage)).map((part, j) => part * sides[j]));
      return [x, y];
    }
    const [angle, shadow] = turned < 1 ? bearing(u) : [0, 0];
    const radius = mix(shadow, formula.wsd(u, w) * s, turned);
    return flat(formula.wm(u, w) * s, radius * Math.cos(angle * (1 - turned)), radius * Math.sin(angle * (1 - turned)));
  }

  /** An edge that passes straight below the diagonal is torn, for its halves turn opposite ways. @param {number[][]} edge */
  function pieces(edge) {
    /** @type {XY[][]} */
    const found = [];
    const angles = edge.map((u) => (stage > 2 && turned < 1 && w.length > 2 ? bearing(u)[0] : 0));
    edge.forEach((u, i) => {
      if (!i || Math.abs(angles[i] - angles[i - 1]) > Math.PI) found.push([]);
      found[found.length - 1].push(project(u, stage < 1 ? criteria.map((one, j) => mix(one.low, one.high, u[j])) : u));
    });
    return found;
  }

  const wanted = (stage < 3 && (stage > 2 || w.length <= 3)) || state.marks.includes("edges");
  const edges = wanted ? edgesOf(w.length, stage <= 2 ? 1 : STEPS_OF_AN_EDGE[w.length]).flatMap(pieces) : [];
  const extent = [Math.min, Math.max].flatMap((pick) =>
    [right, up].map((way) => sides.reduce((sum, side, j) => sum + pick(0, side * way[j]), 0)),
  );
  const [x0, y0, x1, y1] = mixAll(extent, [0, 0, m * s, (m * s) / 2], laid);
  const outermost =
    stage > 2 && stage < 3 ? [...edges.flat(), ...result.u.map((u) => project(u)), flat(m * s, 0, 0)] : [];
  const [left, foot, end, top] = boundsOf([[x0, y0], [x1, y1], ...outermost]);
  const margins = mixAll(MARGINS, MARGINS_WITH_AXES, w.length === 2 ? 1 : laid).map((one) => one * letters);
  const room = [width - margins[0] - margins[1], height - margins[2] - margins[3]];
  const zoom = Math.max(1, Math.min(room[0] / (end - left), room[1] / (top - foot)));
  const origin = [margins[0] + (room[0] - zoom * (left + end)) / 2, margins[2] + (room[1] + zoom * (foot + top)) / 2];
  /** @param {XY} point @returns {XY} */
  const onScreen = ([x, y]) => [origin[0] + zoom * x, origin[1] - zoom * y];
  return {
    place: (u, values) => onScreen(project(u, values)),
    inPlane: (wm, wsd) => onScreen(flat(wm * s, wsd * s, 0)),
    edges: edges.map((edge) => edge.map(onScreen)),
    ...{ turned, laid, zoom, right, up },
  };
}
