//! The files that are written beside an output and then take its place, and those that killed runs left.

use std::fs::{self, DirEntry, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::process;
use std::time::Duration;

const PREFIX: &str = ".fks-";
const SUFFIX: &str = ".tmp";
/// Names tried, which other threads may have taken.
const NAMES: u32 = 1000;
/// A run never pauses this long while it writes.
const IDLE: Duration = Duration::from_secs(60);

/// A new file in the same directory, since a rename is atomic only within a file system.
pub fn create_beside(path: &Path) -> io::Result<(PathBuf, File)> {
    for attempt in 0..NAMES {
        let temporary = path.with_file_name(format!("{PREFIX}{}-{attempt}{SUFFIX}", process::id()));
        match File::create_new(&temporary) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
            created => return Ok((temporary, created?)),
        }
    }
    Err(io::Error::other("every name for a temporary file is taken"))
}

/// Removes what interrupted runs left in the same directory. A failure is no reason to stop.
pub fn clear_beside(path: &Path) {
    let entries = path.parent().and_then(|directory| fs::read_dir(directory).ok());
    for entry in entries.into_iter().flatten().flatten().filter(is_abandoned) {
        _ = fs::remove_file(entry.path());
    }
}

fn is_abandoned(entry: &DirEntry) -> bool {
    let Some(owner) = entry.file_name().to_str().and_then(owner) else { return false };
    // Where the system does not list its processes, only the file's age tells.
    let runs = |id: u32| Path::new("/proc").join(id.to_string()).exists();
    let idle = entry.metadata().ok().and_then(|file| file.modified().ok()?.elapsed().ok());
    runs(process::id()) && !runs(owner) || idle.is_some_and(|idle| idle > IDLE)
}

/// The process that made a temporary file of this name.
fn owner(name: &str) -> Option<u32> {
    let (id, attempt) = name.strip_prefix(PREFIX)?.strip_suffix(SUFFIX)?.split_once('-')?;
    attempt.parse::<u32>().and(id.parse()).ok()
}
