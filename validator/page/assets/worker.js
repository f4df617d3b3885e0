// Runs annolint on Pyodide, away from the page's own thread. It answers one call at a time, in order.
const COPIED_BYTES = 2_000_000, PROGRESS_MS = 100, EIO = 29;
const HOME = "embedded:/";
let python, session, copies = 0, lastProgress = 0;

function progress(fraction) {
  if (performance.now() - lastProgress < PROGRESS_MS) return;
  lastProgress = performance.now();
  postMessage({ fraction });
}

function unpack(text) {
  const packed = Uint8Array.fromBase64?.(text) ?? Uint8Array.from(atob(text), (char) => char.charCodeAt(0));
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

async function start({ parts, libraries, manifest, language }) {
  const part = (name) => unpack(parts[name]);
  const module = async (name) => import(URL.createObjectURL(new Blob([await part(name)], { type: "text/javascript" })));
  // Pyodide asks for its files by URL. It gets the embedded ones, and nothing else.
  self.fetch = async (url) => new Response(await part(String(url).slice(HOME.length)), { headers: { "Content-Type": "application/wasm" } });
  const [loader, core, lock] = await Promise.all([module("pyodide.mjs"), module("pyodide.asm.mjs"), part("pyodide-lock.json")]);
  await WebAssembly.compile(await part("pyodide.asm.wasm")); // Pyodide would wait for ever where this fails
  python = await loader.loadPyodide({
    indexURL: HOME, packageBaseUrl: HOME, createPyodideModule: core.default, lockFileContents: new TextDecoder().decode(lock),
    env: { ANNOLINT_CACHE_DIR: "/cache" },
  });
  python.unpackArchive(await part("files.zip"), "zip", { extractDir: "/" });
  python.FS.mkdirTree("/inbox");
  python.FS.chdir(manifest.home);
  python.runPython(`import sys; sys.path[0] = ${JSON.stringify(libraries)}`); // not the current folder, where drops land
  const { Session } = python.pyimport("validator.page.session");
  session = Session(python.pyimport("json").loads(JSON.stringify(manifest)), language, progress);
}

// A large file, such as a recording beside a transcript, is read only as far as annolint asks for it.
function viewOf(file, path) {
  const { FS } = python, node = FS.create(path, 0o444);
  node.usedBytes = file.size;
  node.stream_ops = { ...node.stream_ops, read(stream, buffer, offset, length, position) {
    try {
      const chunk = new Uint8Array(new FileReaderSync().readAsArrayBuffer(file.slice(position, position + length)));
      buffer.set(chunk, offset);
      return chunk.length;
    } catch {
      throw new FS.ErrnoError(EIO);
    }
  } };
}

// Gives the place of each file's copy, or null where it cannot be read.
function copy(files) {
  return Promise.all(files.map(async (file) => {
    const place = `/inbox/${copies++}`;
    try {
      const isLarge = file.size > COPIED_BYTES, content = await (isLarge ? file.slice(0, 1) : file).arrayBuffer();
      if (isLarge) viewOf(file, place);
      else python.FS.writeFile(place, new Uint8Array(content), { canOwn: true });
      return place;
    } catch {
      return null;
    }
  }));
}

function ask(...question) {
  const { value, failure } = JSON.parse(session.answer(JSON.stringify(question)));
  if (failure) throw Object.assign(new Error(failure), { explained: true });
  return value;
}

let queue = Promise.resolve();
onmessage = ({ data: { id, name, values } }) => {
  queue = queue.then(async () => {
    try {
      postMessage({ id, value: await ({ start, copy }[name]?.(...values) ?? ask(name, ...values)) });
    } catch (error) {
      console.error(error);
      // The text of an unexpected exception could quote a private file.
      postMessage({ id, failure: error.explained ? { text: error.message } : { reason: error.type ?? error.name } });
    }
  });
};
