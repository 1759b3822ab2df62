import pytest
from hypothesis import settings

from wavelane.cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


@pytest.fixture
def command(capsys, monkeypatch):
    """Run `wavelane ...` and return its exit status, standard output and standard error."""
    monkeypatch.setattr("wavelane.cli.progress._QUIET_SECONDS", 1000)  # Or a slow machine would add lines.

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stopped:
            status = stopped.code
        return status, *capsys.readouterr()

    return run
