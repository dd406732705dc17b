// What pages and decks share: a screen comes out of its template, and its control picks what it shows.

import { amend, asked } from "./address.js";
import { all, dataOf, one } from "./find.js";

export const stage = one("#screen");
/** @type {HTMLTemplateElement[]} */
export const screens = all("template[data-part]");
const siteTitle = document.title;

/** The screen that the address names, or else the first. */
export const askedScreen = () => screens.find((screen) => screen.dataset.part === asked().get("part")) ?? screens[0];

/** With `keepFigure`, the figure moves to the new screen, and glides to its scene. @param {HTMLTemplateElement} screen */
export function openScreen(screen, keepFigure = false) {
  const before = keepFigure && stage.querySelector("wmsd-scene");
  stage.replaceChildren(document.importNode(screen.content, true));
  for (const [k, place] of all(".figure", stage).entries()) {
    place.append((k === 0 && before) || document.createElement("wmsd-scene"));
  }
  document.title = [screen.dataset.title, siteTitle].filter(Boolean).join(" · ");
  for (const option of all(".control button", stage)) {
    option.onclick = () => amend({ choice: option.getAttribute("value") });
  }
}

/** Shows what belongs to the option in the address. @param {(scene: SceneData) => SceneData} adjusted */
export function showChoice(adjusted = (scene) => scene) {
  const options = all(".control button", stage);
  const values = options.map((option) => option.getAttribute("value"));
  const wanted = [asked().get("choice"), one(".control", stage)?.dataset.default ?? null];
  const chosen = wanted.map((value) => values.indexOf(value)).find((k) => k >= 0) ?? 0;
  for (const [k, option] of options.entries()) option.setAttribute("aria-pressed", String(k === chosen));
  for (const versions of all(".by-option", stage)) {
    for (const [k, version] of [...versions.children].entries()) version.classList.toggle("unchosen", k !== chosen);
  }
  for (const place of all(".figure", stage)) {
    const scenes = dataOf(place);
    /** @type {SceneHost} */ (one("wmsd-scene", place)).show(adjusted(scenes[chosen] ?? scenes[0]));
  }
}
