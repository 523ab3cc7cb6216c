//! Prints what generated tables hold, and each query that they find. The script adds `main`.

/// Each word of standard input, and some near misses of it.
fn queries() -> Vec<String> {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    let forms = |word: &str| [word.to_owned(), word.to_uppercase(), format!("{word}0")];
    text.split([',', '\t', '\n']).flat_map(forms).collect()
}

macro_rules! filter {
    ($file:ident, $queries:ident) => {
        for query in $queries.iter().filter(|query| $file::TABLE.contains(query.as_str())) {
            println!("{} {query:?}", stringify!($file));
        }
    };
}

macro_rules! text_set {
    ($file:ident, $queries:ident) => {
        $file::TABLE.iter().for_each(|key| println!("{} has {key:?}", stringify!($file)));
        filter!($file, $queries);
    };
}

macro_rules! map {
    ($file:ident, $queries:expr, |$query:ident| $key:expr) => {
        $file::TABLE.entries().for_each(|entry| println!("{} has {entry:?}", stringify!($file)));
        for $query in $queries {
            if let found @ Some(_) = $file::TABLE.get($key) {
                println!("{} {:?} {found:?}", stringify!($file), $query);
            }
        }
    };
}

macro_rules! text_map {
    ($file:ident, $queries:ident) => {
        map!($file, &$queries, |query| query.as_str());
    };
}

macro_rules! number_map {
    ($file:ident, $queries:ident) => {
        // A packed table gives the key itself, and any other a reference.
        let key_type = $file::TABLE.keys().next().unwrap().clone();
        map!($file, numbers(key_type, &$queries), |query| &query);
    };
}

/// The queries that are numbers of the same type as the first argument.
fn numbers<K: std::str::FromStr>(_: K, queries: &[String]) -> Vec<K> {
    queries.iter().filter_map(|query| query.parse().ok()).collect()
}
