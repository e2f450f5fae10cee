"""Check a project or an export, and write down the record."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path

from sidesway.evaluation import disclosures
from sidesway.evaluation.audit import Audit
from sidesway.evaluation.strays import question_labels
from sidesway.evaluation.topics import topics_with_results, unjudged_topics
from sidesway.language.library import Rulebook
from sidesway.project.assembly import assemble
from sidesway.project.exports import case_settings
from sidesway.project.request import Request, build_request
from sidesway.record import FORMAT, GivenValue, OverlayRule, Record, RecordData
from sidesway.review.claims import ClaimReview
from sidesway.review.repeating import arguments_of
from sidesway.review.sizing import suggest_sections
from sidesway.review.waiver_file import read_waivers
from sidesway.review.waivers import apply_waivers, governed_keys
from sidesway.version import VERSION

PathName = str | PathLike[str]


def paths_of(paths: PathName | Iterable[PathName]) -> list[Path]:
    return [Path(path) for path in ([paths] if isinstance(paths, str | PathLike) else paths)]


def texts_of(texts: str | Iterable[str]) -> list[str]:
    return [texts] if isinstance(texts, str) else list(texts)


def check(
    paths: PathName | Iterable[PathName],
    *,
    values: Mapping[str, object] | None = None,
    codes: str | Iterable[str] = (),
    rules: PathName | Iterable[PathName] = (),
    scope: str | Iterable[str] = (),
    units: str | None = None,
) -> Record:
    """Check a project file, its folder, or exported tables. Raises `InputError` if the input is at fault.

    `values`, `codes` and `scope` override the project file's, and `rules` adds to its overlays. `units` is the
    force and length, such as `kip-ft`, of exported tables that state none.
    """
    return check_request(
        build_request(paths_of(paths), values or {}, texts_of(codes), paths_of(rules), texts_of(scope), units)
    )


def check_request(request: Request) -> Record:
    assembly, project = assemble(request), request.project
    evaluation = assembly.evaluation
    vocabulary = evaluation.rulebook.vocabulary
    asked = request.scope or topics_with_results(evaluation)
    scope = [topic for topic in vocabulary.topics if topic in asked]
    review = ClaimReview(evaluation, assembly.claims, assembly.claim_tolerance)
    doubtful_labels = question_labels(evaluation, scope)
    audit = Audit(evaluation, scope, assembly.report_units, review.rows)
    claims = review.entries(audit.trail, scope)
    waived = apply_waivers(audit, read_waivers(project))
    suggest_sections(evaluation, audit.checks, scope)
    roles = [
        GivenValue(
            name=s.target, at={}, value=", ".join(s.texts), unit="", source=s.where, used=True, instead_of=""
        )
        for s in case_settings(request.settings)
    ]
    names = (
        [project.spec.name or project.document.name]
        if project
        else [file.shown_as for file in request.exports]
    )
    return Record(
        RecordData(
            format=FORMAT,
            sidesway=VERSION,
            project=", ".join(names),
            verdict=audit.verdict,
            codes=[vocabulary.code_name(e) for e in vocabulary.editions if e in evaluation.rulebook.editions],
            units=assembly.report_units,
            scope=scope,
            not_checked=[topic for topic in vocabulary.topics if topic not in scope],
            stories=evaluation.space.order,
            topics={topic.id: topic.title for topic in vocabulary.topics.values()},
            quantities=disclosures.described(evaluation, (claim.name for claim in assembly.claims)),
            arguments=arguments_of(request),
            worst_of=governed_keys(audit),
            checks=audit.checks,
            values=audit.values,
            claims=claims,
            unchecked_claims=review.unchecked,
            waivers=waived.waivers,
            assumptions=[
                *assembly.assumptions,
                *disclosures.unsafe_first(disclosures.assumptions(evaluation)),
            ],
            doubts=[*doubtful_labels, *disclosures.doubts(evaluation)],
            notes=[*unjudged_topics(scope, audit.checks), *waived.notes, *assembly.notes, *evaluation.notes],
            given=[*disclosures.given_values(evaluation), *roles],
            not_applicable=audit.not_applicable,
            overlays=_overlay_rules(evaluation.rulebook),
            inputs=[*assembly.files, *waived.files],
            trail=audit.trail.finished(),
        )
    )


def _overlay_rules(rulebook: Rulebook) -> list[OverlayRule]:
    return [
        OverlayRule(
            rule=rule.id,
            action="replaced" if rule.spec.replaces else "added",
            source=rule.where,
            reason=rule.spec.replaces.strip(),
        )
        for rule in rulebook.by_rule
        if rule.from_overlay
    ]
