//! The structs, enums and indexes that `fks gen` writes.

use crate::compiler::{EDITIONS, assert_passes};
use crate::files::generate;

const RECORDS: &str = r#"{"rows": [
    {"id": "a", "n": 1, "type": "north-east", "ratio": 3.14159, "tags": ["x\"", "*/"], "lower": "61"},
    {"id": "b", "n": 70000, "type": "NSM\n*/ //", "ratio": 1e-9, "tags": [], "lower": null},
    {"id": "", "n": 3, "type": "north-east", "ratio": 0, "tags": ["\u202e"]}]}"#;

const PORTS: &str = "name,port,over\necho,7,tcp\necho,7,udp\nx,9,a protocol with a long name\n";

fn typed_rows(flags: &str) -> (String, &'static str) {
    let many: String = (0..1200).map(|n| format!("{n};k{n};{};{}\n", n % 3 == 0, n % 70)).collect();
    let row = r#"--row row{type:enum:Kind,Ratio:f64,tags:[str],lower:Option<hex:char>}"#;
    let tables = [
        (
            "a.json",
            RECORDS,
            &*format!(
                "--name ROWS --at /rows --key id --key-type Option<str> {row} --index BY_N=n:u32 --index BY_TAG=tags:[str] --exact"
            ),
        ),
        (
            "a.csv",
            &many,
            "--name MANY --no-header --key 2 --row Many{truth:enum:Truth=3,rest:Option<u8>=4} --index BY_NUMBER=1:u16",
        ),
        ("a.csv", "k,v\n", "--name NONE --key k --row Never{v:enum:Void} --index NONE_BY_V=v"),
        ("a.txt", "a x y\nb\n", "--name LISTS --delimiter blank --no-header --key 1 --value 2.."),
        ("a.csv", "k,v\na b,x\n", "--name TEXTS --key-type [str] --index BY_TEXT=v:char"),
        ("a.csv", "k,v\na,ü\nb,\nc,ªǆ\n", "--name SIGNS --value-type Option<enum:Sign>"),
        ("a.csv", PORTS, "--name PORTS --key port --key over --key-type (i16,str) --value name"),
        (
            "a.csv",
            PORTS,
            "--name TRIPLES --key name --key over --key port --key-type (str,str,u128)",
        ),
        (
            "a.csv",
            PORTS,
            "--name USES --key name --row Use{over:enum:Over} --index BY_PORT=port --on-duplicate collect",
        ),
    ];
    let items =
        tables.map(|(name, content, own)| generate(name, content, &format!("{own} {flags}")));
    let body = r#"
        let first = row { r#type: Kind::NorthEast, Ratio: 3.14159, tags: &["x\"", "*/"], lower: Some('a') };
        assert_eq!((ROWS.get("a"), ROWS.len(), ROWS.values().count()), (Some(&first), 2, 2));
        assert_eq!((ROWS["b"].r#type, ROWS["b"].lower), (Kind::Nsm, None));
        assert!(std::ptr::eq(BY_N[&1], &ROWS["a"]) && std::ptr::eq(BY_TAG["*/"], &ROWS["a"]));
        assert_eq!((BY_N[&3].tags, BY_N.get(&2), BY_TAG.len()), (&["\u{202e}"][..], None, 3));
        for n in 0..1200 {
            let truth = if n % 3 == 0 { Truth::True } else { Truth::False };
            let many = Many { truth, rest: Some((n % 70) as u8) };
            assert_eq!((MANY[&*format!("k{}", n)], *BY_NUMBER[&n]), (many, many));
        }
        assert!(NONE.is_empty() && NONE_BY_V.get("").is_none());
        assert_eq!((LISTS["a"], LISTS["b"].len()), (&["x", "y"][..], 0));
        assert_eq!((&TEXTS["a"], &TEXTS["b"], BY_TEXT[&'x']), ("x", "x", "x"));
        assert_eq!((SIGNS["a"], SIGNS["b"]), (Some(Sign::Ü), None));
        let udp = String::from("udp");
        assert_eq!((PORTS.get(&(7, &*udp)), PORTS.get(&(-7, "udp"))), (Some(&"echo"), None));
        assert_eq!(PORTS[&(9, "a protocol with a long name")], "x");
        assert!(TRIPLES.contains(&("echo", &*udp, 7)) && !TRIPLES.contains(&("udp", "echo", 7)));
        assert_eq!(USES["echo"], [Use { over: Over::Tcp }, Use { over: Over::Udp }]);
        assert_eq!((BY_PORT["7"], BY_PORT["9"].len()), (USES["echo"], 1));
    "#;
    (items.concat(), body)
}

#[test]
fn they_compile_cleanly_in_every_edition_and_scheme() {
    for (edition, scheme) in EDITIONS.into_iter().zip(["textbook", "compact", "fast"]) {
        let (items, body) = typed_rows(&format!("--scheme {scheme}"));
        assert_passes(&items, body, edition, Some("fks"));
    }
}

#[test]
fn they_stand_alone() {
    let (items, body) = typed_rows("--standalone");
    assert_passes(&items, body, "2024", None);
}

/// Otherwise the time to compile them grows with the square of the rows.
#[test]
fn rows_that_an_index_shares_are_an_array_with_a_name() {
    let (items, _) = typed_rows("");
    assert!(items.contains("static __ROWS_OF_MANY: [Many; 1200] = "));
}
