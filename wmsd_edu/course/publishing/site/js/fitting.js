// Cuts a screen into as many slides as it needs. Only the browser knows its fonts, so only it can measure this.

import { all } from "./find.js";

// Sizes of type, in percent. It shrinks a little to save a slide, and more only for a block that is too large by itself.
const [TO_SAVE_A_SLIDE, TO_KEEP_A_LAYOUT, LAST_RESORT] = [88, 82, 49];

/** @param {HTMLElement} column @param {Element[]} blocks @param {number} size */
function showOnly(column, blocks, size) {
  for (const block of column.children) block.toggleAttribute("hidden", !blocks.includes(block));
  column.style.fontSize = `${size}%`;
}

/** Shows these blocks in the largest type that fits, and gives its size. @param {HTMLElement} column @param {Element[]} blocks */
function showFitted(column, blocks) {
  for (let size = 100; ; size -= 3) {
    showOnly(column, blocks, size);
    const fits = column.scrollHeight <= column.clientHeight && column.scrollWidth <= column.clientWidth;
    if (fits || size <= LAST_RESORT) return size;
  }
}

/** The blocks of each slide. @param {HTMLElement} column */
function cut(column) {
  /** @type {Element[][]} */
  const slides = [[]];
  for (const block of column.children) {
    const last = slides[slides.length - 1];
    showOnly(column, [...last, block], TO_SAVE_A_SLIDE);
    if (last.length && column.scrollHeight > column.clientHeight) slides.push([block]);
    else last.push(block);
  }
  return slides;
}

/** The first of deck.css's layouts in which no block gets small. @param {HTMLElement} holder @param {HTMLElement[]} columns */
function chooseLayout(holder, columns) {
  const withRanking = holder.querySelector("wmsd-scene")?.shadowRoot?.querySelector(".ranking"); // it needs the width
  for (const layout of ["usual", "wide-side", "in-turn"].slice(withRanking ? 1 : 0)) {
    holder.dataset.layout = layout;
    const sizes = columns.flatMap((column) => [...column.children].map((block) => showFitted(column, [block])));
    if (Math.min(...sizes) >= TO_KEEP_A_LAYOUT) break;
  }
}

/** For each slide, a function that shows it. @param {HTMLElement} holder The parent of the columns. */
export function slidesOf(holder) {
  const columns = all(":scope > *", holder);
  chooseLayout(holder, columns);
  let cuts = columns.map(cut);
  if (holder.dataset.layout === "in-turn" && columns.length > 1) {
    const [words, beside] = cuts;
    cuts = [
      [...words, []],
      [...words.map(() => []), ...beside],
    ];
  }
  // A column with fewer slides stays on its last.
  return Array.from({ length: Math.max(...cuts.map((slides) => slides.length)) }, (_, k) => () => {
    for (const [j, slides] of cuts.entries()) showFitted(columns[j], slides[Math.min(k, slides.length - 1)]);
  });
}
