"""The examples in the docstrings, the manual and the README run."""

import doctest
import importlib
import pkgutil
import re
from pathlib import Path

import matplotlib
import outer_rac
import pytest

ROOT = Path(__file__).resolve().parents[2]


def test_docstrings():
    names = [module.name for module in pkgutil.iter_modules(outer_rac.__path__, "outer_rac.")]
    results = [doctest.testmod(importlib.import_module(name)) for name in ["outer_rac", *names]]
    assert sum(result.failed for result in results) == 0
    assert sum(result.attempted for result in results) > 20


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_pages(page):
    matplotlib.use("agg")
    examples = re.findall(r"```python\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)
    assert examples
    exec("\n".join(examples), {})
