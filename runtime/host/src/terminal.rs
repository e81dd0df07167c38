//! The console of a run that was started from a command line.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use cadc_api::Console;
use cadc_report::Report;

/// Finds the text of a line from a file's name and the line's number.
pub type SourceLines = Arc<dyn Fn(&str, u32) -> Option<String> + Send + Sync>;

/// Clones share one buffer, so that the watchdog can flush what a hung script has printed.
#[derive(Clone)]
pub struct Terminal {
    output: Arc<Mutex<BufWriter<Stdout>>>,
    is_watched: bool,
    sources: Option<SourceLines>,
}

impl Terminal {
    pub fn new(sources: Option<SourceLines>) -> Self {
        let output = Arc::new(Mutex::new(BufWriter::with_capacity(1 << 16, io::stdout())));
        Self { output, is_watched: io::stdout().is_terminal(), sources }
    }

    fn output(&self) -> MutexGuard<'_, BufWriter<Stdout>> {
        self.output.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn flush(&self) -> io::Result<()> {
        self.output().flush()
    }
}

impl Console for Terminal {
    fn print(&mut self, text: &str) -> io::Result<()> {
        self.output().write_all(text.as_bytes())?;
        if self.is_watched { self.flush() } else { Ok(()) }
    }

    fn report(&mut self, mut report: Report) {
        // A failure to flush shows again at the end of the run.
        let _ = self.flush();
        for label in &mut report.labels {
            label.source_line = self.sources.as_ref().and_then(|sources| sources(&label.file, label.line));
        }
        report.print();
    }

    fn ask(&mut self, prompt: &str, default: &str) -> Option<String> {
        if !io::stdin().is_terminal() {
            return None;
        }
        self.flush().ok()?;
        write!(io::stderr(), "{} [{default}] ", prompt.replace(char::is_control, " ")).ok()?;
        io::stdin().lines().next()?.ok().filter(|line| !line.is_empty())
    }
}
