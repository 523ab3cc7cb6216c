fn mistakes(word: &str) -> u8 {
    fks::switch!(word, { "a" => 1 })
        + fks::switch!(word, { "a" => 1, "b" | "a" => 2, _ => 0 })
        + fks::switch!(word, { 'a' => 1, _ => 0 })
        + fks::switch!(word, { "a" => 1 "b" => 2, _ => 0 })
        + fks::switch!(word, { "a" => 1, _ if word.is_empty() => 0 })
        + fks::switch!(word, { ref other => 0 })
        + fks::switch!(word { _ => 0 })
}

fn main() {}
