// The findings of a report with their filters, drawn a few at a time. The report and the self-check page share it.
const BATCH = 25, CARD_PADDING = 42, PAPER_WIDTH = 860;
const searchable = (text) => text.normalize("NFKC").toLowerCase();

// The sidebar's filters. Each `describe`s a group of findings with one value of its key, by a label and a note.
const FACETS = [
  { key: "severity", id: "severities", describe: (group, words) => [words[`${group.value}s`]] },
  { key: "layer", id: "layers", describe: (group, words) => [words[`layer_${group.value}`]] },
  { key: "rule", id: "rules", describe: (group, words) => [group.value, (group.count > 1 ? `${words.example} ` : "") + group.first.message] },
  { key: "path", id: "files", describe: (group) => group.value.match(/^(?:(.*)\/)?(.*)$/s).slice(1).reverse() },
];

const floodName = ({ rule, path }) => `${rule} ${path}`;

function haystack(finding) {
  const drawn = finding.picture?.sentences?.flatMap((tree) => tree.words) ?? finding.picture?.words ?? [];
  const parts = [finding.path, finding.rule, finding.sentence, finding.message, finding.help, finding.excerpt?.join(""), finding.here?.text.join("")];
  return searchable([...parts, drawn.map((word) => word.text).join("")].join("\n"));
}

class FindingList {
  // `ticks` is a Set of the keys of findings, and `onTick` hears when it changes. `actions` gives more for a card.
  constructor(words, { ticks = new Set(), onTick = () => {}, actions = () => null } = {}) {
    Object.assign(this, { words, ticks, onTick, actions, filter: {}, unfolded: new Set(), entries: [], drawn: 0 });
    const refresh = () => this.refresh();
    this.search = html("input", { type: "search", id: "search", placeholder: words.search, "aria-label": words.search, input: refresh });
    this.hideTicked = html("input", { type: "checkbox", change: refresh });
    this.clear = html("button", { class: "plain", click: () => {
      [this.filter, this.search.value, this.hideTicked.checked] = [{}, "", false];
      refresh();
    } }, words.clear);
    this.more = html("button", { class: "plain", id: "more", click: () => this.draw(BATCH) }, words.more);
    [this.nav, this.list, this.counter] = [html("nav"), html("div", { id: "list" }), html("div", { id: "counter" })];
    [this.tickCount, this.selection] = [html("span"), html("p", { class: "selection" })];
    const ticked = html("label", { id: "ticked" }, this.hideTicked, this.tickCount);
    this.element = html("div", { id: "page" }, this.nav,
      html("main", {}, html("div", { id: "tools" }, this.search, this.counter, ticked, this.clear), this.selection, this.list, this.more));
    this.nearEnd = new IntersectionObserver((entries) => entries.at(-1).isIntersecting && this.draw(BATCH), { rootMargin: "800px" });
    addEventListener("beforeprint", () => this.element.isConnected && this.redraw(Infinity, PAPER_WIDTH));
    addEventListener("afterprint", () => this.element.isConnected && this.redraw(this.drawnForScreen));
  }

  // Put `element` into the document first. A later report keeps the filters that still apply, and the reader's place.
  show(report) {
    const [place, drawn] = [scrollY, this.drawn];
    this.report = report;
    for (const [key, value] of Object.entries(this.filter)) {
      if (!report.findings.some((finding) => finding[key] === value)) delete this.filter[key];
    }
    this.select();
    this.redraw(Math.max(BATCH, drawn));
    scrollTo(0, place);
  }

  refresh() {
    this.select();
    this.redraw(BATCH);
    scrollTo(0, Math.min(scrollY, this.element.offsetTop));
  }

  select() {
    const { words, report } = this, terms = searchable(this.search.value).split(/\s+/).filter(Boolean);
    const found = report.findings.filter((finding) => !(this.hideTicked.checked && this.ticks.has(finding.key)) &&
      terms.every((term) => (finding.haystack ??= haystack(finding)).includes(term)));
    const passing = (except) => found.filter((finding) => Object.entries(this.filter).every(([key, value]) => key === except || finding[key] === value));
    const matching = passing();
    this.entries = byPattern(this.filter.rule || terms.length ? matching : this.withFloodsFolded(matching));
    const focused = document.activeElement?.dataset.value;
    refill(this.nav, FACETS.map((facet) => this.drawFacet(facet, passing(facet.key))));
    if (focused) [...this.nav.querySelectorAll(".choice")].find((choice) => choice.dataset.value === focused)?.focus({ preventScroll: true });
    this.counter.textContent = `${matching.length.toLocaleString()} / ${report.findings.length.toLocaleString()} ${words.shown}`;
    const chosen = [...this.nav.querySelectorAll("[aria-pressed=true] .name")].map((name) => name.firstChild.textContent);
    this.selection.textContent = [this.counter.textContent, ...chosen, ...terms].join(" · ");
    this.clear.hidden = matching.length === report.findings.length;
    this.countTicks();
  }

  // Of a rule that fails on most sentences of a file, the first few stay, and {flood} stands for the rest.
  withFloodsFolded(findings) {
    const floods = new Map(this.report.floods.map((flood) => [floodName(flood), { flood, seen: 0 }]));
    return findings.flatMap((finding) => {
      const met = floods.get(floodName(finding));
      if (!met || this.unfolded.has(floodName(finding)) || ++met.seen < met.flood.keep) return [finding];
      return met.seen === met.flood.keep ? [finding, { flood: met.flood }] : [];
    });
  }

  drawFlood(flood) {
    const [cause, ...lines] = flood.lines, click = () => {
      this.unfolded.add(floodName(flood));
      this.show(this.report);
    };
    return html("aside", { class: "flood" }, html("b", {}, `${flood.path}: ${cause}`), lines.map((line) => html("p", {}, withCode(line))),
      html("button", { class: "plain", click }, this.words.unfold_flood));
  }

  drawFacet({ key, id, describe }, findings) {
    const groups = new Map();
    for (const finding of findings.filter((one) => one[key])) {
      const group = groups.get(finding[key]) || { value: finding[key], count: 0, severity: "warning", first: finding };
      group.count += 1;
      if (finding.severity === "error") group.severity = "error";
      groups.set(group.value, group);
    }
    const choices = [...groups.values()].sort((a, b) => a.severity.localeCompare(b.severity) || b.count - a.count).map((group) => {
      const [label, note] = describe(group, this.words), chosen = this.filter[key] === group.value;
      const click = () => {
        if (chosen) delete this.filter[key];
        else this.filter[key] = group.value;
        this.refresh();
      };
      return html("button", { class: `choice ${group.severity}`, "aria-pressed": chosen, "data-value": group.value, title: group.value, click },
        html("span", { class: "name" }, label, note && html("small", {}, note)), html("b", {}, group.count.toLocaleString()));
    });
    return groups.size > 0 && [this.words[id] && html("h2", {}, this.words[id]), html("div", { id }, choices)];
  }

  redraw(count, paperWidth) {
    refill(this.list, !this.entries.length && html("p", { class: "empty" }, this.words.none));
    this.drawn = 0;
    this.draw(count, paperWidth);
  }

  draw(count, paperWidth) {
    const room = paperWidth ?? this.list.clientWidth - CARD_PADDING, batch = this.entries.slice(this.drawn, this.drawn + count);
    fill(this.list, {}, batch.map(([entry, ...others]) => (entry.flood ? this.drawFlood(entry.flood) : drawCard(entry, this, room, others))));
    this.drawn += batch.length;
    if (!paperWidth) this.drawnForScreen = this.drawn;
    this.more.hidden = this.drawn >= this.entries.length;
    this.nearEnd.disconnect(); // observing anew reports at once if the end is still in view
    this.nearEnd.observe(this.more);
  }

  tick(finding, ticked) {
    this.ticks[ticked ? "add" : "delete"](finding.key);
    this.onTick();
    this.countTicks();
    if (this.hideTicked.checked) this.show(this.report);
  }

  countTicks() {
    const count = this.report.findings.filter((finding) => this.ticks.has(finding.key)).length;
    this.tickCount.textContent = worded(this.words.hide_ticked, { count });
  }
}
