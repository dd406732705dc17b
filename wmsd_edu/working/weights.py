"""A derivation of weights as a file of its own."""

import io
from dataclasses import replace

from ..weighting.data import FromData
from ..weighting.derivation import Derivation
from .documents import FORMATS, Document
from .weights_sheet import write_derivation
from .workbook import check_size


def weights_file(derived: Derivation, form: str, with_notes: bool = True) -> bytes:
    """As "text", "markdown", "latex" or "csv", or as "xlsx" with live formulas."""
    if form != "xlsx":
        document = Document(**vars(derived.printout()))
        return FORMATS[form](document if with_notes else replace(document, notes=derived.sentences))
    from xlsxwriter import Workbook

    check_size(len(derived.problem.values) if isinstance(derived, FromData) else 0, len(derived.criteria))
    file = io.BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        write_derivation(book, derived)
    return file.getvalue()
