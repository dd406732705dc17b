"""The learner's path through the app."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Stop:
    url: str
    title: str
    promise: str
    module: str
    arguments: tuple[str, ...] = ()

    @property
    def personal(self) -> bool:
        """Whether it shows what the visitor's browser keeps."""
        return self.module in ("case_study", "own_table", "explain", "lessons", "practice")


PATH = (
    Stop("start", "Start", "", "start"),
    Stop("2d", "2D example", "Follow one alternative from its values to its score.", "walkthrough", ("2d",)),
    Stop("4d", "4D example", "The same steps with four criteria, and still one plane.", "walkthrough", ("4d",)),
    Stop("playground", "Playground", "Move weights and values, and watch the plane respond.", "playground"),
    Stop("students", "Students", "Predict what weights and aggregations do.", "case_study", ("students",)),
    Stop("countries", "Countries", "Compare four experts and two years.", "case_study", ("countries",)),
    Stop("table", "Your table", "Rank your own spreadsheet.", "own_table"),
    Stop("explain", "Explain", "Why this order, what would change it, and how firm it is.", "explain"),
    Stop("lessons", "Lessons", "The whole subject from the beginning, in eight short lessons.", "lessons"),
    Stop("practice", "Practice", "Exercises that tell you which mistake you made.", "practice"),
    Stop("proofs", "Proofs", "Why it holds for any number of criteria.", "proofs"),
    Stop("teach", "Teach", "Notebooks, handouts, worksheets and a Moodle bank.", "teach"),
)
