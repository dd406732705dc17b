// The box as bars, one for each criterion, where it has too many sides to be drawn.

import { formula } from "./formulas.js";
import { clamp, mix, short } from "./numbers.js";
import { twinsOf } from "./reach.js";

/** Where the bars stand. @param {Figure} figure @param {number} stage @param {XY} size */
export function barFrame({ result: { w } }, stage, [width, height]) {
  const [left, foot, tall] = [30, height - 46, height - 92];
  const pitch = (width - left - 6) / w.length;
  return { left, foot, pitch, tall, fulls: w.map((weight) => tall * mix(1, weight, clamp(stage - 1))) };
}

/** @param {import("./pen.js").Pen} pen @param {Figure} figure @param {number} stage @param {number} active The bar that the keys move. */
export function drawBars(pen, figure, stage, active) {
  const { table, state, result, layout } = figure;
  const { left, foot, pitch, tall, fulls } = barFrame(figure, stage, pen.size);
  const [u, values, marks] = [result.u[state.chosen], state.values[state.chosen], stage >= 1 ? state.marks : []];
  const level = formula.meanUtility(u, result.pulls);
  const parts = table.criteria.map(({ low, high }, j) => mix((values[j] - low) / (high - low), u[j], clamp(stage)));
  /** @param {number} j @param {number} across From -1 to 1 across the bar. @param {number} part @returns {XY} */
  const at = (j, across, part) => [
    left + pitch * (j + 0.5) + across * Math.min(0.3 * pitch, 34),
    foot - fulls[j] * part,
  ];
  /** @param {(j: number) => XY[]} shape */
  const each = (shape) => u.map((_, j) => shape(j));
  /** @param {number} j @param {number} low @param {number} high */
  const block = (j, low, high) => [at(j, -1, low), at(j, -1, high), at(j, 1, high), at(j, 1, low), at(j, -1, low)];

  const distances = marks.includes("distances");
  pen.lines(distances ? "block dm" : "block", ...each((j) => block(j, 0, parts[j])));
  if (distances) pen.lines("block dp", ...each((j) => block(j, parts[j], 1)));
  pen.lines("edges", ...each((j) => block(j, 0, 1)));
  pen.lines("axis", [
    [left, foot - tall],
    [left, foot],
    [left + pitch * u.length, foot],
  ]);
  if (marks.includes("twins")) {
    for (const twin of twinsOf(result, state.chosen))
      pen.lines(
        "thread",
        twin.map((part, j) => at(j, 0, part)),
      );
  }
  if (marks.includes("rejection")) pen.lines("block solid wsd", ...each((j) => block(j, level, parts[j])));
  if (marks.includes("projection")) pen.lines("level wm", ...each((j) => [at(j, -1.25, level), at(j, 1.25, level)]));
  const tops = parts.map((part, j) => at(j, 0, part));
  if (layout.movable) pen.put("circle", { class: "handle", cx: tops[active][0], cy: tops[active][1], r: 12 });
  pen.dots("point chosen", tops, Math.min(4.5, pitch / 4));

  const key = [
    ["projection", "wm", "projection"],
    ["rejection", "wsd", "rejection"],
    ["distances", "dm", "reached: d⁻"],
    ["distances", "dp", "missing: d⁺"],
  ];
  const shown = key.filter(([mark]) => marks.includes(mark)).map(([, look, name]) => [look, `■ ${name}`]);
  const all = shown.reduce((sum, [, name]) => sum + pen.width(name), 0);
  const gap = Math.min(pen.letters, (pen.size[0] - all) / (shown.length + 1));
  let start = gap; // side by side from the left, so that they do not look like headings of the bars
  for (const [look, name] of shown) {
    pen.text(look, name, [start + pen.width(name) / 2, pen.letters * 0.8]);
    start += pen.width(name) + gap;
  }
  for (const end of stage < 0.5 ? [] : [0, 1])
    pen.label("tick", String(end), [left, foot - tall * end], [5], [[-1, 0]]);
  const numbers = stage < 0.5 ? values : stage < 1.5 ? u : formula.weighted(u, result.w);
  table.criteria.forEach(({ name }, j) => {
    const x = tops[j][0];
    if (!pen.text("tick", pen.cut(name, 2 * pitch - 12), [x, foot + pen.letters * (j % 2 ? 2.3 : 1)])) {
      pen.text("tick", pen.cut(name, pitch), [x, foot + pen.letters * (j % 2 ? 2.3 : 1)]);
    }
    if (!layout.numbers) return;
    const fits = fulls[j] * (1 - parts[j]) > 12 + 1.3 * pen.letters; // else the number stands above the frame
    const ways = [-1, 1].map((dy) => [0, dy]);
    pen.label("", short(numbers[j], stage < 0.5 ? 5 : 3), fits ? tops[j] : at(j, 0, 1), [9], ways);
  });
  return tops;
}
