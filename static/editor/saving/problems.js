// Put the server's messages beside the inputs, and lead from a message to its place.

import { fold, reveal } from "../form/folding.js";
import { fieldOf, fields, mainInput, textBox } from "../page.js";
import { goToLine, markLines } from "../form/text.js";

export const problems = document.getElementById("problems");
const plainTitle = document.title.replace(problems.dataset.titleMark, "");

function inputsFor(row, position) {
  const cell = position && row.querySelector(`:is(input, select)[data-position="${position}"]`);
  const input = row.querySelector(row.matches(".sub") ? "[data-code]" : "[data-coded]:not([data-code])");
  return [cell, input].filter(Boolean);
}

// An answer carries, in a template, the notes of each kind that replace those on the page.
export function placeNotes(holder, kind) {
  const fresh = holder.querySelector(":scope > template");
  if (!fresh) return;
  const wanted = new Map([...fresh.content.children].map((notes) => [`${notes.dataset.notesOf}-${kind}`, notes]));
  for (const notes of fields.querySelectorAll(`.${kind}:not(:empty)`)) if (!wanted.has(notes.id)) notes.replaceChildren();
  for (const [id, notes] of wanted) {
    const place = document.getElementById(id);
    if (place && place.innerHTML !== notes.innerHTML) place.replaceChildren(...notes.childNodes);
  }
  fresh.remove();
}

// The control data opens whole on an error. For a warning, the stylesheet shows just the field that has it.
export function showProblems() {
  placeNotes(problems, "notes");
  if (fields.querySelector("[data-folded] .note.error")) fold.open = true;
  markFaults();
}

// The answer to a draft names the causes that remain, each with its message as it now reads.
function removeCorrected(remaining) {
  const messages = Map.groupBy(remaining.querySelectorAll("[data-cause]"), (message) => message.dataset.cause);
  for (const place of [problems, fields]) {
    for (const [cause, notes] of Map.groupBy(place.querySelectorAll("[data-cause]"), (note) => note.dataset.cause)) {
      notes.forEach((note, index) => {
        const message = messages.get(cause)?.[index];
        if (message) note.querySelector("[data-message]").textContent = message.textContent;
        else note.remove();
      });
    }
  }
  // White space would keep a place for notes from counting as empty.
  for (const notes of fields.querySelectorAll(".notes:not(:empty, :has(*))")) notes.replaceChildren();
  problems.querySelector("[data-count]")?.replaceChildren(...remaining.querySelector("[data-count]").childNodes);
  if (!problems.querySelector(".note.error, dialog")) {
    problems.querySelector("[data-refusal]")?.remove();
    problems.querySelector(".refused")?.classList.remove("refused");
  }
  if (!messages.size) problems.querySelector("[data-action=repair][value=all]")?.remove();
  markFaults();
}

document.getElementById("answer").addEventListener("htmx:afterSwap", ({ currentTarget }) => {
  const remaining = currentTarget.querySelector("[data-uncorrected]");
  if (remaining) removeCorrected(remaining.content);
  remaining?.remove();
});

function markFaults() {
  for (const input of fields.querySelectorAll("[aria-invalid=true]")) input.setAttribute("aria-invalid", "false");
  for (const field of fields.querySelectorAll(".invalid")) field.classList.remove("invalid");
  for (const note of fields.querySelectorAll(".note.error")) {
    fieldOf(note).classList.add("invalid");
    for (const input of inputsFor(note.closest(".sub, .field"), note.dataset.position)) input.setAttribute("aria-invalid", "true");
  }
  markLines(problems.querySelectorAll("[data-line]"));
  document.title = (problems.querySelector(".refused") ? problems.dataset.titleMark : "") + plainTitle;
}

export function goTo(link) {
  if (textBox()) return goToLine(Number(link.dataset.line));
  const row = document.getElementById(link.hash.slice(1));
  if (!row) return;
  const input = inputsFor(row, link.dataset.position)[0] ?? mainInput(row);
  reveal(input).closest("details")?.setAttribute("open", "");
  input.focus();
  input.scrollIntoView({ block: "center" });
}
