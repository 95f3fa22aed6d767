import pytest

from tests.grader.samples import Desk, midterm


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path, midterm())
