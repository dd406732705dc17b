// A page of the site. The address says what is shown: every button changes the address, and the page follows it.

import { amend, asHash, asked } from "./address.js";
import { startExercise } from "./exercise.js";
import { all, one } from "./find.js";
import { startGlossary } from "./glossary.js";
import { recall, remember } from "./memory.js";
import { movesOf, noMoves, withMoves } from "./moves.js";
import { startPredictions } from "./predictions.js";
import { askedScreen, openScreen, screens, showChoice, stage } from "./screens.js";

const pageName = one("main").dataset.page ?? "";
const keepsFigure = "keepsFigure" in stage.dataset;
/** @type {HTMLTemplateElement | undefined} */
let current;

/** @param {HTMLTemplateElement} screen */
function arrive(screen) {
  openScreen(screen, keepsFigure);
  startPredictions(stage, `${pageName}/${screen.dataset.title}`);
  all(".exercise", stage).forEach(startExercise);
  for (const [k, step] of all(".top nav a").entries()) step.ariaCurrent = screens[k] === screen ? "step" : null;
  if (current) {
    scrollTo(0, 0);
    stage.focus({ preventScroll: true });
  }
  current = screen;
}

/** Shows the scene as the address has it, and writes the reader's next move there. @param {SceneData} start */
function keptScene(start) {
  const scene = withMoves(start);
  const { score, ...numbers } = movesOf(scene.state, start.state);
  stage.classList.toggle("moved", Object.keys(numbers).length > 0);
  one("wmsd-scene", stage).onchange = (event) => {
    if (event instanceof CustomEvent) amend({ ...noMoves(), ...movesOf(event.detail, start.state) });
  };
  for (const again of all(".start-again", stage)) again.onclick = () => amend(noMoves());
  for (const option of all(".control button", stage)) {
    option.onclick = () => amend({ ...noMoves(), choice: option.getAttribute("value") });
  }
  for (const step of all("a[href^='#']")) {
    const fields = asked();
    fields.set("part", new URLSearchParams(step.getAttribute("href")?.slice(1)).get("part") ?? "");
    step.setAttribute("href", asHash(fields));
  }
  return scene;
}

/** The start page offers the lesson that was open last. */
function keepLastPlace() {
  if (pageName.startsWith("lesson-")) {
    remember("last", { name: pageName, part: current?.dataset.part, title: one("h1").textContent });
  }
  const [offer, last] = [one("#last-place"), /** @type {Record<string, string> | null} */ (recall("last"))];
  if (offer && last && /^lesson-[\w-]+$/.test(last.name)) {
    const href = `${last.name}.html#part=${last.part}`;
    Object.assign(offer, { href, textContent: `Go on with ${last.title}`, hidden: false });
  }
}

/** A root or a fraction cannot break across lines. One that is too wide shrinks, as far as it stays readable. */
function fitFormulas() {
  for (const formula of all("p > math", stage)) {
    formula.style.fontSize = "";
    const room = (formula.parentElement?.clientWidth ?? 0) / formula.getBoundingClientRect().width;
    if (room < 1) formula.style.fontSize = `${Math.max(0.75, 1.08 * room)}em`;
  }
}

function follow() {
  if (askedScreen() !== current) arrive(askedScreen());
  showChoice(keepsFigure ? keptScene : undefined);
  keepLastPlace();
  fitFormulas();
}

/** Left and Right turn the page, as in the app. A box, a figure and a wide table keep them. @param {KeyboardEvent} event */
function turn({ key, target, altKey, ctrlKey, metaKey, shiftKey }) {
  const way = { ArrowLeft: -1, ArrowRight: 1 }[key];
  const free = target instanceof Element && target.matches(":is(body, #screen, a, button, summary):not(dialog *)");
  if (!way || !current || !free || altKey || ctrlKey || metaKey || shiftKey) return;
  all(".top nav a")[screens.indexOf(current) + way]?.click();
}

addEventListener("keydown", turn);
addEventListener("hashchange", follow);
addEventListener("pageshow", keepLastPlace);
addEventListener("resize", fitFormulas);
stage.addEventListener("toggle", fitFormulas, true);
startGlossary();
follow();
