// Compares typed numbers with the values that Python exported. Nothing here knows a formula.

const DECIMAL = String.raw`(?:\d+[.,]?\d*|[.,]\d+)`;
const NUMBER = new RegExp(String.raw`^([-+]?${DECIMAL})(?:\s*/\s*(${DECIMAL}))?\s*(%?)$`);

/** A decimal with a point or a comma, a fraction or a percentage. Anything else is NaN. @param {string} text */
function readNumber(text) {
  const [, top = "", bottom = "1", percent] = NUMBER.exec(text.normalize("NFKC").replace(/[−–]/, "-").trim()) ?? [];
  const [above, below] = [top, bottom].map((part) => Number.parseFloat(part.replace(",", ".")));
  return above / below / (percent ? 100 : 1);
}

/** The verdict on each box, and why. @param {string[]} texts @param {NumberKey} key @returns {{verdict: Verdict, reason: string}[]} */
export function compare(texts, key) {
  const given = texts.map(readNumber);
  /** @param {(number | null)[]} values */
  const near = (values, tolerance = key.tolerance) =>
    values.map((value, j) => value !== null && Math.abs(given[j] - value) <= tolerance);
  const count = (/** @type {boolean[]} */ fits) => fits.filter(Boolean).length;
  const mistakes = key.mistakes.map(({ message, values }) => ({ message, fits: near(values) }));
  mistakes.sort((a, b) => count(b.fits) - count(a.fits)); // the one that explains the most comes first
  return given.map((number, j) => {
    if (!texts[j].trim()) return { verdict: "unread", reason: "" };
    if (!Number.isFinite(number)) return { verdict: "unread", reason: "Type a number, such as 0.25 or 1/4." };
    if (key.right.some((values) => near(values)[j])) return { verdict: "right", reason: "" };
    const close = key.right.some((values) => near(values, key.close.tolerance)[j]);
    const reason = mistakes.find(({ fits }) => fits[j])?.message ?? (close ? key.close.message : key.otherwise);
    return { verdict: "wrong", reason };
  });
}
