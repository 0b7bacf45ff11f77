#!/usr/bin/env bash
# Checks the package as users get it: packed, installed outside the checkout, and run on each runtime.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cd "$root"
npm pack --silent --pack-destination "$work"
tarball=$(echo "$work"/fieldtally-*.tgz)
npx publint run --strict "$tarball"
npx attw "$tarball"

consumer() {
  mkdir "$work/$1"
  cd "$work/$1"
  cp "$root"/.ci/consumer/* .
  echo '{ "private": true, "allowScripts": { "bun": true, "deno": true, "node": true } }' >package.json
  npm install --silent "${@:2}"
}

consumer tarball "$tarball" bun@1 deno@2 node@26 typescript@5
for file in import.mjs require.cjs; do
  node --pending-deprecation --throw-deprecation "$file"
  node_modules/.bin/node --pending-deprecation --throw-deprecation "$file"
  node_modules/.bin/bun "$file"
  DENO_NO_UPDATE_CHECK=1 node_modules/.bin/deno run --allow-read "$file"
done
# A bundle for browsers takes other builds of the dependencies.
"$root/node_modules/.bin/esbuild" import.mjs --bundle --minify --log-level=warning | node
cp types.mts types.cts
node_modules/.bin/tsc --strict --declaration --emitDeclarationOnly --module nodenext types.mts types.cts

consumer git "git+file://$root"
node import.mjs
