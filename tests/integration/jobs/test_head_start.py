"""`run` searches while the server starts. That must change no result, and leave nothing behind."""

import os
import shutil
from pathlib import Path

import psutil
import pytest

from alignet_neo4j import ServerError
from tests.harness import starting_until
from tests.samples import species


class Diamond:
    """The real program, behind a script that counts its searches and can hold them up."""

    def __init__(self, folder):
        folder.mkdir()
        self.log, self.hold = folder / "searches", folder / "hold"
        self.log.touch()
        script = folder / "diamond"
        script.write_text(
            "#!/bin/sh\n"
            f'if [ "$1" = blastp ]; then echo "$$ $PWD" >> "{self.log}"\n'
            f'  if rm "{self.hold}" 2> /dev/null; then exec sleep 600; fi\n'
            "fi\n"
            f'exec "{shutil.which("diamond")}" "$@"\n'
        )
        script.chmod(0o755)

    def searches(self):
        """The process and the folder of each."""
        rows = [line.split(" ", 1) for line in self.log.read_text().splitlines()]
        return [(int(pid), Path(folder)) for pid, folder in rows]

    def is_held(self):
        return not self.hold.exists()

    def left_nothing(self):
        return not any(psutil.pid_exists(pid) or place.exists() for pid, place in self.searches())


@pytest.fixture
def diamond(tmp_path, monkeypatch):
    program = Diamond(tmp_path / "bin")
    monkeypatch.setenv("PATH", f"{tmp_path / 'bin'}{os.pathsep}{os.environ['PATH']}")
    return program


@pytest.fixture
def inputs(tmp_path):
    return species(tmp_path)


@pytest.mark.parametrize("method", ["alignet", "orthologs"])
@pytest.mark.parametrize("swapped", [False, True])
def test_the_early_search_is_the_one_that_is_needed(db, server, diamond, inputs, method, swapped):
    if swapped:
        inputs = {role[:-1] + "21"[role[-1] == "2"]: given for role, given in inputs.items()}
    expected, searches = db.run(**inputs, method=method), len(diamond.searches())
    server.empty()
    with starting_until(server, lambda: len(diamond.searches()) > searches) as waiting:
        found = waiting.run(**inputs, method=method)
    assert len(diamond.searches()) == 2 * searches
    assert len(found.pairs) > 20 and found.pairs.equals(expected.pairs)
    assert found.settings == expected.settings


def test_it_is_ended_if_the_scores_are_stored(db, server, diamond, inputs):
    expected = db.run(**inputs, method="orthologs")
    diamond.hold.touch()
    with starting_until(server, diamond.is_held) as waiting:
        assert waiting.run(**inputs, method="orthologs").pairs.equals(expected.pairs)
    assert len(diamond.searches()) == 2 and diamond.left_nothing()


def test_it_is_not_used_if_the_database_knows_more_sequences(db, server, diamond, inputs):
    """B's other proteins stay stored, although the new file lacks them."""
    expected = db.run(**inputs, method="orthologs")
    server.empty()
    db.import_network("B", inputs["network2"])
    db.import_sequences("B", inputs["sequences2"])
    fasta = inputs["sequences2"]
    fasta.write_text(fasta.read_text().partition(">elsewhere")[0])
    diamond.hold.touch()
    with starting_until(server, diamond.is_held) as waiting:
        assert waiting.run(**inputs, method="orthologs").pairs.equals(expected.pairs)
    assert len(diamond.searches()) == 3 and diamond.left_nothing()


def test_it_is_ended_if_the_server_does_not_start(server, diamond, inputs):
    def fail_once_it_runs():
        if diamond.is_held():
            raise ServerError("Neo4j did not start.")

    diamond.hold.touch()
    with (
        starting_until(server, fail_once_it_runs) as waiting,
        pytest.raises(ServerError, match="did not start"),
    ):
        waiting.run(**inputs, method="orthologs")
    assert len(diamond.searches()) == 1 and diamond.left_nothing()
