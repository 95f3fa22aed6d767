import os

import pytest

# The matrices are tiny, and the tests already run side by side.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


@pytest.fixture(autouse=True)
def _history_of_its_own(tmp_path_factory, monkeypatch):
    """No test may touch the practice history of the person who runs it."""
    monkeypatch.setenv("UNITLOAD_HISTORY", str(tmp_path_factory.getbasetemp() / "history.sqlite"))
