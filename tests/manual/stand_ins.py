"""Small files of our own making, in place of those that the manual supposes a reader has."""

import shutil
from functools import partial
from pathlib import Path

import xlsxwriter

from manual.pages import ROOT
from readers.exporting import write_workbook

SMALL_PROJECT = ROOT / "tests" / "small-project"
OFFICE = ROOT / "fixtures" / "etabs-office" / "office.xlsx"

_TABLES = """\
TABLE:  Story Definitions
Tower,Name,Height
,,ft
T1,Roof,12

TABLE:  Load Pattern Definitions
Name,Type,Self Weight Multiplier
Dead,Dead,1
SDL,Super Dead,0
Live,Live,0
EQX,Seismic,0

TABLE:  Load Pattern Definitions - Auto Seismic - ASCE 7-16
Name,X Dir?,Y Dir?,R,Cd,I
EQX,Yes,No,8,5.5,1

TABLE:  Story Drifts
Story,Output Case,Case Type,Direction,Drift
Roof,EQX,LinStatic,X,0.002

TABLE:  Story Max Over Avg Drifts
Story,Output Case,Case Type,Direction,Max Drift,Avg Drift,Ratio
,,,,in,in,
Roof,EQX,LinStatic,X,0.288,0.262,1.1

TABLE:  Story Forces
Story,Output Case,Case Type,Location,P,VX,VY
,,,,kip,kip,kip
Roof,Dead,LinStatic,Bottom,100,0,0
Roof,SDL,LinStatic,Bottom,20,0,0
Roof,Live,LinStatic,Bottom,40,0,0
Roof,EQX,LinStatic,Bottom,0,-10,0

TABLE:  Joint Reactions
Story,Label,Output Case,Case Type,FX,FY,FZ
,,,,kip,kip,kip
Base,1,Dead,LinStatic,0,0,50
Base,2,Dead,LinStatic,0,0,50
Base,1,SDL,LinStatic,0,0,10
Base,2,SDL,LinStatic,0,0,10
Base,1,Live,LinStatic,0,0,20
Base,2,Live,LinStatic,0,0,20
Base,1,EQX,LinStatic,-5,0,-6
Base,2,EQX,LinStatic,-5,0,6

TABLE:  Frame Assignments - Summary
Story,Label,Design Type,Length,Analysis Section
,,,ft,
Roof,B1,Beam,20,W18X50

TABLE:  Element Forces - Beams
Story,Beam,Output Case,Case Type,Station,P,V2,V3,T,M2,M3
,,,,ft,kip,kip,kip,kip-ft,kip-ft,kip-ft
Roof,B1,U1,Combination,0,0,-14,0,0,0,0
Roof,B1,U1,Combination,10,0,0,0,0,0,70
Roof,B1,U1,Combination,20,0,14,0,0,0,0

TABLE:  Steel Design Load Combination Data
Design Type,Combo Type,Combo Name
Steel Frame,Strength,U1
"""
_MODEL = """\
$ PROGRAM INFORMATION
  PROGRAM  "ETABS"  VERSION "21.0.0"
$ CONTROLS
  UNITS  "KIP"  "FT"  "F"
$ LOAD PATTERNS
  LOADPATTERN "Dead"  TYPE  "Dead"  SELFWEIGHT  1
$ LOAD COMBINATIONS
  COMBO "U1"  TYPE "Linear Add"
  COMBO "U1"  DESIGN "Steel"  COMBOTYPE "Strength"
  COMBO "U1"  LOADCASE "Dead"  SF 1.4
  END
"""


def _workbook(name):
    write_workbook(name, *_TABLES.split("\n\n"))


def _model(name):
    Path(name).write_text(_MODEL, encoding="utf-8")


def _project(name):
    shutil.copytree(SMALL_PROJECT, Path(name).parent, dirs_exist_ok=True)


def _frames(name):
    with xlsxwriter.Workbook(name) as book:
        sheet = book.add_worksheet("Frames")
        sheet.write_row(0, 0, ["frame", "frame_direction", "Comment"])
        sheet.write_row(1, 0, ["A", "X", "at the stair"])


_MAKERS = {
    "displacements.csv": partial(shutil.copy, SMALL_PROJECT / "displacements.csv"),
    "frames.xlsx": _frames,
    "*.xlsx": _workbook,
    "*.e2k": _model,
    "project.yaml": _project,
    "farquhar-park": partial(shutil.copytree, SMALL_PROJECT),
    "rules/example-office": partial(shutil.copytree, ROOT / "rules" / "example-office"),
}


def provide(name):
    """Make the file or folder of this name, if the manual supposes one and it is not there yet."""
    if name == "." and not any(Path().glob("*.xlsx")):
        provide("tower.xlsx")
    for pattern, make in _MAKERS.items():
        if Path(name).name and Path(name).match(pattern) and not Path(name).exists():
            make(name)
