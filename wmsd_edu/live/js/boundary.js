// The upper boundary of the plane: the highest of the arcs that the box's edges draw. See numeric/boundary.py.

import { formula } from "./formulas.js";
import { clamp, mix, range } from "./numbers.js";

const EVEN_LEVELS = range(201).map((i) => (1 - Math.cos((Math.PI * i) / 200)) / 2); // denser at the steep ends

/** The sum of each subset. Bit j of the index says whether part j is in it. @param {number[]} parts */
function subsetSums(parts) {
  const sums = new Float64Array(2 ** parts.length);
  parts.forEach((part, j) => {
    for (let subset = 0; subset < 2 ** j; subset++) sums[subset + 2 ** j] = sums[subset] + part;
  });
  return sums;
}

/** How many of the sorted numbers are at most x. @param {ArrayLike<number>} sorted @param {number} x */
function countUpTo(sorted, x) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** @param {number[]} pulls @param {number} m @returns {Boundary} */
export function exactBoundary(pulls, m) {
  /** @param {number} free */
  const sumsWithout = (free) => subsetSums(pulls.filter((_, j) => j !== free));
  const sorted = pulls.map((_, free) => sumsWithout(free).sort());

  /** For each free criterion, only the two most extreme sums can give the highest arc. @param {number} level */
  function highestArc(level) {
    let top = { wsd: 0, free: -1, best: 0, utility: 0 };
    const slack = level * 1e-14;
    pulls.forEach((pull, free) => {
      const sums = sorted[free];
      const [most, least] = [countUpTo(sums, level + slack) - 1, countUpTo(sums, level - pull - slack)];
      for (const best of pull > 0 && least <= most ? [sums[most], sums[least]] : []) {
        const utility = clamp(formula.freeUtility(level, best, pull));
        const wsd = formula.arc(level, best, pull, Math.max(sums[sums.length - 1] - best, 0), utility, m);
        if (wsd >= top.wsd) top = { wsd, free, best, utility };
      }
    });
    return top;
  }

  /** The boundary is symmetric, and its left half keeps more digits. @param {number} level */
  const height = (level) => highestArc(Math.min(level, 1 - level)).wsd;
  const corners = pulls.length <= 8 ? subsetSums(pulls).filter((sum) => sum < 1) : [];
  return {
    known: true,
    height,
    points: [...Float64Array.from([...EVEN_LEVELS, ...corners]).sort()].map((level) => [level * m, height(level)]),
    highest(level) {
      const { free, best, utility } = highestArc(Math.min(level, 1 - level));
      if (free < 0) return null;
      const subset = sumsWithout(free).indexOf(best);
      const u = pulls.map((_, j) => (j === free ? utility : (subset >> (j < free ? j : j - 1)) & 1));
      return level <= 0.5 ? u : u.map((x) => 1 - x);
    },
  };
}

/** Python's outline or, if there is none for these weights, the semicircle. @param {XY[] | null} outline @param {number} m @returns {Boundary} */
export function sentBoundary(outline, m) {
  /** @type {XY[]} */
  const points = outline ?? EVEN_LEVELS.map((level) => [level * m, formula.semicircle(level, m)]);
  const across = points.map(([wm]) => wm);
  /** @param {number} level */
  function height(level) {
    const i = clamp(countUpTo(across, level * m), 1, points.length - 1);
    const part = (level * m - across[i - 1]) / (across[i] - across[i - 1]) || 0;
    return mix(points[i - 1][1], points[i][1], part);
  }
  return { known: outline !== null, points, height, highest: () => null };
}
