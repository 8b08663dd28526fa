import pytest

from tests.samples import load_example


@pytest.fixture(scope="session")
def example_dump(server):
    server.empty()
    with server.connect() as db:
        load_example(db)
    return server.dump()


@pytest.fixture
def example(example_dump, server, db):
    """The database, holding `load_example`'s data."""
    server.restore(example_dump)
    return db
