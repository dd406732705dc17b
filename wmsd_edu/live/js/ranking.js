// The ranking, whose rows slide to their new places.

import { button, make, mark, mayAnimate, write } from "./dom.js";
import { fixed } from "./numbers.js";

/** @param {Figure} figure @returns {View} */
export function rankingView(figure) {
  const [title, list] = [make("b"), make("ol")];
  /** @type {Map<number, {item: HTMLElement, press: HTMLElement, cells: HTMLElement[], place: number}>} */
  const shown = new Map();

  /** @param {number} row @param {number} place */
  function add(row, place) {
    const name = figure.table.names[row];
    const cells = [make("span", { class: "place" }), make("bdi", { title: name }, name), make("span")];
    const press = button("", () => {
      figure.set({ chosen: row });
      figure.finish();
    });
    press.append(...cells);
    const entry = { item: make("li", {}, press), press, cells, place };
    shown.set(row, entry);
    return entry;
  }

  return {
    element: make("div", { class: "ranking" }, make("div", { class: "title" }, title), list),
    draw() {
      const { state, result, layout } = figure;
      // The chosen and the named always have a row. The best of the others fill the rest.
      const always = new Set([state.chosen, ...state.named]);
      let room = Math.floor(layout.height / 27) - always.size;
      const rows = result.order.filter((row) => always.has(row) || room-- > 0);
      for (const [row, { item }] of shown) {
        if (!rows.includes(row) && shown.delete(row)) item.remove();
      }
      // In a drag through a crowd, rows change places in every frame. To slide them would double the slowest frames.
      const slides = mayAnimate() && !(figure.busy && result.order.length > rows.length);
      rows.forEach((row, place) => {
        const entry = shown.get(row) ?? add(row, place);
        if (list.children[place] !== entry.item) list.insertBefore(entry.item, list.children[place] ?? null);
        if (entry.place !== place && slides) {
          entry.item.animate(
            { translate: [`0 ${100 * (entry.place - place)}%`, "0 0"] },
            { duration: 250, easing: "ease-out" },
          );
        }
        entry.place = place;
        write(entry.cells[0], String(result.ranks[row]));
        write(entry.cells[2], fixed(result.scores[row]));
        const style = `--score: ${Math.round(100 * result.scores[row])}%`;
        mark(entry.press, { style, "aria-pressed": String(row === state.chosen) });
      });
      const count = result.order.length;
      const some = rows.length < count ? ` (${rows.length} of ${count})` : "";
      write(title, `${some ? "Ranks" : "The ranking"} by ${state.aggregation}${some}`);
    },
  };
}
