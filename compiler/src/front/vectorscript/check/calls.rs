//! Calls of the script's own routines, and routines as arguments.

use cadc_grammar::vectorscript::ast::{self, ExpressionKind as Syntax};
use cadc_grammar::{Diagnostic, Span};

use super::super::tree::{Expression, ExpressionKind, RoutineId};
use super::super::types::{Parameter, Type};
use super::Checker;
use super::scope::Meaning;

pub fn wrong_count(name: &str, wanted: &str, given: usize, span: Span) -> Diagnostic {
    let plural = if wanted == "1" { "" } else { "s" };
    Diagnostic::error(
        span,
        format!(
            "`{name}` takes {wanted} argument{plural}, but {given} {} given",
            if given == 1 { "is" } else { "are" }
        ),
    )
}

impl Checker<'_> {
    pub fn call_statement(&mut self, call: &ast::Expression) -> Expression {
        let checked = match call.kind {
            Syntax::Name(_) => self.call(call, &[], call.span),
            Syntax::Call(..) => self.expression(call),
            _ => self.refuse(
                Diagnostic::error(call.span, "this is not a statement").help("an assignment needs `:=`"),
            ),
        };
        if !matches!(checked.ty, Type::NOTHING | Type::ERROR) {
            self.report(Diagnostic::warning(call.span, "the result of this function is not used"));
        }
        checked
    }

    pub fn call(
        &mut self,
        callee: &ast::Expression,
        arguments: &[ast::Expression],
        span: Span,
    ) -> Expression {
        let meaning = if let Syntax::Name(symbol) = callee.kind { self.lookup(symbol) } else { None };
        match meaning {
            Some(meaning) => self.call_meaning(meaning, callee.span, arguments, span),
            None => self.unknown_name(callee.span),
        }
    }

    pub fn call_meaning(
        &mut self,
        meaning: Meaning,
        name_span: Span,
        arguments: &[ast::Expression],
        span: Span,
    ) -> Expression {
        let name = self.text(name_span);
        let (callee, heading) = match meaning {
            Meaning::Builtin(routine) => return self.builtin_call(routine, name_span, arguments, span),
            Meaning::Routine(id, heading) => (self.routine_reference(id, name_span), Some(heading)),
            Meaning::Variable(variable) => {
                self.routine().calls_indirectly = true;
                (self.variable(variable, name_span), None)
            }
            Meaning::Constant(value) => (Expression::clone(&value), None),
        };
        let Some(signature) = self.types().signature(callee.ty) else {
            // A variable may have the name of a built-in that the script also calls.
            return match cadc_api::registry::vectorscript_routine(name) {
                Some(routine) => self.builtin_call(routine, name_span, arguments, span),
                None if callee.ty == Type::ERROR => Expression::error(span),
                None => self.refuse(Diagnostic::error(
                    name_span,
                    format!("`{name}` is {}, not a routine", self.type_name(callee.ty)),
                )),
            };
        };
        let explain = |checker: &mut Self, fault: Diagnostic| {
            let declared = heading.map_or(checker.type_name(callee.ty), |heading| checker.text(heading));
            let note =
                format!("the signature is {}", declared.split_whitespace().collect::<Vec<_>>().join(" "));
            checker.refuse(fault.note(note))
        };
        if arguments.len() != signature.parameters.len() {
            return explain(
                self,
                wrong_count(name, &signature.parameters.len().to_string(), arguments.len(), span),
            );
        }
        let pairs = arguments.iter().zip(&signature.parameters);
        let arguments = pairs
            .map(|(argument, &parameter)| {
                self.argument(argument, parameter).unwrap_or_else(|fault| explain(self, *fault))
            })
            .collect();
        Expression::new(ExpressionKind::Call(callee.into(), arguments), signature.result, span)
    }

    pub fn routine_reference(&mut self, id: RoutineId, span: Span) -> Expression {
        self.routine().references.push(id);
        Expression::new(ExpressionKind::Routine(id), self.program.routines[id].ty, span)
    }

    fn argument(
        &mut self,
        argument: &ast::Expression,
        parameter: Parameter,
    ) -> Result<Expression, Box<Diagnostic>> {
        let given = match parameter {
            Parameter { ty, .. } if self.types().signature(ty).is_some() => {
                self.routine_argument(argument)?
            }
            Parameter { is_var: true, .. } => self.place(argument, "given to a VAR parameter"),
            Parameter { ty, .. } => return self.value_argument(argument, ty),
        };
        if given.ty == parameter.ty || [given.ty, parameter.ty].contains(&Type::ERROR) {
            return Ok(given);
        }
        let error = Diagnostic::error(
            given.span,
            format!("expected {}, found {}", self.type_name(parameter.ty), self.type_name(given.ty)),
        );
        Err(Box::new(if parameter.is_var {
            error.label("a VAR parameter needs a variable of exactly its type")
        } else {
            error
        }))
    }

    pub fn value_argument(
        &mut self,
        argument: &ast::Expression,
        ty: Type,
    ) -> Result<Expression, Box<Diagnostic>> {
        let value = match &argument.kind {
            Syntax::Angle(degrees) if ty.is_number() => self.angle(degrees),
            _ => self.value(argument),
        };
        self.coerce(value, ty)
    }

    /// What follows a `#`.
    fn angle(&mut self, degrees: &ast::Expression) -> Expression {
        const COMPASS: [&str; 8] = ["e", "ne", "n", "nw", "w", "sw", "s", "se"];
        match degrees.kind {
            Syntax::Name(symbol)
                if !self.angles_are_variables
                    && let Some(eighths) =
                        COMPASS.iter().position(|point| *point == self.symbols.name(symbol)) =>
            {
                if self.scopes.declared(symbol).is_some() {
                    let warning = Diagnostic::warning(
                        degrees.span,
                        "after `#` this is a point of the compass, not the declared name",
                    );
                    self.report(warning.help("call AngleVar first to use the name"));
                }
                Expression::real(45.0 * eighths as f64, degrees.span)
            }
            _ => self.value(degrees),
        }
    }

    /// The name of one of the script's routines, or of a routine parameter.
    pub fn routine_argument(&mut self, argument: &ast::Expression) -> Result<Expression, Box<Diagnostic>> {
        let span = argument.span;
        let expected = || {
            Box::new(Diagnostic::error(span, "expected the name of a procedure or function of this script"))
        };
        let Syntax::Name(symbol) = argument.kind else { return Err(expected()) };
        match self.lookup(symbol) {
            None => Ok(self.unknown_name(span)),
            Some(Meaning::Routine(id, _)) => {
                self.program.routines[id].is_passed = true;
                Ok(self.routine_reference(id, span))
            }
            Some(Meaning::Variable(variable))
                if self.types().signature(self.program.variables[variable].ty).is_some() =>
            {
                self.routine().calls_indirectly = true;
                Ok(self.variable(variable, span))
            }
            Some(Meaning::Builtin(routine)) => self.wrap_builtin(routine, span).ok_or_else(expected),
            Some(_) => Err(expected()),
        }
    }
}
