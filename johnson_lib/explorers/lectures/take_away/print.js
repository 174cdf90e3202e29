// A button that asks the kernel for a page, and prints that page alone.
function render({ model, el }) {
  const button = el.appendChild(document.createElement("button"));
  button.className = "jupyter-widgets jupyter-button widget-button jl-file";
  button.textContent = "Print the notes";
  const frame = document.createElement("iframe");
  frame.className = "jl-printed";
  frame.title = "The page to print";
  // Some browsers will not print a frame that is not laid out.
  frame.style.cssText = "position: fixed; width: 0; height: 0; border: 0; visibility: hidden";
  frame.addEventListener("load", () => frame.contentWindow.print());

  let asked = null; // another view of the same widget gets the answer too
  button.addEventListener("click", () => model.send({ id: (asked = Math.random().toString(36)) }));
  model.on("msg:custom", ({ id, page }) => {
    if (id !== asked) return;
    // Outside the notebook, which may stop drawing a cell that is scrolled away.
    frame.remove();
    frame.srcdoc = page;
    document.body.append(frame);
  });
  return () => frame.remove();
}

export default { render };
