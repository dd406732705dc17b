"""Amounts and scores with few digits, rounded so that what is said about them stays true."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from ..numeric.ranking import NOISE

USUAL, FINER, EXACT = 5, (8, 11, 14), 17  # significant digits


def short_amount(old: float, new: float, bottom: float, top: float, size: float, digits: int) -> float:
    """A short amount that takes a gain from `old` to `new` or a little higher, between `bottom` and `top`.

    An amount that is tiny next to `size`, such as one that breaks a tie, loses digits and becomes a visible step.
    """
    if new == old:
        return 0.0
    wanted, room, scale = _decimal(new - old), _decimal(top) - _decimal(old), _decimal(size).adjusted()
    unit = Decimal(1).scaleb((wanted.adjusted() if wanted.adjusted() >= scale - 1 else scale) + 1 - digits)
    amount = wanted
    if digits < EXACT:
        # The last bits of `wanted` are noise, and must not turn 0.3 into 0.30001.
        amount = ((wanted - abs(wanted).scaleb(-13)) / unit).to_integral_value(ROUND_CEILING) * unit
        if amount >= room or new == top:  # all the room that is left: a short number stays whole
            whole = len(room.normalize().as_tuple().digits) <= digits + 2
            amount = room if whole else (room / unit).to_integral_value(ROUND_FLOOR) * unit
    while not bottom <= old + float(amount) <= top:  # as 0.1 + 0.2 is above 0.3
        amount, unit = amount - min(unit, abs(amount)).copy_sign(amount), unit * (10 if digits < EXACT else 2)
    return float(amount)


def amount_text(amount: float) -> str:
    """With its sign, and with just the digits that give this very number back."""
    number = _decimal(amount).normalize()
    return f"{number:+f}" if -8 <= number.adjusted() < 15 else f"{number:+e}"


def score_text(score: float, at_least: float = 0) -> str:
    """Four decimals, or more if four would promise more than the score, or show less than `at_least`."""
    for decimals in range(4, 13):
        shown = _decimal(score + NOISE).quantize(Decimal(1).scaleb(-decimals), ROUND_FLOOR)
        if score - float(shown) < 5e-5 and float(shown) >= at_least - NOISE:
            break
    return f"{shown:f}"


def _decimal(number: float) -> Decimal:
    return Decimal(repr(float(number)))
