// What the annotator gives. A source is a function that lists {path, file} afresh, so that "check again" sees edits.
// `file` is null where the browser could not open it.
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

// The browser empties `transfer` when the event ends, so all that is needed is taken from it at once.
function sourceOfDrop(transfer) {
  const items = [...transfer.items].filter((item) => item.kind === "file").map((item) =>
    ({ file: item.getAsFile(), entry: item.webkitGetAsEntry?.(), handle: item.getAsFileSystemHandle?.().catch(() => null) }));
  const list = async ({ file, entry, handle }) => {
    const [held, failed] = [await handle, (files) => files.some((one) => !one.file)];
    let found = held ? await fromHandle(held, held.name) : null;
    if (entry && (!found || failed(found))) found = await fromEntry(entry, entry.name);
    return found && (entry?.isDirectory || !failed(found)) ? found : [{ path: file?.name ?? "?", file }];
  };
  return items.length ? async () => (await Promise.all(items.map(list))).flat() : null;
}

function sourceOfInput(input) {
  const files = [...input.files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
  input.value = ""; // or choosing the same files again would go unnoticed
  const visible = files.filter(({ path }) => !path.split("/").slice(1, -1).some(isHiddenFolder));
  return async () => visible;
}

function download(name, content) {
  const url = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  html("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
