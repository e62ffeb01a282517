# Sourced: the scratch folder, and the programs that a run under Wine needs.

export LC_ALL=C.UTF-8
checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/../../.." && pwd)
results=$checkout/target/windows
jdk_package=openjdk=17.0.18

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

step() {
  printf '[%d:%02d] %s\n' $((SECONDS / 60)) $((SECONDS % 60)) "$*"
}

# quietly LOG COMMAND... shows the command's output only if it fails.
quietly() {
  local log=$results/$1.log
  shift
  "$@" >"$log" 2>&1 </dev/null || {
    tail -n 40 "$log" >&2
    fail "$1; see $log"
  }
}

# Sets $scratch. It is deleted at the end, unless REPRISE_WINE_SCRATCH names a folder to make it in.
make_scratch() {
  mkdir -p "$results" ${REPRISE_WINE_SCRATCH:+"$REPRISE_WINE_SCRATCH"}
  scratch=$(mktemp -d -p "${REPRISE_WINE_SCRATCH:-${TMPDIR:-/tmp}}" reprise-wine.XXXXXX)
  trap clear_scratch EXIT
}

clear_scratch() {
  stop_wine
  jobs -p | xargs -r kill 2>/dev/null || true
  [[ ${REPRISE_WINE_SCRATCH:-} ]] || rm -rf "$scratch"
}

# install_tools PACKAGE... installs these Debian packages too.
install_tools() {
  command -v micromamba >/dev/null ||
    fail "micromamba is not on the PATH. Install it first: it fetches the Windows JDK from conda-forge."
  local packages=(wine wine64 xvfb fonts-liberation fonts-droid-fallback "$@") as_root=()
  command -v mvn >/dev/null || packages+=(maven openjdk-17-jdk)
  [[ $(dpkg-query -W -f '${db:Status-Status}\n' "${packages[@]}" 2>&1 | sort -u) != installed ]] || return 0
  step "Installing ${packages[*]}"
  ((EUID == 0)) || as_root=(sudo)
  quietly apt "${as_root[@]}" apt-get update
  quietly apt "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get -o DPkg::Lock::Timeout=600 install -y --no-install-recommends "${packages[@]}"
}

# Sets $DISPLAY to a new, empty screen.
start_display() {
  mkfifo "$scratch/display"
  Xvfb -displayfd 3 -screen 0 1440x900x24 -nolisten tcp -noreset 3>"$scratch/display" >"$results/xvfb.log" 2>&1 &
  read -r DISPLAY <"$scratch/display" || fail "Xvfb did not start; see $results/xvfb.log"
  export DISPLAY=:$DISPLAY
}
