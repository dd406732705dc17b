// A question to answer before the result shows.

import { all, one } from "./find.js";
import { recall, remember } from "./memory.js";

/** @param {HTMLElement} root @param {string} place Where the answers are remembered. */
export function startPredictions(root, place) {
  const boxes = all(".prediction", root);

  /** Whether it has been answered. @param {HTMLElement} box @param {number} k */
  function showReply(box, k) {
    /** @type {HTMLButtonElement[]} */
    const options = all("button", box);
    const chosen = options.findIndex((option) => option.value === recall(`${place}/${k}`));
    for (const [i, option] of options.entries()) {
      option.setAttribute("aria-pressed", String(i === chosen));
      option.onclick = () => {
        remember(`${place}/${k}`, option.value);
        update();
      };
    }
    /** @type {HTMLTemplateElement[]} */
    const replies = all("template", box);
    if (chosen >= 0) one("[role=status]", box).replaceChildren(replies[chosen].content.cloneNode(true));
    return chosen >= 0;
  }

  function update() {
    const made = [...boxes.map(showReply), false].indexOf(false);
    for (const later of all("[data-after]", root)) later.hidden = Number(later.dataset.after) > made;
  }

  update();
}
