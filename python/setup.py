"""Puts the jars into the package before setuptools collects its files."""

import os
import shutil
import subprocess
from pathlib import Path

from setuptools import setup

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parent
PACKAGE = HERE / "src" / "maxccut"


def built_service() -> Path:
    """Returns the output folder of the service module, which MAXCCUT_BUILT may name."""
    if built := os.environ.get("MAXCCUT_BUILT"):
        return Path(built)
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("maxccut: building from source needs Maven, and mvn is not on the PATH")
    target = CHECKOUT / "service" / "target"
    # Maven would leave the jars of former dependencies in place.
    shutil.rmtree(target / "lib", ignore_errors=True)
    build = [maven, "-B", "-q", "-pl", "service", "-am", "package", "-DskipTests"]
    subprocess.run(build, cwd=CHECKOUT, check=True)
    return target


def gather_jars() -> None:
    target = built_service()
    for stale in (PACKAGE / "jars", HERE / "build" / "lib"):
        shutil.rmtree(stale, ignore_errors=True)
    (PACKAGE / "jars").mkdir()
    for jar in [*target.glob("*.jar"), *target.glob("lib/*.jar")]:
        shutil.copy(jar, PACKAGE / "jars")
    shutil.copy(CHECKOUT / "LICENSE", PACKAGE)


# A source archive has no Java sources beside it, and brings its jars along.
if (CHECKOUT / "service" / "pom.xml").exists():
    gather_jars()
setup()
