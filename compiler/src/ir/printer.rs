//! The text form of the IR, which the parser reads back. Values and blocks are numbered in printed order.

use std::fmt::Write;

use cadc_grammar::Sources;
use rustc_hash::FxHashMap;

use super::{Block, Cfg, Edge, ExitKind, Function, FunctionId, Module, Op, Site, Type, Value};
use crate::listing::SourceMarker;

/// With `sources`, each run of instructions follows the line that it comes from, as a comment.
pub fn print(module: &Module, sources: Option<&Sources>) -> String {
    let mut functions = module.reachable_functions();
    functions.sort_unstable();
    let used: rustc_hash::FxHashSet<Op> = functions
        .iter()
        .map(|&id| &module.functions[id])
        .flat_map(|function| function.all_uses().map(|value| function[value].op))
        .collect();
    let mut out = String::new();
    for (id, global) in module.globals.iter().filter(|&(id, _)| used.contains(&Op::GlobalAddress(id))) {
        let _ = writeln!(out, "global {id} {} {}", global.name, global.size);
    }
    for (id, bytes) in module.data.iter().filter(|&(id, _)| used.contains(&Op::DataAddress(id))) {
        let escape = |&byte: &u8| match byte {
            b' '..=b'~' if !b"\"\\;".contains(&byte) => char::from(byte).to_string(),
            _ => format!("\\{byte:02x}"),
        };
        let _ = writeln!(out, "data {id} \"{}\"", bytes.iter().map(escape).collect::<String>());
    }
    for id in functions {
        let function = &module.functions[id];
        let order = Cfg::of(function).order;
        let defined =
            order.iter().flat_map(|&block| function[block].parameters.iter().chain(&function[block].insts));
        let values = defined.copied().filter(|&value| function[value].ty.is_some()).zip(0..).collect();
        let printer = Printer { function, values, blocks: order.iter().copied().zip(0..).collect() };
        let mut marker = sources.map(SourceMarker::new);
        let mut comment = |site: Site| marker.as_mut().and_then(|marker| marker.comment(module, site));
        out.push_str(if out.is_empty() { "" } else { "\n" });
        printer.write(id, &order, &mut comment, &mut out);
    }
    out
}

struct Printer<'a> {
    function: &'a Function,
    values: FxHashMap<Value, usize>,
    blocks: FxHashMap<Block, usize>,
}

impl Printer<'_> {
    fn write(
        &self,
        id: FunctionId,
        order: &[Block],
        comment: &mut dyn FnMut(Site) -> Option<String>,
        out: &mut String,
    ) {
        let function = self.function;
        let mut line = |text: String| out.extend([&text, "\n"]);
        let result = function.result.map(|ty| format!(" -> {}", ty.name())).unwrap_or_default();
        line(format!("function {id} {}{result} {{", function.name));
        let used = function.all_uses().filter_map(|value| {
            if let Op::SlotAddress(slot) = function[value].op { Some(slot) } else { None }
        });
        for slot in used.collect::<std::collections::BTreeSet<_>>() {
            line(format!("    slot {slot} {}", function.slots[slot]));
        }
        for &block in order {
            let parameters = function[block]
                .parameters
                .iter()
                .map(|&value| format!("{}: {}", self.value(value), function.ty(value).name()));
            line(format!("{}:", self.target(block, parameters.collect())));
            for &inst in &function[block].insts {
                comment(function[inst].site).into_iter().for_each(|text| line(format!("    {text}")));
                line(format!("    {}", self.inst(inst)));
            }
            line(format!("    {}", self.exit(block).trim_end()));
        }
        line("}".to_owned());
    }

    fn value(&self, value: Value) -> String {
        match (self.function[value].op, self.function[value].ty) {
            (Op::Constant(bits), Some(Type::Bool)) => (bits != 0).to_string(),
            (Op::Constant(bits), Some(Type::Real)) => format!("{:?}", f64::from_bits(bits as u64)),
            (Op::Constant(bits), Some(Type::Word)) => format!("{bits}w"),
            (Op::Constant(bits), _) => bits.to_string(),
            (Op::SlotAddress(slot), _) => slot.to_string(),
            (Op::GlobalAddress(global), _) => global.to_string(),
            (Op::DataAddress(data), _) => data.to_string(),
            (Op::FunctionAddress(function), _) => function.to_string(),
            _ => self.values.get(&value).map_or("undefined".to_owned(), |number| format!("v{number}")),
        }
    }

    fn target(&self, block: Block, list: Vec<String>) -> String {
        let number = self.blocks[&block];
        if list.is_empty() { format!("b{number}") } else { format!("b{number}({})", list.join(", ")) }
    }

    fn inst(&self, value: Value) -> String {
        let inst = &self.function[value];
        let with_offset = |offset: i32| if offset == 0 { String::new() } else { format!(".{offset}") };
        let name = match inst.op {
            Op::Compare(condition) => condition.name().to_owned(),
            Op::Offset(bytes) => format!("offset.{bytes}"),
            Op::Element(stride) => format!("element.{stride}"),
            Op::Load(cell, offset) => format!("load.{}{}", cell.name(), with_offset(offset)),
            Op::Store(cell, offset) => format!("store.{}{}", cell.name(), with_offset(offset)),
            Op::Check(fault) => format!("check.{}", fault.name()),
            Op::Call(callee) => format!("call.{callee}"),
            Op::CallRuntime(routine) => format!("runtime.{}", routine.0.symbol.trim_start_matches("cadc_")),
            op => Op::PLAIN
                .iter()
                .find(|(plain, _)| *plain == op)
                .map_or("misplaced", |(_, name)| name)
                .to_owned(),
        };
        let result = inst.ty.map(|ty| format!("{}: {} = ", self.value(value), ty.name())).unwrap_or_default();
        let operands: Vec<String> = inst.operands.iter().map(|&operand| self.value(operand)).collect();
        format!("{result}{name} {}", operands.join(", ")).trim_end().to_owned()
    }

    fn exit(&self, block: Block) -> String {
        let exit = &self.function[block].exit;
        let edge = |edge: &Edge| {
            self.target(edge.target, edge.arguments.iter().map(|&value| self.value(value)).collect())
        };
        let mut parts: Vec<String> = exit.edges.iter().map(edge).collect();
        let name = match &exit.kind {
            ExitKind::Jump => "jump",
            ExitKind::Branch => "branch",
            ExitKind::Return => "return",
            ExitKind::Switch(cases) => {
                parts.iter_mut().zip(cases).for_each(|(part, case)| *part = format!("{case}: {part}"));
                "switch"
            }
        };
        parts.splice(..0, exit.operand.map(|operand| self.value(operand)));
        format!("{name} {}", parts.join(", "))
    }
}
