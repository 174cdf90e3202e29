"""Notebook 7 and nbclassic, on the server of a running JupyterLab."""

from .live_lab import Lab


class Notebook7(Lab):
    ROUTE = "notebooks"


class Classic(Lab):
    ROUTE = "nbclassic/notebooks"

    def open(self, notebook: str) -> None:
        """Here the kernel may be idle before the page can show a widget."""
        super().open(notebook)
        self.page.wait_for_function("requirejs.defined('nbextensions/anywidget/extension')")
        # ipywidgets drops any widget shown while it first asks the kernel for its state. No event
        # marks the end of that, but the same question, asked later, is answered later.
        self.page.evaluate("Jupyter.notebook.kernel.widget_manager._loadFromKernel()")

    def wait_until_idle(self) -> None:
        self.page.wait_for_function(
            """() => { const notebook = window.Jupyter?.notebook, kernel = notebook?.kernel;
                 return kernel?.is_connected() && kernel.widget_manager && !notebook.kernel_busy
                   && kernel.info_reply?.status && !document.querySelector(".cell.running"); }"""
        )

    def run_all(self) -> None:
        self.page.evaluate("void Jupyter.notebook.execute_all_cells()")
        self.wait_until_idle()

    def restart(self) -> None:
        self.page.evaluate(
            """new Promise(done => {
                 Jupyter.notebook.events.one("kernel_ready.Kernel", () => done());
                 Jupyter.notebook.kernel.restart(); })"""
        )
        self.wait_until_idle()

    def save(self) -> None:
        self.page.evaluate("async () => { await Jupyter.notebook.save_notebook(); }")


HOSTS = {"JupyterLab": Lab, "Notebook 7": Notebook7, "nbclassic": Classic}
