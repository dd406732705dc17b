"""The app's pages, in the groups of its menu."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Stop:
    url: str
    title: str
    module: str
    arguments: tuple[str, ...] = ()

    @property
    def personal(self) -> bool:
        """Whether it must wait for what the visitor's browser keeps."""
        return self.module not in ("start", "walkthrough", "playground", "glossary", "proofs", "classroom")


OWN_DECISION = (
    Stop("table", "Your table", "own_table"),
    Stop("weights", "Find weights", "weights"),
    Stop("explain", "Explain", "explain"),
    Stop("ranges", "Uncertain values", "uncertain"),
    Stop("spread", "Against a weighted sum", "spread"),
)
GROUPS = {
    "": (Stop("start", "Start", "start"),),
    "Learn": (
        Stop("lessons", "Lessons", "lessons"),
        Stop("2d", "2D example", "walkthrough", ("2d",)),
        Stop("4d", "4D example", "walkthrough", ("4d",)),
        Stop("students", "Students", "case_study", ("students",)),
        Stop("countries", "Countries", "case_study", ("countries",)),
        Stop("playground", "Playground", "playground"),
        Stop("practice", "Practice", "practice"),
        Stop("glossary", "Glossary", "glossary"),
        Stop("proofs", "Proofs", "proofs"),
    ),
    "Your decision": OWN_DECISION,
    "For lecturers": (Stop("teach", "Teach", "teach"), Stop("class", "The class", "classroom")),
}
PATH = tuple(stop for stops in GROUPS.values() for stop in stops)
