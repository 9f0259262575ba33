"""Which format a file is in. Its content decides, as names are often wrong."""

import re
from pathlib import Path, PurePosixPath

from sonotherm.reading.context import Context, NoTable

_NOT_DATA = frozenset(
    [
        ".pdf",
        ".doc",
        ".docx",
        ".odt",
        ".rtf",
        ".ppt",
        ".pptx",
        ".tex",
        ".bib",
        ".png",
        ".jpg",
        ".jpeg",
        ".gif",
        ".svg",
        ".tif",
        ".tiff",
        ".bmp",
        ".py",
        ".ipynb",
        ".m",
        ".r",
        ".sh",
        ".yaml",
        ".yml",
        ".toml",
        ".opj",
        ".opju",
        ".lnk",
    ]
)
_BACKUPS = (".bak", ".tmp", ".orig", ".old", "~")
_TABLES = (
    ".csv",
    ".tsv",
    ".txt",
    ".dat",
    ".prn",
    ".xlsx",
    ".xlsm",
    ".xls",
    ".xlsb",
    ".ods",
    ".numbers",
    ".xml",
)
_SAVE_AGAIN = "Save it as xlsx or CSV."


def check_name(path: Path, context: Context) -> None:
    """Raise `NoTable` if the file's name is that of a backup, or of a format that holds no table."""
    if path.suffix.lower() in _NOT_DATA:
        raise context.refusal(None, f"a {path.suffix} file is not read. Tables go in CSV, text or xlsx.", kind=NoTable)
    if path.name.lower().endswith(_BACKUPS):
        raise context.refusal(None, "its name is that of a backup. Rename it to have it read.", kind=NoTable)


def is_workbook(content: bytes, context: Context) -> bool:
    """Tell whether the content is an xlsx workbook. Other workbooks and archives are refused."""
    if content.startswith(b"\xd0\xcf\x11\xe0") and _suffix(context) in _TABLES:
        raise context.refusal(
            None, f"this is an old xls workbook, or one with a password. {_SAVE_AGAIN}", ["skip: true"]
        )
    if not content.startswith(b"PK\x03\x04"):
        return False
    if b"opendocument.spreadsheet" in content[:200] or _suffix(context) in (".xlsb", ".numbers"):
        raise context.refusal(None, f"this kind of workbook is not read. {_SAVE_AGAIN}", ["skip: true"])
    if b"xl/" not in content and _suffix(context) not in _TABLES:
        raise context.refusal(None, "an archive is not read. Unpack it.", kind=NoTable)
    return True


def is_thermoml(text: str, context: Context) -> bool:
    """Tell whether the text is ThermoML. Other XML and web pages are refused."""
    start = text[:5000].lstrip()
    if not re.match(r"<(\?xml|!doctype|!--|html|table|(\w+:)?DataReport)", start, re.IGNORECASE):
        return False
    if "DataReport" in start:
        return True
    if _suffix(context) in _TABLES and _suffix(context) != ".xml":
        raise context.refusal(None, f"this is a web page or XML under another name. {_SAVE_AGAIN}", ["skip: true"])
    raise context.refusal(None, "it is a web page, or XML that is not ThermoML.", kind=NoTable)


def not_text(context: Context) -> Exception:
    """Return the error for a file that is neither text nor xlsx. It is a `NoTable` unless the name promises a table."""
    if _suffix(context) in _TABLES:
        return context.refusal(None, f"it is damaged, or is neither text nor xlsx. {_SAVE_AGAIN}", ["skip: true"])
    return context.refusal(None, "it is neither text nor xlsx.", kind=NoTable)


def _suffix(context: Context) -> str:
    return PurePosixPath(context.name).suffix.lower()
