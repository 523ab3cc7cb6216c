//! `enum:` with the path of an enum that the program has.

use crate::compiler::assert_passes;
use crate::files::generate;

const OWN: &str = "/// Ours.
#[derive(Debug, Clone, Copy, PartialEq)]
#[allow(non_camel_case_types, missing_docs)]
#[repr(u8)]
pub enum Script { Unknown = 255, Old_Italic = 7, OldItalic = 3, Latin = 0, r#type = 9 }
";

const ROWS: &str = "k,one,all\na,Old_Italic,type Latin\nb,Latin,\n";

const BODY: &str = "
    assert!(CAMEL.values().any(|script| script.clone() == Script::OldItalic));
    let row = ROWS.get(\"a\").unwrap();
    assert!(row.one == Script::Old_Italic && row.all == [Script::r#type, Script::Latin]);
    assert_eq!(format!(\"{:?}\", DEFINED.get(\"a\")), \"Some(Old_Italic)\");
";

fn items(flags: &str) -> String {
    let own = "enum:verbatim:crate::Script";
    let tables = [
        "--name CAMEL --value one --value-type enum:crate::Script",
        &format!("--name ROWS --row Row{{one:{own},all:[{own}]}}"),
        "--name DEFINED --value one --value-type enum:verbatim:Defined",
    ];
    OWN.to_owned()
        + &tables.map(|own| generate("a.csv", ROWS, &format!("--key k {own} {flags}"))).concat()
}

#[test]
fn the_table_refers_to_it() {
    assert_passes(&items(""), BODY, "2018", Some("fks"));
}

#[test]
fn a_standalone_packed_table_needs_no_derive() {
    assert_passes(&items("--packed --standalone"), BODY, "2024", None);
}

#[test]
fn any_other_packed_table_leaves_the_trait_to_the_derive() {
    assert!(!items("--packed").contains("for crate::Script"));
}
