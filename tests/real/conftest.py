from contextlib import ExitStack

import pytest

from tests.harness import started


@pytest.fixture(scope="session")
def server(request, tmp_path_factory):
    """With Java set as users have it. Emptying it would be slow, so its tests share no name."""
    with ExitStack() as running:
        with pytest.MonkeyPatch.context() as patch:
            patch.delenv("JAVA_TOOL_OPTIONS")
            login = running.enter_context(started(request.config, tmp_path_factory.mktemp("real")))
        yield login
