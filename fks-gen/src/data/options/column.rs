//! How an option names a column, or a place in JSON.

use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

/// A column as the user wrote it. Only the file can tell whether `2` or `/a` is a name.
#[derive(Clone, Debug)]
pub struct Column(pub String);

impl Column {
    /// In a JSON object of records, the column of the members' names.
    pub const MEMBER_NAME: &str = "@name";
    /// In a JSON object, the column of the members' values.
    pub const MEMBER_VALUE: &str = "@value";

    /// Its place from 0, if it is a number.
    pub fn position(&self) -> Option<usize> {
        position(&self.0)
    }

    /// The place from 0 at which it starts, if it is `N..`.
    pub fn rest(&self) -> Option<usize> {
        position(self.0.strip_suffix("..")?)
    }

    /// Whether it can choose among cells that have no names.
    pub fn is_numbered(&self) -> bool {
        self.position().or(self.rest()).is_some()
    }

    pub fn pointer(&self) -> Option<Pointer> {
        self.0.parse().ok()
    }
}

fn position(number: &str) -> Option<usize> {
    number.parse::<usize>().ok()?.checked_sub(1)
}

impl FromStr for Column {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text.trim().is_empty() {
            return Err("a column cannot be blank; give its name, or its number from 1".into());
        }
        Ok(Self(text.to_owned()))
    }
}

impl Display for Column {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// A JSON pointer, as in RFC 6901: the names and array positions on the way to a value.
#[derive(Clone, Debug, Default)]
pub struct Pointer(pub Vec<String>);

impl Pointer {
    pub fn join(&self, step: impl Into<String>) -> Self {
        Self(self.0.iter().cloned().chain([step.into()]).collect())
    }
}

impl FromStr for Pointer {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if !text.is_empty() && !text.starts_with('/') {
            return Err("a pointer starts with `/`, as in /countries".into());
        }
        if !text.split('~').skip(1).all(|after| after.starts_with(['0', '1'])) {
            return Err("within a name, write `~` as `~0` and `/` as `~1`".into());
        }
        let unescape = |step: &str| step.replace("~1", "/").replace("~0", "~");
        Ok(Self(text.split('/').skip(1).map(unescape).collect()))
    }
}

impl Display for Pointer {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0
            .iter()
            .try_for_each(|step| write!(f, "/{}", step.replace('~', "~0").replace('/', "~1")))
    }
}
