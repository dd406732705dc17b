// Makes elements. Text only ever goes in as text.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** Leaves the page alone if the text is there already. @param {Node} node @param {string} text */
export function write(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

/** @type {WeakMap<Element, Record<string, string | number>>} */
const marked = new WeakMap();

/** Sets only the attributes that differ from last time. @param {Element} element @param {Record<string, string | number>} attributes */
export function mark(element, attributes) {
  const before = marked.get(element);
  for (const name in attributes) {
    if (before?.[name] !== attributes[name]) element.setAttribute(name, String(attributes[name]));
  }
  for (const name in before) {
    if (!(name in attributes)) element.removeAttribute(name);
  }
  marked.set(element, attributes);
}

/** @param {string} label @param {() => void} act */
export function button(label, act) {
  const element = make("button", { type: "button" }, label);
  element.addEventListener("click", act);
  return element;
}

export const mayAnimate = () => !matchMedia("(prefers-reduced-motion: reduce)").matches;
