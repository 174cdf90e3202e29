// The element for a presenter's keys. `await el.step(+1)`, or -1, is true if this output took the
// press, and false if it has no step left that way. `el.step(0)` undoes what was changed by hand.
const CHANGED = "This picture was changed, so the words may not fit it. Press R to put it back.";

function render({ model, el }) {
  el.classList.add("jl-clicker");
  el.textContent = CHANGED; // it shows only in a slide show, while data-changed is true
  const state = () => model.get("state");
  // frame.js marks an output for as long as its kernel can answer.
  const isGone = () => !el.closest(".jl-explorer")?.matches(".jl-live");
  let queue = Promise.resolve();
  let removed = false;

  function show() {
    el.dataset.forward = state().forward;
    el.dataset.back = state().back;
    el.dataset.changed = state().changed;
  }

  function answerTo(id) {
    return new Promise((resolve) => {
      function look() {
        const answered = state().answered === id;
        if (!answered && !isGone() && !removed) return;
        clearInterval(timer);
        model.off("change:state", look);
        resolve(answered && state().moved);
      }
      const timer = setInterval(look, 200);
      model.on("change:state", look);
    });
  }

  function press(direction) {
    const isOpen = state()[["back", "changed", "forward"][direction + 1]];
    if (!isOpen || isGone() || removed) return false;
    const id = Math.random().toString(36);
    model.send({ direction, id });
    return answerTo(id);
  }

  // Each press is decided on the state that the one before it left, however quickly they come.
  el.step = (direction) => {
    const result = queue.then(() => press(direction));
    queue = result.catch(() => false);
    return result;
  };
  model.on("change:state", show);
  show();
  return () => { removed = true; };
}

export default { render };
