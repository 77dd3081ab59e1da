// The pieces of a finding. Text reaches the page only as text nodes; the one exception is rccheck's own SVG.
function el(name, ...children) {
  const [tag, ...classes] = name.split(".");
  const node = document.createElement(tag);
  if (classes.length) node.className = classes.join(" ");
  node.append(...children.flat(Infinity).filter(Boolean));
  return node;
}

const plural = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

function badge(status, text = LABELS[status][1]) {
  const sign = el("i", LABELS[status][0]);
  sign.ariaHidden = "true";
  return el(`span.badge.${status}`, sign, text);
}

function meter(finding) {
  if (!finding.utilisation) return el("span");
  const fill = el("span");
  fill.style.setProperty("--use", finding.ratio);
  return el(`span.use.${finding.check.status}`, el("span.meter", fill), finding.utilisation);
}

/** A row that builds its contents when it is first opened. */
function disclosure(className, summary, build) {
  const row = el(`details.${className}`, el("summary", summary));
  row.fill = () => row.children.length === 1 && row.append(el("div.inside", build()));
  row.addEventListener("toggle", row.fill);
  return row;
}

/** The first rows of a long list, and a button for the next. */
function paged(items, build, size = 50) {
  const button = el("button.next");
  const rows = el("div", button);
  const extend = () => {
    const start = rows.children.length - 1;
    button.before(...items.slice(start, start + size).map(build));
    const left = items.length - start - size;
    button.textContent = `Show ${Math.min(left, size)} more of ${left.toLocaleString("en")}`;
    button.hidden = left <= 0;
  };
  button.addEventListener("click", extend);
  extend();
  return rows;
}

function figuresOf(member) {
  const figures = list(unpack(member.figures)).map(([title, svg, legend]) => {
    const figure = el("figure", el("figcaption", el("b", title), list(legend).map((line) => el("p", line))));
    figure.insertAdjacentHTML("afterbegin", svg.join(" "));
    return figure;
  });
  return figures.length > 0 && el("div.figures", figures);
}

const SYMBOL = /^([A-Zα-ω]|[a-z](?=_|[a-z0-9](?:,|$))|f(?=[a-z]{2}(?:,|$)))_?([A-Za-z0-9,]+)$/;

/** A formula with its symbols set as the standard prints them: the first letter, and the rest as a subscript. */
function typeset(text, symbols) {
  return text.split(/([\p{L}\d_.]+(?:,[\p{L}\d]+)*)/u).map((word) => {
    const [, letter, subscript] = ((symbols.has(word) || /^[α-ω]/.test(word)) && SYMBOL.exec(word)) || [];
    return letter ? [letter, el("sub", subscript)] : word;
  });
}

function stepsTable(rows) {
  const head = el("thead", el("tr", ["Quantity", "Working", "Clause"].map((heading) => el("th", heading))));
  return el("table.steps.stacks", head, el("tbody", rows.map((cells) => el("tr", cells.map((cell) => el("td", cell))))));
}

function calculation(finding) {
  const { formula, substituted, steps, inputs, lookups } = workingOf(finding);
  const symbols = new Set(steps.flatMap(([symbol]) => symbol.split("/")));
  const math = (text) => typeset(text, symbols);
  const asides = (lines) => list(lines).map((line) => el("p.aside", math(line)));
  const rows = steps.map(([symbol, title, clause, inSymbols, inNumbers, value, condition, read]) => {
    const sides = [...new Set([inSymbols, inNumbers])].filter((side) => side && side !== value);
    const line = el(
      "p.math",
      el("span", math(symbol)),
      sides.map((side) => el("span", " = ", math(side))),
      value && el("span", " = ", el("b", value)),
    );
    return [title, [line, asides(condition && [`since ${condition}`]), asides(read)], clause];
  });
  const requirement = [
    el("p.math", math(formula)),
    el("p.math", math(substituted), " ", badge(finding.check.status)),
    asides(lookups),
  ];
  return [stepsTable([...rows, [el("b", "Requirement"), requirement, ""]]), sourcesOf(inputs)];
}

/** The inputs, file by file, each with its line or cell. */
function sourcesOf(inputs) {
  const located = inputs.map(([name, value, source]) => {
    const [, file, spot] = /^(.{2,}):([^:\\/]+)$/.exec(source) ?? [source, source];
    return { file, text: `${name} = ${value}${spot ? ` (${/^\d+$/.test(spot) ? "line " : ""}${spot})` : ""}` };
  });
  return groupBy(located, ({ file }) => file).map((own) =>
    el("p.aside", "Inputs from ", el("span.source", own[0].file), `: ${own.map(({ text }) => text).join("; ")}`),
  );
}

/** What a finding rests on, and what to do about it. */
function explanation(finding) {
  const { missing, notes, remedy, waiver } = finding.remarks;
  const line = (label, ...text) => el("p", el("b", `${label}: `), text);
  return [
    line("Rule", `${finding.check.rule}, ${finding.check.citation}`),
    finding.loadCase && line("Governing case", finding.loadCase, finding.source && ` (${finding.source})`),
    missing.length > 0 && line("Needed", missing.join("; ")),
    notes.map((note) => line("Note", note)),
    remedy && line(remedy[1] ? "Change, re-checked" : "Advice", remedy[0]),
    waiver && line("Waiver", `${waiver[0]} (accepted by ${waiver.slice(1).filter(Boolean).join(", ")})`),
    finding.working
      ? calculation(finding)
      : !missing.length && el("p.aside", "The working of this finding was left out. Check with --working all to have it."),
  ];
}

function outcome(finding) {
  const { missing } = finding.remarks;
  return el("span", finding.result, missing.length > 0 && el("span.aside.line", `Needs ${missing.join("; ")}`));
}
