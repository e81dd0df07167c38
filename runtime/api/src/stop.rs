//! The ways in which a built-in can decline to return a value.

use cadc_value::OutOfMemory;

pub type Outcome<T = ()> = Result<T, Stop>;

#[derive(Debug, PartialEq, Eq)]
pub enum Stop {
    /// A warning, once per call site. The call returns zeroes and the script goes on.
    Skip(Box<str>),
    /// A run-time error.
    Fail(Box<str>),
    /// A script routine that the built-in called has failed.
    Unwind,
}

/// `reason` continues the sentence "`Routine` did nothing: ".
pub fn skip(reason: impl Into<Box<str>>) -> Stop {
    Stop::Skip(reason.into())
}

pub fn fail(message: impl Into<Box<str>>) -> Stop {
    Stop::Fail(message.into())
}

/// For a handle to another kind of object than `expected`, which is a noun with its article.
pub fn wrong_kind(expected: &str) -> Stop {
    skip(format!("the handle is not {expected}"))
}

impl From<OutOfMemory> for Stop {
    fn from(error: OutOfMemory) -> Self {
        fail(error.to_string())
    }
}
