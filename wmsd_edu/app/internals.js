// The browser's half of internals.py.
//
// Streamlit makes a stop for Back whenever the address is written, even if a page has only filled it in on
// arriving. Back would then seem to do nothing. So a stop is made only after the visitor has done something.

export default function () {
  if (Object.hasOwn(history, "pushState")) return;
  const push = history.pushState;
  let acted = false;
  history.pushState = (state, title, url) => {
    const moved = new URL(url ?? "", location.href).pathname !== location.pathname;
    (moved || acted ? push : history.replaceState).call(history, state, title, url);
    if (moved) acted = false;
  };
  const notice = () => {
    acted = true;
  };
  for (const type of ["click", "pointerdown", "keydown", "input"]) addEventListener(type, notice, true);
}
