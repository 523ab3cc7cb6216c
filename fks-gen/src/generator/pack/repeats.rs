//! Finds the cells that repeat, and decides where storing each once is smaller.

use super::columns::{Cells, base_and_width, children, has_lists, width};
use super::numbering::Numbering;
use fks_runtime::internal::Fingerprint;
use std::iter;

/// Beyond this many distinct numbers, picking one would save little, and cost a cache miss.
const MAX_SHARED_NUMBERS: usize = 1 << 16;

/// What is known of each of some columns.
pub struct Repeats<'a> {
    pub columns: &'a [Cells<'a>],
    facts: Vec<Facts>,
}

#[derive(Default)]
struct Facts {
    children: Vec<usize>,
    /// There is none for a column that is never shared, unless the one around it needs it.
    numbering: Option<Numbering>,
    /// Whether several keys have one and the same cell.
    is_reused: bool,
    /// The bytes of a cell's number or offset.
    width: usize,
    /// The bytes of a pick, if the whole column is smaller shared.
    pick_width: Option<usize>,
}

/// How many keys have each cell of a column. Such a cell counts as so many equal ones would.
#[derive(Clone, Copy)]
struct Uses<'a> {
    cells: usize,
    /// Empty if each cell has one key.
    counts: &'a [u32],
}

impl Uses<'_> {
    #[inline]
    fn of(self, cell: usize) -> u64 {
        if self.counts.is_empty() { 1 } else { self.counts[cell].into() }
    }
}

/// Some cells of a column, with each distinct one stored once.
pub struct Shared {
    /// For each of those cells, its place among `distinct`.
    pub picks: Vec<u32>,
    pub distinct: Vec<u32>,
    /// The bytes that the repeats would take.
    spared: u64,
}

impl Shared {
    #[inline]
    pub fn pick_width(&self) -> usize {
        width(self.distinct.len().saturating_sub(1) as u64)
    }

    #[inline]
    fn is_smaller(&self) -> bool {
        self.spared > (self.picks.len() * self.pick_width()) as u64
    }
}

impl<'a> Repeats<'a> {
    /// Studies the columns of one type, which have so many `cells`. Keys are known to be distinct.
    #[inline]
    pub fn new(columns: &'a [Cells<'a>], cells: usize, are_keys: bool) -> Self {
        Self::of(columns, Uses { cells, counts: &[] }, are_keys)
    }

    /// Studies the values of some `tables`. `rows` has the cell of each key, and leaves none out.
    #[inline]
    pub fn of_values(columns: &'a [Cells<'a>], cells: usize, rows: &[u32], tables: usize) -> Self {
        let mut counts = Vec::new();
        // Several tables always store each value once, however many keys have it.
        if tables == 1 && (1..rows.len()).contains(&cells) {
            counts.resize(cells, 0);
            rows.iter().for_each(|&row| counts[row as usize] += 1);
        }
        Self::of(columns, Uses { cells, counts: &counts }, false)
    }

    #[inline]
    fn of(columns: &'a [Cells<'a>], uses: Uses<'_>, are_keys: bool) -> Self {
        let mut repeats = Self { columns, facts: Vec::new() };
        repeats.facts.resize_with(columns.len(), Facts::default);
        repeats.study(0, uses, are_keys, false);
        repeats
    }

    #[inline]
    pub fn children(&self, node: usize) -> &[usize] {
        &self.facts[node].children
    }

    /// These cells with each stored once, if that is smaller.
    #[inline]
    pub fn shared_if_smaller(&self, node: usize, cells: &[u32]) -> Option<Shared> {
        let Facts { numbering, is_reused, .. } = &self.facts[node];
        let has_repeats = numbering.as_ref()?.has_repeats() || *is_reused;
        has_repeats.then(|| self.shared(node, cells)).filter(Shared::is_smaller)
    }

    /// These cells with each stored once.
    #[inline]
    pub fn shared(&self, node: usize, cells: &[u32]) -> Shared {
        const UNSEEN: u32 = u32::MAX;
        // In a loop of their own, the cache misses overlap.
        let (mut picks, ids) = match &self.facts[node].numbering {
            Some(Numbering { ids, distinct }) => {
                (Vec::from_iter(cells.iter().map(|&cell| ids[cell as usize])), *distinct)
            }
            None => (cells.to_vec(), cells.iter().max().map_or(0, |&last| last as usize + 1)),
        };
        let (mut places, mut distinct, mut repeats) = (vec![UNSEEN; ids], Vec::new(), Vec::new());
        for (pick, &cell) in picks.iter_mut().zip(cells) {
            let place = &mut places[*pick as usize];
            if *place == UNSEEN {
                *place = distinct.len() as u32;
                distinct.push(cell);
                repeats.push(0_u32);
            } else {
                repeats[*place as usize] += 1;
            }
            *pick = *place;
        }
        let repeated = distinct.iter().zip(repeats).filter(|&(_, repeats)| repeats > 0);
        let spared = repeated
            .map(|(&cell, repeats)| u64::from(repeats) * self.plain_bytes(node, cell as usize))
            .sum();
        Shared { picks, distinct, spared }
    }

    #[inline]
    fn study(&mut self, node: usize, uses: Uses<'_>, is_distinct: bool, is_in_list: bool) {
        let (columns, Uses { cells, counts }) = (self.columns, uses);
        let (children, is_reused) = (children(columns, node), !counts.is_empty());
        let width = match &columns[node] {
            Cells::Numbers(numbers) => base_and_width(numbers).1,
            Cells::Strings { ends, .. } | Cells::Lists(ends) if is_reused => {
                width((0..cells).map(|cell| uses.of(cell) * ends.of(cell).len() as u64).sum())
            }
            Cells::Strings { ends, .. } | Cells::Lists(ends) => width(ends.total() as u64),
            Cells::Fields(_) => 0,
        };
        if let Cells::Lists(ends) = &columns[node] {
            let of_items = |(cell, &count)| iter::repeat_n(count, ends.of(cell).len());
            let counts = &Vec::from_iter(counts.iter().enumerate().flat_map(of_items));
            let is_in_list = is_in_list || (0..cells).any(|cell| ends.of(cell).len() > 1);
            self.study(node + 1, Uses { cells: ends.total(), counts }, false, is_in_list);
        } else {
            children.iter().for_each(|&child| self.study(child, uses, false, is_in_list));
        }
        self.facts[node] = Facts { children, is_reused, width, ..Facts::default() };
        if !is_distinct && cells > 0 {
            self.facts[node].numbering = self.number(node, cells);
        }
        if node > 0 && !(is_in_list && has_lists(columns, node)) {
            self.facts[node].pick_width = self.pick_width_if_smaller(node, uses);
        }
    }

    #[inline]
    fn pick_width_if_smaller(&self, node: usize, uses: Uses<'_>) -> Option<usize> {
        let Numbering { ids, distinct } = self.facts[node].numbering.as_ref()?;
        let (mut seen, mut picks, mut spared) = (0, 0, 0);
        for (cell, &id) in ids.iter().enumerate() {
            // Distinct cells are numbered in the order in which they come.
            let is_new = u64::from(u64::from(id) == seen);
            (seen, picks) = (seen + is_new, picks + uses.of(cell));
            if uses.of(cell) > is_new {
                spared += (uses.of(cell) - is_new) * self.plain_bytes(node, cell);
            }
        }
        let width = width(distinct.saturating_sub(1) as u64);
        (spared > picks * width as u64).then_some(width)
    }

    #[inline]
    fn number(&self, node: usize, cells: usize) -> Option<Numbering> {
        let children = self.children(node);
        match &self.columns[node] {
            Cells::Numbers(numbers) => {
                let hash =
                    |function: &Fingerprint, cell: usize| function.integer(numbers[cell].into());
                Numbering::new(cells, MAX_SHARED_NUMBERS, hash, |a, b| numbers[a] == numbers[b])
            }
            Cells::Strings { bytes, ends, .. } => {
                let string = |cell| &bytes[ends.of(cell)];
                let hash = |function: &Fingerprint, cell| function.bytes(string(cell));
                Numbering::new(cells, cells, hash, |a, b| string(a) == string(b))
            }
            Cells::Lists(ends) => number_sequences(cells, |cell| {
                ends.of(cell).map(|item| self.identity(node + 1, item))
            }),
            Cells::Fields(_) => {
                let parts = |cell| children.iter().map(move |&field| self.identity(field, cell));
                // One field that never repeats tells all rows apart.
                let mut fields = children.iter().flat_map(|&field| &self.facts[field].numbering);
                let telling = fields.find(|numbering| !numbering.has_repeats());
                telling.cloned().or_else(|| number_sequences(cells, parts))
            }
        }
    }

    /// A number that equal cells share, and no others.
    #[inline]
    fn identity(&self, node: usize, cell: usize) -> u64 {
        match (&self.columns[node], &self.facts[node].numbering) {
            (Cells::Numbers(numbers), _) => numbers[cell],
            (_, Some(numbering)) => numbering.ids[cell].into(),
            (_, None) => cell as u64,
        }
    }

    /// What a cell takes if its own column is not shared.
    #[inline]
    fn plain_bytes(&self, node: usize, cell: usize) -> u64 {
        let inner = |node: usize, cell| match self.facts[node].pick_width {
            Some(width) => width as u64,
            None => self.plain_bytes(node, cell),
        };
        let content: u64 = match &self.columns[node] {
            Cells::Numbers(_) => 0,
            Cells::Strings { ends, .. } => ends.of(cell).len() as u64,
            Cells::Lists(ends) => ends.of(cell).map(|item| inner(node + 1, item).max(1)).sum(),
            Cells::Fields(_) => self.children(node).iter().map(|&field| inner(field, cell)).sum(),
        };
        self.facts[node].width as u64 + content
    }
}

fn number_sequences<I: Iterator<Item = u64>>(
    cells: usize,
    parts: impl Fn(usize) -> I,
) -> Option<Numbering> {
    let hash = |function: &Fingerprint, cell| {
        parts(cell).fold(function.a, |hash, part| function.stir(hash.wrapping_add(part)))
    };
    Numbering::new(cells, cells, hash, |a, b| parts(a).eq(parts(b)))
}
