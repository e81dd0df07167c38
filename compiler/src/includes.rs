//! Finds included files, whose names may come from Windows or the classic Mac OS, in any letter case.

use std::path::{Path, PathBuf};

use cadc_grammar::MAX_SOURCE_BYTES;
use cadc_grammar::vectorscript::Includes;

pub struct IncludeFolders<'a> {
    /// Searched after the folder of the including file.
    pub folders: &'a [PathBuf],
}

/// Reads no more than one byte past the limit for sources, since a device may never end.
pub fn read_source(path: &Path) -> std::io::Result<Vec<u8>> {
    use std::io::Read;

    let mut bytes = Vec::new();
    std::fs::File::open(path)?.take(MAX_SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn entry_in(folder: &Path, name: &str) -> Option<PathBuf> {
    let exact = folder.join(name);
    if exact.exists() {
        return Some(exact);
    }
    let entries = Path::new(".").join(folder).read_dir().ok()?.flatten().map(|entry| entry.file_name());
    entries
        .filter(|entry| entry.to_string_lossy().to_lowercase() == name.to_lowercase())
        .min()
        .map(|entry| folder.join(entry))
}

impl Includes for IncludeFolders<'_> {
    fn load(&self, name: &str, from: &Path) -> Result<(PathBuf, Vec<u8>), String> {
        // On the Mac, each colon after another goes up one folder.
        let normal = name.replace(":::", ":..:..:").replace("::", ":..:");
        let parts: Vec<&str> =
            normal.split(['/', '\\', ':']).filter(|part| !matches!(*part, "" | ".")).collect();
        let root = name.starts_with('/').then_some(Path::new("/"));
        let folders: Vec<&Path> =
            root.into_iter().chain(from.parent()).chain(self.folders.iter().map(PathBuf::as_path)).collect();
        let find = |folder: &&Path| {
            parts
                .iter()
                .try_fold(folder.to_path_buf(), |path, part| entry_in(&path, part))
                .filter(|path| path.is_file())
        };
        let path = folders
            .iter()
            .find_map(find)
            .ok_or_else(|| format!("cannot find `{name}` beside this file or in a folder given with -I"))?;
        let bytes = read_source(&path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
        Ok((path, bytes))
    }
}
