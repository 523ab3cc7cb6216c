use crate::Sandbox;
use serde_json::Value;

fn compare(sandbox: &Sandbox, arguments: &str) -> (String, String) {
    let output = sandbox.command(&format!("compare {arguments}")).output().unwrap();
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    assert!(output.status.success(), "{stderr}");
    (stdout, stderr)
}

#[test]
fn every_structure_and_family_is_measured() {
    let sandbox = Sandbox::new();
    sandbox.write("keys.txt", &(0..1000).map(|n| format!("{}\n", n * n)).collect::<String>());
    let (json, warnings) = compare(&sandbox, "keys.txt --key-type u32 --json");
    assert_eq!(warnings.contains("debug build"), cfg!(debug_assertions));

    let rows: Vec<Value> = serde_json::from_str(&json).unwrap();
    let mut expected = vec![("fks", None), ("fks-compact", None), ("fks-textbook", None)];
    for structure in ["chaining", "linear-probing", "cuckoo"] {
        let families = ["mod-prime", "matrix", "tabulation", "multiply-shift"];
        expected.extend(families.map(|family| (structure, Some(family))));
    }
    expected.extend(["bloom", "sorted-array", "btree", "std-hashmap"].map(|name| (name, None)));
    let names = rows.iter().map(|row| (row["structure"].as_str().unwrap(), row["family"].as_str()));
    assert_eq!(names.collect::<Vec<_>>(), expected);

    let figure = |row: usize, name: &str| rows[row][name].as_f64().unwrap();
    for name in ["hit_ns", "miss_ns", "build_ns_per_key", "bytes_per_key"] {
        assert!((0..rows.len()).all(|row| figure(row, name) > 0.0), "{name}");
    }
    let [bloom, array, btree] = [15, 16, 17];
    for rate in ["measured_false_positive_rate", "predicted_false_positive_rate"] {
        assert!((0.007..0.013).contains(&figure(bloom, rate)), "{rate}");
    }
    assert_eq!(figure(array, "bytes_per_key"), 16.0);
    assert!((10.0..=11.0).contains(&figure(array, "worst_probes")));
    assert!((12.0..16.0).contains(&figure(btree, "bytes_per_key")));
    assert!(rows[btree]["worst_probes"].is_null());
}

#[test]
fn the_table_is_aligned_and_has_bars() {
    let sandbox = Sandbox::new();
    sandbox.write("one.json", r#"["É"]"#);
    let (report, _) = compare(&sandbox, "one.json --ignore-case");
    let table: Vec<&str> = report.lines().take_while(|line| !line.is_empty()).collect();
    assert_eq!(table.len(), 21);
    assert!(table.iter().all(|line| line.chars().count() == table[0].len()), "{report}");
    assert!(report.contains('█') && report.contains("predicted"), "{report}");
}

#[test]
fn no_keys_and_repeated_keys_are_errors() {
    let sandbox = Sandbox::new();
    sandbox.write("none.txt", "");
    sandbox.write("twice.txt", "a\nb\na\n");
    sandbox.fails("compare none.txt", 1, "no keys");
    sandbox.fails("compare twice.txt", 1, "line 1 and line 3");
    sandbox.fails("gen twice.txt --bloom 0.01", 1, "line 1 and line 3");
}

#[test]
fn a_bloom_rate_must_be_a_share() {
    let sandbox = Sandbox::new();
    for rate in ["0", "1", "-0.1", "1%", "NaN"] {
        sandbox.fails(&format!("gen words.txt --bloom {rate}"), 2, "0.01");
    }
}
