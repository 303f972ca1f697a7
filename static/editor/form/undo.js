// Undo and redo for the whole form. A step keeps the rows themselves, so putting one back needs no request.
// A stay in the text view has steps of its own, and is one step for the form.

import { changed, fieldOf, fields, form, isTextInput, mainInput, namedInputs, textBox, textView } from "../page.js";
import { prepare, refreshOffers } from "./rows.js";
import { drawLines } from "./text.js";

const MOST_STEPS = 200;
const SAME_BURST = 1500;
const ofForm = { steps: [], current: -1 };
let ofText = null;
let lastTyping = null;
let isRestoring = false;

function trail() {
  ofText = textBox() && (ofText ?? { steps: [], current: -1 });
  return ofText ?? ofForm;
}

function snapshot() {
  const inputs = [...textView.querySelectorAll("textarea"), ...namedInputs(fields)];
  return {
    base: form.elements.base.value,
    lists: [fields, textView, ...fields.querySelectorAll(".subfields")].map((list) => [list, [...list.children]]),
    inputs,
    values: inputs.map((input) => input.value),
  };
}

// By name, since an answer from the server draws every row again. -1 when there is none.
function firstDifference(one, other) {
  const index = one.inputs.findIndex((input, i) => input.name !== other.inputs[i]?.name || one.values[i] !== other.values[i]);
  return index < 0 && other.inputs.length > one.inputs.length ? one.inputs.length : index;
}

// Returns true when that made a new step.
function record() {
  const [path, step] = [trail(), snapshot()];
  const last = path.steps[path.current];
  const isNew = last?.base !== step.base || firstDifference(step, last) >= 0;
  if (isNew) path.steps.length = ++path.current;
  path.steps[path.current] = step;
  if (path.current > MOST_STEPS) {
    path.steps.shift();
    path.current--;
  }
  return isNew;
}

function restore({ base, lists, inputs, values }) {
  form.elements.base.value = base;
  for (const [list, rows] of lists) {
    if (rows.length === list.children.length && rows.every((row, i) => row === list.children[i])) continue;
    for (const row of rows) row.classList.remove("active");
    list.replaceChildren(...rows);
  }
  inputs.forEach((input, i) => input.value !== values[i] && (input.value = values[i]));
}

// To the first thing that differs or, when that has gone, to what came before it.
function goToChange(step, before) {
  const index = firstDifference(step, before);
  const [now, was] = [step.inputs[index], before.inputs[index]];
  const isIn = ({ inputs }, input) => inputs.some(({ name }) => name === input?.name);
  const input = !now || (!isIn(step, was) && isIn(before, now)) ? step.inputs.at(index < 0 ? 0 : index - 1) : now;
  if (!input) return;
  const field = fieldOf(input);
  if (field) refreshOffers(field);
  if (input.closest(".value")?.querySelector(".cells :focus")) return;
  if (!input.checkVisibility()) return (field.querySelector(".sub:not([data-control]) [data-code]") ?? mainInput(field)).focus();
  input.focus();
  if (!isTextInput(input)) return;
  const [text, old] = [input.value, input.name === was?.name ? before.values[index] : ""];
  const shared = Math.min(text.length, old.length);
  let [head, tail] = [0, 0];
  while (head < shared && text[head] === old[head]) head++;
  while (head + tail < shared && text.at(-1 - tail) === old.at(-1 - tail)) tail++;
  input.setSelectionRange(text.length - tail, text.length - tail);
}

// Returns true when it took back, or brought back, an answer from the server.
export function travel(direction) {
  const path = trail();
  const step = path.steps[path.current + direction];
  if (!step) return false;
  const before = snapshot();
  path.current += direction;
  restore(step);
  prepare(fields);
  drawLines();
  isRestoring = true;
  changed();
  isRestoring = false;
  goToChange(step, before);
  return !before.inputs[0]?.isConnected;
}

form.addEventListener("input", ({ target, timeStamp }) => {
  if (!target.name || !target.closest("#fields, #text-view")) return;
  const { steps, current } = trail();
  // Within a burst of typing, only the one value is noted: a record may have thousands.
  const isBurst = lastTyping?.target === target && timeStamp - lastTyping.timeStamp < SAME_BURST;
  if (isBurst) steps[current].values[steps[current].inputs.indexOf(target)] = target.value;
  lastTyping = isBurst || record() ? { target, timeStamp } : null;
});
fields.addEventListener("editor:changed", () => {
  lastTyping = null;
  if (!isRestoring) record();
});
record();
