#!/usr/bin/env bash
# Checks the Python package, outside the checkout. Needs the packages of .ci/requirements.txt.
#
#   1. the wheel, the source distribution and a git URL (the last commit) each install into a fresh
#      environment with nothing else, and draw a graph;
#   2. the tests pass on the wheel, and its type stubs agree with the module.
#
# The builds are development builds, and share their dependencies with the checkout's.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$root/target} CARGO_TERM_QUIET=true
export PIP_DISABLE_PIP_VERSION_CHECK=1

# install_and_draw FOLDER REQUIREMENT
install_and_draw() {
  python3 -m venv --without-pip "$work/$1"
  python3 -m pip --python "$work/$1/bin/python" install --quiet --no-cache-dir "$2"
  "$work/$1/bin/python" - <<'PYTHON'
import pathlib, outer_rac
drawing = outer_rac.draw([(a, b) for a in range(4) for b in range(a)])
drawing.save("k4.png")
assert drawing.crossings == 1 and outer_rac.verify(drawing).outer_rac
assert pathlib.Path("k4.png").read_bytes().startswith(b"\x89PNG")
assert (pathlib.Path(outer_rac.__file__).parent / "py.typed").exists()
PYTHON
  echo "ok: installed from the $1"
}

cd "$root"
maturin build --quiet --profile dev --out "$work/dist"
maturin sdist --out "$work/dist"
cd "$work"
install_and_draw wheel dist/*-abi3-*.whl

packages=$(wheel/bin/python -c 'import sysconfig; print(sysconfig.get_path("platlib"))')
PYTHONPATH=$packages python3 -m pytest --quiet -p no:cacheprovider "$root/python/tests"
PYTHONPATH=$packages python3 -m mypy.stubtest outer_rac._native

# These two only draw K4, which needs no optimised code.
export CARGO_PROFILE_DEV_OPT_LEVEL=0 MATURIN_PEP517_ARGS='--profile dev'
install_and_draw sdist dist/*.tar.gz
install_and_draw git "git+file://$root@$(git -C "$root" rev-parse HEAD)"
