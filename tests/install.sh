#!/usr/bin/env bash
# Installs the committed cadc from a path and from a git URL, and checks that each works with its source gone, and
# that the executable it builds works with cadc gone. Set CARGO_TARGET_DIR to reuse compiled dependencies.
set -euo pipefail
repository=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
cp "$repository/examples/gear_train.vs" .

for way in path git; do
  git clone --quiet "$repository" checkout
  if [ "$way" = path ]; then
    (cd checkout && cargo install --quiet --path compiler --locked --root "$scratch/root")
  else
    cargo install --quiet --git "file://$scratch/checkout" --locked --root root cadc
  fi
  rm -rf checkout
  mkdir home
  HOME=$scratch/home root/bin/cadc build gear_train.vs -o gears
  rm -rf root home
  env -i ./gears -o gears.svg | grep '3.00 times'
  grep -q '<path' gears.svg
  rm gears gears.svg
  echo "installed from $way: ok"
done
