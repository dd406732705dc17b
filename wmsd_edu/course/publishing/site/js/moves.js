// What the reader has changed in a figure, as fields of the address.

import { asked } from "./address.js";

const ofFigure = (/** @type {string} */ name) => /^(row\d+|weights|chosen|score)$/.test(name);

/** The changes to the address that remove all moves. @returns {Record<string, null>} */
export const noMoves = () => Object.fromEntries([...asked().keys()].filter(ofFigure).map((name) => [name, null]));

/** The fields for all that differs from the start. @param {State} now @param {State} start */
export function movesOf(now, start) {
  const pairs = [
    ...now.values.map((row, i) => [`row${i}`, row, start.values[i]]),
    ["weights", now.weights, start.weights],
    ["chosen", now.chosen, start.chosen],
    ["score", now.aggregation, start.aggregation],
  ].map((pair) => pair.map(String));
  return Object.fromEntries(pairs.filter(([, value, was]) => value !== was).map(([name, value]) => [name, value]));
}

/** The scene with the moves in the address. A field that does not fit the scene is left out. @param {SceneData} scene @returns {SceneData} */
export function withMoves(scene) {
  const [fields, { state, table }] = [asked(), scene];
  /** @param {string} name @param {(x: number, criterion: Criterion) => boolean} fits */
  function numbers(name, fits) {
    const given = (fields.get(name) ?? "").split(",").map(Number.parseFloat);
    return given.length === table.criteria.length && given.every((x, j) => fits(x, table.criteria[j])) ? given : null;
  }
  const weights = numbers("weights", (x) => x >= 0 && x <= 1e9);
  const chosen = Number.parseInt(fields.get("chosen") ?? "", 10);
  const moved = {
    values: state.values.map((row, i) => numbers(`row${i}`, (x, { low, high }) => x >= low && x <= high) ?? row),
    weights: weights?.some((x) => x > 0) ? weights : state.weights,
    chosen: chosen in state.values ? chosen : state.chosen,
    aggregation: /** @type {const} */ (["I", "A", "R"]).find((x) => x === fields.get("score")) ?? state.aggregation,
  };
  return { ...scene, state: { ...state, ...moved } };
}
