// What the annotator gives. A source is a function that lists {path, file} afresh, so that "check again" sees edits.
// `file` is null where the browser could not open it.
const CATCHER_MS = 10_000;
const pageData = JSON.parse(document.getElementById("data").textContent);
// A hidden folder such as .git is not even read, unless the project keeps data in one of that name.
const dataFolders = new Set(Object.keys(pageData.manifest.data).flatMap((path) => path.split("/").slice(0, -1)));
const isHiddenFolder = (name) => name.startsWith(".") && !dataFolders.has(name);

async function fromHandle(handle, path) {
  if (handle.kind === "file") return [{ path, file: await handle.getFile().catch(() => null) }];
  const found = [];
  try {
    for await (const child of handle.values()) {
      if (child.kind === "file" || !isHiddenFolder(child.name)) found.push(fromHandle(child, `${path}/${child.name}`));
    }
  } catch {
    found.push([{ path, file: null }]);
  }
  return (await Promise.all(found)).flat();
}

async function fromEntry(entry, path) {
  if (entry.isFile) return [{ path, file: await new Promise((done) => entry.file(done, () => done(null))) }];
  const reader = entry.createReader(), found = [];
  for (let some; (some = await new Promise((done) => reader.readEntries(done, () => done(null))))?.length !== 0; ) {
    if (!some) return [{ path, file: null }];
    const wanted = some.filter((child) => child.isFile || !isHiddenFolder(child.name));
    found.push(...wanted.map((child) => fromEntry(child, `${path}/${child.name}`)));
  }
  return (await Promise.all(found)).flat();
}

function filesOfInput(input) {
  const files = [...input.files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
  input.value = ""; // or choosing the same files again would go unnoticed
  return files.filter(({ path }) => !path.split("/").slice(1, -1).some(isHiddenFolder));
}

function sourceOfInput(input) {
  const files = filesOfInput(input);
  return async () => files;
}

// Firefox has entries only. Chromium has both, but its entries cannot be read by a page on file://.
async function listItem({ file, entry, handle }) {
  const [held, failed] = [await handle, (files) => files.some((one) => !one.file)];
  let found = held ? await fromHandle(held, held.name) : null;
  if (entry && !found) found = await fromEntry(entry, entry.name);
  return found && (entry?.isDirectory || !failed(found)) ? found : [{ path: file?.name ?? "?", file }];
}

// The whole window takes drops. Chromium's handles pass over names that it deems odd, such as one with a leading
// space. So there a folder input covers the window during a drag, as that gets every file of a folder.
class DropZone {
  constructor(onHover, onSource) {
    const hasHandles = "getAsFileSystemHandle" in DataTransferItem.prototype;
    this.catcher = hasHandles && html("input", { type: "file", id: "catcher", webkitdirectory: "", multiple: "", tabindex: -1 });
    addEventListener("dragenter", (event) => onHover(event.dataTransfer.types.includes("Files")));
    addEventListener("dragover", (event) => event.target === this.catcher || event.preventDefault());
    addEventListener("dragleave", (event) => event.relatedTarget || onHover(false));
    addEventListener("pointermove", () => onHover(false));
    addEventListener("drop", (event) => {
      // The browser empties the transfer when the event ends, so all that is needed is taken from it at once.
      const items = [...event.dataTransfer.items].filter((item) => item.kind === "file").map((item) =>
        ({ file: item.getAsFile(), entry: item.webkitGetAsEntry?.(), handle: item.getAsFileSystemHandle?.().catch(() => null) }));
      const isCaught = event.target === this.catcher && items[0]?.entry?.isDirectory;
      if (!isCaught) event.preventDefault();
      setTimeout(onHover, 0, false);
      if (items.length) onSource(this.source(items, isCaught ? this.caught() : []));
    });
  }

  caught() {
    return new Promise((resolve) => {
      this.catcher.onchange = this.catcher.oncancel = () => resolve(filesOfInput(this.catcher));
    });
  }

  source(items, caught) {
    let passedOver;
    return async () => {
      const listed = (await Promise.all(items.map(listItem))).flat(), paths = new Set(listed.map(({ path }) => path));
      const late = new Promise((resolve) => setTimeout(resolve, CATCHER_MS, []));
      passedOver ??= (await Promise.race([caught, late])).filter(({ path }) => !paths.has(path));
      return [...listed, ...passedOver];
    };
  }
}

// Whether a path was given again in `later`: itself, in its folder if it came alone, or by a folder that shares a file.
function replacedBy(later, earlier = []) {
  const paths = new Set(later.map(({ path }) => path)), names = new Set(later.map(({ path }) => path.split("/").pop()));
  const tops = new Set(earlier.filter(({ path }) => paths.has(path)).map(({ path }) => path.split("/")[0]));
  return (path) => paths.has(path) || names.has(path) || tops.has(path.split("/")[0]);
}

function download(name, content) {
  const url = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  html("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
