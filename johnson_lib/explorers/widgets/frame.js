// What every live output has: it shows the widgets in place of their still, from when they have all
// started for as long as the kernel can answer.
const STARTING = "Waiting for the controls. Until they come, you see a saved picture.";
const STALE =
  "Saving now would miss your latest changes, as the page has been reloaded. Run this cell again " +
  "first: your work will come back.";
const GONE =
  "The kernel has stopped or restarted, so the controls are hidden. Run all the cells to bring " +
  "them back. If Binder has stopped your server, download this notebook and launch Binder again.";

// ipywidgets marks a view when its kernel restarts, but not when the whole server goes away.
function isAlive(el, manager) {
  if (el.closest(".jupyter-widgets-disconnected")) return false;
  const status = manager?.kernel?.connectionStatus;
  if (typeof status === "string") return status === "connected";
  return manager?.comm_manager?.kernel?.is_connected?.() ?? true;
}

// ipywidgets gives a slider's handle no name, and leaves its arrow keys to the slide show.
function nameSliders(root) {
  for (const handle of root.querySelectorAll(".jl-slider [tabindex]:not([aria-label])")) {
    const label = handle.closest(".jl-slider").querySelector("label");
    // A slider with no tooltip gets the title "null" from ipywidgets.
    const hasTitle = label.title && label.title !== "null";
    handle.setAttribute("aria-label", hasTitle ? label.title : label.textContent);
    handle.setAttribute("data-lm-suppress-shortcuts", "true");
  }
}

// Run All leaves the page at its last cell, among the solutions. Take the student to the start.
// It was Run All if the last cell is the active one, and the cells from the first code cell to this
// one have just run in turn. Running one cell never makes a cell two places below it active.
function returnToStartAfterRunAll(el) {
  const notebook = el.closest(".jp-Notebook");
  const cells = [...(notebook?.querySelectorAll(".jp-Cell") ?? [])];
  const place = cells.indexOf(el.closest(".jp-Cell"));
  if (place < 0 || place >= cells.length - 2 || !cells.at(-1).matches(".jp-mod-active")) return;
  const counts = cells
    .slice(0, place + 1)
    .filter((cell) => cell.matches(".jp-CodeCell"))
    .map((cell) => parseInt(cell.querySelector(".jp-InputPrompt")?.textContent.slice(1)))
    .filter(Number.isFinite);
  const ranInTurn = counts.length > 0 && counts.every((count, i) => count === counts[0] + i);
  if (!ranInTurn || document.body.dataset.jpDeckMode) return;
  activate(cells[0]);
  notebook.querySelector(".jp-WindowedPanel-outer")?.scrollTo({ top: 0, behavior: "instant" });
}

// On a slow computer, the last cells of a notebook that has just been opened come into the page late.
function hasItsActiveCell(el) {
  const notebook = el.closest(".jp-Notebook");
  return Boolean(notebook?.querySelector(".jp-Cell.jp-mod-active"));
}

function render({ model, el }) {
  el.classList.add("jl-frame");
  el.innerHTML = `<style></style><p class="jl-note" hidden></p>
    <div role="alert" class="jl-note" hidden><p>Something went wrong, so what is shown below may
    be out of date.</p><pre tabindex="0"></pre></div>`;
  const [style, note, fault] = el.children;
  const still = model.get("still");
  let area;
  let started = false;
  let hasCheckedForRunAll = false;
  let stampSeenAt = performance.now();

  // After a reload a host no longer knows which output an update is for, and drops it in silence.
  function stillIsStale() {
    const stamp = model.get("stamp");
    if (!stamp || document.querySelector(`.${stamp}`)) stampSeenAt = performance.now();
    return performance.now() - stampSeenAt > 1000;
  }

  function show(element, text, holder = element) {
    if (element.textContent === text) return;
    element.textContent = text;
    holder.hidden = !text;
  }

  function look() {
    const output = el.parentElement;
    if (!output || !el.isConnected) return;
    if (!hasCheckedForRunAll && hasItsActiveCell(el)) {
      hasCheckedForRunAll = true;
      // JupyterLab scrolls to the active cell when that cell appears. Our scroll must come later.
      requestAnimationFrame(() => requestAnimationFrame(() => returnToStartAfterRunAll(el)));
    }
    started ||= el.matches(".jl-widget") && !output.querySelector(".jl-widget:not([data-started])");
    const alive = isAlive(el, model.widget_manager);
    const live = alive && started;
    // A copy of this notebook, open in another tab, has a still of the same name that must stay.
    area = el.closest(".jp-OutputArea") ?? document.body;
    area.classList.toggle(`around-${still}`, true);
    const rule = live ? `.around-${still} .${still} { display: none !important; }` : "";
    if (style.textContent !== rule) style.textContent = rule;
    output.classList.toggle("jl-live", live);

    const failure = output.querySelector("[data-failed]")?.dataset.failed ?? "";
    show(fault.lastElementChild, model.get("error") || failure, fault);
    if (!alive) show(note, GONE);
    else if (!started) show(note, failure ? "" : STARTING);
    else show(note, stillIsStale() ? STALE : "");
    nameSliders(output);
  }

  model.on("change:error", look);
  window.addEventListener("jl-started", look);
  requestAnimationFrame(look);
  // No event for a lost server is common to all hosts. Looking sends nothing, so Binder still idles.
  const timer = setInterval(look, 200);
  return () => {
    clearInterval(timer);
    area?.classList.remove(`around-${still}`);
    window.removeEventListener("jl-started", look);
  };
}

export default { render };
