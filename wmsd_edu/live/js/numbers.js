// Small arithmetic for arranging and drawing. The formulas of TOPSIS are all in formulas.js.

/** @param {number} x @param {number} low @param {number} high */
export const clamp = (x, low = 0, high = 1) => Math.min(high, Math.max(low, x));

/** @param {number} a @param {number} b @param {number} part */
export const mix = (a, b, part) => a * (1 - part) + b * part;

/** @param {number[]} a @param {number[]} b @param {number} part */
export const mixAll = (a, b, part) => a.map((x, j) => mix(x, b[j], part));

/** @param {number[]} a @param {number[]} b */
export const dot = (a, b) => a.reduce((sum, x, j) => sum + x * b[j], 0);

/** @param {number} count */
export const range = (count) => [...Array(count).keys()];

/** From 0 to 1 as x goes from `start` to `end`, slowly at both. @param {number} x @param {number} start @param {number} end */
export function ease(x, start = 0, end = 1) {
  const part = clamp((x - start) / (end - start));
  return part * part * (3 - 2 * part);
}

/**
 * Where between `low` and `high` the test turns true.
 * @param {(x: number) => boolean} test
 * @returns {number}
 */
export function bisect(test, low = 0, high = 1, rounds = 20) {
  if (rounds === 0) return high;
  const middle = (low + high) / 2;
  return test(middle) ? bisect(test, low, middle, rounds - 1) : bisect(test, middle, high, rounds - 1);
}

/** A power of ten that cuts the span into 100 to 1,000 steps. @param {number} span */
export const stepOf = (span) => Number(`1e${Math.floor(Math.log10(span) - 2 + 1e-9)}`);

/** @param {number} x @param {number} step */
export const snap = (x, step) => Number((Math.round(x / step) * step).toPrecision(15));

/** With no more digits than it needs. @param {number} x */
export const short = (x, digits = 6) => String(Number(x.toPrecision(digits))).replace("-", "−");

/** @param {number} x */
export const fixed = (x) => (Math.abs(x) < 5e-4 ? 0 : x).toFixed(3).replace("-", "−");

/**
 * Remembers the last answer, for as long as the arguments are the very same.
 * @template {unknown[]} Arguments
 * @template Answer
 * @param {(...given: Arguments) => Answer} compute
 * @returns {(...given: Arguments) => Answer}
 */
export function lastAnswer(compute) {
  /** @type {{given: Arguments, answer: Answer} | undefined} */
  let last;
  return (...given) => {
    if (!last || given.some((one, i) => one !== last?.given[i])) last = { given, answer: compute(...given) };
    return last.answer;
  };
}
