//! Which types convert to which, and what that does to constants.

use cadc_grammar::Diagnostic;
use cadc_grammar::vectorscript::ast;

use super::super::tree::{Constant, Expression, ExpressionKind};
use super::super::types::Type;
use super::Checker;

impl Checker<'_> {
    pub fn converts(&self, from: Type, to: Type) -> bool {
        let types = self.types();
        from == to
            || [from, to].contains(&Type::ERROR)
            || from.is_number() && to.is_number()
            || types.is_textual(from) && types.is_textual(to)
            || types.is_point_like(from) && types.is_point_like(to) && (from.is_vector() || to.is_vector())
            || types.is_dynamic(from) != types.is_dynamic(to) && types.array(from) == types.array(to)
    }

    pub fn value_of_type(&mut self, expression: &ast::Expression, ty: Type) -> Expression {
        let value = self.value(expression);
        self.coerce(value, ty).unwrap_or_else(|fault| self.refuse(*fault))
    }

    /// A LONGINT, where a REAL is not rounded to one.
    pub fn whole_number(&mut self, expression: &ast::Expression) -> Expression {
        let value = self.value(expression);
        if value.is_whole || value.ty == Type::ERROR {
            return self.convert(value, Type::LONGINT);
        }
        let error =
            Diagnostic::error(value.span, format!("expected an integer, found {}", self.type_name(value.ty)));
        self.refuse(if value.ty == Type::REAL { error.help("use Round or Trunc") } else { error })
    }

    /// Converts as an assignment does.
    pub fn coerce(&mut self, value: Expression, ty: Type) -> Result<Expression, Box<Diagnostic>> {
        if self.converts(value.ty, ty) {
            return Ok(self.convert(value, ty));
        }
        let error = Diagnostic::error(
            value.span,
            format!("expected {}, found {}", self.type_name(ty), self.type_name(value.ty)),
        );
        Err(Box::new(match value.ty {
            from if from.is_number() && self.types().is_textual(ty) => {
                error.help("Concat or Num2Str turns a number into text")
            }
            from if from.is_string() && ty.is_number() => error.help("Str2Num turns text into a number"),
            from if from.is_number() && ty == Type::BOOLEAN => error.help("compare it, as in `n <> 0`"),
            _ => error,
        }))
    }

    /// The types must be ones that [`Self::converts`] allows.
    pub fn convert(&mut self, value: Expression, ty: Type) -> Expression {
        let span = value.span;
        match (value.constant(), value.ty, ty) {
            (_, Type::ERROR, _) | (_, _, Type::ERROR) => Expression::error(span),
            (_, from, to) if from == to || from.is_string() && to.is_string() => value,
            (Some(&Constant::Integer(whole)), _, Type::REAL) => {
                Expression { is_whole: true, ..Expression::real(whole.into(), span) }
            }
            (Some(&Constant::Integer(whole)), _, Type::INTEGER | Type::LONGINT) => {
                self.wrapped(whole.into(), ty, span)
            }
            (Some(&Constant::Real(real)), _, Type::INTEGER | Type::LONGINT) => {
                self.wrapped((real.round() as i32).into(), ty, span)
            }
            (Some(&Constant::Integer(code)), Type::CHAR, Type::STRING | Type::TEXT) => Expression::text(
                char::from_u32(code as u32).filter(|_| code != 0).map(String::from).unwrap_or_default(),
                span,
            ),
            (_, from, to) if self.types().is_textual(from) && !from.is_string() && !to.is_string() => {
                let text = self.convert(value, Type::TEXT);
                self.convert(text, to)
            }
            _ => Expression {
                is_whole: value.is_whole || ty.is_integer(),
                ..Expression::new(ExpressionKind::Convert(value.into()), ty, span)
            },
        }
    }

    /// An integer constant as `ty` holds it, with a warning if that changes it.
    pub fn wrapped(&mut self, exact: i64, ty: Type, span: cadc_grammar::Span) -> Expression {
        let value = if ty == Type::INTEGER { i32::from(exact as i16) } else { exact as i32 };
        if i64::from(value) != exact {
            self.report(Diagnostic::warning(
                span,
                format!("{exact} does not fit {}, and wraps to {value}", self.type_name(ty)),
            ));
        }
        Expression::integer(value, ty, span)
    }
}
