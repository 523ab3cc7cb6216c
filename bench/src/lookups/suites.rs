//! Who races whom, on which sets, and for what target.

use super::comparison::compare;
use super::contender::Contender;
use super::contender::Place::{Beside, Const, Hidden, Static};
use super::suite::{Suite, suite};
use super::wrappers::WRAPPERS;
use super::{ours, peers};
use crate::dependencies::Checkout;
use crate::options::{Mix, Options};
use crate::project::Profile;
use crate::sets::{self, COMPACT, Set};

fn small_sets() -> impl Iterator<Item = Set> {
    sets::for_lookups().into_iter().filter(|set| !set.is_big())
}

pub fn get(options: &Options) -> Suite {
    let mut contenders = vec![
        ours::map("Map", "", Const),
        ours::str_map("StrMap", Const),
        ours::get_or("get_or", Const),
        ours::map("compact", COMPACT, Const),
        peers::hashify("map"),
        ours::map("Map static", "", Static),
        ours::map("Map hidden", "", Hidden),
        ours::str_map("StrMap hidden", Hidden),
        ours::frozen_map("FrozenMap", &Checkout::current()),
        peers::hashbrown(),
        peers::phf("phf", &[], Const),
    ];
    if let Some(checkout) = &Checkout::baseline(&options.baseline) {
        contenders.push(ours::baseline("baseline", checkout, Const));
        contenders.push(ours::baseline("baseline hidden", checkout, Hidden));
        contenders.push(ours::frozen_map("baseline FrozenMap", checkout));
    }
    let others = vec![
        ours::map("Map beside", "", Beside),
        ours::generated("fks gen --const", &["--const"], Const),
        ours::generated("fks gen beside", &[], Beside),
        peers::phf("phf static", &[], Static),
        ours::get_or("get_or hidden", Hidden),
        ours::map("compact hidden", COMPACT, Hidden),
        ours::map("textbook", "#![scheme = \"textbook\"]", Const),
        peers::phf("phf hidden", &[], Hidden),
        peers::phf("phf ptrhash", &["ptrhash"], Const),
        peers::quickphf(),
        peers::frozen_collections(),
        peers::plain_match(),
        Contender::gperf(),
        peers::hash_map(),
    ];

    let words = sets::english_words().size();
    let mut comparisons = vec![
        compare("Map", "hashify").mean_at_least(1.25).worst_at_least(1.0 / 1.2),
        compare("Map", "hashify").on_sets_of(words).worst_at_least(0.9),
        compare("StrMap", "hashify").mean_at_least(1.25).worst_at_least(1.0 / 1.2),
        compare("Map hidden", "hashbrown").mean_at_least(1.25),
        compare("StrMap hidden", "hashbrown").mean_at_least(1.25),
        compare("FrozenMap", "hashbrown").mean_at_least(1.25),
        compare("get_or", "Map").on(Mix::Mixed).mean_at_least(1.5),
        compare("get_or", "Map").on(Mix::Hits),
        compare("get_or", "Map").on(Mix::Misses),
        compare("get_or hidden", "Map hidden").on(Mix::Mixed),
        compare("compact", "phf").mean_at_least(2.5),
        compare("compact hidden", "phf hidden"),
        compare("textbook", "phf"),
        compare("Map", "Map beside").mean_at_least(1.0 / 1.05),
        compare("fks gen --const", "fks gen beside").mean_at_least(1.0 / 1.05),
        compare("Map", "Map static"),
        compare("Map static", "phf static"),
        compare("Map static", "hashbrown"),
        compare("Map hidden", "phf hidden"),
        compare("Map hidden", "baseline hidden"),
        compare("FrozenMap", "baseline FrozenMap"),
    ];
    let perfect = ["baseline", "phf", "phf ptrhash", "quickphf", "frozen-collections", "gperf"];
    let against = perfect.into_iter().chain(["match", "hashbrown", "HashMap"]);
    comparisons.extend(against.map(|other| compare("Map", other)));
    Suite { others, is_charted: true, ..suite("get", sets::for_lookups(), contenders, comparisons) }
}

pub fn caseless() -> Suite {
    let sets = small_sets().filter(Set::is_text).map(|set| set.caseless());
    let contenders =
        vec![ours::map("Map", "#![ignore_ascii_case]", Const), peers::hashify("map_ignore_case")];
    Suite {
        any_case: true,
        condition: ", ignoring case",
        ..suite("caseless", sets, contenders, vec![compare("Map", "hashify")])
    }
}

pub fn wrappers(options: &Options) -> Suite {
    let (mut contenders, mut comparisons) = (Vec::new(), Vec::new());
    for wrapper in WRAPPERS {
        let name = wrapper.name;
        let [ours, phf, old] =
            [format!("{name} hidden"), format!("phf {name}"), format!("baseline {name}")];
        contenders.extend([wrapper.fks(&ours, &Checkout::current()), wrapper.phf(&phf)]);
        contenders.extend(
            Checkout::baseline(&options.baseline).map(|checkout| wrapper.fks(&old, &checkout)),
        );
        comparisons.extend([compare(&ours, &phf).mean_at_least(2.5), compare(&ours, &old)]);
    }
    let sets = small_sets().filter(Set::is_text).map(|set| set.caseless());
    Suite { any_case: true, ..suite("wrappers", sets, contenders, comparisons) }
}

pub fn frozen() -> Suite {
    let contenders = vec![ours::frozen_map("FrozenMap", &Checkout::current()), peers::hashbrown()];
    let comparison = compare("FrozenMap", "hashbrown").mean_at_least(1.1).worst_at_least(0.7);
    Suite {
        condition: ", 10,000 to 4 million strings",
        rounds: 5,
        ..suite("frozen", sets::for_files(), contenders, vec![comparison])
    }
}

pub fn switch() -> Suite {
    let contenders = vec![ours::switch(), peers::hashify("fnc_map"), peers::plain_match()];
    let comparisons = vec![compare("switch!", "hashify"), compare("switch!", "match")];
    suite("switch", small_sets().filter(Set::is_text), contenders, comparisons)
}

pub fn const_keys() -> Suite {
    let (mut contenders, mut comparisons) = (Vec::new(), Vec::new());
    let pairs = [("constants", "literals", Const), ("constants hidden", "literals hidden", Hidden)];
    for (constants, literals, place) in pairs {
        contenders.extend([ours::const_keys(constants, place), ours::map(literals, "", place)]);
        let comparison = compare(constants, literals).mean_at_least(1.0 / 1.5);
        comparisons.push(comparison.worst_at_least(1.0 / 1.5));
    }
    suite("const", small_sets(), contenders, comparisons)
}

pub fn names() -> Suite {
    let strums = [("strum", ""), ("strum use_phf", "#[strum(use_phf)]")];
    let targets = [(10, 1.0), (50, 2.0), (500, 2.0)];
    let mut contenders = vec![ours::names()];
    let mut comparisons = Vec::new();
    for (strum, attribute) in strums {
        contenders.push(peers::strum(strum, attribute));
        comparisons.extend(targets.map(|(keys, ratio)| {
            compare("Names", strum).on_sets_of(keys).mean_at_least(ratio).worst_at_least(1.0)
        }));
    }
    suite("names", targets.map(|(keys, _)| sets::variants(keys)), contenders, comparisons)
}

pub fn debug(options: &Options) -> Suite {
    Suite { condition: ", debug build", rounds: 3, ..built_with("debug", Profile::Debug, options) }
}

pub fn opt_z(options: &Options) -> Suite {
    Suite { condition: ", opt-level z", ..built_with("z", Profile::Small, options) }
}

fn built_with(name: &'static str, profile: Profile, options: &Options) -> Suite {
    let mut contenders =
        vec![ours::map("Map", "", Const), peers::phf("phf", &[], Const), peers::hashify("map")];
    contenders.extend(
        Checkout::baseline(&options.baseline).map(|old| ours::baseline("baseline", &old, Const)),
    );
    let comparisons = ["phf", "hashify", "baseline"].map(|other| compare("Map", other));
    Suite { profile, ..suite(name, small_sets(), contenders, comparisons.into()) }
}

pub fn wasm() -> Suite {
    let sets = sets::for_lookups().into_iter().filter(Set::is_text);
    let contenders =
        vec![ours::map("Map", "", Const), ours::str_map("StrMap", Const), peers::hashify("map")];
    let comparisons = ["Map", "StrMap"].into_iter().flat_map(|ours| {
        [compare(ours, "hashify").on(Mix::Hits).mean_at_least(1.0), compare(ours, "hashify")]
    });
    Suite {
        profile: Profile::Wasm,
        condition: ", wasm32",
        ..suite("wasm", sets, contenders, comparisons.collect())
    }
}

pub fn dynamic() -> Suite {
    let mut contenders: Vec<_> = ours::dynamic_maps().collect();
    let against_std = |map: &Contender| compare(&map.name, "HashMap");
    let mut comparisons: Vec<_> = contenders.iter().map(against_std).collect();
    comparisons.extend([compare("hashbrown", "HashMap"), compare("BloomFilter", "fastbloom")]);
    contenders.extend([peers::hash_map(), peers::hashbrown()]);
    contenders.extend([ours::bloom_filter(), peers::fastbloom()]);
    let sets = [sets::english_words(), sets::random_u64s(100_000)];
    Suite { rounds: 3, ..suite("dynamic", sets, contenders, comparisons) }
}
