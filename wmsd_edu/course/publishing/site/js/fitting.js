// Cuts a column into as many slides as it needs. Only the browser knows its fonts, so only it can measure this.

/** Type shrinks this far to save a slide. Only a block that is too large by itself shrinks further. */
const SMALLEST = 0.88;
const LAST_RESORT = 0.5;

/** @param {HTMLElement} column */
const overflows = (column) => column.scrollHeight > column.clientHeight || column.scrollWidth > column.clientWidth;

/** @param {HTMLElement} column @param {Element[]} blocks @param {number} size */
function showOnly(column, blocks, size) {
  for (const block of column.children) block.toggleAttribute("hidden", !blocks.includes(block));
  column.style.fontSize = `${size}em`;
}

/** The blocks of each slide. @param {HTMLElement} column */
export function slidesOf(column) {
  /** @type {Element[][]} */
  const slides = [[]];
  for (const block of column.children) {
    const last = slides[slides.length - 1];
    showOnly(column, [...last, block], SMALLEST);
    if (last.length && column.scrollHeight > column.clientHeight) slides.push([block]);
    else last.push(block);
  }
  return slides;
}

/** Shows these blocks in the largest type that fits. @param {HTMLElement} column @param {Element[]} blocks */
export function showFitted(column, blocks) {
  for (let percent = 100; percent >= 100 * LAST_RESORT; percent -= 3) {
    showOnly(column, blocks, percent / 100);
    if (!overflows(column)) break;
  }
}
