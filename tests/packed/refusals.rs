//! What does not pack, and what does not open.

use fks::packed::ErrorKind;
use fks::{List, PackedMap, PackedSet};
use fks_gen::{PackOptions, pack, pack_set};

fn file() -> Vec<u8> {
    pack([("tea", 310_u32), ("rice", 52)]).unwrap()
}

fn refusal(bytes: &[u8]) -> ErrorKind {
    PackedMap::<&str, u32, _>::open(bytes).unwrap_err().kind()
}

#[test]
fn open_says_what_is_wrong_with_a_file() {
    for other in [&b""[..], b"tea,310\nrice,52\n", &[0; 500]] {
        assert_eq!(refusal(other), ErrorKind::NotATable);
    }
    let mut bytes = file();
    for len in 1..bytes.len() {
        assert_eq!(refusal(&bytes[..len]), ErrorKind::Truncated);
    }
    assert_eq!(refusal(&[&bytes[..], b"\n"].concat()), ErrorKind::TooLong);
    assert_eq!(
        PackedSet::<&str, _>::open_index(&bytes, "BY_N").unwrap_err().kind(),
        ErrorKind::NoSuchIndex
    );
    bytes[8] += 1;
    assert_eq!(refusal(&bytes), ErrorKind::LaterFormat);
}

#[test]
fn other_types_are_both_named() {
    let error = PackedMap::<&str, List<'_, u8>, _>::open(file()).unwrap_err().to_string();
    assert!(error.contains("`(&str, u32)`") && error.contains("`(&str, List<u8>)`"), "{error}");
    assert!(PackedMap::<&[u8], u32, _>::open(file()).is_err());
    assert!(PackedMap::<&str, i32, _>::open(file()).is_err());
    assert!(PackedMap::<&str, (u32,), _>::open(file()).is_err());
    assert!(PackedSet::<&str, _>::open(file()).is_err());
}

#[test]
fn a_repeated_key_is_named() {
    let error = pack([("tea", 1_u8), ("rice", 2), ("tea", 3)]).unwrap_err();
    assert!(error.to_string().contains("\"tea\"") && error.duplicate() == Some((0, 2)), "{error}");
    assert!(PackOptions::new().ignore_ascii_case(true).pack_set(["tea", "TEA"]).is_err());
}

#[test]
fn too_many_keys_are_refused_before_any_is_read() {
    let keys = (0..u32::MAX).inspect(|_| panic!("a key was read"));
    assert!(pack_set(keys).unwrap_err().to_string().contains("at most 500000000 keys"));
}
