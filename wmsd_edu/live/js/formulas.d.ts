// The types of formulas.js, which ../formulas.py prints from sympy.

type Score = (wm: number, wsd: number, m: number, influence: number) => number;
type OfTarget = (value: number, start: number, end: number, widest: number) => number;

export const formula: {
  subtracted(x: number, highest: number): number;
  inverted(x: number): number;
  nearness: OfTarget;
  valueBelow: OfTarget;
  valueAbove: OfTarget;
  utility(x: number, worst: number, best: number): number;
  valueOfUtility(u: number, worst: number, best: number): number;
  rootWeight(given: number): number;
  effectiveWeight(given: number, worst: number, best: number, divisor: number): number;
  weights(given: number[]): number[];
  meanWeight(w: number[]): number;
  scale(w: number[]): number;
  pulls(w: number[]): number[];
  weighted(u: number[], w: number[]): number[];
  along(u: number[], w: number[]): number[];
  across(u: number[], w: number[]): number[];
  wm(u: number[], w: number[]): number;
  wsd(u: number[], w: number[]): number;
  meanUtility(u: number[], pulls: number[]): number;
  toIdeal(wm: number, wsd: number, m: number): number;
  toAntiIdeal(wm: number, wsd: number, m: number): number;
  influence(epsilon: number): number;
  I: Score;
  A: Score;
  R: Score;
  neutralWm(m: number): number;
  level(wm: number, m: number): number;
  semicircle(level: number, m: number): number;
  freeUtility(level: number, best: number, free: number): number;
  arc(level: number, best: number, free: number, worst: number, freeUtility: number, m: number): number;
  stretched(u: number[], level: number, stretch: number): number[];
};
