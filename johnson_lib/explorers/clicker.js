// An empty element for a presenter's keys. `await el.step(+1)`, or -1, is true if this output took
// the press, and false if it has no step left that way.
function render({ model, el }) {
  el.classList.add("jl-clicker");
  el.hidden = true;
  const state = () => model.get("state");
  // frame.js marks an output for as long as its kernel can answer.
  const isGone = () => !el.closest(".jl-explorer")?.matches(".jl-live");
  let queue = Promise.resolve();
  let removed = false;

  function show() {
    el.dataset.forward = state().forward;
    el.dataset.back = state().back;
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
    const isOpen = direction > 0 ? state().forward : state().back;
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
