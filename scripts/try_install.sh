#!/usr/bin/env bash
# Install sonotherm as a user would, outside the checkout, and run the example.
#   scripts/try_install.sh wheel|git|lowest
# `lowest` installs each dependency at the lower bound that pyproject.toml gives for it.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
place="$scratch/my läb лаб"
mkdir "$place"
cd "$place"

versions=$checkout/requirements/run.txt
case "${1:-}" in
  wheel)
    python3 -m build --outdir dist "$checkout" >build.log 2>&1 || { cat build.log; exit 1; }
    package=$(echo dist/*.whl)
    ;;
  git) package="git+file://$checkout" ;;
  lowest)
    package=$checkout
    versions=lowest.txt
    python3 - "$checkout/pyproject.toml" >"$versions" <<'END'
import sys, tomllib
with open(sys.argv[1], "rb") as stream:
    for requirement in tomllib.load(stream)["project"]["dependencies"]:
        name, bounds = requirement.split(">=")
        print(f"{name}=={bounds.partition(',')[0]}")
END
    ;;
  *) echo "usage: $0 wheel|git|lowest" >&2; exit 2 ;;
esac

python3 -m venv env
env/bin/python -m pip install -c "$versions" "$package" >pip.log 2>&1 || { tail -n 30 pip.log; exit 1; }
env/bin/sonotherm init lab --example
env/bin/sonotherm run --workspace lab
env/bin/sonotherm verify --workspace lab
env/bin/sonotherm eval 1-alkenes/tait@published --carbons 13 -T 373.15 -p 60
env/bin/sonotherm report n-pentadecane --workspace lab
env/bin/sonotherm inspect "$checkout/tests/data/inputs/same/unit-row.xlsx" >/dev/null
env/bin/sonotherm inspect "$checkout/tests/data/inputs/same/russian-excel.csv" >/dev/null
test -s lab/reports/_assets/plotly.min.js
diff <(cd lab && find registry -name '*.yaml' | sort) <(cd "$checkout" && git ls-files 'registry/*/v1.yaml' | sort)
echo "The $1 install works."
