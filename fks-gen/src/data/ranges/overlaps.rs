//! Cuts overlapping ranges into pieces whose keys all stand in the same rows.

use crate::data::options::settings::OnDuplicate;
use crate::generator::ranges::{KeyNumber, RangeRow};
use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

/// Goes through the pieces from the least key up.
pub struct Sweep<'a> {
    rows: &'a [RangeRow],
    /// The places of the rows that have not started, the next one last.
    ahead: Vec<usize>,
    /// The places of the rows that have the latest piece.
    pub within: BTreeSet<usize>,
    /// The same, by their last key.
    ends: BinaryHeap<Reverse<(KeyNumber, usize)>>,
    /// The last key of the latest piece.
    reached: Option<KeyNumber>,
}

impl<'a> Sweep<'a> {
    pub fn new(rows: &'a [RangeRow]) -> Self {
        let mut ahead = Vec::from_iter(0..rows.len());
        ahead.sort_unstable_by_key(|&place| Reverse(rows[place].first));
        Self { rows, ahead, within: BTreeSet::new(), ends: BinaryHeap::new(), reached: None }
    }

    /// The first and the last key of the next piece.
    pub fn advance(&mut self) -> Option<(KeyNumber, KeyNumber)> {
        while let Some(&Reverse((_, place))) =
            self.ends.peek().filter(|it| Some(it.0.0) == self.reached)
        {
            self.within.remove(&place);
            self.ends.pop();
        }
        let first =
            if self.within.is_empty() { self.next_start()? } else { self.reached?.next()? };
        while self.next_start() == Some(first) {
            let place = self.ahead.pop()?;
            self.within.insert(place);
            self.ends.push(Reverse((self.rows[place].last, place)));
        }
        let Reverse((end, _)) = *self.ends.peek()?;
        let last = self.next_start().and_then(KeyNumber::previous).map_or(end, |it| it.min(end));
        self.reached = Some(last);
        Some((first, last))
    }

    fn next_start(&self) -> Option<KeyNumber> {
        self.ahead.last().map(|&place| self.rows[place].first)
    }
}

/// Each piece with the value of its first or its last row, and the places of the rows that lose keys.
pub fn keep(rows: &[RangeRow], which: OnDuplicate) -> (Vec<RangeRow>, Vec<usize>) {
    let (mut sweep, mut kept) = (Sweep::new(rows), Vec::new());
    // For each row, the least of its keys that it has not won, which is none once it has won all.
    let mut unwon = Vec::from_iter(rows.iter().map(|row| Some(row.first)));
    while let Some((first, last)) = sweep.advance() {
        let winner =
            if which == OnDuplicate::Last { sweep.within.last() } else { sweep.within.first() };
        let winner = *winner.expect("a piece is in a row");
        kept.push(RangeRow { first, last, ..rows[winner] });
        if unwon[winner] == Some(first) {
            unwon[winner] = last.next().filter(|_| last < rows[winner].last);
        }
    }
    (kept, (0..rows.len()).filter(|&place| unwon[place].is_some()).collect())
}
