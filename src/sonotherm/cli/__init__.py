"""Arguments in, text out. A command imports what it needs when it runs, to keep `--help` quick."""
