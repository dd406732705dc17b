// One picture, the box or the plane, and what a pointer or a key does in it.

import { barFrame, drawBars } from "./bars.js";
import { cameraAt, sidesAt } from "./camera.js";
import { SCORE_COLOURS } from "./constants.js";
import { make, mark, write } from "./dom.js";
import { drawGeometry } from "./geometry.js";
import { utilityOf } from "./model.js";
import { clamp, ease, mix } from "./numbers.js";
import { Pen, SVG } from "./pen.js";
import { reach } from "./reach.js";
import { keysOf, titleOf } from "./words.js";

/** @type {Record<string, XY>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Picture {
  /** @type {XY} How the box of three criteria is turned. */
  turn = [0.42, 0.3];
  /** @type {XY} */
  size = [0, 0];
  /** @type {XY[]} Where the alternatives are, or the tops of the bars. */
  points = [];
  /** @type {((by: XY) => void) | null} What the pointer that is down does. */
  drag = null;
  hovered = -1;
  bar = 0;
  font = { letters: 14, family: "sans-serif" };

  /** @param {Figure} figure @param {"box" | "plane"} kind */
  constructor(figure, kind) {
    this.figure = figure;
    this.kind = kind;
    this.svg = document.createElementNS(SVG, "svg");
    const [clipPath, clip, group] = ["clipPath", "path", "g"].map((tag) => document.createElementNS(SVG, tag));
    clipPath.id = `clip-${kind}`;
    clipPath.append(clip);
    this.svg.append(clipPath, group);
    this.svg.setAttribute("aria-hidden", "true");
    this.clip = clip;
    this.pen = new Pen(group);
    this.title = make("b");
    const colours = `linear-gradient(to right, ${SCORE_COLOURS.map((rgb) => `rgb(${rgb})`)})`;
    this.scale = make("span", { class: "scale" }, "worse", make("i", { style: `background: ${colours}` }), "better");
    this.surface = make("div", { class: "surface", tabindex: 0, role: "application" }, this.svg);
    this.keys = make("p", { class: "keys" });
    this.element = make(
      "div",
      { class: `picture ${kind}` },
      make("div", { class: "title" }, this.title, this.scale),
      this.surface,
      this.keys,
    );
    new ResizeObserver(([{ contentRect }]) => {
      const { fontSize, fontFamily } = getComputedStyle(this.svg);
      this.font = { letters: Number.parseFloat(fontSize), family: fontFamily };
      this.size = [contentRect.width, contentRect.height];
      this.draw();
    }).observe(this.surface);
    this.listen();
  }

  get stage() {
    return this.kind === "plane" ? 3 : this.figure.state.stage;
  }

  get hasBars() {
    return ![2, 3].includes(this.figure.result.w.length) && this.stage <= 2;
  }

  get camera() {
    return cameraAt(this.figure, this.stage, this.turn, this.size, this.font.letters);
  }

  draw() {
    const { figure, pen, stage } = this;
    if (!(this.size[0] > 0)) return;
    const drawn = [2, 3].includes(figure.result.w.length) ? 1 : ease(stage, 2, 2.1);
    pen.begin(this.size, this.font.letters, this.font.family);
    pen.faded(1 - drawn, () => {
      this.points = drawBars(pen, figure, Math.min(stage, 2), this.bar);
    });
    pen.faded(drawn, () => {
      this.points = drawGeometry(pen, figure, this.camera, stage, this.clip, this.hovered);
    });
    pen.end();
    write(this.title, titleOf(figure, stage));
    write(this.keys, keysOf(figure, stage));
    mark(this.surface, { "aria-label": `${this.title.textContent}. ${this.keys.textContent}` });
    this.scale.toggleAttribute("hidden", !(stage > 2.9 && figure.state.marks.includes("colours")));
  }

  /** The alternative or the bar within reach of the pointer, or -1. @param {{clientX: number, clientY: number}} pointer */
  nearest({ clientX, clientY }, within = 22) {
    const { left, top } = this.surface.getBoundingClientRect();
    const distances = this.points.map(([x, y]) => Math.hypot(clientX - left - x, clientY - top - y));
    if (!this.hasBars) distances[this.figure.state.chosen] -= 3; // of several in one place, the chosen is on top
    const least = Math.min(...distances);
    return least <= within ? distances.indexOf(least) : -1;
  }

  /** Takes hold of the chosen alternative. The function then moves it by pixels from where it was. @returns {(by: XY) => void} */
  grip() {
    const { figure, stage, bar } = this;
    const { result, state, table } = figure;
    const [u, values] = [result.u[state.chosen], state.values[state.chosen]];
    if (!figure.layout.movable || !Number.isInteger(stage)) return () => {};
    const { zoom, right, up } = this.camera;
    if (stage === 3) {
      const [wm, wsd, pixels] = [result.wm[state.chosen], result.wsd[state.chosen], zoom * result.s];
      return ([dx, dy]) => figure.move(reach(result, u, wm + dx / pixels, wsd - dy / pixels), true);
    }
    const sides = this.hasBars
      ? barFrame(figure, stage, this.size).fulls
      : sidesAt(result.w, stage).map((side) => side * zoom);
    return ([dx, dy]) => {
      const pixels = u.map((_, j) => (this.hasBars ? -dy * Number(j === bar) : dx * right[j] - dy * up[j]));
      const moved = table.criteria.map((one, j) => {
        const part = sides[j] > 0 ? pixels[j] / sides[j] : 0;
        if (stage > 0) return clamp(u[j] + part);
        return utilityOf(one, clamp(values[j] + mix(0, one.high - one.low, part), one.low, one.high));
      });
      figure.move(moved);
    };
  }

  /** @returns {(by: XY) => void} */
  gripBox() {
    const [yaw, pitch] = this.turn;
    return ([dx, dy]) => {
      this.turn = [yaw - dx / 120, clamp(pitch + dy / 120, -1.4, 1.4)];
      this.figure.redraw();
    };
  }

  get turnable() {
    return this.figure.result.w.length === 3 && this.stage < 3;
  }

  listen() {
    const { surface, figure } = this;
    let start = [0, 0];
    // A finger on a point moves the point. Anywhere else it scrolls the page.
    surface.addEventListener("touchstart", (event) => this.nearest(event.touches[0]) >= 0 && event.preventDefault(), {
      passive: false,
    });
    surface.addEventListener("mousedown", (event) => event.preventDefault()); // the arrow keys stay with the page
    surface.addEventListener("pointerdown", (event) => {
      const found = this.nearest(event);
      if (event.button || !event.isPrimary || (found < 0 && !this.turnable)) return;
      if (found >= 0 && this.hasBars) this.bar = found;
      else if (found >= 0) figure.set({ chosen: found });
      this.drag = found >= 0 ? this.grip() : this.gripBox();
      start = [event.clientX, event.clientY];
      surface.setPointerCapture(event.pointerId);
    });
    surface.addEventListener("pointermove", (event) => {
      if (!event.isPrimary) return;
      if (this.drag) return this.drag([event.clientX - start[0], event.clientY - start[1]]);
      const found = this.nearest(event);
      surface.style.cursor = found < 0 ? (this.turnable ? "move" : "") : figure.layout.movable ? "grab" : "pointer";
      if (found !== this.hovered) figure.redraw();
      this.hovered = found;
    });
    surface.addEventListener("lostpointercapture", () => {
      this.drag = null;
      figure.finish();
    });
    surface.addEventListener("keydown", (event) => {
      if (this.press(event)) event.preventDefault();
    });
    surface.addEventListener("keyup", () => figure.finish());
  }

  /** Returns whether the key meant something. @param {KeyboardEvent} event */
  press({ key, shiftKey, altKey, ctrlKey, metaKey }) {
    const { figure } = this;
    const [way, count] = [ARROWS[key], figure.table.names.length];
    if (altKey || ctrlKey || metaKey) return false;
    if (key === "Enter" || key === " ")
      figure.set({ chosen: (figure.state.chosen + (shiftKey ? count - 1 : 1)) % count });
    else if (!way) return false;
    else if (shiftKey && this.turnable) this.gripBox()([12 * way[0], 12 * way[1]]);
    else if (this.hasBars && way[0]) this.bar = clamp(this.bar + way[0], 0, this.points.length - 1);
    else {
      const step = (shiftKey ? 0.05 : 0.0125) * (this.hasBars ? this.size[1] : this.camera.zoom);
      this.grip()([step * way[0], step * way[1]]);
    }
    figure.redraw();
    return true;
  }
}
