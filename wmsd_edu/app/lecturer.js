// Takes the lecturer's secret out of the address, where a projector would show it, and hands it to lecturer.py.
// This tab alone keeps it, so that a reload works.

const MARK = "#key=";
const ITEM = "wmsd-edu-lecturer";

/** @returns {string | null} */
function takeFromAddress() {
  if (!location.hash.startsWith(MARK)) return null;
  const secret = location.hash.slice(MARK.length);
  history.replaceState(history.state, "", location.pathname + location.search);
  return secret;
}

/** @param {string | null} fresh @returns {string | null} */
function kept(fresh) {
  try {
    if (fresh) sessionStorage.setItem(ITEM, fresh);
    return sessionStorage.getItem(ITEM);
  } catch {
    return fresh; // This browser keeps nothing, so a reload needs the link again.
  }
}

/** @param {{data: {heard: boolean}, setTriggerValue: (name: string, value: unknown) => void}} component */
export default function ({ data, setTriggerValue: tell }) {
  const offer = () => {
    const fresh = takeFromAddress();
    const secret = kept(fresh);
    if (secret && (fresh || !data.heard)) tell("secret", secret);
  };
  offer();
  globalThis.onhashchange = offer; // The link may be pasted into a tab that already shows this page.
}
