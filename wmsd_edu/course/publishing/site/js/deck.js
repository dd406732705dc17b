// A lesson's slides. The address names a screen, and which of the slides that it needs.

import { asHash, asked } from "./address.js";
import { one } from "./find.js";
import { slidesOf } from "./fitting.js";
import { askedScreen, openScreen, screens, showChoice, stage } from "./screens.js";

/** @type {HTMLTemplateElement | undefined} */
let current;
let [slide, slideCount] = [1, 1];

function follow() {
  const screen = askedScreen();
  if (screen !== current) openScreen(screen, screen.dataset.title === current?.dataset.title);
  current = screen;
  showChoice();
  const focused = document.activeElement;
  const slides = slidesOf(one(".columns", stage));
  slideCount = slides.length;
  slide = Math.min(Math.max(1, Number.parseInt(asked().get("slide") ?? "", 10) || 1), slideCount);
  slides[slide - 1]();
  if (focused instanceof HTMLElement) focused.focus();
  one("#place").textContent = `${screen.dataset.part}${slideCount > 1 ? `.${slide}` : ""} / ${screens.length}`;
  one("#notes").hidden = !one("aside", stage);
}

/** @param {number} part @param {number} wanted A slide beyond the last means the last. */
function go(part, wanted = 1) {
  if (part < 1 || part > screens.length) return;
  const fields = new URLSearchParams({ part: String(part) });
  const choice = screens[part - 1].dataset.title === current?.dataset.title && asked().get("choice");
  if (wanted > 1) fields.set("slide", String(wanted));
  if (choice) fields.set("choice", choice);
  location.assign(asHash(fields));
  follow();
}

const part = () => Number(current?.dataset.part);
const next = () => (slide < slideCount ? go(part(), slide + 1) : go(part() + 1));
const back = () => (slide > 1 ? go(part(), slide - 1) : go(part() - 1, 99));
const letGo = () => document.activeElement instanceof HTMLElement && document.activeElement.blur();

function toggleNotes() {
  one("#notes").ariaPressed = String(document.body.classList.toggle("with-notes"));
}

/** @type {Record<string, () => unknown>} */
const KEYS = {
  ...{ ArrowRight: next, ArrowDown: next, PageDown: next, " ": next },
  ...{ ArrowLeft: back, ArrowUp: back, PageUp: back },
  Home: () => go(1),
  End: () => go(screens.length),
  Escape: letGo,
  n: toggleNotes,
  f: () => (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen?.()),
};

/** A figure with the focus keeps the arrow keys, but a presenter's Page Down always turns the slide. @param {KeyboardEvent} event */
function press(event) {
  const act = KEYS[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  const target = /** @type {Element} */ (event.target);
  const inFigure = target.matches("wmsd-scene") && !/^(Page|Escape|n$)/i.test(event.key);
  const onButton = target.matches("button") && event.key === " ";
  if (!act || inFigure || onButton || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  event.stopPropagation();
  act();
}

/** After a drag or a click, the arrow keys must turn the slides again. @param {PointerEvent} event */
function release(event) {
  if (!(/** @type {Element} */ (event.composedPath()[0]).matches("[type=text]"))) setTimeout(letGo);
}

for (const [id, act] of Object.entries({ next, back, notes: toggleNotes })) one(`#${id}`).onclick = act;
addEventListener("keydown", press, true);
addEventListener("pointerup", release);
addEventListener("hashchange", follow);
addEventListener("resize", follow);
follow();
