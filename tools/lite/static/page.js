// What the course adds to JupyterLite's page.
import { runWhenReady } from "./autorun.js";
import { mendDrive } from "./drive.js";
import { keepSpareKernel } from "./kernels.js";
import { fillTheWindow, followNavigation, nameANotebookInTheAddress } from "./navigation.js";
import { followNotebook } from "./notebook.js";
import { showNotices } from "./notice.js";

const TIME_TO_DRAW_MS = 1500; // the pictures of this lesson come before the next one's Python
const SERVICE_WORKER = "@jupyterlite/application-extension:service-worker-manager";

// JupyterLite announces itself only by setting this name, just before it starts.
function announcedApp() {
  return new Promise((found) => {
    if (window.jupyterapp) return found(window.jupyterapp);
    const set = (app) => {
      Object.defineProperty(window, "jupyterapp", { value: app });
      found(app);
    };
    Object.defineProperty(window, "jupyterapp", { set, configurable: true });
  });
}

// A kernel reaches the browser's storage through a service worker, if that is ready when it starts.
async function prepareDrive(app) {
  await app.started;
  const worker = app.pluginRegistry._plugins.get(SERVICE_WORKER).service;
  mendDrive(worker._driveContentsProcessor);
  // There is none on plain http, nor in some private windows, and then `ready` never settles.
  if (navigator.serviceWorker) await worker.ready.catch(() => {});
  return worker.enabled || crossOriginIsolated;
}

// Otherwise a browser may clear the site's storage when the disk is full, or after a quiet week.
navigator.storage?.persist?.().catch(() => {});
nameANotebookInTheAddress();
const notices = showNotices();
const app = await announcedApp();
const preparing = prepareDrive(app);
const startSpare = keepSpareKernel(app, preparing);
startSpare();
fillTheWindow(app);

const states = new WeakMap(); // by a notebook's document, which several views may share
let hasDrive = true;
function followAll() {
  for (const panel of app.shell.widgets("main")) {
    const { context } = panel;
    if (!panel.sessionContext || !context || states.has(context)) continue;
    const state = followNotebook(context, app.serviceManager.contents, () => hasDrive);
    states.set(context, state);
    runWhenReady(panel, state).then(() => setTimeout(startSpare, TIME_TO_DRAW_MS));
  }
}
app.shell.currentChanged.connect(followAll);
app.shell.layoutModified.connect(followAll);
hasDrive = await preparing;
followAll();
notices.follow(app, states, hasDrive);

await app.restored;
followNavigation(app, ({ context }) => !context.model.dirty && !states.get(context)?.running);
