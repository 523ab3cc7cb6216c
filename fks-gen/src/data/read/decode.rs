//! From bytes to text, in the encoding that is marked, named or recognised.

use super::disputed::warn_of_disputed;
use super::lines::{Locator, last_characters};
use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, Place};
use crate::data::options::settings;
use encoding_rs::{DecoderResult, Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE};
use fks_runtime::internal::MAGIC;

/// The bytes looked at to recognise UTF-16, and those shown on each side of one that is invalid.
const SAMPLE_BYTES: usize = 512;
const SHOWN_BYTES: usize = 30;

/// The text, without its byte-order mark.
pub fn decode(mut bytes: Vec<u8>, context: &Context<'_>) -> Result<String, Diagnostic> {
    if bytes.starts_with(&MAGIC) {
        return Err(Diagnostic::error("this is a table file, and not a data file").hint(
            "open it with `PackedMap::open` or `embed`; `fks dump` prints its entries as JSON Lines",
        ));
    }
    let mark = Encoding::for_bom(&bytes);
    let encoding = match (mark, context.options.encoding) {
        (Some((encoding, mark_len)), _) => {
            bytes.drain(..mark_len);
            encoding
        }
        (None, Some(settings::Encoding::Known(encoding))) => encoding,
        (None, Some(settings::Encoding::CodePage932)) => SHIFT_JIS,
        (None, Some(settings::Encoding::Utf16)) => byte_order(&bytes, context),
        (None, None) => unmarked_utf16(&bytes, context).unwrap_or(UTF_8),
    };
    let text = decode_as(bytes, encoding, mark.is_some(), context)?;
    if matches!(context.options.encoding, Some(settings::Encoding::Known(it)) if it == encoding) {
        warn_of_disputed(&text, encoding, context);
    }
    Ok(text)
}

/// The order in which UTF-16 has line ends, or else more ASCII. Swapped, a line end is no character.
fn byte_order(bytes: &[u8], context: &Context<'_>) -> &'static Encoding {
    let evidence = |high: usize| {
        let ascii = bytes.chunks_exact(2).filter(|unit| unit[high] == 0).map(|unit| unit[1 - high]);
        (ascii.clone().filter(|byte| matches!(byte, b'\n' | b'\r')).count(), ascii.count())
    };
    let (big, little) = (evidence(0), evidence(1));
    let encoding = if big > little { UTF_16BE } else { UTF_16LE };
    if big.0 == little.0 && big.1.abs_diff(little.1) * 4 < bytes.len() {
        let other = if encoding == UTF_16LE { UTF_16BE } else { UTF_16LE };
        warn_of_guess(encoding, other, context);
    }
    encoding
}

/// UTF-16 without a mark is often valid UTF-8 too, and would give keys full of NULs.
fn unmarked_utf16(bytes: &[u8], context: &Context<'_>) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let mostly_zero = |side: usize| {
        let zeros = sample.chunks_exact(2).filter(|unit| unit[side] == 0 && unit[1 - side] != 0);
        zeros.count() * 3 > sample.len()
    };
    let big_endian = mostly_zero(0);
    let little_endian = mostly_zero(1) || bytes.ends_with(b"\n\0");
    if big_endian == little_endian || bytes.len() < 4 || bytes.len() % 2 == 1 {
        return None;
    }
    let encoding = if big_endian { UTF_16BE } else { UTF_16LE };
    warn_of_guess(encoding, UTF_8, context);
    Some(encoding)
}

fn warn_of_guess(guess: &'static Encoding, other: &'static Encoding, context: &Context<'_>) {
    context.warn(|| {
        let [settle, refuse] = [guess, other]
            .map(|choice| context.caller.flag("encoding", settings::Encoding::Known(choice)));
        let name = guess.name();
        Diagnostic::warning(format!("read the file as {name}, though it has no byte-order mark"))
            .hint(format!("confirm that with {settle}, or use {refuse}"))
    });
}

fn decode_as(
    bytes: Vec<u8>,
    encoding: &'static Encoding,
    is_marked: bool,
    context: &Context<'_>,
) -> Result<String, Diagnostic> {
    if encoding == UTF_8 {
        return String::from_utf8(bytes).map_err(|error| {
            let (valid, rest) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
            let is_certain = is_marked || is_mostly_utf8(error.as_bytes());
            undecodable(&String::from_utf8_lossy(valid), rest, encoding, is_certain, context)
        });
    }

    let mut decoder = encoding.new_decoder_without_bom_handling();
    let mut text = String::new();
    let mut rest = bytes.as_slice();
    loop {
        // The decoder touches all spare room, so the worst case is not reserved at once.
        text.reserve_exact(rest.len() / 2 + SAMPLE_BYTES);
        let (result, read) = decoder.decode_to_string_without_replacement(rest, &mut text, true);
        match result {
            DecoderResult::InputEmpty => return Ok(text),
            DecoderResult::OutputFull => rest = &rest[read..],
            DecoderResult::Malformed(bad, after) => {
                let from = read.saturating_sub(usize::from(bad + after));
                return Err(undecodable(&text, &rest[from..], encoding, is_marked, context));
            }
        }
    }
}

/// Text in a code page is seldom valid UTF-8, other than where it is ASCII.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut characters, mut faults) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        characters += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        faults += usize::from(!chunk.invalid().is_empty());
    }
    characters >= faults
}

/// The error for input that decodes as `valid`, and fails where `rest` begins. Unless the encoding
/// `is_certain`, the file may have another.
fn undecodable(
    valid: &str,
    rest: &[u8],
    encoding: &'static Encoding,
    is_certain: bool,
    context: &Context<'_>,
) -> Diagnostic {
    let line = Locator::new(valid).line_at(valid.len());
    let before = last_characters(valid, SHOWN_BYTES);
    let after = rest[..rest.len().min(SHOWN_BYTES)].split(|byte| b"\r\n".contains(byte)).next();
    let text = format!("{before}{}", after.unwrap_or_default().escape_ascii());
    let (name, caller) = (encoding.name(), context.caller);
    let hint = match encoding {
        _ if is_certain => {
            format!("this line is damaged, and the rest seems to be {name}; mend it")
        }
        _ if encoding == UTF_8 => format!(
            "save it as UTF-8, or name its encoding, such as {} for a Western code page",
            caller.flag("encoding", "windows-1252"),
        ),
        _ => format!(
            "mend this line if it is damaged, or name another encoding with {}",
            caller.flag("encoding", "LABEL"),
        ),
    };
    Diagnostic::error(format!("the file is not valid {name}"))
        .at(Place { line, text: &text })
        .hint(hint)
}
