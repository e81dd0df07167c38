//! Where variables and temporaries live, and how a function receives its parameters.
//!
//! The parameters are the static link if there is one, the address for a result that fits no register, and then the
//! declared ones: see [`Passing`].

use cranelift_entity::EntityRef;
use rustc_hash::FxHashMap;

use super::super::tree::{Program, RoutineId, VariableId};
use super::super::types::{Parameter, Type, Types};
use super::Lowerer;
use crate::ir::{self, Cell, Function, Global, GlobalData, Op, Value};

/// Larger values are not put on the stack.
const LARGEST_SLOT: u32 = 4096;
/// Past this, a function's values go elsewhere, so that any frame fits the reserve below the stack limit.
const LARGEST_FRAME: u32 = 256 << 10;

#[derive(Clone, Copy, PartialEq)]
pub enum Passing {
    Register(Cell),
    /// As three reals.
    Vector,
    /// As the address of the code and a static link.
    Routine,
    /// Of the caller's variable for VAR, and else of a copy that the caller owns.
    Address,
}

impl Passing {
    pub fn of(parameter: Parameter, types: &Types) -> Self {
        match parameter.ty.cell() {
            _ if parameter.is_var => Self::Address,
            Some(cell) => Self::Register(cell),
            None if parameter.ty.is_vector() => Self::Vector,
            None if types.signature(parameter.ty).is_some() => Self::Routine,
            None => Self::Address,
        }
    }
}

#[derive(Clone, Copy)]
enum Location {
    /// An address that only the owner's function knows.
    Own(Value),
    Static(Global),
    /// An offset in the owner's frame, whose first word is the owner's static link.
    Framed(u32),
}

#[derive(Clone, Copy)]
pub struct Home {
    location: Location,
    /// The location holds the variable's address.
    is_indirect: bool,
}

#[derive(Default)]
pub struct Frame {
    /// Whether the function is never active twice, and so may use static memory.
    is_static: bool,
    stack_used: u32,
    link: Option<Value>,
    /// The memory of the variables that nested routines reach through their link.
    captured: Option<Value>,
    /// Values to free on return, and then heap blocks.
    owners: Vec<(Value, Type)>,
    blocks: Vec<Value>,
    busy: Vec<(Type, Value)>,
    idle: FxHashMap<Type, Vec<Value>>,
}

impl Frame {
    pub fn new(is_static: bool) -> Self {
        Self { is_static, ..Self::default() }
    }

    fn fits_stack(&self, size: u32) -> bool {
        size <= LARGEST_SLOT && self.stack_used + size <= LARGEST_FRAME
    }

    /// No temporary is in use between statements.
    pub fn recycle_temporaries(&mut self) {
        self.busy.drain(..).for_each(|(ty, address)| self.idle.entry(ty).or_default().push(address));
    }
}

impl Lowerer<'_, '_> {
    /// Memory of one call, not yet zeroed if it is on the stack.
    fn reserve(&mut self, size: u32) -> Value {
        if self.frame.fits_stack(size) {
            self.frame.stack_used += size.next_multiple_of(8);
            return self.b.slot(size);
        }
        let size = self.b.int(size as i32);
        let block = self.in_prologue(|this| this.b.support("block_allocate", &[size]));
        self.frame.blocks.push(block);
        block
    }

    fn add_global(&mut self, name: &str, size: u32) -> Global {
        let name = format!("{}.{name}", self.b.name);
        self.shared.module.globals.push(GlobalData { name, size: size.into() })
    }

    /// A static string keeps its buffer from call to call.
    fn prefers_static(&self, ty: Type) -> bool {
        self.frame.is_static && (self.types[ty].owns_memory || !self.frame.fits_stack(self.types[ty].size))
    }

    /// Memory for a value during the current statement. It holds a valid value only if the type owns memory.
    pub fn temporary(&mut self, ty: Type) -> Value {
        let data = &self.types[ty];
        // A slot of its own is easier to promote, as long as the frame stays small.
        if !data.owns_memory && data.size <= 64 && self.frame.stack_used < LARGEST_SLOT {
            return self.reserve(data.size);
        }
        let address = self.frame.idle.get_mut(&ty).and_then(Vec::pop).unwrap_or_else(|| {
            if self.prefers_static(ty) {
                let global = self.add_global("temporary", data.size);
                return self.b.floating(Op::GlobalAddress(global), ir::Type::Word);
            }
            let address = self.reserve(data.size);
            if data.owns_memory {
                self.in_prologue(|this| this.initialise(ty, address));
                self.frame.owners.push((address, ty));
            }
            address
        });
        self.frame.busy.push((ty, address));
        address
    }

    /// A few bytes that last for the whole call, and own nothing.
    pub fn scratch(&mut self, size: u32) -> Value {
        if self.frame.is_static && !self.frame.fits_stack(size) {
            let global = self.add_global("scratch", size);
            return self.b.floating(Op::GlobalAddress(global), ir::Type::Word);
        }
        self.reserve(size)
    }

    /// Gives each variable of the routine a home, and its first value.
    pub fn receive_variables(&mut self) {
        let (program, id) = (self.shared.program, self.routine);
        let routine = &program.routines[id];
        let declared = self
            .types
            .signature(routine.ty)
            .map(|signature| signature.parameters.clone())
            .unwrap_or_default();
        let passings = routine
            .parameters
            .iter()
            .copied()
            .zip(declared.iter().map(|&parameter| Passing::of(parameter, self.types)));
        let outgoing = routine.result.filter(|&result| program.variables[result].ty.cell().is_none());
        let incoming: Vec<(VariableId, Passing)> =
            outgoing.map(|result| (result, Passing::Address)).into_iter().chain(passings).collect();

        if self.shared.nesting[id].takes_link || id == Program::SCRIPT {
            self.frame.link = Some(self.b.add_parameter(Function::ENTRY, ir::Type::Word));
        }
        if id == Program::SCRIPT {
            self.b.add_parameter(Function::ENTRY, ir::Type::Word);
        }
        let mut frame_size = 8u32;
        let others =
            routine.result.filter(|_| outgoing.is_none()).into_iter().chain(routine.locals.iter().copied());
        incoming.iter().for_each(|&(variable, passing)| {
            self.house(variable, passing == Passing::Address, &mut frame_size)
        });
        others.clone().for_each(|variable| self.house(variable, false, &mut frame_size));
        if self.shared.nesting[id].has_frame {
            let frame = self.reserve(frame_size);
            let link = self.frame.link.unwrap_or_else(|| self.b.zero(ir::Type::Word));
            self.b.store(Cell::Word, frame, 0, link);
            self.frame.captured = Some(frame);
        }

        incoming.into_iter().for_each(|(variable, passing)| self.receive(variable, passing));
        if let Some(result) = outgoing {
            let address = self.variable_address(result);
            self.clear(program.variables[result].ty, address);
        }
        others.for_each(|variable| self.start_local(variable));
    }

    fn house(&mut self, id: VariableId, is_indirect: bool, frame_size: &mut u32) {
        let variable = &self.shared.program.variables[id];
        let held = if is_indirect { Type::HANDLE } else { variable.ty };
        let size = self.types[held].size;
        let location = if self.frame.is_static && variable.is_captured || self.prefers_static(held) {
            Location::Static(self.add_global(&variable.name, size))
        } else if variable.is_captured {
            // A frame past the largest offset is past any block that can be allocated, and fails when it is.
            let end = frame_size.saturating_add(size.next_multiple_of(8));
            Location::Framed(std::mem::replace(frame_size, end))
        } else {
            Location::Own(self.reserve(size))
        };
        self.shared.homes[id] = Some(Home { location, is_indirect });
    }

    fn receive(&mut self, variable: VariableId, passing: Passing) {
        let address = self.location_address(variable);
        let cells: &[Cell] = match passing {
            Passing::Register(cell) => &[cell],
            Passing::Vector => &[Cell::Real; 3],
            Passing::Routine => &[Cell::Word; 2],
            Passing::Address => &[Cell::Word],
        };
        let kept = if passing == Passing::Vector {
            self.types.members(self.shared.program.variables[variable].ty).len()
        } else {
            cells.len()
        };
        for (index, &cell) in cells.iter().enumerate() {
            let value = self.b.add_parameter(Function::ENTRY, cell.ty());
            if index < kept {
                self.b.store(cell, address, 8 * index as u32, value);
            }
        }
    }

    fn start_local(&mut self, variable: VariableId) {
        let (ty, address) = (self.shared.program.variables[variable].ty, self.location_address(variable));
        match self.home(variable).location {
            Location::Static(_) if self.shared.nesting[self.routine].runs_once => return,
            Location::Static(_) if ty.is_string() => return self.clear(ty, address),
            // The last call has left it empty.
            Location::Static(_) if self.types[ty].owns_memory => {}
            _ => self.initialise(ty, address),
        }
        if self.types[ty].owns_memory {
            self.frame.owners.push((address, ty));
        }
    }

    pub fn release_frame(&mut self) {
        for (address, ty) in std::mem::take(&mut self.frame.owners) {
            self.free(ty, address);
        }
        for block in std::mem::take(&mut self.frame.blocks) {
            self.b.support("block_release", &[block]);
        }
    }

    fn home(&self, variable: VariableId) -> Home {
        self.shared.homes[variable]
            .unwrap_or_else(|| panic!("variable {} is used before its routine is lowered", variable.index()))
    }

    fn location_address(&mut self, variable: VariableId) -> Value {
        match self.home(variable).location {
            Location::Own(address) => address,
            Location::Static(global) => self.b.floating(Op::GlobalAddress(global), ir::Type::Word),
            Location::Framed(offset) => {
                let frame = self.frame_of(Some(self.shared.program.variables[variable].owner));
                self.b.offset(frame, offset)
            }
        }
    }

    pub fn variable_address(&mut self, variable: VariableId) -> Value {
        let address = self.location_address(variable);
        if self.home(variable).is_indirect { self.b.load(Cell::Word, address, 0) } else { address }
    }

    /// The frame of this routine or of one around it; null for none.
    pub fn frame_of(&mut self, owner: Option<RoutineId>) -> Value {
        let null = self.b.zero(ir::Type::Word);
        match owner {
            None => null,
            Some(owner) if owner == self.routine => self.frame.captured.unwrap_or(null),
            Some(_) => {
                let nesting = &self.shared.nesting;
                let outwards = std::iter::successors(nesting[self.routine].link_target, |&outer| {
                    nesting[outer].link_target
                });
                let hops = outwards.take_while(|&outer| Some(outer) != owner).count();
                (0..hops).fold(self.frame.link.unwrap_or(null), |frame, _| self.b.load(Cell::Word, frame, 0))
            }
        }
    }
}
