fn main() {
    let text = String::from_iter(std::env::args().skip(1));
    let tokenizer = subject::o200k_base().unwrap();
    let tokens = tokenizer.encode_with_special_tokens(&text);
    println!("{tokens:?} {}", tokenizer.decode(&tokens).unwrap());
    // Most programs keep it until they end.
    std::mem::forget(tokenizer);
}
