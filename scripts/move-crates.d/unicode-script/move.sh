fks runtime --only ranges -o src/fks.rs

# `script()` comes from a RangeMap, whose values are the crate's own enum.
table SCRIPTS Scripts.txt --value 2 --value-type enum:verbatim:crate::Script --scheme compact
edit src/lib.rs 's/^mod tables;/mod fks;\nmod scripts;\n$&/m' \
    's/get_script, //' \
    's/get_script\(\*self\)\.unwrap_or\(/scripts::SCRIPTS.get_or(self, /'
edit src/tables.rs 's/^ *const SCRIPTS:.*?\];\n//ms' 's/#\[inline\]\npub fn get_script\(.*?^}\n//ms'
