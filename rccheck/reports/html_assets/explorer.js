// The list of all findings: filtered, seen by member or by clause, and drawn a page at a time.
const filters = document.getElementById("filters");
const byName = new Intl.Collator("en", { numeric: true }).compare;
const worseFirst = (a, b) => b.check.severity - a.check.severity || b.ratio - a.ratio;
const worstOf = (findings) => findings.reduce((a, b) => (worseFirst(a, b) > 0 ? b : a));

function wordsOf(finding) {
  const { check, remarks } = finding;
  const texts = [check.key, check.title, finding.at, finding.loadCase, ...remarks.missing];
  return (finding.words ??= texts.join(" ").toLowerCase());
}

/** The members that the filters let through, each with those of its findings that they let through. */
function matches() {
  const { status, type, storey, search } = Object.fromEntries(new FormData(filters));
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const hasStatus = ({ check }) =>
    !status || check.status === status || (status === "action" && check.severity > SEVERITY.waived);
  return MEMBERS.flatMap((member) => {
    if ((type && member.type !== type) || (storey && member.storey !== storey)) return [];
    const own = `${member.name} ${member.type}`.toLowerCase();
    const sought = words.filter((word) => !own.includes(word));
    const findings = member.findings.filter((one) => hasStatus(one) && sought.every((w) => wordsOf(one).includes(w)));
    return findings.length || !(status || sought.length) ? [{ member, findings }] : [];
  });
}

function tally(findings) {
  const groups = groupBy(findings, ({ check }) => check.status).sort(([a], [b]) => worseFirst(a, b));
  const counts = groups.map((group) => `${group.length.toLocaleString("en")} ${LABELS[group[0].check.status][1]}`);
  return counts.join(", ").toLowerCase();
}

const titled = (title, aside) => el("span", title, aside && el("span.aside.line", aside));

function findingRow(finding, label, first) {
  const summary = [badge(finding.check.status), label, outcome(finding), meter(finding)];
  return disclosure("finding", summary, () => [first?.(), explanation(finding)]);
}

function memberRow({ member, findings }) {
  const worst = findings.length > 0 && worstOf(findings);
  const summary = [
    member.findings.length ? badge(member.verdict) : badge("unchecked"),
    titled(el("b", member.name), member.type),
    worst ? titled(worst.check.title, tally(findings)) : el("span", "No rule in the scope applies"),
    worst && meter(worst),
  ];
  return disclosure("member", summary, () => {
    const ordered = [...findings].sort(worseFirst);
    const hidden = member.findings.length - findings.length;
    return [
      figuresOf(member) || el("p.aside", "There is no drawing of this member."),
      el("p.aside", "Read from ", el("span.source", member.source), hidden && `. The filters hide ${plural(hidden, "finding")}.`),
      ordered.map((one) => findingRow(one, titled([one.check.title, one.at && `, at ${one.at}`], one.check.citation))),
    ];
  });
}

function memberLink({ member, finding }) {
  const link = el("a", member.name, finding.at && ` at ${finding.at}`);
  link.href = `#m${member.number}`;
  return link;
}

/** One row for findings that read the same, however many members share them. */
function likeRow(items) {
  const [{ member, finding }] = items;
  const names = [...new Set(items.map((item) => item.member))].map(({ name }) => name);
  const label = names.slice(0, 4).join(", ") + (names.length > 4 ? ` and ${names.length - 4} more` : "");
  const places = [...new Set(items.map((item) => item.finding.at))].filter(Boolean).join(", ");
  return findingRow(finding, titled(label, places && `at ${places}`), () => [
    el("p.names", items.map((item) => [memberLink(item), " "])),
    items.length > 1 && el("p.aside", `These read the same. What follows is for ${member.name}.`),
  ]);
}

function clauseRow({ items, findings, worst }) {
  const { check } = worst;
  const members = new Set(items.map(({ member }) => member)).size;
  const summary = [
    badge(check.status),
    titled(el("b", check.citation), check.rule),
    titled(check.title, `${plural(members, "member")}: ${tally(findings)}`),
    meter(worst),
  ];
  return disclosure("clause", summary, () => {
    const alike = groupBy(items, ({ finding }) => finding.likeness);
    return paged(alike.sort(([a], [b]) => worseFirst(a.finding, b.finding)), likeRow);
  });
}

function byMember(found) {
  return found.map((match) => ({ ...match, name: match.member.name, worst: match.findings[0] && worstOf(match.findings) }));
}

function byClause(found) {
  const all = found.flatMap(({ member, findings }) => findings.map((finding) => ({ member, finding })));
  return groupBy(all, ({ finding }) => finding.check.key).map((items) => {
    const findings = items.map(({ finding }) => finding);
    return { items, findings, name: findings[0].check.key, worst: worstOf(findings) };
  });
}

/** Draws the list. The member `wanted`, if given, is put first and opened. */
function showList(wanted) {
  const found = matches();
  const clauses = filters.elements.view.value === "clause";
  const rows = (clauses ? byClause : byMember)(found).sort((a, b) => byName(a.name, b.name));
  if (filters.elements.order.value === "worst") {
    rows.sort((a, b) => (a.worst && b.worst ? worseFirst(a.worst, b.worst) : !a.worst - !b.worst));
  }
  // Searching for B1 finds B10 too, but B1 comes first.
  const typed = filters.elements.search.value.trim().toLowerCase();
  const isTyped = ({ name }) => name.toLowerCase().split(" (")[0] === typed;
  if (typed) rows.sort((a, b) => isTyped(b) - isTyped(a));
  if (wanted) rows.unshift(...rows.splice(rows.findIndex(({ member }) => member === wanted), 1));
  const total = found.reduce((sum, { findings }) => sum + findings.length, 0);
  document.getElementById("matches").textContent = rows.length
    ? `${plural(total, "finding")} in ${found.length.toLocaleString("en")} of ${plural(MEMBERS.length, "member")}. Open a row for more.`
    : "Nothing matches.";
  const drawn = paged(rows, clauses ? clauseRow : memberRow);
  document.getElementById("list").replaceChildren(drawn);
  if (wanted) {
    drawn.firstChild.fill();
    drawn.firstChild.open = true;
  }
}

function startExplorer() {
  for (const name of ["type", "storey"]) {
    const values = [...new Set(MEMBERS.map((member) => member[name]))].filter(Boolean).sort(byName);
    for (const value of values) filters.elements[name].add(new Option(value, value));
    filters.elements[name].parentElement.hidden = values.length === 0;
  }
  filters.addEventListener("input", () => showList());
  filters.addEventListener("submit", (event) => event.preventDefault());
  filters.querySelector("[type=reset]").addEventListener("click", () => {
    filters.reset();
    showList();
  });
  showList();
}
