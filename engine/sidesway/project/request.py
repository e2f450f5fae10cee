"""What a check was asked to do: the project file, if there is one, and the arguments on top of it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath

from sidesway.decoding import is_in_a_code_page
from sidesway.documents import Document, Trail, read_document
from sidesway.errors import InputError, Problem
from sidesway.evaluation.supply import Tier
from sidesway.files import exists, fingerprint, read_bytes
from sidesway.language.loading import RuleSource
from sidesway.paths import absolute, entry_of, found_under, refuse_notepad_name, typed_paths
from sidesway.project.models import FORMAT, ProjectSpec, SourcedValueSpec
from sidesway.readers.sources import SourceFile
from sidesway.units import UnitSystem

PROJECT_FILE = "project.yaml"
_QUOTED = re.compile(r'(?<![^\s\[,])"([^"]*)"')
_WINDOWS_PATH = re.compile(
    r"([A-Za-z]:|\.\.?|\\)\\.*|.*\\.*\.(xls[xmb]?|ods|[ct]sv|txt|[es$]2k|\$et|mdb|accdb|ya?ml)", re.IGNORECASE
)


@dataclass(frozen=True)
class Setting:
    """A name and its value, as written. Only a list of load cases has more than one text."""

    target: str
    texts: Sequence[str]
    where: str
    tier: Tier


@dataclass(frozen=True)
class Project:
    spec: ProjectSpec
    document: Document
    folder: Path
    sha256: str
    is_in_a_code_page: bool

    @property
    def waiver_path(self) -> Path:
        """Two projects in one folder do not share their waivers."""
        name = self.document.name
        own = "waivers.yaml" if name.lower() == PROJECT_FILE else f"{Path(name).stem}.waivers.yaml"
        return entry_of(self.folder, own)

    def path_of(self, written: str) -> Path:
        return found_under(self.folder, written.strip().replace("\\", "/"))

    def file(self, written: str, trail: Trail) -> SourceFile:
        """Find a file that the project names, whichever slashes it uses."""
        name, path = written.strip().replace("\\", "/"), self.path_of(written)
        if not name or not exists(path):
            remedy = "Paths start from the folder of the project file."
            raise InputError(self.document.problem(trail, f"there is no file or folder '{written}'", remedy))
        # The way to a file outside the project's folder may run through a user's own.
        is_outside = PureWindowsPath(name).anchor or ".." in Path(name).parts
        return SourceFile(path, absolute(path).name if is_outside else Path(name).as_posix())


@dataclass(frozen=True)
class Request:
    project: Project | None
    exports: list[SourceFile]
    overlays: list[RuleSource]
    settings: list[Setting]
    codes: list[str] = field(default_factory=list)
    scope: list[str] = field(default_factory=list)
    units: str | None = None
    shown_units: UnitSystem | None = None

    @property
    def input_paths(self) -> list[Path]:
        """Every file that the check may read."""
        paths = [*(file.path for file in self.exports), *(source.path for source in self.overlays)]
        if project := self.project:
            named = (
                getattr(table, "file", table)
                for table in (*project.spec.tables.values(), project.spec.claims)
            )
            files = [project.document.name, *(name for name in named if isinstance(name, str))]
            paths += [project.waiver_path, *map(project.path_of, files)]
        inside = (file for path in paths if path.is_dir() for file in path.rglob("*"))
        return [*paths, *(file for file in inside if file.suffix.lower() not in (".json", ".html", ".pdf"))]

    @property
    def report_units(self) -> UnitSystem | None:
        return self.shown_units or (self.project.spec.report_units if self.project else None)


def _with_literal_paths(line: str) -> str:
    """Explorer's "Copy as path" gives double quotes, inside which YAML would read `\\new` as a line break."""

    def literal(quoted: re.Match[str]) -> str:
        has_lone_backslash = "\\" in quoted[1].replace("\\\\", "")
        is_path = has_lone_backslash and len(quoted[1]) < 1000 and _WINDOWS_PATH.fullmatch(quoted[1])
        return quoted[0].replace("\\", "/") if is_path else quoted[0]

    return _QUOTED.sub(literal, line) if "\\" in line else line


def _project_in(path: Path) -> Path:
    """Return a folder's project file, or the path itself if it is a file or a folder of exports."""
    refuse_notepad_name(path)
    for name in (PROJECT_FILE, "project.yml") if path.is_dir() else ():
        if exists(file := entry_of(path, name)):
            return file
        refuse_notepad_name(entry_of(path, f"{name}.txt"))
    return path


def _rule_source(path: Path, shown_as: str) -> RuleSource:
    for file in sorted(path.rglob("*")) if path.is_dir() else ():
        refuse_notepad_name(file)
    return RuleSource(path, shown_as)


def read_project(path: Path) -> Project:
    content = read_bytes(path, str(path))
    document = read_document(content, absolute(path).name, _with_literal_paths)
    document.require_format(document.content, FORMAT)
    # A heading with all its lines commented out is an empty section.
    document.content = {
        key: part
        for key, part in document.content.items()
        if part is not None or key not in ProjectSpec.model_fields
    }
    for key in ("codes", "scope", "exports", "rules"):
        if isinstance(document.content.get(key), str):
            document.content[key] = [document.content[key]]
    spec = document.validated(ProjectSpec, document.content)
    return Project(spec, document, path.parent, fingerprint(content, path.name), is_in_a_code_page(content))


def overlay_sources(paths: Sequence[Path]) -> list[RuleSource]:
    paths = typed_paths(paths)
    for path in paths:
        if not exists(path):
            raise InputError(
                Problem("there is no such file or folder of rules", str(path), "Check the path.")
            )
    return [_rule_source(path, absolute(path).name) for path in paths]


def command_settings(values: Mapping[str, object]) -> list[Setting]:
    def texts(value: object) -> list[str]:
        return [str(each) for each in (value if isinstance(value, list | tuple) else [value])]

    return [
        Setting(name, texts(value), f"--set {name}", Tier.COMMAND)
        for name, value in values.items()
        if value is not None
    ]


def build_request(
    paths: Sequence[Path],
    values: Mapping[str, object],
    codes: Sequence[str],
    rules: Sequence[Path],
    scope: Sequence[str],
    units: str | None,
) -> Request:
    paths, remedy = typed_paths(paths), "Name a project file, its folder, or exported tables."
    if problems := [
        Problem("there is no such file or folder", str(p), remedy) for p in paths if not exists(p)
    ]:
        raise InputError(*problems)
    files = [_project_in(path) for path in paths]
    project_files = [path for path in files if path.suffix.lower() in (".yaml", ".yml")]
    if len(project_files) > 1 or not paths:
        raise InputError(
            Problem(
                "there is more than one project file" if paths else "there is nothing to check", remedy=remedy
            )
        )
    exports = name_files([path for path in files if path not in project_files])
    overlays, settings = overlay_sources(rules), command_settings(values)
    if not project_files:
        return Request(None, exports, overlays, settings, list(codes), list(scope), units)
    project = read_project(project_files[0])
    spec = project.spec
    own_rules = [project.file(name, ("rules", number)) for number, name in enumerate(spec.rules)]
    return Request(
        project,
        [*(project.file(name, ("exports", number)) for number, name in enumerate(spec.exports)), *exports],
        [*(_rule_source(file.path, file.shown_as) for file in own_rules), *overlays],
        [*_project_settings(project), *settings],
        list(codes),
        list(scope or spec.scope),
        units or spec.export_units,
    )


def name_files(paths: Sequence[Path]) -> list[SourceFile]:
    """Name each file by as little of its path as tells it from the others, so no user folder is recorded."""
    resolved = list(dict.fromkeys(map(absolute, paths)))
    depth = 1
    while len({path.parts[-depth:] for path in resolved}) < len(resolved):
        depth += 1
    return [SourceFile(path, "/".join(path.parts[1:][-depth:])) for path in resolved]


def _project_settings(project: Project) -> list[Setting]:
    settings = []
    for target, value in project.spec.values.items():
        where = project.document.where(("values", target))
        if isinstance(value, SourcedValueSpec):
            settings.append(Setting(target, [value.value], f"{where}, from {value.source}", Tier.PROJECT))
        elif value is not None:
            settings.append(
                Setting(target, value if isinstance(value, list) else [value], where, Tier.PROJECT)
            )
    return settings
