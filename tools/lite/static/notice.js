// A line at the foot of the page that says what is loading, and what to do next.
import { noteLongRun, runAll, stop } from "./autorun.js";

const SLOW_AFTER_MS = 180_000;
const LONG_AFTER_MS = 10_000;
const REMIND_FOR_MS = 15_000;

const PYTHON = "Loading Python. The page will then run by itself. You can read while you wait.";
const SLOW = "Python is still loading. If the network has failed, reload this page.";
const RUNNING = "The pictures are coming alive, one by one.";
const LONG = "A cell has been running for a long time. Does a loop never end?";
const STOPPED =
  "The cells were not all run, because one of them took too long. Correct it if you need to.";
const KEPT =
  "Your work is saved in this browser only, and a browser may clear it. To be safe, open My work " +
  "and press Download my work before you leave.";
const NO_DRIVE =
  "Your work is saved in this notebook, in this browser. At this address or in this window, My " +
  "work cannot gather it. To keep it or hand it in, choose File ▸ Download.";
const UNSAVED = {
  changed:
    "This notebook was changed in another tab, or by Load, so it is not being saved here. Choose " +
    "File ▸ Reload Notebook from Disk for that version, or File ▸ Save Notebook for this one.",
  failed: "This browser could not save the notebook. Choose File ▸ Download to keep your work.",
};
const failed = (cause) =>
  `Python could not be started. Check the network, and reload this page. The cause: ${cause}.`;
const ACTIONS = new Map([
  [LONG, ["Stop it", stop]],
  [STOPPED, ["Run all the cells", runAll]],
]);

// The page comes with the notice in it, and with its first words.
export function showNotices() {
  const notice = document.getElementById("course-notice");
  const [words, action, close] = notice.children;
  const dismissed = new Set();
  let failure = "";
  const failures = new BroadcastChannel(`python failed ${new URL(".", import.meta.url)}`);
  failures.onmessage = (event) => (failure = event.data);

  function say(text) {
    if (words.textContent !== text) words.textContent = text;
    notice.hidden = !text || dismissed.has(text);
    action.hidden = !ACTIONS.has(text);
    if (!action.hidden) action.textContent = ACTIONS.get(text)[0];
  }

  function follow(app, states, hasDrive) {
    let loadingSince = 0;
    let remindedAt = 0;

    function whileLoading() {
      loadingSince ||= performance.now();
      if (failure) return failed(failure);
      return performance.now() - loadingSince > SLOW_AFTER_MS ? SLOW : PYTHON;
    }

    function news() {
      const context = app.shell.currentWidget?.context;
      const state = states.get(context);
      if (!state || context.sessionContext.hasNoKernel) return "";
      if (state.unsaved) return UNSAVED[state.unsaved];
      const status = context.sessionContext.session?.kernel?.status;
      if (status !== "idle" && status !== "busy") return whileLoading();
      loadingSince = 0;
      noteLongRun(context.path, state);
      if (state.running && performance.now() - state.busySince > LONG_AFTER_MS) return LONG;
      dismissed.delete(LONG);
      if (state.wasStopped) return STOPPED;
      if (state.isRunningAll) return RUNNING;
      if (!hasDrive) return NO_DRIVE;
      remindedAt ||= performance.now();
      return performance.now() - remindedAt < REMIND_FOR_MS ? KEPT : "";
    }

    action.addEventListener("click", () => {
      const panel = app.shell.currentWidget;
      ACTIONS.get(words.textContent)?.[1](panel, states.get(panel.context));
    });
    setInterval(() => say(news()), 200);
  }

  close.addEventListener("click", () => {
    dismissed.add(words.textContent);
    notice.hidden = true;
  });
  return { follow };
}
