#!/usr/bin/env bash
# Redraws the README's gallery and the figures of the docs. bench/run draws the plot of growth.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

outer_rac() {
  cargo run --quiet --package cli -- --quiet "$@"
}

# figure NAME FLAGS..., from a graph on standard input.
figure() {
  outer_rac draw - --output "docs/figures/$1.svg" "${@:2}"
}

figure town --from csv <examples/town.csv
figure petersen --bends --size 300 <examples/petersen.txt
for n in 7 8; do
  for a in $(seq "$n"); do seq -f "%g $a" $((a - 1)); done | figure "k$n" --bends --size 380
done
outer_rac generate lk 9 | figure ring --labels none --size 300
outer_rac generate outer-1-planar 45 10 --seed 3 | figure glued --labels none --size 300
outer_rac generate series-parallel 50 3 --seed 5 |
  figure axis-parallel --axis-parallel --labels none --size 300

printf '%s\n' 'z w' 'w v' 'v u' 'u z' 'z v' 'w u' | figure kite --engine grid
outer_rac generate outer-1-planar 14 --seed 5 |
  figure skyline --engine grid --labels none --size 460
outer_rac generate series-parallel 20 3 --seed 5 |
  figure diagonal --engine grid --labels none --size 460
outer_rac generate ladder 200 | figure folded-ladder --labels none --size 400
outer_rac generate cycle 400 | figure folded-ring --labels none --size 400

cargo run --quiet --package outer-rac-render --example figures -- docs/figures

for proof in scripts/figures/*.py; do
  python3 "$proof"
done
