// JupyterLite's kernel takes this for Pyodide. It starts the real one, with the course in it.
// It runs in the kernel's worker. The build writes settings.js.
import { PACKAGES, RUNTIME, WHEELS } from "./settings.js";

const inSite = (path) => new URL(path, import.meta.url).href;
const runtime = inSite(RUNTIME);

async function fetched(address, sha256) {
  const digest = sha256?.replace(/../g, (hex) => String.fromCharCode(parseInt(hex, 16)));
  const options = digest ? { integrity: `sha256-${btoa(digest)}` } : {};
  const response = await fetch(address, options).catch(() => null);
  if (!response?.ok) throw new Error(`${address.split("/").at(-1)} did not arrive`);
  return new Uint8Array(await response.arrayBuffer());
}

// The entries of the lock file for these packages, and for all that they need.
function withDependencies(names, lock, found = new Set()) {
  for (const name of names) {
    const entry = lock.packages[name.toLowerCase().replaceAll("_", "-")];
    if (!found.has(entry)) withDependencies(entry.depends, lock, found.add(entry));
  }
  return [...found];
}

// An import cannot wait for a promise, so this fetches in the old way. It returns what failed.
function fetchLate(pyodide, startup, name) {
  if (!pyodide.lockfile.packages[name]) return `This site's Python has no ${name}.`;
  for (const entry of withDependencies([name], pyodide.lockfile).reverse()) {
    if (entry.name in pyodide.loadedPackages) continue;
    const request = new XMLHttpRequest();
    request.open("GET", runtime + entry.file_name, false);
    request.responseType = "arraybuffer";
    try {
      request.send();
      startup.install(entry.file_name, new Uint8Array(request.response));
    } catch {
      return `${entry.name} could not be fetched. Check the network, and try again.`;
    }
    pyodide.loadedPackages[entry.name] = "default channel";
  }
  return "";
}

async function fetchWheels() {
  const lock = JSON.parse(new TextDecoder().decode(await fetched(`${runtime}pyodide-lock.json`)));
  const entries = withDependencies(PACKAGES, lock);
  const theirs = entries.map(async ({ file_name, sha256 }) => [
    file_name,
    await fetched(runtime + file_name, sha256),
  ]);
  const ours = WHEELS.map(async (path) => [path.split("/").at(-1), await fetched(inSite(path))]);
  return { entries, wheels: await Promise.all([...theirs, ...ours]) };
}

async function start({ stdout, stderr }) {
  const [pyodide, { entries, wheels }, source] = await Promise.all([
    import(`${runtime}pyodide.mjs`).then((real) =>
      real.loadPyodide({ indexURL: runtime, stdout, stderr }),
    ),
    fetchWheels(),
    fetched(inSite("kernel_startup.py")),
  ]);
  const sitePackages = pyodide.pyimport("site").getsitepackages()[0];
  pyodide.FS.writeFile(`${sitePackages}/kernel_startup.py`, source);
  const startup = pyodide.pyimport("kernel_startup");
  for (const [name, content] of wheels) startup.install(name, content);
  for (const { name } of entries) pyodide.loadedPackages[name] = "default channel";
  startup.start((name) => fetchLate(pyodide, startup, name));
  return pyodide;
}

export async function loadPyodide(options) {
  try {
    return await start(options);
  } catch (error) {
    // JupyterLite does not tell the page when a kernel fails to start.
    const cause = String(error.message).trim().split("\n").at(-1);
    new BroadcastChannel(`python failed ${inSite(".")}`).postMessage(cause);
    throw error;
  }
}
