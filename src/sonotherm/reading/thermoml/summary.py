"""What `import` prints: every folder and reason for a few files, and a line each for many."""

from collections import Counter
from collections.abc import Iterator, Sequence

from sonotherm.models.columns import label
from sonotherm.reading.context import counted
from sonotherm.reading.thermoml.importing import Imported, Output

_STATUS = {
    "new": "",
    "unchanged": " (already there)",
    "differs": " (NOT written: the file there differs. Delete it to import anew.)",
}
_EQUATIONS = "not read: only tables of values are imported"


def in_detail(name: str, result: Imported, raw: str) -> Iterator[str]:
    """Yield the lines for one imported article: each file that it gives, the remarks, and what was left out."""
    yield f"{name} ({result.source})" + ("" if result.outputs else ": nothing of use")
    yield from (_output_line(output, raw) for output in result.outputs)
    yield from (f"  {count:5} of these {remark}" for remark, count in result.remarks.items())
    yield from (f"  {count:5} left out, `{what}`: {reason}" for (what, reason), count in result.left_out.items())
    if result.equations:
        yield f"  {counted(result.equations, 'equation')} {_EQUATIONS}"


def in_brief(results: Sequence[tuple[str, Imported]], raw: str) -> Iterator[str]:
    """Yield the lines for many imported articles: one for each, and then the remarks and reasons of all together."""
    width = max((len(name) for name, _ in results), default=0)
    yield f"{'File':{width}}  Values  Subjects  Left out  Properties"
    for name, result in results:
        values = sum(output.values for output in result.outputs)
        subjects = {output.path.split("/")[0] for output in result.outputs}
        properties = ", ".join(dict.fromkeys(label(output.property) for output in result.outputs)) or "nothing of use"
        yield f"{name:{width}}  {values:6}  {len(subjects):8}  {result.left_out.total():8}  {properties}"
    remarks, reasons = Counter[str](), Counter[str]()
    for _, result in results:
        remarks += result.remarks
        for (_, reason), count in result.left_out.items():
            reasons[reason] += count
    yield ""
    yield from (f"  {count:5} values {remark}" for remark, count in remarks.most_common())
    yield from (f"  {count:5} left out: {reason}" for reason, count in reasons.most_common())
    if equations := sum(result.equations for _, result in results):
        yield f"  {counted(equations, 'equation')} {_EQUATIONS}"
    yield from (
        _output_line(output, raw) for _, result in results for output in result.outputs if output.status == "differs"
    )
    yield "`--verbose` shows each file's folders and reasons."


def totals(results: Sequence[Imported], *, dry_run: bool) -> str:
    """Return the sentence that counts the values that were written, had a file already, or were left out."""
    outputs = [output for result in results for output in result.outputs]
    new = [output for output in outputs if output.status == "new"]
    written = sum(output.values for output in new)
    return (
        f"{'Would write' if dry_run else 'Wrote'} {counted(written, 'value')} in {counted(len(new), 'file')}; "
        f"{sum(output.values for output in outputs) - written:,} had a file already; "
        f"{sum(result.left_out.total() for result in results):,} left out."
    )


def _output_line(output: Output, raw: str) -> str:
    return f"  {output.values:5} {label(output.property)} -> {raw}/{output.path}{_STATUS[output.status]}"
