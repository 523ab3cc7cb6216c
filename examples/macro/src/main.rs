//! Splits a line into tokens: `cargo run -p example-macro -- 'if x <= 2 return'`

#[derive(Clone, Copy, Debug, PartialEq)]
enum Token {
    If,
    Else,
    Function,
    Return,
    Comparison,
    Number,
    Name,
}

static KEYWORDS: fks::Map<&str, Token> = fks::map! {
    "if" => Token::If,
    "else" => Token::Else,
    "fn" | "func" => Token::Function,
    "return" => Token::Return,
};

fn classify(word: &str) -> Token {
    fks::switch!(word, {
        "<" | "<=" | "==" | ">=" | ">" => Token::Comparison,
        _ if word.parse::<i64>().is_ok() => Token::Number,
        _ => KEYWORDS.get(word).copied().unwrap_or(Token::Name),
    })
}

fn main() {
    let line = std::env::args().nth(1).unwrap_or_else(|| "if x <= 2 return".into());
    for word in line.split_whitespace() {
        println!("{word}: {:?}", classify(word));
    }
}

#[test]
fn words_are_classified() {
    let expected = [Token::Function, Token::Comparison, Token::Number, Token::Name];
    assert_eq!(["func", "<=", "2", "iff"].map(classify), expected);
}
