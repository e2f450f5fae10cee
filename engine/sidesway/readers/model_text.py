"""ETABS model text as the tables that ETABS would export for the same model."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import Any

from sidesway.readers.catalog import meaning
from sidesway.readers.cells import number
from sidesway.readers.containers.e2k import Record, records_of, require_whole
from sidesway.readers.containers.raw import RawTable, table_of_records

Row = tuple[Record, Mapping[str, Any]]
Records = Mapping[str, Sequence[Record]]
_SIZES = {
    "D": "t3",
    "B": "t2",
    "TF": "tf",
    "TW": "tw",
    "BB": "t2b",
    "TFB": "tfb",
    "DIS": "dis",
    "AREA": "Area",
}
_AS_NAMED = ("I33", "I22", "S33", "S22", "Z33", "Z22", "R33", "R22", "CW")
_MATERIAL: tuple[str, ...] = ("FY", "FU", "FYE", "FC", "E", "GRADE")
_KEYWORDS = frozenset(
    {"PROGRAM", "UNITS", "STORY", "MATERIAL", "FRAMESECTION", "POINT", "LINE", "LINEASSIGN", "LOADPATTERN"}
    | {"SEISMIC", "WIND", "PDELTA", "LOADCASE", "RSCASE", "COMBO", "STEELPREFERENCE", "WALLPREFERENCE"}
)
_TERMS = ("LOADCASE", "LOADCOMBO", "LOAD", "COMBO", "SPEC", "HIST", "NLSTATIC", "MODE")


def _gathered(records: Iterable[Record]) -> dict[str, tuple[Record, dict[str, str]]]:
    """One object can be spread over several lines."""
    objects: dict[str, tuple[Record, dict[str, str]]] = {}
    for record in records:
        objects.setdefault(record.name, (record, {}))[1].update(record.options)
    return objects


def _control(records: Records) -> Iterator[Row]:
    walls = [record.options["CODE"] for record in records["WALLPREFERENCE"] if "CODE" in record.options]
    for record in records["PROGRAM"]:
        version = record.options.get("VERSION", "")
        yield record, {"ProgramName": "ETABS", "Version": version, "ShrWallCode": "".join(walls[:1])}


def _stories(records: Records) -> Iterator[Row]:
    for name, (record, options) in _gathered(records["STORY"]).items():
        yield record, {"Name": name, "Height": options.get("HEIGHT", "0" if "ELEV" in options else "")}


def _patterns(records: Records) -> Iterator[Row]:
    # ETABS 9 has no patterns apart from its static cases.
    for name, (record, options) in _gathered(records["LOADPATTERN"] or records["LOADCASE"]).items():
        yield (
            record,
            {"Name": name, "Type": options.get("TYPE", ""), "SelfWtMult": options.get("SELFWEIGHT", "")},
        )


def _cases(records: Records) -> Iterator[Row]:
    for name, (record, options) in _gathered(records["LOADCASE"]).items():
        analysis = "Linear Static" if "SELFWEIGHT" in options else options.get("TYPE", "")
        initial = "Zero" if options.get("INITCOND", "").upper() == "NONE" else options.get("INITCOND", "")
        yield (
            record,
            {
                "Name": name,
                "Type": analysis,
                "InitialCond": initial,
                "ModalCase": options.get("MODALCASE", ""),
            },
        )
    for name, (record, _) in _gathered(records["RSCASE"]).items():
        yield record, {"Name": name, "Type": "Response Spectrum"}


def _case_loads(records: Records) -> Iterator[Row]:
    for record in records["LOADCASE"]:
        options = record.options
        if load := options.get("LOADPAT") or options.get("ACCEL"):
            angle = options.get("ANGLE") or options.get("ANG", "")
            yield (
                record,
                {"Name": record.name, "Load Name": load, "Load SF": options.get("SF", ""), "Angle": angle},
            )
    for name, (record, options) in _gathered(records["RSCASE"]).items():
        for axis in (axis for axis in "123" if f"FUNC{axis}" in options):
            yield record, {"Name": name, "Load Name": f"U{axis}", "Angle": options.get("ANG", "")}


def _geometry(records: Records) -> Iterator[Row]:
    for name, (record, options) in _gathered(records["LOADCASE"]).items():
        if options.get("TYPE", "").lower().startswith("nonlinear") and "modal" not in options["TYPE"].lower():
            yield (
                record,
                {"Case": name, "GeoNonLin": options.get("NLGEOMTYPE", "None"), "Type": options["TYPE"]},
            )


def _p_delta(records: Records) -> Iterator[Row]:
    return ((own, {"Method": own.options["METHOD"]}) for own in records["PDELTA"] if "METHOD" in own.options)


def _combinations(records: Records) -> Iterator[Row]:
    for record in records["COMBO"]:
        options = record.options
        # ETABS 9 writes DESIGN "STEELSTRENGTH" or DESIGN "CONCRETE", and no COMBOTYPE.
        designs = [word.upper() for key, word in record.pairs if key == "DESIGN"]
        implied = "Deflection" if all("DEFL" in word for word in designs) else "Strength"
        yield (
            record,
            {
                "ComboName": record.name,
                "ComboType": options.get("TYPE", ""),
                "SteelDesign": options.get("COMBOTYPE", implied) if designs else "",
                "CaseName": next((options[key] for key in _TERMS if key in options), ""),
                "SF": options.get("SF", ""),
            },
        )


def _auto_loads(keyword: str) -> Callable[[Records], Iterator[Row]]:
    def rows(records: Records) -> Iterator[Row]:
        for name, (record, options) in _gathered(records[keyword]).items():
            yield record, {**options, "Name": name, "Code": "".join(record.words[1:2])}

    return rows


def _steel_preferences(records: Records) -> Iterator[Row]:
    """The seismic factors among these are the program's defaults in most models, so they are not read."""
    options = {key: word for record in records["STEELPREFERENCE"] for key, word in record.pairs}
    for record in records["STEELPREFERENCE"][:1]:
        yield record, {"Code": options.get("CODE", ""), "Provision": options.get("PROVISION", "")}


def _materials(records: Records) -> Iterator[Row]:
    for name, (record, options) in _gathered(records["MATERIAL"]).items():
        stated = {key: options[key] for key in _MATERIAL if key in options}
        kind = options.get("TYPE", "")
        yield (
            record,
            {
                "Material": name,
                "Type": kind if meaning("material_types", kind) else options.get("DESIGNTYPE", ""),
                **stated,
            },
        )


def _sections(records: Records) -> Iterator[Row]:
    for name, (record, options) in _gathered(records["FRAMESECTION"]).items():
        shape = options.get("SHAPE", "")
        from_file = "FILE" in options or (
            meaning("shapes", shape) == "other" and any(map(str.isdigit, shape))
        )
        sizes = {header: options[key] for key, header in _SIZES.items() if key in options}
        yield (
            record,
            {
                "Name": name,
                "Material": options.get("MATERIAL", ""),
                "Shape": "" if from_file else shape,
                "Section in File": shape if from_file else "",
                **sizes,
                **{key: options[key] for key in _AS_NAMED if key in options},
            },
        )


def _numbers(words: Sequence[str]) -> list[float]:
    return [number(word.replace(",", "."), ".") for word in words]


def _frames(records: Records) -> Iterator[Row]:
    """A line is drawn once in plan. Its first point lies so many stories below the one it is assigned to."""
    stories = [(row["Name"], _numbers([row["Height"]])[0]) for _, row in _stories(records)][::-1]
    order = {name: index for index, (name, _) in enumerate(stories)}
    levels = list(accumulate(height for _, height in stories))
    points = {record.name: [*_numbers(record.words[1:4]), 0.0, 0.0, 0.0][:3] for record in records["POINT"]}
    lines = {record.name: record.words[1:] for record in records["LINE"] if len(record.words) > 3}
    assigned: dict[tuple[str, str], tuple[Record, dict[str, str]]] = {}
    for record in (record for record in records["LINEASSIGN"] if len(record.words) > 1):
        assigned.setdefault((record.name, record.words[1]), (record, {}))[1].update(record.options)
    for (label, story), (record, options) in assigned.items():
        kind, start, end, *rest = lines.get(label, ["", "", ""])
        below = int(rest[0]) if rest and rest[0].isdecimal() and len(rest[0]) < 5 else 0
        length: float | str = ""
        if start in points and end in points and order.get(story, -1) >= below and len(rest) < 2:
            (x1, y1, drop1), (x2, y2, drop2) = points[start], points[end]
            rise = levels[order[story]] - drop2 - levels[order[story] - below] + drop1
            length = math.hypot(x2 - x1, y2 - y1, rise)
        section = options.get("SECTION", "")
        yield (
            record,
            {
                "Story": story,
                "Label": label,
                "Design Type": kind,
                "Analysis Section": section,
                "Length": length,
            },
        )


_TABLES: Mapping[str, Callable[[Records], Iterator[Row]]] = {
    "program_control": _control,
    "stories": _stories,
    "load_patterns": _patterns,
    "load_cases": _cases,
    "case_loads": _case_loads,
    "case_geometry": _geometry,
    "p_delta": _p_delta,
    "combinations": _combinations,
    "auto_seismic": _auto_loads("SEISMIC"),
    "auto_wind": _auto_loads("WIND"),
    "steel_preferences": _steel_preferences,
    "materials": _materials,
    "sections": _sections,
    "frame_assignments": _frames,
}


def tables_of(text: str, file: str) -> list[RawTable]:
    """Return each section of the text, for listing only, and the tables that its records amount to."""
    require_whole(text, file)
    every = records_of(text)
    records: dict[str, list[Record]] = defaultdict(list)
    for record in every:
        records[record.keyword].append(record)
    system = "-".join(records["UNITS"][0].words[:2]) if records["UNITS"] else ""
    tables = []
    for kind, rows_of in _TABLES.items():
        if rows := list(rows_of(records)):
            table = table_of_records(
                rows[0][0].section, file, [(own.line, cells) for own, cells in rows], system
            )
            tables.append(replace(table, kind=kind))
    read = {record.section for record in every if record.keyword in _KEYWORDS}
    for section, count in Counter(record.section for record in every if record.section).items():
        listing = table_of_records(section, file, [], system if section in read else "")
        tables.append(replace(listing, kind="", record_count=count, is_read=section in read))
    return tables
