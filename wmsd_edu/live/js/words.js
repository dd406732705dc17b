// The figure in words and numbers: titles, keys, the readouts, and the sentence that says its state.

import { make, mark, write } from "./dom.js";
import { formula } from "./formulas.js";
import { scoreUnder } from "./model.js";
import { fixed, short } from "./numbers.js";

/** @param {Layout} layout */
export const axisNames = ({ unweighted }) => (unweighted ? ["M", "SD"] : ["WM", "WSD"]);

/** @param {Figure} figure @param {number} stage */
export function titleOf({ result: { w }, state }, stage) {
  if (stage > 2.95) return state.marks.includes("colours") ? `The plane, with score ${state.aggregation}` : "The plane";
  if (stage > 2.55) return "The diagonal becomes the axis";
  if (stage > 2.02)
    return w.length > 3 ? "The box's shadow turns about the diagonal" : "Every point turns about the diagonal";
  if (stage < 0.5) return "The values (criteria space)";
  return stage < 1.5 || w.every((weight) => weight === 1) ? "The utilities (utility space)" : "The weighted utilities";
}

/** @param {Figure} figure @param {number} stage */
export function keysOf({ result: { w }, layout, table }, stage) {
  const bars = ![2, 3].includes(w.length) && stage <= 2;
  const moves = bars ? "Left and Right choose a bar. Up and Down change it." : "The arrow keys move the point.";
  const turns = w.length === 3 && stage < 3 && "Shift with an arrow turns the box.";
  return [layout.movable && moves, turns, table.names.length > 1 && "Enter chooses the next one."]
    .filter(Boolean)
    .join(" ");
}

/** @param {number[]} numbers @param {(x: number) => string} show */
const vector = (numbers, show = fixed) =>
  `[${numbers
    .slice(0, 8)
    .map((x) => show(x))
    .join(", ")}${numbers.length > 8 ? ", …" : ""}]`;

/** Each readout's name, colour and value. @param {Figure} figure @returns {Record<string, () => string[]>} */
function readouts({ state, result, layout }) {
  const { w, m, s } = result;
  const [u, wm, wsd] = [result.u[state.chosen], result.wm[state.chosen], result.wsd[state.chosen]];
  /** @param {Aggregation} aggregation */
  const score = (aggregation) => () => [aggregation, "", fixed(scoreUnder({ ...state, aggregation })(wm, wsd, m))];
  return {
    x: () => ["x", "", vector(state.values[state.chosen], short)],
    u: () => ["u", "", vector(u)],
    w: () => ["w", "", vector(w, (x) => short(x, 3))],
    v: () => ["v", "", vector(formula.weighted(u, w))],
    along: () => ["projection", "wm", vector(formula.along(u, w))],
    across: () => ["rejection", "wsd", vector(formula.across(u, w))],
    m: () => ["mean(w)", "", fixed(m)],
    s: () => ["s", "", fixed(s)],
    WM: () => [axisNames(layout)[0], "wm", fixed(wm)],
    WSD: () => [axisNames(layout)[1], "wsd", fixed(wsd)],
    dm: () => ["d⁻", "dm", fixed(formula.toAntiIdeal(wm, wsd, m))],
    dp: () => ["d⁺", "dp", fixed(formula.toIdeal(wm, wsd, m))],
    ...{ I: score("I"), A: score("A"), R: score("R"), score: score(state.aggregation) },
  };
}

/** @param {string[]} names */
function few(names) {
  const shown = names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} others`] : names;
  return [shown.slice(0, -1).join(", "), ...shown.slice(-1)].filter(Boolean).join(" and ");
}

/** @param {Figure} figure @param {boolean} moved Whether a value differs from the table's. */
function sentences({ state, result, table, layout }, moved) {
  const { names } = table;
  const [name, rank, u] = [names[state.chosen], result.ranks[state.chosen], result.u[state.chosen]];
  /** @param {(row: number) => boolean} test */
  const those = (test) => few(result.order.filter((row) => row !== state.chosen && test(row)).map((row) => names[row]));
  const said = [];
  if (state.marks.includes("dominance")) {
    /** @param {number[]} a @param {number[]} b */
    const dominates = (a, b) => a.every((x, j) => x >= b[j]) && a.some((x, j) => x > b[j]);
    said.push(`${name} dominates ${those((row) => dominates(u, result.u[row])) || "nobody"}.`);
    said.push(`${name} is dominated by ${those((row) => dominates(result.u[row], u)) || "nobody"}.`);
  } else if (
    layout.numbers &&
    names.length > 1 &&
    !table.regions.length &&
    (layout.views.includes("ranking") || state.marks.includes("isoline"))
  ) {
    const level = those((row) => result.ranks[row] === rank);
    said.push(`${name} has rank ${rank} of ${names.length}${level && `, together with ${level}`}.`);
    said.push(`${name} beats ${those((row) => result.ranks[row] > rank) || "nobody"}.`);
  }
  if (state.marks.includes("twins"))
    said.push(
      `The thin marks show other alternatives with the same ${axisNames(layout).join(" and ")}, if there are any.`,
    );
  if (state.marks.includes("edges")) said.push("The boundary is the highest of the box's folded edges.");
  if (moved && table.endsFromData) said.push("The ideal and the anti-ideal stay where the table put them.");
  if (!result.boundary.known) said.push("The dashed semicircle lies above the true boundary.");
  if (names.length < table.allRows) {
    said.push(
      `Only the best ${names.length.toLocaleString("en")} of ${table.allRows.toLocaleString("en")} are in this figure.`,
    );
  }
  return said.join(" ");
}

/** @param {Figure} figure @param {() => boolean} moved @returns {View} */
export function wordsView(figure, moved) {
  const [numbers, sentence] = [make("p", { class: "readouts" }), make("p", { class: "sentence" })];
  return {
    element: make("div", { class: "words", role: "status" }, numbers, sentence),
    draw() {
      const known = readouts(figure);
      const shown = figure.state.readouts.map((key) => known[key]());
      while (numbers.children.length > shown.length) numbers.lastChild?.remove();
      shown.forEach(([name, look, value], i) => {
        const item = numbers.children[i] ?? numbers.appendChild(make("span"));
        mark(item, { class: look });
        write(item, `${name} = ${value} `);
      });
      write(sentence, sentences(figure, moved()));
    },
  };
}
