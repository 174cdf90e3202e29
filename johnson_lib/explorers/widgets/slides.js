// Make a cell the active one, as a click does. A page has no other way to choose that cell.
function activate(cell) {
  for (const type of ["mousedown", "mouseup"]) {
    cell?.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true }));
  }
}

// The keys of the slide show. jupyterlab-deck decides what is on a slide; this decides what a
// press does. It is loaded with every live output, so it needs no settings, and installs once.
(function installSlideKeys() {
  const INSTALLED = Symbol.for("johnson_lib.slide_keys");
  if (window[INSTALLED]) return;
  window[INSTALLED] = true;

  const DIRECTIONS = { ArrowRight: 1, ArrowDown: 1, PageDown: 1, " ": 1, ArrowLeft: -1, ArrowUp: -1, PageUp: -1 };
  const DRAG = 4; // pixels that a pointer must move for its press to be a drag

  const isPresenting = () => document.body.dataset.jpDeckMode === "presenting";
  const deck = () => document.querySelector(".jp-Deck.jp-NotebookPanel");
  const within = (selector) => [...(deck()?.querySelectorAll(selector) ?? [])];
  const shownCells = () => within(".jp-Cell.jp-deck-mod-visible");
  const activeCell = () => within(".jp-Cell.jp-mod-active")[0];
  const clickersIn = (cells) => cells.flatMap((cell) => [...cell.querySelectorAll(".jl-clicker")]);

  // Turning slides

  // The deck's own keys stop at each cell of a slide. Go on until the class sees something else.
  function turn(direction) {
    const [cells, before] = [within(".jp-Cell"), shownCells()];
    const from = before.at(-1) ?? activeCell(); // the mark on the active cell lags by a frame
    for (let i = cells.indexOf(from) + direction; cells[i]; i += direction) {
      activate(cells[i]);
      const now = shownCells();
      if (now.length && (now.length !== before.length || now[0] !== before[0])) return;
    }
    activate(from);
  }

  async function putBack(cells) {
    for (const clicker of clickersIn(cells)) await clicker.step(0);
  }

  // A slide's number is the count of the cells with a heading, up to this slide.
  function showNumber() {
    const cells = within(".jp-Cell");
    const soFar = cells.slice(0, cells.indexOf(shownCells().at(-1)) + 1);
    const headed = soFar.filter((cell) => cell.querySelector(".jp-RenderedMarkdown :is(h1, h2)"));
    deck()?.setAttribute("data-slide", headed.length || "");
  }

  // After a rehearsal a slide is at its last step. Take it back unseen, so as not to spoil it.
  async function rewind(cells) {
    await putBack(cells);
    for (const clicker of clickersIn(cells)) {
      if (clicker.dataset.back !== "true") continue;
      const output = clicker.closest(".jl-explorer");
      output.style.opacity = 0;
      try {
        while (await clicker.step(-1));
      } finally {
        output.style.opacity = "";
      }
    }
  }

  async function changeSlide(direction) {
    const before = shownCells();
    turn(direction);
    showNumber();
    const arrived = shownCells().filter((cell) => !before.includes(cell));
    await (direction > 0 ? rewind(arrived) : putBack(arrived));
  }

  async function step(direction) {
    const clickers = clickersIn(shownCells());
    for (const clicker of direction > 0 ? clickers : clickers.reverse()) {
      if (await clicker.step(direction)) return;
    }
    await changeSlide(direction);
  }

  async function goToStart() {
    activate(within(".jp-Cell")[0]);
    showNumber();
    await rewind(shownCells());
  }

  // A step needs the kernel, so presses wait their turn and a quick hand loses none.
  let queue = Promise.resolve();
  let waiting = 0;
  function enqueue(action) {
    const panel = deck();
    panel.setAttribute("aria-busy", Boolean(++waiting));
    queue = queue
      .then(action)
      .catch(console.error)
      .then(() => panel.setAttribute("aria-busy", Boolean(--waiting)));
  }

  // A clicker's third button sends "b" or ".". To Jupyter, "b" would mean a new cell.
  const curtain = document.createElement("div");
  curtain.className = "jl-curtain";
  curtain.style.cssText = "position: fixed; inset: 0; z-index: 100000; background: #000";
  curtain.addEventListener("click", () => curtain.remove());

  // Whose key it is

  let pressedAt = null; // where the pointer last went down, unless Tab has moved the focus since

  function belongsToControl({ key, target }) {
    if (target.closest("textarea, .cm-editor")) return true;
    if (key === "PageDown" || key === "PageUp" || key === "F5") return false; // all that a clicker has
    if (target.closest("[role=slider]")) return /^(Arrow|Home|End)/.test(key);
    if (target.closest("input, [contenteditable=true], [data-lm-suppress-shortcuts]")) return true;
    if (target.matches("select")) return key !== "ArrowRight" && key !== "ArrowLeft" && !pressedAt;
    return key === " " && target.matches("button, summary") && !pressedAt;
  }

  function actionFor({ key, shiftKey }) {
    const direction = DIRECTIONS[key];
    // A clicker's "start the show" sends F5, which would reload the page.
    if (key === "F5") return () => {};
    if (key === "Shift") return null;
    if (curtain.isConnected) return () => curtain.remove();
    if (["b", "B", "."].includes(key)) return () => document.body.append(curtain);
    if (key === "r" || key === "R") return () => enqueue(() => putBack(shownCells()));
    if (key === "Home") return () => enqueue(goToStart);
    if (!direction) return null;
    if (!shiftKey) return () => enqueue(() => step(direction));
    if (key === " ") return () => enqueue(() => step(-1));
    return () => enqueue(() => changeSlide(direction));
  }

  function onKey(event) {
    const { key, target } = event;
    if (key === "Tab") pressedAt = null;
    if (!isPresenting() || !deck()) return;
    const isInShow = target === document.body || target.closest(".jp-Deck, .jp-Deck-Remote");
    const hasModifier = event.ctrlKey || event.altKey || event.metaKey;
    const savesOrEnds = key === "Escape" || (hasModifier && key === "s");
    if (!isInShow || savesOrEnds || belongsToControl(event)) return;
    // Jupyter's own keys would delete a cell, add one, or show its source. The browser's still work.
    event.stopImmediatePropagation();
    const action = !hasModifier && actionFor(event);
    if (!action) return;
    event.preventDefault();
    if (target.matches("input, [role=slider]")) target.blur();
    action();
  }

  // A double click on the words would show their Markdown.
  function onDoubleClick(event) {
    if (isPresenting() && event.target.closest?.(".jp-Deck .jp-RenderedMarkdown")) {
      event.stopImmediatePropagation();
    }
  }

  function onCornerArrow(event) {
    const arrow = event.target.closest?.(".jp-Deck-Remote [class*='jp-deck-mod-direction-']");
    if (!arrow || !deck()) return;
    event.stopImmediatePropagation();
    const direction = arrow.matches("[class*='-forward'], [class*='-down']") ? 1 : -1;
    enqueue(() => step(direction));
  }

  // A slider that was dragged gives the arrow keys back. One that was only clicked keeps them.
  function onPointerUp({ clientX, clientY }) {
    const focused = document.activeElement;
    if (!isPresenting() || !pressedAt || !focused?.matches("[role=slider]")) return;
    if (Math.hypot(clientX - pressedAt.x, clientY - pressedAt.y) > DRAG) focused.blur();
  }

  // Run All ends on the last cell, and a cell of notes has no slide. Neither is a place to start.
  function onStart() {
    if (!isPresenting()) return curtain.remove();
    const active = activeCell(); // none until the deck has started and the page holds that cell
    if (active && active === within(".jp-Cell").at(-1)) return enqueue(goToStart);
    if (active && !shownCells().length) turn(-1);
    if (active) deck().setAttribute("aria-busy", Boolean(waiting));
    showNumber();
    if (!shownCells().length) requestAnimationFrame(onStart);
  }

  window.addEventListener("keydown", onKey, true);
  window.addEventListener("dblclick", onDoubleClick, true);
  window.addEventListener("click", onCornerArrow, true);
  window.addEventListener("pointerdown", (event) => (pressedAt = { x: event.clientX, y: event.clientY }), true);
  window.addEventListener("pointerup", onPointerUp, true);
  new MutationObserver(onStart).observe(document.body, { attributeFilter: ["data-jp-deck-mode"] });
})();
