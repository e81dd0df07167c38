//! Reads the text that the printer writes, so that tests of passes can be written in it.

use cranelift_entity::EntityRef;
use rustc_hash::FxHashMap;

use super::{
    Block, Cell, Condition, Data, Edge, Exit, ExitKind, Fault, Function, FunctionId, Global, GlobalData,
    Module, Op, Routine, Site, Slot, Type, Value,
};

pub fn parse(text: &str) -> Result<Module, String> {
    let mut parser = Parser {
        module: Module::new(),
        function: blank(),
        id: Module::ENTRY,
        block: Function::ENTRY,
        names: FxHashMap::default(),
    };
    for (number, line) in (1..).zip(text.lines()) {
        let code = line.split(';').next().unwrap_or_default().trim();
        parser.line(code).ok_or_else(|| format!("line {number}: cannot read `{code}`"))?;
    }
    Ok(parser.module)
}

fn blank() -> Function {
    Function::new("unused".into(), &[], None, Site::NONE)
}

fn handle<T: EntityRef>(word: &str, prefix: char) -> Option<T> {
    word.strip_prefix(prefix)?.parse().ok().map(T::new)
}

/// Stores an entity, padding the numbers that the text leaves out.
fn define<K: EntityRef, V: Clone>(
    map: &mut cranelift_entity::PrimaryMap<K, V>,
    key: K,
    value: V,
    padding: V,
) {
    while !map.is_valid(key) {
        map.push(padding.clone());
    }
    map[key] = value;
}

struct Parser {
    module: Module,
    function: Function,
    id: FunctionId,
    block: Block,
    names: FxHashMap<String, Value>,
}

impl Parser {
    fn line(&mut self, code: &str) -> Option<()> {
        let spaced = code.replace('(', " ( ").replace(')', " ) ");
        let words: Vec<&str> = spaced.split([' ', ',', ':']).filter(|word| !word.is_empty()).collect();
        match words[..] {
            [] => {}
            ["global", id, name, size] => {
                let global = GlobalData { name: name.to_owned(), size: size.parse().ok()? };
                define(
                    &mut self.module.globals,
                    handle::<Global>(id, 'g')?,
                    global,
                    GlobalData { name: String::new(), size: 0 },
                );
            }
            ["data", id, ..] => define(
                &mut self.module.data,
                handle::<Data>(id, 'd')?,
                unescape(code.split('"').nth(1)?)?,
                Vec::new(),
            ),
            ["function", id, name, ref rest @ .., "{"] => {
                let result = if let ["->", ty] = rest { Some(Type::named(ty)?) } else { None };
                (self.id, self.function) =
                    (handle(id, 'f')?, Function::new(name.into(), &[], result, Site::NONE));
                self.names.clear();
            }
            ["}"] => define(&mut self.module.functions, self.id, self.function.clone(), blank()),
            ["slot", id, size] => {
                define(&mut self.function.slots, handle::<Slot>(id, 's')?, size.parse().ok()?, 0)
            }
            [label, ref rest @ ..] if code.ends_with(':') => self.start_block(label, rest)?,
            [name @ ("jump" | "branch" | "switch" | "return"), ref rest @ ..] => {
                self.function[self.block].exit = self.exit(name, rest)?
            }
            [result, ty, "=", name, ref operands @ ..] => {
                let value = self.value(result)?;
                self.inst(value, Some(Type::named(ty)?), name, operands)?;
            }
            [name, ref operands @ ..] => {
                let value = self.function.create(Op::Parameter, &[], None, Site::NONE);
                self.inst(value, None, name, operands)?;
            }
        }
        Some(())
    }

    fn block_named(&mut self, label: &str) -> Option<Block> {
        let block = handle(label, 'b')?;
        while !self.function.blocks.is_valid(block) {
            self.function.add_block();
        }
        Some(block)
    }

    fn start_block(&mut self, label: &str, rest: &[&str]) -> Option<()> {
        self.block = self.block_named(label)?;
        let list = if let ["(", list @ .., ")"] = rest { list } else { rest };
        for pair in list.chunks(2) {
            let parameter = self.value(pair[0])?;
            self.function[parameter].ty = Some(Type::named(pair.get(1)?)?);
            self.function[self.block].parameters.push(parameter);
        }
        Some(())
    }

    fn value(&mut self, word: &str) -> Option<Value> {
        let function = &mut self.function;
        if word.starts_with('v') {
            return Some(
                *self
                    .names
                    .entry(word.to_owned())
                    .or_insert_with(|| function.create(Op::Parameter, &[], None, Site::NONE)),
            );
        }
        let word_op = (handle(word, 's').map(Op::SlotAddress))
            .or(handle(word, 'g').map(Op::GlobalAddress))
            .or(handle(word, 'd').map(Op::DataAddress))
            .or(handle(word, 'f').map(Op::FunctionAddress))
            .or(word.strip_suffix('w').and_then(|digits| digits.parse().ok()).map(Op::Constant));
        (word_op.map(|op| function.floating(op, Type::Word)))
            .or_else(|| Some(function.bool(word.parse().ok()?)))
            .or_else(|| Some(function.int(word.parse().ok()?)))
            .or_else(|| Some(function.real(word.parse().ok()?)))
    }

    fn inst(&mut self, value: Value, ty: Option<Type>, name: &str, operands: &[&str]) -> Option<()> {
        let offset = |rest: &[&str]| rest.first().map_or(Some(0), |digits| digits.parse().ok());
        let op = match name.split('.').collect::<Vec<_>>()[..] {
            ["offset", bytes] => Op::Offset(bytes.parse().ok()?),
            ["element", stride] => Op::Element(stride.parse().ok()?),
            ["load", cell, ref rest @ ..] => Op::Load(Cell::named(cell)?, offset(rest)?),
            ["store", cell, ref rest @ ..] => Op::Store(Cell::named(cell)?, offset(rest)?),
            ["check", fault] => Op::Check(Fault::named(fault)?),
            ["call", callee] => Op::Call(handle(callee, 'f')?),
            ["runtime", symbol] => {
                Op::CallRuntime(Routine(cadc_api::registry::builtin_with_symbol(&format!("cadc_{symbol}"))?))
            }
            _ => Condition::named(name)
                .map(Op::Compare)
                .or(Op::PLAIN.iter().find(|(_, plain)| *plain == name).map(|(op, _)| *op))?,
        };
        let operands = operands.iter().map(|word| self.value(word)).collect::<Option<_>>()?;
        self.function[value] = super::Inst { op, operands, ty, site: Site::NONE };
        self.function[self.block].insts.push(value);
        Some(())
    }

    fn exit(&mut self, name: &str, words: &[&str]) -> Option<Exit> {
        let mut words = words.iter().copied().peekable();
        let operand = match words.next_if(|_| name != "jump") {
            Some(word) => Some(self.value(word)?),
            None => None,
        };
        let (mut cases, mut edges) = (Vec::new(), Vec::new());
        while let Some(word) = words.next() {
            if let Ok(case) = word.parse() {
                cases.push(case);
                continue;
            }
            let mut edge = Edge { target: self.block_named(word)?, arguments: Vec::new() };
            if words.next_if_eq(&"(").is_some() {
                edge.arguments = words
                    .by_ref()
                    .take_while(|word| *word != ")")
                    .map(|word| self.value(word))
                    .collect::<Option<_>>()?;
            }
            edges.push(edge);
        }
        let kind = match name {
            "jump" => ExitKind::Jump,
            "branch" => ExitKind::Branch,
            "switch" => ExitKind::Switch(cases),
            _ => ExitKind::Return,
        };
        Some(Exit { kind, operand, edges })
    }
}

fn unescape(text: &str) -> Option<Vec<u8>> {
    let mut pieces = text.split('\\');
    let mut bytes = pieces.next()?.as_bytes().to_vec();
    for piece in pieces {
        let (digits, rest) = piece.split_at_checked(2)?;
        bytes.push(u8::from_str_radix(digits, 16).ok()?);
        bytes.extend(rest.bytes());
    }
    Some(bytes)
}
