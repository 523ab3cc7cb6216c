//! Tokens and their ranks: in hash maps that are filled at run time, or in a packed table.

use crate::Rank;
use crate::fks::PackedSet;
use rustc_hash::FxHashMap as HashMap;

static TABLE: PackedSet<&[u8]> = PackedSet::embed(include_bytes!("../assets/o200k_base.fks"));

/// Its functions stand beside the table, and only a program that names it links the table.
pub const O200K: Vocabulary = Vocabulary::Packed {
    rank: |token| TABLE.get_index(token).map(|rank| rank as Rank),
    token: |rank| TABLE.index(rank as usize),
};

pub trait Ranks {
    fn rank(&self, token: &[u8]) -> Option<Rank>;
}

impl Ranks for HashMap<Vec<u8>, Rank> {
    fn rank(&self, token: &[u8]) -> Option<Rank> {
        self.get(token).copied()
    }
}

#[derive(Clone)]
pub enum Vocabulary {
    Maps(HashMap<Vec<u8>, Rank>, HashMap<Rank, Vec<u8>>),
    Packed { rank: fn(&[u8]) -> Option<Rank>, token: fn(Rank) -> Option<&'static [u8]> },
}

impl Ranks for Vocabulary {
    #[inline]
    fn rank(&self, token: &[u8]) -> Option<Rank> {
        match self {
            Self::Maps(ranks, _) => ranks.rank(token),
            Self::Packed { rank, .. } => rank(token),
        }
    }
}

impl Vocabulary {
    pub fn new(ranks: HashMap<Vec<u8>, Rank>) -> Self {
        let tokens = HashMap::from_iter(ranks.iter().map(|(token, &rank)| (rank, token.clone())));
        assert_eq!(ranks.len(), tokens.len(), "two tokens have one rank");
        Self::Maps(ranks, tokens)
    }

    #[inline(always)]
    pub fn token(&self, rank: Rank) -> Option<&[u8]> {
        match self {
            Self::Maps(_, tokens) => tokens.get(&rank).map(Vec::as_slice),
            Self::Packed { token, .. } => token(rank),
        }
    }

    pub fn sorted(&self) -> Vec<Vec<u8>> {
        let mut tokens: Vec<_> = match self {
            Self::Maps(ranks, _) => ranks.keys().cloned().collect(),
            Self::Packed { token, .. } => (0..).map_while(token).map(<[u8]>::to_vec).collect(),
        };
        tokens.sort();
        tokens
    }
}
