// The layout of the PDF report. All that varies arrives as JSON, whose strings typst prints and never evaluates.
#let r = json(bytes(sys.inputs.report))

#let ink = rgb("#27384a")
#let faint = rgb("#555d66")
#let hair = 0.4pt + rgb("#c8cdd3")
#let shade = rgb("#eef1f4")
#let (red, amber, blue) = (rgb("#a8231a"), rgb("#8a5300"), rgb("#2b4a8b"))
#let tones = (
  fail: red, error: red, warn: amber, unchecked: blue, incomplete: blue, waived: rgb("#623d82"), pass: rgb("#1d6b35"),
)

#set document(title: "Design check report: " + r.title, date: none)
// Indian scripts come from the machine's own fonts. These shape them properly, which a chance fallback may not.
#let scripts = ("Devanagari", "Bengali", "Gujarati", "Gurmukhi", "Kannada", "Malayalam", "Tamil", "Telugu")
#let indian = scripts.map(name => ("Noto Sans " + name, name + " Sangam MN", "Lohit " + name)).flatten()
#set text(font: ("Libertinus Serif", "Nirmala UI", ..indian), size: 10pt, lang: "en", ligatures: false)
#set par(leading: 0.5em, spacing: 0.8em)
#set smartquote(enabled: false)
#set page(
  paper: "a4",
  margin: (left: 22mm, right: 16mm, top: 18mm, bottom: 22mm),
  footer: text(8.5pt, faint, grid(
    columns: (1fr, auto), stroke: (top: hair), inset: (top: 5pt),
    {
      let letters = r.title.clusters()
      if letters.len() > 80 { letters.slice(0, 80).join() + "…" } else { r.title }
      [ · Verdict: #upper(r.verdict)]
    },
    context [Page #counter(page).display() of #counter(page).final().first()],
  )),
)
#set heading(numbering: "1")
#show heading: set text(ink)
#show heading.where(level: 1): set text(13pt)
#show heading.where(level: 1): set block(above: 1.6em, below: 0.7em)
#show heading.where(level: 2): set text(11pt)
#show heading.where(level: 2): set heading(numbering: none)
#set table(stroke: (x: none, y: hair), inset: (x: 4pt, y: 4pt))
// A path or a mark with no spaces must wrap rather than run off the page.
#let piece = regex("([^_(.\\\\]\p{M}*){1,16}[_(.\\\\]*|.")
#show regex("[^\s/-]{18,}"): word => word.text.matches(piece).map(found => found.text).join(box())

#let small(body) = text(8.5pt, faint, body)
#let status(word) = text(8.5pt, tones.at(word), weight: "bold", upper(word))
#let lines(texts) = texts.join(linebreak())
#let count(number) = if number == 0 { text(faint, "–") } else { str(number) }
#let page-of(name) = link(label(name), context [page #locate(label(name)).page()])
#let head(..titles) = titles.pos().map(title => table.cell(fill: shade, text(8.5pt, weight: "bold", title)))
#let listing(columns, titles, rows, align: left) = {
  set text(9pt)
  table(columns: columns, align: align, table.header(..head(..titles)), ..rows.flatten())
}
// A statement beside the members that it is about, or above them when they are many.
#let about(statement, members) = if members.len() < 120 { (statement, members) } else {
  (table.cell(colspan: 2, [#block(sticky: true, below: 0.6em, statement) #small(members)]),)
}
#let banner(span, body) = table.cell(colspan: span, fill: shade, body)

#text(20pt, ink, weight: "bold")[Design check report]
#v(-0.5em)
#text(13pt, r.title)

#block(width: 100%, inset: 9pt, stroke: (left: 4pt + tones.at(r.verdict), rest: hair), {
  text(14pt, tones.at(r.verdict), weight: "bold")[Verdict: #upper(r.verdict)]
  parbreak()
  r.meaning
  if r.limited != "" [ *This is a partial check.* #r.limited]
  [\ Findings: #r.findings.]
  if r.input_tally != "" [\ Input: #r.input_tally.]
})

#grid(
  columns: (1fr, 1fr), column-gutter: 8mm,
  if r.types.len() == 0 [No member was checked.] else {
    listing(
      (1fr, auto, auto, auto, auto), ("Members", "Fail", "Incomplete", "Pass", "Total"),
      r.types.map(row => (row.first(), row.slice(1).map(count))), align: (left, ..(right,) * 4),
    )
  },
  text(9pt, outline(title: none, depth: 1)),
)

= Basis of the check

#table(
  columns: (32mm, 1fr),
  ..r.basis.map(((name, texts)) => (strong(name), lines(texts))).flatten(),
  [*Input files*],
  if r.inputs.len() == 0 [None.] else {
    lines(r.inputs.map(((name, sum)) => [#name \ #box(text(7pt, font: "DejaVu Sans Mono", "SHA-256 " + sum))]))
  },
  ..if r.left_out != "" {
    ([*Working*], [
      The working of #r.left_out is left out for its length. That of the worst comments on each rule is kept.
      For the rest, check fewer members or rules at a time, or use the HTML or JSON report.
    ])
  },
  ..if sys.inputs.spelt == "yes" {
    ([*Characters*], [
      The machine that made this report has no font for some characters. Each is given by its Unicode number, in
      square brackets. The HTML and XLSX reports keep them as written.
    ])
  },
)

#if r.errors.len() > 0 [
  = Errors in the input
  What could not be read was not checked. Correct these and submit again.
  #listing((11mm, 2fr, 1fr), ("No.", "Error", "Where"), r.errors.map(((no, ..rest)) => (strong(no), rest)))
]

= Comments

#if r.comments.len() == 0 [No finding is a failure, a warning or waived.] else {
  block(sticky: true, small[
    FAIL: a requirement is not met. WARN: an advisory provision is not met. WAIVED: accepted by the approver named.
    A utilisation above 1 means not met. Members that read alike share a comment.
  ])
}

#for group in r.comments {
  let rows = group.rows.map(row => {
    let remarks = row.remarks + if row.waiver != "" { (strong(row.waiver),) }
    (
      strong(str(row.number)),
      [#row.members#if row.case != none [\ #small[Load case #row.case]]],
      lines((row.comparison, ..remarks.map(text.with(8.5pt)))),
      [*#row.utilisation*],
      if row.working == none [] else { small(page-of(row.working)) },
    ).map(table.cell.with(breakable: row.members.len() + row.remarks.sum(default: "").len() + row.waiver.len() > 1000))
  })
  set text(9.5pt)
  block(above: 1.2em, table(
    columns: (11mm, 1fr, 2.2fr, 19mm, 17mm),
    table.header(
      banner(5, [#status(group.status) #h(3pt) *#group.title* \ #small[#group.citation · #group.rule]]),
      ..("No.", "Member and place", "Finding", "Utilisation", "Working").map(small),
    ),
    ..if group.shared.len() > 0 { (small[All], table.cell(colspan: 4, text(8.5pt, lines(group.shared)))) },
    ..rows.flatten(),
  ))
}

= Not checked

#if r.gaps.len() == 0 [No rule that applies was left unchecked.] else {
  block(sticky: true, small[
    These rules apply, but lacked an input or the case is outside their range. They have not passed.
  ])
}

#for gap in r.gaps {
  set text(9pt)
  block(above: 1em, table(
    columns: (2fr, 1fr),
    table.header(banner(2, [*#gap.label* #h(3pt) #status("unchecked") #h(3pt) *Missing: #gap.missing* #box(small[(#gap.count)])])),
    ..gap.rows.map(row => about(lines(row.checks), row.members)).flatten(),
  ))
}

#if r.remarks.len() > 0 [= Remarks on the input]
#for (kind, rows) in r.remarks { listing((2fr, 1fr), (kind, "Where"), rows.map(row => about(..row))) }

#if r.assumptions.len() > 0 [
  = Assumptions and remarks
  #listing(
    (2fr, 1fr), ("On findings that passed or were not checked", "Members"),
    r.assumptions.map(it => about([#small[#it.checks:] #it.text], it.members)),
  )
]

#block(breakable: false, above: 2em)[
  = Signatures
  This report was made by #r.software from the files listed in section 1, and its verdict is #upper(r.verdict).
  It covers the members, rules and scope stated, and takes the loads and analysis results as submitted.
  It aids the checking engineer, who remains responsible for the check; the designer remains responsible for the design.

  #table(
    columns: (32mm, 1fr, 1fr), rows: (auto, 9mm, 9mm, 16mm, 9mm), stroke: hair, align: horizon,
    ..head("", "Checked by", "Approved by"),
    ..("Name", "Registration no.", "Signature", "Date").map(name => (name, [], [])).flatten(),
  )
]

#counter(heading).update(0)
#set heading(numbering: "A")
#let tallies = ("Fail", "Warn", "Waived", "Unchecked", "Pass")

#if r.members.len() > 0 [
  #pagebreak()
  = Members
  #listing(
    (1fr, 23mm, 23mm, ..(auto,) * 5, 1.2fr),
    ("Member", "Type", "Verdict", ..tallies, "See"),
    r.members.map(it => (it.name, it.type, status(it.verdict), it.tally.map(count), it.references)),
    align: (left, left, left, ..(center,) * 5, left),
  )
]

#if r.rules.len() > 0 [
  = Rules applied
  #listing(
    (3fr, 2fr, ..(auto,) * 5), ("Rule", "Clause", ..tallies),
    r.rules.map(it => ([#it.title \ #small(it.rule)], it.citation, it.tally.map(count))),
    align: (left, left, ..(center,) * 5),
  )
]

#let equation(step) = {
  let (..before, result) = step.equals
  let gap = if step.equals.sum().len() + step.symbol.len() > 80 and before.len() > 1 { linebreak() } else { " " }
  strong(step.symbol)
  for (index, part) in before.enumerate() { if index == 0 { " " } else { gap } + "= " + part }
  " = " + if result.len() < 24 { box(strong(result)) } else { result }
  for remark in step.remarks { linebreak() + small(remark) }
}

#let working(member, it) = {
  let titled(step) = small(step.title + if step.clause != "" { " (" + step.clause + ")" })
  let rows = ()
  if it.same != none { rows.push((small[Steps], [The same as for #it.same.first(), on #page-of(it.same.last()).])) }
  if it.data.len() > 0 { rows.push((small[Data], it.data.map(step => titled(step) + " " + equation(step)).join("; "))) }
  if it.earlier.len() > 0 { rows.push((small[Found above], it.earlier.join("; "))) }
  rows += it.steps.map(step => (titled(step), equation(step)))
  rows.push(([*Requirement*], lines((it.formula, it.substituted).dedup() + it.lookups.map(small))))
  rows.push(([*Result*], lines(([#status(it.status) #h(3pt) #it.result], ..it.notes.map(small)))))
  // The header repeats on every page, so the label goes in the first cell below it.
  rows.at(0).at(0) += [#metadata(none)#label(it.label)]
  table(
    columns: (46mm, 1fr), inset: (x: 4pt, y: 3pt),
    table.header(banner(2, [*#member.name: #it.title* #h(3pt) #small(it.about)])),
    ..rows.flatten().map(table.cell.with(breakable: false)),
  )
}

#if r.working.len() > 0 [
  #pagebreak()
  = Working
  #small[A step is worked once for each member. A question mark stands for a value that is missing.]
  #set text(9pt)
  #for member in r.working [
    == #member.name, #member.type
    #block(sticky: true, lines(member.inputs.map(((file, values)) => [#small[Input from #file:] #values])))
    #for it in member.findings { working(member, it) }
  ]
]
