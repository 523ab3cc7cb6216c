//! Prints a line for each entry of the tables that `scripts/public-files` makes.

include!("aliases.rs");
include!("characters.rs");
include!("countries.rs");
include!("foldings.rs");
include!("languages.rs");
include!("media_types.rs");
include!("property_values.rs");
include!("releases.rs");
include!("services.rs");
include!("sounds.rs");
include!("stems.rs");
include!("vendors.rs");
include!("zones.rs");

/// Each value is looked up by its key, so that the index is checked too. Literal tables lend their
/// keys and values and packed ones give them, so all that is done with them must suit both.
macro_rules! print_each {
    ($table:ident, |$value:ident| $cells:expr) => {
        print_each!($table, |key| key.to_string(), |$value| $cells)
    };
    ($table:ident, |$key:ident| $name:expr, |$value:ident| $cells:expr) => {
        for $key in $table.keys() {
            let $value = $table.get(&$key.to_owned()).expect("a table finds its keys");
            println!("{}\t{}\t{}", stringify!($table), $name, $cells.join("\t"));
        }
    };
}

fn optional(cell: Option<impl ToString>) -> String {
    cell.map_or("None".to_owned(), |cell| format!("Some({})", cell.to_string()))
}

fn texts(items: impl IntoIterator<Item: ToString>) -> Vec<String> {
    items.into_iter().map(|item| item.to_string()).collect()
}

fn main() {
    print_each!(CHARACTERS, |it| [it.name, &format!("{:?}", it.category), &optional(it.lower)]);
    print_each!(COUNTRIES, |it| [it.name, &optional(it.official_name)]);
    print_each!(BY_ALPHA_3, |it| [it.name, &optional(it.official_name)]);
    print_each!(BY_NUMBER, |it| [it.name, &optional(it.official_name)]);
    print_each!(MEDIA_TYPES, |it| [it]);
    print_each!(FOLDINGS, |it| [texts(it.iter()).concat()]);
    print_each!(LANGUAGES, |it| [it]);
    print_each!(SERVICES, |it| [texts([it.name]), texts(it.aliases)].concat());
    print_each!(ZONES, |it| [texts(it.countries).join("|"), optional(it.note)]);
    print_each!(RELEASES, |it| [optional(it.version), optional(it.lts_ends)]);
    print_each!(ALIASES, |it| texts(it.iter()));
    print_each!(PROPERTY_VALUES, |key| format!("{}={}", key.0, key.1), |it| texts([it]));
    print_each!(VENDORS, |it| texts([it]));
    print_each!(STEMS, |it| [optional(it.as_ref())]);
    print_each!(SOUNDS, |it| [it]);
}
