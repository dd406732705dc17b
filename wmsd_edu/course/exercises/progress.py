"""What a learner has mastered, and what to do next."""

from collections.abc import Collection
from dataclasses import dataclass

from . import KINDS, SUBJECTS, TITLES


@dataclass(frozen=True)
class Progress:
    solved: Collection[str]
    """The kinds of which at least one variant was solved without help."""

    def count(self, subject: str) -> int:
        return sum(kind in self.solved for kind in SUBJECTS[subject])

    @property
    def mastered(self) -> list[str]:
        """The subjects whose kinds are all solved."""
        return [subject for subject, kinds in SUBJECTS.items() if self.count(subject) == len(kinds)]

    def next_kind(self, after: str | None = None) -> str | None:
        """The first unsolved kind in the order of the course. With `after`, the search starts there and wraps round."""
        kinds = list(KINDS)
        start = kinds.index(after) + 1 if after else 0
        return next((kind for kind in kinds[start:] + kinds[:start] if kind not in self.solved), None)

    @property
    def summary(self) -> str:
        return (
            f"{sum(map(self.count, SUBJECTS))} of {len(KINDS)} exercises solved, "
            f"and {len(self.mastered)} of {len(SUBJECTS)} subjects mastered."
        )

    @property
    def line(self) -> str:
        kind = self.next_kind()
        return f"{self.summary} Next: “{TITLES[kind]}”" if kind else f"{self.summary} You have finished them all."
