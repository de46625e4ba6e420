#!/usr/bin/python3 -B
"""Holds each folder's BUILD file to what the folder includes, and the folders to their layers.

Bazel refuses a circle, but lets a folder include whatever its `deps` depend on in turn.
With `fix`, the `deps` are rewritten from the includes.
"""

import re
import sys
from pathlib import Path

# A folder may include those of its own top folder, and those of a lower layer.
LAYERS = {"base": 0, "problems": 1, "algos": 2, "sessions": 3, "studies": 3, "tui": 4, "cli": 5}
# These list the tables of the folders within them by name, and include no header of theirs.
REGISTRIES = ("algos", "tui/features")
DEPS = re.compile(r"    deps = \[.*?\],\n", re.S)
NEW_BUILD = 'load("//tools/bazel:folder.bzl", "folder")\n\nfolder(\n)\n'


def included_by(folder: Path) -> "set[str]":
    names = (name for source in folder.glob("*.[ch]")
             for name in re.findall(r'^#include "(.*)/[\w.]+"', source.read_text(), re.M))
    inner = folder.glob("*/*.c") if str(folder) in REGISTRIES else []
    return (set(names) | {str(source.parent) for source in inner}) - {str(folder)}


def with_deps(build: str, folders: "set[str]") -> str:
    rows = "".join(f'        "//{folder}",\n' for folder in sorted(folders))
    deps = f"    deps = [\n{rows}    ],\n" if rows else ""
    return DEPS.sub("", build).removesuffix(")\n") + deps + ")\n"


def faults_of(folder: Path, fix: bool) -> "list[str]":
    included = included_by(folder)
    path = folder / "BUILD"
    build = path.read_text() if path.exists() else NEW_BUILD
    if fix:
        build = with_deps(build, included)
        path.write_text(build)
    faults = []
    if not path.exists() or build != with_deps(build, included):
        faults.append(f"{path}: its deps are not what it includes; run tools/lint deps")
    top = folder.parts[0]
    for other in sorted(included):
        other_top = other.split("/")[0]
        if other_top != top and LAYERS.get(other_top, len(LAYERS)) >= LAYERS[top]:
            faults.append(f"{folder} may not include {other}")
    return faults


def main() -> int:
    folders = sorted({source.parent for top in LAYERS for source in Path(top).rglob("*.[ch]")})
    faults = [fault for folder in folders for fault in faults_of(folder, sys.argv[1:] == ["fix"])]
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


sys.exit(main())
