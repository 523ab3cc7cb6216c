//! Whatever owns a string or a slice can be the key of a `FrozenMap`, alone or in a tuple.

use fks_gen::FrozenMap;
use std::borrow::Cow;
use std::ffi::{CStr, CString};
use std::{rc::Rc, sync::Arc};

macro_rules! assert_found {
    ($hit:expr, $miss:expr; $($key:expr),*) => {$(
        let map = FrozenMap::new([($key, 1)]).unwrap();
        assert_eq!((map.get($hit), map.get($miss)), (Some(&1), None), stringify!($key));
        let map = FrozenMap::new([(($key, 7_u8), 1)]).unwrap();
        assert_eq!((map.get(&($hit, 7)), map.get(&($miss, 7))), (Some(&1), None), stringify!($key));
    )*};
}

macro_rules! assert_owners_found {
    ($owned:ty, $target:ty, $hit:expr, $miss:expr) => {
        let (hit, miss): (&$target, &$target) = ($hit, $miss);
        let owned = <$owned>::from(hit);
        assert_found! {
            hit, miss;
            owned.clone(), &owned, Cow::Borrowed(hit), Cow::<$target>::Owned(owned.clone()),
            Box::<$target>::from(hit), Rc::<$target>::from(hit), Arc::<$target>::from(hit)
        }
    };
}

#[test]
fn each_owner_is_asked_for_by_what_it_holds() {
    assert_owners_found!(String, str, "a", "b");
    assert_owners_found!(CString, CStr, c"a", c"b");
    assert_owners_found!(Vec<u8>, [u8], b"a", b"b");
    assert_owners_found!(Vec<u32>, [u32], &[1, 2], &[1]);
}
