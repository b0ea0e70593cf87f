"""Arrays of polynomials. The last axis has the coefficients, from the constant up."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
_SAMPLES = np.linspace(0, 1, 17)


def value(c: Array, x: Array) -> Array:
    """Evaluate each polynomial at the places on the last axis of `x`."""
    total: Array = c[..., -1:] + 0 * x
    for k in range(c.shape[-1] - 2, -1, -1):
        total *= x
        total += c[..., k : k + 1]
    return total


def derivative(c: Array) -> Array:
    return np.asarray(c[..., 1:] * np.arange(1, c.shape[-1]))


def integral(c: Array) -> Array:
    return np.concatenate((0 * c[..., :1], c / np.arange(1, c.shape[-1] + 1)), axis=-1)


def added(*terms: Array) -> Array:
    shape = np.broadcast_shapes(*(term.shape[:-1] for term in terms))
    total = np.zeros((*shape, max(term.shape[-1] for term in terms)))
    for term in terms:
        total[..., : term.shape[-1]] += term
    return total


def product(a: Array, b: Array) -> Array:
    total = np.zeros((*b.shape[:-1], a.shape[-1] + b.shape[-1] - 1))
    for k in range(a.shape[-1]):
        total[..., k : k + b.shape[-1]] += a[..., k : k + 1] * b
    return total


def line(start: Array, end: Array) -> Array:
    return np.stack((start, end - start), axis=-1)


def extremes(c: Array, low: Array, high: Array) -> tuple[Array, Array]:
    """Return the greatest and the least value in a range, on a new first axis, and where.

    They are at an end or at a root of the derivative, which is bracketed and then bisected.
    """
    flat = c.reshape(-1, c.shape[-1])
    low, high = (np.broadcast_to(end, c.shape[:-1]).reshape(-1, 1) for end in (low, high))
    x = low + (high - low) * _SAMPLES
    slope = derivative(flat)
    rising = value(slope, x) > 0
    rows, cells = np.nonzero(rising[:, :-1] != rising[:, 1:])
    a, b, at_a = x[rows, cells, None], x[rows, cells + 1, None], rising[rows, cells, None]
    slope = slope[rows]
    for _ in range(40):
        middle = (a + b) / 2
        beyond = (value(slope, middle) > 0) == at_a
        a, b = np.where(beyond, middle, a), np.where(beyond, b, middle)
    x = np.concatenate((low, high, x[:, :-1]), axis=1)
    x[rows, cells + 2] = a[:, 0]
    y = value(flat, x)
    # An end wins a tie, so that rounding does not choose the place on a constant diagram.
    bias = 1e-11 * np.abs(y).max(axis=1, keepdims=True) * np.r_[2, 1, np.zeros(len(_SAMPLES) - 1)]
    best = np.stack(((y + bias).argmax(axis=1), (y - bias).argmin(axis=1)))
    every, shape = np.arange(len(flat)), (2, *c.shape[:-1])
    return y[every, best].reshape(shape), x[every, best].reshape(shape)


def crests(c: Array, low: Array, high: Array) -> tuple[Array, Array, Array]:
    """Return the pieces, places and values of an envelope's local maxima inside its pieces.

    `c` is by case and piece. Each is found among samples, and then exactly, in its own case.
    """
    x = low[:, None] + (high - low)[:, None] * _SAMPLES
    y = value(c, x)
    top = np.pad(y.max(axis=0), ((0, 0), (1, 1)), constant_values=-np.inf)
    pieces, at = np.nonzero((top[:, 1:-1] > top[:, :-2]) & (top[:, 1:-1] >= top[:, 2:]))
    ends = (x[pieces, np.clip(at + step, 0, len(_SAMPLES) - 1)] for step in (-1, 1))
    values, places = extremes(c[:, pieces], *ends)
    best = values[0].argmax(axis=0), np.arange(len(pieces))
    values, places = values[0][best], places[0][best]
    inside = (places > low[pieces] + 1e-6) & (places < high[pieces] - 1e-6)
    return pieces[inside], places[inside], values[inside]
