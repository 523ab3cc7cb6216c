//! Public files of ranges, read with no help from fks, and the queries that they are asked.

use crate::lookups::loads::QUERIES;
use crate::project::{scratch, slug, write};
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use std::collections::BTreeSet;
use std::net::Ipv6Addr;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    Script,
    Category,
    XidContinue,
    Ipv4,
    Ipv6,
}

pub struct Row {
    pub keys: RangeInclusive<u128>,
    pub value: String,
}

impl Subject {
    pub const ALL: [Self; 5] =
        [Self::Script, Self::Category, Self::XidContinue, Self::Ipv4, Self::Ipv6];

    pub fn name(self) -> &'static str {
        match self {
            Self::Script => "Script",
            Self::Category => "General_Category",
            Self::XidContinue => "XID_Continue",
            Self::Ipv4 => "IPv4",
            Self::Ipv6 => "IPv6",
        }
    }

    pub fn key_type(self) -> &'static str {
        match self {
            Self::Ipv4 => "u32",
            Self::Ipv6 => "u128",
            _ => "char",
        }
    }

    pub fn is_unicode(self) -> bool {
        self.key_type() == "char"
    }

    pub fn is_set(self) -> bool {
        self == Self::XidContinue
    }

    fn text(self) -> String {
        let (package, variable, folder) = match self.is_unicode() {
            true => ("unicode-data", "FKS_BENCH_UCD", "/usr/share/unicode"),
            false => ("tor-geoipdb", "FKS_BENCH_GEOIP", "/usr/share/tor"),
        };
        let path = Path::new(&std::env::var(variable).unwrap_or(folder.into())).join(match self {
            Self::Script => "Scripts.txt",
            Self::Category => "extracted/DerivedGeneralCategory.txt",
            Self::XidContinue => "DerivedCoreProperties.txt",
            Self::Ipv4 => "geoip",
            Self::Ipv6 => "geoip6",
        });
        std::fs::read_to_string(&path).unwrap_or_else(|error| {
            panic!("{}: {error}; unpack {package}, and set {variable}", path.display())
        })
    }

    /// A copy of its file, beside which `fks gen` may write.
    pub fn file(self) -> PathBuf {
        let path = scratch().join(format!("data/{}.csv", slug(self.name())));
        write(&path, &self.text());
        path
    }

    /// How `fks gen` reads that file. A property's values are those of the program's enum `Value`.
    pub fn flags(self) -> Vec<&'static str> {
        const PROPERTY: &str = "--delimiter=; --key-type=range:hex:char";
        let own = match self {
            Self::XidContinue => [PROPERTY, "--where=2=XID_Continue"],
            Self::Ipv4 => ["--key-type=range:u32", "--key-end=2 --value=3"],
            Self::Ipv6 => ["--key-type=range:ip:u128", "--key-end=2 --value=3"],
            _ => [PROPERTY, "--value=2 --value-type=enum:verbatim:crate::Value"],
        };
        let all = ["--no-header --trailing-comment=# --key=1"].into_iter().chain(own);
        all.flat_map(str::split_whitespace).collect()
    }

    /// In order, with neighbours of one value joined.
    pub fn rows(self) -> Vec<Row> {
        let text = self.text();
        let lines = text.lines().map(|line| line.split('#').next().unwrap_or_default());
        let mut rows = Vec::from_iter(lines.filter_map(|line| self.row(line)));
        rows.sort_by_key(|row| *row.keys.start());
        rows.dedup_by(|next, row| {
            let joins = row.value == next.value && row.keys.end() + 1 == *next.keys.start();
            if joins {
                row.keys = *row.keys.start()..=*next.keys.end();
            }
            joins
        });
        rows
    }

    fn row(self, line: &str) -> Option<Row> {
        let (keys, value) = line.rsplit_once([';', ','])?;
        let (first, last) = keys.split_once("..").or(keys.split_once(',')).unwrap_or((keys, keys));
        let value = value.trim().to_owned();
        if self.is_set() && value != self.name() {
            return None;
        }
        let number = |text: &str| match self {
            Self::Ipv4 => text.parse().expect("a number"),
            Self::Ipv6 => text.parse::<Ipv6Addr>().expect("an address").into(),
            _ => u128::from_str_radix(text.trim(), 16).expect("a code point"),
        };
        Some(Row { keys: number(first)..=number(last), value })
    }

    /// Each load's name and its queries.
    pub fn loads(self, rows: &[Row]) -> Vec<(&'static str, Vec<u128>)> {
        let whole = |first: char, last: char| u128::from(first)..=u128::from(last);
        let ranges = match self.is_unicode() {
            true => {
                let scripts = ["az", "az", " @", "àž", "ая", "ぁん", "一龥", "😀🙏"].map(|ends| {
                    let ends = Vec::from_iter(ends.chars());
                    whole(ends[0], ends[1])
                });
                let mut assigned = Self::Category.rows();
                assigned.retain(|row| !["Cn", "Co", "Cs"].contains(&&row.value[..]));
                let each = assigned.into_iter().flat_map(|row| row.keys).map(|key| key..=key);
                vec![
                    ("ASCII", vec![whole(' ', '~')]),
                    ("mixed scripts", scripts.into()),
                    ("any assigned", each.collect()),
                ]
            }
            false => {
                // Nearly all of IPv6 is in no use, so it has the global addresses only.
                let all =
                    if self == Self::Ipv4 { 0..=u32::MAX.into() } else { 1 << 125..=1 << 126 };
                let own = rows.iter().map(|row| row.keys.clone());
                vec![("any address", vec![all]), ("any row", own.collect())]
            }
        };
        let rng = &mut ChaCha8Rng::seed_from_u64(2);
        let mut draw = |ranges: &[RangeInclusive<u128>]| {
            let range = ranges.choose(rng).expect("a load has ranges").clone();
            rng.random_range(range)
        };
        let queries =
            |(name, ranges): (_, Vec<_>)| (name, (0..QUERIES).map(|_| draw(&ranges)).collect());
        ranges.into_iter().map(queries).collect()
    }
}

pub fn value_of(rows: &[Row], key: u128) -> Option<&str> {
    let row = rows.get(rows.partition_point(|row| *row.keys.end() < key))?;
    row.keys.contains(&key).then_some(&row.value)
}

pub fn distinct_values(rows: &[Row]) -> Vec<&str> {
    BTreeSet::from_iter(rows.iter().map(|row| &row.value[..])).into_iter().collect()
}
