"""Code that only reads what earlier releases stored. Nothing that is written today needs it.

Each module is imported in one place alone, where that kind of stored file is opened. `tests/test_layers.py` lists them.
"""
