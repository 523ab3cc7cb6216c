//! Keys grouped by the top-level function.

use super::placement::sum_of_squares;

/// The outcome of a counting sort of the keys by bucket.
pub struct Buckets {
    /// Bucket `i` has the members from `starts[i]` up to `starts[i + 1]`.
    starts: Box<[u32]>,
    fingerprints: Box<[u64]>,
    /// Each member's place in the input.
    keys: Box<[u32]>,
    /// Entry `i` counts the buckets of `i` members.
    histogram: Vec<usize>,
}

impl Buckets {
    pub fn group(fingerprints: &[u64], count: usize, bucket_of: impl Fn(u64) -> usize) -> Self {
        let mut starts = vec![0_u32; count + 1].into_boxed_slice();
        for &fingerprint in fingerprints {
            starts[bucket_of(fingerprint)] += 1;
        }

        let mut histogram = vec![0];
        let mut end = 0;
        for start in &mut starts {
            let size = *start as usize;
            if size >= histogram.len() {
                histogram.resize(size + 1, 0);
            }
            histogram[size] += 1;
            end += *start;
            *start = end;
        }
        // The last start only closes the last bucket.
        histogram[0] -= 1;

        // Each bucket fills from its end, which leaves `starts` at the starts.
        let mut grouped = vec![0; fingerprints.len()].into_boxed_slice();
        let mut keys = vec![0; fingerprints.len()].into_boxed_slice();
        let mut key = 0;
        while key < fingerprints.len() {
            let start = &mut starts[bucket_of(fingerprints[key])];
            *start -= 1;
            grouped[*start as usize] = fingerprints[key];
            keys[*start as usize] = key as u32;
            key += 1;
        }
        Self { starts, fingerprints: grouped, keys, histogram }
    }

    pub fn key_count(&self) -> usize {
        self.keys.len()
    }

    /// The size of the largest bucket.
    pub fn largest(&self) -> usize {
        self.histogram.len() - 1
    }

    /// The number of buckets that hold one key.
    pub fn lone_keys(&self) -> usize {
        self.histogram.get(1).copied().unwrap_or(0)
    }

    pub fn sum_of_squares(&self) -> u64 {
        sum_of_squares(&self.histogram)
    }

    /// The fingerprints in a bucket, and the keys that have them.
    pub fn members(&self, bucket: usize) -> (&[u64], &[u32]) {
        let (start, end) = (self.starts[bucket] as usize, self.starts[bucket + 1] as usize);
        (&self.fingerprints[start..end], &self.keys[start..end])
    }

    /// The buckets that hold a key, by falling size and then by number.
    pub fn largest_first(&self) -> Box<[u32]> {
        let mut next = vec![0; self.histogram.len()].into_boxed_slice();
        let mut occupied = 0;
        for size in (1..next.len()).rev() {
            next[size] = occupied;
            occupied += self.histogram[size];
        }
        let mut order = vec![0; occupied].into_boxed_slice();
        for bucket in 0..self.starts.len() - 1 {
            let size = (self.starts[bucket + 1] - self.starts[bucket]) as usize;
            if size > 0 {
                order[next[size]] = bucket as u32;
                next[size] += 1;
            }
        }
        order
    }

    pub fn into_histogram(self) -> Vec<usize> {
        self.histogram
    }
}
