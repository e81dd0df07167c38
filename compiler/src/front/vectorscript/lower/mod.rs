//! Turns a checked script into IR. Variables start out in memory; the optimiser makes SSA values of them.
//!
//! Memory safety rests on one rule: no address of an element, and no borrowed string, is kept across code that may
//! change variables. Indices are evaluated before addresses are, values at risk are copied to temporaries, and an
//! element given to a VAR parameter has its block pinned.

mod builtins;
mod calls;
mod expressions;
mod memory;
mod nesting;
mod places;
mod statements;
mod storage;
mod text;

use cadc_api::registry::Scalar;
use cadc_grammar::Span;
use cranelift_entity::{EntityRef, SecondaryMap};
use rustc_hash::FxHashMap;

use nesting::Nesting;
use storage::{Frame, Home};

use super::tree::{Program, RoutineId, VariableId};
use super::types::{Type, Types};
use crate::ir::{self, Block, Builder, Data, Function, FunctionId, Module, Op, Site, SiteData, Value};

/// The value of an expression.
#[derive(Clone, Copy)]
enum Operand {
    Scalar(Value),
    /// Borrowed from a variable, a temporary or a literal.
    Text(Value),
    Vector([Value; 3]),
    /// The address of a structure or an array.
    Memory(Value),
}

/// What all functions of the module share.
struct Shared<'a> {
    program: &'a Program,
    nesting: Nesting,
    module: Module,
    homes: SecondaryMap<VariableId, Option<Home>>,
    data: FxHashMap<Vec<u8>, Data>,
    layouts: FxHashMap<Type, Data>,
    adapters: FxHashMap<(Type, &'static [Scalar]), FunctionId>,
}

/// Lowers one function.
struct Lowerer<'a, 's> {
    shared: &'s mut Shared<'a>,
    types: &'a Types,
    /// For an adapter, the routine that first needed it.
    routine: RoutineId,
    b: Builder,
    frame: Frame,
    labels: Vec<Block>,
}

/// Each routine becomes the function with its own number.
fn function_of(routine: RoutineId) -> FunctionId {
    FunctionId::new(routine.index())
}

pub fn lower(program: &Program) -> Module {
    let (homes, data, layouts, adapters) = Default::default();
    let mut shared = Shared {
        program,
        nesting: Nesting::of(program),
        module: Module::new(),
        homes,
        data,
        layouts,
        adapters,
    };
    for routine in program.routines.values() {
        shared.module.functions.push(Function::new(routine.name.clone(), &[], None, Site::NONE));
    }
    for id in program.routines.keys() {
        shared.module.functions[function_of(id)] = Lowerer::routine(&mut shared, id);
    }
    shared.module
}

impl<'a, 's> Lowerer<'a, 's> {
    /// The entry block is kept for setting up variables and temporaries, so code starts in a second one.
    fn new(shared: &'s mut Shared<'a>, routine: RoutineId, function: Function, frame: Frame) -> Self {
        let mut b = Builder::new(function);
        let body = b.add_block();
        b.fall_into(body);
        Self { types: &shared.program.types, shared, routine, b, frame, labels: Vec::new() }
    }

    fn routine(shared: &'s mut Shared<'a>, id: RoutineId) -> Function {
        let routine = &shared.program.routines[id];
        let result = routine.result.and_then(|result| shared.program.variables[result].ty.cell());
        let frame = Frame::new(!shared.nesting[id].is_reentrant);
        let mut this = Self::new(
            shared,
            id,
            Function::new(routine.name.clone(), &[], result.map(ir::Cell::ty), Site::NONE),
            frame,
        );
        this.at(routine.span);
        this.b.function.site = this.b.site;
        this.labels = (0..routine.label_count).map(|_| this.b.add_block()).collect();
        this.in_prologue(Self::receive_variables);
        this.statements(&routine.body);
        this.at(routine.span);
        let value = routine.result.zip(result).map(|(variable, cell)| {
            let address = this.variable_address(variable);
            this.b.load(cell, address, 0)
        });
        this.finish(value)
    }

    fn finish(mut self, result: Option<Value>) -> Function {
        self.release_frame();
        self.b.exit(ir::Exit::new(ir::ExitKind::Return, result, []));
        ir::Cfg::pruning(&mut self.b.function);
        self.b.function
    }

    /// Gives the instructions that follow this place in the source.
    fn at(&mut self, span: Span) {
        let sites = &mut self.shared.module.sites;
        if sites[self.b.site].span != span {
            self.b.site = sites.push(SiteData { span, routine: self.b.name.clone(), caller: Site::NONE });
        }
    }

    fn in_prologue<T>(&mut self, emit: impl FnOnce(&mut Self) -> T) -> T {
        let block = std::mem::replace(&mut self.b.block, Function::ENTRY);
        let result = emit(self);
        self.b.block = block;
        result
    }

    fn intern(&mut self, bytes: Vec<u8>) -> Data {
        *self.shared.data.entry(bytes).or_insert_with_key(|bytes| self.shared.module.data.push(bytes.clone()))
    }

    fn data_address(&mut self, data: Data) -> Value {
        self.b.floating(Op::DataAddress(data), ir::Type::Word)
    }
}
