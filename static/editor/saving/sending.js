// Send the form without leaving the page. Requests go one at a time, in order, and all but "panel" keep the draft.

import { announce, csrfToken } from "../../vedette.js";
import { cursor } from "../form/focus.js";
import { holding } from "../hold.js";
import { changed, fields, form, landmark, mainInput, textBox, textView } from "../page.js";
import { placeNotes, problems, showProblems } from "./problems.js";
import { prepare } from "../form/rows.js";
import { goToLine } from "../form/text.js";

const panel = document.getElementById("panel");
const PAUSE = 600;
const LONGEST_WAIT = 5000;
let queue = Promise.resolve();
let timer = null;
let unsentSince = null;
let edits = 0;
let editsKept = 0;
let transforms = 0;
let isLeaving = false;
let hasCommandFailed = false;

async function request(values, target, source = form) {
  if (isLeaving) return false;
  const sent = edits;
  let hasArrived = false;
  clearTimeout(timer);
  unsentSince = null;
  const notice = ({ detail }) => {
    hasArrived = detail.xhr.status < 300 || [409, 422].includes(detail.xhr.status);
    isLeaving = Boolean(detail.xhr.getResponseHeader("HX-Redirect"));
  };
  source.addEventListener("htmx:beforeOnLoad", notice, { once: true });
  await htmx.ajax("POST", form.getAttribute("action"), { source, target, swap: "innerHTML", values }).catch(() => {});
  source.removeEventListener("htmx:beforeOnLoad", notice);
  if (hasArrived && values.action !== "panel") editsKept = sent;
  else if (edits !== editsKept) keepSoon(hasArrived ? PAUSE : LONGEST_WAIT);
  return hasArrived;
}

const inTurn = (work) => (queue = queue.then(work, work));

// The side panel is drawn again, but what was ticked or focused in it meanwhile stays so.
function showPanel(answer) {
  const fresh = answer.querySelector("[data-panel]");
  if (!fresh) return;
  placeNotes(fresh, "links");
  for (const box of panel.querySelectorAll("[type=checkbox]")) {
    fresh.querySelector(`#${box.id}`)?.toggleAttribute("checked", box.checked);
  }
  const focused = panel.contains(document.activeElement) && document.activeElement;
  const news = fresh.querySelector("[data-news]")?.textContent;
  if (news && news !== panel.querySelector("[data-news]")?.textContent) announce(news);
  // Left alone when it has not changed, or a click that is under way would be lost.
  const markup = (holder) => [...holder.children].map((card) => card.outerHTML).join("");
  if (markup(fresh) !== markup(panel)) panel.replaceChildren(...fresh.children);
  if (focused && !focused.isConnected) (document.getElementById(focused.id) ?? textBox() ?? cursor() ?? landmark()).focus();
  if (fresh.dataset.kept) document.getElementById("status").textContent = fresh.dataset.kept;
  // A reload then finds the draft.
  if (fresh.dataset.address) history.replaceState(null, "", `${fresh.dataset.address}&tab=${form.elements.opened.value}`);
  fresh.remove();
}

function quietly(action) {
  return inTurn(async () => {
    const answer = document.getElementById("answer");
    if (await request({ action }, answer)) showPanel(answer);
  });
}

export const fillPanel = () => quietly("panel");

function keepSoon(delay = PAUSE) {
  clearTimeout(timer);
  unsentSince ??= Date.now();
  timer = setTimeout(() => quietly("draft"), Date.now() - unsentSince > LONGEST_WAIT ? 0 : delay);
}

async function sendNow(values, source) {
  form.setAttribute("aria-busy", "true");
  const focused = document.activeElement;
  const hasArrived = await request(values, problems, source);
  form.removeAttribute("aria-busy");
  if (!hasArrived) return false;
  showPanel(problems);
  problems.querySelector("dialog")?.showModal();
  const rows = problems.querySelector("[data-has-rows]");
  if (rows) {
    form.elements.base.value = rows.dataset.base;
    prepare(fields);
    changed();
  }
  showProblems();
  if (!focused.isConnected && document.activeElement === document.body) (textBox() ?? cursor() ?? landmark()).focus();
  return true;
}

// For an answer that brings only messages. Typing goes on meanwhile.
export const send = (values, source) => inTurn(() => sendNow(values, source));

// Whether this tab holds work of its own that is not saved.
export const hasWork = () => !isLeaving && (edits > 0 || location.search.includes("draft="));

// For an answer that may replace the rows or leave the page. `landing` may name the element that takes the focus.
// With a `source` other than the form, only `values` are sent.
export function transform(values, landing = () => undefined, { source, ...options } = {}) {
  return holding(async () => {
    fields.inert = textView.inert = true;
    transforms++;
    const hasArrived = await send(values, source);
    if (isLeaving) await new Promise(() => {});
    fields.inert = textView.inert = --transforms > 0;
    if (!hasArrived) return null;
    return problems.querySelector("dialog[open] :focus") ?? document.querySelector(".editor [data-takes-focus]") ?? landing();
  }, options);
}

export function firstChanged() {
  if (textBox()) {
    goToLine(Number(textBox().dataset.changedLine));
    return textBox();
  }
  const field = fields.querySelector(".changed:not(.fixed)");
  return field ? mainInput(field) : undefined;
}

function edited({ target }) {
  if (target.matches("#add-field, [data-any-code]")) return;
  edits++;
  keepSoon();
}

// The news that a command failed stays until another succeeds, whatever the page fetches by itself meanwhile.
document.body.addEventListener("htmx:afterRequest", (event) => {
  const { successful, requestConfig } = event.detail;
  const isUnasked = ["draft", "panel"].includes(requestConfig.parameters.action) || requestConfig.path.endsWith("/help/");
  if (!isUnasked) hasCommandFailed = !successful;
  else if (hasCommandFailed) event.stopPropagation();
});
form.addEventListener("input", edited);
form.addEventListener("editor:changed", edited);
panel.addEventListener("change", edited);
// A change of language sends the form and leaves the page. Offline or signed out, that would lose what is not yet kept.
form.addEventListener("submit", async (event) => {
  isLeaving = edits === editsKept;
  if (isLeaving) return;
  event.preventDefault();
  await quietly("draft");
  if (edits === editsKept) form.requestSubmit(event.submitter);
});
addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
addEventListener("beforeunload", (event) => edits !== editsKept && !isLeaving && event.preventDefault());
addEventListener("pagehide", () => {
  if (edits === editsKept || isLeaving) return;
  const body = new URLSearchParams(new FormData(form));
  body.set("action", "draft");
  body.set("csrfmiddlewaretoken", csrfToken());
  navigator.sendBeacon(form.getAttribute("action"), body);
});
