#!/usr/bin/env bash
# Install sonotherm as a user would, outside the checkout, and run the example.
#   scripts/try_install.sh wheel|git
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
place="$scratch/my läb лаб"
mkdir "$place"
cd "$place"

case "${1:-}" in
  wheel)
    python3 -m build --outdir dist "$checkout" >build.log 2>&1 || { cat build.log; exit 1; }
    package=$(echo dist/*.whl)
    ;;
  git) package="git+file://$checkout" ;;
  *) echo "usage: $0 wheel|git" >&2; exit 2 ;;
esac

python3 -m venv env
env/bin/python -m pip install --quiet -c "$checkout/requirements/run.txt" "$package" >pip.log 2>&1 || { cat pip.log; exit 1; }
env/bin/sonotherm init lab --example
env/bin/sonotherm run --workspace lab
env/bin/sonotherm verify --workspace lab
env/bin/sonotherm eval 1-alkenes/tait@published --carbons 13 -T 373.15 -p 60
test -s lab/reports/_assets/plotly.min.js
diff <(cd lab && find registry -name '*.yaml' | sort) <(cd "$checkout" && git ls-files 'registry/*/v1.yaml' | sort)
echo "The $1 install works."
