"""The same rows in each of Arrow's layouts, and what a plain loop gives for them."""

import pyarrow as pa

from regexkit import columns

TYPES = {
    False: [pa.string(), pa.large_string(), pa.string_view()],
    True: [pa.binary(), pa.large_binary(), pa.binary_view()],
}
INDEX_TYPES = [pa.int8(), pa.uint8(), pa.int16(), pa.uint16(), pa.int32(), pa.uint32(), pa.int64()]


def some_layout(chance, rows, is_bytes):
    """Plain or dictionary-encoded; sliced out of a longer array; perhaps in chunks."""
    text_type = chance.choice(TYPES[is_bytes])
    index_type = chance.choice([None, None, chance.choice(INDEX_TYPES)])

    def one_array(part):
        before, after = (chance.choices(rows or [None], k=chance.choice([0, 1, 9])) for _ in "ab")
        padded = before + part + after
        if index_type is None:
            return pa.array(padded, text_type)[len(before) : len(before) + len(part)]
        # A null is an index that is null, or one of a value that is.
        values = list(dict.fromkeys([None, *padded]))
        indices = [
            None if row is None and chance.random() < 0.5 else values.index(row) for row in padded
        ]
        whole = pa.DictionaryArray.from_arrays(
            pa.array(indices, index_type), pa.array(values, text_type)
        )
        return whole[len(before) : len(before) + len(part)]

    if chance.random() < 0.5:
        return one_array(rows)
    cuts = [0, *sorted(chance.choices(range(len(rows) + 1), k=2)), len(rows)]
    return pa.chunked_array([one_array(rows[cuts[n] : cuts[n + 1]]) for n in range(3)])


def by_a_loop(pattern, rows, repl, most):
    def each(function):
        return [None if row is None else function(row) for row in rows]

    names = {number: name for name, number in pattern.groupindex.items()}
    found = each(pattern.search)
    return {
        "contains": each(lambda row: bool(pattern.search(row))),
        "match": each(lambda row: bool(pattern.match(row))),
        "fullmatch": each(lambda row: bool(pattern.fullmatch(row))),
        "count": each(lambda row: len(pattern.findall(row))),
        "extract": {
            names.get(group, str(group)): [match and match[group] for match in found]
            for group in range(1, pattern.groups + 1) or [0]
        },
        "findall": each(pattern.findall),
        "split": each(lambda row: pattern.split(row, maxsplit=most)),
        "sub": each(lambda row: pattern.sub(repl, row, count=most)),
    }


def by_columns(pattern, column, repl, most, threads=None):
    simple = "contains", "match", "fullmatch", "count", "extract", "findall"
    return {name: getattr(columns, name)(pattern, column, threads=threads) for name in simple} | {
        "split": columns.split(pattern, column, most, threads=threads),
        "sub": columns.sub(pattern, repl, column, most, threads=threads),
    }


def from_arrow(results):
    """As Python's values, with `findall`'s tuples for the inner lists."""
    plain = {}
    for name, result in results.items():
        result.validate(full=True)
        plain[name] = result.to_pydict() if name == "extract" else result.to_pylist()
    plain["findall"] = [
        row and [tuple(x) if isinstance(x, list) else x for x in row] for row in plain["findall"]
    ]
    return plain
