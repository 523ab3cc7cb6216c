use fks::switch;

#[test]
fn arms_may_return_break_and_use_the_question_mark() {
    fn total(words: &[&str]) -> Option<u32> {
        let mut total = 0;
        for word in words {
            total += switch!(word, {
                "add" | "sub" => 1,
                "div" => return None,
                "stop" => break,
                "skip" => {
                    continue;
                }
                "a key that is longer than a record" => if total > 5 { 0 } else if total > 3 { 1 } else { 100 }
                _ => word.parse::<u32>().ok()?,
            });
        }
        Some(total)
    }
    assert_eq!(total(&["add", "skip", "sub", "7", "stop", "add"]), Some(9));
    assert_eq!(total(&["a key that is longer than a record"]), Some(100));
    assert_eq!(total(&["add", "div"]), None);
    assert_eq!(total(&["ad"]), None);
}

#[test]
fn the_value_is_evaluated_once_and_only_borrowed() {
    let (mut word, mut calls) = (String::from("a"), 0);
    switch!(word, { "a" => word.push('b'), _ => {} });
    let found =
        switch!({ calls += 1; word.as_bytes() }, { b"ab" => true, b"\xff" => false, _ => false },);
    assert!(found && calls == 1);
}

#[test]
fn guards_conditions_and_a_named_last_arm_work_as_in_match() {
    let describe = |word: &str, strict: bool| {
        let value = "mine";
        switch!(word, {
            #![ignore_ascii_case]
            #[cfg(any())]
            "Yes" => does_not_exist(),
            "yes" | "y" if !strict => "loose".to_owned(),
            "YES" => value.to_owned(),
            other => other.to_uppercase(),
        })
    };
    assert_eq!(describe("Y", false), "loose");
    assert_eq!(describe("yEs", true), "mine");
    assert_eq!(describe("y", true), "Y");
}

#[test]
fn arms_pass_through_macro_rules() {
    macro_rules! through {
        ($word:expr; $($key:pat => $body:block)*) => { switch!($word, { $($key => $body)* }) };
    }
    assert_eq!(through!("b"; "a" | "b" => { 1 } "c" => { 2 } _ => { 3 }), 1);
    assert_eq!(switch!("anything", { _ => 4 }), 4);
}

#[test]
fn a_guard_holds_for_its_own_keys_alone() {
    const A: &str = "a";
    let arm = |word: &str, number: Option<u8>| {
        switch!(word, {
            A if number == Some(0) || if let Some(number) = number { number > 1 } else { false } => 1,
            "b" if core::mem::size_of::<Result<u8, u8>>() > 1 => 2,
            _ => 0,
        })
    };
    assert_eq!(
        [arm("a", Some(2)), arm("a", None), arm("b", Some(2)), arm("c", Some(2))],
        [1, 0, 2, 0]
    );
}

#[test]
fn a_constant_key_may_have_a_lifetime() {
    struct Parser<'a>(&'a str);
    impl<'a> Parser<'a> {
        const END: &'a str = "end";

        fn is_at_end(&self) -> bool {
            switch!(self.0, { Self::END => true, _ => false })
        }
    }
    assert!(Parser(&String::from("end")).is_at_end() && !Parser("and").is_at_end());
}

#[test]
fn an_arm_with_keys_may_name_the_value_too() {
    const STOP: &str = "stop";
    let shout = |word: String| {
        switch!(word, {
            #![ignore_ascii_case]
            short @ ("a" | "b") => short,
            mut last @ STOP if last.starts_with('s') => { last.push('.'); last }
            mut other => { other.push('!'); other }
        })
    };
    assert_eq!(["B", "sTOP", "STOP"].map(|word| shout(word.into())), ["B", "sTOP.", "STOP!"]);
}
