//! The schemes `fast` and `compact`: multiply-shift, and windows of one size overlaid on as many
//! slots as keys.

use super::buckets::Buckets;
use super::fks::{Family, Outcome};
use super::options::Scheme;
use super::random::Generator;
use super::vacancies::Vacancies;
use fks_runtime::internal::{Fingerprint, Header, Layout, Levels, Window};
use rand::Rng;

/// At most this many keys share a bucket on average. E[ΣX²] is then 5n at most.
const KEYS_PER_BUCKET: usize = 4;
/// The last gaps take lone keys to fill. Chance leaves over twice this share of the keys alone.
const KEYS_PER_LONE_KEY: usize = 128;

pub struct Overlaid {
    levels: Levels,
    function: Fingerprint,
    /// Whether no slot may stay empty, as some do where a window is bigger than the table.
    is_minimal: bool,
    headers: Vec<u8>,
    vacancies: Vacancies,
    /// Every bucket's first draw is the first of these, and so on. Each still meets multipliers that
    /// are independent of its keys, and the random generator, slow in a build script, is spared.
    multipliers: Vec<u32>,
}

/// What a scheme tries for this many keys, the best first, and with how many top-level draws.
pub fn attempts(keys: usize, scheme: Scheme) -> Vec<(Overlaid, u32)> {
    let fewest = keys.div_ceil(KEYS_PER_BUCKET);
    let overlaid = |buckets, stirred| Overlaid::new(keys, buckets, stirred);
    let (buckets, mut attempts) = match scheme {
        Scheme::Textbook => return Vec::new(),
        Scheme::Compact => (fewest, Vec::new()),
        Scheme::Fast => {
            let buckets = fewest.next_power_of_two();
            (buckets, vec![(overlaid(buckets, false), 2)])
        }
    };
    attempts.extend([1, 2, 4].map(|factor| (overlaid(factor * buckets, true), draws(keys))));
    attempts
}

/// The same for two or more strings of one length. Their integers are stirred already.
#[inline]
pub fn attempts_for_group(keys: usize) -> [(Overlaid, u32); 3] {
    [1, 2, 4].map(|factor| {
        let family = Overlaid::new(keys, factor * keys.div_ceil(KEYS_PER_BUCKET), false);
        (Overlaid { is_minimal: true, ..family }, draws(keys))
    })
}

/// The fewer the keys, the more often a draw fails, and the less it costs.
fn draws(keys: usize) -> u32 {
    (2048 / keys).clamp(4, 32) as u32
}

impl Overlaid {
    fn new(keys: usize, buckets: usize, stirred: bool) -> Self {
        let header = if keys > 1 << 16 { Header::Screened } else { Header::Narrow };
        Self {
            levels: Levels { buckets: buckets as u32, window_bits: 0, header, stirred },
            function: Fingerprint::IDENTITY,
            is_minimal: false,
            headers: Vec::new(),
            vacancies: Vacancies::default(),
            multipliers: Vec::new(),
        }
    }
}

impl Family for Overlaid {
    fn bucket_count(&self) -> usize {
        self.levels.buckets as usize
    }

    /// The fingerprint ends in a random multiplication, so this level has nothing more to draw.
    fn draw_top(&mut self, function: &Fingerprint, _: &mut Generator) {
        self.function = *function;
    }

    #[inline(always)]
    fn bucket_of(&self, fingerprint: u64) -> usize {
        self.levels.split(&self.function, fingerprint).0
    }

    fn may_fit(&self, buckets: &Buckets) -> bool {
        let keys = buckets.key_count();
        buckets.lone_keys() >= keys / KEYS_PER_LONE_KEY
            && !(self.is_minimal && buckets.largest() > 1 << keys.ilog2())
    }

    fn allocate(&mut self, buckets: &Buckets) -> usize {
        // A window has X² cells, unless that is more than the table has.
        let (keys, largest) = (buckets.key_count(), buckets.largest());
        let window = largest.pow(2).min(1 << keys.ilog2()).max(largest).max(2).next_power_of_two();
        let slots = keys.max(window);
        self.levels.window_bits = window.ilog2() as u8;
        self.vacancies = Vacancies::new(slots, window);
        self.multipliers.clear();
        // An empty bucket's window must lie within the table too, and that of zeros does.
        self.headers = vec![0; self.bucket_count() * self.levels.header_bytes()];
        slots
    }

    fn try_place(
        &mut self,
        bucket: usize,
        members: &[u64],
        draw: u32,
        rng: &mut Generator,
        slots: &mut [u32],
    ) -> Outcome {
        let levels = self.levels;
        if draw as usize == self.multipliers.len() {
            self.multipliers.push(rng.next_u32() >> 16 | 1);
        }
        let a = self.multipliers[draw as usize];

        let cells = &mut slots[..members.len()];
        let (mut member, mut screen) = (0, 0);
        while member < members.len() {
            let x = levels.split(&self.function, members[member]).1;
            cells[member] = levels.cell(a, x);
            screen |= Window::screen_bits(x);
            let mut earlier = 0;
            while earlier < member {
                if cells[earlier] == cells[member] {
                    return Outcome::Collision;
                }
                earlier += 1;
            }
            member += 1;
        }

        let Some(start) = self.vacancies.claim(cells) else { return Outcome::NoRoom };
        let (header, bytes) = (levels.encode(Window { a, start, screen }), levels.header_bytes());
        self.headers[bucket * bytes..][..bytes].copy_from_slice(&header[..bytes]);
        Outcome::Placed
    }

    fn finish(self) -> (Layout, Vec<u8>) {
        (Layout::TwoLevel(self.levels), self.headers)
    }
}
