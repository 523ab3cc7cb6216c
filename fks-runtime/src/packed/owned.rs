//! Owned strings and lists, which are packed and compared as what they hold.

use super::list::List;
use super::values::packs_as;
use crate::lookup::packed::read::Packed;
use crate::lookup::packed::types::Type;
use crate::lookup::packed::write::{Packable, Writer};
use alloc::borrow::{Cow, ToOwned};
use alloc::{boxed::Box, rc::Rc, string::String, sync::Arc, vec::Vec};

packs_as! {
    [] String => str;
    [T: Packable] Vec<T> => [T];
    [T: Packable + ?Sized] Box<T> => T;
    [T: Packable + ?Sized] Rc<T> => T;
    [T: Packable + ?Sized] Arc<T> => T;
    [T: Packable + ToOwned + ?Sized] Cow<'_, T> => T;
}

impl<'a, T: Packed<'a, Value: PartialEq<U>>, U> PartialEq<Vec<U>> for List<'a, T> {
    fn eq(&self, other: &Vec<U>) -> bool {
        *self == other[..]
    }
}
