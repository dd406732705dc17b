"""What one needs to write a theorem. docs/architecture.md has an example."""

from .prover.argument import Argument
from .prover.terms import at, put_in
from .prover.theorem import Theorem

__all__ = ["Argument", "Theorem", "at", "put_in"]
