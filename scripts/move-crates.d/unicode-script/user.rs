use subject::UnicodeScript;

fn main() {
    let arguments = std::env::args();
    println!("{arguments:?}");
    for character in String::from_iter(arguments).chars() {
        std::hint::black_box(character.script());
    }
}
