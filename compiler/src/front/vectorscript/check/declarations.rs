//! Labels, constants, types, variables and routines.

use std::rc::Rc;

use cadc_grammar::vectorscript::ast::{self, Declaration, Fields, Heading, Name, RoutineBody, TypeKind};
use cadc_grammar::{Diagnostic, Span};
use cadc_value::Extent;
use rustc_hash::FxHashMap;

use super::super::tree::{
    Expression, ExpressionKind, Routine, RoutineId, Statement, StatementKind, Variable, VariableId,
};
use super::super::types::{MAX_PARTS, Parameter, Shape, Signature, Type};
use super::Checker;
use super::scope::Meaning;

impl Checker<'_> {
    pub fn declaration(&mut self, declaration: &Declaration) {
        match declaration {
            Declaration::Label(label) => self.declare_label(*label),
            Declaration::Constant(name, value) => self.constant(*name, value),
            Declaration::Type(name, ty) => {
                let ty = self.resolve_type(ty, self.text(name.span));
                self.declare_type(*name, ty);
            }
            Declaration::Variables(Fields { names, ty }) => {
                let ty = self.resolve_type(ty, "STRUCTURE");
                for &name in names {
                    let variable = self.add_local(name, ty);
                    self.declare(name, Meaning::Variable(variable));
                }
            }
            Declaration::Routine(routine) => self.routine_declaration(routine),
        }
    }

    pub fn add_variable(&mut self, span: Span, ty: Type, owner: RoutineId) -> VariableId {
        self.program.variables.push(Variable { name: self.text(span).into(), ty, owner, is_captured: false })
    }

    fn add_local(&mut self, name: Name, ty: Type) -> VariableId {
        let variable = self.add_variable(name.span, ty, self.current);
        self.routine().locals.push(variable);
        variable
    }

    fn constant(&mut self, name: Name, value: &ast::Expression) {
        let value = self.value(value);
        if matches!(value.kind, ExpressionKind::Constant(_) | ExpressionKind::Length(..)) {
            return self.declare(name, Meaning::Constant(value.into()));
        }
        if let Some(span) = self.first_variable_part(&value) {
            self.report(Diagnostic::error(
                span,
                "the value of a constant cannot depend on a variable or on a routine of the script",
            ));
        }
        let variable = self.add_local(name, value.ty);
        let target = Expression::new(ExpressionKind::Variable(variable), value.ty, name.span);
        self.routine().body.push(Statement { span: value.span, kind: StatementKind::Assign(target, value) });
        self.declare(name, Meaning::Variable(variable));
        self.computed_constants.insert(variable);
    }

    fn first_variable_part(&self, expression: &Expression) -> Option<Span> {
        let first_of = |parts: &mut dyn Iterator<Item = &Expression>| {
            parts.filter_map(|part| self.first_variable_part(part)).next()
        };
        match &expression.kind {
            ExpressionKind::Constant(_) | ExpressionKind::Length(..) => None,
            ExpressionKind::Variable(variable) if self.computed_constants.contains(variable) => None,
            ExpressionKind::Convert(inner) | ExpressionKind::Negate(inner) | ExpressionKind::Not(inner) => {
                self.first_variable_part(inner)
            }
            ExpressionKind::Binary(_, left, right) => first_of(&mut [&**left, right].into_iter()),
            ExpressionKind::Concatenate(pieces) => first_of(&mut pieces.iter().map(|piece| &piece.value)),
            ExpressionKind::Builtin(_, arguments) => {
                first_of(&mut arguments.iter().map(|argument| argument.expression()))
            }
            ExpressionKind::Skipped(_, arguments) => first_of(&mut arguments.iter()),
            _ => Some(expression.span),
        }
    }

    /// A structure takes `name` for messages.
    fn resolve_type(&mut self, ty: &ast::Type, name: &str) -> Type {
        let resolved = match &ty.kind {
            TypeKind::Named(name) => return self.type_named(*name),
            TypeKind::Array(ranges, element) => {
                self.check_dimensions(ranges.len(), ty.span);
                let extents: Vec<Option<Extent>> = ranges.iter().map(|range| self.extent(range)).collect();
                match (
                    extents.into_iter().collect::<Option<Rc<[Extent]>>>(),
                    self.resolve_type(element, "STRUCTURE"),
                ) {
                    (None, _) | (_, Type::ERROR) => return Type::ERROR,
                    (Some(extents), element) => self.program.types.intern(Shape::Array(extents, element)),
                }
            }
            TypeKind::DynamicArray(dimensions, element) => {
                self.check_dimensions(*dimensions, ty.span);
                self.check_strict("dynamic arrays", ty.span);
                match self.resolve_type(element, "STRUCTURE") {
                    Type::ERROR => return Type::ERROR,
                    element => self.program.types.intern(Shape::DynamicArray(*dimensions, element)),
                }
            }
            TypeKind::Structure(members) => {
                self.check_strict("structures", ty.span);
                let members = self.members(members);
                self.program.types.structure(name, members)
            }
        };
        let too_large = || {
            Diagnostic::error(
                ty.span,
                format!("this type passes the limit of 2 GB or of {MAX_PARTS} members"),
            )
        };
        resolved.unwrap_or_else(|| self.refuse(too_large()).ty)
    }

    fn check_dimensions(&mut self, count: usize, span: Span) {
        if count > 2 {
            self.report(Diagnostic::error(span, format!("an array has one or two dimensions, not {count}")));
        }
    }

    fn check_strict(&mut self, feature: &str, span: Span) {
        const FIRST_WITH_STRUCTURES: u32 = 9;
        if let Some(strict) = self.directives.strict.filter(|&strict| strict < FIRST_WITH_STRUCTURES) {
            self.report(Diagnostic::error(span, format!("`{{$STRICT {strict}}}` does not allow {feature}")));
        }
    }

    fn extent(&mut self, range: &ast::Range) -> Option<Extent> {
        let [low, high] = [&range.low, &range.high].map(|bound| {
            let bound = self.whole_number(bound);
            if bound.constant().is_none() {
                let error = Diagnostic::error(bound.span, "the bounds of an ARRAY must be constants");
                self.report(
                    error.help("for a size that is only known at run time, use a DYNARRAY and ALLOCATE"),
                );
            }
            bound.constant_integer().filter(|_| bound.ty != Type::ERROR)
        });
        let (low, high) = (low?, high?);
        if low > high {
            self.report(Diagnostic::error(
                Span::new(range.low.span.start, range.high.span.end),
                format!("the bounds {low}..{high} leave the array no elements"),
            ));
            return None;
        }
        Extent::between(low, high).or(Some(Extent { low, count: u32::MAX }))
    }

    fn members(&mut self, declared: &[Fields]) -> Vec<(Rc<str>, Type)> {
        let (mut members, mut seen) = (Vec::new(), FxHashMap::default());
        for fields in declared {
            let ty = self.resolve_type(&fields.ty, "STRUCTURE");
            if self.types().is_dynamic(ty) {
                self.report(Diagnostic::warning(
                    fields.ty.span,
                    "the language guide does not allow a dynamic array in a structure",
                ));
            }
            for name in &fields.names {
                match seen.insert(name.symbol, name.span) {
                    Some(earlier) => self.report_duplicate(name.span, earlier),
                    None => members.push((self.text(name.span).into(), ty)),
                }
            }
        }
        members
    }

    /// The routine's type, and the name of each parameter.
    fn heading(&mut self, heading: &Heading) -> (Type, Vec<Name>) {
        let (mut parameters, mut names) = (Vec::new(), Vec::new());
        for parameter in &heading.parameters {
            let (ty, is_var, group) = match parameter {
                ast::Parameter::Data { is_var, fields } => {
                    (self.resolve_type(&fields.ty, "STRUCTURE"), *is_var, &fields.names[..])
                }
                ast::Parameter::Routine(inner) => {
                    (self.heading(inner).0, false, std::slice::from_ref(&inner.name))
                }
            };
            parameters.extend(group.iter().map(|_| Parameter { ty, is_var }));
            names.extend(group);
        }
        let result = match &heading.result {
            Some(ty) => self.resolve_type(ty, "STRUCTURE"),
            None if heading.is_function => {
                self.refuse(
                    Diagnostic::error(heading.span, "this function needs a result type")
                        .help("add `: REAL`, or whichever type it is"),
                )
                .ty
            }
            None => Type::NOTHING,
        };
        (self.routine_type(parameters, result), names)
    }

    pub fn routine_type(&mut self, parameters: Vec<Parameter>, result: Type) -> Type {
        self.program
            .types
            .intern(Shape::Routine(Signature { parameters, result }.into()))
            .unwrap_or(Type::ERROR)
    }

    /// The routine and parameter names of an earlier FORWARD declaration that this heading completes.
    fn take_promise(&mut self, heading: &Heading) -> Option<(RoutineId, Vec<Name>)> {
        let (&Meaning::Routine(id, earlier), _) = self.scopes.declared(heading.name.symbol)? else {
            return None;
        };
        let position = self.scopes.block.promised.iter().position(|(promised, _)| *promised == id)?;
        let (_, promised_names) = self.scopes.block.promised.remove(position);
        if heading.parameters.is_empty() && heading.result.is_none() {
            return Some((id, promised_names));
        }
        let (ty, names) = self.heading(heading);
        if ty == self.program.routines[id].ty {
            return Some((id, names));
        }
        self.report(
            Diagnostic::error(heading.span, "this heading differs from its FORWARD declaration")
                .also(earlier, "declared here"),
        );
        Some((id, promised_names))
    }

    fn routine_declaration(&mut self, routine: &ast::Routine) {
        let heading = &routine.heading;
        let (id, names) = self.take_promise(heading).unwrap_or_else(|| {
            let (ty, names) = self.heading(heading);
            let id = self.program.routines.push(Routine::new(
                self.text(heading.name.span).into(),
                heading.name.span,
                ty,
                Some(self.current),
            ));
            self.declare(heading.name, Meaning::Routine(id, heading.span));
            (id, names)
        });
        match &routine.body {
            RoutineBody::Block { declarations, statements } => {
                self.routine_block(id, &names, declarations, statements)
            }
            RoutineBody::Directive(word) if self.symbols.name(word.symbol) == "forward" => {
                self.report(Diagnostic::warning(
                    word.span,
                    "the language guide reserves FORWARD without giving it a meaning",
                ));
                self.scopes.block.promised.push((id, names));
            }
            RoutineBody::Directive(word) => self.report(Diagnostic::error(
                word.span,
                format!("expected `BEGIN`, found `{}`", self.text(word.span)),
            )),
        }
    }

    fn routine_block(
        &mut self,
        id: RoutineId,
        names: &[Name],
        declarations: &[Declaration],
        statements: &[ast::Statement],
    ) {
        let Some(signature) = self.types().signature(self.program.routines[id].ty) else { return };
        let outer = std::mem::replace(&mut self.current, id);
        self.scopes.enter();
        for (&name, parameter) in names.iter().zip(&signature.parameters) {
            let variable = self.add_variable(name.span, parameter.ty, id);
            self.routine().parameters.push(variable);
            self.declare(name, Meaning::Variable(variable));
        }
        if signature.result != Type::NOTHING {
            let result = self.add_variable(self.program.routines[id].span, signature.result, id);
            self.routine().result = Some(result);
        }
        declarations.iter().for_each(|declaration| self.declaration(declaration));
        let body = self.statements(statements);
        self.routine().body.extend(body);
        self.end_block();
        self.scopes.leave();
        self.current = outer;
    }

    /// Reports what a block has promised and not delivered.
    pub fn end_block(&mut self) {
        for (id, _) in std::mem::take(&mut self.scopes.block.promised) {
            let Routine { name, span, .. } = &self.program.routines[id];
            self.report(Diagnostic::error(
                *span,
                format!("`{name}` is declared FORWARD, but never gets a body"),
            ));
        }
        self.routine().label_count = self.scopes.block.labels.len();
        let unplaced = self
            .scopes
            .block
            .labels
            .values()
            .filter(|label| label.placed.is_none())
            .filter_map(|label| label.first_goto);
        for span in unplaced.collect::<Vec<_>>() {
            self.report(Diagnostic::error(span, format!("no statement has the label {}", self.text(span))));
        }
    }
}
