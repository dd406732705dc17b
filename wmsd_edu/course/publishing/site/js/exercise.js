// An exercise's answer boxes, and the feedback beside them.

import { make } from "../../../../live/js/dom.js";
import { compare } from "./comparing.js";
import { all, dataOf, one } from "./find.js";
import { recall, remember } from "./memory.js";

/** @param {ParentNode} root @returns {HTMLInputElement[]} */
const boxesIn = (root) => all("input", root);

/** @param {HTMLInputElement[]} boxes @param {ChoiceKey} key */
function replyToChoice(boxes, key) {
  const reply = key.replies[boxes.findIndex((box) => box.checked)];
  if (!reply) return null;
  const said = make("div", { class: `said ${reply.right ? "right" : "wrong"}` });
  said.innerHTML = reply.html; // the course's own words, never the reader's
  return said;
}

/** @param {HTMLInputElement[]} boxes @param {NumberKey} key */
function replyToNumbers(boxes, key) {
  const texts = boxes.map((box) => box.value);
  if (!texts.join("").trim()) return null;
  const cells = compare(texts, key);
  for (const [j, { verdict }] of cells.entries()) {
    boxes[j].className = verdict;
    boxes[j].ariaInvalid = String(verdict === "wrong");
  }
  const sentences = [...new Set(cells.map((cell) => cell.reason))].filter(Boolean).map((reason) => {
    const places = key.labels.filter((_, j) => cells[j].reason === reason);
    if (places.length < cells.length) return `Check ${new Intl.ListFormat("en-GB").format(places)}. ${reason}`;
    if (cells[0].verdict === "unread") return reason;
    return `${cells.length > 1 ? "None of these numbers is" : "This is not"} right yet. ${reason}`;
  });
  const has = (/** @type {Verdict} */ verdict) => cells.some((cell) => cell.verdict === verdict);
  if (has("right")) sentences.push(sentences.length ? "Your other numbers here are right." : "Right.");
  if (texts.some((text) => !text.trim())) sentences.push("Not every box is filled in yet.");
  const verdict = has("wrong") ? "wrong" : has("unread") ? "unread" : "right";
  return make("p", { class: `said ${verdict}` }, sentences.join(" "));
}

/** @param {HTMLElement} root */
export function startExercise(root) {
  /** @type {(ChoiceKey | NumberKey)[]} */
  const keys = dataOf(root);
  const [form, questions, boxes] = [one("form", root), all("fieldset", root), boxesIn(root)];
  const [place, total] = [`exercise/${root.dataset.name}`, one("b[role=status]", form)];

  /** @param {boolean} checked */
  const save = (checked) =>
    remember(place, { checked, answers: boxes.map((box) => (box.type === "radio" ? box.checked : box.value)) });

  function check() {
    for (const [k, question] of questions.entries()) {
      const [key, own] = [keys[k], boxesIn(question)];
      const reply = "replies" in key ? replyToChoice(own, key) : replyToNumbers(own, key);
      one("[role=status]", question).replaceChildren(reply ?? "");
    }
    const right = all(".said.right", form).length;
    total.textContent = right === keys.length ? "✓ Solved." : `${right} of ${keys.length} right.`;
  }

  form.onsubmit = (event) => {
    event.preventDefault();
    check();
    save(true);
  };
  for (const question of questions) {
    // A mark must not stand beside another answer.
    question.oninput = ({ target }) => {
      Object.assign(/** @type {HTMLElement} */ (target), { className: "", ariaInvalid: null });
      one("[role=status]", question).replaceChildren();
      total.textContent = "";
      save(false);
    };
  }

  const kept = /** @type {{checked?: unknown, answers?: unknown} | null} */ (recall(place));
  if (Array.isArray(kept?.answers) && kept.answers.length === boxes.length) {
    for (const [j, answer] of kept.answers.entries()) {
      Object.assign(boxes[j], boxes[j].type === "radio" ? { checked: answer === true } : { value: String(answer) });
    }
    if (kept.checked) check();
  }
}
