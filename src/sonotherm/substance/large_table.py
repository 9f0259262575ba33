"""Finding a cell in the large table of `chemicals`.

`chemicals` takes two seconds to index that table, and every job would. To search its text takes 10 ms for each name.
A checksum of each cell takes less than 0.1 s for the whole table, and then a search is one comparison of arrays.
"""

import mmap
from collections.abc import Iterator
from functools import cache

import numpy as np

# A stretch this long stays in the processor's cache.
_STRETCH_BYTES = 1 << 19
_WORD = 8
_MIXING = np.uint64(0x9E3779B97F4A7C15)


def lines_with(path: str, text: str) -> Iterator[list[str]]:
    """The cells of each line of a tab-separated file that has `text` as a cell, from the last line to the first."""
    table, starts, checksums = _indexed(path)
    wanted = text.encode(errors="replace")
    for at in starts[np.flatnonzero(checksums == _cells(wanted + b"\n")[1][0])][::-1].tolist():
        if table[at : at + len(wanted)] == wanted:
            end = table.find(b"\n", at)
            line = table[table.rfind(b"\n", 0, at) + 1 : end if end >= 0 else None]
            if text in (cells := line.decode().rstrip("\r").split("\t")):
                yield cells


@cache
def _indexed(path: str) -> tuple[mmap.mmap, np.ndarray, np.ndarray]:
    with open(path, "rb") as file:
        table = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    starts = []
    checksums = []
    start = 0
    while start < len(table):
        end = table.find(b"\n", start + _STRETCH_BYTES) + 1 or len(table)
        within, of_cells = _cells(table[start:end])
        starts.append((start + within).astype(np.min_scalar_type(len(table))))
        checksums.append(of_cells)
        start = end
    return table, np.concatenate(starts), np.concatenate(checksums)


def _cells(lines: bytes) -> tuple[np.ndarray, np.ndarray]:
    """Where each cell starts, and a checksum of its length and its first and last eight bytes."""
    padded = b"".join((b" " * _WORD, lines, b"\n", b" " * _WORD))
    ends = np.flatnonzero(np.frombuffer(padded, np.uint8) <= ord("\r"))
    starts = np.append(_WORD, ends[:-1] + 1)
    words = np.ndarray(len(padded) - _WORD + 1, "<u8", padded, strides=1)  # one at every byte
    # The shifts drop the bytes that belong to the neighbours of a short cell.
    surplus = (8 * np.maximum(_WORD - (ends - starts), 0)).astype(np.uint64)
    first = words[starts] << surplus
    last = words[ends - _WORD] >> surplus
    mixed = ((first * _MIXING + last) * _MIXING + (ends - starts).astype(np.uint64)) * _MIXING
    return starts - _WORD, (mixed >> np.uint64(32)).astype(np.uint32)
