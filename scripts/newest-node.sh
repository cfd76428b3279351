#!/bin/sh
# Runs a command with the newest Node first on the path.
set -eu
folder=.cache/newest-node
mkdir -p "$folder"
npm install --prefix "$folder" --no-save --no-audit --no-fund --loglevel error node@latest >/dev/null
export PATH="$PWD/$folder/node_modules/.bin:$PATH"
node -e 'if (!globalThis.Temporal) throw new Error(`Node ${process.version} has no Temporal`)'
node --version
exec "$@"
