// A notebook of the course runs by itself when it is opened, and the page does not move.
const LONG_RUN_MS = 5000;
const HOW_TO_RUN = /^\*First choose \*\*Run/m; // in every release, and in a renamed copy

// If the page was left in a long run, that may be an endless loop. It is not started again unasked.
const keyOf = (path) => `long run ${new URL(path, location).pathname}`;

export function noteLongRun(path, state) {
  if (!state.running) {
    if (state.runs) localStorage.removeItem(keyOf(path));
  } else if (performance.now() - state.busySince > LONG_RUN_MS) {
    localStorage.setItem(keyOf(path), "yes");
  }
}

// One cell at a time, so that each saved picture stays until its live one comes.
export async function runAll(panel, state) {
  Object.assign(state, { isRunningAll: true, wasStopped: false });
  try {
    for (const cell of [...panel.content.widgets]) {
      if (state.wasStopped || panel.isDisposed) break;
      if (cell.isDisposed || cell.model.type !== "code") continue;
      await cell.constructor.execute(cell, panel.sessionContext);
    }
  } catch (error) {
    console.warn(error); // the kernel was restarted, or the notebook was closed
  } finally {
    state.isRunningAll = false;
    panel.node.dataset.hasRun = "yes";
  }
}

// Python cannot be interrupted in a page, so it is replaced.
export function stop(panel, state) {
  state.wasStopped = true;
  return panel.sessionContext.restartKernel();
}

function isFromTheCourse(model) {
  return [...model.cells].some((cell) => HOW_TO_RUN.test(cell.sharedModel.getSource()));
}

export async function runWhenReady(panel, state) {
  const { context, sessionContext } = panel;
  await Promise.all([context.ready, panel.revealed, sessionContext.ready]);
  await sessionContext.session?.kernel?.info;
  if (panel.isDisposed || state.runs || !isFromTheCourse(context.model)) return;
  if (localStorage.getItem(keyOf(context.path))) {
    state.wasStopped = true;
  } else {
    await runAll(panel, state);
  }
}
