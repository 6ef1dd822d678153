# What several stages share.

# A run builds each thing once and debugs nothing. The profiles `test` and `dev` both take these.
export CARGO_INCREMENTAL=0 CARGO_PROFILE_DEV_DEBUG=false

# They share one folder, so that `core` and the HAL are built once.
cross_target_dir=$PWD/target/cross

# Reads the crate's entry in `cargo metadata` with the jq filter $1.
manifest() {
    cargo metadata --no-deps --format-version 1 | jq --raw-output ".packages[0] | $1"
}

# Runs cargo for a microcontroller: cross SUBCOMMAND FOLDER TARGET [ARGUMENT...]
cross() (
    local cross_cargo=$PWD/.ci/cross-cargo
    echo "+ cargo $1 in $2 for $3 ${*:4}"
    cd "$2"
    "$cross_cargo" "$3" "$1" --locked --release "${@:4}"
)

# Shows a command, and runs it.
step() {
    echo "+ $*" >&2
    "$@"
}

# Runs a command, shows its output, and fails unless it succeeds and prints the text $1.
expect_output() {
    local text=$1 output
    shift
    output=$(step "$@")
    echo "$output"
    [[ $output == *"$text"* ]] || { echo "expected to read: $text" >&2 && return 1; }
}
