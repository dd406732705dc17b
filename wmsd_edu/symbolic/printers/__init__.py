"""One small printer for each language that a formula is written in."""
