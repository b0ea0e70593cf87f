"""Arrays of polynomials. The last axis has the coefficients, from the constant up."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
_SAMPLES = np.linspace(0, 1, 17)
_BATCH = 4096  # polynomials at a time, whose samples then fit the processor's cache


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


def powers(x: Array, count: int) -> Array:
    """Return the first powers of the places on the last axis of `x`, on a new axis before it."""
    return np.asarray(x[..., None, :] ** np.arange(count)[:, None])


def sampled(c: Array, x: Array) -> Array:
    """Evaluate polynomials given by case and piece at places given by piece, as `value` does."""
    return (c.swapaxes(0, 1) @ powers(x, c.shape[-1])).swapaxes(0, 1)


def _horner(terms: Array, x: Array) -> Array:
    """Evaluate polynomials whose coefficients are on the first axis, which is quicker for many."""
    total: Array = terms[-1] + 0 * x
    for term in terms[-2::-1]:
        total *= x
        total += term
    return total


def _roots(terms: Array, x: Array) -> tuple[Array, Array, Array]:
    """Bisect the changes of sign between samples. Return each one's cell, polynomial and place."""
    positive = _horner(terms, x) > 0
    cells, rows = np.nonzero(positive[:-1] != positive[1:])
    a, at_a, terms = x[cells, rows], positive[cells, rows], terms.take(rows, axis=1)
    step = x[cells + 1, rows] - a
    for _ in range(40 if len(rows) else 0):
        step /= 2
        a += step * ((_horner(terms, a + step) > 0) == at_a)
    return cells, rows, a


def roots(c: Array, low: float, high: float) -> Array:
    """Return the places in a range where any of these polynomials changes sign."""
    x = np.repeat(low + (high - low) * _SAMPLES[:, None], len(c), axis=1)
    return _roots(c.T, x)[2]


def _extremes(terms: Array, low: Array, high: Array) -> Array:
    x = np.stack((low, high))
    if len(terms) > 2:
        inner = low + (high - low) * _SAMPLES[:, None]
        cells, rows, places = _roots(terms[1:] * np.arange(1, len(terms))[:, None], inner)
        inner[cells, rows] = places
        x = np.concatenate((x, inner[:-1]))
    y = _horner(terms, x)
    most, least = y.max(axis=0), y.min(axis=0)
    # An end wins a tie, so that rounding does not choose the place on a constant diagram.
    bias = 1e-11 * np.maximum(most, -least) * np.array([[2], [1]])
    found, every = np.empty((2, 2, len(low))), np.arange(len(low))
    for k, (ranks, top) in enumerate(((y, most), (-y, -least))):
        first, second = ranks[:2] + bias
        best = (second > first).astype(int)
        inside = np.flatnonzero(top > np.maximum(first, second))
        best[inside] = ranks[:, inside].argmax(axis=0)
        found[:, k] = y[best, every], x[best, every]
    return found


def extremes(c: Array, low: Array, high: Array) -> tuple[Array, Array]:
    """Return the greatest and the least value in a range, on a new first axis, and where.

    They are at an end or at a root of the derivative, which is bracketed and then bisected.
    """
    flat = c.reshape(-1, c.shape[-1])
    low, high = (np.broadcast_to(end, c.shape[:-1]).ravel() for end in (low, high))
    found = np.empty((2, 2, len(flat)))
    for rows in batches(len(flat), 1):
        terms = np.ascontiguousarray(flat[rows].T)
        degree = np.flatnonzero(terms.any(axis=1)).max(initial=0)
        found[..., rows] = _extremes(terms[: degree + 1], low[rows], high[rows])
    values, places = found.reshape(2, 2, *c.shape[:-1])
    return values, places


def crests(c: Array, low: Array, high: Array) -> tuple[Array, Array, Array]:
    """Return the pieces, places and values of an envelope's local maxima inside its pieces.

    `c` is by case and piece. Each is found among samples, and then exactly, in the cases whose
    curvature could take them above the samples' envelope.
    """
    if not c[..., 2:].any():
        return np.zeros(0, dtype=int), np.zeros(0), np.zeros(0)
    x, order = low[:, None] + (high - low)[:, None] * _SAMPLES, np.arange(c.shape[-1])
    top = np.pad(envelope(c, x)[0], ((0, 0), (1, 1)), constant_values=-np.inf)
    pieces, at = np.nonzero((top[:, 1:-1] > top[:, :-2]) & (top[:, 1:-1] >= top[:, 2:]))
    near = x[pieces[:, None], np.clip(at[:, None] + (-1, 0, 1), 0, len(_SAMPLES) - 1)]
    # Between samples, a polynomial rises at most by its curvature times an eighth of the step².
    rise = order * (order - 1) * ((high - low)[pieces, None] * _SAMPLES[1]) ** 2 / 8 + 1e-14
    rivals, at_near = [], powers(near, len(order)).swapaxes(1, 2)
    for rows in batches(len(c), len(pieces)):
        own = c[rows].transpose(1, 2, 0)[pieces]
        bound = (at_near @ own).max(axis=1) + (rise[:, None] @ np.abs(own))[:, 0]
        rivals.append(bound >= top[pieces, at + 1, None])
    crest, cases = np.nonzero(np.hstack(rivals))
    (values, _), (places, _) = extremes(c[cases, pieces[crest]], near[crest, 0], near[crest, 2])
    ranked = np.lexsort((-values, crest))
    best = ranked[np.unique(crest[ranked], return_index=True)[1]]
    values, places = values[best], places[best]
    inside = (places > low[pieces] + 1e-6) & (places < high[pieces] - 1e-6)
    return pieces[inside], places[inside], values[inside]


def envelope(c: Array, x: Array, pieces: Array | slice = slice(None)) -> Array:
    """Return the greatest and the least of all the cases, at places given for these pieces."""
    found: Array = np.full((2, *x.shape), np.inf) * np.array([-1, 1])[:, None, None]
    for cases in batches(len(c), len(x)):
        y = (value if len(c) == 1 else sampled)(c[cases][:, pieces], x)
        found = np.stack((np.maximum(found[0], y.max(axis=0)), np.minimum(found[1], y.min(axis=0))))
    return found


def batches(count: int, size: int) -> list[slice]:
    """Split `count` things of `size` polynomials each, so that the arrays of a batch stay small."""
    step = max(_BATCH // size, 1)
    return [slice(start, start + step) for start in range(0, count, step)]
