// The row of buttons and sliders: the fold, the score, ε, and what else to show.

import { MOST_WITH_EDGES } from "./camera.js";
import { button, make, mark, write } from "./dom.js";
import { formula } from "./formulas.js";
import { short } from "./numbers.js";

/** @param {string} label @param {View[]} views @returns {View} */
function grouped(label, views, shown = "") {
  const element = make("span", { role: "group", "aria-label": label }, shown, ...views.map((view) => view.element));
  return {
    element,
    draw() {
      for (const view of views) view.draw();
    },
  };
}

/** A button that stays pressed while something holds. @param {string} label @param {() => boolean} holds @param {() => void} act @returns {View} */
function toggle(label, holds, act) {
  const element = button(label, act);
  return { element, draw: () => mark(element, { "aria-pressed": String(holds()) }) };
}

/** @param {Figure} figure @returns {View} */
function foldTool(figure) {
  const play = button("", () => figure.glide({ stage: figure.state.stage < 2.5 ? 3 : 2 }));
  const slider = make("input", {
    type: "range",
    min: 2,
    max: 3,
    step: 0.01,
    "aria-label": "How far the box is folded",
  });
  play.className = "play";
  slider.addEventListener("input", () => figure.set({ stage: slider.valueAsNumber }));
  return {
    element: make("span", {}, play, slider),
    draw() {
      const { stage } = figure.state;
      write(play, stage < 2.5 ? "Fold the box" : "Unfold the box");
      if (slider.valueAsNumber !== Math.max(2, stage)) slider.valueAsNumber = stage;
      mark(slider, { "aria-valuetext": `${Math.round(100 * Math.max(0, stage - 2))}%` });
    },
  };
}

/** The slider runs evenly in −1/ε, so that its right end is infinity. @param {Figure} figure @param {number} least @returns {View} */
function epsilonTool(figure, least) {
  const slider = make("input", {
    type: "range",
    min: -Math.ceil(50 / least),
    max: 0,
    "aria-label": "ε: how little WSD counts",
  });
  const said = make("span", { class: "said" });
  slider.addEventListener("input", () => {
    figure.set({ epsilon: String(Math.max(least, Number((50 / Math.abs(slider.valueAsNumber)).toPrecision(3)))) });
  });
  slider.addEventListener("change", () => figure.finish());
  return {
    element: make("span", { class: "epsilon" }, slider, said),
    draw() {
      const epsilon = Number(figure.state.epsilon);
      const words =
        epsilon === Infinity ? "ε = ∞: a weighted sum" : epsilon === 1 ? "ε = 1: TOPSIS" : `ε = ${short(epsilon, 4)}`;
      slider.value = String(-Math.ceil(50 / epsilon - 0.5));
      slider.setAttribute("aria-valuetext", words);
      write(said, words);
    },
  };
}

/** @param {Figure} figure @param {Preset} preset */
function presetTool(figure, { label, ...settings }) {
  /** @param {number[]} a @param {number[]} b */
  const same = (a, b) => a.every((x, j) => Math.abs(x - b[j]) < 1e-9);
  const holds = () =>
    same(formula.weights(settings.weights), formula.weights(figure.state.weights)) &&
    (settings.aggregation ?? figure.state.aggregation) === figure.state.aggregation &&
    (settings.values ?? []).every((row, i) => same(row, figure.state.values[i]));
  return toggle(label, holds, () => {
    const { wm, wsd, m } = figure.result;
    figure.glide(settings);
    figure.trails = new Map(figure.state.named.map((row) => [row, [wm[row] / m, wsd[row] / m]]));
  });
}

/** @param {Figure} figure @returns {View} */
export function toolsView(figure) {
  const { presets, leastEpsilon, views } = figure.layout;
  /** @param {string} mark @param {string} label */
  const switchOf = (mark, label) => {
    const holds = () => figure.state.marks.includes(mark);
    return toggle(label, holds, () => {
      figure.set({ marks: holds() ? figure.state.marks.filter((one) => one !== mark) : [...figure.state.marks, mark] });
    });
  };
  const scores = /** @type {Aggregation[]} */ (["I", "A", "R"]).map((aggregation) =>
    toggle(
      aggregation,
      () => figure.state.aggregation === aggregation,
      () => {
        figure.set({ aggregation });
        figure.finish();
      },
    ),
  );
  const spaces = ["Values", "Utilities", "Weighted"].slice(0, figure.layout.unweighted ? 2 : 3).map((label, stage) =>
    toggle(
      label,
      () => Math.round(figure.state.stage) === stage,
      () => figure.glide({ stage }),
    ),
  );
  /** @param {string} name @param {View} tool @returns {View} */
  const onOffer = (name, { element, draw }) => ({
    element,
    draw() {
      element.toggleAttribute("hidden", !figure.state.tools.includes(name));
      draw();
    },
  });
  const all = [
    onOffer("spaces", grouped("What the box shows", spaces)),
    views.includes("box") && onOffer("fold", foldTool(figure)),
    presets.length > 0 &&
      grouped(
        "Settings to compare",
        presets.map((preset) => presetTool(figure, preset)),
      ),
    leastEpsilon !== null && epsilonTool(figure, leastEpsilon),
    onOffer("aggregation", grouped("Score", scores, "Score")),
    figure.table.criteria.length <= MOST_WITH_EDGES && onOffer("edges", switchOf("edges", "Edges of the box")),
    onOffer("twins", switchOf("twins", "Others at this point")),
    onOffer("reset", { element: button("Start again", () => figure.reset()), draw() {} }),
  ];
  const row = grouped(
    "Tools",
    all.filter((tool) => tool !== false),
  );
  row.element.className = "tools";
  return row;
}
