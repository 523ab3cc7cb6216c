//! Fills the holes of forms at random, in place or through a fragment of `macro_rules!`.

use super::forms::{BLOCKS, CONDITIONS, LEAVES, OPERATIONS, PLAIN};
use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

pub struct Writer<'a> {
    pub rng: &'a mut ChaCha8Rng,
    /// The kind and the text of `$f0`, `$f1` and so on. Each may use those before it.
    fragments: Vec<(&'static str, String)>,
    /// What `{STRING}` holds.
    pub string: char,
    edition: &'a str,
    depth: usize,
}

impl<'a> Writer<'a> {
    const MAX_DEPTH: usize = 3;

    pub fn new(rng: &'a mut ChaCha8Rng, edition: &'a str) -> Self {
        Self { rng, fragments: Vec::new(), string: 'a', edition, depth: 0 }
    }

    pub fn chance(&mut self, one_in: u32) -> bool {
        self.rng.random_ratio(1, one_in)
    }

    pub fn fragment(&mut self, kinds: &[&'static str], text: String) -> String {
        let kind = *kinds.choose(self.rng).unwrap();
        // Older editions take less for a fragment.
        let text = match kind {
            "pat" if self.edition < "2021" && text.contains('|') => return text,
            "expr" if self.edition < "2024" && text.starts_with("const") => format!("({text})"),
            _ => text,
        };
        self.fragments.push((kind, text));
        format!("$f{}", self.fragments.len() - 1)
    }

    /// `text`, now and then as a fragment.
    pub fn pass(&mut self, kinds: &[&'static str], text: String) -> String {
        if self.chance(3) { self.fragment(kinds, text) } else { text }
    }

    /// One of `forms`, with its holes filled.
    pub fn any(&mut self, forms: &[&str]) -> String {
        let form = forms.choose(self.rng).unwrap();
        self.fill(form)
    }

    pub fn fill(&mut self, form: &str) -> String {
        self.depth += 1;
        let (mut pieces, mut label) = (form.split('{'), String::new());
        let mut text = pieces.next().unwrap().to_owned();
        for piece in pieces {
            match piece.split_once('}').filter(|_| !piece.starts_with(' ')) {
                Some((hole, rest)) => text = text + &self.hole(hole, &mut label) + rest,
                None => text = text + "{" + piece,
            }
        }
        self.depth -= 1;
        text
    }

    fn hole(&mut self, name: &str, label: &mut String) -> String {
        let is_deep = self.depth >= Self::MAX_DEPTH;
        let (kinds, forms): (&[_], &[_]) = match name {
            "NUMBER" | "OPERAND" | "TAIL" if is_deep => (&["expr"], LEAVES),
            "NUMBER" if self.chance(2) => (&["expr"], OPERATIONS),
            "NUMBER" | "OPERAND" if self.chance(6) => {
                let number = self.any(OPERATIONS);
                return self.fragment(&["expr"], number);
            }
            "NUMBER" | "OPERAND" => (&["expr"], [LEAVES, PLAIN, BLOCKS].choose(self.rng).unwrap()),
            "TAIL" => return self.tail(),
            "BLOCK" => (&["block", "tt"], &["{ {TAIL} }"]),
            "CONDITION" if is_deep => (&["expr", "literal"], &["true", "false"]),
            "CONDITION" => (&["expr"], CONDITIONS),
            "CONDITION_IN_PARENTHESES" => (&["expr", "tt"], &["({CONDITION})"]),
            "LITERAL" => (&["literal", "expr", "tt"], &["0u32", "3u32"]),
            "NEGATIVE" => (&["literal"], &["-1"]),
            "NAME" => (&["ident", "path", "expr", "tt"], &["TWO"]),
            "TYPE" => (&["ty"], &["u32", "Id<u32>", "First<u32, u8>"]),
            "TRAIT" => (&["path"], &["Tr<u8, u8>", "crate::Tr<u8, Id<u8>>"]),
            "PATTERN" => (&["pat"], &["Some(1)", "Some(0 | 2)", "Some(_)"]),
            "STATEMENT" => (&["stmt"], &["let _ = pick::<u8, u8>(1)"]),
            "ITEM" => (&["item"], &["struct Unit<A, B>(A, B);"]),
            "VISIBILITY" => (&["vis"], &["", "pub(crate)"]),
            "STRING" => {
                return self.pass(&["literal", "expr", "tt"], format!("\"{}\"", self.string));
            }
            "CAPITAL" => return self.pass(&["ident"], self.string.to_uppercase().collect()),
            // Written in place, these two would be syntax errors.
            "SEALED_TYPE" => return self.fragment(&["ty", "path"], "u32".into()),
            "FUNCTION" => return self.fragment(&["path"], "pick<u8, u8>".into()),
            "LABEL" => {
                *label = self.pass(&["lifetime"], "'out".into());
                return label.clone();
            }
            "SAME_LABEL" => return label.clone(),
            _ => panic!("no hole is named {name}"),
        };
        let text = self.any(forms);
        self.pass(kinds, text)
    }

    /// A number for the end of a block, or for an arm: there, `{ 1 } + 1` is no expression.
    pub fn tail(&mut self) -> String {
        match self.rng.random_range(0..4) {
            0 => self.any(&["1u32 + {NUMBER}", "<u8 as Tr<u8, u8>>::C << 1u32"]),
            1 => {
                let number = self.any(OPERATIONS);
                self.fragment(&["expr"], number)
            }
            _ => {
                let forms = [LEAVES, PLAIN, BLOCKS].choose(self.rng).unwrap();
                self.any(forms)
            }
        }
    }

    /// `statements` within a macro for each fragment, which hands the earlier ones on.
    pub fn finish(self, statements: &str) -> String {
        let (mut macros, mut parameters, mut arguments) =
            (String::new(), String::new(), String::new());
        for (number, (kind, text)) in self.fragments.iter().enumerate() {
            let call = format!("m{}!({arguments} {text},)", number + 1);
            macros += &format!("macro_rules! m{number} {{ ({parameters}) => {{ {call} }} }}\n");
            parameters += &format!("$f{number}:{kind},");
            arguments += &format!("$f{number},");
        }
        let last = self.fragments.len();
        format!(
            "{macros}macro_rules! m{last} {{ ({parameters}) => {{{{\n{statements}\n}}}} }}\nm0!()"
        )
    }
}
