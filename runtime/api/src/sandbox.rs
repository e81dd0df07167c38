//! Which files a running script may use, in any language.
//!
//! A name is resolved to its real path, through every `..` and link, before it is compared with the allowed
//! folders. Callers open that path and no other.

use std::ffi::OsStr;
use std::fs;
use std::io;
use std::path::{Component, Path, PathBuf};

use crate::Settings;
use crate::stop::{Outcome, fail};

impl Settings {
    /// The real path of a file or folder that the script may read; it need not exist. What the working folder
    /// lacks is looked for in the other readable folders.
    pub(crate) fn readable_path(&self, name: &str) -> Outcome<PathBuf> {
        let written = self.working_folder.join(name.replace('\\', "/"));
        let allowed = || self.readable.iter().chain(&self.writable);
        let admit = |path: &Path| self.admit(path, allowed(), "read");
        let first = admit(&written);
        if first.as_ref().is_ok_and(|path| path.exists()) {
            return first;
        }
        let relative = written.strip_prefix(&self.working_folder).ok();
        (self.readable.iter())
            .filter_map(|folder| admit(&self.working_folder.join(folder).join(relative?)).ok())
            .find(|path| path.exists())
            .map_or(first, Ok)
    }

    /// The real path of a file or folder that the script may write.
    pub(crate) fn writable_path(&self, name: &str) -> Outcome<PathBuf> {
        self.admit(&self.working_folder.join(name.replace('\\', "/")), self.writable.iter(), "write")
    }

    /// The whole of a file at a path from [`Settings::readable_path`].
    pub(crate) fn read_file(&self, path: &Path) -> io::Result<Vec<u8>> {
        let metadata = fs::metadata(path)?;
        // A pipe or a device could block, or never end.
        if !metadata.is_file() {
            return Err(io::Error::new(io::ErrorKind::InvalidInput, "it is not a plain file"));
        }
        if metadata.len() > self.max_memory as u64 {
            return Err(io::Error::other("it is larger than --max-memory"));
        }
        fs::read(path)
    }

    fn admit<'a>(
        &self,
        written: &Path,
        mut allowed: impl Iterator<Item = &'a PathBuf>,
        verb: &str,
    ) -> Outcome<PathBuf> {
        let path = real_path(written)
            .ok_or_else(|| fail(format!("cannot {verb} {}: its links form a loop", written.display())))?;
        let contains =
            |root| real_path(&self.working_folder.join(root)).is_some_and(|root| path.starts_with(root));
        if allowed.any(contains) {
            return Ok(path);
        }
        let folder = if path.is_dir() { &path } else { path.parent().unwrap_or(&path) };
        Err(fail(format!(
            "the script may not {verb} {}; to let it, add --allow-dir {}",
            path.display(),
            folder.display()
        )))
    }
}

/// Unlike `canonicalize`, this follows a link to a file that does not exist yet, as creating the file would.
fn real_path(path: &Path) -> Option<PathBuf> {
    const MOST_LINKS: usize = 40;
    let mut pending = path.to_owned();
    'restart: for _ in 0..MOST_LINKS {
        let mut real = PathBuf::new();
        let mut components = pending.components();
        while let Some(component) = components.next() {
            match component {
                Component::CurDir => {}
                Component::ParentDir => drop(real.pop()),
                Component::RootDir | Component::Prefix(_) => real.push(component),
                Component::Normal(name) => {
                    let entry = entry_in_any_case(&real, name);
                    if let Ok(target) = fs::read_link(&entry) {
                        pending = real.join(target).join(components.as_path());
                        continue 'restart;
                    }
                    real = entry;
                }
            }
        }
        return Some(real);
    }
    None
}

/// Scripts come from systems whose file names ignore letter case.
fn entry_in_any_case(folder: &Path, name: &OsStr) -> PathBuf {
    let exact = folder.join(name);
    if exact.symlink_metadata().is_ok() {
        return exact;
    }
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let alike = entries.filter(|entry| entry.file_name().eq_ignore_ascii_case(name));
    alike.map(|entry| entry.path()).min().unwrap_or(exact)
}

#[cfg(test)]
mod tests {
    use std::os::unix::fs::symlink;

    use super::*;
    use crate::stop::Stop;

    /// The folders `work`, `scripts` and `work-secret`, of which the last is not allowed.
    fn folders() -> (tempfile::TempDir, PathBuf, Settings) {
        let guard = tempfile::tempdir().unwrap();
        let root = guard.path().canonicalize().unwrap();
        for folder in ["work", "scripts", "work-secret"] {
            fs::create_dir(root.join(folder)).unwrap();
            fs::write(root.join(folder).join(format!("{folder}.txt")), folder).unwrap();
        }
        let settings = Settings {
            working_folder: root.join("work"),
            readable: vec![root.join("scripts")],
            writable: vec![root.join("work")],
            ..Settings::default()
        };
        (guard, root, settings)
    }

    fn is_refused(outcome: Outcome<PathBuf>) -> bool {
        matches!(outcome, Err(Stop::Fail(message)) if message.contains("--allow-dir"))
    }

    #[test]
    fn names_lead_to_the_working_folder_and_then_to_the_script() {
        let (_guard, root, settings) = folders();
        assert_eq!(settings.readable_path("WORK.TXT"), Ok(root.join("work/work.txt")));
        assert_eq!(settings.readable_path("scripts.txt"), Ok(root.join("scripts/scripts.txt")));
        assert_eq!(settings.readable_path("absent.txt"), Ok(root.join("work/absent.txt")));
        assert_eq!(settings.writable_path("a\\..\\b\\c.txt"), Ok(root.join("work/b/c.txt")));
        assert!(is_refused(settings.writable_path("../scripts/scripts.txt")));
    }

    #[test]
    fn dots_and_links_do_not_lead_out() {
        let (_guard, root, mut settings) = folders();
        symlink("../work-secret", root.join("work/door")).unwrap();
        symlink(root.join("work-secret/new.txt"), root.join("work/dangling")).unwrap();
        let names = [
            "../work-secret/work-secret.txt",
            "door/work-secret.txt",
            "DOOR/x",
            "dangling",
            "absent/../door/x",
        ];
        for name in names {
            assert!(is_refused(settings.readable_path(name)), "{name}");
            assert!(is_refused(settings.writable_path(name)), "{name}");
        }
        settings.writable.push("../work-secret".into());
        assert_eq!(settings.writable_path("dangling"), Ok(root.join("work-secret/new.txt")));
    }

    #[test]
    fn a_loop_of_links_is_an_error() {
        let (_guard, root, settings) = folders();
        symlink("loop", root.join("work/loop")).unwrap();
        assert!(
            matches!(settings.readable_path("loop"), Err(Stop::Fail(message)) if message.contains("form a loop"))
        );
    }
}
