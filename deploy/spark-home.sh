# shellcheck shell=bash
# What deploy/cluster and deploy/submit share: the state of the local cluster, and a Spark made of Maven's jars.

root=$(CDPATH='' cd -P "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
state=${TAILSWAP_CLUSTER:-$root/out/cluster}
[[ $state == /* ]] || state=$PWD/$state
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  echo "error: $1" >&2
  exit "${2:-1}"
}

require_built() {
  [[ -f $1 ]] || fail "$1 is missing. Build it in $root: mvn -Dquick -Pcluster -DskipTests package"
}

# Lays out as much of a Spark installation as its launcher looks for, and confines all that runs from it to loopback.
use_maven_spark() {
  local classpath=$root/deploy/target/spark.classpath jars draft
  require_built "$classpath"
  # Named for its contents, so that a new build never changes it under a running cluster.
  SPARK_HOME=$state/spark-$(cksum <"$classpath" | cut -d' ' -f1)
  if [[ ! -d $SPARK_HOME ]]; then
    draft=$SPARK_HOME.$$
    mkdir -p "$draft/jars" "$draft/conf"
    IFS=: read -r -a jars <<<"$(<"$classpath")"
    ln -sf "${jars[@]}" "$draft/jars"
    touch "$draft/RELEASE"
    mv "$draft" "$SPARK_HOME"
  fi
  ln -sf "$root/conf/log4j2-cluster.properties" "$SPARK_HOME/conf/log4j2.properties"
  export SPARK_HOME SPARK_CONF_DIR=$SPARK_HOME/conf SPARK_SCALA_VERSION=2.13
  export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
}

# Whether the process of this pid file lives. The marker tells it from a stranger that was later given its number.
is_running() {
  [[ -f $1 && $(ps -ww -o args= -p "$(<"$1")") == *" -Dtailswap.pidFile=$1 "* ]]
}
