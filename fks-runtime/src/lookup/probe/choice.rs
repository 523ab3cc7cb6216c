//! A choice between two values that takes no branch.

/// `yes` if `condition` holds, and otherwise `no`.
#[inline(always)]
pub fn either<V: Copy>(condition: bool, yes: V, no: V) -> V {
    // From Rust 1.88, the function of `core` shadows this one, which may still become a branch.
    #[allow(dead_code)]
    fn select_unpredictable<V: Copy>(condition: bool, yes: V, no: V) -> V {
        [no, yes][condition as usize]
    }
    #[allow(unused_imports, clippy::incompatible_msrv)]
    {
        use core::hint::*;
        select_unpredictable(condition, yes, no)
    }
}
