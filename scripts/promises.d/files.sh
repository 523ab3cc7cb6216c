# The second promise. Each check starts in $release, a checkout of $commit.

fixtures_are_untouched() {
    git -C "$repository" diff --exit-code --stat --diff-filter=a "$commit" -- 'tests/format*/generated/*'
}

# The kind of table, as answers.rs calls it, and then the arguments of `fks gen`.
recipes() {
    for scheme in fast compact textbook; do
        # The first release has no `compact`.
        [[ $commit$scheme != 36a2764compact ]] || continue
        echo "text_set examples/data/reserved.txt --scheme $scheme --ignore-case"
        echo "text_set paths.txt --scheme $scheme --seed 7"
        echo "text_map examples/data/mime.csv --scheme $scheme --key extension --value type"
        echo "text_map squares.csv --scheme $scheme --value-type u64"
        echo "number_map examples/data/http-status.tsv --scheme $scheme --key-type u16"
        echo "number_map squares.csv --scheme $scheme --key 2 --key-type u32 --value 1"
        echo "number_map squares.csv --scheme $scheme --key-type i16 --value-type f64"
    done
    echo "filter paths.txt --bloom 0.01"
}

# answers PROGRAM ROOT: what the tables that PROGRAM writes answer, on the runtime in ROOT.
answers() {
    local folder count=0 kind arguments calls=
    folder=$(mktemp -d "$scratch/answers.XXXX")
    cp "$repository/scripts/promises.d/answers.rs" "$folder/main.rs"
    while read -r kind arguments; do
        "$1" gen $arguments -o "$folder/table$((++count)).rs" || return
        echo "mod table$count;" >> "$folder/main.rs"
        calls+="$kind!(table$count, queries);"
    done < <(recipes)
    echo "fn main() { let queries = queries(); $calls }" >> "$folder/main.rs"

    rustc --edition 2024 --crate-type rlib --crate-name fks "$2/fks-runtime/src/lib.rs" --out-dir "$folder" &&
        rustc --edition 2024 "$folder/main.rs" --extern "fks=$folder/libfks.rlib" --out-dir "$folder" &&
        cat paths.txt squares.csv examples/data/* | "$folder/main"
}

written_files_answer_the_same() {
    seq -f '/usr/share/a/long/prefix/%g.txt' 500 > paths.txt
    seq 3000 | awk 'BEGIN { print "root,square" } { print $1 "," $1 * $1 }' > squares.csv

    answers "$released_fks" "$release" > "$scratch/then"
    grep -q '"png" Some("image/png")' "$scratch/then"
    answers "$released_fks" "$repository" | diff "$scratch/then" -
    # The same commands must write tables that answer the same today, though in any order.
    answers "$todays_fks" "$repository" | sort | diff <(sort "$scratch/then") -
}
