// Fits a row of words into the room there is, by folding those that are far from what a finding is about.
const FOLD_WIDTH = 44, LONGEST_WORD = 12;

// `items` have a `width`, `needed`, and `afterGap` where the picture itself left words out.
// Returns the items that stay, with {folded: [items]} for each run of the others.
function foldRow(items, room, endsEarly) {
  const shown = new Set(items.filter((item) => item.needed));
  const row = () => {
    const cells = [];
    const fold = () => (cells.at(-1)?.folded ? cells.at(-1) : cells[cells.push({ folded: [], width: FOLD_WIDTH }) - 1]);
    for (const item of items) {
      if (item.afterGap) fold();
      if (shown.has(item)) cells.push(item);
      else fold().folded.push(item);
    }
    if (endsEarly) fold();
    return cells;
  };
  const fits = () => row().reduce((sum, cell) => sum + cell.width + 14, 0) <= room;
  const foci = items.flatMap((item, index) => (item.needed ? [index] : []));
  const distance = (index) => (foci.length ? Math.min(...foci.map((focus) => Math.abs(focus - index))) : index);
  const waiting = items.map((item, index) => [item, distance(index)]).filter(([item]) => !item.needed);
  waiting.sort((a, b) => a[1] - b[1]);
  for (const [item] of waiting) shown.add(item);
  while (waiting.length && shown.size > 1 && !fits()) shown.delete(waiting.pop()[0]);
  return row();
}

// Cuts the middle out of a long word, or what is far from its `mark`.
function shortened(word) {
  const chars = [...word.text], half = LONGEST_WORD / 2;
  if (chars.length <= LONGEST_WORD + 1) return word;
  if (!word.mark) return { ...word, text: `${chars.slice(0, half).join("")}…${chars.slice(-half).join("")}` };
  const [start, end] = word.mark, from = Math.max(0, start - half), lead = from ? "…" : "";
  const text = lead + chars.slice(from, end + half).join("") + (end + half < chars.length ? "…" : "");
  return { ...word, text, mark: [start - from + lead.length, end - from + lead.length] };
}

function drawFold(cell, y, height) {
  return svg("g", { class: "fold" },
    svg("title", {}, cell.folded.map((item) => item.text).join(" ")),
    svg("rect", { x: cell.x, y, width: cell.width, height, rx: 5 }),
    svg("text", { x: cell.x + cell.width / 2, y: y + 20 }, "…"));
}
