fks runtime --only ranges -o src/fks.rs

# What Unicode publishes as ranges comes from its files. The decompositions and compositions stay:
# they are computed, and the crate's own generator goes on doing that.
table CLASSES extracted/DerivedCombiningClass.txt --where '2!=0' --value 2 --value-type u8
table MARKS extracted/DerivedGeneralCategory.txt --where 2=Mn,Mc,Me --scheme compact
table ASSIGNED extracted/DerivedGeneralCategory.txt --where '2!=Cn,Co,Cs' --scheme compact

edit src/lib.rs 's/^mod decompose;/mod assigned;\nmod classes;\nmod fks;\nmod marks;\n$&/m'
edit src/lookups.rs \
    's/(pub fn canonical_combining_class.*?\{).*?^}/#[inline]\n$1\n    crate::classes::CLASSES.get_or(&c, 0)\n}/ms' \
    's/(pub fn is_combining_mark.*?\{).*?^}/#[inline]\n$1\n    crate::marks::MARKS.contains(&c)\n}/ms' \
    's/^\/\/\/[^\n]*\n#\[inline\]\nfn bool_lookup.*?^}\n//gms'
edit src/tables.rs \
    's/^pub\(crate\) const (CANONICAL_COMBINING_CLASS|COMBINING_MARK)_.*?^\];\n//gms' \
    's/(pub fn is_public_assigned.*?\{).*?^}/$1\n    crate::assigned::ASSIGNED.contains(&c)\n}/ms'
