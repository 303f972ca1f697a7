// Enter sends a translation and goes on to the next term at once. What is refused comes back in its own row.

const list = document.getElementById("translations");
const inputs = () => [...(list?.querySelectorAll("[name=text]") ?? [])];
const goFrom = (input, step) => inputs()[inputs().indexOf(input) + step]?.focus();

list?.addEventListener("keydown", (event) => {
  const { key, target } = event;
  if (target.name !== "text" || event.isComposing || !["Enter", "ArrowDown", "ArrowUp"].includes(key)) return;
  event.preventDefault();
  if (key === "Enter" && target.value.trim()) target.form.requestSubmit();
  goFrom(target, key === "ArrowUp" ? -1 : 1);
});

inputs()[0]?.focus();
