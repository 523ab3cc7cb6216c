//! From a path to text: reads a bounded number of bytes, and decodes them.

use super::caller::Caller;
use super::context::Context;
use super::diagnostic::{Diagnostic, Place};
use super::limits::{self, MAX_INPUT_BYTES};
use super::lines::{Locator, last_characters};
use super::settings::Encoding;
use encoding_rs::{DecoderResult, UTF_8, UTF_16BE, UTF_16LE};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// The bytes looked at to recognise UTF-16, and those shown on each side of one that is invalid.
const SAMPLE_BYTES: usize = 512;
const SHOWN_BYTES: usize = 30;

/// Files that people take for text: how each starts, what it is, and what to do with it.
const NOT_TEXT: [(&[u8], &str, &str); 5] = [
    (b"PK\x03\x04", "a spreadsheet or a zip archive", "export the data as CSV"),
    (b"\xd0\xcf\x11\xe0\xa1\xb1", "a spreadsheet", "export the data as CSV"),
    (b"\x1f\x8b\x08", "compressed with gzip", "decompress it first"),
    (b"\xff\xfe\0\0", "in UTF-32", "save it as UTF-8"),
    (b"\0\0\xfe\xff", "in UTF-32", "save it as UTF-8"),
];

/// Whether `path` stands for standard input.
pub fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What diagnostics call the input.
pub fn name(path: &Path) -> String {
    if is_standard_input(path) { "<stdin>".to_owned() } else { path.display().to_string() }
}

/// The whole input, without its byte-order mark.
pub fn load(path: &Path, context: &Context<'_>) -> Result<String, Diagnostic> {
    let mut bytes = read_within_limit(path)
        .map_err(|error| unreadable(&error, context.caller))?
        .ok_or_else(limits::input_too_large)?;
    if let Some((_, what, hint)) = NOT_TEXT.iter().find(|(start, ..)| bytes.starts_with(start)) {
        return Err(Diagnostic::error(format!("the file is {what}")).hint(*hint));
    }

    let encoding = match (encoding_rs::Encoding::for_bom(&bytes), context.options.encoding) {
        (Some((encoding, mark_len)), _) => {
            bytes.drain(..mark_len);
            Encoding(encoding)
        }
        (None, Some(encoding)) => encoding,
        (None, None) => unmarked_utf16(&bytes, context).unwrap_or(Encoding(UTF_8)),
    };
    decode(bytes, encoding, context)
}

fn unreadable(error: &io::Error, caller: Caller) -> Diagnostic {
    let diagnostic = Diagnostic::error(format!("cannot read the input: {error}"));
    if error.kind() == io::ErrorKind::NotFound && caller != Caller::CommandLine {
        return diagnostic.hint("the path starts at the folder of the package's Cargo.toml");
    }
    diagnostic
}

/// `None` if the input is too large, or endless.
fn read_within_limit(path: &Path) -> io::Result<Option<Vec<u8>>> {
    let (size, input): (u64, Box<dyn Read>) = if is_standard_input(path) {
        (0, Box::new(io::stdin()))
    } else {
        let file = File::open(path)?;
        (file.metadata()?.len(), Box::new(file))
    };
    if size > MAX_INPUT_BYTES {
        return Ok(None);
    }
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(size as usize)?;
    let mut input = input.take(MAX_INPUT_BYTES);
    input.read_to_end(&mut bytes)?;
    let ended = input.limit() > 0 || input.into_inner().read(&mut [0])? == 0;
    Ok(ended.then_some(bytes))
}

/// UTF-16 without a mark is often valid UTF-8 too, and would give keys full of NULs.
fn unmarked_utf16(bytes: &[u8], context: &Context<'_>) -> Option<Encoding> {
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
    let encoding = Encoding(if big_endian { UTF_16BE } else { UTF_16LE });
    context.warn(|| {
        let [settle, refuse] =
            [encoding, Encoding(UTF_8)].map(|choice| context.caller.flag("encoding", choice));
        Diagnostic::warning("read the file as UTF-16, though it has no byte-order mark")
            .hint(format!("confirm that with {settle}, or use {refuse}"))
    });
    Some(encoding)
}

fn decode(bytes: Vec<u8>, encoding: Encoding, context: &Context<'_>) -> Result<String, Diagnostic> {
    if encoding.0 == UTF_8 {
        return String::from_utf8(bytes).map_err(|error| {
            let (valid, rest) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
            undecodable(&String::from_utf8_lossy(valid), rest, encoding, context)
        });
    }

    let mut decoder = encoding.0.new_decoder_without_bom_handling();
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
                return Err(undecodable(&text, &rest[from..], encoding, context));
            }
        }
    }
}

/// The error for input that decodes as `valid`, and fails where `rest` begins.
fn undecodable(valid: &str, rest: &[u8], encoding: Encoding, context: &Context<'_>) -> Diagnostic {
    let line = Locator::new(valid).line_at(valid.len());
    let before = last_characters(valid, SHOWN_BYTES);
    let after = rest[..rest.len().min(SHOWN_BYTES)].split(|byte| b"\r\n".contains(byte)).next();
    let text = format!("{before}{}", after.unwrap_or_default().escape_ascii());
    Diagnostic::error(format!("the file is not valid {}", encoding.0.name()))
        .at(Place { line, text: &text })
        .hint(format!(
            "save it as UTF-8, or name its encoding, such as {} for a Western code page",
            context.caller.flag("encoding", "windows-1252"),
        ))
}
