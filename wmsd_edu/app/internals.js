// The browser's half of internals.py.
//
// Streamlit makes a stop for Back whenever the address is written, even if a page has only filled it in on
// arriving. Back would then seem to do nothing. So a stop is made only after the visitor has done something.
// In a slow browser it writes a new page's query before its path. The stop made for that query is then the new page's.
//
// A formula or a table that is too wide scrolls. The keyboard can scroll it only if it can take the focus.

export default function () {
  if (Object.hasOwn(history, "pushState")) return;
  const push = history.pushState;
  let acted = false;
  let queryJustPushed = false;
  history.pushState = (state, title, url) => {
    const { pathname, search } = new URL(url ?? "", location.href);
    const moved = pathname !== location.pathname;
    const stop = moved ? !(queryJustPushed && search === location.search) : acted;
    (stop ? push : history.replaceState).call(history, state, title, url);
    queryJustPushed = stop && !moved;
    if (moved) acted = false;
  };
  const notice = () => {
    acted = true;
    queryJustPushed = false;
  };
  for (const type of ["click", "pointerdown", "keydown", "input"]) addEventListener(type, notice, true);

  let waiting = 0;
  const openToKeyboard = () => {
    for (const box of document.querySelectorAll(
      "[data-testid=stMarkdownContainer] :is(p, li):has(.katex), [data-testid=stMarkdownContainer]:has(table), [data-testid=stMarkdownContainer] div:has(> table)",
    )) {
      if (box.scrollWidth > box.clientWidth) box.setAttribute("tabindex", "0");
    }
  };
  new MutationObserver(() => {
    clearTimeout(waiting);
    waiting = setTimeout(openToKeyboard, 100);
  }).observe(document.body, { childList: true, subtree: true });
}
