//! The whole runtime as a static library, with the C `main` of a built executable.
//!
//! The compiler depends on this crate only so that cargo builds the archive, and must never use it from Rust.

#![allow(unsafe_code)]

unsafe extern "C" {
    static cadc_program: u8;
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    // SAFETY: the compiler gives this name to the descriptor in each object that it writes.
    unsafe { cadc_host::executable_main((&raw const cadc_program).cast()) }
}
