// Answers stay in the browser. Where it keeps nothing, as in some frames, they last until the page is left.

/** @type {Map<string, unknown>} */
const forNow = new Map();

/** @param {string} key @returns {unknown} */
export function recall(key) {
  try {
    return forNow.get(key) ?? JSON.parse(localStorage.getItem(`wmsd-site/${key}`) ?? "null");
  } catch {
    return null;
  }
}

/** @param {string} key @param {unknown} value */
export function remember(key, value) {
  forNow.set(key, value);
  try {
    localStorage.setItem(`wmsd-site/${key}`, JSON.stringify(value));
  } catch {
    // It is still in forNow.
  }
}
