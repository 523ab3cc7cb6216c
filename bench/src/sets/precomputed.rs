//! A set's rows in the crate precomputed-map.
//!
//! It knows neither structs nor `str`. So its map gives a row's place, each field is a sequence of
//! its own, and a text or a whole list is a byte string in a pool that has each only once.

use super::rows::{Field, Kind};
use super::{Keys, Set};
use precomputed_map::builder::{
    CodeBuilder, MapBuilder, MapOutput, ShortPool, U8SeqWriter, U32SeqWriter,
};
use std::hash::{BuildHasher, Hash};
use std::path::Path;
use std::{fs, io};

/// The crate leaves the hash to its user, and its README measures this one. `search` has it too.
const HASH: &str = "struct Fold;
impl precomputed_map::phf::HashOne for Fold {
    fn hash_one<T: std::hash::Hash>(seed: u64, key: T) -> u64 {
        std::hash::BuildHasher::hash_one(&foldhash::fast::FixedState::with_seed(seed), key)
    }
}";

fn search<K: Hash>(keys: &[K]) -> MapOutput {
    let hash = |seed, key: &K| foldhash::fast::FixedState::with_seed(seed).hash_one(key);
    MapBuilder::new().set_seed(1).set_hash(&hash).build(keys).expect("the keys are distinct")
}

impl Set {
    pub fn precomputed_rows(&self) -> String {
        let folder = self.path("precomputed");
        self.write_sequences(&folder).expect("the target folder is writable");
        let fields = self.each_field(|Field { name, .. }| {
            format!("{name}: <Sequence_{name} as AccessSeq>::Item")
        });
        let cells = self.each_field(|Field { name, .. }| {
            format!("{name}: Sequence_{name}::index(at).unwrap_or_default()")
        });
        let (key, query) = if self.is_text() { ("str", "key.as_bytes()") } else { ("u32", "key") };
        format!(
            "use precomputed_map::store::AccessSeq;
            include!({:?});
            {HASH}
            struct Row {{ {fields} }}
            struct Table;
            static MAP: Table = Table;
            impl Table {{
                #[inline(always)]
                fn get(&self, key: &{key}) -> Option<Row> {{
                    PLACES.get({query}).map(|at| Row {{ {cells} }})
                }}
            }}",
            folder.join("table.rs"),
        )
    }

    /// As `first_text`, in bytes.
    pub fn precomputed_first_text(&self) -> String {
        match self.fields[0] {
            Field { name, kind: Kind::Texts, .. } => {
                format!("row.{name}.split(|&byte| byte == b' ').next().unwrap_or_default()")
            }
            Field { name, .. } => format!("row.{name}"),
        }
    }

    fn write_sequences(&self, folder: &Path) -> io::Result<()> {
        // Its writers refuse a file that is already there.
        if folder.exists() {
            fs::remove_dir_all(folder)?;
        }
        fs::create_dir_all(folder)?;
        let mut bytes = U8SeqWriter::new("Bytes".into(), folder.join("table.u8"));
        let mut words = U32SeqWriter::new("Words".into(), folder.join("table.u32"));
        let mut code = CodeBuilder::new("Table".into(), "Fold".into(), &mut bytes, &mut words);

        let (order, keys);
        match &self.keys {
            Keys::Text(texts) => {
                order = search(&Vec::from_iter(texts.iter().map(String::as_bytes)));
                keys = code.create_bytes_keys("Keys".into(), &order, order.reorder(texts))?;
            }
            Keys::Integers(_, integers) => {
                let integers = Vec::from_iter(integers.iter().map(|&key| key as u32));
                order = search(&integers);
                keys = code.create_u32_seq("Keys".into(), order.reorder(&integers).copied())?;
            }
        }
        order.create_map("PLACES".into(), keys, &mut code)?;

        let mut pool = ShortPool::new("Pooled".into());
        for field in &self.fields {
            let (name, cells) = (format!("Sequence_{}", field.name), order.reorder(&field.cells));
            match field.kind {
                Kind::Text | Kind::OptionalText | Kind::Texts => {
                    let ids = Vec::from_iter(cells.map(|cell| pool.insert(cell.as_bytes())));
                    code.create_short_id_seq(name, &pool, ids.into_iter())?
                }
                Kind::Variant => {
                    let variants = field.distinct();
                    let place = |cell: &String| variants.partition_point(|&other| other < cell);
                    code.create_list(name, "u8".into(), cells.map(place))?
                }
                Kind::OptionalChar => {
                    let number = |cell: &String| u32::from_str_radix(cell, 16).unwrap_or(0);
                    code.create_u32_seq(name, cells.map(number))?
                }
            };
        }

        let out = &mut fs::File::create(folder.join("table.rs"))?;
        pool.codegen(&mut code, out)?;
        code.codegen(out)?;
        bytes.codegen(out)?;
        words.codegen(out)
    }
}
