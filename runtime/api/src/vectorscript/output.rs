//! Lines on standard output.

use super::prelude::*;

/// Scripts break lines with a carriage return, which a terminal would overprint.
pub fn print_text(cx: &mut Context, text: &str) -> Outcome {
    if text.contains('\r') {
        cx.print(&text.replace("\r\n", "\n").replace('\r', "\n"))
    } else {
        cx.print(text)
    }
}

pub fn print_line(cx: &mut Context, text: &str) -> Outcome {
    print_text(cx, text)?;
    cx.print("\n")
}

#[vectorscript(Message)]
fn message(cx: &mut Context, text: Printed) -> Outcome {
    print_line(cx, text.0)
}

#[vectorscript(AlrtDialog)]
fn alert(cx: &mut Context, text: &str) -> Outcome {
    print_line(cx, text)
}

no_effect!(ClrMessage, ReDraw, ReDrawAll, SysBeep, Wait);
