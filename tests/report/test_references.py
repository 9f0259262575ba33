"""Names, BibTeX and the paragraph on the method."""

import shutil
import subprocess

import pytest
from support.latex import compiled_text
from support.reference import HOSTILE_REFERENCE, shared
from support.reports import findings

from sonotherm.output.report.bibtex import as_bibtex
from sonotherm.output.report.method_text import method_paragraph
from sonotherm.output.report.references import names_of, reference_of
from sonotherm.reading.thermoml.citation import citation_of

ARTICLE = "Author, A. B.; Writer, Carol. Toluene. Part 2. Up to 2000 bar. J. Chem. Eng. Data 58 (2013) 1998-2005."


@pytest.mark.parametrize(
    ("text", "name"),
    [
        (ARTICLE, "Author and Writer (2013)"),
        ("Author, A.; Writer, B.; Third, C. Title. J. Chem. Eng. Data 2013, 58, 1998-2005.", "Author et al. (2013)"),
        (
            "A. B. Author, C. van der Writer, Sound up to 2000 bar, J. Examples 5, 1 (1999)",
            "Author and van der Writer (1999)",
        ),
        ("Author, A., Writer, B., & Third, C. (2004). Title. Journal, 1, 2.", "Author et al. (2004)"),
        ("Author AB, Writer C. Title. J Examples. 2010;1:2-3. doi:10.0000/x.1999.1", "Author and Writer (2010)"),
        ("A. Author, J. Chem. Thermodyn. 1 (1969) 1", "Author (1969)"),
        ("A. Author et al., J. Examples (1969)", "Author et al. (1969)"),
        ("Author and Writer, J. Examples 1 (1987) 1", "Author and Writer (1987)"),
        ("Автор А.Б., Писатель В.Г. Плотность // Журнал. 2001. Т. 39.", "Автор and Писатель (2001)"),
        ("Author, M. -H. Density; sound, and cp. Thermochim. Acta 1 (2001) 2.", "Author (2001)"),
        ("Author, A.; Writer; Third, C. Title. J. Examples 2013, 58, 1.", "Author et al. (2013)"),
        ("A. Author, to be published", "s"),
        ("own measurements, 2020", "s"),
    ],
)
def test_author_and_year(text, name):
    assert names_of([reference_of("s", text)])["s"] == name


def test_a_source_may_be_its_own_reference():
    sources = [
        "Dovnar et al., Teplofiz. Vys. Temp. 39 (2001) 899, table 2",
        "Run 2019",
        "Cell B, 2019",
        "CoolProp 8.1.0",
    ]
    assert list(map(names_of(map(reference_of, sources)).get, sources)) == ["Dovnar et al. (2001)", *sources[1:]]


def test_no_two_sources_share_a_name():
    texts = {"a": "A. Author, One (2001)", "b": "A. Author, Two (2001)", "c": ARTICLE, "d": ARTICLE}
    assert list(names_of(map(reference_of, texts, texts.values())).values()) == [
        *("Author (2001a)", "Author (2001b)", "Author and Writer (2013), c", "Author and Writer (2013), d")
    ]


def test_an_entry_has_what_was_given_and_no_more():
    text = as_bibtex([reference_of("10.0000/a_1", ARTICLE), reference_of("10.0000/b"), reference_of("data.csv")])
    assert text == (
        "@article{author2013,\n  author = {Author, A. B. and Writer, Carol},\n"
        "  title = {{Toluene. Part 2. Up to 2000 bar}},\n  journal = {J. Chem. Eng. Data},\n  volume = {58},\n"
        "  pages = {1998--2005},\n  year = {2013},\n  doi = {10.0000/a_1},\n}\n\n"
        "@misc{10-0000-b,\n  key = {10-0000-b},\n  note = {doi:10.0000/b},\n  doi = {10.0000/b},\n}\n\n"
    )


def test_text_stays_text_in_bibtex(tmp_path):
    if not shutil.which("bibtex"):
        pytest.skip("BibTeX is not installed")
    texts = [HOSTILE_REFERENCE, "Öst, É.; Q{and} \\b, C. 50% of } #1 α. Fluid Phase Equilib. 1 (2001) 2.", "{{"]
    references = [reference_of(f"10.0000/{{%{n}", text) for n, text in enumerate(texts)]
    (tmp_path / "r.bib").write_text(as_bibtex(references), "utf-8")
    paper = tmp_path / "paper.tex"
    paper.write_text(
        r"\documentclass{article}\begin{document}\nocite{*}\bibliographystyle{abbrv}\bibliography{r}x\end{document}"
    )
    subprocess.run(["pdflatex", "-interaction=nonstopmode", paper.name], cwd=tmp_path, capture_output=True, check=True)
    subprocess.run(["bibtex", "paper"], cwd=tmp_path, capture_output=True, check=True)
    assert (tmp_path / "paper.bbl").read_text("utf-8").count(r"\bibitem") == 3
    printed = "".join(compiled_text(paper).split())
    for words in ("<b>50%</b>of},\\input{x}&$y", "@misc{z,", "50%of}#1α", "Q{and}\\b", "{{"):
        assert words in printed


@pytest.mark.slow
def test_the_articles_of_the_archive():
    from defusedxml.ElementTree import parse

    paths = [*shared("thermoml").glob("*.xml"), *shared("thermoml-sample").glob("*.xml")]
    whole = 0
    for path in paths:
        root = parse(path).getroot()
        for element in root.iter():
            element.tag = element.tag.rpartition("}")[2]
        citation = citation_of(root, "")
        one, entry = reference_of(citation.source, citation.reference), root.find("Citation")
        assert one.author_year.startswith(entry.findtext("sAuthor").split(",")[0])
        assert one.year == entry.findtext("yrPubYr")
        if one.fields:
            whole += 1
            assert one.fields["title"].split() == entry.findtext("sTitle").strip().rstrip(".").split()
            assert len(one.fields["author"].split("; ")) == len(entry.findall("sAuthor"))
    assert whole >= 0.9 * len(paths)


@pytest.mark.slow
def test_a_new_reference_changes_the_page_and_no_set(lab):
    path = lab.add_liquid("decane", "n-Decane")
    lab.run()
    registry, content = lab.registry(), path.read_text()
    path.write_text(f"# reference: {ARTICLE}\n{content}")
    lab.run()
    assert "Author and Writer (2013)" in lab.page("decane") and lab.registry() == registry


def test_the_method_is_the_one_that_was_run(untidy):
    joint, surface = (method_paragraph(findings(untidy, name)) for name in ("toluene", "a &amp; b #1"))
    assert "70 densities, 30 sound speeds and 3 heat capacities, from 43 sources" in joint
    assert "One Gibbs function" in joint and "Runge-Kutta" not in joint
    assert "0.10 % in density and 1.0 % in cp was assumed" in joint and "in sound speed was assumed" not in joint
    assert "removed 1 more value." in surface


def test_the_methods_of_the_example(example):
    expected = {
        "1-decene": ["Runge-Kutta", "The sound speeds were calculated back from a published result."],
        "1-tridecene": ["predicted from its homologous series"],
        "alkylbenzene-fraction-1": ["9 densities", "polynomials in T"],
        "n-hexane+n-octane+n-decane": [
            "One Gibbs function of T, p and the composition",
            "n-decane, n-hexane and n-octane were also",
        ],
    }
    for subject, phrases in expected.items():
        text = method_paragraph(findings(example, subject))
        assert [words for words in phrases if words not in text] == []
