//! Calls of the runtime, and the checks that end in one when they fail.

use cadc_api::abi::Machine;
use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types};

use super::{Failure, Result, Translator};
use crate::ir::{Fault, Routine, Site};

impl Translator<'_, '_> {
    pub(super) fn check(&mut self, fault: Fault, operands: &[clif::Value], site: Site) {
        let subject = operands[0];
        let (fails, routine, reported) = match fault {
            Fault::Index => (
                self.builder.ins().icmp(IntCC::UnsignedGreaterThanOrEqual, subject, operands[1]),
                "fail_index",
                operands,
            ),
            Fault::Divisor if self.builder.func.dfg.value_type(subject).is_int() => {
                let zero = self.int(0);
                (self.builder.ins().icmp(IntCC::Equal, subject, zero), "fail_division", &[][..])
            }
            Fault::Divisor | Fault::Root => {
                let zero = self.builder.ins().f64const(0.0);
                let (condition, routine) = if fault == Fault::Root {
                    (FloatCC::LessThan, "fail_root")
                } else {
                    (FloatCC::Equal, "fail_division")
                };
                (self.builder.ins().fcmp(condition, subject, zero), routine, &[][..])
            }
        };
        self.fail_if(fails, routine, reported, site);
    }

    pub(super) fn check_stack(&mut self) {
        let machine = self.machine();
        let limit = self.builder.ins().load(
            types::I64,
            MemFlagsData::trusted(),
            machine,
            Machine::STACK_LIMIT_OFFSET,
        );
        let pointer = self.builder.ins().get_stack_pointer(types::I64);
        let overflows = self.builder.ins().icmp(IntCC::UnsignedLessThan, pointer, limit);
        self.fail_if(overflows, "fail_stack", &[], self.function.site);
    }

    fn fail_if(&mut self, fails: clif::Value, routine: &'static str, operands: &[clif::Value], site: Site) {
        let (block, onwards) = (self.builder.create_block(), self.builder.create_block());
        self.builder.set_cold_block(block);
        self.builder.ins().brif(fails, block, &[], onwards, &[]);
        self.builder.switch_to_block(onwards);
        self.failures.push(Failure { block, routine, operands: operands.to_vec(), site });
    }

    pub(super) fn call_runtime(
        &mut self,
        routine: Routine,
        operands: &[clif::Value],
        site: Site,
    ) -> Result<clif::Value> {
        let flags = MemFlagsData::trusted();
        let size = &mut self.builder.func.sized_stack_slots[self.words].size;
        *size = (*size).max(8 * operands.len() as u32);
        let (machine, words) = (self.machine(), self.builder.ins().stack_addr(types::I64, self.words, 0));
        for (offset, &operand) in (0..).step_by(8).zip(operands) {
            let is_narrow = self.builder.func.dfg.value_type(operand).bytes() < 8;
            let word = if is_narrow { self.builder.ins().uextend(types::I64, operand) } else { operand };
            self.builder.ins().store(flags, word, words, offset);
        }
        let (site, frame) =
            (self.int(site.as_u32() as i32), self.builder.ins().get_frame_pointer(types::I64));
        self.builder.ins().store(flags, site, machine, Machine::SITE_OFFSET);
        self.builder.ins().store(flags, frame, machine, Machine::FRAME_OFFSET);
        let id = self.unit.routine_id(routine)?;
        let callee = self.callee(id);
        let call = self.builder.ins().call(callee, &[machine, words]);
        Ok(self.builder.inst_results(call)[0])
    }
}
