// From the table to the ranking, as numeric/ranking.py does it: values → utilities → (WM, WSD) → score → rank.
// The ends of the columns and their divisors are those of the table as it was sent.

import { exactBoundary, sentBoundary } from "./boundary.js";
import { NOISE } from "./constants.js";
import { formula } from "./formulas.js";
import { clamp, lastAnswer, range } from "./numbers.js";

/** A cost, turned into a benefit. Doing that twice gives it back. @param {Criterion} criterion @param {number} x */
function turnCost({ turn, high }, x) {
  return turn === "keep" ? x : turn === "invert" ? formula.inverted(x) : formula.subtracted(x, high);
}

/** @param {Criterion} criterion @param {number} x */
export function utilityOf(criterion, x) {
  const prepared = criterion.target ? formula.nearness(x, ...criterion.target) : turnCost(criterion, x);
  return clamp(formula.utility(prepared, criterion.worst, criterion.best));
}

/** Two values can miss a target by as much. This is the one nearer to `now`. @param {Criterion} criterion @param {number} u @param {number} now */
export function valueAt(criterion, u, now) {
  const { low, high, target } = criterion;
  const prepared = formula.valueOfUtility(u, criterion.worst, criterion.best);
  if (!target) return clamp(turnCost(criterion, prepared), low, high);
  const both = [formula.valueBelow(prepared, ...target), formula.valueAbove(prepared, ...target)];
  if (Math.abs(both[0] - now) > Math.abs(both[1] - now)) both.reverse();
  const slack = 1e-9 * (high - low);
  return clamp(both.find((x) => low - slack <= x && x <= high + slack) ?? both[0], low, high);
}

/** @param {State} state @returns {(wm: number, wsd: number, m: number) => number} */
export function scoreUnder({ aggregation, epsilon }) {
  const [score, influence] = [formula[aggregation], formula.influence(Number(epsilon))];
  return (wm, wsd, m) => clamp(score(wm, wsd, m, influence));
}

/** 1 for the best. Ties share a rank and leave a gap. @param {number[]} scores @param {number | null} decimals */
function placesOf(scores, decimals) {
  const unit = 10 ** (decimals ?? 0);
  const keys = decimals === null ? scores : scores.map((x) => Math.floor((x + NOISE) * unit + 0.5) / unit);
  const order = range(keys.length).sort((a, b) => keys[b] - keys[a]);
  const ranks = keys.map(() => 1);
  order.forEach((row, place) => {
    if (place) ranks[row] = keys[order[place - 1]] - keys[row] <= NOISE ? ranks[order[place - 1]] : place + 1;
  });
  return { ranks, order: order.sort((a, b) => ranks[a] - ranks[b] || a - b) };
}

/** @param {Table} table @param {number[]} firstWeights @returns {(state: State) => Result} */
export function solver({ criteria, squaredWeights, tieDecimals, outline }, firstWeights) {
  const fit = lastAnswer((/** @type {number[]} */ given) => {
    const acting = formula.weights(squaredWeights ? given : given.map((weight) => formula.rootWeight(weight)));
    const w = formula.weights(acting.map((weight, j) => formula.effectiveWeight(weight, 0, criteria[j].effect, 1)));
    const [m, pulls] = [formula.meanWeight(w), formula.pulls(w)];
    const unchanged = given.every((weight, j) => weight === firstWeights[j]);
    const boundary = outline ? sentBoundary(unchanged ? outline : null, m) : exactBoundary(pulls, m);
    return { w, m, s: formula.scale(w), pulls, boundary };
  });
  /** @type {WeakMap<number[], number[]>} A drag changes one row, and the others are known. */
  const known = new WeakMap();
  /** @param {number[]} row */
  function utilities(row) {
    const u = known.get(row) ?? row.map((x, j) => utilityOf(criteria[j], x));
    known.set(row, u);
    return u;
  }
  return (state) => {
    const [space, u, score] = [fit(state.weights), state.values.map(utilities), scoreUnder(state)];
    const wm = u.map((row) => Math.min(formula.wm(row, space.w), space.m));
    const wsd = u.map((row) => formula.wsd(row, space.w));
    const scores = wm.map((_, i) => score(wm[i], wsd[i], space.m));
    return { ...space, u, wm, wsd, scores, ...placesOf(scores, tieDecimals) };
  };
}
