//! Enters and leaves compiled code, and turns a failure into a report with its call chain.

use std::arch::naked_asm;
use std::mem::offset_of;

use cadc_report::Report;
use cadc_value::Heap;
use rustc_hash::FxHashMap;

use super::program::{Entry, Program};
use crate::Context;
use crate::stop::{Outcome, Stop};

#[cfg(not(all(target_arch = "x86_64", target_os = "linux")))]
compile_error!("cadc runs on x86-64 Linux only");

pub type Shim = unsafe extern "C" fn(*mut Machine, *const u64) -> u64;

pub(super) const STACK_LIMIT: usize = 256 << 20;
/// Room below the limit for the frame that crosses it and for the built-ins that it calls.
const STACK_RESERVE: usize = 32 << 20;

/// The state that compiled code and shims share. The script's static variables follow it in memory.
#[repr(C)]
pub struct Machine {
    stack_limit: usize,
    /// The frame pointer of the script routine that is calling a built-in.
    pub(super) frame: *const usize,
    pub(super) site: u32,
    /// The stack pointer with which [`enter`] returns.
    resume: usize,
    pub(super) context: *mut Context,
    pub(super) heap: *mut Heap,
    failure: Option<Box<Failure>>,
}

struct Failure {
    message: Box<str>,
    /// Sites from the fault outwards, each with how often it repeats.
    chain: Vec<(u32, usize)>,
}

impl Machine {
    pub const STACK_LIMIT_OFFSET: i32 = offset_of!(Self, stack_limit) as i32;
    pub const FRAME_OFFSET: i32 = offset_of!(Self, frame) as i32;
    pub const SITE_OFFSET: i32 = offset_of!(Self, site) as i32;
    /// Where static variables start.
    pub const RESERVED: u64 = 128;

    /// Calls compiled code, which may use `context` until it returns.
    pub(super) unsafe fn call(
        machine: *mut Self,
        context: &mut Context,
        entry: Entry,
        link: *mut u8,
        words: *mut u64,
    ) -> Outcome<u64> {
        // SAFETY: the machine is live, and only touched through this pointer.
        unsafe {
            let outer =
                ((*machine).frame, (*machine).site, (*machine).resume, (*machine).context, context.site);
            (*machine).context = context;
            let word = enter(entry, machine, link, words);
            ((*machine).frame, (*machine).site, (*machine).resume, (*machine).context, context.site) = outer;
            if (*machine).failure.is_some() { Err(Stop::Unwind) } else { Ok(word) }
        }
    }

    /// Calls a built-in outside any run. It must need neither the context nor the heap.
    #[cfg(feature = "registry")]
    pub(crate) unsafe fn call_detached(shim: Shim, words: &[u64]) -> Option<u64> {
        // SAFETY: zero is valid for every field, and the caller vouches for the words.
        unsafe {
            let mut machine: Self = std::mem::zeroed();
            let word = shim(&raw mut machine, words.as_ptr());
            machine.failure.is_none().then_some(word)
        }
    }

    /// Outside a run there is no call chain to note, and no compiled code to leave.
    pub(super) fn fails_detached(&mut self) -> bool {
        if self.context.is_null() {
            self.failure = Some(Box::new(Failure { message: Box::default(), chain: Vec::new() }));
        }
        self.context.is_null()
    }

    /// Notes the script routines that are active since the last [`enter`]. The first message stays.
    #[cold]
    pub(super) unsafe fn record_failure(machine: *mut Self, message: Box<str>) {
        // SAFETY: compiled code keeps frame pointers, and `enter` ends their chain with null.
        unsafe {
            let calls = (*(*machine).context).program.calls().iter();
            let sites: FxHashMap<usize, u32> =
                calls.map(|call| (call.function.addr() + call.return_offset as usize, call.site)).collect();
            let failure =
                (*machine).failure.get_or_insert_with(|| Box::new(Failure { message, chain: Vec::new() }));
            let frames = std::iter::successors(Some((*machine).frame), |&frame| {
                Some(frame.cast::<*const usize>().read()).filter(|outer| !outer.is_null())
            });
            let callers = frames.filter_map(|frame| sites.get(&frame.add(1).read()).copied());
            for site in std::iter::once((*machine).site).chain(callers) {
                match failure.chain.last_mut() {
                    Some((last, count)) if *last == site => *count += 1,
                    _ => failure.chain.push((site, 1)),
                }
            }
        }
    }
}

const _: () = assert!(size_of::<Machine>() as u64 <= Machine::RESERVED);

#[unsafe(naked)]
unsafe extern "C" fn enter(entry: Entry, machine: *mut Machine, link: *mut u8, words: *mut u64) -> u64 {
    naked_asm!(
        "push rbp; push rbx; push r12; push r13; push r14; push r15; push rax",
        "mov r15, rsi; mov [r15 + {resume}], rsp",
        "mov rax, rdi; mov rdi, rdx; mov rsi, rcx; xor ebp, ebp",
        "call rax",
        "mov rdi, r15; jmp {leave}",
        resume = const offset_of!(Machine, resume),
        leave = sym leave,
    )
}

/// Returns from the innermost [`enter`], dropping the frames of compiled code above it.
#[unsafe(naked)]
pub(super) unsafe extern "C" fn leave(machine: *mut Machine) -> ! {
    naked_asm!(
        "mov rsp, [rdi + {resume}]",
        "pop rcx; pop r15; pop r14; pop r13; pop r12; pop rbx; pop rbp",
        "ret",
        resume = const offset_of!(Machine, resume),
    )
}

impl Context {
    /// Runs the program to its end, on a stack of its own.
    pub fn run(&mut self) -> Result<(), Box<Report>> {
        let program = self.program;
        let mut heap = Heap::new(self.settings.max_memory);
        let memory = heap
            .allocate(program.0.memory_size as usize)
            .map_err(|error| Report::error(error.to_string()))?;
        let machine = memory.cast::<Machine>();
        // SAFETY: the block has room for the machine and the static variables, and zero is valid for all of them.
        let failure = stacker::grow(STACK_LIMIT + STACK_RESERVE, || unsafe {
            let here = 0u8;
            (*machine).stack_limit = (&raw const here).addr() - STACK_LIMIT;
            (*machine).heap = &raw mut heap;
            let outcome =
                Machine::call(machine, self, program.0.entry, std::ptr::null_mut(), std::ptr::null_mut());
            outcome.err().and((*machine).failure.take())
        });
        if let Some(failure) = failure {
            return Err(Box::new(describe(program, &failure)));
        }
        match self.finish() {
            Err(Stop::Fail(message) | Stop::Skip(message)) => Err(Box::new(Report::error(message))),
            Ok(()) | Err(Stop::Unwind) => Ok(()),
        }
    }
}

fn describe(program: Program, failure: &Failure) -> Report {
    const SHOWN_AT_EACH_END: usize = 10;
    let mut report = Report::error(&*failure.message);
    report.labels.extend(failure.chain.first().and_then(|&(site, _)| program.label(site)));
    let hidden = SHOWN_AT_EACH_END..failure.chain.len().saturating_sub(SHOWN_AT_EACH_END);
    let mut lines = vec!["call chain, innermost first:".to_owned()];
    for (index, &(site, count)) in failure.chain.iter().enumerate() {
        if hidden.contains(&index) {
            lines.extend((index == hidden.start).then(|| format!("  ... {} more calls", hidden.len())));
            continue;
        }
        for site in std::iter::successors(program.site(site), |site| program.site(site.caller)) {
            let repeats = if count > 1 { format!(" ({count} times)") } else { String::new() };
            let (routine, file) = (program.name(site.routine), program.name(site.file));
            lines.push(format!("  {routine} at {file}:{}:{}{repeats}", site.line, site.column));
        }
    }
    report.notes.push(lines.join("\n"));
    report
}
