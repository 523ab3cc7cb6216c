//! Where the keys come from: packages, two languages' keywords, and a seeded generator.

use crate::{Keys, Set};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::collections::BTreeSet;

const RUST_KEYWORDS: &str = "as async await break const continue crate dyn else enum extern false \
    fn for if impl in let loop match mod move mut pub ref return self Self static struct super trait \
    true type unsafe use where while abstract become box do final gen macro override priv try typeof \
    unsized virtual yield";

const C_KEYWORDS: &str = "auto break case char const continue default do double else enum extern \
    float for goto if inline int long register restrict return short signed sizeof static struct \
    switch typedef union unsigned void volatile while _Imaginary";

/// The word list of Debian's `wamerican`, or the file that `FKS_BENCH_WORDS` names.
pub fn words() -> Vec<String> {
    let path = std::env::var("FKS_BENCH_WORDS");
    let path = path.as_deref().unwrap_or("/usr/share/dict/american-english");
    let text = std::fs::read_to_string(path).unwrap_or_else(|error| {
        panic!("{path}: {error}; install wamerican, or set FKS_BENCH_WORDS to a word list")
    });
    text.lines().map(str::to_owned).collect()
}

fn distinct<T: Ord>(count: usize, mut draw: impl FnMut() -> T) -> Vec<T> {
    let mut keys = BTreeSet::new();
    while keys.len() < count {
        keys.insert(draw());
    }
    keys.into_iter().collect()
}

/// The characters whose names are listed in the standard, not derived by rule.
fn named_characters() -> impl Iterator<Item = (char, String)> {
    let named =
        (char::MIN..=char::MAX).filter_map(|c| Some((c, unicode_names2::name(c)?.to_string())));
    named.filter(|(_, name)| {
        !name.starts_with("CJK UNIFIED") && !name.starts_with("HANGUL SYLLABLE")
    })
}

/// `FKS_BENCH_KEYS` cuts each set short, for a quick build.
fn shortened(mut keys: Keys) -> Keys {
    let most = std::env::var("FKS_BENCH_KEYS")
        .map_or(usize::MAX, |most| most.parse().expect("FKS_BENCH_KEYS is a number"));
    match &mut keys {
        Keys::Text(keys) => keys.truncate(most),
        Keys::U32(keys) => keys.truncate(most),
        Keys::U64(keys) => keys.truncate(most),
    }
    keys
}

pub fn all() -> Vec<Set> {
    let words = words();
    let rng = &mut ChaCha8Rng::seed_from_u64(1);
    let word = |rng: &mut ChaCha8Rng, longest: usize| loop {
        let word = &words[rng.random_range(..words.len())];
        if word.len() <= longest && word.bytes().all(|byte| byte.is_ascii_lowercase()) {
            break word.clone();
        }
    };

    let short = distinct(200, || {
        let longest = rng.random_range(3..=12);
        word(rng, longest)
    });
    let roots = [
        "org.app.",
        "com.example.service.",
        "/api/v2/organizations/projects/",
        "https://static.example.com/assets/images/icons/",
    ];
    let prefixed = distinct(2000, || {
        loop {
            let mut key = roots[rng.random_range(..roots.len())].to_owned();
            for _ in 0..rng.random_range(0..3) {
                key += ["settings/", "internal/", "v1/"][rng.random_range(..3_usize)];
            }
            key += &word(rng, 10);
            if (10..=70).contains(&key.len()) {
                break key;
            }
        }
    });
    // Identifiers made of fields: a tag in the top bits, a group, and an aligned offset.
    let structured = (0..1000_u64).map(|n| (n % 5 + 1) << 56 | (n / 5 % 8) << 32 | (n / 40) << 12);

    let (characters, names): (Vec<char>, Vec<String>) = named_characters().unzip();
    let split = |text: &str| Keys::Text(text.split(' ').map(str::to_owned).collect());
    let entities = entities::ENTITIES.iter().map(|entity| entity.entity[1..].to_owned());
    [
        ("C keywords", split(C_KEYWORDS)),
        ("Rust keywords", split(RUST_KEYWORDS)),
        ("short words", Keys::Text(short)),
        ("shared prefixes", Keys::Text(prefixed)),
        ("HTML entities", Keys::Text(entities.collect())),
        ("Unicode names", Keys::Text(names)),
        ("English words", Keys::Text(words.clone())),
        ("structured u64s", Keys::U64(structured.collect())),
        ("code points", Keys::U32(characters.into_iter().map(u32::from).collect())),
        ("random u64s", Keys::U64(distinct(50_000, || rng.random()))),
    ]
    .map(|(name, keys)| Set { name, keys: shortened(keys) })
    .into()
}
