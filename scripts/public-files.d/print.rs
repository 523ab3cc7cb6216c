//! Prints a line for each entry of the tables that `scripts/public-files` makes.

include!("characters.rs");
include!("countries.rs");
include!("foldings.rs");
include!("languages.rs");
include!("media_types.rs");
include!("releases.rs");
include!("services.rs");
include!("zones.rs");

/// Each value is looked up by its key, so that the index is checked too.
macro_rules! print_each {
    ($table:ident, |$value:ident| $cells:expr) => {
        for key in $table.keys() {
            let $value = $table.get(key).expect("a table finds its keys");
            println!("{}\t{key}\t{}", stringify!($table), $cells.join("\t"));
        }
    };
}

fn optional(cell: Option<impl ToString>) -> String {
    cell.map_or("None".to_owned(), |cell| format!("Some({})", cell.to_string()))
}

fn country(row: &Country) -> [String; 2] {
    [row.name.to_owned(), optional(row.official_name)]
}

fn main() {
    print_each!(CHARACTERS, |it| [it.name, &format!("{:?}", it.category), &optional(it.lower)]);
    print_each!(COUNTRIES, |it| country(it));
    print_each!(BY_ALPHA_3, |it| country(it));
    print_each!(BY_NUMBER, |it| country(it));
    print_each!(MEDIA_TYPES, |it| [it]);
    print_each!(FOLDINGS, |it| [it.iter().collect::<String>()]);
    print_each!(LANGUAGES, |it| [it]);
    print_each!(SERVICES, |it| [&[it.name], it.aliases].concat());
    print_each!(ZONES, |it| [it.countries.join("|"), optional(it.note)]);
    print_each!(RELEASES, |it| [optional(it.version), optional(it.lts_ends)]);
}
