// A button that sends a file to the kernel, or asks it for one. A file is an event and never
// state, so reloading the page repeats nothing.
function upload(model, el, button) {
  const input = Object.assign(document.createElement("input"), { type: "file", hidden: true });
  el.append(input);
  button.addEventListener("click", () => input.click());
  input.addEventListener("change", async () => {
    const [file] = input.files;
    if (!file) return;
    // Jupyter drops a message that is too large without a word, so only the name is sent.
    const content = file.size > model.get("most_bytes") ? [] : [await file.arrayBuffer()];
    input.value = "";
    model.send({ name: file.name }, undefined, content);
  });
}

function download(model, el, button) {
  const asked = new Set(); // another view of the same widget gets the answer too
  button.addEventListener("click", () => {
    const id = Math.random().toString(36);
    asked.add(id);
    model.send({ id });
  });
  model.on("msg:custom", ({ id, name, type }, buffers) => {
    if (!asked.delete(id)) return;
    const href = URL.createObjectURL(new Blob(buffers, { type }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}

function render({ model, el }) {
  const button = el.appendChild(document.createElement("button"));
  button.className = "jupyter-widgets jupyter-button widget-button jl-file";
  button.textContent = model.get("description");
  (model.get("most_bytes") ? upload : download)(model, el, button);
}

export default { render };
