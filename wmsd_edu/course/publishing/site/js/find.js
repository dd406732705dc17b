// Finds the elements and the data that Python wrote into the page.

/** @template {Element} [Found=HTMLElement] @param {string} selector @param {ParentNode} root @returns {Found[]} */
export const all = (selector, root = document) => /** @type {Found[]} */ ([...root.querySelectorAll(selector)]);

/** For what is always there. @param {string} selector @param {ParentNode} root */
export const one = (selector, root = document) => all(selector, root)[0];

/** @param {Element} holder */
export const dataOf = (holder) => JSON.parse(one(":scope > script", holder).textContent ?? "");
