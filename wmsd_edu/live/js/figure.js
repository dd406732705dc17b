// The element <wmsd-scene>. It holds the one state, and every view draws from that.
//
// Give it a scene with `show`, or as JSON in a <script> inside it. When a drag or a key press has ended, it sends a
// "change" event.

import { STYLE } from "./constants.js";
import { make, mark, mayAnimate, write } from "./dom.js";
import { formula } from "./formulas.js";
import { solver, utilityOf, valueAt } from "./model.js";
import { clamp, ease, mix, mixAll, snap, stepOf } from "./numbers.js";
import { Picture } from "./picture.js";
import { rankingView } from "./ranking.js";
import { slidersView } from "./sliders.js";
import { toolsView } from "./tools.js";
import { wordsView } from "./words.js";

/** @param {unknown} a @param {unknown} b */
const alike = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** @implements {Figure} */
class LiveFigure {
  /** @type {Map<number, XY>} */
  trails = new Map();
  frame = 0;
  gliding = 0;
  /** @type {Partial<State>} Where the glide that is under way will end. */
  goal = {};

  /** @param {HTMLElement} host @param {ShadowRoot} root @param {SceneData} data */
  constructor(host, root, { table, layout, state }) {
    this.host = host;
    this.table = table;
    this.layout = layout;
    this.given = this.state = state;
    this.solve = solver(table, state.weights);
    this.result = this.solve(state);
    this.told = this.report();
    const has = (/** @type {string} */ view) => layout.views.includes(view);
    this.pictures = /** @type {const} */ (["box", "plane"]).filter(has).map((kind) => new Picture(this, kind));
    const top = [...this.pictures, ...(has("ranking") ? [rankingView(this)] : [])];
    const below = [
      toolsView(this),
      wordsView(this, () => !alike(this.state.values[this.state.chosen], this.given.values[this.state.chosen])),
    ];
    const sliders = has("values") || has("weights") ? [slidersView(this)] : [];
    this.views = [...top, ...below, ...sliders];
    this.status = below[1].element;
    this.refusal = make("p", { class: "refusal", role: "alert" });
    const parts = [
      make("div", { class: "views" }, ...top.map((view) => view.element)),
      ...[...below, ...sliders].map((view) => view.element),
    ];
    root.replaceChildren(
      make("style", {}, STYLE),
      make("div", { class: "whole", style: `--height: ${layout.height / 16}em` }, ...parts, this.refusal),
    );
    this.draw();
  }

  draw() {
    this.frame = 0;
    for (const view of this.views) view.draw();
  }

  redraw() {
    this.frame ||= requestAnimationFrame(() => this.draw());
  }

  /** @param {Partial<State>} changes */
  apply(changes) {
    this.state = { ...this.state, ...changes };
    this.result = this.solve(this.state);
    this.redraw();
  }

  /** The reader's own hand comes before any glide of the same thing. @param {Partial<State>} changes */
  set(changes) {
    if (Object.keys(changes).some((key) => key in this.goal)) this.land();
    if (changes.values || changes.weights) this.trails.clear();
    if (changes.values || changes.weights || "chosen" in changes) this.busy = true;
    this.apply(changes);
  }

  get busy() {
    return this.host.hasAttribute("data-moving");
  }

  /** While it is, screen readers wait, and the page may dim what has not yet followed. @param {boolean} busy */
  set busy(busy) {
    mark(this.status, { "aria-busy": String(busy) });
    this.host.toggleAttribute("data-moving", busy);
  }

  land() {
    cancelAnimationFrame(this.gliding);
    this.apply(this.goal);
    this.goal = {};
  }

  /** Change smoothly, unless the reader asks for less motion. @param {Partial<State>} changes */
  glide(changes, tell = true) {
    cancelAnimationFrame(this.gliding);
    const [from, start] = [this.state, performance.now()];
    this.goal = { ...this.goal, ...changes };
    const to = { ...from, ...this.goal };
    const folding = Math.abs(Math.max(2, to.stage) - Math.max(2, from.stage));
    const duration = mayAnimate() ? 700 + 2600 * folding : 0;
    const step = () => {
      const time = clamp((performance.now() - start) / duration);
      if (!(time < 1)) {
        this.land();
        return tell && this.finish();
      }
      const part = folding ? time : ease(time);
      const between = {
        stage: mix(from.stage, to.stage, part),
        weights: mixAll(formula.weights(from.weights), formula.weights(to.weights), part).map(
          (x) => x * Math.max(...to.weights),
        ),
        values: to.values === from.values ? to.values : from.values.map((row, i) => mixAll(row, to.values[i], part)),
      };
      this.apply(Object.fromEntries(Object.entries(between).filter(([key]) => key in this.goal)));
      this.gliding = requestAnimationFrame(step);
    };
    const { stage, weights, values, ...atOnce } = changes;
    this.goal = Object.fromEntries(Object.entries(this.goal).filter(([key]) => !(key in atOnce)));
    this.apply(atOnce);
    step();
  }

  /** Give the chosen alternative these utilities, with round values. @param {number[]} utilities */
  move(utilities, fine = false) {
    const { values, chosen } = this.state;
    const row = this.table.criteria.map((one, j) => {
      const [now, step] = [values[chosen][j], stepOf(one.high - one.low) / (fine ? 10 : 1)];
      if (Math.abs(utilities[j] - utilityOf(one, now)) < 1e-12) return now;
      const exact = valueAt(one, utilities[j], now);
      return exact === one.low || exact === one.high ? exact : clamp(snap(exact, step), one.low, one.high);
    });
    this.set({ values: values.map((old, i) => (i === chosen ? row : old)) });
  }

  /** @param {string} reason */
  refuse(reason) {
    write(this.refusal, reason);
    this.redraw();
  }

  reset() {
    this.trails.clear();
    this.refuse("");
    this.glide(this.given);
  }

  report() {
    const { values, weights, aggregation, chosen, epsilon } = { ...this.state, ...this.goal };
    return { values, weights, aggregation, chosen, epsilon };
  }

  finish() {
    this.busy = false;
    const detail = this.report();
    if (!alike(detail, this.told)) this.host.dispatchEvent(new CustomEvent("change", { detail }));
    this.told = detail;
  }

  /** Go where the page now says, in what it says differently. What the reader has changed besides stays. @param {State} state @param {string[]} ignored */
  follow(state, ignored) {
    const keys = /** @type {(keyof State)[]} */ (Object.keys(state));
    const news = keys.filter(
      (key) =>
        !ignored.includes(key) &&
        !alike(state[key], this.given[key]) &&
        !alike(state[key], this.goal[key] ?? this.state[key]),
    );
    this.given = state;
    if (news.length) {
      this.glide(Object.fromEntries(news.map((key) => [key, state[key]])), false);
      this.told = this.report();
    }
  }
}

class SceneElement extends HTMLElement {
  /** @type {LiveFigure | undefined} */
  figure;
  root = this.attachShadow({ mode: "open" });

  connectedCallback() {
    // In the figure these keys are its own, and must not also turn the page.
    this.onkeydown = (event) => {
      if (/^(Arrow|Home|End|Page| $)/.test(event.key)) event.stopPropagation();
    };
    const data = this.querySelector("script")?.textContent;
    if (data && !this.figure) this.show(JSON.parse(data));
  }

  /** `behind` says that the scene was made before the reader's last change. @param {SceneData} data */
  show(data, behind = false) {
    const { figure } = this;
    if (figure && alike([figure.table, figure.layout], [data.table, data.layout])) {
      figure.follow(data.state, behind || figure.busy ? Object.keys(figure.report()) : []);
    } else {
      this.figure = new LiveFigure(this, this.root, data);
    }
  }
}

if (!customElements.get("wmsd-scene")) customElements.define("wmsd-scene", SceneElement);
