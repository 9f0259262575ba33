"""A run of many subjects is told in a screen or two, and nothing that matters hides in a group."""

from types import SimpleNamespace

import pytest

from sonotherm.cli.grouping import Message, by_cause
from sonotherm.cli.run_summary import error_lines, print_outcome
from sonotherm.files import write_atomically
from sonotherm.names import identification_notice
from sonotherm.registry import layout
from sonotherm.workspace import paths
from sonotherm.workspace.summary import Summary


def test_messages_are_grouped_by_cause_whatever_their_particulars():
    causes = [
        [
            Message("a", "The cp of 10.1/x disagrees with the other sources by more than it claims: bias -2.3 %."),
            Message(
                "b", "The sound speed of lab-2 disagrees with the other sources by more than it claims: bias +1 %."
            ),
        ],
        [
            Message("ethyl acetate+water", "It needs the molar mass of ethyl acetate."),
            Message("sample", "It needs the molar mass of sample."),
        ],
        [Message("a", "The range ends at 338 K, above the normal boiling point (337 K).")],
        [Message("b", "The range starts at 278 K, below the melting point (286 K).")],
    ]
    assert by_cause([message for cause in causes for message in cause]) == causes


def test_two_hundred_subjects(tmp_path, capsys):
    names = [f"liquid-{i}" for i in range(200)]
    for i, name in enumerate(names):
        identified = {name: ("aspirin" if i == 150 else name, f"C{i}H4, CAS 1-{i}-1")}
        summary = Summary(
            {},
            identified=identified,
            notices=[identification_notice(identified)],
            warnings=[f"The density of 10.1/{i}.{j} is off by {j} %." for j in range(3)]
            + ["A rare thing."] * (i == 99),
            sets={"tait": 2},
            changes={"tait": f"It moved by {i} ppm."},
            concerns={"tait": ["part of the range is lost"] * (i in (120, 180))},
        )
        write_atomically(tmp_path / paths.summary(name), summary.as_json())
        write_atomically(layout.set_path(tmp_path, name, "tait", 2), "")
    failures = {name: f"data/raw/{name}/a.csv, line 3: this is no number." for name in names[:20]}
    session = SimpleNamespace(
        workspace=tmp_path,
        selected=names,
        is_rebuilt=lambda name: True,
        subjects=SimpleNamespace(notices=[]),
        failures=failures.copy,
        kept=list,
    )
    assert print_outcome(session, {name: {"tait": 1} for name in names}, succeeded=True, verbose=False) == 1
    said, errors = capsys.readouterr()
    assert len((said + errors).splitlines()) < 20
    assert "liquid-150: Identified as aspirin" in said and "liquid-99: A rare thing." in said
    assert "600 like this" in said and "part of the range is lost: liquid-120; liquid-180." in said
    assert "; ".join(failures) in errors
    log = (tmp_path / paths.RUN_LOG).read_text("utf-8")
    assert log.count("is off by") == 600 and log.count("It moved by") == 200 and log.count("no number") == 20


# Each has a cause of its own, as no two share a word.
ROUTINE = [" ".join(letter * length for length in range(3, 8)) + "." for letter in "abcdefghijklmnopqrstuvwxyzäöüß"]


def said_by_run(workspace, capsys, summaries):
    for name, summary in summaries.items():
        write_atomically(workspace / paths.summary(name), summary.as_json())
        for model, version in summary.sets.items():
            write_atomically(layout.set_path(workspace, name, model, version), "")
    session = SimpleNamespace(
        workspace=workspace,
        selected=list(summaries),
        is_rebuilt=lambda name: True,
        subjects=SimpleNamespace(notices=[]),
        failures=dict,
        kept=list,
    )
    assert print_outcome(session, {name: {} for name in summaries}, succeeded=True, verbose=False) == 0
    return capsys.readouterr().out


def routine_subjects(count):
    return {f"liquid-{i}": Summary({}, notices=ROUTINE, warnings=["Odd."], sets={"tait": 1}) for i in range(count)}


def test_a_few_subjects_show_all_their_messages(tmp_path, capsys):
    said = said_by_run(tmp_path, capsys, routine_subjects(3))
    assert all(text in said for text in [*ROUTINE, "Odd."])


def test_a_large_run_prints_what_needs_action_and_counts_the_rest(tmp_path, capsys):
    identified = {"cetane": ("hexadecane", "C16H34, CAS 544-76-3")}
    summaries = routine_subjects(100) | {
        "cetane": Summary({}, identified=identified, notices=[identification_notice(identified)], sets={"isobar": 1}),
        "oil": Summary({}, notices=["No fit of density: 3 values are needed."]),
        "wax": Summary({}),
        "sap": Summary({}, notices=["No sound surface: there are no sound speeds."], sets={"isobar": 1}),
    }
    said = said_by_run(tmp_path, capsys, summaries)
    assert len(said.splitlines()) <= 8
    assert "cetane as hexadecane" in said
    assert "oil: No fit of density" in said and "No set was made for oil; wax." in said
    assert "No sound surface" not in said and "3001 notices and 100 warnings" in said
    assert "First versions for 102 subjects: 100 tait, 2 isobar." in said
    log = (tmp_path / paths.RUN_LOG).read_text("utf-8")
    assert str(tmp_path / paths.RUN_LOG) in said
    assert log.count(ROUTINE[0]) == log.count("Odd.") == 100 and "No sound surface" in log


@pytest.mark.parametrize(
    ("text", "is_shown"),
    [
        ("cp is given per mole, and cannot be used without the molar mass of oil.", True),
        ("None of the 6 values of 10.1/a is used. To use them, check the columns and their units.", True),
        ("a.csv, line 8: correct the unit in the header. The cp of this file is left out.", True),
        ("a.xlsx: the hidden sheet B was not read.", True),
        ("Densities that are not those of a liquid are left out (5 near the critical point).", False),
        ("a.csv, line 6: the same data as b.csv, line 5 (1 value); counted once.", False),
    ],
)
def test_a_large_run_shows_the_data_that_the_user_can_bring_back(tmp_path, capsys, text, is_shown):
    summaries = routine_subjects(10) | {"oil": Summary({}, notices=[text], sets={"isobar": 1})}
    assert (text in said_by_run(tmp_path, capsys, summaries)) == is_shown


def test_a_failed_submission_is_shown_with_its_log():
    log = "Error in group 1:\n    message: TIMEOUT\n    log: slurm_logs/7.log\n    jobs:\n        rule read:\n"
    assert [line.strip() for line in error_lines(log)] == [
        "Error in group 1:",
        "message: TIMEOUT",
        "log: slurm_logs/7.log",
    ]
