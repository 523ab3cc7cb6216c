//! Where the keys come from: packages, two languages' keywords, and a seeded generator.

use super::{Keys, Set};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};
use std::collections::HashSet;
use std::hash::Hash;
use std::sync::LazyLock;

const RUST_KEYWORDS: &str = "as async await break const continue crate dyn else enum extern false \
    fn for if impl in let loop match mod move mut pub ref return self Self static struct super trait \
    true type unsafe use where while abstract become box do final gen macro override priv try typeof \
    unsized virtual yield";

const C_KEYWORDS: &str = "auto break case char const continue default do double else enum extern \
    float for goto if inline int long register restrict return short signed sizeof static struct \
    switch typedef union unsigned void volatile while _Imaginary";

/// The text of a file that a Debian package installs, or of the one that `variable` names.
pub(super) fn packaged(package: &str, path: &str, variable: &str) -> String {
    let path = std::env::var(variable).unwrap_or(path.to_owned());
    std::fs::read_to_string(&path)
        .unwrap_or_else(|error| panic!("{path}: {error}; install {package}, or set {variable}"))
}

static WORDS: LazyLock<Vec<String>> = LazyLock::new(|| {
    let list = packaged("wamerican", "/usr/share/dict/american-english", "FKS_BENCH_WORDS");
    list.lines().map(str::to_owned).collect()
});

pub fn unicode_data() -> String {
    packaged("unicode-data", "/usr/share/unicode/UnicodeData.txt", "FKS_BENCH_UNICODE")
}

fn distinct<T: Ord + Hash>(count: usize, mut draw: impl FnMut(&mut ChaCha8Rng) -> T) -> Vec<T> {
    let (mut keys, mut rng) = (HashSet::with_capacity(count), ChaCha8Rng::seed_from_u64(1));
    while keys.len() < count {
        keys.insert(draw(&mut rng));
    }
    let mut keys = Vec::from_iter(keys);
    keys.sort_unstable();
    keys
}

fn word(rng: &mut ChaCha8Rng, longest: usize) -> String {
    loop {
        let word = &WORDS[rng.random_range(..WORDS.len())];
        if word.len() <= longest && word.bytes().all(|byte| byte.is_ascii_lowercase()) {
            return word.clone();
        }
    }
}

pub(super) fn text(name: &'static str, keys: impl IntoIterator<Item: Into<String>>) -> Set {
    Set::new(name, Keys::Text(keys.into_iter().map(Into::into).collect()))
}

pub fn c_keywords() -> Set {
    text("C keywords", C_KEYWORDS.split(' '))
}

pub fn english_words() -> Set {
    text("English words", &*WORDS)
}

pub fn all_english_words() -> Set {
    let path = "/usr/share/dict/american-english-insane";
    text("English words", packaged("wamerican-insane", path, "FKS_BENCH_ALL_WORDS").lines())
}

pub fn short_words(count: usize) -> Set {
    let short = |rng: &mut ChaCha8Rng| {
        let longest = rng.random_range(3..=12);
        word(rng, longest)
    };
    text("short words", distinct(count, short))
}

/// Two words and a space, as a language model has them. About half have under 16 bytes.
pub fn word_pairs(count: usize) -> Set {
    text("pairs of words", distinct(count, |rng| format!("{} {}", word(rng, 10), word(rng, 10))))
}

/// Paths and URLs of 10 to 70 bytes.
pub fn shared_prefixes(count: usize) -> Set {
    let roots = [
        "org.app.",
        "com.example.service.",
        "/api/v2/organizations/projects/",
        "https://static.example.com/assets/images/icons/",
    ];
    let path = |rng: &mut ChaCha8Rng| loop {
        let mut key = roots[rng.random_range(..roots.len())].to_owned();
        for _ in 0..rng.random_range(0..3) {
            key += ["settings/", "internal/", "v1/"][rng.random_range(..3_usize)];
        }
        key += &word(rng, 10);
        if (10..=70).contains(&key.len()) {
            break key;
        }
    };
    text("shared prefixes", distinct(count, path))
}

/// Identifiers of one or two words, in UpperCamelCase.
pub fn variants(count: usize) -> Set {
    let capitalised = |word: String| word[..1].to_uppercase() + &word[1..];
    let variant = |rng: &mut ChaCha8Rng| -> String {
        (0..rng.random_range(1..=2)).map(|_| capitalised(word(rng, 8))).collect()
    };
    text("variants", distinct(count, variant))
}

pub fn random_u16s(count: usize) -> Set {
    let keys = distinct(count, |rng| rng.random::<u16>().into());
    Set::new("random u16s", Keys::Integers("u16", keys))
}

pub fn random_u64s(count: usize) -> Set {
    Set::new("random u64s", Keys::Integers("u64", distinct(count, |rng| rng.random())))
}

/// The sets on which lookups are timed.
pub fn for_lookups() -> Vec<Set> {
    // Identifiers made of fields: a tag in the top bits, a group, and an aligned offset.
    let structured = (0..1000_u64).map(|n| (n % 5 + 1) << 56 | (n / 5 % 8) << 32 | (n / 40) << 12);
    let unicode = unicode_data();
    let named = unicode.lines().filter_map(|line| {
        let mut cells = line.split(';');
        let (code, name) = (u64::from_str_radix(cells.next()?, 16).ok()?, cells.next()?);
        (!name.starts_with('<')).then_some((code, name))
    });
    let (code_points, names): (Vec<u64>, Vec<&str>) = named.unzip();
    vec![
        c_keywords(),
        text("Rust keywords", RUST_KEYWORDS.split(' ')),
        short_words(200),
        shared_prefixes(2000),
        text("HTML entities", entities::ENTITIES.iter().map(|entity| &entity.entity[1..])),
        text("Unicode names", names),
        english_words(),
        Set::new("structured u64s", Keys::Integers("u64", structured.collect())),
        Set::new("code points", Keys::Integers("u32", code_points)),
        random_u64s(50_000),
    ]
}

/// The sets on which table files and `FrozenMap` are measured.
pub fn for_files() -> Vec<Set> {
    vec![short_words(10_000), english_words(), all_english_words(), word_pairs(4_000_000)]
}
