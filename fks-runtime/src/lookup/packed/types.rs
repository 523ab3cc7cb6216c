//! The type that a program asks for, and whether it is the one that a file describes.
//!
//! A file gives the type of an entry as text, such as `(&str, Word { rank: u32, tags: List<&str> })`.

use crate::message::Message;

/// The type of a key or a value.
#[derive(Clone, Copy, Debug)]
pub enum Type {
    /// An integer of up to 64 bits, a float, `bool` or `char`, by its name.
    Number(&'static str),
    /// An integer of 128 bits, by its name. It is stored as a tuple of its halves, the lower first.
    Wide(&'static str),
    /// `&str`.
    Str,
    /// `&[u8]`.
    Bytes,
    /// An `Option`.
    Option(&'static Type),
    /// A `List`.
    List(&'static Type),
    /// A tuple.
    Tuple(&'static [Type]),
    /// A struct's name, the names of its fields if they have any, and their types.
    Struct(&'static str, &'static [&'static str], &'static [Type]),
    /// An enum's name, and those of its variants, sorted.
    Enum(&'static str, &'static [&'static str]),
}

impl Type {
    /// The number of columns that it is stored in, its own included.
    #[inline]
    pub const fn nodes(&self) -> usize {
        match *self {
            Self::Number(_) | Self::Str | Self::Bytes | Self::Enum(..) => 1,
            Self::Wide(_) => 3,
            Self::Option(item) | Self::List(item) => 1 + item.nodes(),
            Self::Tuple(mut fields) | Self::Struct(_, _, mut fields) => {
                let mut nodes = 1;
                while let [field, rest @ ..] = fields {
                    (nodes, fields) = (nodes + field.nodes(), rest);
                }
                nodes
            }
        }
    }

    /// Whether reading it reads a `&str`. A list's items are read later.
    #[inline]
    pub(crate) const fn has_text(&self) -> bool {
        match *self {
            Self::Option(item) => item.has_text(),
            Self::Tuple(mut fields) | Self::Struct(_, _, mut fields) => {
                let mut has_text = false;
                while let [field, rest @ ..] = fields {
                    (has_text, fields) = (has_text || field.has_text(), rest);
                }
                has_text
            }
            _ => matches!(self, Self::Str),
        }
    }

    /// Whether it is `u8`, of which a file may hold a list as a byte string.
    #[inline]
    pub(crate) const fn is_byte(&self) -> bool {
        matches!(*self, Self::Number(name) if matches!(name.as_bytes(), b"u8"))
    }

    /// Whether it is a `List<u8>`, or has one within.
    #[inline]
    pub(crate) const fn has_byte_list(&self) -> bool {
        match *self {
            Self::List(item) => item.is_byte() || item.has_byte_list(),
            Self::Option(item) => item.has_byte_list(),
            Self::Tuple(mut fields) | Self::Struct(_, _, mut fields) => {
                let mut has_one = false;
                while let [field, rest @ ..] = fields {
                    (has_one, fields) = (has_one || field.has_byte_list(), rest);
                }
                has_one
            }
            _ => false,
        }
    }

    /// Whether it can be a key. These types hash alike in every program, which a struct need not.
    #[inline]
    pub const fn is_key(&self) -> bool {
        match *self {
            Self::Number(_) | Self::Wide(_) | Self::Str | Self::Bytes => true,
            Self::Tuple(mut fields) => {
                while let [field, rest @ ..] = fields {
                    if !field.is_key() {
                        break;
                    }
                    fields = rest;
                }
                fields.is_empty()
            }
            _ => false,
        }
    }

    /// Writes it for an error, as a file would describe it.
    #[inline]
    pub const fn describe(&self, out: &mut Message<'_>) {
        match *self {
            Self::Number(name) | Self::Wide(name) => out.say(&[name]),
            Self::Str => out.say(&["&str"]),
            Self::Bytes => out.say(&["&[u8]"]),
            Self::Option(item) | Self::List(item) => {
                out.say(&[if let Self::List(_) = self { "List<" } else { "Option<" }]);
                item.describe(out);
                out.say(&[">"]);
            }
            Self::Tuple(fields) | Self::Struct(_, [], fields) => {
                describe_members(&["("], &[], fields, ")", out)
            }
            Self::Struct(name, names, fields) => {
                describe_members(&[name, " { "], names, fields, " }", out);
            }
            Self::Enum(name, names) => {
                describe_members(&["enum ", name, " { "], names, &[], " }", out)
            }
        }
    }
}

#[inline]
const fn describe_members(
    open: &[&str],
    names: &[&str],
    types: &[Type],
    close: &str,
    out: &mut Message<'_>,
) {
    out.say(open);
    let mut at = 0;
    while at < names.len() || at < types.len() {
        out.say(&[if at > 0 { ", " } else { "" }]);
        if at < names.len() {
            out.say(&[names[at], if at < types.len() { ": " } else { "" }]);
        }
        if at < types.len() {
            types[at].describe(out);
        }
        at += 1;
    }
    out.say(&[close]);
}

/// What is left to read of a file's description.
///
/// The compiler allows a constant only so many calls and turns of loops. So that an enum may have
/// thousands of variants, no loop over bytes calls anything, not even `len`.
#[derive(Clone, Copy, Debug)]
pub struct Description<'a>(pub &'a [u8]);

impl<'a> Description<'a> {
    /// Takes the next bracket or name. At the end it is empty.
    #[inline]
    pub const fn word(&mut self) -> &'a [u8] {
        while let [b' ' | b',' | b':', rest @ ..] = self.0 {
            self.0 = rest;
        }
        let (mut len, mut rest) = (0, self.0);
        while let [byte, later @ ..] = rest {
            match byte {
                b' ' | b',' | b':' => break,
                b'<' | b'>' | b'(' | b')' | b'{' | b'}' => {
                    len = if len == 0 { 1 } else { len };
                    break;
                }
                _ => (len, rest) = (len + 1, later),
            }
        }
        let (word, rest) = self.0.split_at(len);
        self.0 = rest;
        word
    }

    /// Takes the next word if it is this one.
    #[inline]
    pub const fn take(&mut self, word: &str) -> bool {
        let mut rest = *self;
        let (mut found, mut asked) = (rest.word(), word.as_bytes());
        while let ([left, more_found @ ..], [right, more_asked @ ..]) = (found, asked) {
            if *left != *right {
                break;
            }
            (found, asked) = (more_found, more_asked);
        }
        let is_next = matches!((found, asked), ([], []));
        if is_next {
            *self = rest;
        }
        is_next
    }

    /// Takes a type if a program may read it as `asked`. Otherwise it stops where the two differ.
    ///
    /// The names of structs and enums do not count, and the program's enum may have more variants.
    #[inline]
    pub const fn take_type(&mut self, asked: &Type) -> bool {
        match *asked {
            Type::Number(name) | Type::Wide(name) => self.take(name),
            Type::Str => self.take("&str"),
            Type::Bytes => self.take("&[u8]"),
            Type::Option(item) => self.take("Option") && self.take_item(item),
            Type::List(item) if item.is_byte() && self.take("&[u8]") => true,
            Type::List(item) => self.take("List") && self.take_item(item),
            Type::Tuple(fields) => self.take_fields(&[], fields),
            Type::Struct(_, names, fields) => self.take_fields(names, fields),
            Type::Enum(_, mut variants) => {
                let is_enum = self.take("enum") && self.take_name_and_brace();
                while let ([variant, rest @ ..], true) = (variants, is_enum) {
                    self.take(variant);
                    variants = rest;
                }
                is_enum && self.take("}")
            }
        }
    }

    #[inline]
    const fn take_item(&mut self, item: &Type) -> bool {
        self.take("<") && self.take_type(item) && self.take(">")
    }

    #[inline]
    const fn take_name_and_brace(&mut self) -> bool {
        self.word();
        self.take("{")
    }

    /// Fields go by their order. Where both sides name them, the names must agree too.
    #[inline]
    const fn take_fields(&mut self, names: &[&str], types: &[Type]) -> bool {
        let are_named = !self.take("(");
        let mut fits = !are_named || self.take_name_and_brace();
        let mut at = 0;
        while fits && at < types.len() {
            if are_named && at < names.len() {
                fits = self.take(names[at]);
            } else if are_named {
                self.word();
            }
            fits = fits && self.take_type(&types[at]);
            at += 1;
        }
        fits && self.take(if are_named { "}" } else { ")" })
    }
}
