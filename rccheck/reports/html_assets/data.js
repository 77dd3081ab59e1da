// Unpacks what html_data.py packed. Each entry of the pool is a text, or a list of numbers of other entries.
const embedded = (id) => JSON.parse(document.getElementById(id).textContent);
const LABELS = embedded("labels");
const { pool, members: memberEntries } = embedded("data");
const SEVERITY = { fail: 4, unchecked: 3, warn: 2, waived: 1, pass: 0 };

const unpack = (number) => (typeof pool[number] === "string" ? pool[number] : pool[number].map(unpack));
const list = (entry) => entry || [];

function remembered(make) {
  const made = new Map();
  return (key) => made.get(key) ?? made.set(key, make(key)).get(key);
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    groups.get(key)?.push(item) ?? groups.set(key, [item]);
  }
  return [...groups.values()];
}

const checkAt = remembered((number) => {
  const [status, rule, code, clause, title] = unpack(number);
  const citation = `${code} ${clause}`.trim();
  return { status, rule, citation, title, key: `${citation} ${rule}`, severity: SEVERITY[status] };
});

const remarksAt = remembered((number) => {
  const [missing, notes, remedy, waiver] = unpack(number);
  return { missing: list(missing), notes: list(notes), remedy, waiver };
});

const findingAt = remembered((number) => {
  const [check, at, loadCase, result, utilisation, remarks, source, working] = pool[number];
  return {
    check: checkAt(check),
    remarks: remarksAt(remarks),
    at: pool[at],
    loadCase: pool[loadCase],
    result: pool[result],
    utilisation: pool[utilisation],
    ratio: utilisation ? Math.min(Number(pool[utilisation].replace("unbounded", "Infinity")), 1e6) : 0,
    source: pool[source],
    working,
    // Findings with the same likeness differ only in their member and place.
    likeness: `${check} ${loadCase} ${result} ${remarks}`,
  };
});

function workingOf(finding) {
  const [formula, substituted, steps, inputs, lookups] = unpack(finding.working);
  return { formula, substituted, steps: list(steps), inputs: list(inputs), lookups: list(lookups) };
}

const MEMBERS = memberEntries.map((entry, number) => {
  const [name, storey, type, verdict, source] = pool[entry].slice(0, 5).map(unpack);
  const [findings, figures] = pool[entry].slice(5);
  return { number, name, storey, type, verdict, source, figures, findings: list(pool[findings]).map(findingAt) };
});
