// The address follows the open notebook, so that a reload, a bookmark and Back all work.
import { FIRST_NOTEBOOK } from "./settings.js";

const MOST_OPEN = 3; // each has a whole Python in memory
const NARROW = 700;

const pathInAddress = () => new URLSearchParams(location.search).get("path");

const pushState = history.pushState.bind(history);
const replaceState = history.replaceState.bind(history);

// Called before Jupyter starts. It opens the file that the address names, also after Back.
export function nameANotebookInTheAddress() {
  if (!pathInAddress()) replaceState(null, "", `?path=${FIRST_NOTEBOOK}`);
  // It would then take the file out of the address, and so add a page to the history.
  history.pushState = () => {};
}

export function followNavigation(app, isAtRest) {
  let recent = [];

  function closeOldNotebooks() {
    recent = recent.filter((widget) => !widget.isDisposed);
    for (const widget of recent.slice(MOST_OPEN).filter(isAtRest)) widget.dispose();
  }

  function showPath(change) {
    const path = app.shell.currentWidget?.context?.path;
    if (path && path !== pathInAddress()) change(null, "", `?path=${encodeURIComponent(path)}`);
  }

  function onChange() {
    const widget = app.shell.currentWidget;
    showPath(pushState);
    if (!widget?.sessionContext) return;
    recent = [widget, ...recent.filter((other) => other !== widget)];
    closeOldNotebooks();
    if (innerWidth < NARROW) app.shell.collapseLeft();
  }

  app.shell.currentChanged.connect(onChange);
  app.shell.currentPathChanged.connect(() => setTimeout(showPath, 0, replaceState)); // a rename
  onChange();
}

// The lesson fills the window. Our own bar has the way to the files, and back to the book.
export async function fillTheWindow(app) {
  // To open the file in the address, JupyterLite also opens the list of files, at its own time.
  let filesAreWanted = false;
  const hideFiles = () => {
    const isShown = document.querySelector("#filebrowser:not(.lm-mod-hidden)");
    if (isShown && !filesAreWanted) app.shell.collapseLeft();
  };
  app.shell.layoutModified.connect(hideFiles);
  app.commands.commandExecuted.connect((_, { id }) => {
    filesAreWanted ||= id === "filebrowser:toggle-main";
  });
  await app.restored;
  hideFiles();
  for (const side of ["left", "right"].filter((one) => app.shell.isSideTabBarVisible(one))) {
    app.shell.toggleSideTabBarVisibility(side);
  }
  const [files, myWork] = document.querySelectorAll("#course-bar button");
  files.addEventListener("click", () => {
    filesAreWanted = true;
    if (app.shell.leftCollapsed) app.shell.activateById("filebrowser");
    else app.shell.collapseLeft();
  });
  myWork.addEventListener("click", () => {
    app.commands.execute("docmanager:open", { path: "my_work.ipynb" });
  });
}
