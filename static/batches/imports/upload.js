// A file dropped anywhere on the page is sent at once, with a bar for the upload itself.
// A large file goes in pieces first, and the form then names it.

import { PIECE, checksumOf, sendPieces } from "./pieces.js";

const form = document.getElementById("upload");
const input = form.elements.file;
const bar = form.querySelector("progress");
const status = document.getElementById("upload-status");
let isSending = false;
let sentInPieces = null;

function checkSize() {
  const tooLarge = input.files[0]?.size > Number(input.dataset.largest);
  input.setCustomValidity(tooLarge ? input.dataset.tooLarge : "");
}

input.addEventListener("change", checkSize);
document.addEventListener("dragover", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  form.toggleAttribute("data-dragging", true);
});
document.addEventListener("dragleave", () => form.removeAttribute("data-dragging"));
document.addEventListener("drop", (event) => {
  const { files } = event.dataTransfer;
  if (!files.length) return;
  event.preventDefault();
  form.removeAttribute("data-dragging");
  if (isSending) return;
  input.files = files;
  checkSize();
  if (files.length > 1) input.setCustomValidity(input.dataset.several);
  form.requestSubmit();
});

function say(text) {
  if (status.textContent !== text) status.textContent = text;
}

// Our own 503 says in plain text what is wrong, such as a full disk.
function onWaiting(xhr) {
  const isExplained = xhr.status === 503 && xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
  say(isExplained ? xhr.responseText : status.dataset.waiting);
}

function onProgress(share) {
  bar.value = 100 * share;
  say(status.dataset.sending);
}

form.addEventListener("htmx:confirm", async (event) => {
  const [file] = input.files;
  if (isSending) return event.preventDefault();
  sentInPieces = null;
  if (!(file?.size > PIECE)) return;
  event.preventDefault();
  isSending = true;
  document.getElementById("upload-errors").replaceChildren();
  bar.hidden = false;
  onProgress(0);
  try {
    const checksum = await checksumOf(file);
    const refused = await sendPieces(form.dataset.pieces, file, checksum, { onProgress, onWaiting });
    say("");
    if (refused) return htmx.trigger(form, "htmx:responseError", { xhr: refused });
    sentInPieces = { name: file.name, size: file.size, checksum };
    event.detail.issueRequest(true);
  } catch {
    say(status.dataset.unreadable);
  } finally {
    isSending = false;
    bar.hidden = !sentInPieces;
  }
});
form.addEventListener("htmx:configRequest", ({ detail: { formData } }) => {
  if (!sentInPieces) return;
  formData.delete("file");
  for (const [name, value] of Object.entries(sentInPieces)) formData.set(name, value);
});
// Otherwise a file chosen meanwhile would seem to be the one that is being sent.
input.addEventListener("click", (event) => isSending && event.preventDefault());

form.addEventListener("htmx:xhr:progress", ({ detail }) => {
  if (sentInPieces) return;
  bar.hidden = false;
  bar.value = (100 * detail.loaded) / (detail.total || 1);
});
form.addEventListener("htmx:afterRequest", () => (bar.hidden = true));
