// The page's line to the worker.
class Engine {
  // A call fails with {text}, which explains itself, or with {reason}, which names a crash.
  constructor(data, language, onProgress) {
    this.calls = new Map();
    this.count = 0;
    this.started = this.start(data, language, onProgress);
  }

  async start({ worker, libraries, manifest }, language, onProgress) {
    if (document.readyState === "loading") await new Promise((loaded) => addEventListener("DOMContentLoaded", loaded));
    this.worker = new Worker(`data:text/javascript;charset=utf-8,${encodeURIComponent(worker)}`, { type: "module" });
    this.worker.onmessage = ({ data: { id, value, failure, fraction } }) => {
      if (!id) return onProgress(fraction);
      this.calls.get(id)[failure ? "reject" : "resolve"](failure ?? value);
      this.calls.delete(id);
    };
    this.worker.onerror = () => {
      for (const call of this.calls.values()) call.reject({ reason: "Worker" });
    };
    const parts = Object.fromEntries([...document.querySelectorAll("[data-part]")].map((node) => [node.dataset.part, node.textContent]));
    await this.send("start", [{ parts, libraries, manifest, language }]);
  }

  send(name, values) {
    return new Promise((resolve, reject) => {
      this.calls.set(++this.count, { resolve, reject });
      this.worker.postMessage({ id: this.count, name, values });
    });
  }

  async call(name, ...values) {
    await this.started;
    return this.send(name, values);
  }

  stop() {
    this.worker?.terminate();
  }
}
