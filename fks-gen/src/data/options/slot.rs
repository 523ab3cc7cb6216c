//! How a field of the options is set, and written back as arguments.

use super::caller::{long_flag, shell_argument};
use std::fmt::Display;
use std::str::FromStr;

/// The value that a caller gives to an option.
#[derive(Clone, Copy, Debug)]
pub enum Setting<'a> {
    /// A string, a character or a number, as the command line would have it.
    Text(&'a str),
    /// `true` or `false`.
    Bool(bool),
}

impl Setting<'_> {
    fn parse<T: FromStr<Err = String>>(self) -> Result<T, String> {
        match self {
            Self::Text(text) => text.parse(),
            Self::Bool(_) => Err("use a string".into()),
        }
    }
}

pub trait Slot {
    fn fill(&mut self, setting: Setting<'_>) -> Result<(), String>;

    /// What gives the option `name` this value in a shell.
    fn arguments(&self, name: &str) -> Vec<String>;
}

impl Slot for bool {
    fn fill(&mut self, setting: Setting<'_>) -> Result<(), String> {
        let Setting::Bool(on) = setting else {
            return Err("use `true` or `false`, without quotes".into());
        };
        *self = on;
        Ok(())
    }

    fn arguments(&self, name: &str) -> Vec<String> {
        self.then(|| long_flag(name)).into_iter().collect()
    }
}

impl<T: FromStr<Err = String> + Display> Slot for Option<T> {
    fn fill(&mut self, setting: Setting<'_>) -> Result<(), String> {
        *self = Some(setting.parse()?);
        Ok(())
    }

    fn arguments(&self, name: &str) -> Vec<String> {
        each_argument(name, self.as_slice())
    }
}

impl<T: FromStr<Err = String> + Display> Slot for Vec<T> {
    fn fill(&mut self, setting: Setting<'_>) -> Result<(), String> {
        self.push(setting.parse()?);
        Ok(())
    }

    fn arguments(&self, name: &str) -> Vec<String> {
        each_argument(name, self)
    }
}

fn each_argument(name: &str, values: &[impl Display]) -> Vec<String> {
    values.iter().map(|value| shell_argument(name, &value.to_string())).collect()
}
