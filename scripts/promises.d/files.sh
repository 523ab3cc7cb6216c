# The second promise. Each check starts in $release, a checkout of $commit.

fixtures_are_untouched() {
    git -C "$repository" diff --exit-code --stat --diff-filter=a "$commit" -- 'tests/*/generated/*'
}

# has FLAG: whether the release's `fks gen` takes it.
has() { "$released_fks" help gen | grep -e "$1" > /dev/null; }

# What is both packed into source and written as a table file: the kind of table, as answers.rs
# calls it, the table's type, and the arguments.
packed_recipes() {
    has --packed || return 0
    for scheme in fast compact textbook; do
        echo "text_set PackedSet<&str> examples/data/reserved.txt --scheme $scheme --ignore-case"
        echo "text_set PackedSet<&str> paths.txt --scheme $scheme --seed 7"
        echo "text_map PackedMap<&str,&str> examples/data/mime.csv --scheme $scheme --key extension --value type"
        echo "text_map PackedMap<&str,List<&str>> examples/data/mime.csv --scheme $scheme --key type --value extension --on-duplicate collect"
        echo "number_map PackedMap<u16,&str> examples/data/http-status.tsv --scheme $scheme --key-type u16"
        echo "number_map PackedMap<i16,f64> squares.csv --scheme $scheme --key-type i16 --value-type f64"
    done
    # So many keys have a screen.
    echo "text_set PackedSet<&str> many.txt"
}

# The kind of table, and then the arguments of `fks gen`.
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
    packed_recipes | awk '{ $2 = ""; print $0, "--packed" }'
    if has --packed; then
        echo "text_map examples/data/mime.csv --packed --key extension --row Kind{type:str}"
    fi
}

# answers PROGRAM ROOT: what the tables that PROGRAM writes answer, on the runtime in ROOT.
answers() {
    local folder count=0 kind type arguments calls=
    folder=$(mktemp -d "$scratch/answers.XXXX")
    cp "$repository/scripts/promises.d/answers.rs" "$folder/main.rs"
    while read -r kind arguments; do
        "$1" gen $arguments -o "$folder/table$((++count)).rs" || return
        echo "mod table$count;" >> "$folder/main.rs"
        calls+="$kind!(table$count, queries);"
    done < <(recipes)
    while read -r kind type arguments; do
        "$1" pack $arguments -o "$folder/table$((++count)).fks" || return
        echo "mod table$count { use fks::*; pub static TABLE: $type =
            <$type>::embed(include_bytes!(\"table$count.fks\")); }" >> "$folder/main.rs"
        calls+="table$count::TABLE.verify().unwrap(); $kind!(table$count, queries);"
    done < <(packed_recipes)
    echo "fn main() { let queries = queries(); $calls }" >> "$folder/main.rs"

    rustc --edition 2024 --crate-type rlib --crate-name fks "$2/fks-runtime/src/lib.rs" --out-dir "$folder" &&
        rustc --edition 2024 "$folder/main.rs" --extern "fks=$folder/libfks.rlib" --out-dir "$folder" &&
        cat paths.txt squares.csv examples/data/* | "$folder/main"
}

written_files_answer_the_same() {
    seq -f '/usr/share/a/long/prefix/%g.txt' 500 > paths.txt
    seq 0 2 140000 > many.txt
    seq 3000 | awk 'BEGIN { print "root,square" } { print $1 "," $1 * $1 }' > squares.csv

    answers "$released_fks" "$release" > "$scratch/then"
    grep -q '"png" Some("image/png")' "$scratch/then"
    answers "$released_fks" "$repository" | diff "$scratch/then" -
    # The same commands must write tables that answer the same today, though in any order.
    answers "$todays_fks" "$repository" | sort | diff <(sort "$scratch/then") -
}

table_files_print_the_same() {
    local file=$scratch/table.fks arguments
    packed_recipes | while read -r _ _ arguments; do
        "$released_fks" pack $arguments -o "$file"
        "$released_fks" dump "$file" > "$scratch/then"
        test -s "$scratch/then"
        "$todays_fks" dump "$file" | diff "$scratch/then" -
    done
}
