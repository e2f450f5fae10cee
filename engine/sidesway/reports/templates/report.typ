// Draws the document that chapters.py composes. Its strings are only ever shown, never evaluated.
#let doc = json(bytes(sys.inputs.document))

#let ink = rgb("#1c2430")
#let soft = rgb("#525c6a")
#let hairline = 0.4pt + rgb("#cfd5dd")
#let paper = rgb("#f4f6f8")
#let blue = rgb("#0b4f94")
#let tones = (
  pass: (rgb("#14602e"), rgb("#e3f4e8")),
  fail: (rgb("#a11313"), rgb("#fde7e7")),
  incomplete: (rgb("#714a00"), rgb("#fff1cf")),
  notice: (rgb("#17508a"), rgb("#e4eefa")),
  waived: (rgb("#6b2a86"), rgb("#f3e8f8")),
)
#let tone(name) = tones.at(name, default: (ink, paper))
#let small(body) = text(size: 8pt, fill: soft, weight: "regular", body)

// Mathematics

#let drawn(box) = {
  let (tag, ..parts) = box
  if tag == "mi" { return $#symbol(parts.first())$ }
  if tag == "mo" {
    let sign = $#symbol(parts.first())$
    return if parts.first() == "∑" { math.inline(sign) } else if parts.first() == "," { sign + h(0.15em) } else { sign }
  }
  if tag in ("mn", "mtext") { return math.class("normal", std.box(parts.first())) }
  let inner = parts.map(drawn)
  if tag == "mrow" { inner.join() }
  else if tag == "fenced" { math.lr(inner.join()) }
  else if tag == "mfrac" { math.frac(..inner) }
  else if tag == "msqrt" { math.sqrt(inner.first()) }
  else if tag == "msub" { math.attach(inner.first(), br: inner.last()) }
  else if tag == "msup" { math.attach(inner.first(), tr: inner.last()) }
  else if tag == "msubsup" { math.attach(inner.first(), br: inner.at(1), tr: inner.last()) }
  else if tag == "munder" { math.attach(math.limits(inner.first()), b: inner.last()) }
  else if tag == "mover" { math.macron(inner.first()) }
  else if tag == "mphantom" { hide(math.equation(inner.first())) }
  else { panic("unknown box " + tag) }
}

#let formula(pieces, is-display) = {
  let body = pieces.map(drawn).join(sym.zws)
  math.equation(if is-display { math.display(body) } else { body })
}

// Text

#let pill(body, ..style) = box(inset: (x: 3pt), outset: (y: 2pt), radius: 1.5pt, ..style, body)

#let bar(span) = {
  let filled = calc.clamp(float(span.text), 0, 1.5) / 1.5
  box(width: 30pt, height: 5.5pt, {
    place(horizon, rect(width: 100%, height: 3.2pt, fill: rgb("#e4e8ed")))
    place(horizon, rect(width: filled * 100%, height: 3.2pt, fill: tone(span.tone).first()))
    place(dx: 20pt, rect(width: 0.5pt, height: 100%, fill: ink))
  })
  h(4pt)
  if span.tone == "fail" { text(weight: "bold", fill: tones.fail.first(), span.text) } else { span.text }
}

#let styled(span, is-display) = {
  let (style, words) = (span.style, span.text)
  let (colour, wash) = tone(span.tone)
  if style == "math" { formula(span.math, is-display) }
  else if style == "note" { linebreak(); small(words) }
  else if style == "soft" { text(fill: soft, words) }
  else if style == "strong" { text(weight: "semibold", fill: colour, words) }
  else if style == "code" { text(font: "DejaVu Sans Mono", size: 6.8pt, words) }
  else if style == "bar" { box(bar(span)) }
  else if style == "mark" { highlight(fill: tones.incomplete.last(), extent: 1pt, text(size: 8pt, fill: tones.incomplete.first(), words)) }
  else if style == "status" and span.tone == "fail" { pill(fill: colour, text(size: 7.5pt, weight: "bold", fill: white, upper(words))) }
  else if style == "status" { pill(fill: wash, text(size: 8pt, weight: "semibold", fill: colour, words)) }
  else if span.tone != "" { text(fill: colour, words) }
  else { words }
}

#let spans(cell, is-display: false) = for span in cell {
  let body = styled(span, is-display)
  if span.target == "" { body } else {
    link(label(span.target), if span.target.starts-with("step-") { text(fill: blue, body) } else { body })
  }
}

// Blocks

#let tabled(content, rows: auto, is-plain: false, inset: 3pt) = {
  let columns = content.columns
  let has-head = columns.any(column => column.title != ())
  set text(size: if content.is_minor { 8pt } else { 9pt })
  set par(leading: 0.42em)
  let inset = if content.is_minor { 2.2pt } else { inset }
  set table.cell(breakable: false)
  if content.caption != () { block(sticky: true, below: 0pt, inset: (bottom: 4pt), spans(content.caption)) }
  let follows-number(x) = x > 0 and columns.at(x - 1).is_number and not columns.at(x).is_number
  block(width: content.width * 100%, above: 0pt, table(
    columns: columns.map(column => if column.share > 0 { column.share * 1fr } else { auto }),
    align: (x, y) => (if columns.at(x).is_number { right } else { left }) + (if has-head and y == 0 { bottom } else { top }),
    inset: (x, y) => (left: if follows-number(x) { 11pt } else { 4pt }, right: 4pt, y: if has-head and y == 0 { 3pt } else { inset }),
    stroke: (bottom: hairline, rest: none),
    fill: (_, y) => if has-head and y == 0 and not is-plain { rgb("#e9edf1") },
    ..if has-head {
      (table.header(..columns.map(column => text(size: 8pt, weight: "semibold", fill: if is-plain { soft } else { ink }, spans(column.title)))),)
    },
    ..(if rows == auto { content.rows } else { rows }).map(row => row.map(cell => [#spans(cell)])).join(),
  ))
  if content.footer != "" { block(above: 5pt, small(content.footer)) }
}

#let step(each) = block(
  width: 100%, breakable: false, above: 0pt, below: 0pt, inset: (x: 4pt, y: 5.5pt),
  stroke: (top: hairline, left: if each.tone != "" { 2pt + tone(each.tone).first() }),
  fill: if each.tone != "" { paper },
  {
    set par(leading: 0.5em)
    grid(
      columns: (28pt, 1fr, auto), column-gutter: (0pt, 10pt),
      [#text(weight: "semibold", fill: soft, each.number)#label(each.anchor)],
      spans(each.title),
      context {
        let reference = text(size: 8.5pt, fill: soft, spans(each.reference))
        box(width: calc.min(measure(reference).width + 1pt, 190pt), align(right, reference))
      },
    )
    let line(word, body) = block(above: 5.5pt, inset: (left: 28pt), par(hanging-indent: 30pt, box(width: 30pt, small(word)) + body))
    for (word, cell) in each.lines {
      show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
      line(word, spans(cell, is-display: true))
    }
    if each.inputs != () {
      let items = each.inputs.map(((value, source)) => spans(value) + if source != () { text(fill: soft)[ (#spans(source))] })
      line("With", text(size: 8.5pt, items.join([;#h(7pt, weak: true) ])))
    }
    if each.note != "" { line("Note", text(size: 8.5pt, fill: soft, each.note)) }
  },
)

#let pictured(figures) = {
  let cell(each) = grid.cell(colspan: if each.is_wide { 2 } else { 1 }, breakable: false, {
    image(bytes(each.svg), format: "svg", width: 100%, alt: each.caption)
    block(above: 4pt, width: 100%, align(center, small(each.caption)))
  })
  block(above: 10pt, below: 12pt, grid(columns: (1fr, 1fr), gutter: 12pt, ..figures.map(cell)))
}

#let shown(each) = {
  if each.kind == "heading" [#heading(level: each.level, each.text)#label(each.anchor)]
  else if each.kind == "text" { block(sticky: true, text(size: 9pt, spans(each.spans))) }
  else if each.kind == "table" { block(above: 9pt, below: 11pt, breakable: each.rows.len() > 8, tabled(each)) }
  else if each.kind == "calculation" {
    block(sticky: true, above: 11pt, below: 5pt, text(style: "italic", each.title))
    each.steps.map(step).join()
  }
  else if each.folded == "" { pictured(each.figures) }
}

// The first page

#let findings(list, rows, more: none) = block(above: 10pt, {
  let colour = tone(list.tone).first()
  block(width: 100%, below: 0pt, sticky: true, inset: (bottom: 3pt), stroke: (bottom: 0.8pt + colour), {
    text(weight: "bold", size: 10.5pt, fill: colour, list.title)
    text(fill: soft)[ (#list.count)]
    h(1fr)
    more
  })
  if rows != () { tabled(list.table, rows: rows, is-plain: true, inset: 2.8pt) }
})

#let masthead = {
  let (colour, wash) = tone(doc.verdict)
  text(size: 8pt, fill: soft, tracking: 0.6pt, upper[Structural code check · Sidesway #doc.version])
  block(above: 8pt, below: 10pt, text(size: if doc.project.len() > 90 { 12pt } else { 20pt }, weight: "bold", doc.project))
  block(width: 100%, below: 8pt, fill: wash, stroke: (left: 4pt + colour), inset: (x: 11pt, y: 8pt), grid(
    columns: (auto, 1fr), column-gutter: 14pt, align: horizon,
    text(size: 19pt, weight: "bold", fill: colour, upper(doc.verdict)),
    [#text(size: 10.5pt, doc.reason) \ #text(size: 8.5pt, fill: soft, doc.tally)],
  ))
  set text(size: 9pt)
  set par(leading: 0.42em)
  grid(columns: (auto, 1fr), column-gutter: 12pt, row-gutter: 4.5pt, ..doc.facts.map(((name, words)) => (strong(name), words)).flatten())
}

#let sign-off = block(width: 100%, breakable: false, stroke: 0.6pt + soft, inset: 7pt, {
  block(below: 3pt, text(weight: "bold", size: 10.5pt)[Sign-off])
  let is-blank = doc.sign_off.rows.first().first() == ()
  tabled(doc.sign_off, is-plain: true, inset: if is-blank { 9pt } else { 3.5pt })
  block(above: 4pt, small[Record SHA-256 #text(font: "DejaVu Sans Mono", size: 6.8pt, doc.record_hash)])
})

#let rows-of(list, allowance) = calc.min(calc.floor(list.weight * allowance), list.most, list.table.rows.len())

#let decision(allowance, where-continued) = {
  masthead
  for list in doc.findings {
    let count = rows-of(list, allowance)
    let more = if count < list.table.rows.len() { small(if count == 0 [listed #where-continued] else [continued #where-continued]) }
    findings(list, list.table.rows.slice(0, count), more: more)
  }
}

// The whole

#set document(title: doc.project + ": " + doc.verdict, date: none)
#set text(font: "Libertinus Serif", size: 9.5pt, fill: ink, lang: "en", hyphenate: false, ligatures: false)
#set page(
  paper: sys.inputs.paper,
  margin: (x: 54pt, top: 56pt, bottom: 52pt),
  header: context if here().page() > 1 {
    let chapters = query(heading.where(level: 1))
    let is-begun(at) = at.page < here().page() or at.page == here().page() and at.y < 90pt
    let own = chapters.filter(each => is-begun(each.location().position()))
    let name = doc.project.clusters()
    small[#name.slice(0, calc.min(name.len(), 70)).join() #h(1fr) #if own != () { own.last().body }]
  },
  footer: context small[
    Verdict: #doc.verdict · Record #doc.record_hash.slice(0, 12)
    #h(1fr) Page #counter(page).display() of #counter(page).final().first()
  ],
)
#show heading.where(level: 1): it => block(
  width: 100%, above: 22pt, below: 9pt, sticky: true, inset: (bottom: 4pt), stroke: (bottom: 1pt + ink), text(size: 14pt, it.body),
)
#show heading.where(level: 2): it => block(above: 17pt, below: 7pt, sticky: true, text(size: 11.5pt, it.body))

// Each list takes as many rows as let the first page hold them all; the rest follow on the next.
#context {
  let width = page.width - 108pt
  let room = page.height - 108pt - measure(sign-off, width: width).height - 14pt
  let fits(allowance) = measure(decision(allowance, [overleaf]), width: width).height <= room
  let allowance = (80, 60, 48, 40, 34, 28, 24, 20, 16, 13, 10, 8, 6, 5, 4, 3, 2, 1.5, 1).find(fits)
  if allowance == none { allowance = 0.5 }
  decision(allowance, link(<continued>)[overleaf])
  v(1fr)
  sign-off
  pagebreak()
  let cut = doc.findings.filter(list => rows-of(list, allowance) < list.table.rows.len())
  if cut != () [#heading(outlined: false, bookmarked: true)[Summary, continued] <continued>]
  for list in cut { findings(list, list.table.rows.slice(rows-of(list, allowance))) }
}

#block(breakable: false, {
  heading(outlined: false, bookmarked: true)[Contents]
  outline(title: none, depth: 1)
})
#for each in doc.blocks { shown(each) }
