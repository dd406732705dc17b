// A table of answer boxes. Tab and Enter go to the next cell, and Up and Down change the row. See answer_grid.py.

/**
 * @typedef {object} Grid
 * @property {string} name
 * @property {string} corner
 * @property {string[]} rows
 * @property {string[]} columns
 * @property {number} longest
 * @property {string[]} cells What the server has marked, row by row.
 * @property {string[]} verdicts
 */

/** @type {Record<string, [string, string]>} */
const MARKS = {
  right: ["✓", "right"],
  carried: ["→", "follows from an earlier answer"],
  mistake: ["!", "not right"],
  wrong: ["!", "not right"],
  unread: ["?", "not a number"],
};

/** @param {HTMLTableRowElement} row @param {string} text @param {string} scope */
function addHeading(row, text, scope) {
  row.append(Object.assign(document.createElement("th"), { textContent: text, scope }));
}

/** @param {Grid} grid */
function build({ name, corner, rows, columns, longest }) {
  const table = Object.assign(document.createElement("table"), { className: "answer-grid", ariaLabel: name });
  const head = table.createTHead().insertRow();
  for (const text of [corner, ...columns]) addHeading(head, text, "col");
  const body = table.createTBody();
  for (const rowName of rows) {
    const row = body.insertRow();
    addHeading(row, rowName, "row");
    for (const column of columns) {
      const box = Object.assign(document.createElement("input"), { inputMode: "decimal", enterKeyHint: "next" });
      Object.assign(box, { ariaLabel: `${rowName}, ${column}`, maxLength: longest, autocomplete: "off" });
      row.insertCell().append(box, Object.assign(document.createElement("span"), { ariaHidden: "true" }));
    }
  }
  return table;
}

/** A mark is shown only beside the text that it is about. @param {HTMLInputElement} box @param {string} verdict */
function showMark(box, verdict) {
  const [sign, meaning] = MARKS[verdict] ?? ["", ""];
  const cell = /** @type {HTMLElement} */ (box.parentElement);
  cell.dataset.verdict = verdict;
  /** @type {Element} */ (cell.lastElementChild).textContent = sign;
  box.title = meaning;
  box.ariaInvalid = String(Boolean(sign) && verdict !== "right" && verdict !== "carried");
}

/** @param {{parentElement: HTMLElement, data: Grid, setStateValue: (name: string, value: unknown) => void}} component */
export default function ({ parentElement, data, setStateValue }) {
  const table = parentElement.querySelector("table") ?? parentElement.appendChild(build(data));
  const boxes = [...table.querySelectorAll("input")];
  const width = data.columns.length;
  const send = () =>
    setStateValue(
      "cells",
      boxes.map((box) => box.value),
    );

  boxes.forEach((box, i) => {
    if (!box.dataset.typed) box.value = data.cells[i]; // the server may be behind the reader's hands
    const marked = data.cells[i] && box.value.replaceAll(";", " ").trim() === data.cells[i];
    showMark(box, (marked && data.verdicts[i]) || "");
    box.oninput = () => {
      box.dataset.typed = "yes";
      showMark(box, "");
    };
    box.onchange = send;
    box.onkeydown = (event) => {
      const step = { ArrowUp: -width, ArrowDown: width, Enter: 1 }[event.key];
      if (!step) return;
      event.preventDefault();
      // Enter also goes on to the next table.
      const all = event.key === "Enter" ? [...document.querySelectorAll(".answer-grid input")] : boxes;
      const next = all[all.indexOf(box) + step];
      if (next instanceof HTMLInputElement) {
        next.focus();
        next.select();
      } else send();
    };
  });
}
