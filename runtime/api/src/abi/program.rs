//! What an object file says about the script in it: its entry and the places that errors name.

use std::ffi::{CStr, c_char};

use cadc_report::Label;

/// The version of all that compiled code assumes of the runtime.
pub const ABI_VERSION: u32 = 1;

/// Compiled code that the runtime may call, with a closure and the arguments as words.
pub(super) type Entry = unsafe extern "C" fn(*mut u8, *mut u64) -> u64;

/// A place in a script. Names are offsets into [`Descriptor::names`].
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub file: u32,
    pub line: u32,
    pub column: u32,
    pub length: u32,
    pub routine: u32,
    /// The call that this place was inlined into, or zero.
    pub caller: u32,
}

/// Where a call between script routines returns to.
#[repr(C)]
pub struct CallRecord {
    pub function: *const u8,
    pub return_offset: u32,
    pub site: u32,
}

#[repr(C)]
pub struct Descriptor {
    pub abi_version: u32,
    /// The version of the application that the script was compiled for.
    pub language_version: u32,
    pub entry: Entry,
    /// The size of the machine and the static variables together.
    pub memory_size: u64,
    /// Site 0 stands for no place.
    pub sites: *const Site,
    pub site_count: u64,
    /// Strings that end with a zero byte.
    pub names: *const c_char,
    pub calls: *const CallRecord,
    pub call_count: u64,
}

/// A compiled script in this process's memory.
#[derive(Clone, Copy)]
pub struct Program(pub(super) &'static Descriptor);

impl Program {
    /// # Safety
    /// The descriptor was written by the compiler, and its object stays loaded while the program is in use.
    pub unsafe fn new(descriptor: *const Descriptor) -> Result<Self, String> {
        // SAFETY: every version of the descriptor starts with its version.
        match unsafe { descriptor.cast::<u32>().read() } {
            // SAFETY: as the caller promises.
            ABI_VERSION => Ok(Self(unsafe { &*descriptor })),
            other => Err(format!("the script was compiled for ABI version {other}, not {ABI_VERSION}")),
        }
    }

    pub fn language_version(self) -> u32 {
        self.0.language_version
    }

    pub(super) fn site(self, index: u32) -> Option<Site> {
        // SAFETY: the index is inside the table.
        (index != 0 && u64::from(index) < self.0.site_count)
            .then(|| unsafe { self.0.sites.add(index as usize).read() })
    }

    pub(super) fn name(self, offset: u32) -> String {
        // SAFETY: offsets come from the sites of the same descriptor.
        unsafe { CStr::from_ptr(self.0.names.add(offset as usize)) }.to_string_lossy().into_owned()
    }

    pub(super) fn calls(self) -> &'static [CallRecord] {
        // SAFETY: the table has as many records as the descriptor says.
        unsafe { std::slice::from_raw_parts(self.0.calls, self.0.call_count as usize) }
    }

    pub(crate) fn label(self, site: u32) -> Option<Label> {
        let Site { file, line, column, length, .. } = self.site(site)?;
        Some(Label { file: self.name(file), line, column, length, message: String::new(), source_line: None })
    }
}
