use crate::file;

const TEXT: &str = "name\tprice\r\ncafé\t3\r\n";
const ROWS: &[&str] = &["café=3"];

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn a_byte_order_mark_names_the_encoding() {
    let marked = format!("\u{feff}{TEXT}");
    file("a.csv", &marked, "key=name value=price").gives(ROWS);
    file("a.csv", &marked, "encoding=latin1").gives(ROWS);
    file("a.csv", utf16(&marked, u16::to_le_bytes), "").gives(ROWS);
    file("a.csv", utf16(&marked, u16::to_be_bytes), "").gives(ROWS);
    file("a.json", utf16("\u{feff}[\"😀\"]", u16::to_le_bytes), "").gives(&["😀"]);
}

#[test]
fn utf16_without_a_mark_is_recognised() {
    let (little, big) = (utf16(TEXT, u16::to_le_bytes), utf16(TEXT, u16::to_be_bytes));
    file("a.csv", &little, "").warns(ROWS, &["`--encoding utf-16le`"]);
    file("a.csv", &big, "").warns(ROWS, &["`--encoding utf-16be`"]);
    file("a.csv", &little, "encoding=utf-16le").gives(ROWS);
    file("a.txt", utf16("привет\n", u16::to_le_bytes), "").warns(&["привет"], &["UTF-16"]);
    file("a.txt", "a\0b\n", "exact").gives(&["a\0b"]);
}

#[test]
fn a_code_page_must_be_named() {
    let western = b"tea\rcaf\xe9 noir\r";
    file("a.txt", western, "").fails(&[
        "not valid UTF-8",
        "a.txt:2",
        "caf\\xe9 noir",
        "--encoding",
    ]);
    file("a.txt", western, "encoding=windows-1252").gives(&["tea", "café noir"]);
    file("a.txt", b"\x95\x5c\n", "encoding=cp932").gives(&["表"]);
    file("a.txt", [0x80; 5000], "encoding=cp1252").gives(&[&"€".repeat(5000)]);
}

#[test]
fn what_the_named_encoding_lacks_is_an_error() {
    file("a.txt", b"a\nb\x82\n", "encoding=shift_jis").fails(&["Shift_JIS", "a.txt:2", "b\\x82"]);
    file("a.txt", b"\xff\xfea\0\n\0\x00\xd8", "").fails(&["UTF-16LE", "a.txt:2"]);
}

#[test]
fn a_cut_character_is_damage_and_no_sign_of_a_code_page() {
    for text in [&b"caf\xc3\xa9\nna\xc3\nth\xc3\xa9\n"[..], b"\xef\xbb\xbftea\nna\xc3\n"] {
        let outcome = file("a.txt", text, "");
        outcome.fails(&["a.txt:2", "this line is damaged"]);
        assert!(!outcome.result.unwrap_err().contains("windows-1252"));
    }
}

#[test]
fn characters_that_iconv_decodes_differently_are_reported() {
    let six = ["U+301C", "U+2016", "U+2212", "U+00A2", "U+00A3", "U+00AC", "a.txt:2"];
    for (last, character) in [(0xc1, "～"), (0xc2, "∥"), (0xdd, "－"), (0xf1, "￠"), (0xf2, "￡")]
    {
        file("a.txt", [b'a', b'\n', 0xa1, last], "encoding=euc-jp").warns(&["a", character], &six);
    }
    file("a.txt", b"a\n\x81\xca", "encoding=shift_jis").warns(&["a", "￢"], &six);
    file("a.txt", b"\x81\xca", "encoding=cp932").gives(&["￢"]);
    file("a.txt", b"\xa1\xc1", "encoding=euc-jp exact").gives(&["～"]);
    file("a.txt", b"\xa4\xa2", "encoding=euc-jp").gives(&["あ"]);
    file("a.txt", "～", "").gives(&["～"]);
}

#[test]
fn files_that_are_no_text_are_named() {
    file("a.csv", b"PK\x03\x04\x14\0", "").fails(&["spreadsheet", "CSV"]);
    file("a.csv", b"\x1f\x8b\x08\0", "").fails(&["gzip"]);
    file("a.csv", b"\xff\xfe\0\0a\0\0\0", "").fails(&["UTF-32"]);
}
