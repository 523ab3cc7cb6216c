# Sourced by the other scripts: each works in a folder of its own, outside the checkout.
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# Set CARGO_TARGET_DIR to an absolute path to keep the builds for the next run.
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$scratch/target}
export CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0

# package NAME DEPENDENCIES: makes a package with no source yet, and enters it.
package() {
    mkdir -p "$scratch/$1/src"
    cd "$scratch/$1"
    printf '[package]\nname = "%s"\nedition = "2024"\n[dependencies]\n%s\n' "$1" "$2" > Cargo.toml
}

# fks ARGUMENTS: runs today's program. Set FKS to its path if it is built already.
fks() {
    ${FKS:-cargo run --quiet --manifest-path "$repository/Cargo.toml" -p fks-gen --} "$@"
}
