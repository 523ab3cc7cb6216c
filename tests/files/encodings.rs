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
fn files_that_are_no_text_are_named() {
    file("a.csv", b"PK\x03\x04\x14\0", "").fails(&["spreadsheet", "CSV"]);
    file("a.csv", b"\x1f\x8b\x08\0", "").fails(&["gzip"]);
    file("a.csv", b"\xff\xfe\0\0a\0\0\0", "").fails(&["UTF-32"]);
}
