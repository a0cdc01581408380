"""Calls core-lite, and lists its recommended functions."""

import re
import subprocess
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


@cache
def _java():
    command = ["java", "-cp", ROOT / "core-lite/target/classes", Path(__file__).with_name("Evaluate.java")]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


@cache
def recommended():
    """The class of each function of org.metlite, by its name."""
    return {
        name: source.stem
        for source in sorted((ROOT / "core-lite/src/main/java/org/metlite").glob("*.java"))
        for name in re.findall(r"public static double (\w+)", source.read_text(encoding="utf-8"))
    }


def call(name, *arguments):
    """Takes a recommended function's name, or a publication's as Class.name."""
    owner, method = ("sources." + name).rsplit(".", 1) if "." in name else (recommended()[name], name)
    print(owner, method, *(repr(float(value)) for value in arguments), file=_java().stdin, flush=True)
    return float(_java().stdout.readline())
