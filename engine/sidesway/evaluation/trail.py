"""Rebuild, from the evaluated arrays, how chosen rows were reached."""

from collections import deque
from itertools import islice

from sidesway.evaluation.evaluator import Evaluation
from sidesway.evaluation.findings import Findings
from sidesway.evaluation.lacks import reason
from sidesway.evaluation.lanes import NO_ROW, both
from sidesway.evaluation.rows import ABSENT, count
from sidesway.evaluation.scope import Operand, Reading
from sidesway.evaluation.steps import Assumed, Computed, LookedUp, Stated, Step, quantity_of
from sidesway.evaluation.supply import Column, Given
from sidesway.evaluation.working import Working, is_routine
from sidesway.language.models import ValueType
from sidesway.language.notation import written
from sidesway.language.quantities import shown
from sidesway.language.syntax import Node
from sidesway.printing import Plain, digits_to_tell_apart, value_text
from sidesway.record import Link, Origin, Term, TrailBranch, TrailStep, WorkedRow
from sidesway.units import Unit, UnitSystem, in_system, parse_unit

MAX_TERMS = 600
MAX_TERMS_OF_A_TALLY = 6
_TALLIES = ("count", "any", "all", "only", "listing")


class Trail:
    """Call `Evaluation.trace` first: every step that a result needed is listed, worked rows or not."""

    def __init__(self, evaluation: Evaluation, system: UnitSystem = "US") -> None:
        self.evaluation, self.space, self.rulebook = evaluation, evaluation.space, evaluation.rulebook
        self.system = system
        applied = [
            step for step in evaluation.steps if isinstance(step, Computed) and step.needed is not None
        ]
        self._numbers = {step: number for number, step in enumerate(applied)}
        self._findings: dict[Computed, Findings] = {}
        self._links: list[Link] = []
        self._origins: dict[tuple[Operand, int], Origin] = {}
        self._named_terms: dict[tuple[Operand, int], Term] = {}
        self._terms_behind: dict[tuple[Operand, int, int], list[Term]] = {}
        self._pending: deque[Working] = deque()
        self._row_counts = [0] * len(applied)
        self._steps = [self._heading(step) for step in applied]

    def findings(self, step: Computed) -> Findings:
        if step not in self._findings:
            self._findings[step] = Findings(step)
        return self._findings[step]

    def work(self, step: Step, row: int) -> Origin:
        """Add a row to the trail with all that it rests on, and say where it is."""
        origin = self._origin(*next(step.sources(row)))
        while self._pending:
            working = self._pending.popleft()
            self._steps[self._numbers[working.step]]["rows"].append(self._worked(working))
        return origin

    def finished(self) -> list[TrailStep]:
        """Return the steps, less those that apply no clause and have no worked row. Call it once."""
        kept = [n for step, n in self._numbers.items() if self._steps[n]["rows"] or not is_routine(step)]
        new_numbers = {old: new for new, old in enumerate(kept)}
        for link in self._links:
            link["step"] = new_numbers[link["step"]]
        return [self._steps[number] for number in kept]

    def _heading(self, step: Computed) -> TrailStep:
        definition, rule = step.definition, step.definition.rule
        swaps = ", ".join(f"{old}={new}" for old, new in step.swaps.items())
        suffix = f"({swaps})" if swaps else ""
        assert step.needed is not None
        branches = [
            TrailBranch(
                label=branch.label,
                when=written(branch.when) if branch.when else "",
                formula="" if branch.body.op == "gap" else written(branch.body),
                clause=self.rulebook.cite(rule, branch.clauses),
                rows=count(both(step.needed, step.scope.branches.get(number, NO_ROW)), step.value.rows.size),
            )
            for number, branch in enumerate(definition.branches)
        ]
        return TrailStep(
            rule=rule.id,
            kind="quantity" if definition.quantity else "check",
            name=definition.name + suffix,
            symbol=definition.quantity.symbol + suffix if definition.quantity else "",
            title=definition.quantity.title
            if definition.quantity and len(rule.defined_names) > 1
            else rule.spec.title,
            clause=self.rulebook.cite(rule),
            basis=rule.basis,
            verification=rule.verification_in(self.rulebook.edition_of(rule)),
            source=rule.where,
            note=rule.spec.note.strip(),
            applies=written(definition.applies) if definition.applies else "",
            branches=branches,
            rows=[],
        )

    def _origin(self, step: Operand, row: int) -> Origin:
        if (origin := self._origins.get((step, row))) is None:
            origin = self._origins[step, row] = self._traced(step, row)
        return origin

    def _traced(self, step: Operand, row: int) -> Origin:
        if isinstance(step, Computed) and step in self._numbers:
            number, working = self._numbers[step], Working.of(step, row)
            if (passed_on := working.passed_on) and step.value.gap_at(row) <= 0:
                return self._origin(*next(passed_on[0].operand.sources(passed_on[1])))
            self._links.append(Link(step=number, row=self._row_counts[number]))
            self._row_counts[number] += 1
            self._pending.append(working)
            return Origin(kind="step", link=self._links[-1])
        if gap := step.value.gap_at(row):
            return self._missing(gap)
        match step:
            case Stated(source=Given() as given):
                return Origin(kind="given", text=given.where)
            case Stated(source=Column(table=table)):
                return Origin(
                    kind="table", file=table.file, sheet=table.sheet, row=int(table.data.index[row])
                )
            case LookedUp():
                return Origin(
                    kind="catalogue",
                    text=step.citations[step.citation_of_row[row]],
                    terms=self._terms(step.by, row),
                )
        assert isinstance(step, Assumed)
        return Origin(kind="assumed", text=step.quantity.default_reason)

    def _missing(self, gap: int) -> Origin:
        return Origin(kind="missing", text=reason(gap, self.space.gaps, self.rulebook))

    def _shown(self, operand: Operand, row: int, kind: ValueType, unit: Unit) -> Plain:
        datum, gap = operand.value.lane.at(row)
        return None if gap or row == ABSENT else shown(self.space.held(datum, kind), unit)

    def _terms(self, operand: Operand, row: int, most: int = MAX_TERMS) -> list[Term]:
        if (key := (operand, row, most)) in self._terms_behind:
            return self._terms_behind[key]
        sources = dict.fromkeys(islice(operand.sources(row), most))
        terms = self._terms_behind[key] = [
            self._named_terms.get(each) or self._named_term(*each) for each in sources
        ]
        return terms

    def _named_term(self, source: Operand, row: int) -> Term:
        quantity, gap = quantity_of(source), source.value.gap_at(row)
        term = self._named_terms[source, row] = Term(
            symbol=quantity.symbol,
            name=quantity.name,
            value=self._shown(source, row, quantity.type, quantity.unit),
            unit=quantity.unit.text,
            origin=self._missing(gap) if gap > 0 else self._origin(source, row),
            at=self.space.place(source.value.rows, row),
        )
        return term

    def _term(self, step: Computed, reading: Reading, row: int) -> Term:
        node, operand = reading.node, reading.operand
        if node.op == "name":
            meaning, quantity = step.definition.inputs[node.value], quantity_of(operand)
            symbol, name, kind, unit = (
                node.value,
                quantity.name,
                quantity.type,
                meaning.as_number_of or quantity.unit,
            )
        else:
            symbol, name, (kind, unit) = written(node), "", step.definition.inner_kinds[node]
        if (gap := operand.value.gap_at(row)) > 0 or row == ABSENT:
            origin = self._missing(gap)
        elif node.op == "name":
            origin = self._origin(*next(operand.sources(row)))
        else:
            most = MAX_TERMS_OF_A_TALLY if node.op in _TALLIES else MAX_TERMS
            origin = Origin(kind="terms", terms=self._terms(operand, row, most))
        term = Term(
            symbol=symbol,
            name=name,
            value=self._shown(operand, row, kind, unit),
            unit=unit.text,
            origin=origin,
        )
        if node.op == "name" and step.definition.inputs[node.value].as_number_of:
            term["is_bare"] = True
        return term

    def _worked(self, working: Working) -> WorkedRow:
        step, row = working.step, working.row
        gap, quantity, at = (
            step.value.gap_at(row),
            step.definition.quantity,
            self.space.place(step.value.rows, row),
        )
        read = [(reading.node, self._term(step, reading, own)) for reading, own in working.operands]
        findings = None if quantity else self.findings(step)
        sides = findings.sides_of(row) if findings else (None, None)
        texts = self._texts(step, at, read, digits_to_tell_apart(*(side and side["value"] for side in sides)))
        unit = quantity.unit if quantity else parse_unit("")
        worked = WorkedRow(
            at=at,
            branch=working.number,
            because=working.because(texts),
            formula=written(working.formula) if working.formula else "",
            substituted=working.substituted(working.formula, texts),
            inputs=[term for _, term in read],
            result={
                "value": self._shown(step, row, quantity.type if quantity else "truth", unit),
                "unit": unit.text,
            },
            status="computed" if not gap else "incomplete" if gap > 0 else "not_applicable",
        )
        if findings:
            worked["status"], worked["ratio"] = findings.status_of(row), findings.ratio_of(row)
        if gap:
            worked["reason"] = reason(gap, self.space.gaps, self.rulebook)
        if remark := working.remark():
            worked["remark"] = remark
        return worked

    def _texts(
        self, step: Computed, at: dict[str, str], read: list[tuple[Node, Term]], digits: int
    ) -> dict[str | Node, str]:
        """What stands for each operand in the substituted formula."""
        inputs = step.definition.inputs
        texts: dict[str | Node, str] = {
            s: f'"{at[each.name]}"' for s, each in inputs.items() if each.is_key and each.name in at
        }
        for node, term in read:
            value, unit = term["value"], term["unit"]
            if term.get("is_bare"):
                unit = ""
            elif isinstance(value, float):
                value, unit = in_system(value, unit, self.system)
            if value is not None:
                text = f'"{value}"' if isinstance(value, str) else value_text(value, unit, digits)
                texts[node.value if node.op == "name" else node] = text
        return texts
