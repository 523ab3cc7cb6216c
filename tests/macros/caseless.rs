use fks::{Map, Set, map, set};

#[test]
fn ascii_case_is_ignored_in_letters_only() {
    static HEADERS: Map<&str, u8> = map! {
        #![ignore_ascii_case]
        "Host" => 1, "[@" => 2, "{`" => 3, "É" => 4, "Strict-Transport-Security" => 5,
    };
    static BYTES: Set<&[u8]> = set! { #![ignore_ascii_case] b"Get", b"\xc1" };
    const HOST: u8 = *HEADERS.get_const("host").unwrap();
    assert_eq!((HOST, HEADERS["[@"], HEADERS["{`"]), (1, 2, 3));
    assert_eq!(HEADERS.get_entry("HOST"), Some((&"Host", &1)));
    assert_eq!(HEADERS.get("STRICT-transport-security"), Some(&5));
    assert_eq!(HEADERS.get("Strict\rTransport-Security"), None);
    assert_eq!((HEADERS.get("[`"), HEADERS.get("é")), (None, None));
    assert!(BYTES.contains(b"gET") && !BYTES.contains(b"\xe1"));
}

#[cfg(feature = "unicase")]
#[test]
fn unicase_keys_take_local_and_owned_queries() {
    use unicase::{Ascii, UniCase};
    static WORDS: Map<UniCase<&str>, u8> = map! {
        UniCase::unicode("Maße und Gewichte aller Art") => 1,
        unicase::UniCase::ascii("Foo") => 2,
        UniCase::<&str>::ascii("É") => 3,
    };
    static ASCII: Set<(Ascii<&str>, u8)> = set! { (Ascii::new("Foo"), 1) };
    let local = String::from("FOO");
    assert_eq!(WORDS.get(&UniCase::new("MASSE UND GEWICHTE ALLER ART")), Some(&1));
    assert_eq!(WORDS.get(&UniCase::new(local.as_str())), Some(&2));
    assert_eq!(WORDS.get(&UniCase::unicode(&local)), Some(&2));
    assert_eq!(WORDS.get(&UniCase::new(local.clone())), Some(&2));
    assert_eq!(WORDS.get(&UniCase::new("É")), Some(&3));
    assert_eq!(WORDS.get(&UniCase::new("Fo")), None);
    assert!(ASCII.contains(&(Ascii::new(local), 1)));
}

#[cfg(feature = "uncased")]
#[test]
fn uncased_keys() {
    use uncased::UncasedStr;
    static WORDS: Map<&UncasedStr, u8> =
        map! { UncasedStr::new("Foo") => 1, UncasedStr::new("") => 2 };
    let local = String::from("fOO");
    assert_eq!(WORDS.get(UncasedStr::new(&local)), Some(&1));
    assert_eq!(WORDS.get("".into()), Some(&2));
    assert_eq!(WORDS.get(UncasedStr::new("bar")), None);
}

/// Every wrapper must answer as its own `==` does, whichever way the table folds the query.
#[cfg(all(feature = "unicase", feature = "uncased"))]
#[test]
fn wrappers_answer_as_their_own_equality() {
    use fks_gen::FrozenMap;
    use uncased::UncasedStr;
    use unicase::{Ascii, UniCase};

    macro_rules! check {
        ($($text:literal)*) => {
            let queries: Vec<String> = [$($text),*].into_iter().flat_map(near).collect();
            check!(queries, UniCase<&str>, [$(UniCase::unicode($text)),*], |text| [&UniCase::new(text), &UniCase::unicode(text)]);
            check!(queries, Ascii<&str>, [$(Ascii::new($text)),*], |text| [&Ascii::new(text)]);
            check!(queries, &UncasedStr, [$(UncasedStr::new($text)),*], |text| [UncasedStr::new(text)]);
        };
        ($queries:ident, $type:ty, [$($wrapper:ident::$new:ident($key:literal)),*], |$text:ident| $wrapped:expr) => {{
            static TABLE: Set<$type> = set! { $($wrapper::$new($key)),* };
            let frozen = FrozenMap::new(TABLE.iter().map(|&key| (key, ()))).unwrap();
            for $text in $queries.iter().map(String::as_str) {
                for query in $wrapped {
                    let expected = TABLE.iter().find(|key| fks::PhfEq::phf_eq(*key, query));
                    assert_eq!(TABLE.get_key(query), expected, "{query:?}");
                    assert_eq!(frozen.get_entry(query).map(|entry| entry.0), expected, "{query:?}");
                }
            }
        }};
    }

    /// The text in either case, cut short, and with the case bit of each ASCII character flipped.
    fn near(text: &str) -> Vec<String> {
        let mut near = vec![text.to_owned(), text.to_uppercase(), text.to_lowercase()];
        for (at, character) in text.char_indices() {
            near.push(text[..at].to_owned());
            if character.is_ascii() {
                let flipped = char::from(character as u8 ^ 0x20);
                near.push(format!("{}{flipped}{}", &text[..at], &text[at + 1..]));
            }
        }
        near
    }

    check! {
        "" "a" "@[" "`Z{" "Host" "Maße" "\u{212a}" "É" "x-Rate-1" "X-Forward" "Content-Type"
        "Accept-Language" "Content-Language" "If-Modified-Since" "Maße und Gewichte"
        "Access-Control-Allow-Credentials" "Content-Security-Policy-Report-Only"
    }
}
