# shellcheck shell=sh
# How Patina's jar is run. Both ./patina and a package's bin/patina read this file, then call:
#   launch JAR PLUGIN_FOLDERS ARGUMENT...

java="${JAVA_HOME:+$JAVA_HOME/bin/}java"

# An archive fits only a Java that lays memory out as the one that made it did.
java_flags="-XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:+UseSerialGC -Xms64m
  -XX:MaxRAMPercentage=50 -XX:-UsePerfData"

require_java() {
  if ! command -v "$java" >/dev/null; then
    echo "patina: Java is not installed${JAVA_HOME:+ in JAVA_HOME, $JAVA_HOME}. Install Java 17 or later (on Debian: apt install default-jdk)." >&2
    exit 1
  fi
}

# Asking takes as long as starting Java, so an archive, which only a fit Java can have made, saves the question.
require_release() {
  release=$("$java" -version 2>&1 | sed -n 's/.* version "\(1\.\)\{0,1\}\([0-9][0-9]*\).*/\2/p' | head -n 1)
  if [ "${release:-17}" -lt 17 ]; then
    echo "patina: Patina needs Java 17 or later, but $(command -v "$java") is Java $release. Install a newer one, or name it in JAVA_HOME." >&2
    exit 1
  fi
}

# Sets $archive to the place of the class-data archive for the jar $1 and this Java, or to nothing. Such an archive
# holds the classes ready to use, which takes two thirds off the start-up. Patina runs without it too.
name_archive() {
  archive=
  cache=${PATINA_CACHE:-${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}}
  case "$cache" in "" | off | *:*) return ;; esac
  [ -n "${PATINA_CACHE:-}" ] || cache="$cache/patina"
  # shellcheck disable=SC2012
  archive=$(LC_ALL=C TZ=UTC0 ls -lnL "$1" "$(command -v "$java")" 2>/dev/null | cksum)
  archive="$cache/classes-${archive% *}.jsa"
}

# Makes $archive for the jar $1, in about ten seconds. Of several that try at once, one does.
make_archive() (
  work="$archive.new"
  mkdir -p "${archive%/*}" || exit 0
  # What a killed attempt left behind. One that failed is not repeated before then either.
  find "${archive%/*}" -name 'classes-*.jsa.new' -prune -mmin +60 -exec rm -rf {} +
  mkdir "$work" || exit 0
  # shellcheck disable=SC2086
  nice "$java" $java_flags -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$work/classes" \
    -cp "$1" org.patina.cli.Rehearsal "$work" &&
    echo org/patina/start/Start >>"$work/classes" &&
    nice "$java" $java_flags -Xshare:dump -XX:SharedClassListFile="$work/classes" \
      -XX:SharedArchiveFile="$work/archive" -cp "$1" &&
    mv -f "$work/archive" "$archive" || exit 0
  rm -rf "$work"
  # Each takes 50 MB, and those of earlier versions are of no more use.
  # shellcheck disable=SC2012
  ls -t "${archive%/*}"/classes-*.jsa | tail -n +5 | while IFS= read -r old; do rm -f "$old"; done
)

launch() {
  jar=$1
  plugins="${PATINA_PLUGINS:-}:$2${HOME:+:$HOME/.patina/plugins}"
  shift 2
  require_java

  # Under the bare C locale Java cannot even name a file with an accent in it.
  case "${LC_ALL:-${LC_CTYPE:-${LANG:-C}}}" in
    C.[Uu][Tt][Ff]*) ;;
    *) if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then export LC_ALL=C.UTF-8; fi ;;
  esac
  if [ -t 2 ]; then terminal=true; else terminal=false; fi

  # The optimising compiler earns its keep only in long numerical work. A report, which runs much code once on
  # all cores, is a third faster without it.
  case "${1:-}" in
    # These are mostly over before it could help, so it waits longer.
    solve | diagram | diff | import)
      compiler="-XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=10000 -XX:Tier4CompileThreshold=200000
        -XX:Tier4BackEdgeThreshold=200000" ;;
    # A sweep keeps every core busy, so the compiler only takes time from it.
    # Room for its garbage saves a tenth more, but must not clash with a heap that the user has sized.
    sweep)
      compiler="-XX:TieredStopAtLevel=1"
      case "${PATINA_OPTS:-}" in *-Xm* | *RAM*) ;; *) compiler="$compiler -Xms256m -Xmn192m" ;; esac ;;
    simulate | forecast | fit | plan | front | lsp)
      compiler="-XX:Tier4InvocationThreshold=20000 -XX:Tier4MinInvocationThreshold=3000 -XX:Tier4CompileThreshold=60000" ;;
    *) compiler="-XX:TieredStopAtLevel=1" ;;
  esac

  # shellcheck disable=SC2086
  set -- -Dpatina.terminal="$terminal" -Dpatina.plugins="$plugins" ${PATINA_OPTS:-} -jar "$jar" "$@"
  name_archive "$jar"
  if [ -f "$archive" ]; then
    set -- -XX:SharedArchiveFile="$archive" -XX:ArchiveRelocationMode=0 "$@"
  else
    require_release
    # Detached, so that neither a pipe nor a shell waits for it.
    if [ -n "$archive" ]; then (exec </dev/null >/dev/null 2>&1; make_archive "$jar" &); fi
  fi
  # Java's own messages, such as one on an archive that does not fit, must stay out of the results.
  # shellcheck disable=SC2086
  exec "$java" $java_flags -Xlog:disable $compiler "$@"
}
