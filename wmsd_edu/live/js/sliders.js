// A slider and a box for each value of the chosen alternative, and for each weight.

import { make, write } from "./dom.js";
import { clamp, short, snap, stepOf } from "./numbers.js";

/** @param {number} x */
const inBox = (x) => short(x, Math.max(4, Math.trunc(x).toString().length + 2));

/**
 * @param {Figure} figure
 * @param {string} look
 * @param {string} label For those who cannot see the criterion's name above it.
 * @param {XY} ends Of the slider.
 * @param {(x: number) => string | undefined} take Gives a reason if it refuses the number.
 */
function numberControl(figure, look, label, [low, high], take) {
  const step = stepOf(high - low);
  const slider = make("input", { type: "range", min: 0, max: 100, step: "any", "aria-label": label });
  const box = make("input", { type: "text", inputmode: "decimal", "aria-label": `${label}, as a number` });
  let now = low;
  /** @param {number} x */
  const offer = (x) => figure.refuse(take(x) ?? "");
  slider.addEventListener("input", () => {
    const part = slider.valueAsNumber / 100;
    offer(part === 0 ? low : part === 1 ? high : clamp(snap(low + (high - low) * part, step), low, high));
  });
  slider.addEventListener("change", () => figure.finish());
  box.addEventListener("change", () => {
    const typed = box.value.trim().replace("−", "-");
    // 1,250 may be either of two numbers, so a comma before three digits is not guessed at.
    const x = typed && !/[1-9]\d*,\d{3}$/.test(typed) ? Number(typed.replace(",", ".")) : Number.NaN;
    if (Number.isFinite(x)) offer(x);
    else figure.refuse(`${label}: “${typed}” cannot be read. Type a number such as 1250 or 0.5.`);
    figure.finish();
  });
  box.addEventListener("blur", () => {
    box.value = inBox(now);
  });
  return {
    element: make("div", { class: `control ${look}` }, make("span", { class: "what" }, look), slider, box),
    /** @param {number} x */
    show(x) {
      if (x !== now || !box.value) {
        box.value = inBox(x);
        slider.setAttribute("aria-valuetext", short(x));
      }
      const part = (100 * (x - low)) / (high - low);
      if (Math.abs(part - slider.valueAsNumber) > 1e-6) slider.valueAsNumber = part;
      now = x;
    },
  };
}

/** @param {Figure} figure @returns {View} */
export function slidersView(figure) {
  const { criteria, names } = figure.table;
  const { views } = figure.layout;
  const heaviest = Math.max(...figure.state.weights);
  const top = heaviest <= 1 ? 1 : ([2, 5, 10, 20, 50, 100].find((end) => end >= heaviest) ?? heaviest);
  /** @template T @param {T[]} all @param {number} at @param {T} one */
  const replaced = (all, at, one) => all.map((old, i) => (i === at ? one : old));
  const cards = criteria.map(({ name, low, high }, j) => {
    const value = numberControl(figure, "value", `Value of ${name}`, [low, high], (x) => {
      const { values, chosen } = figure.state;
      if (x < low || x > high)
        return `${name} can be from ${short(low)} to ${short(high)}, so ${short(x)} was not taken.`;
      figure.set({ values: replaced(values, chosen, replaced(values[chosen], j, x)) });
    });
    const weight = numberControl(figure, "weight", `Weight of ${name}`, [0, top], (x) => {
      const weights = replaced(figure.state.weights, j, x);
      if (x < 0 || x > 1e9) return "A weight can be from 0 to 1,000,000,000.";
      if (!weights.some((one) => one > 0)) return "At least one weight must be above 0.";
      figure.set({ weights });
    });
    const shown = [
      ...(views.includes("values") ? [value.element] : []),
      ...(views.includes("weights") ? [weight.element] : []),
    ];
    const heading = make("bdi", { title: name });
    return { value, weight, heading, element: make("div", { class: "card" }, heading, ...shown) };
  });
  return {
    element: make("div", { class: "sliders" }, ...cards.map((card) => card.element)),
    draw() {
      const { values, weights, chosen } = figure.state;
      const whose = names.length > 1 && views.includes("values") ? ` of ${names[chosen]}` : "";
      cards.forEach((card, j) => {
        write(card.heading, criteria[j].name + whose);
        card.value.show(values[chosen][j]);
        card.weight.show(weights[j]);
      });
    },
  };
}
