"""Builds the programs and the input files, and keeps them under target/bench."""

import hashlib
import json
import os
import subprocess
import sys
import sysconfig
from functools import cache
from pathlib import Path
from random import Random

import numpy as np

from . import families

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
WORK = ROOT / "target" / "bench"


def note(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def release_binary() -> Path:
    command = [
        "cargo",
        "build",
        "--release",
        "-p",
        "cli",
        "--message-format=json-render-diagnostics",
    ]
    built = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE)
    programs = (json.loads(line).get("executable") for line in built.stdout.splitlines())
    return Path(next(program for program in programs if program))


def compiled(source: Path, *flags: str) -> Path:
    program = WORK / source.stem
    if not program.exists() or program.stat().st_mtime < source.stat().st_mtime:
        note(f"compiling {source.name}")
        compiler = os.environ.get("CXX", "c++")
        subprocess.run([compiler, "-O2", "-std=c++17", source, "-o", program, *flags], check=True)
    return program


@cache
def stopwatch() -> Path:
    return compiled(HERE / "stopwatch.cpp")


@cache
def ogdf() -> Path:
    """The driver, linked to the release build that ogdf-wheel puts into the environment."""
    prefix = sysconfig.get_path("data")
    headers = [f"-I{prefix}/include/ogdf-release", f"-I{prefix}/include"]
    folders = [f"{prefix}/lib", f"{prefix}/lib64"]
    paths = [flag for folder in folders for flag in (f"-L{folder}", f"-Wl,-rpath,{folder}")]
    libraries = ["-Wl,--no-as-needed", "-lOGDF", "-lCOIN", "-pthread"]
    return compiled(HERE / "peers" / "ogdf.cpp", "-DNDEBUG", *headers, *paths, *libraries)


def edge_list(family: str, size: int) -> Path:
    """A family's member with its names, its edges and their ends in random order."""
    generators = hashlib.sha256(Path(families.__file__).read_bytes()).hexdigest()[:8]
    path = WORK / f"inputs-{generators}" / f"{family}-{size}.txt"
    if not path.exists():
        rng = np.random.default_rng(size)
        edges = np.array(families.ALL[family](size, Random(size)))
        edges = rng.permutation(int(edges.max()) + 1)[edges]
        edges = rng.permuted(edges[rng.permutation(len(edges))], axis=1)
        path.parent.mkdir(parents=True, exist_ok=True)
        unfinished = path.with_suffix(".part")
        unfinished.write_text("v%d v%d\n" * len(edges) % tuple(edges.ravel().tolist()))
        unfinished.replace(path)
    return path
