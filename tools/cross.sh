# The cross-build for arm64, sourced after common.sh. The arm64 libraries are unpacked in a cache
# folder, with package lists of their own, so the machine needs no second architecture.
cross=${XDG_CACHE_HOME:-$HOME/.cache}/qscope/arm64

# Sets $system to a folder that holds Debian's arm64 libraries and headers.
unpack_arm64() {
  system=$cross/sysroot
  [[ ! -e $system/complete ]] || return 0
  local link apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64
    -o Dir::State::Lists="$cross/apt/lists" -o Dir::State::Status=/dev/null -o Dir::Cache="$cross/apt"
    -o Acquire::Languages=none -o APT::Sandbox::User="$(id -un)")
  mkdir -p "$cross/apt/lists/partial" "$cross/debs"
  "${apt[@]}" update >&2 || true # a source with nothing for arm64 does no harm
  (cd "$cross/debs" && "${apt[@]}" download libc6 libc6-dev linux-libc-dev libncursesw6 libtinfo6 \
    libncurses-dev libcsv3 libcsv-dev libcjson1 libcjson-dev libsleef3 libsleef-dev >&2)
  find "$cross/debs" -name '*.deb' -exec dpkg-deb -x {} "$system" \;
  # An absolute link would lead out to this machine's own files.
  while read -r link; do
    ln -sfnr "$system$(readlink "$link")" "$link"
  done < <(find "$system" -lname '/*')
  touch "$system/complete"
}

# Sets $qscope to the arm64 program and $compiler to what built it. Only the compiler differs from
# the native build: the rules and the flags are the same.
build_arm64() {
  need "${build_packages[@]}" gcc-aarch64-linux-gnu libc6-dev-arm64-cross
  unpack_arm64
  compiler=$cross/gcc
  printf '#!/bin/sh\nexec aarch64-linux-gnu-gcc --sysroot="%s" "$@"\n' "$system" >"$compiler"
  chmod +x "$compiler"
  # The two variables keep Bazel from naming the C++ library, which this compiler comes without.
  CC=$compiler BAZEL_LINKOPTS=-lm BAZEL_LINKLIBS=-lm in_bazel --batch --output_base="$cross/bazel" \
    build --ui_event_filters=-info --show_result=0 --symlink_prefix="$cross/bazel-" //:qscope
  qscope=$cross/bazel-bin/qscope
}
