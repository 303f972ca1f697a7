const form = document.getElementById("choices");

// The form's first button is the language switch in the header, which Enter would otherwise press.
form?.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing || !event.target.matches("input")) return;
  event.preventDefault();
  form.querySelector("button.primary")?.click();
});

form?.addEventListener("click", ({ target }) => {
  if (!target.matches("[data-tick-all]")) return;
  const column = target.closest("th").cellIndex + 1;
  const boxes = [...target.closest("table").querySelectorAll(`td:nth-child(${column}) input`)];
  const checked = !boxes.every((box) => box.checked);
  for (const box of boxes) box.checked = checked;
});

// Each column is named after its heading, once the headings differ.
function nameColumns() {
  const names = [...document.getElementsByName("heading")].map((input) => input.value.replace(/\$./g, " ").trim());
  names.forEach((name, rank) => {
    const isTelling = name && names.indexOf(name) === names.lastIndexOf(name);
    const usual = document.querySelector(`[for=heading-${rank + 1}]`)?.textContent;
    for (const title of document.querySelectorAll(`#fields-${rank + 1}, #links-${rank + 1}`)) {
      title.textContent = isTelling ? name : usual;
    }
  });
}

form?.addEventListener("input", nameColumns);
nameColumns();
