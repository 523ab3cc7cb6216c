//! Finds a package's workspace, as cargo does.

use super::manifest::Manifest;
use std::path::Path;

/// The manifest that has the `[workspace]` of the package in `package`.
#[inline]
pub fn root(package: &Path) -> Option<Manifest> {
    package.ancestors().find_map(|directory| {
        let manifest = Manifest::read(directory)?;
        if manifest.paths().any(|path| path[0] == "workspace") {
            let is_member = directory == package || !excludes(&manifest, directory, package);
            is_member.then_some(manifest)
        } else {
            Manifest::read(&directory.join(manifest.get(&["package", "workspace"])?))
        }
    })
}

/// `exclude` takes whole folders out, but for those that `members` names without a wildcard.
#[inline]
fn excludes(workspace: &Manifest, root: &Path, package: &Path) -> bool {
    let covers = |list| {
        workspace.items(&["workspace", list]).any(|folder| package.starts_with(root.join(folder)))
    };
    covers("exclude") && !covers("members")
}
