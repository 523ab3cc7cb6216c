//! A table's own copy of its string keys.

use super::error::BuildError;
use super::options::{Options, Scheme};
use fks_runtime::internal::{Fingerprint, Lengths, Records, Stored, Text, Words, is_long};

/// Where the array of keys holds the strings anyway, a copy of longer ones on average would make
/// the table half as big again.
const MAX_COPIED_LENGTH: usize = 50;

/// The bytes behind a [`Stored`].
#[derive(Clone, Debug, Default)]
pub struct Strings {
    form: Form,
    /// The records, or the offsets into `text`.
    places: Box<[u8]>,
    text: Box<[u8]>,
}

#[derive(Clone, Copy, Debug, Default)]
enum Form {
    #[default]
    Nothing,
    Records,
    Text,
}

impl Strings {
    /// Copies `keys`, which are in the table's order, in the form that suits their lengths.
    pub fn new<'a>(
        keys: impl Iterator<Item = &'a [u8]>,
        lengths: Lengths,
        function: &Fingerprint,
        options: &Options,
    ) -> Result<Self, BuildError> {
        let compact = options.scheme == Scheme::Compact;
        if options.listed && (compact || lengths.total / lengths.keys > MAX_COPIED_LENGTH) {
            Ok(Self::default())
        } else if compact || (lengths.long > lengths.keys / 2 && !options.long_records) {
            Self::text(keys, lengths)
        } else {
            Self::records(keys, lengths, function)
        }
    }

    fn text<'a>(
        keys: impl Iterator<Item = &'a [u8]>,
        lengths: Lengths,
    ) -> Result<Self, BuildError> {
        let mut text = Vec::with_capacity(offset(lengths.total)? as usize);
        let mut offsets = Vec::with_capacity(lengths.keys + 1);
        offsets.push([0; 4]);
        for key in keys {
            text.extend_from_slice(key);
            offsets.push((text.len() as u32).to_le_bytes());
        }
        Ok(Self { form: Form::Text, places: offsets.into_flattened().into(), text: text.into() })
    }

    fn records<'a>(
        keys: impl Iterator<Item = &'a [u8]>,
        lengths: Lengths,
        function: &Fingerprint,
    ) -> Result<Self, BuildError> {
        let (mut records, mut long_keys) = (Vec::with_capacity(lengths.keys), Vec::new());
        for key in keys {
            records.push(if is_long(key) {
                let (start, end) = (offset(long_keys.len())?, offset(long_keys.len() + key.len())?);
                long_keys.extend_from_slice(key);
                Records::encode_long(start, end - start, function.long(key))
            } else {
                Records::encode_short(Words::short(key, function.case))
            });
        }
        Ok(Self {
            form: Form::Records,
            places: records.into_flattened().into(),
            text: long_keys.into(),
        })
    }

    #[inline(always)]
    pub fn view(&self) -> Stored<'_> {
        let (places, text) = (&*self.places, &*self.text);
        match self.form {
            Form::Nothing => Stored::Nothing,
            Form::Records => Stored::Records(Records { records: places, long_keys: text }),
            Form::Text => Stored::Text(Text { offsets: places, text }),
        }
    }

    pub fn bytes(&self) -> usize {
        self.places.len() + self.text.len()
    }
}

/// A number of bytes of key text, as a table holds it.
pub fn offset(bytes: usize) -> Result<u32, BuildError> {
    u32::try_from(bytes).map_err(|_| BuildError::TooLarge)
}
