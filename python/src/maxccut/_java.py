"""The command that starts the JVM."""

import os
import re
import shutil
from pathlib import Path

from maxccut._errors import MaxccutError

JARS = Path(__file__).resolve().parent / "jars"
_ADVICE = "install Java 17 or later, or set JAVA_HOME"
_TOO_OLD = re.compile(r"UnsupportedClassVersion|incubator\.vector not found|option: --add-modules")


def command() -> list[str]:
    """Returns the command, to be run in the folder of the jars."""
    home = os.environ.get("JAVA_HOME")
    wanted = str(Path(home, "bin", "java")) if home else "java"
    java = shutil.which(wanted)
    if java is None:
        raise MaxccutError(f"{wanted} not found; {_ADVICE}")
    if not any(JARS.glob("*.jar")):
        raise MaxccutError("this copy of maxccut has no jars; install it with pip")
    own = os.environ.get("MAXCCUT_OPTS", "").split()
    # The serial collector keeps the heap small over many calls. The JVM refuses a second one.
    has_collector = any(re.fullmatch(r"-XX:\+Use\w+GC", word) for word in own)
    return [
        str(Path(java).absolute()),
        "--add-modules",
        "jdk.incubator.vector",
        "-Xlog:disable",
        "-Xlog:all=warning:stderr",
        "-XX:+DisplayVMOutputToStderr",
        "-XX:MaxRAMPercentage=75",
        *([] if has_collector else ["-XX:+UseSerialGC", "-XX:InitialRAMPercentage=0.5"]),
        *own,
        "-cp",
        os.pathsep.join(sorted(jar.name for jar in JARS.glob("*.jar"))),
        "maxccut.service.internal.lines.LineServer",
        "--cancel-at-end",
    ]


def cause_of_death(status: int, output: list[str]) -> str:
    """Explains in one line why a JVM has ended, from the last lines that it printed."""
    if any(_TOO_OLD.search(line) for line in output):
        return f"this Java is too old or incomplete; {_ADVICE}"
    said = [line for line in output if line and not line.startswith(("WARNING", "Picked", "at "))]
    return f"the JVM ended with status {status}" + (f": {said[0]}" if said else "")
