"""Each quantity has one colour: in a figure for print, in the live figure and in the text."""

# Okabe and Ito's palette, which colour-blind readers can tell apart, darkened until it can be read as text.
WM = "#0072B2"  # and the projection
WSD = "#B94F00"  # and the rejection
TO_IDEAL = "#007A59"
TO_ANTI_IDEAL = "#B0508A"
WEIGHT = "#E69F00"
ON_SCREEN = {  # on a light page and on a dark one
    "wm": (WM, "#56B4E9"),
    "wsd": (WSD, "#FF9447"),
    "dp": (TO_IDEAL, "#2FC79B"),
    "dm": (TO_ANTI_IDEAL, "#E593C4"),
    "weight": ("#996A00", WEIGHT),
}
SCORE_MAP = "RdYlBu_r"
