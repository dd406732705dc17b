"""The working that a student hands in: the textbook's stages, explained, printed, and as a workbook."""
