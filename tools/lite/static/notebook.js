// An open notebook: its kernel is told which it is, and it is saved soon after each change.
const SAVE_EVERY_MS = 2000;

// With no drive a kernel has only its own memory. A copy there lets it find the saved work.
function codeToCopy(path, text) {
  const name = JSON.stringify(path.split("/").at(-1));
  return `_ = __import__("pathlib").Path(${name}).write_text(${JSON.stringify(text)}, "utf-8")`;
}

// Returns its state, which is kept up to date. `unsaved` says why a save was not made.
export function followNotebook(context, contents, hasDrive) {
  const state = { runs: 0, running: 0, busySince: 0, unsaved: "" };
  const told = new WeakSet();
  let savedText = "";

  // A server names the notebook as it starts a kernel. Here each request to run a cell does.
  function tellKernel() {
    const kernel = context.sessionContext.session?.kernel;
    if (!kernel || told.has(kernel)) return;
    told.add(kernel);
    const execute = kernel.requestExecute.bind(kernel);
    kernel.requestExecute = (content, dispose, metadata) => {
      if (!hasDrive() && !state.running) {
        execute({ code: codeToCopy(context.path, savedText), silent: true });
      }
      const future = execute(content, dispose, { ...metadata, notebookPath: context.path });
      if (!state.running) state.busySince = performance.now();
      state.runs += 1;
      state.running += 1;
      const finish = () => {
        state.running -= 1;
        state.busySince = performance.now();
      };
      future.done.then(finish, finish);
      return future;
    };
  }

  function rememberText() {
    if (!hasDrive()) savedText = context.model.toString();
  }

  // Jupyter's own autosave may fall during Run All, when the outputs that hold the work are gone.
  async function saveIfChanged() {
    if (!context.model.dirty) return "";
    const stored = await contents.get(context.path, { content: false }).catch(() => null);
    if (!stored) return ""; // it is being renamed, or was deleted
    if (stored.last_modified !== context.contentsModel.last_modified) return "changed";
    if (!state.running && !state.isRunningAll) await context.save();
    return "";
  }

  async function keepSaving() {
    await context.ready;
    rememberText();
    while (!context.isDisposed && state.unsaved !== "failed") {
      state.unsaved = await saveIfChanged().catch(() => "failed");
      await new Promise((done) => setTimeout(done, SAVE_EVERY_MS));
    }
  }

  context.saveState.connect((_, stage) => {
    if (stage !== "completed") return;
    rememberText();
    if (state.unsaved !== "failed") return;
    state.unsaved = ""; // a save by hand has worked, so go on
    keepSaving();
  });
  context.sessionContext.kernelChanged.connect(tellKernel);
  tellKernel();
  keepSaving();
  return state;
}
