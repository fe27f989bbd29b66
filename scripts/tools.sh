# shellcheck shell=sh
# Checks for the tools that a build needs, each with a plain message. Sourced from the project's root.

missing() {
  echo "hizir: $1" >&2
  exit 2
}

need_java() {
  command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java" >/dev/null ||
    missing "Java was not found${JAVA_HOME:+ in JAVA_HOME ($JAVA_HOME)}. Install a JDK, version 17 or later (Debian, Ubuntu: apt install default-jdk-headless)."
}

need_maven() {
  javac_version=$("${JAVA_HOME:+$JAVA_HOME/bin/}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  [ "${javac_version:-0}" -ge 17 ] ||
    missing 'Building needs a Java compiler, version 17 or later (Debian, Ubuntu: apt install default-jdk-headless).'
  command -v mvn >/dev/null ||
    missing 'Maven was not found. Install version 3.8 or later (Debian, Ubuntu: apt install maven).'
}

need_node() {
  { command -v node && command -v npm; } >/dev/null ||
    missing 'Node.js with npm was not found. Install version 20.19 or later; the console is built with it.'
  node -e 'const [major, minor] = process.versions.node.split("."); process.exit(major * 100 + +minor < 2019 ? 1 : 0)' ||
    missing "Node.js $(node --version) is too old to build the console. Install version 20.19 or later."
}

install_console_packages() {
  need_node
  cmp -s console/package-lock.json console/node_modules/.installed-lock && return
  (cd console && npm ci --no-audit --no-fund --loglevel=error)
  cp console/package-lock.json console/node_modules/.installed-lock
}

# Takes COMMAND:DEBIAN_PACKAGE pairs. Installs those that are missing where it can, and names them where it cannot.
get_packages() {
  packages=
  for pair in "$@"; do
    command -v "${pair%:*}" >/dev/null || packages="$packages ${pair#*:}"
  done
  [ -n "$packages" ] || return 0
  as_root='sudo -n'
  [ "$(id -u)" != 0 ] || as_root=
  # shellcheck disable=SC2086 # Both are lists of words.
  if command -v apt-get >/dev/null && $as_root apt-get update -qq &&
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $packages >/dev/null; then
    return 0
  fi
  [ "${CI:-}" != true ] || missing "The tests need these packages, which could not be installed:$packages"
  echo "Skipping the checks that need:$packages. Install them (Debian: apt install$packages) to run everything." >&2
}
