//! The forms of expression that are composed. In each, a word in braces and capitals is a hole:
//! see `Writer::fill`. Numbers stay small, and all are `u32`.

/// What the forms name.
pub const ITEMS: &str = r#"
    type Id<T> = T;
    type First<A, B> = <(A, B) as Pair>::First;
    trait Pair { type First; }
    impl<A, B> Pair for (A, B) { type First = A; }
    trait Tr<A, B> { const C: u32 = 2; const YES: bool = true; }
    impl<A, B> Tr<A, B> for u8 {}
    struct Signed<const N: i32, const M: i32>;
    impl<const N: i32, const M: i32> Signed<N, M> { const C: u32 = (N * N + M) as u32; }
    struct Holder { x: u32 }
    const TWO: u32 = 2;
    const fn pick<A, B>(x: u32) -> u32 { x }
    const fn text<A, B>(x: &'static str) -> &'static str { x }
    const fn second<A, B>(_: u32, x: u32) -> u32 { x }
    macro_rules! same { ($($token:tt)*) => { $($token)* }; }
    mod names { pub const A: &str = "a"; pub const B: &str = "b"; pub const C: &str = "c"; }
"#;

/// Operands that a statement does not end with.
pub const PLAIN: &[&str] = &[
    "pick::<u8, u8>({NUMBER})",
    "pick::<{TYPE}, fn(u8, u8) -> Id<u8>>({NUMBER})",
    "{FUNCTION}({NUMBER})",
    "same!({NUMBER})",
    "({NUMBER})",
    "({OPERAND} | {OPERAND})",
    "[{NUMBER}, {NUMBER}][1]",
];

pub const LEAVES: &[&str] = &[
    "1u32",
    "{LITERAL}",
    "{NAME}",
    "<u8 as Tr<u8, u8>>::C",
    "<u8 as {TRAIT}>::C",
    "<<(u8, u8) as Pair>::First as Tr<{TYPE}, u8>>::C",
    "Signed::<{NEGATIVE}, 1>::C",
    "Signed::<{ 1 >> 1 }, 2>::C",
];

/// Operands after which an arm needs no comma.
pub const BLOCKS: &[&str] = &[
    "{BLOCK}",
    "unsafe { {TAIL} }",
    "const { {TAIL} }",
    "if {CONDITION} { {TAIL} } else { {TAIL} }",
    "if {CONDITION} { {TAIL} } else if {CONDITION} { {TAIL} } else { {TAIL} }",
    "if {CONDITION_IN_PARENTHESES} {BLOCK} else { {TAIL} }",
    "if let {PATTERN} = Some({NUMBER}) {BLOCK} else { {TAIL} }",
    "if let Holder { x: 1 } = (Holder { x: {NUMBER} }) {BLOCK} else { {TAIL} }",
    "match {OPERAND} { 0 | 1 => 3u32, x if x > 2 => x, _ => {TAIL} }",
    "{LABEL}: { break {SAME_LABEL} ({NUMBER}) }",
    "{LABEL}: loop { break {SAME_LABEL} ({NUMBER}) }",
    "loop { break ({NUMBER}) }",
    "{ {STATEMENT}; {ITEM} {VISIBILITY} struct Local; {TAIL} }",
];

pub const OPERATIONS: &[&str] = &[
    "{OPERAND} + {NUMBER}",
    "{OPERAND} * 2",
    "{OPERAND} >> 0u32",
    "{OPERAND} << 1u32",
    "{OPERAND} as u64 as u32",
    "{OPERAND} as Id<u32> << 1u32",
    "{OPERAND} as First<u32, u8>",
    "{OPERAND} as First<u32, Id<u8>> >> 0u32",
    "{OPERAND} as {SEALED_TYPE} << 1u32",
    "{OPERAND}.pow(1)",
    "*&{OPERAND}",
    "Holder { x: {NUMBER} }.x",
    "same! { {NUMBER} }.pow(1)",
];

pub const CONDITIONS: &[&str] = &[
    "{OPERAND} < {OPERAND}",
    "{OPERAND} > {OPERAND}",
    "{OPERAND} >= {OPERAND}",
    "{OPERAND} as First<u32, u8> > {OPERAND}",
    "{OPERAND} as {SEALED_TYPE} < {OPERAND}",
    "{OPERAND} < {OPERAND} || {CONDITION}",
    "{OPERAND} > {OPERAND} && {CONDITION}",
    "false || if let Some(_) = Some({NUMBER}) { {CONDITION_IN_PARENTHESES} } else { false }",
    "!{CONDITION_IN_PARENTHESES}",
    "<u8 as Tr<u8, u8>>::YES",
];

/// Of the type `fn(u32, u32) -> u32`.
pub const FUNCTIONS: &[&str] = &[
    "|a, b| {NUMBER}",
    "|a, b| a | b",
    "move |_: First<u32, u8>, b| b << 1u32",
    "|a: {TYPE}, _| -> First<u32, u8> { {TAIL} }",
    "second::<u8, u8>",
    "second::<u8, u8> as fn(u32, u32) -> u32",
];

/// Spellings of the string that is wanted.
pub const TEXTS: &[&str] = &[
    "{STRING}",
    "names::{CAPITAL}",
    "crate::names::{CAPITAL}",
    "concat!({STRING}, \"\")",
    "same! { {STRING} }",
    "const { {STRING} }",
    "text::<u8, u8>({STRING})",
    "[{STRING}; 999][({NUMBER}) as usize % 999]",
    "{STRING} as First<&str, u8>",
    "{STRING} as &'static str",
    "&*{STRING}",
];

/// The same, but as a key of `switch!` they may follow only a comma or a bare block.
pub const TEXTS_WITH_BLOCKS: &[&str] = &[
    "{ {STRING} }",
    "unsafe { {STRING} }.trim_ascii()",
    "if <u8 as Tr<u8, u8>>::YES { {STRING} } else { \"\" }",
    "match {OPERAND} { _ => {STRING} }",
];
