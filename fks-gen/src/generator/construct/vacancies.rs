//! The search for a start at which a window's occupied cells all fall on free slots.

/// How many words of starts one multiplier is tried at before the next is drawn.
const WORDS_PER_SEARCH: usize = 32;

/// One bit for each slot, so that a word tests 64 starts at once.
#[derive(Default)]
pub struct Vacancies {
    /// A set bit is a free slot. Zeros follow the last, as far as any search reads.
    free: Box<[u64]>,
    /// Windows stay within the table, so that no query takes a branch for leaving it.
    last_start: usize,
    /// The word of starts at which the previous search ended.
    cursor: usize,
    /// No earlier word has a free slot.
    first_free_word: usize,
}

impl Vacancies {
    pub fn new(slots: usize, window: usize) -> Self {
        let mut free = vec![u64::MAX; slots / 64];
        free.extend([(1 << (slots % 64)) - 1, 0, 0]);
        Self { free: free.into(), last_start: slots - window, cursor: 0, first_free_word: 0 }
    }

    /// Finds a start for `cells`, takes their slots, and turns each cell into its slot.
    pub fn claim(&mut self, cells: &mut [u32]) -> Option<u32> {
        let start = match *cells {
            [cell] => self.start_for_one(cell as usize),
            _ => self.start_for_many(cells),
        }? as u32;
        let mut member = 0;
        while member < cells.len() {
            cells[member] += start;
            self.free[cells[member] as usize / 64] &= !(1 << (cells[member] % 64));
            member += 1;
        }
        Some(start)
    }

    /// Lone keys come last, and each takes the first slot left, so they fill the table's ends too.
    fn start_for_one(&mut self, cell: usize) -> Option<usize> {
        while *self.free.get(self.first_free_word)? == 0 {
            self.first_free_word += 1;
        }
        let word = self.first_free_word;
        let slot = word * 64 + self.free[word].trailing_zeros() as usize;
        slot.checked_sub(cell).filter(|&start| start <= self.last_start)
    }

    fn start_for_many(&mut self, cells: &[u32]) -> Option<usize> {
        let last_word = self.last_start / 64;
        let mut words_left = WORDS_PER_SEARCH.min(last_word + 1);
        while words_left > 0 {
            let word = self.cursor;
            let mut starts =
                u64::MAX >> if word == last_word { 63 - self.last_start % 64 } else { 0 };
            let mut member = 0;
            while member < cells.len() {
                let (at, shift) = (word + cells[member] as usize / 64, cells[member] % 64);
                starts &= self.free[at] >> shift | self.free[at + 1] << 1 << (63 - shift);
                member += 1;
            }
            if starts != 0 {
                return Some(word * 64 + starts.trailing_zeros() as usize);
            }
            self.cursor = if word == last_word { 0 } else { word + 1 };
            words_left -= 1;
        }
        None
    }
}
