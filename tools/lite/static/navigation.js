// Moving between notebooks. JupyterLite keeps the open one in the address, for a reload or Back.
import { FIRST_NOTEBOOK } from "./settings.js";

const MOST_OPEN = 3; // each has a whole Python in memory
const NARROW = 700;

const pathInAddress = () => new URLSearchParams(location.search).get("path");

// Called before Jupyter starts, which opens the file that the address names.
export function nameANotebookInTheAddress() {
  if (!pathInAddress()) history.replaceState(null, "", `?path=${FIRST_NOTEBOOK}`);
}

export function followNavigation(app, isAtRest) {
  let recent = [];

  function closeOldNotebooks() {
    recent = recent.filter((widget) => !widget.isDisposed);
    for (const widget of recent.slice(MOST_OPEN).filter(isAtRest)) widget.dispose();
  }

  function onChange() {
    const widget = app.shell.currentWidget;
    if (!widget?.sessionContext) return;
    recent = [widget, ...recent.filter((other) => other !== widget)];
    closeOldNotebooks();
    if (innerWidth < NARROW) app.shell.collapseLeft();
  }

  app.shell.currentChanged.connect(onChange);
  // JupyterLite adds a page to the history even for the same notebook, which would undo Forward.
  const pushState = history.pushState.bind(history);
  history.pushState = (state, title, address) => {
    const isSame = new URL(address, location).searchParams.get("path") === pathInAddress();
    if (isSame) history.replaceState(state, title, address);
    else pushState(state, title, address);
  };
  // Before JupyterLite's own listener, which would load the whole page again.
  const onBack = (event) => {
    event.stopImmediatePropagation();
    if (pathInAddress()) app.commands.execute("docmanager:open", { path: pathInAddress() });
  };
  addEventListener("popstate", onBack, { capture: true });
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
