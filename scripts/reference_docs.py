"""Write the JSON Schema of a set, and the tables of docs/configuration.md, from the pydantic models."""

import json
import sys
from pathlib import Path
from typing import Literal, get_args, get_origin

from sonotherm.config.blends import Blend
from sonotherm.config.method import SolutionSettings
from sonotherm.config.paper import PaperSettings
from sonotherm.config.raw_files import FileSettings
from sonotherm.config.schema import Exclusion, MethodSettings, SeriesSettings, SubjectSettings
from sonotherm.registry.schema import SetFile

DOCS = Path(__file__).parent.parent / "docs"
MARK = "<!-- `make generated` writes the rest of this page. -->\n"


def rows(model, prefix=""):
    for name, field in model.model_fields.items():
        if name in ("paper", "solution") or (name in MethodSettings.model_fields and issubclass(model, MethodSettings)):
            continue
        default = (
            "required"
            if field.is_required()
            else ""
            if field.default in (None, [], {})
            else f"`{json.dumps(field.default).strip(chr(34))}`"
        )
        kinds = [field.annotation, *get_args(field.annotation)]
        choices = [f"`{choice}`" for kind in kinds if get_origin(kind) is Literal for choice in get_args(kind)]
        text = " ".join(filter(None, [len(choices) > 1 and f"One of {', '.join(choices)}.", field.description]))
        yield f"| `{prefix}{name}` | {default} | {text.replace('|', chr(92) + '|')} |"


def configuration():
    method = [row for name, field in MethodSettings.model_fields.items() for row in rows(field.annotation, f"{name}.")]
    tables = {
        "The method": method,
        "`subjects.<subject>`": rows(SubjectSettings),
        "`paper`, under a subject or a series": rows(PaperSettings),
        "`solution`, under a mixture": rows(SolutionSettings),
        "An entry of `exclude`": rows(Exclusion),
        "`subjects.<subject>.files.<file>`": rows(FileSettings),
        "`series.<series>`": rows(SeriesSettings),
        "An entry of `blends`": rows(Blend),
    }
    parts = (
        "\n".join([f"\n## {title}\n", "| Key | Default | Meaning |", "|---|---|---|", *lines])
        for title, lines in tables.items()
    )
    return (DOCS / "configuration.md").read_text("utf-8").partition(MARK)[0] + MARK + "\n".join(parts) + "\n"


def schema():
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return json.dumps(dialect | SetFile.model_json_schema(), indent=1) + "\n"


if __name__ == "__main__":
    for name, text in {"configuration.md": configuration(), "set.schema.json": schema()}.items():
        if "--check" not in sys.argv:
            (DOCS / name).write_text(text, "utf-8")
        elif (DOCS / name).read_text("utf-8") != text:
            sys.exit(f"docs/{name} is out of date. Run `make generated`.")
