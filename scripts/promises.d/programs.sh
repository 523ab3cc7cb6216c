# The first promise. Each check starts in $release, a checkout of $commit.

# flags PROGRAM: each subcommand with each of its long flags.
flags() {
    for subcommand in $("$1" --help | awk '/^Commands:/ { on = 1; next } !NF { on = 0 } on { print $1 }'); do
        "$1" help "$subcommand" | sed -nE "s/^ {2,6}(-., )?(--[a-z-]+).*/$subcommand \2/p"
    done | sort
}

flags_remain() {
    flags "$released_fks" > "$scratch/released-flags"
    grep -q 'gen --key$' "$scratch/released-flags"
    flags "$todays_fks" | comm -12 "$scratch/released-flags" - | diff "$scratch/released-flags" -
}

# The manual's `console` blocks show files with `cat`, and then commands that read them.
manual_commands_succeed() {
    cp -r "$release" "$scratch/$commit-manual"
    cd "$scratch/$commit-manual"
    awk '/^```/ { file = ""; next }
        /^\$ cat / { file = $3; next }
        /^\$ fks / || continued { file = ""; continued = /\\$/; sub(/^\$ /, ""); print; next }
        file { print > file }' README.md docs/*.md > commands
    test -s commands
    # With no `-r`, `read` joins the lines of a command. A `--check` needs its own program's file.
    while read command; do
        if fks() { "$released_fks" "$@"; } && eval "$command" &> /dev/null; then
            fks() { "$todays_fks" "$@"; }
            eval "${command/ --check/}" > /dev/null
        fi
    done < commands
}

# cargo-semver-checks sees neither macros, nor the types in a signature, nor what one crate
# re-exports from another. So the release's examples, manual and tests run on today's crates.
old_tests_pass() {
    # With new times on the files, cargo does not take them for another release's.
    cp -r "$release" "$scratch/$commit-tests"
    cd "$scratch/$commit-tests"
    sed -n '/^#\[doc = include_str/s/#/#!/p' src/lib.rs > manual.rs
    test -s manual.rs
    rm -r src/* fks-runtime fks-gen fks-macro
    mv manual.rs src/lib.rs
    cp "$repository/Cargo.lock" .
    sed -i.old -e "s|\"\.\./\.\.\([^\"]*\)\"|\"$repository\1\"|" examples/*/Cargo.toml
    # The tests that are left out reach into `internal`, which may change.
    sed -i.old '/^mod theory;/d; /^mod known_answers;/d' tests/{dynamic,format*}/main.rs
    local features=(std macros derive files dynamic serde unicase uncased)
    cat > Cargo.toml <<END
[workspace]
members = ["examples/*"]
exclude = ["examples/data"]
package.edition = "2024"

# A test reads the package's name.
[package]
name = "fks"
edition = "2024"

[lib]
name = "release"

[features]
default = [$(printf '"%s", ' "${features[@]}")]
$(for feature in "${features[@]}"; do echo "$feature = ['fks/$feature']"; done)

[dependencies]
fks = { path = "$repository" }
fks-gen = { path = "$repository/fks-gen", features = ["quote", "unicase", "uncased"] }
fks-runtime = { path = "$repository/fks-runtime" }
rand = { version = "0.10", default-features = false, features = ["chacha"] }
rand_chacha = { version = "0.10", default-features = false }
serde_json = "1"
uncased = "0.9"
unicase = "2"
END
    local tests=(--test dynamic --test macros --test 'format*')
    [[ ! -d tests/packed ]] || tests+=(--test packed)
    cargo test --quiet --workspace --bins "${tests[@]}"
    cargo test --quiet --workspace --doc
}

api_remains() {
    cd "$repository"
    # `minor` lets every addition pass, whatever the version numbers say.
    cargo semver-checks --baseline-root "$release" --release-type minor --all-features \
        -p fks-runtime -p fks-gen -p fks
}
