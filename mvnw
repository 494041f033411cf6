#!/bin/sh
# Runs the Maven that Tycho needs, which whatever Maven is installed fetches on first use.
set -eu
root=$(dirname "$(readlink -f "$0")")
version=3.9.16
maven="$root/.tools/apache-maven-$version"

if [ ! -x "$maven/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "mvnw: Maven is not installed. Install any Maven 3 (on Debian: apt install maven)." >&2
    exit 1
  fi
  mkdir -p "$root/.tools"
  unpacked=$(mktemp -d "$root/.tools/maven.XXXXXX")
  # An older Maven cannot read this project's settings, so it runs elsewhere.
  elsewhere=$(mktemp -d)
  trap 'rm -rf "$unpacked" "$elsewhere"' EXIT
  (cd "$elsewhere" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.7.0:unpack \
    -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory="$unpacked") >&2
  [ -d "$maven" ] || mv "$unpacked/apache-maven-$version" "$maven"
  rm -rf "$unpacked" "$elsewhere"
fi
exec "$maven/bin/mvn" "$@"
