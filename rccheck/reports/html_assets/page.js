// Brings the page to life: folded lists, links to members, the working of each comment, and printing.
const MOST_PRINTED = 200;
const commentRows = [...document.querySelectorAll("[data-finding]")];

function subjectOf(row) {
  const [member, finding] = row.dataset.finding.split(".");
  return { member: MEMBERS[member], finding: MEMBERS[member].findings[finding] };
}

const placeOf = ({ member, finding }) => member.name + (finding.at && ` at ${finding.at}`);

function toggleWorking(button) {
  const row = button.closest("tr");
  const open = button.ariaExpanded !== "true";
  button.ariaExpanded = open;
  if (!open) return row.nextElementSibling.remove();
  const subject = subjectOf(row);
  const cell = el("td", el("div.inside", el("h4", placeOf(subject)), figuresOf(subject.member), explanation(subject.finding)));
  cell.colSpan = row.cells.length;
  row.after(el("tr.opened", cell));
}

function goToMember(hash) {
  const member = MEMBERS[/^#m(\d+)$/.exec(hash)?.[1]];
  if (!member) return;
  filters.reset();
  showList(member);
  document.getElementById("findings").scrollIntoView();
  document.querySelector("#list summary").focus({ preventScroll: true });
}

/** For paper: the working of each comment, under its member's drawings. */
function fillAppendix() {
  const worked = commentRows.map((row) => ({ number: row.id.slice(1), ...subjectOf(row) })).filter(({ finding }) => finding.working);
  const members = groupBy(worked.slice(0, MOST_PRINTED), ({ member }) => member).map((own) => [
    el("div.together", el("h3", `${own[0].member.name}: ${own[0].member.type.toLowerCase()}`), figuresOf(own[0].member)),
    own.map((one) => [el("h4", `Comment ${one.number}. ${one.finding.check.title}, ${placeOf(one)}`), explanation(one.finding)]),
  ]);
  const cut = `The working of the first ${MOST_PRINTED} comments is printed. That of the others can be read on screen.`;
  const appendix = el("div", el("h2", "Working"), worked.length > MOST_PRINTED && el("p", cut), members);
  document.getElementById("appendix").replaceChildren(...(worked.length ? [appendix] : []));
}

for (const row of commentRows) {
  const button = el("button.why", "Working");
  button.ariaExpanded = false;
  row.cells[3].querySelector("p").append(button);
}

document.addEventListener("click", ({ target }) => {
  target.closest(".more")?.closest(".folded").classList.remove("folded");
  if (target.matches(".why")) toggleWorking(target);
  // Following a link to where the page already is changes no hash.
  if (target.hash && target.hash === location.hash) goToMember(target.hash);
});
addEventListener("hashchange", () => goToMember(location.hash));
addEventListener("beforeprint", fillAppendix);

startExplorer();
goToMember(location.hash);
