// JupyterLite lets a kernel reach the browser's storage through `drive`. A request that fails gets
// no answer, and the kernel would wait for ever. With these answers a file that has gone cannot be
// opened. The library reads back what it writes, and so learns of that.
const FAILED = { getattr: { atime: 1, mtime: 1, ctime: 1 }, readdir: [] };

export function mendDrive(drive) {
  const process = drive.processDriveRequest.bind(drive);
  drive.processDriveRequest = (request) =>
    process(request).catch((error) => {
      console.warn(error);
      return FAILED[request.method] ?? null;
    });
}
