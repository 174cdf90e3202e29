// JupyterLite's kernel takes this for Pyodide. It starts the real one, with the course in it.
// It runs in the kernel's worker. The build writes settings.js.
import { PACKAGES, RUNTIME, WHEELS } from "./settings.js";

const inSite = (path) => new URL(path, import.meta.url).href;
const runtime = inSite(RUNTIME);

// An import cannot wait for a promise, so this fetches in the old way. It returns what failed.
function fetchPackage(pyodide, name, fetched = new Set()) {
  const entry = pyodide.lockfile.packages[name];
  if (!entry) return `This site's Python has no ${name}.`;
  if (name in pyodide.loadedPackages || fetched.has(name)) return "";
  for (const needed of entry.depends) {
    const failure = fetchPackage(pyodide, needed.replaceAll("_", "-"), fetched);
    if (failure) return failure;
  }
  const request = new XMLHttpRequest();
  request.open("GET", new URL(entry.file_name, runtime), false);
  request.responseType = "arraybuffer";
  try {
    request.send();
    pyodide.unpackArchive(request.response, "zip", { extractDir: pyodide._api.sitePackages });
  } catch {
    return `${name} could not be fetched. Check the network, and try again.`;
  }
  pyodide.loadedPackages[name] = "default channel";
  fetched.add(name);
  return "";
}

async function start({ stdout, stderr }) {
  const real = await import(`${runtime}pyodide.mjs`);
  const packages = [...PACKAGES, ...WHEELS.map(inSite)];
  const pyodide = await real.loadPyodide({ indexURL: runtime, stdout, stderr, packages });
  const missing = PACKAGES.filter((name) => !(name in pyodide.loadedPackages));
  if (missing.length) throw new Error(`${missing.join(" and ")} did not arrive`);
  pyodide.pyimport("kernel_startup").start((name) => fetchPackage(pyodide, name));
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
