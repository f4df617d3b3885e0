// The page: summary, filters, and a list that is drawn a few findings at a time.
const PAGE = 25, MOST_FILES = 200;
const report = JSON.parse(document.getElementById("data").textContent), words = report.words;
const fold = (text) => text.normalize("NFKC").toLowerCase();
for (const finding of report.findings) {
  const sentence = finding.picture?.sentences?.flatMap((tree) => tree.words.map((word) => word.text)).join("");
  finding.haystack = fold([finding.path, finding.rule, finding.sentence, finding.message, finding.help, finding.excerpt?.join(""), sentence].join("\n"));
}

const filter = { severity: null, rule: null, path: null, query: "" };
let matching = [], drawn = 0;
const passes = (finding, except) =>
  ["severity", "rule", "path"].every((key) => key === except || !filter[key] || finding[key] === filter[key]) &&
  filter.query.split(/\s+/).every((term) => finding.haystack.includes(term));

function tally(key) {
  const groups = new Map();
  for (const finding of report.findings) {
    if (!passes(finding, key)) continue;
    const group = groups.get(finding[key]) || { value: finding[key], count: 0, severity: "warning" };
    group.count += 1;
    if (finding.severity === "error") group.severity = "error";
    groups.set(finding[key], group);
  }
  return [...groups.values()].sort((a, b) => a.severity.localeCompare(b.severity) || b.count - a.count);
}

function choice(key, group, label, note) {
  const click = () => {
    filter[key] = filter[key] === group.value ? null : group.value;
    refresh();
  };
  return html("button", { class: `choice ${group.severity}`, "aria-pressed": filter[key] === group.value, "data-value": group.value, title: group.value, click },
    html("span", { class: "name" }, label, note && html("small", {}, note)), html("b", {}, group.count.toLocaleString()));
}

const withCode = (text) => text.split("`").map((part, index) => (index % 2 ? html("code", {}, part) : part));

function card(finding) {
  const [summary, why] = report.rules[finding.rule], [before, marked, after] = finding.excerpt || [];
  const note = (kind, text) => text && html("p", { class: `note ${kind}` }, html("b", {}, words[kind]), text);
  return html("article", { class: finding.severity },
    html("div", { class: "where" }, html("span", { class: "badge" }, words[finding.severity]), html("code", {}, finding.rule),
      html("span", {}, `${finding.path}:${finding.line}:${finding.column}`),
      finding.sentence && html("span", {}, `${words.sentence} ${finding.sentence}`)),
    html("h3", {}, finding.message),
    finding.excerpt && html("pre", {}, html("span", { class: "line" }, finding.line), before, html("mark", {}, marked || " "), after),
    finding.private && html("p", { class: "note" }, words.private),
    finding.picture && drawPicture(finding.picture, words),
    note("help", finding.help), note("fix", finding.fix),
    html("details", {}, html("summary", {}, words.why), html("p", {}, withCode(summary), " ", why && withCode(why))));
}

function drawMore() {
  const batch = html("div", {}, matching.slice(drawn, (drawn += PAGE)).map(card));
  list.append(batch);
  centreStressed(batch);
  more.hidden = drawn >= matching.length;
}

function refresh() {
  matching = report.findings.filter((finding) => passes(finding));
  severities.replaceChildren(...tally("severity").map((group) => choice("severity", group, words[`${group.value}s`])));
  rules.replaceChildren(...tally("rule").map((group) => choice("rule", group, group.value, withCode(report.rules[group.value][0]))));
  const paths = tally("path"), listed = paths.filter((group, index) => index < MOST_FILES || group.value === filter.path);
  files.replaceChildren(...listed.map((group) => choice("path", group, group.value.split("/").pop())), paths.length > listed.length ? "…" : "");
  counter.textContent = `${matching.length.toLocaleString()} / ${report.findings.length.toLocaleString()} ${words.shown}`;
  clear.hidden = matching.length === report.findings.length;
  list.replaceChildren(matching.length ? "" : html("p", { class: "empty" }, words.none));
  drawn = 0;
  drawMore();
  scrollTo(0, Math.min(scrollY, page.offsetTop));
}

const search = html("input", { type: "search", id: "search", placeholder: words.search, "aria-label": words.search, input() {
  filter.query = fold(search.value).trim();
  refresh();
} });
const clear = html("button", { class: "plain", click() {
  Object.assign(filter, { severity: null, rule: null, path: null, query: (search.value = "") });
  refresh();
} }, words.clear);
const more = html("button", { class: "plain", click: drawMore }, words.more);
const [severities, rules, files, list, counter] = ["severities", "rules", "files", "list", "counter"].map((id) => html("div", { id }));
const page = html("div", { id: "page" },
  html("nav", {}, severities, html("h2", {}, words.rules), rules, html("h2", {}, words.files), files),
  html("main", {}, html("div", { id: "tools" }, search, counter, clear), list, more));
document.body.append(
  html("header", {}, html("h1", {}, words.title, html("small", {}, `annolint ${report.version}`)),
    report.problems.map((text) => html("p", { class: "problem" }, text)),
    html("p", { class: "headline" }, report.headline), html("p", {}, withCode(report.remarks.join(" ")))),
  page);
refresh();
new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && drawMore(), { rootMargin: "800px" }).observe(more);
