//! Where results go: to standard output, to a device, or atomically to a file.

use super::freshness::{first_difference, holds};
use super::temporary::{clear_beside, create_beside};
use crate::data::diagnostic::{Diagnostic, quote};
use crate::data::read::source::is_standard_input;
use same_file::Handle;
use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

/// As many as Linux follows.
const MAX_LINKS: usize = 40;
const BUFFER_BYTES: usize = 64 << 10;

/// What a file is to hold.
#[derive(Clone, Copy)]
pub enum Content<'a> {
    Text(&'a dyn Display),
    /// These pieces, end to end.
    Bytes(&'a [&'a [u8]]),
}

impl Content<'_> {
    pub fn write(self, out: &mut dyn Write) -> io::Result<()> {
        match self {
            Self::Text(text) => write!(out, "{text}"),
            Self::Bytes(pieces) => pieces.iter().try_for_each(|piece| out.write_all(piece)),
        }
    }

    /// What to say of a file that does not hold it.
    fn staleness(self, path: &Path) -> io::Result<Option<String>> {
        Ok(match self {
            Self::Text(text) => {
                first_difference(path, text)?.map(|line| format!("stale, from line {line} on"))
            }
            Self::Bytes(pieces) => (!holds(path, pieces)?).then(|| "stale".to_owned()),
        })
    }
}

/// Writes to standard output.
pub fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Diagnostic> {
    stream(io::stdout().lock(), write)
        .map_err(|error| Diagnostic::error(format!("cannot write to standard output: {error}")))
}

/// A reader that stops early, as `head` does, has all that it wants.
fn stream(out: impl Write, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, out);
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        result => result,
    }
}

/// Fails if `output` is the input under any name, as through a link.
pub fn refuse_to_overwrite(input: &Path, output: &Path) -> Result<(), Diagnostic> {
    // Only regular files are opened: opening a pipe may wait for ever.
    let open = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
    let input = if is_standard_input(input) { Handle::stdin().ok() } else { open(input) };
    if input.is_some() && input == open(output) {
        return Err(error(output, "the output would overwrite the input".into())
            .hint("give `-o` another file"));
    }
    Ok(())
}

/// Fails unless the file holds `content`.
pub fn check(path: &Path, content: Content<'_>) -> Result<(), Diagnostic> {
    let message = match path.is_file().then(|| content.staleness(path)) {
        Some(Ok(None)) => return Ok(()),
        Some(Ok(Some(stale))) => format!("the generated file is {stale}"),
        Some(Err(cause)) => return Err(error(path, format!("cannot read the output: {cause}"))),
        None => "the generated file is missing".to_owned(),
    };
    Err(error(path, message).hint("run the same command without `--check`"))
}

/// Makes the file hold `content`. It is never seen half written, and is not touched if it already does.
pub fn write(path: &Path, content: Content<'_>) -> Result<(), Diagnostic> {
    let written = replaceable_file(path).and_then(|file| match file {
        Some(file) => update(&file, content),
        None => stream(File::options().append(true).open(path)?, |out| content.write(out)),
    });
    written.map_err(|cause| {
        let error = error(path, format!("cannot write the output: {cause}"));
        let is_missing = |folder: &&Path| !folder.as_os_str().is_empty() && !folder.exists();
        match path.parent().filter(is_missing) {
            Some(folder) => {
                error.hint(format!("create the folder {} first", quote(&folder.to_string_lossy())))
            }
            None => error,
        }
    })
}

fn error(path: &Path, message: String) -> Diagnostic {
    Diagnostic::error(message).in_file(&path.display().to_string())
}

/// The regular file, present or not, that `path` leads to. `None` for a device, a pipe, or the
/// name of an open descriptor such as `/dev/stdout`: a rename would not reach its reader.
fn replaceable_file(path: &Path) -> io::Result<Option<PathBuf>> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MAX_LINKS {
        let directory = path.parent().unwrap_or(&path).canonicalize()?;
        if directory.starts_with("/proc") || directory == Path::new("/dev/fd") {
            return Ok(None);
        }
        match fs::symlink_metadata(&path) {
            Ok(found) if found.is_symlink() => path = directory.join(fs::read_link(&path)?),
            Ok(found) => return Ok(found.is_file().then_some(path)),
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Some(path)),
            Err(error) => return Err(error),
        }
    }
    Err(io::Error::other("its symbolic links form a loop"))
}

fn update(path: &Path, content: Content<'_>) -> io::Result<()> {
    clear_beside(path);
    if matches!(content.staleness(path), Ok(None)) {
        return Ok(());
    }
    match replace(path, content) {
        // A run in another container cannot see this one, and may have cleared its file away.
        Err(error) if error.kind() == ErrorKind::NotFound => replace(path, content),
        result => result,
    }
}

fn replace(path: &Path, content: Content<'_>) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(io::Error::other("the file is read-only"));
    }
    let (temporary, file) = create_beside(path)?;
    let fill = move || {
        old.map_or(Ok(()), |old| inherit(&file, &old))?;
        stream(&file, |out| content.write(out))?;
        file.sync_all()
    };
    fill().and_then(|()| fs::rename(&temporary, path)).inspect_err(|_| {
        // The first error is the one to report.
        _ = fs::remove_file(&temporary);
    })
}

/// Gives a new file the mode of the old one and, as far as the system allows, its group and owner.
fn inherit(file: &File, old: &fs::Metadata) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Apart, since any member of the group may keep that, and only root the owner.
        _ = fchown(file, None, Some(old.gid()));
        _ = fchown(file, Some(old.uid()), None);
    }
    file.set_permissions(old.permissions())
}
