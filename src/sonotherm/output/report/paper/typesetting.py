"""The parts of a paper as LaTeX documents, and those as PDF where pdfLaTeX is installed."""

import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from sonotherm.errors import SonothermError
from sonotherm.output.report.document import COLUMN_INCHES, Block, Equations
from sonotherm.output.tables import latex
from sonotherm.output.tables.escaping import escaped
from sonotherm.output.tables.table import Table
from sonotherm.output.tables.typeset import latex_of

SUPPLEMENT_NUMBERS = "".join(
    rf"\renewcommand{{\the{counter}}}{{S\arabic{{{counter}}}}}" for counter in ("table", "figure", "equation")
)
_FIGURE = r"""\begin{minipage}[t]{%gin}\vspace{0pt}
\includegraphics[width=\linewidth]{../figures/%s.pdf}\par
\small\raggedright\refstepcounter{figure}\textbf{Figure~\thefigure.} %s
\end{minipage}"""
_SECONDS_TO_COMPILE = 120


def heading(title: str, authors: Sequence[str] = ()) -> str:
    """Return the LaTeX for a document's title and authors."""
    return rf"{{\Large\bfseries {escaped(title)}\par}}" + "\n" + escaped("; ".join(authors))


def blocks(items: Iterable[Block]) -> list[str]:
    """Return the LaTeX of texts, equations and tables. Words and the equations that follow them stay on one page."""
    parts = []
    passage: list[str] = []
    for item in [*items, None]:
        if isinstance(item, str):
            passage.append(latex_of(item))
        elif isinstance(item, Equations):
            passage.append("\\begin{gather}\n" + " \\\\\n".join(item.latex) + "\n\\end{gather}")
        elif passage:
            parts.append(
                "\\bigskip\\begin{minipage}{\\linewidth}\\raggedright\n" + "\n".join(passage) + "\n\\end{minipage}"
            )
            passage = []
        if isinstance(item, Table):
            parts.append(latex.as_latex(item))
    return parts


def figures(captions: Mapping[str, str]) -> list[str]:
    """Return the LaTeX of the figures, two abreast as in a journal.

    The keys of `captions` are the files' names in the folder `figures`.
    """
    boxes = [_FIGURE % (COLUMN_INCHES, stem, latex_of(caption)) for stem, caption in captions.items()]
    return ["\\bigskip " + "\\hspace{2em}\n".join(boxes[start : start + 2]) for start in range(0, len(boxes), 2)]


def can_compile() -> bool:
    """Tell whether pdfLaTeX is installed."""
    return shutil.which("pdflatex") is not None


def compiled(path: str, files: Mapping[str, str | bytes]) -> bytes:
    """The PDF of one of the `files`. It is made in a temporary folder, so that LaTeX leaves nothing behind."""
    with tempfile.TemporaryDirectory() as folder:
        for name, content in files.items():
            if name == path or name.endswith(".pdf"):
                (target := Path(folder, name)).parent.mkdir(exist_ok=True)
                target.write_bytes(content.encode() if isinstance(content, str) else content)
        source = Path(folder, path)
        command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", source.name]
        try:
            done = subprocess.run(
                command, cwd=source.parent, stdin=subprocess.DEVNULL, capture_output=True, timeout=_SECONDS_TO_COMPILE
            )
        except subprocess.TimeoutExpired:
            raise SonothermError(f"pdfLaTeX did not finish {path}. Compile it yourself.") from None
        if done.returncode:
            cause = re.search(r"^! *(.*)", done.stdout.decode(errors="replace"), re.MULTILINE)
            raise SonothermError(f"pdfLaTeX could not compile {path}: {cause[1] if cause else 'see its log'}")
        return source.with_suffix(".pdf").read_bytes()
