#!/usr/bin/env bash
# Checks that outer-rac installs like any Rust tool, working outside the checkout:
#
#   1. `cargo package --workspace` succeeds;
#   2. the program draws when installed from those packages, and from a git URL (the last commit);
#   3. a scratch project can depend on each library alone;
#   4. `spqr` pulls in no drawing or file code, and `rac-plan` neither the solver nor the renderer.
#
# Our crates are built unoptimised, and share their dependencies with the checkout's builds.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$root/target}
export CARGO_PROFILE_DEV_OPT_LEVEL=0 CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0
export CARGO_TERM_QUIET=true

libraries=(spqr rac-verify rac-plan sp-layout outer-rac-render outer-rac-formats outer-rac)
version=$(cd "$root" && cargo pkgid --package cli | sed 's/.*[#@]//')

fail() {
  echo "check-install: $*" >&2
  exit 1
}

# Unpacks the packages, and has every project under $work take them in place of a registry's.
package() {
  # Installing the program builds every package, so cargo need not do that first.
  (cd "$root" && cargo package --workspace --allow-dirty --no-verify --exclude outer-rac-python)
  mkdir "$work/.cargo" "$work/packages"
  for name in cli "${libraries[@]}"; do
    tar -xzmf "$CARGO_TARGET_DIR/package/$name-$version.crate" -C "$work/packages"
  done
  {
    sed -n '/^\[profile.dev.package\]/,/^$/p' "$root/Cargo.toml"
    echo '[patch.crates-io]'
    for name in "${libraries[@]}"; do
      echo "$name = { path = \"$work/packages/$name-$version\" }"
    done
  } >"$work/.cargo/config.toml"
}

# install_and_draw FOLDER SOURCE...
install_and_draw() {
  local folder=$work/$1
  shift
  cargo install --debug --root "$folder" "$@"
  local program=$folder/bin/outer-rac
  cd "$folder"
  printf '%s\n' 'a b' 'a c' 'a d' 'b c' 'b d' 'c d' >k4.txt
  for format in svg png pdf html json; do
    "$program" draw k4.txt -o "k4.$format"
    [[ -s k4.$format ]] || fail "k4.$format is empty"
  done
  "$program" verify k4.json --json | grep '"outer_rac":true.*"crossings":1,' >/dev/null ||
    fail "the drawing of K4 is not outer-RAC with one crossing"
}

# use_alone LIBRARY, with the body of `main` on standard input.
use_alone() {
  local project=$work/uses-$1
  mkdir -p "$project/src"
  cp "$root/Cargo.lock" "$project"
  cat >"$project/Cargo.toml" <<TOML
[package]
name = "uses-$1"
edition = "2024"

[dependencies]
$1 = "$version"
TOML
  {
    echo 'fn main() -> Result<(), Box<dyn std::error::Error>> {'
    cat
    echo 'Ok(()) }'
  } >"$project/src/main.rs"
  (cd "$project" && cargo run)
  echo "ok: $1 works alone"
}

package
echo "ok: cargo package --workspace"

(install_and_draw from-packages --path "$work/packages/cli-$version")
echo "ok: installed from the packages"

(install_and_draw from-git --locked --git "file://$root" --rev "$(git -C "$root" rev-parse HEAD)" cli)
echo "ok: installed from a git URL"

use_alone spqr <<'RUST'
let triangle = spqr::Forest::from_edges(3, &[[0, 1], [1, 2], [2, 0]])?;
assert_eq!(triangle.count(spqr::Kind::Series), 1);
RUST

use_alone rac-verify <<'RUST'
let cross = rac_verify::Drawing::new([[0, 0], [2, 2], [0, 2], [2, 0]], vec![[0, 1], [2, 3]])?;
assert!(rac_verify::verify(&cross).is_outer_rac());
RUST

use_alone rac-plan <<'RUST'
let path = rac_plan::Graph::new(3, vec![[0, 1], [1, 2]])?;
assert!(rac_plan::embed(&path).is_ok_and(|embedding| embedding.kites().is_empty()));
RUST

use_alone sp-layout <<'RUST'
let layout = sp_layout::families::k4_chain(2)?.draw(&Default::default())?;
assert_eq!(layout.drawing().vertex_count(), 6);
RUST

use_alone outer-rac-render <<'RUST'
use outer_rac_render::{Drawing, Format, Picture};
let edge = Drawing::new([[0, 0], [1, 0]], vec![[0, 1]])?;
let picture = Picture::new(&edge).render(Format::Png, &Default::default())?;
assert!(picture.bytes.starts_with(b"\x89PNG"));
RUST

use_alone outer-rac-formats <<'RUST'
let graph = outer_rac_formats::read_graph("graph { a -- b -- c }".as_bytes(), &Default::default())?;
assert_eq!(graph.edges(), [[0, 1], [1, 2]]);
RUST

use_alone outer-rac <<'RUST'
let drawing = outer_rac::Graph::from_pairs([("a", "b")])?.draw(&Default::default())?;
assert!(drawing.to_svg()?.contains(">a<"));
RUST

if (cd "$work/uses-rac-plan" && cargo tree --prefix none) | grep -E '^(clarabel|outer-rac-render) '; then
  fail "rac-plan pulls in the crates above"
fi

allowed='uses-spqr|spqr|petgraph|fixedbitset|indexmap|hashbrown|equivalent|foldhash|smallvec|thiserror'
pulled_in=$(cd "$work/uses-spqr" && cargo tree --edges normal,no-proc-macro --prefix none)
if grep -Ev "^($allowed) " <<<"$pulled_in"; then
  fail "spqr pulls in the crates above, which are not graph data structures"
fi
echo "ok: spqr pulls in no drawing or file code"
