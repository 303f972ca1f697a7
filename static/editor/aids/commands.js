// What each button and key does. A command gets the button that was pressed or, from a key, where the cursor is.

import { askForChange } from "../form/changing.js";
import { cursor } from "../form/focus.js";
import { fold, reveal } from "../form/folding.js";
import { fieldOf, fields, form, isTextInput, landmark, mainInput, presentCodes, rowOf, tell, textBox, type } from "../page.js";
import { copyAsText, split } from "../form/paste.js";
import { goTo, problems } from "../saving/problems.js";
import { addField, addSubfield, move, remove } from "../form/rows.js";
import { firstChanged, send, transform } from "../saving/sending.js";
import { openSuggestions } from "./suggest.js";
import { goToLine, rowAtCaret } from "../form/text.js";
import { travel } from "../form/undo.js";

const byId = (id) => document.getElementById(id);

function switchView() {
  const index = textBox() ? rowAtCaret() : [...fields.children].indexOf(cursor() && fieldOf(cursor()));
  return transform({ action: "view", what: textBox() ? "form" : "text" }, () => {
    for (const tab of document.querySelectorAll("[data-view]")) {
      tab.setAttribute("aria-current", (tab.dataset.view === "text") === Boolean(textBox()) && "page");
    }
    if (textBox()) goToLine(Math.max(index, 0) + 1);
    return textBox() ?? reveal(mainInput(fields.children[index] ?? fields.lastElementChild ?? form));
  });
}

function askForCode(at) {
  const input = fieldOf(at).querySelector("[data-any-code]");
  if (!input) return;
  input.dataset.after = at.closest(".sub")?.id ?? "";
  input.closest("label").classList.add("asked");
  input.focus();
}

function lookUp(at) {
  const input = at.matches("[data-suggest]") ? at : fieldOf(at).querySelector("[data-suggest]");
  if (!input) return tell(form.dataset.noLookUp);
  input.focus();
  openSuggestions(input, true);
}

// The menu's commands act where the cursor is, so the cursor goes back to the subfield that it was in.
function openMenu(button) {
  const menu = byId("field-menu");
  const field = fieldOf(button);
  const value = lastValue?.isConnected && field.contains(lastValue) ? lastValue : null;
  (value ?? button).focus();
  for (const item of menu.querySelectorAll("button")) {
    const { command } = item.dataset;
    item.hidden = command === "change-tag" ? !field.querySelector("[data-action=change-tag]") : !command.includes("field") && !value;
  }
  menu.showModal();
  const { right, bottom } = button.getBoundingClientRect();
  menu.style.left = `${Math.max(right - menu.offsetWidth, 0)}px`;
  menu.style.top = `${Math.max(Math.min(bottom, innerHeight - menu.offsetHeight), 0)}px`;
}

let lastValue = null;
fields.addEventListener("focusin", ({ target }) => target.matches("[data-code]") && (lastValue = target));
// A click outside a dialog is a click on the dialog itself.
byId("field-menu").addEventListener("click", ({ target }) => target.matches("dialog") && target.close());

let beforeControlData = null;

function toggleControlData() {
  const isInside = document.activeElement.closest("[data-folded], #control-data");
  fold.open = !(fold.open && isInside);
  if (!isInside) beforeControlData = cursor();
  const back = beforeControlData?.checkVisibility() ? beforeControlData : landmark();
  (fold.open ? mainInput(fields.querySelector("[data-folded]") ?? form) : back).focus();
}

// Those that act on the form's rows. In the text view, their keys are left to the browser.
const onRows = {
  "add-subfield": (button) => addSubfield(fieldOf(button), button.dataset.subfield),
  "supply-subfield": (button) => addSubfield(fieldOf(button), button.value),
  "new-subfield": askForCode,
  "repeat-field": (at) => addField(fieldOf(at).dataset.tag, fieldOf(at)),
  "repeat-subfield": (at) => addSubfield(fieldOf(at), presentCodes(rowOf(at))[0], rowOf(at)),
  "change-tag": (at) => askForChange(fieldOf(at), at),
  "change-code": (at) => askForChange(at.closest(".sub"), at),
  "field-menu": openMenu,
  "remove-subfield": (at) => at.closest(".sub") && remove(rowOf(at)),
  "remove-field": (at) => remove(fieldOf(at)),
  "move-up": (at) => move(rowOf(at), -1),
  "move-down": (at) => move(rowOf(at), 1),
  "move-field-up": (at) => move(fieldOf(at), -1),
  "move-field-down": (at) => move(fieldOf(at), 1),
  "look-up": lookUp,
  parallel: (at) => transform({ action: "parallel", at: fieldOf(at).id }, () => mainInput([...fields.querySelectorAll(".changed")].at(-1) ?? fieldOf(at))),
  more: (button) => button.setAttribute("aria-expanded", button.closest(".adds").classList.toggle("all")),
  split,
};

const onForm = {
  "new-field": () => byId("add-field").focus(),
  "control-data": toggleControlData,
  "supply-field": (button) => addField(button.value),
};

// The problems on show were those of the rows that have just been taken away.
const step = (direction) => travel(direction) && form.elements.checked && send({ action: "check" });

const inBothViews = { undo: () => step(-1), redo: () => step(1) };

const onPage = {
  save: () => transform({ action: "save" }, undefined, { leaves: true }),
  submit: () => transform({ action: "submit" }, undefined, { leaves: true }),
  check: () => send({ action: "check" }),
  repair: (button) => transform({ action: "repair", what: button.value }, firstChanged),
  "repair-all": () => transform({ action: "repair", what: "all" }),
  propose: (button) => transform({ action: "propose", what: button.value }, () => cursor() ?? firstChanged()),
  "propose-all": () => transform({ action: "propose", what: "routine" }, () => cursor() ?? firstChanged()),
  combine: () => transform({ action: "combine" }, firstChanged),
  discard: () => transform({ action: "discard" }),
  "show-newer": () => problems.querySelector("dialog").showModal(),
  close: () => {},
  "keep-template": () => send({ action: "template" }),
  "go-to": goTo,
  "switch-view": (tab) => tab?.getAttribute("aria-current") !== "page" && switchView(),
  copy: async () => tell((await copyAsText()) ? form.dataset.copied : form.dataset.notCopied),
  "side-panel": () => {
    if (document.activeElement.closest(".editor > aside")) return (textBox() ?? cursor())?.focus();
    const stops = ["#problems .error a", "#panel :is([type=checkbox]:enabled, button)", "#problems :is(a, button)", "#panel a", "#help"];
    stops.map((selector) => document.querySelector(selector)).find(Boolean).focus();
  },
  help: () => (document.activeElement === byId("help") ? (textBox() ?? cursor()) : byId("help"))?.focus(),
  keys: () => byId("keys").showModal(),
  characters: () => byId("characters").showModal(),
  "name-template": () => byId("template").showModal(),
  character: (button) => {
    const input = document.activeElement === form.elements.reason ? form.elements.reason : (textBox() ?? cursor());
    if (!isTextInput(input)) return;
    input.focus();
    type(button.value);
  },
};

// Returns false when the command does not apply here.
export function run(action, button) {
  if (action in onPage) return void onPage[action](button);
  const isElsewhere = !button && isTextInput(document.activeElement) && !document.activeElement.closest("#fields, #text-view, #add-field");
  if (isElsewhere && action !== "new-field") return false;
  if (action in inBothViews) return void inBothViews[action]();
  if (textBox()) return false;
  if (action in onForm) return void onForm[action](button);
  const at = button && fields.contains(button) ? button : cursor();
  return action in onRows && at ? void onRows[action](at) : false;
}
