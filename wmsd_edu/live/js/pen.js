// Draws in an SVG. Each frame is drawn afresh, into the elements that the last frame left.

import { mark, write } from "./dom.js";

export const SVG = "http://www.w3.org/2000/svg";
const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
const AROUND = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [0, 1],
];

/** @param {XY} point */
const pair = (point) => `${Math.round(point[0] * 10) / 10} ${Math.round(point[1] * 10) / 10}`;

/** @param {XY[]} points */
export const trace = (points) => `M${points.map(pair).join("L")}`;

export class Pen {
  /** @type {number[][]} The boxes that no further label may touch. */
  taken = [];
  /** @type {XY} */
  size = [0, 0];
  /** @type {Map<string, number>} */
  widths = new Map();
  font = "";
  used = 0;
  letters = 14;
  opacity = 1;

  /** @param {SVGElement} group */
  constructor(group) {
    this.group = group;
  }

  /** @param {XY} size @param {number} letters @param {string} family */
  begin(size, letters, family) {
    Object.assign(this, { size, letters, used: 0, taken: [], opacity: 1 });
    const font = `600 ${letters}px ${family}`;
    if (font !== this.font || this.widths.size > 2000) this.widths.clear();
    this.font = font;
  }

  /** @param {string} text */
  width(text) {
    if (!this.widths.has(text)) {
      ruler.font = this.font;
      this.widths.set(text, ruler.measureText(text).width);
    }
    return this.widths.get(text) ?? 0;
  }

  end() {
    while (this.group.children.length > this.used) this.group.lastChild?.remove();
  }

  /** @param {string} tag @param {Record<string, string | number>} attributes */
  put(tag, attributes) {
    let element = this.group.children[this.used++];
    if (element?.tagName !== tag) {
      const fresh = document.createElementNS(SVG, tag);
      element ? element.replaceWith(fresh) : this.group.append(fresh);
      element = fresh;
    }
    mark(element, { ...attributes, opacity: this.opacity });
    return element;
  }

  /** Draw something fainter, or at 0 not at all. @param {number} opacity @param {() => void} draw */
  faded(opacity, draw) {
    const before = this.opacity;
    this.opacity *= opacity;
    if (this.opacity > 0.01) draw();
    this.opacity = before;
  }

  /** @param {string} look @param {XY[][]} lines */
  lines(look, ...lines) {
    this.put("path", {
      class: look,
      d: lines
        .filter((line) => line.length)
        .map(trace)
        .join(""),
    });
  }

  /** A line that stays clear on any colour. @param {string} look @param {XY[]} line */
  strong(look, ...line) {
    this.lines("halo", line);
    this.lines(`strong ${look}`, line);
  }

  /** @param {string} look @param {XY[]} points @param {number} r */
  dots(look, points, r) {
    const circle = `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
    this.put("path", { class: look, d: points.map((point) => `M${pair(point)}${circle}`).join("") });
    if (r > 3) this.taken.push(...points.map(([x, y]) => [x - r, y - r, x + r, y + r]));
  }

  /** The text, cut to this many pixels. @param {string} text @param {number} most */
  cut(text, most) {
    const letters = [...text];
    while (letters.length > 1 && this.width(letters.join("")) > most) letters.splice(-2, 2, "…");
    return letters.join("");
  }

  /** Centred on the point, and only if there is room. @param {string} look @param {string} text @param {XY} at */
  text(look, text, [x, y], upright = false) {
    const half = [this.width(text) / 2 + 1, this.letters * 0.64];
    const [dx, dy] = upright ? half.reverse() : half;
    const box = [x - dx, y - dy, x + dx, y + dy];
    const inside = box[0] >= 0 && box[1] >= 0 && box[2] <= this.size[0] && box[3] <= this.size[1];
    if (!inside || this.taken.some((b) => b[0] < box[2] && box[0] < b[2] && b[1] < box[3] && box[1] < b[3]))
      return false;
    this.taken.push(box);
    const transform = `translate(${x.toFixed(1)} ${y.toFixed(1)})${upright ? "rotate(-90)" : ""}`;
    write(this.put("text", { class: look, transform }), text);
    return true;
  }

  /** In the first free place around the point, with a thread if that is far off. @param {string} look @param {string} text @param {XY} at */
  label(look, text, [x, y], gaps = [9, 24, 42], ways = AROUND) {
    const half = [this.width(text) / 2 + 1, this.letters * 0.64];
    for (const gap of gaps) {
      for (const [dx, dy] of ways) {
        const reach = gap / Math.hypot(dx, dy);
        if (!this.text(look, text, [x + dx * (half[0] + reach), y + dy * (half[1] + reach)])) continue;
        if (gap > 20 && look !== "corner")
          this.lines("thread", [
            [x + (dx * reach) / 5, y + (dy * reach) / 5],
            [x + dx * reach, y + dy * reach],
          ]);
        return;
      }
    }
  }
}
