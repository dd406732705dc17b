// Keeps a visitor's work in their own browser. keeping.py says what to keep, and gets it back at the next visit.

/**
 * @typedef {Record<string, unknown>} Entries
 * @typedef {object} Order What the server sends.
 * @property {string} visit Changes whenever the server has forgotten this visitor.
 * @property {string} item The part of the work that this order is about.
 * @property {string[]} items All parts. The order about the first also hands them over.
 * @property {number} version
 * @property {Entries | null} entries Null if this part must be left as it is.
 * @property {boolean} restored Whether the server has what was kept.
 * @property {boolean} waiting Whether the page waits for it.
 * @property {boolean} forget
 * @typedef {{visit: string, found: Record<string, string>, written: Record<string, Entries>}} Visit
 * @typedef {(name: string, value: unknown) => void} Tell
 */

const PREFIX = "wmsd-edu:";
const COOKIE = "wmsd-edu-kept"; // It holds no work. It only tells the server that there is some to wait for.
const page = /** @type {{wmsdVisit?: Visit}} */ (globalThis);

/** @param {boolean} kept */
function setCookie(kept) {
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS, and a classroom has none
  document.cookie = `${COOKIE}=1; path=/; SameSite=Strict; max-age=${kept ? 400 * 24 * 3600 : 0}`;
}

/** @param {string | null | undefined} text @returns {Entries} */
function entriesOf(text) {
  try {
    return JSON.parse(text ?? "").entries ?? {};
  } catch {
    return {};
  }
}

/** @param {Order} order @param {Tell} tell @returns {Visit} */
function begin(order, tell) {
  /** @type {Visit} */
  const visit = { visit: order.visit, found: {}, written: {} };
  try {
    for (const item of order.items) {
      const text = localStorage.getItem(PREFIX + item);
      if (text !== null) visit.found[item] = text;
      visit.written[item] = entriesOf(text);
    }
  } catch {
    tell("refused", true);
  }
  setCookie(Object.keys(visit.found).length > 0);
  return visit;
}

/** Write only what has changed here, so that two tabs do not undo each other's work.
 * @param {Order} order @param {Entries} entries @param {Visit} visit @param {Tell} tell */
function write(order, entries, visit, tell) {
  const before = visit.written[order.item] ?? {};
  const keys = Object.keys({ ...before, ...entries });
  const changed = keys.filter((key) => JSON.stringify(before[key]) !== JSON.stringify(entries[key]));
  if (!changed.length) return;
  visit.written[order.item] = entries;
  try {
    const kept = entriesOf(localStorage.getItem(PREFIX + order.item));
    for (const key of changed) kept[key] = entries[key];
    const store = (/** @type {Entries} */ all) =>
      localStorage.setItem(PREFIX + order.item, JSON.stringify({ version: order.version, entries: all }));
    try {
      store(kept);
    } catch (error) {
      store({ incomplete: true }); // Older work must not come back as if it were the newest.
      throw error;
    }
  } catch {
    tell("refused", true);
  }
  setCookie(true);
}

/** @param {Order} order */
function forget(order) {
  setCookie(false);
  try {
    for (const item of order.items) localStorage.removeItem(PREFIX + item);
  } finally {
    location.replace(location.pathname);
  }
}

/** Other tabs of this browser forget too. @param {StorageEvent} event */
function forgottenElsewhere(event) {
  if (event.key?.startsWith(PREFIX) && event.newValue === null) location.replace(location.pathname);
}

/** @param {{data: Order, setTriggerValue: Tell}} component */
export default function ({ data: order, setTriggerValue: tell }) {
  if (order.forget) return forget(order);
  if (!page.wmsdVisit) addEventListener("storage", forgottenElsewhere);
  if (page.wmsdVisit?.visit !== order.visit) page.wmsdVisit = begin(order, tell);
  const visit = page.wmsdVisit;
  if (order.restored || !(order.waiting || Object.keys(visit.found).length)) {
    if (order.entries) write(order, order.entries, visit, tell);
  } else if (order.item === order.items[0]) {
    tell("found", visit.found);
  }
}
