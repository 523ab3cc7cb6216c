use crate::{Outcome, file};

fn value(text: &str, value_type: &str) -> Outcome {
    let json = serde_json::json!({ "k": text });
    file("a.json", json.to_string(), &format!("value_type={value_type}"))
}

#[test]
fn values_become_canonical_rust() {
    for (value_type, text, source) in [
        ("str", "007", "007"),
        ("u8", "+0xFf", "255"),
        ("i8", "-128", "-128"),
        ("i8", "-0", "0"),
        ("u32", "1234567", "1_234_567"),
        (
            "i128",
            "-0x80000000000000000000000000000000",
            "-170_141_183_460_469_231_731_687_303_715_884_105_728",
        ),
        ("bool", "TRUE", "true"),
        ("bool", "0", "false"),
        ("char", "'", "'\\''"),
        ("char", "\u{202e}", "'\\u{202e}'"),
        ("f64", "12", "12.0"),
        ("f64", "-0", "-0.0"),
        ("f64", "1.5E+3", "1500.0"),
        ("f64", "-1234.567891", "-1_234.567_891"),
        ("f64", "0.10000000000000001", "0.1"),
        ("f64", "1.7976931348623157e308", "1.797_693_134_862_315_7e308"),
        ("f64", "5e-324", "5e-324"),
        ("f32", "0.1", "0.1"),
        ("f32", "-inf", "f32::NEG_INFINITY"),
        ("f64", "Infinity", "f64::INFINITY"),
        ("f64", "NaN", "f64::NAN"),
    ] {
        value(text, value_type).gives(&[&format!("k={source}")]);
    }
}

#[test]
fn a_bad_value_is_an_error_that_names_the_cause() {
    for (value_type, text, cause) in [
        ("u8", "256", "range 0 to 255"),
        ("u8", "-1", "range 0 to 255"),
        ("i8", "0x80", "range -128 to 127"),
        ("u128", "340282366920938463463374607431768211456", "out of the range"),
        ("u8", "-+1", "not a plain number"),
        ("u8", "0x", "not a plain number"),
        ("u8", "", "empty"),
        ("u8", "12.0", "decimal point"),
        ("u32", "1 234", "thousands separator"),
        ("u8", "１２", "not ASCII"),
        ("f64", "1,234.5", "thousands separator"),
        ("f64", "$5", "not a plain number"),
        ("f32", "1e39", "out of range"),
        ("f32", "1e-46", "out of range"),
        ("char", "ab", "2 characters"),
        ("bool", "maybe", "true, false"),
    ] {
        value(text, value_type).fails(&[cause, "a.json:1", "`--value-type str`"]);
    }
}

#[test]
fn lost_digits_are_reported() {
    value("16777217", "f32").warns(&["k=16_777_216.0"], &["f32 rounds `16777217`"]);
    value("9007199254740993", "f64").warns(&["k=9_007_199_254_740_992.0"], &["rounds"]);
}

#[test]
fn a_decimal_comma_needs_its_option() {
    let text = "name;price\ntea;12,5\n";
    file("a.csv", text, "value_type=f64").fails(&["decimal comma", "a.csv:2", "`--decimal-comma`"]);
    file("a.csv", text, "value_type=f64 decimal_comma").gives(&["tea=12.5"]);
    file("a.csv", text, "").gives(&["tea=12,5"]);
    value("1.234", "f64 decimal_comma").fails(&["has a point"]);
}

#[test]
fn keys_take_their_type() {
    file("a.txt", "-1\n0x7f\n010\n", "key_type=i8").warns(&["-1", "127", "10"], &["leading zeros"]);
    file("a.txt", "a\n😀\n", "key_type=char").gives(&["a", "😀"]);
    file("a.txt", "1\nx\n", "key_type=u8").fails(&["key `x`", "a.txt:2", "`--key-type str`"]);
}

#[test]
fn expressions_are_kept_but_for_line_comments() {
    for text in ["Kind::A", "Some((1, \"é\"))", "|a, b| a < b", "vec![1; 2]", "1 /* one */"] {
        value(text, "expr:T").gives(&[&format!("k={text}")]);
    }
    value("1 // one", "expr:T").gives(&["k=1"]);
    value("\"http://a\"", "expr:T").gives(&["k=\"http://a\""]);
    let list = format!("&[{}]", "Kind::A, ".repeat(500));
    value(&list, "expr:T").gives(&[&format!("k={list}")]);
}

#[test]
fn no_expression_breaks_out() {
    for text in [
        "",
        "1, 2",
        "1; fn f() {}",
        "1]; static B: [u8; 1] = [2",
        "1 /* open",
        "\"open",
        "#[cfg(any())] 1",
        "/// doc\n1",
        "\"\u{202e}\"",
        "1 /* \u{2066} */",
        "\"a\rb\"",
    ] {
        value(text, "expr:T").fails(&["not a valid Rust expression"]);
    }
}

#[test]
fn no_nesting_overflows_the_stack() {
    let pairs = [
        ("(", ")"),
        ("[", "]"),
        ("{", "}"),
        ("-", ""),
        ("&", ""),
        ("a=", ""),
        ("return ", ""),
        ("|a,b|", ""),
        ("", "+1"),
        ("", "?"),
        ("if a {1} else ", ""),
        ("f::<A,", ">"),
    ];
    for (open, close) in pairs {
        let nested = |depth| format!("{}1{}", open.repeat(depth), close.repeat(depth));
        value(&nested(5000), "expr:T").fails(&["nested too deeply"]);
        // The deepest that the check lets through to syn.
        let refused =
            |depth| value(&nested(depth), "expr:T").result.is_err_and(|e| e.contains("deeply"));
        assert!((10..=100).rev().any(|depth| !refused(depth)), "{open}{close}");
    }
}
