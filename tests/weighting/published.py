"""Published examples, as others quote them, and a second version of each method written without the package."""

import numpy as np

ZAVADSKAS = [[3, 100, 10, 7], [2.5, 80, 8, 5], [1.8, 50, 20, 11], [2.2, 70, 12, 9]]  # and Podvezko 2016
PHONES = [  # Krishnan et al. 2021
    [649, 4.7, 326, 7.1, 143],
    [749, 5.5, 401, 7.3, 192],
    [740, 5.7, 520, 7.6, 171],
    [400, 5.7, 520, 11.1, 179],
    [600, 5.5, 538, 8.9, 152],
]
PHONE_TYPES = ["-", "+", "+", "-", "-"]
DRINKS = [  # Saaty 2008
    [9, 5, 2, 1, 1, "1/2"],
    ["1/3", "1/9", "1/9", "1/9", "1/9"],
    ["1/3", "1/4", "1/3", "1/9"],
    ["1/2", 1, "1/3"],
    [2, "1/2"],
    ["1/3"],
]
INCONSISTENT = [[4, 3, 1, 3, 4], [7, 3, "1/5", 1], ["1/5", "1/5", "1/6"], [1, "1/3"], [3]]  # Wang and Chin 2011
SCALE = [*(1 / np.arange(2, 10)), *range(1, 10)]


def utilities(table, signs):
    turned = np.asarray(table, float) * signs
    return (turned - turned.min(axis=0)) / np.ptp(turned, axis=0)


def entropy(table):
    from scipy import stats

    divergences = 1 - stats.entropy(table, base=len(table))
    return divergences / divergences.sum()


def critic(u):
    information = u.std(axis=0, ddof=1) * (1 - np.corrcoef(u.T)).sum(axis=0)
    return information / information.sum()


def eigenpair(matrix):
    values, vectors = np.linalg.eig(matrix)
    vector = vectors[:, values.real.argmax()].real
    return values.real.max(), vector / vector.sum()


def random_matrix(rng, size):
    upper = np.triu(np.log(rng.choice(SCALE, (size, size))), 1)
    return np.exp(upper - upper.T)
