//! Each kind of table, asked where the compiler sees it and where it does not.

#![no_std]

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}

/// The crate unicase asks for an allocator, though no lookup calls it.
#[global_allocator]
static ALLOCATOR: NoMemory = NoMemory;
struct NoMemory;

unsafe impl core::alloc::GlobalAlloc for NoMemory {
    unsafe fn alloc(&self, _: core::alloc::Layout) -> *mut u8 {
        core::ptr::null_mut()
    }
    unsafe fn dealloc(&self, _: *mut u8, _: core::alloc::Layout) {}
}

/// Exports two functions for each table, so that the linker keeps its lookup.
macro_rules! ask {
    ($($table:ident.$method:ident($query:ty);)*) => {$(
        const _: () = {
            #[unsafe(export_name = concat!(module_path!(), "::", stringify!($table), ".", stringify!($method)))]
            fn visible(query: $query) {
                core::hint::black_box($table.$method(query));
            }
            #[unsafe(export_name = concat!(module_path!(), "::hidden::", stringify!($table), ".", stringify!($method)))]
            fn hidden(query: $query) {
                core::hint::black_box(core::hint::black_box(&$table).$method(query));
            }
        };
    )*};
}

macro_rules! schemes {
    ($($module:ident $scheme:tt)*) => {$(
        mod $module {
            use crate::keys::*;
            use fks::{Map, PackedMap, StrMap, include_map, map};
            use {uncased::UncasedStr, unicase::Ascii, unicase::UniCase};

            static WORDS: Map<&str, u8> = map! { #![scheme = $scheme] "a" => 1, "three" => 3, "in three blocks, or nearly so, at least" => 2 };
            static CASELESS: Map<&str, u8> = map! { #![scheme = $scheme] #![ignore_ascii_case] "a" => 1, "Content-Security-Policy" => 2 };
            static NUMBERS: Map<u64, u8> = map! { #![scheme = $scheme] 1_u64 => 1, 1000_u64 => 2 };
            static TUPLES: Map<(&str, u8), u8> = map! { #![scheme = $scheme] ("a", 1_u8) => 1, ("b", 2_u8) => 2 };
            static UNICASE: Map<UniCase<&str>, u8> = map! { #![scheme = $scheme] UniCase::unicode("Maße") => 1 };
            static ASCII: Map<Ascii<&str>, u8> = map! { #![scheme = $scheme] Ascii::new("Host") => 1 };
            static UNCASED: Map<&UncasedStr, u8> = map! { #![scheme = $scheme] UncasedStr::new("Host") => 1 };
            static CONSTANT_WORDS: Map<&str, u8> = map! { #![scheme = $scheme] SHORT => 1, LONG => 2 };
            static CONSTANT_NUMBERS: Map<u64, u8> = map! { #![scheme = $scheme] u64::MAX => 1, u64::MIN => 2 };
            static CONSTANT_TUPLES: Map<(&str, u8), u8> = map! { #![scheme = $scheme] (SHORT, 1) => 1, (LONG, 2) => 2 };
            static DERIVED: Map<Token, u8> = map! { #![scheme = $scheme] Token::End => 1, Token::Word("a") => 2 };
            static LONG_KEYS: fks::StrSet = fks::include_set!("long.txt", scheme = $scheme);
            static TEXTS: StrMap<str> = include_map!("mime.csv", key = "extension", value = "type", scheme = $scheme);
            static PACKED: PackedMap<&str, &str> = include_map!("mime.csv", key = "extension", value = "type", scheme = $scheme, packed);
            static PACKED_ROWS: PackedMap<u16, &str> = include_map!("http-status.tsv", key = "code", key_type = "u16", value = "reason", scheme = $scheme, packed);

            static GROUPED: fks::PackedSet<&str> = fks::include_set!("big.txt", scheme = $scheme, packed, ordered);
            static GROUPED_CASELESS: fks::PackedSet<&str> = fks::include_set!("big.txt", scheme = $scheme, packed, ignore_case);

            ask! {
                GROUPED.get_index(&str); GROUPED.index(usize); GROUPED_CASELESS.get_key(&str); PACKED_ROWS.index(usize);
                WORDS.get(&str); WORDS.get_bytes(&[u8]); CASELESS.get(&str); NUMBERS.get(&u64);
                TUPLES.get(&(&str, u8)); DERIVED.get(&Token);
                UNICASE.get(&UniCase<&str>); ASCII.get(&Ascii<&str>); UNCASED.get(&UncasedStr);
                CONSTANT_WORDS.get(&str); CONSTANT_NUMBERS.get(&u64); CONSTANT_TUPLES.get(&(&str, u8));
                LONG_KEYS.contains(&str); TEXTS.get(&str); PACKED.get(&str); PACKED_ROWS.get(&u16);
            }

            mod standalone_short {
                include!(concat!($scheme, "/short.rs"));
                ask! { TABLE.get(&str); }
            }
            mod standalone_long {
                include!(concat!($scheme, "/long.rs"));
                ask! { TABLE.contains(&str); }
            }
            mod standalone_packed {
                include!(concat!($scheme, "/packed.rs"));
                ask! { TABLE.get(&str); }
            }
        }
    )*};
}

schemes!(fast "fast" compact "compact" textbook "textbook");

mod keys {
    pub const SHORT: &str = "short";
    pub const LONG: &str = "a key of more than two blocks of 16 bytes";

    #[derive(PartialEq, Eq, fks::Key)]
    pub enum Token {
        End,
        Word(&'static str),
    }
}

static SCREENED: fks::StrSet = fks::include_set!("big.txt");
ask! { SCREENED.contains(&str); }

#[allow(dead_code)]
mod format1 {
    #[derive(PartialEq, Eq, fks::Key)]
    pub struct Custom(pub i8);

    include!("format1/builders.rs");
    include!("format1/str_map_two_level.rs");
    ask! { MAP_OF_TEXT.get(&str); TUPLES.contains(&(&str, (u8, char))); STR_MAP_TWO_LEVEL.get(&str); }
}

/// A table in each layout, and in each width of word.
#[path = "ranges/in_const.rs"]
mod stored_ranges;

mod ranges {
    use crate::stored_ranges::*;

    ask! {
        MAP_ONE_STAGE.get(&i16); MAP_TWO_STAGES.get(&char); MAP_THREE_STAGES.get(&u64);
        MAP_SEARCH.get(&i128); MAP_SEARCH.get_const(&i128);
        SET_ONE_STAGE.contains(&u8); SET_THREE_STAGES.contains(&char); SET_SEARCH.contains(&u32);
    }
}

#[unsafe(no_mangle)]
fn table_file<'a>(
    table: &'a fks::PackedMap<(&str, u8), (&str, fks::List<u32>), &[u8]>,
    query: &(&str, u8),
) -> Option<(&'a str, Option<u32>)> {
    table.get(query).map(|(text, list)| (text, list.get(0)))
}

#[unsafe(no_mangle)]
fn switch(query: &str) -> [u8; 2] {
    [
        fks::switch!(query, { "a" => 1, "a key of two blocks" => 2, _ => 0 }),
        fks::switch!(query, { keys::SHORT => 1, keys::LONG => 2, _ => 0 }),
    ]
}

/// The one lookup that does panic, to show that the check sees it.
#[cfg(feature = "index")]
#[unsafe(no_mangle)]
fn index(table: &fks::Map<&str, u8>, query: &str) -> u8 {
    table[query]
}
