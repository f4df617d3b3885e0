// The self-check page: takes files, has the worker check them, and shows the verdict and the findings.
const FILES_AT_ONCE = 100; // handing a file to the worker holds up the window a little

class SelfCheck {
  constructor(data) {
    Object.assign(this, { data, ticks: new Set(), language: navigator.language.toLowerCase().startsWith("ja") ? "ja" : "en" });
    this.root = document.body.appendChild(html("div", { id: "app" }));
    // What is printed is kept, like a saved report. This runs before the lists draw themselves for paper.
    addEventListener("beforeprint", () => this.showsPrivate && this.showPrivate(false));
    addEventListener("beforeunload", (event) => this.hasUnsaved() && event.preventDefault());
    this.dropZone = new DropZone((over) => this.root.classList.toggle("dragging", over), (source) => this.receive(source));
    this.begin();
  }

  begin() {
    Object.assign(this, { sources: [], unreadable: new Set(), result: null, failure: null, part: "faults", showsPrivate: false, isDraft: false });
    Object.assign(this, { queue: Promise.resolve(), pending: 0, isStarted: false });
    this.ticks.clear();
    this.engine = new Engine(this.data, this.language, (fraction) => this.showProgress("checking", fraction));
    this.drawFrame();
    this.enqueue("starting", async (engine) => {
      await engine.started;
      this.isStarted = true;
      this.prepare(engine).catch(() => {}); // the check would meet the same failure, and tell of it
    });
  }

  async prepare(engine) {
    for (const name of this.data.formats) {
      if (!this.sources.length) await engine.call("prepare", name);
    }
  }

  startOver() {
    if (this.hasUnsaved() && !confirm(this.words.lose_repairs)) return;
    this.engine.stop();
    this.begin();
  }

  hasUnsaved() {
    return this.result?.repaired.some((file) => file.unsaved);
  }

  // Tasks run one after another, so files that come during the start or during a check wait their turn.
  enqueue(step, task) {
    const { engine } = this;
    this.pending += 1;
    if (this.pending === 1 || !this.isStarted) this.showProgress(this.isStarted || !this.sources.length ? step : "waiting");
    this.queue = this.queue.then(() => task(engine)).catch((failure) => {
      if (engine === this.engine) this.failure = failure.text ?? worded(this.words.crashed, { reason: failure.reason ?? failure.name });
    }).then(() => {
      if (engine !== this.engine || --this.pending) return;
      this.showProgress(null);
      this.drawResult();
    });
  }

  async check(engine) {
    this.showProgress("checking");
    const result = await engine.call("check", this.part === "review", this.isDraft);
    [this.result, this.failure] = [result, null];
  }

  async read(engine, files) {
    const isReplaced = replacedBy(files);
    for (const path of this.unreadable) if (isReplaced(path)) this.unreadable.delete(path);
    const drop = [];
    for (let done = 0; done < files.length; done += FILES_AT_ONCE) {
      this.showProgress("reading", done / files.length);
      const some = files.slice(done, done + FILES_AT_ONCE), copies = await engine.call("copy", some.map(({ file }) => file));
      some.forEach(({ path }, index) => (copies[index] ? drop.push([path, copies[index]]) : this.unreadable.add(path)));
    }
    await engine.call("add", drop);
  }

  receive(source) {
    this.sources.push(source);
    this.enqueue("reading", async (engine) => {
      await engine.started;
      this.showProgress("reading");
      const files = await source();
      if (!files.length && this.sources.length === 1) throw { text: this.words.no_files };
      await this.read(engine, files);
      if (source === this.sources.at(-1)) await this.check(engine);
    });
  }

  checkAgain() {
    this.enqueue("reading", async (engine) => {
      const listings = await Promise.all(this.sources.map((source) => source()));
      this.unreadable.clear();
      for (const [index, files] of listings.entries()) {
        const isReplaced = replacedBy(listings.slice(index + 1).flat(), files);
        await this.read(engine, files.filter(({ path }) => !isReplaced(path)));
      }
      await this.check(engine);
    });
  }

  change(...call) {
    this.enqueue("checking", async (engine) => {
      await engine.call(...call);
      await this.check(engine);
    });
  }

  // A finding's key holds only for the result on the screen.
  accept(key) {
    if (!this.pending) this.change("accept", this.part, key);
  }

  saveFile(path) {
    this.enqueue("reading", async (engine) => {
      download(path.split("/").pop(), Uint8Array.from(atob(await engine.call("repaired_file", path)), (char) => char.charCodeAt(0)));
      Object.assign(this.result, await engine.call("status"), { remarks: [] });
    });
  }

  saveReport() {
    this.enqueue("reading", async (engine) => download(this.words.report_name, await engine.call("saved_report", this.part, [...this.ticks])));
  }

  switchLanguage() {
    this.language = this.language === "ja" ? "en" : "ja";
    this.drawFrame();
    this.enqueue("checking", async (engine) => {
      await engine.call("speak", this.language);
      if (this.sources.length) await this.check(engine);
    });
  }

  turnTo(part) {
    this.part = part;
    if (this.result.parts[part]) this.drawResult();
    else this.enqueue("checking", (engine) => this.check(engine));
  }

  setDraft(on) {
    this.isDraft = on;
    this.enqueue("checking", (engine) => this.check(engine));
  }

  showPrivate(on) {
    this.showsPrivate = on;
    this.drawResult();
  }

  showProgress(step, fraction) {
    this.root.classList.toggle("busy", Boolean(step));
    this.root.classList.toggle("given", this.sources.length > 0);
    this.root.setAttribute("aria-busy", Boolean(step));
    refill(this.progress, step && [html("progress", fraction ? { value: fraction } : {}), this.words[step]]);
  }

  drawFrame() {
    const words = (this.words = this.data.words[this.language]);
    document.documentElement.lang = this.language;
    document.title = `annolint: ${words.page_title}`;
    const list = () => new FindingList(words, { ticks: this.ticks, actions: (finding) => drawOffer(this, finding) });
    this.lists = { faults: list(), review: list() };
    [this.progress, this.summary, this.findings] = ["progress", "summary", "findings"].map((id) => html("div", { id }));
    this.dock = html("div", { id: "dock" });
    refill(this.root,
      html("header", {}, button(words.other_language, () => this.switchLanguage(), { id: "language", class: "link" }),
        html("h1", {}, words.page_title, html("small", {}, "annolint")), html("p", {}, words.promise),
        this.data.gaps[this.language].map((text) => html("p", { class: "gap" }, text))),
      drawIntake(this), this.progress, this.summary, this.findings, drawFooter(this.data, words), this.dock, this.dropZone.catcher);
  }

  // No verdict of the worker's stands while a file is unread or a step has failed.
  verdict() {
    const [name] = this.unreadable, count = this.unreadable.size;
    const lines = [this.failure, count && worded(this.words.unreadable, { name, count })].filter(Boolean);
    return lines.length ? { state: "incomplete", title: this.words.failed, lines } : this.result?.verdict;
  }

  drawResult() {
    const { result, words } = this, verdict = this.verdict();
    if (!result?.parts[this.part]) this.part = "faults";
    refill(this.summary, verdict && drawVerdict(verdict, !this.failure && result?.parts.faults.plain || null),
      result && [drawWhereabouts(this, result), drawPassedOver(result.passed_over, words), drawTabs(this, result.parts)]);
    refill(this.dock, result && [result.remarks.map((text) => html("p", { class: "remark", role: "alert" }, text)), drawRepaired(this, result.repaired)]);
    const part = result?.parts[this.part], list = this.lists[this.part];
    if (!part?.plain.findings.length) return refill(this.findings);
    if (!list.element.isConnected) refill(this.findings, list.element);
    list.show((this.showsPrivate && part.open) || part.plain);
  }
}

const selfCheck = new SelfCheck(pageData);
