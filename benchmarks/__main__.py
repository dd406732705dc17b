"""Runs the benchmarks that are named, or all of them, and prints each as a Markdown table."""

import os
import platform
import sys
from importlib import import_module
from importlib.metadata import version

NAMES = (
    "ranking",
    "boundary",
    "reading",
    "analysis",
    "diagnosis",
    "weighting",
    "spread",
    "uncertain",
    "live",
    "browser",
    "site",
    "classroom",
)

if __name__ == "__main__":
    chosen = sys.argv[1:] or NAMES
    if unknown := set(chosen) - set(NAMES):
        sys.exit(f"Unknown: {', '.join(unknown)}. Choose from {', '.join(NAMES)}.")
    packages = ", ".join(f"{name} {version(name)}" for name in ("numpy", "pandas", "streamlit", "matplotlib"))
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}, {packages}")
    for name in chosen:
        print(f"\n## {name}\n\n| what | measured | target | |\n| --- | --- | --- | --- |")
        for row in import_module(f".{name}", __package__).measure():
            print(row, flush=True)
