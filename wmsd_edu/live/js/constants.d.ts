// The types of constants.js, which ../bundle.py writes from the Python side's own values.

export const STYLE: string;
/** Red, green and blue, at even steps from the worst score to the best. */
export const SCORE_COLOURS: number[][];
/** Scores closer than this tie. */
export const NOISE: number;
