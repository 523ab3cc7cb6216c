//! A race: its contenders, its sets, and what is concluded from it.

use super::comparison::Comparison;
use super::contender::Contender;
use crate::project::Profile;
use crate::sets::Set;

pub struct Suite {
    pub name: &'static str,
    pub sets: Vec<Set>,
    pub contenders: Vec<Contender>,
    /// The contenders that `--quick` leaves out.
    pub others: Vec<Contender>,
    pub comparisons: Vec<Comparison>,
    pub profile: Profile,
    /// Whether the queries come in either case.
    pub any_case: bool,
    /// What follows our contender's name in a finding.
    pub condition: &'static str,
    pub rounds: usize,
    pub is_charted: bool,
}

pub fn suite(
    name: &'static str,
    sets: impl IntoIterator<Item = Set>,
    contenders: Vec<Contender>,
    comparisons: Vec<Comparison>,
) -> Suite {
    let (sets, others) = (sets.into_iter().collect(), Vec::new());
    Suite {
        name,
        sets,
        contenders,
        others,
        comparisons,
        profile: Profile::Release,
        any_case: false,
        condition: "",
        rounds: 11,
        is_charted: false,
    }
}
