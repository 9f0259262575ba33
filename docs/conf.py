"""The manual as a site. Equations become MathML when it is built, so that it needs no network."""

from docutils import nodes
from latex2mathml.converter import convert

from sonotherm import __version__

project, release, copyright = "sonotherm", __version__, "the sonotherm project"
extensions = ["myst_parser", "sphinx.ext.autodoc"]
myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 3
autodoc_typehints = "none"
default_role = "code"
html_theme, html_title = "furo", "sonotherm"
html_math_renderer = "mathml"
# A browser lets no local page read another, so the search could not quote them.
html_show_search_summary = False


def inline_equation(translator, node):
    translator.body.append(convert(node.astext()))
    raise nodes.SkipNode


def displayed_equation(translator, node):
    translator.body.append(f'<div class="math-wrapper">{convert(node.astext(), display="block")}</div>')
    raise nodes.SkipNode


def setup(app):
    app.add_html_math_renderer("mathml", (inline_equation, None), (displayed_equation, None))
