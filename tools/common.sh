# Shared by the scripts in this folder: sets $root, and installs Debian packages.
set -euo pipefail
root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)

build_packages=(gcc g++ libc6-dev libncurses-dev libcjson-dev libsleef-dev libcsv-dev)
command -v bazel >/dev/null || build_packages+=(bazel-bootstrap)
test_packages=(check libsubunit-dev tmux python3 python3-jsonschema)

# Installs whichever of these packages are missing, through sudo when not root.
need() {
  local missing=() package as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian, so nothing is installed. The build needs the likes of: ${missing[*]}" >&2
    return 0
  fi
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing: ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2 </dev/null || true # the lists that are there may do
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    -o DPkg::Lock::Timeout=300 "${missing[@]}" >&2 </dev/null
}

# Runs Bazel in the project, keeping standard input and output free for the caller.
in_bazel() { (cd "$root" && bazel "$@" >&2 </dev/null); }

build_qscope() {
  need "${build_packages[@]}"
  in_bazel build --ui_event_filters=-info --show_result=0 //:qscope
  qscope=$root/bazel-bin/qscope
}

# Sets $released to release 1's program, which is built once from the history and then kept.
build_release() {
  local folder=${XDG_CACHE_HOME:-$HOME/.cache}/qscope/release-1
  released=$folder/bazel-bin/qscope
  [[ ! -x $released ]] || return 0
  mkdir -p "$folder"
  git -C "$root" archive 2a3265a | tar -x -C "$folder"
  "$folder/tools/run" --version >&2
  (cd "$folder" && bazel shutdown)
}
