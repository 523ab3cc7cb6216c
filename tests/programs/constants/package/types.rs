//! The types that the library and its build script share.

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, renamed::Key)]
pub enum Token<'a, T> {
    End,
    Word(&'a str),
    Other(T),
    Both { other: T, line: u16 },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, renamed::Key, renamed::Names)]
#[fks(rename_all = "UPPERCASE")]
pub enum Method {
    Get,
    Put = 7,
}
