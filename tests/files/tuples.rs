//! Keys of several columns.

use crate::{file, file_for};
use fks_gen::internal::{Caller, ReadOptions, Setting};

const PORTS: &str = "name,port,protocol\necho,7,tcp\necho,7,udp\n";
const KEY: &str = "key=port key=protocol key_type=(u16,·str)";

#[test]
fn each_column_is_a_part_of_the_key() {
    file("a.csv", PORTS, &format!("{KEY} value=name")).gives(&["(7, tcp)=echo", "(7, udp)=echo"]);
    file("a.csv", PORTS, "key=3 key=name key=port").gives(&["(tcp, echo, 7)", "(udp, echo, 7)"]);
    file("a.csv", "ab,c\na,bc\n", "no_header key=1 key=2").gives(&["(ab, c)", "(a, bc)"]);
    file("a.json", r#"{"x": {"n": -1}}"#, "key=@name key=n key_type=(char,i8)").gives(&["(x, -1)"]);
    file("a.csv", "", KEY).warns(&[], &["no rows"]);
}

#[test]
fn only_a_whole_key_is_a_duplicate() {
    let rows = format!("{PORTS}ping,0x7,tcp\n");
    let read = |more| file("a.csv", &rows, &format!("{KEY} value=name {more}"));
    read("").fails(&["`(7, tcp)` on line 2 and line 4, in column 2 (`port`) and in column 3"]);
    read("on_duplicate=last").warns(&["(7, udp)=echo", "(7, tcp)=ping"], &["1 row"]);
    read("on_duplicate=collect").gives(&[r#"(7, tcp)=&["echo", "ping"]"#, r#"(7, udp)=&["echo"]"#]);
}

#[test]
fn a_part_that_does_not_fit_is_told_the_whole_type() {
    let read = |row| file("a.csv", format!("{PORTS}{row}\n"), KEY);
    read("x,70000,tcp").fails(&["a.csv:4", "`--key-type '(u32, str)'`"]);
    read("x,,tcp").fails(&["`--where 'port!='`"]);
    read("x,1 2,tcp").fails(&["give each item a row"]);
}

#[test]
fn the_type_has_a_part_for_each_column() {
    file("a.csv", PORTS, "key=port key_type=(u16,str)").fails(&["(u16, str), and 1 column"]);
    file("a.csv", PORTS, "key=port key=name key_type=u16").fails(&["u16, and 2 columns"]);
    file("a.csv", PORTS, &"key=port ".repeat(13)).fails(&["at most 12"]);
    file("a.csv", PORTS, &format!("{KEY} ignore_case index=I=protocol"))
        .fails(&["cannot ignore case"]);
    file_for(Caller::IncludeMap, "a.csv", b"a,b\nx,y\n", "key=a key=b").fails(&["for the values"]);
    for tuple in ["()", "(u8,)", "(u8, [str])", "(u8, f32)", "(u8, (u8, u8))"] {
        assert!(ReadOptions::default().set("key_type", Setting::Text(tuple)).is_err(), "{tuple}");
    }
}
