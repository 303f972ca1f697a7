// A file dropped anywhere on the page is sent at once, with a bar for the upload itself.

const form = document.getElementById("upload");
const input = form.elements.file;
const bar = form.querySelector("progress");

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
  input.files = files;
  checkSize();
  if (files.length > 1) input.setCustomValidity(input.dataset.several);
  form.requestSubmit();
});

form.addEventListener("htmx:xhr:progress", ({ detail }) => {
  bar.hidden = false;
  bar.value = (100 * detail.loaded) / (detail.total || 1);
});
form.addEventListener("htmx:afterRequest", () => (bar.hidden = true));
