"""The known mistakes, each with what a learner who makes it is told."""

from enum import Enum


class Mistake(Enum):
    # The textbook's method
    NORM_IS_SUM = "It looks as if you added the values. Add their squares, and then take the square root."
    NORM_IS_LARGEST = "It looks as if you took the largest value. Add the squares, and then take the square root."
    MAX_NOT_NORM = "It looks as if you divided by the largest value of the column. Here, divide by the column's norm."
    SUM_NOT_NORM = "It looks as if you divided by the sum of the column. Here, divide by the column's norm."
    COST_REVERSED_EARLY = "It looks as if you reversed the cost. In this method, that waits until you pick the ideal."
    WEIGHTS_FORGOTTEN = "It looks as if you left out the weights. Use the weighted values."
    WEIGHTS_SWAPPED = "It looks as if you used the weight of the other column."
    IDEALS_SWAPPED = "It looks as if you swapped the two rows. The ideal takes the best value of each column."
    SQUARES_FORGOTTEN = "It looks as if you added the differences. Square them, add them, and take the square root."
    LOWEST_FIRST = "This order is the wrong way round. The highest closeness gets rank 1."

    # Utilities, distances and scores
    COST_AS_GAIN = "It looks as if you treated a cost as a benefit. For a cost, the lowest value is the best."
    FROM_ZERO = (
        "It looks as if you divided by the largest value, as if the domain started at 0. "
        "Measure from the worst value, and divide by the width of the domain."
    )
    DIVIDED_BY_MAX = (
        "It looks as if you divided by the largest value. That is another normalization. "
        "Here, measure from the worst value, and divide by the width of the domain."
    )
    RATIO_TO_BEST = (
        "It looks as if you took the ratio of the value and the best value. That is another normalization. "
        "Here, measure from the worst value, and divide by the width of the domain."
    )
    ROOT_FORGOTTEN = "It looks as if you forgot the square root. Take it after you add the squares."
    ROOT_N_FORGOTTEN = "It looks as if you did not scale the distance. Divide it by the root of the number of criteria."
    DISTANCES_SWAPPED = "This is the other distance. Check which one leads to the ideal, and which to the anti-ideal."
    DISTANCES_ADD_TO_ONE = "This is 1 minus the other distance. They add up to 1 only on the diagonal. Measure it."
    R_UPSIDE_DOWN = "The fraction is upside down. The distance to the anti-ideal goes on top, so higher is better."
    I_NOT_REVERSED = "This grows with the distance to the ideal. Subtract it from 1, so that higher is better."

    # The plane
    N_MINUS_ONE = "It looks as if you divided by one less than the number of criteria. Divide by the number itself."
    SUM_NOT_MEAN = "This is the sum. Divide it by how many numbers you added."
    MISPLACED_BRACKET = "A bracket is in the wrong place. First subtract the two means, and then square the result."
    SPREAD_ALWAYS_HURTS = "More spread does not always lower the score. It also moves a point away from the anti-ideal."
    SPREAD_ALWAYS_HELPS = "More spread does not always raise the score. It also moves a point away from the ideal."
    SPREAD_IGNORED = "WM alone does not decide the score. WSD changes both distances."

    # Weights
    SUM_TO_ONE = "Your weights add up to 1. Here, divide by the largest weight, so that the largest becomes 1."
    DIVIDED_BY_WEIGHT = "It looks as if you divided by the weights. Multiply by them."
    PLAIN_MEAN = "This is the plain mean of v. It works only for equal weights. Here, project v onto w."
    LENGTH_NOT_SQUARED = "It looks as if you divided v · w by the length of w. Divide by w · w, the squared length."
    REJECTION_REVERSED = "The sign is wrong. Subtract the projection from v, and not v from the projection."
    S_FORGOTTEN = "It looks as if you did not scale the length. Divide it by the scaling factor s."
    ROOT_N = "This is the root of the number of criteria. It equals s only when all weights are equal."
    IDEAL_AT_ONE = "It looks as if you took the diagonal to be 1 long. Its length is mean(w), so use that."

    # Choosing weights
    MAX_NOT_SUM = "It looks as if you divided by the largest number. Here, divide by the sum."
    ROWS_NOT_COLUMNS = "It looks as if you worked along the rows. Here, work down each column."
    LOG_COUNT_FORGOTTEN = "It looks as if you did not divide by the logarithm of the number of alternatives."
    CRITERIA_COUNTED = "It looks as if you counted the criteria. Here, count the alternatives."
    LOG_BASES_MIXED = "It looks as if you mixed log and ln. Use ln above and below the fraction line."
    MINUS_FORGOTTEN = "The sign is wrong. The logarithms are negative, so the formula starts with a minus."
    ENTROPY_AS_WEIGHT = "It looks as if you used the entropy itself. Use 1 minus the entropy."
    JUDGEMENT_REVERSED = "This is the wrong way round. A cell is above 1 when its row is the more important criterion."
    NOT_MIRRORED = "The two cells of a pair are not equal. If one holds 3, the other holds 1/3."
    OWN_WEIGHT_FORGOTTEN = "This is the weighted sum of the row. Now divide it by the row's own weight."
    DIVIDED_BY_COUNT = "It looks as if you divided by the number of criteria. Divide by one less than that."
    TIMES_RANDOM_INDEX = "It looks as if you multiplied by the random index. Divide by it."
    RANGE_IGNORED = "It looks as if you left out the range. A column counts for more when its values differ more."
    NORM_IGNORED = "It looks as if you left out the column's norm. The textbook's method divides by it."
    GIVEN_WEIGHT_IGNORED = "It looks as if you left out the given weights. Multiply each column's result by its ω."
    NOT_SQUARED = "It looks as if you used the weights as they are. Square them first."

    # Units
    SHIFT_HARMLESS = "Adding a number to a column changes its norm, but not its range. So its effective weight changes."
    FACTOR_HARMFUL = "Multiplying a column changes its range and its norm by the same factor. So the factor cancels."
    MINMAX_DEPENDS = "Min-max utilities do not depend on the unit. The ends of the domain change along with the values."
