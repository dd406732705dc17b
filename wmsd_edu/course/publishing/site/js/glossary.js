// The glossary, behind a button on every page. The terms of the open screen come first.

import { all, one } from "./find.js";
import { askedScreen } from "./screens.js";

export function startGlossary() {
  const dialog = /** @type {HTMLDialogElement} */ (one("dialog"));
  const [search, list] = [/** @type {HTMLInputElement} */ (one("input", dialog)), one(".terms", dialog)];
  const terms = all(":scope > p", list).map((entry) => ({ entry, words: (entry.dataset.words ?? "").toLowerCase() }));

  function filter() {
    const word = search.value.trim().toLowerCase();
    const onScreen = (askedScreen().dataset.terms ?? "").split(" ");
    const found = terms.filter(({ words }) => words.includes(word));
    const first = found.filter((term) =>
      word ? term.words.split(", ").includes(word) : onScreen.includes(String(terms.indexOf(term))),
    );
    list.replaceChildren(...[...new Set([...first, ...found])].map(({ entry }) => entry));
    one("[role=status]", dialog).textContent = found.length ? "" : "The glossary does not have that word.";
  }

  search.oninput = filter;
  one("button", dialog).onclick = () => dialog.close();
  one("#open-glossary").onclick = () => {
    search.value = "";
    filter();
    dialog.showModal();
  };
}
