//! Tells lines of a key and its data, such as `tea 310`, from phrases such as `green tea`.

use crate::data::options::delimiter::Delimiter;
use crate::data::syntax::scalar::is_decimal;
use std::collections::HashSet;
use std::ops::Range;

/// Fewer lines may look alike by chance.
const LEAST_LINES: usize = 3;
/// Of a code such as `AH0` or `TX`.
const MAX_CODE_BYTES: usize = 3;

/// What separates the key from the rest, if nearly all of `lines` have such a form.
pub fn delimiter(lines: &[&str]) -> Option<Delimiter<'static>> {
    let words =
        || lines.iter().map(|line| Vec::from_iter(line.split(' ').filter(|it| !it.is_empty())));
    let all_have = |text| nearly_all(lines.iter().map(|line| line.contains(text)));
    if all_have("  ") {
        // Unicode's files line up their semicolons.
        return Some(if all_have(";") { Delimiter::SEMICOLON } else { Delimiter::Blank });
    }
    if has_numbers(words().collect()) || has_codes(words().collect()) {
        return Some(Delimiter::Blank);
    }
    let cells =
        |mark: &str| lines.iter().map(|line| line.split(mark).map(str::trim).collect()).collect();
    let is_arrow = |mark: &str| {
        mark.ends_with('>') && nearly_all(lines.iter().map(|line| line.matches(mark).count() == 1))
    };
    let marks = ["->", "=>", ",", ";", "|", "="];
    marks.into_iter().find(|mark| is_arrow(mark) || has_numbers(cells(mark))).map(Delimiter::Text)
}

/// As in a frequency list: rows of one width, with a number in one column and a word in another.
fn has_numbers(rows: Vec<Vec<&str>>) -> bool {
    let width = rows.get(rows.len() / 2).map_or(0, Vec::len);
    let is_pair = |(word, number): (usize, usize)| {
        nearly_all(
            rows.iter()
                .map(|row| row.len() == width && is_decimal(row[number]) && !is_decimal(row[word])),
        ) && varies(&rows, word..number.max(word + 1))
    };
    width > 1 && [(0, 1), (0, width - 1)].into_iter().any(is_pair) || width == 2 && is_pair((1, 0))
}

/// As in a pronouncing dictionary: a word, and then only short codes in capitals.
fn has_codes(rows: Vec<Vec<&str>>) -> bool {
    let is_code = |word: &&str| {
        word.len() <= MAX_CODE_BYTES
            && word.starts_with(|first: char| first.is_ascii_uppercase())
            && word.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit())
    };
    let widest = rows.iter().map(Vec::len).max().unwrap_or(0);
    widest > 2
        && nearly_all(rows.iter().map(|row| row.len() > 1 && row[1..].iter().all(is_code)))
        && varies(&rows, 0..1)
}

/// Whether most rows differ in these columns, as keys do, and `Chapter 1` and `Chapter 2` do not.
fn varies(rows: &[Vec<&str>], columns: Range<usize>) -> bool {
    HashSet::<_>::from_iter(rows.iter().filter_map(|row| row.get(columns.clone()))).len() * 4
        > rows.len() * 3
}

/// A header is let off, and one line in ten.
fn nearly_all(fits: impl Iterator<Item = bool>) -> bool {
    let fits = Vec::from_iter(fits);
    let misfits = fits.iter().skip(1).filter(|fits| !**fits).count();
    fits.iter().filter(|fits| **fits).count() >= LEAST_LINES && misfits * 10 <= fits.len()
}
