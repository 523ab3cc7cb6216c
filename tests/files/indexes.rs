//! `index`.

use crate::{Outcome, entries, file};

const TEXT: &str = "k,v,n,also\na,x,1,p q\nb,y,,\na,z,3,r\n";

fn read(settings: &str) -> Outcome {
    file("a.csv", TEXT, settings)
}

fn index(settings: &str) -> Vec<String> {
    entries(&read(settings).input().indexes[0].1)
}

#[test]
fn an_index_has_the_same_rows_under_other_keys() {
    assert_eq!(index("key=v value=k index=I=n:Option<u8>"), ["1=a", "3=a"]);
    assert_eq!(index("key=v value=k index=I=also:[str]"), ["p=a", "q=a", "r=a"]);
    assert_eq!(index("key=v value=v index=I=k where=n!=1"), ["b=y", "a=z"]);
}

#[test]
fn a_row_that_the_table_drops_is_in_no_index() {
    assert_eq!(index("key=k value=v index=I=v on_duplicate=last"), ["y=y", "z=z"]);
}

#[test]
fn a_key_that_does_not_fit_an_index_is_refused() {
    read("key=v index=I=k").fails(&["`a` in the index `I` on line 2 and line 4", "column 1"]);
    read("key=v index=I=n:u8").fails(&["a.csv:3", "column 3", "`--index 'I=n:Option<u8>'`"]);
    read("key=v index=I=n:u7").fails(&["`u7` is no type"]);
}
