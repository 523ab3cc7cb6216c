use subject::UnicodeNormalization;
use subject::char::is_combining_mark;

/// It composes text, and strips its accents.
fn main() {
    let arguments = std::env::args();
    println!("{arguments:?}");
    let text = String::from_iter(arguments);
    std::hint::black_box(String::from_iter(text.nfc()));
    std::hint::black_box(String::from_iter(text.nfd().filter(|&it| !is_combining_mark(it))));
}
