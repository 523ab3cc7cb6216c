mod texts;
mod timing;

use new::UnicodeScript as New;
use old::UnicodeScript as Old;

fn main() {
    let mut assigned = Vec::new();
    for character in '\0'..=char::MAX {
        let script = Old::script(&character);
        assert_eq!(script.full_name(), New::script(&character).full_name(), "{character:?}");
        if script != old::Script::Unknown {
            assigned.push(character.to_string());
        }
    }
    let texts = [
        ("English", texts::english()),
        ("mixed scripts", texts::mixed()),
        ("any assigned character", texts::drawn(&assigned)),
    ];
    for (name, text) in texts {
        let text = Vec::from_iter(text.chars());
        timing::race(
            name,
            || text.iter().map(|it| Old::script(it) as u64).sum::<u64>(),
            || text.iter().map(|it| New::script(it) as u64).sum::<u64>(),
        );
    }
}
