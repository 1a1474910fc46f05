import json
import os
import subprocess
from pathlib import Path

import pytest

import atg


@pytest.fixture
def root():
    return Path(__file__).resolve().parents[2]


@pytest.fixture
def hill():
    """Its one guard must stand between x = 4/3 and x = 8/3."""
    return atg.terrain([(0, 0), (2, 3), (4, 0)], altitude=4)


@pytest.fixture
def program():
    """The JSON of the atg program."""
    def run(*arguments):
        done = subprocess.run([os.environ["ATG"], *map(str, arguments), "--json"],
                              stdout=subprocess.PIPE, check=False)
        assert done.returncode in (0, 1)
        return json.loads(done.stdout)
    return run
