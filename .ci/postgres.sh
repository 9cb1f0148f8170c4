#!/usr/bin/env bash
# Runs a command with TEST_DATABASE_URL naming a throwaway PostgreSQL on loopback, which is gone afterwards.
#   bash .ci/postgres.sh npm run vitest
set -euo pipefail
[ $# -gt 0 ] || { echo "Usage: $0 COMMAND [ARGUMENT...]" >&2; exit 2; }

find_bin() {
  local initdb
  initdb=$(printf '%s\n' /usr/lib/postgresql/*/bin/initdb | sort -V | tail -n 1)
  [ -x "$initdb" ] || initdb=$(command -v initdb) || return 1
  dirname "$initdb"
}

if ! bin=$(find_bin); then
  root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || root=(sudo "${root[@]}")
  "${root[@]}" apt-get -qq update
  "${root[@]}" apt-get -qq install --no-install-recommends postgresql-common >/dev/null
  # Left to itself, Debian would make a cluster of its own and start it.
  "${root[@]}" sed -i 's/^#* *create_main_cluster.*/create_main_cluster = false/' /etc/postgresql-common/createcluster.conf
  "${root[@]}" apt-get -qq install --no-install-recommends postgresql >/dev/null
  bin=$(find_bin)
fi

dir=$(mktemp -d /tmp/bt-servant-postgres.XXXXXX)
# PostgreSQL refuses to run as root.
owner=()
[ "$(id -u)" != 0 ] || owner=(runuser -u nobody --)
postgres() { (cd "$dir" && ${owner[@]+"${owner[@]}"} "$bin/$1" "${@:2}"); }

clean_up() {
  [ ! -f "$dir/data/postmaster.pid" ] || postgres pg_ctl -s -D data -m immediate -w stop || true
  rm -rf "$dir"
}
trap clean_up EXIT
trap 'exit 130' INT
trap 'exit 143' TERM

password=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')
echo "$password" >"$dir/password"
[ "$(id -u)" != 0 ] || chown -R nobody "$dir"
postgres initdb -D data -U servant --pwfile=password -A scram-sha-256 -E UTF8 --locale=C.UTF-8 --no-sync >/dev/null

port=$(node -e 'const s = require("net").createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })')
postgres pg_ctl -s -D data -l log -w -o "-h 127.0.0.1 -p $port -k $dir -c max_connections=200 -c fsync=off" start ||
  { cat "$dir/log" >&2; exit 1; }

TEST_DATABASE_URL="postgres://servant:$password@127.0.0.1:$port/postgres" "$@"
