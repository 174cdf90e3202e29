// What all our widgets share. It follows each one's own script, whose export is `ownWidget`.

// anywidget gives a widget two seconds to start. After that it drops every message from the kernel,
// for good, and has no public way to ask or to recover. So a late widget takes its messages as a
// plain ipywidget does, and asks for the state that it has missed.
async function listenToKernel(proxy) {
  const model = await proxy.widget_manager?.get_model?.(proxy.get("own_id"));
  if (!model?.comm || !model._handle_comm_msg) return;
  try {
    return await model._handle_comm_msg({ content: { data: {} } });
  } catch {
    // The empty message was dropped, so this widget is late.
  }
  // nbclassic, for its part, gives up on a comm once one of its messages has failed.
  model.widget_manager.comm_manager?.register_comm(model.comm);
  const plainModel = Object.getPrototypeOf(Object.getPrototypeOf(model));
  await new Promise((caughtUp) => {
    model.comm.on_msg(async (message) => {
      await plainModel._handle_comm_msg.call(model, message);
      if (message.content.data.state?.own_id) caughtUp();
    });
    model.comm.send({ method: "request_state" }, {});
  });
}

// Keys typed into a field belong to it, and not to the notebook or the slide show. Ctrl+S does not.
// Returns the function that undoes this.
function claimKeys(el, fields = "input, select, textarea") {
  const isOurs = ({ target, key, ctrlKey, metaKey }) =>
    target.matches(fields) && !(key === "s" && (ctrlKey || metaKey));
  function tellJupyterLab(event) {
    if (!el.contains(event.target)) return;
    event.target.toggleAttribute("data-lm-suppress-shortcuts", isOurs(event));
  }
  window.addEventListener("keydown", tellJupyterLab, true);
  el.addEventListener("keydown", (event) => {
    if (isOurs(event)) event.stopPropagation();
  });
  return () => window.removeEventListener("keydown", tellJupyterLab, true);
}

export default () => {
  let listening;
  return {
    initialize(context) {
      listening = listenToKernel(context.model);
      return ownWidget.initialize?.(context);
    },
    // The frame reads these marks, and keeps the still up until every widget has started.
    async render(context) {
      try {
        await listening;
        const cleanUp = await ownWidget.render(context);
        context.el.dataset.started = "";
        return cleanUp;
      } catch (error) {
        context.el.dataset.failed = String(error);
        throw error;
      } finally {
        window.dispatchEvent(new Event("jl-started"));
      }
    },
  };
};
