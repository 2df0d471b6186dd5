//! The text that closes each `--help`. A test runs every line that starts with `outer-rac`.

pub const OVERVIEW: &str = "\
Examples:
  outer-rac draw graph.dot -o graph.svg
  outer-rac draw k25.txt --bends -o any.svg
  outer-rac verify drawing.json
  outer-rac generate k4-chain 3 | outer-rac draw - -o chain.png
  nauty-geng -c 8 | outer-rac classify - --count

Exit codes (with many graphs, the highest):
  0  done; for classify, whatever the verdicts
  1  proven no: the drawing has a fault, or the graph has no outer-RAC drawing
  2  bad usage or unreadable input
  3  undecided, or not covered by the engine, which proves nothing

Environment:
  NO_COLOR  when set, messages have no colour";

pub const DRAW: &str = "\
Examples:
  outer-rac draw graph.dot -o graph.svg
  outer-rac draw k25.txt --bends -o any.pdf                          # any graph
  outer-rac draw graph.dot --color-by degree -o degrees.html
  outer-rac draw graph.dot -o slide.png --theme dark --size 1600
  outer-rac draw graph.dot --engine grid --axis-parallel --to json   # exact coordinates
  outer-rac draw many.g6 --to json                                   # one line a graph
  outer-rac draw many.g6 -o graph-%03d.svg                           # one file a graph
  outer-rac draw many.g6 --nth 2 -o second.pdf";

pub const VERIFY: &str = "\
Examples:
  outer-rac verify drawing.json
  outer-rac verify drawing.json -o faults.svg
  outer-rac verify drawing.json --json --blocks -o blocks.svg
  outer-rac classify k25.txt --json -o proof.json
  outer-rac verify k25.txt --certificate proof.json";

pub const CLASSIFY: &str = "\
Examples:
  outer-rac classify graph.dot
  outer-rac classify k25.txt -o why.svg
  outer-rac classify graph.dot --axis-parallel --effort 3000
  outer-rac classify many.g6 --json --echo
  outer-rac classify many.g6 --only unknown > open.g6
  nauty-geng -c 9 | outer-rac classify - --count";

pub const SPQR: &str = "\
Examples:
  outer-rac spqr graph.dot
  outer-rac spqr graph.dot --tree
  outer-rac spqr many.g6 --json";

pub const GENERATE: &str = "\
Examples:
  outer-rac generate k2k 5 | outer-rac classify -
  outer-rac generate series-parallel 40 3 --seed 7 -o random.graphml
  outer-rac generate ladder 6 -o ladder.svg
  outer-rac generate lk-aprac 4 --to json | outer-rac verify - --axis-parallel";

pub const COMPLETIONS: &str = "\
Examples:
  outer-rac completions bash > outer-rac.bash   # source it from ~/.bashrc
  outer-rac completions zsh > _outer-rac        # move it to a folder in $fpath
  outer-rac completions fish > outer-rac.fish   # move it to ~/.config/fish/completions";

pub const MAN: &str = "\
Examples:
  outer-rac man > outer-rac.1   # read it with: man ./outer-rac.1";
