// Python takes seconds to start, so one is started early and waits for the next lesson.
// Each is used for one notebook only, so nothing can pass from one lesson to another.

// `driveIsReady` settles once a kernel that starts would find the browser's storage.
export function keepSpareKernel(app, driveIsReady) {
  const { kernels, sessions } = app.serviceManager;
  let spare = null;

  function startSpare() {
    spare ??= driveIsReady.then(() => kernels.startNew({ name: "python" })).catch(() => null);
  }

  const startSession = sessions.startNew.bind(sessions);
  sessions.startNew = async (options, ...rest) => {
    await driveIsReady;
    const isInRoot = !options.path.includes("/"); // which is where the spare was started
    if (!spare || !isInRoot || options.kernel?.id) return startSession(options, ...rest);
    const taken = spare;
    spare = null;
    const kernel = await taken;
    if (!kernel || kernel.isDisposed) return startSession(options, ...rest); // it was shut down
    const { id, name } = kernel;
    kernel.dispose(); // our connection only: the notebook makes its own
    return startSession({ ...options, kernel: { id, name } }, ...rest);
  };
  return startSpare;
}
