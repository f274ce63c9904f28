# shellcheck shell=sh
# Finds and starts the JVM, for the launchers of both the checkout and the distribution.
# They set $lib to this file's folder, and then source it.

# Java decodes arguments and file names by the locale, and falls back to ASCII if the user's is C or not installed.
{ export LC_ALL=C.UTF-8; } 2>/dev/null

fail() {
  printf 'tickwire: %s\n' "$1" >&2
  exit 127
}

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; point it at Java 17 or later, or unset it"
else
  java=$(command -v java) || fail "Java was not found; install Java 17 or later, or set JAVA_HOME"
fi

require_java_17() {
  release=$("$java" -version 2>&1 | sed -n 's/.* version "\(1\.\)\{0,1\}\([0-9][0-9]*\).*/\2/p')
  [ -n "$release" ] || fail "$java does not start; \"$java -version\" shows why"
  [ "$release" -ge 17 ] || fail "$java is Java $release; install Java 17 or later, or set JAVA_HOME"
}

# exec_java ARGUMENT...: the user's flags follow ours, and so override them.
exec_java() {
  # The JVM refuses two collectors, so ours has to be left out.
  case "${TICKWIRE_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-} " in
    *-XX:+UseG1GC* | *-XX:+UseParallelGC* | *-XX:+UseZGC* | *-XX:+UseShenandoahGC* | *-XX:+UseEpsilonGC*) collector= ;;
    *) collector=-XX:+UseSerialGC ;;
  esac
  # About ten times the defaults, so that the optimising compiler passes over set-up code and is free for the engine.
  thresholds="-XX:Tier4InvocationThreshold=60000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000"
  set -f
  # The JVM logs to standard output, where it would spoil the results.
  # shellcheck disable=SC2086
  exec "$java" -Xlog:disable -XX:-UsePerfData -Dfile.encoding=UTF-8 $collector $thresholds \
    ${archive_flag:+"$archive_flag"} ${TICKWIRE_OPTS:-} "$@"
}

# create_archive JAR ARCHIVE: leaves an empty file if this JVM cannot make archives, so that it is asked only once.
create_archive() (
  for old in "${1%/*}"/classes-*.jsa; do
    if [ "$1" -nt "$old" ]; then rm -f "$old"; fi
  done
  # Two steps, since the one-step dynamic archive leaves out picocli's Java 5 class files.
  "$java" -XX:+UseSerialGC -XX:DumpLoadedClassList="$2.$$.list" -jar "$1" run "$lib/training.yaml" --out "$2.$$.out"
  "$java" -Xshare:dump -XX:SharedClassListFile="$2.$$.list" -XX:SharedArchiveFile="$2.$$" -cp "$1" || rm -f "$2.$$"
  rm -rf "$2.$$.list" "$2.$$.out"
  touch "$2.$$" && mv -f "$2.$$" "$2"
)

# exec_tickwire JAR ARGUMENT...: runs the jar with a class-data-sharing archive, which saves parsing its classes.
exec_tickwire() {
  # An archive fits one JVM and one jar. Their names, inodes, sizes and dates tell them apart without starting Java.
  # shellcheck disable=SC2012
  fingerprint=$(ls -iLn "$java" "$1" | cksum)
  archive=${1%/*}/classes-${fingerprint%% *}.jsa
  if [ ! -e "$archive" ] || [ "$1" -nt "$archive" ]; then
    require_java_17
    if [ -w "${1%/*}" ]; then create_archive "$1" "$archive" </dev/null >/dev/null 2>&1; fi
  fi
  if [ -s "$archive" ]; then archive_flag=-XX:SharedArchiveFile=$archive; fi
  # Java cannot tell whether standard error is a terminal, where a progress bar belongs.
  if [ -t 2 ]; then watched=true; else watched=false; fi
  exec_java -Dtickwire.terminal=$watched -jar "$@"
}
