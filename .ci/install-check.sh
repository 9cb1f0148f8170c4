#!/usr/bin/env bash
# Runs install-check.ts on the Node that the workspace installs, so the machine needs only Node 20, npm, git and curl.
set -euo pipefail
cd "$(dirname "$0")/.."
[ -x node_modules/.bin/node ] || npm run setup
exec node_modules/.bin/node .ci/install-check.ts
