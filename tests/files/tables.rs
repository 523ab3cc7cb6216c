use crate::file;

const ROWS: &[&str] = &["tea=007", "rice=a, b"];
const NAMED: &str = "key=name value=code";

#[test]
fn messy_files_give_the_clean_table() {
    for text in [
        "name,code\ntea,007\nrice,\"a, b\"\n",
        "name,code\r\ntea,007\r\nrice,\"a, b\"\r\n",
        "name,code\rtea,007\rrice,\"a, b\"\r",
        "name,code\r\ntea,007\rrice,\"a, b\"",
        "\n,\nname,code\n\ntea,007\n , \n   \n\"\",\"\"\nrice,\"a, b\"\n,,,\n",
        "name;code\ntea;007\nrice;a, b\n",
        "name\tcode\ntea\t007\nrice\ta, b\n",
        "sep=|\nname|code\ntea|007\nrice|a, b\n",
        "\"SEP=;\";\nname;code\ntea;007\nrice;a, b\n",
        "\"name\",\"code\"\n\"tea\",\"007\"\n\"rice\",\"a, b\"\n",
        "\"name\";\"code\"\n\"tea\";\"007\"\n\"rice\";\"a, b\"\n",
        " name , code \n tea\t, 007 \nrice ,  \"a, b\" \n",
        "name,code,\ntea,007,\nrice,\"a, b\",\n",
        "name,code\ntea,007,\nrice,\"a, b\",,\n",
    ] {
        file("a.csv", text, "").gives(ROWS);
        file("a.csv", text, NAMED).gives(ROWS);
    }
}

#[test]
fn named_columns_are_found_in_any_case_order_and_company() {
    for text in [
        "NAME,Code\ntea,007\nrice,\"a, b\"\n",
        "code,name\n007,tea\n\"a, b\",rice\n",
        "id,code,name,note\n1,007,tea,x\n2,\"a, b\",rice\n",
        "Name,name,code\nx,tea,007\ny,rice,\"a, b\"\n",
        "Exported,today\nBy,me\nname,code\ntea,007\nrice,\"a, b\"\n",
        "Codes, by name\nname;code\ntea;007\nrice;a, b\n",
    ] {
        file("a.csv", text, NAMED).gives(ROWS);
    }
}

#[test]
fn a_title_is_skipped_and_reported_unless_names_confirm_the_header() {
    for title in ["Prices\n", "Prices,\n,\n", "name\n", "# Exported: today\n# By: me\n\n"] {
        let text = format!("{title}name,code\ntea,007\nrice,\"a, b\"\n");
        file("a.csv", &text, "").warns(ROWS, &["as a title", "a.csv:1"]);
        file("a.csv", &text, NAMED).gives(ROWS);
    }
    file("a.csv", "By,me\n\na,b,c\nx,y,z\n", "key=1 value=3").warns(&["x=z"], &["as a title"]);
}

#[test]
fn the_format_comes_from_the_extension_in_any_case_or_from_the_option() {
    file("A.CSV", "k,v\na,b\n", "").gives(&["a=b"]);
    file("a.Tsv", "k\tv\na,x\tb;y\n", "").gives(&["a,x=b;y"]);
    file("a.txt", "k,v\na,b\n", "format=csv").gives(&["a=b"]);
    file("a.dat", "k|v\na,x|b\n", "delimiter=|").gives(&["a,x=b"]);
    file("a.csv", "k,v\na,b\n", "format=lines").gives(&["k,v", "a,b"]);
    file("a.tsv", "k,v\na,b\n", "").warns(&["a=b"], &["`--delimiter tab`"]);
}

#[test]
fn the_width_decides_between_a_set_and_a_map() {
    let wide = "a,b,c\nx,y,z\n";
    file("a.csv", "word\nx\ny;z\nw\n", "").gives(&["x", "y;z", "w"]);
    file("a.csv", wide, "key=b").gives(&["y"]);
    file("a.csv", wide, "key=3 value=a").gives(&["z=x"]);
    file("a.csv", wide, "").fails(&["3 columns", "`--key COLUMN`", "`a`, `b`, `c`"]);
    file("a.csv", "a,b\nx,y\n", "value=a").gives(&["y=x"]);
    file("a.csv", "a,b\n1,y\n", "key=b value_type=u8").gives(&["y=1"]);
    file("a.csv", "a\nx\n", "value_type=u8").fails(&["one column"]);
    file("a.csv", "a,b\n", "").warns(&[], &["no rows"]);
}

#[test]
fn a_column_must_be_there_once() {
    file("a.csv", "a,b\nx,y\n", "key=c").fails(&["no column `c`", "`a`, `b`", "a.csv:1"]);
    file("a.csv", "a,b\nx,y\n", "key=0").fails(&["no column `0`"]);
    file("a.csv", "a,b,a\nx,y,z\n", "key=a").fails(&["columns 1 and 3"]);
    file("a.csv", "x,y\n", "no_header key=a").fails(&["no column `a`", "by number"]);
    file("a.csv", "a,2023,2024\nx,1,2\n", "key=a value=2024").gives(&["x=2"]);
}

#[test]
fn quoted_text_comes_back_exactly() {
    let text = "k,v\na,\"say \"\"hi\"\"\"\nb,\"1\r\n\r\n# 2\n\"\nc,5\" \\n\0\u{202e}\nd,\" \"\n";
    let rows = ["a=say \"hi\"", "b=1\r\n\r\n# 2\n", "c=5\" \\n\0\u{202e}", "d= "];
    file("a.csv", text, "comment=#").gives(&rows);
    let long = "é\"".repeat(500);
    let text = format!("k\n\"{}\"", long.replace('"', "\"\""));
    file("a.csv", text, "").gives(&[&long]);
}

#[test]
fn spaces_stay_under_exact() {
    file("a.csv", "k,v\n\" a \",b\n", "").warns(&["a=b"], &["inside quotes", "`--exact`"]);
    file("a.csv", "k,v\n\" a \", b\n a,c \n", "exact").gives(&[" a = b", " a=c "]);
}

#[test]
fn empty_cells_are_kept() {
    file("a.csv", "k,v\na,\n,b\n", "").warns(&["a=", "=b"], &["key is empty", "a.csv:3"]);
    file("a.csv", "k\n\"\"\na\n", "").gives(&["", "a"]);
    file("a.csv", "a,\nb,c\n", "no_header").gives(&["a=", "b=c"]);
}

#[test]
fn a_broken_quote_swallows_no_rows() {
    file("a.csv", "k,v\na,\"1\nb,2\n", "").fails(&["never closed", "a.csv:2"]);
    file("a.csv", "k,v\na,\"1\"\"", "").fails(&["never closed", "a.csv:2"]);
    file("a.csv", "k,v\na,\"1\nb,\"2\"\n", "").fails(&["closing quote", "a.csv:2"]);
    file("a.csv", "k,v\na,\"1\"2\n", "").fails(&["closing quote"]);
    file("a.tsv", "k\tv\n\"\tquote\n\"a\" b\t\"c\"d\n", "").gives(&["\"=quote", "\"a\" b=\"c\"d"]);
}

#[test]
fn a_row_of_the_wrong_length_is_an_error_on_its_line() {
    let many = ["too many cells", "decimal comma", "`--delimiter TEXT`"];
    file("a.csv", "k,v\na,1,5\nb,2,5\n", "").fails(&[&many[..], &["a.csv:2"]].concat());
    file("a.csv", "k,v\r\"a\r\nb\",1\rc,2,5\r", "").fails(&["too many cells", "a.csv:4"]);
    file("a.csv", "a,1\nb,2,5\n", "no_header").fails(&["too many cells", "a.csv:2"]);
    file("a.csv", "k\na\nb,c\nd\ne\n", "").fails(&["too many cells", "a.csv:3"]);
    file("a.csv", "k,v\na,b\n# end\n", "").fails(&["too few cells", "a.csv:3", "--comment"]);
}

#[test]
fn a_header_that_is_data_is_noticed() {
    let phrases = ["seems to have no header", "a.csv:1", "`--no-header`"];
    file("a.csv", "a,1\nb,2\n", "").fails(&phrases);
    file("a.csv", "0x41,a\n0x42,b\n", "key_type=u8").fails(&phrases);
    file("a.csv", "a,true\nb,false\n", "value_type=bool").fails(&phrases);
    file("a.csv", "a,K::A\nb,K::B\n", "value_type=expr:K").fails(&phrases);
    file("a.csv", "css,text/css\npng,image/png\n", "").warns(&["png=image/png"], &phrases);
    file("a.csv", "pear,fruit\nfig,fruit\n", "").warns(&["fig=fruit"], &phrases);
    file("a.csv", "a,1\nb,2\n", "no_header").gives(&["a=1", "b=2"]);
    file("a.csv", "k,v\na,b\n", "key_type=char value_type=char").gives(&["a='b'"]);
}

#[test]
fn a_tie_between_delimiters_is_reported() {
    file("a.csv", "a;1,5\nb;2,5\n", "no_header").warns(&["a;1=5", "b;2=5"], &["`--delimiter ';'`"]);
    file("a.csv", "a;1,5\n", "no_header delimiter=;").gives(&["a=1,5"]);
}

#[test]
fn rows_past_the_sample_are_read_and_a_total_is_reported() {
    let mut rows: Vec<String> = (0..120).map(|number| format!("k{number}={number}")).collect();
    rows.push("Total=7140".into());
    let text = format!("k,v\n{}\n,\n", rows.join("\n").replace('=', ","));
    let rows: Vec<&str> = rows.iter().map(String::as_str).collect();
    file("a.csv", text, "").warns(&rows, &["`Total`", "a.csv:122"]);
}

#[test]
fn a_title_as_wide_as_the_table_is_noticed() {
    let warning = ["may be the header under a title", "--key NAME"];
    let prices = "Prices;today\nitem;price\ntea;2,50\n";
    file("a.csv", prices, "").warns(&["item=price", "tea=2,50"], &warning);
    file("a.csv", prices, "key=item value=price").gives(&["tea=2,50"]);
    let words = "Reserved words\n\nword\nfn\n";
    file("a.csv", words, "").warns(&["word", "fn"], &warning);
    file("a.csv", words, "key=word").gives(&["fn"]);
}

#[test]
fn a_missing_value_column_is_asked_for_alone() {
    file("a.csv", "a,b,c\n1,2,3\n", "key=a value_type=u8")
        .fails(&["to read for the values", "choose with `--value COLUMN`;"]);
}
