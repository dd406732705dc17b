// From a point of the plane back to an alternative. Many share the point, so we pick one that looks like a given one.

import { formula } from "./formulas.js";
import { bisect, clamp, mixAll, range } from "./numbers.js";

/** The same strengths and weaknesses at this level, as far apart as the box allows. @param {number[]} like @param {number} level @param {number[]} pulls */
function stretchedFully(like, level, pulls) {
  const shift = level - formula.meanUtility(like, pulls);
  const moved = like.map((u) => u + shift);
  const room = moved.map((u) => (Math.abs(u - level) < 1e-9 ? 1e9 : ((u > level ? 1 : 0) - level) / (u - level)));
  const most = Math.min(...room);
  return formula.stretched(moved, level, most < 1e9 ? most : 0).map((u) => clamp(u));
}

/** The strongest criteria at their best, and the weakest at their worst. @param {number[]} like @param {number} level @param {number[]} pulls */
function allOrNothing(like, level, pulls) {
  const u = [...like];
  let missing = level;
  for (const j of range(u.length).sort((a, b) => like[b] - like[a])) {
    if (pulls[j] > 0) u[j] = clamp(missing / pulls[j]);
    missing -= pulls[j] * u[j];
  }
  return u;
}

/** Utilities at (wm, wsd), or as high above wm as can be. @param {Space} space @param {number[]} like @param {number} wm @param {number} wsd */
export function reach({ w, m, pulls, boundary }, like, wm, wsd) {
  const level = clamp(formula.level(wm, m));
  // All stops on the way have this WM, and so has every mixture of two of them.
  const stops = [stretchedFully, allOrNothing, () => boundary.highest(level)];
  let low = like.map(() => level);
  for (const stop of wsd > 0 ? stops : []) {
    const [from, to] = [low, stop(like, level, pulls)];
    if (!to) continue;
    if (formula.wsd(to, w) >= wsd) {
      low = mixAll(
        from,
        to,
        bisect((part) => formula.wsd(mixAll(from, to, part), w) >= wsd),
      );
      break;
    }
    if (formula.wsd(to, w) > formula.wsd(low, w)) low = to;
  }
  return low.map((u, j) => (pulls[j] > 0 ? clamp(u) : like[j]));
}

/** Other alternatives at the same point of the plane. @param {Result} result @param {number} row */
export function twinsOf(result, row) {
  const [u, wm, wsd] = [result.u[row], result.wm[row], result.wsd[row]];
  const count = u.length === 3 ? 24 : 8;
  const found = [u];
  for (const k of range(count)) {
    const like = u.map(
      (_, j) => 0.5 + 0.4 * Math.cos((2 * Math.PI * k) / count + 2.1 * j * (u.length > 3 ? k + 1 : 1)),
    );
    const twin = reach(result, like, wm, wsd).map((x, j) => (result.w[j] > 0 ? x : u[j]));
    const isNew = found.every((other) => other.some((x, j) => Math.abs(x - twin[j]) > 0.01));
    if (isNew && Math.abs(formula.wsd(twin, result.w) - wsd) < 1e-5) found.push(twin);
  }
  return found.slice(1);
}
