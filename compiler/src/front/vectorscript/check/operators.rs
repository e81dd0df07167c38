//! Unary and binary operators, and their values on constants.

use cadc_grammar::vectorscript::ast::{self, Comparison, ExpressionKind as Syntax, UnaryOperator};
use cadc_grammar::{Diagnostic, Span};

use super::super::tree::{BinaryOperator, Constant, Expression, ExpressionKind};
use super::super::types::Type;
use super::Checker;
use super::expressions::integer_literal;

fn operator_of(expression: &ast::Expression) -> Option<BinaryOperator> {
    if let Syntax::Binary(operator, ..) = expression.kind { Some(operator) } else { None }
}

impl Checker<'_> {
    pub fn unary(&mut self, operator: UnaryOperator, syntax: &ast::Expression, span: Span) -> Expression {
        match (operator, &syntax.kind) {
            (UnaryOperator::Minus, Syntax::Integer(value)) => return integer_literal(-(*value as i32), span),
            (UnaryOperator::Minus, Syntax::Real(2147483648.0)) => return integer_literal(i32::MIN, span),
            (UnaryOperator::Minus, Syntax::Binary(BinaryOperator::Power, ..)) => {
                self.warn_of_precedence(span, "`-(a ^ b)`")
            }
            _ => {}
        }
        let operand = self.value(syntax);
        let (ty, is_whole) = (operand.ty, operand.is_whole);
        let result = match (operator, &operand.kind) {
            _ if ty == Type::ERROR => operand,
            (UnaryOperator::Not, _) if ty != Type::BOOLEAN => self
                .refuse(Diagnostic::error(span, format!("NOT needs a BOOLEAN, not {}", self.type_name(ty)))),
            (UnaryOperator::Not, ExpressionKind::Constant(Constant::Integer(truth))) => {
                Expression::integer(truth ^ 1, ty, span)
            }
            (UnaryOperator::Not, _) => Expression::new(ExpressionKind::Not(operand.into()), ty, span),
            _ if !ty.is_number() && !ty.is_vector() => self.refuse(Diagnostic::error(
                span,
                format!("a sign needs a number or a vector, not {}", self.type_name(ty)),
            )),
            (UnaryOperator::Plus, _) => operand,
            (_, &ExpressionKind::Constant(Constant::Integer(value))) => {
                self.wrapped(-i64::from(value), ty, span)
            }
            (_, ExpressionKind::Constant(Constant::Real(value))) => Expression::real(-value, span),
            (_, &ExpressionKind::Length(count, millimetres)) => {
                Expression::new(ExpressionKind::Length(-count, millimetres), ty, span)
            }
            _ => Expression::new(ExpressionKind::Negate(operand.into()), ty, span),
        };
        Expression { is_whole, ..result }
    }

    pub fn binary(
        &mut self,
        operator: BinaryOperator,
        left: &ast::Expression,
        right: &ast::Expression,
        span: Span,
    ) -> Expression {
        let (first, second) = (self.value(left), self.value(right));
        if first.ty == Type::ERROR || second.ty == Type::ERROR {
            return Expression::error(span);
        }
        self.compare_precedence_tables(operator, (left, &first), (right, &second), span);
        let Some([first_type, second_type, ty]) = self.operand_types(operator, &first, &second) else {
            let (sign, names) = (operator.sign(), [first.ty, second.ty].map(|ty| self.type_name(ty)));
            let error =
                Diagnostic::error(span, format!("`{sign}` does not work on {} and {}", names[0], names[1]));
            return self.refuse(match operator {
                BinaryOperator::Add if self.types().is_textual(first.ty) => {
                    error.help("Concat joins strings")
                }
                BinaryOperator::Div | BinaryOperator::Mod if first.ty.is_number() => {
                    error.help("it needs integers; use Round or Trunc")
                }
                _ => error,
            });
        };
        let is_whole = ty.is_integer()
            || ty == Type::REAL && first.is_whole && second.is_whole && operator != BinaryOperator::Divide;
        let (first, second) = (self.convert(first, first_type), self.convert(second, second_type));
        let folded =
            first.constant().zip(second.constant()).and_then(|(a, b)| self.fold(operator, a, b, ty, span));
        Expression {
            is_whole,
            ..folded.unwrap_or_else(|| {
                Expression::new(ExpressionKind::Binary(operator, first.into(), second.into()), ty, span)
            })
        }
    }

    /// What the two operands convert to, and the type of the result.
    fn operand_types(
        &self,
        operator: BinaryOperator,
        left: &Expression,
        right: &Expression,
    ) -> Option<[Type; 3]> {
        use BinaryOperator::{
            Add, And, AndThen, Compare, Div, Divide, DotProduct, Mod, Multiply, Or, OrElse, Power, Subtract,
        };

        let (a, b) = (left.ty, right.ty);
        let common_number = (a.is_number() && b.is_number())
            .then(|| [Type::REAL, Type::LONGINT, Type::INTEGER].into_iter().find(|ty| [a, b].contains(ty)))
            .flatten();
        let are_vectors = a.is_vector() && b.is_vector();
        Some(match (operator, common_number) {
            (Add | Subtract | Multiply, Some(ty)) => [ty; 3],
            (Divide | Power, Some(_)) => [Type::REAL; 3],
            (Div | Mod, Some(ty)) if left.is_whole && right.is_whole => {
                [if ty == Type::REAL { Type::LONGINT } else { ty }; 3]
            }
            (Add | Subtract | Multiply, _) if are_vectors => [Type::VECTOR; 3],
            (DotProduct, _) if are_vectors => [Type::VECTOR, Type::VECTOR, Type::REAL],
            (Multiply | Divide, _) if a.is_vector() && b.is_number() => {
                [Type::VECTOR, Type::REAL, Type::VECTOR]
            }
            (Multiply, _) if a.is_number() && b.is_vector() => [Type::REAL, Type::VECTOR, Type::VECTOR],
            (And | AndThen | Or | OrElse, _) if [a, b] == [Type::BOOLEAN; 2] => [Type::BOOLEAN; 3],
            (Compare(comparison), _) => {
                let is_equality = matches!(comparison, Comparison::Equal | Comparison::NotEqual);
                let common = match common_number {
                    Some(ty) => ty,
                    None if a == b && matches!(a, Type::CHAR | Type::BOOLEAN) => a,
                    None if self.types().is_textual(a) && self.types().is_textual(b) => Type::TEXT,
                    None if is_equality && are_vectors => Type::VECTOR,
                    None if is_equality && a == b => a,
                    None => return None,
                };
                [common, common, Type::BOOLEAN]
            }
            _ => return None,
        })
    }

    /// What would fail is left for run time, where it may never be reached.
    fn fold(
        &mut self,
        operator: BinaryOperator,
        left: &Constant,
        right: &Constant,
        ty: Type,
        span: Span,
    ) -> Option<Expression> {
        use BinaryOperator::{
            Add, And, AndThen, Compare, Div, Divide, Mod, Multiply, Or, OrElse, Power, Subtract,
        };

        let truth = |holds: bool| Some(Expression::integer(holds.into(), Type::BOOLEAN, span));
        match (operator, left, right) {
            (Compare(comparison), Constant::Integer(a), Constant::Integer(b)) => {
                truth(comparison.holds(a.partial_cmp(b)))
            }
            (Compare(comparison), Constant::Real(a), Constant::Real(b)) => {
                truth(comparison.holds(a.partial_cmp(b)))
            }
            (Compare(comparison), Constant::Text(a), Constant::Text(b)) => {
                truth(comparison.holds(a.partial_cmp(b)))
            }
            (_, &Constant::Integer(a), &Constant::Integer(b)) => {
                let (a, b) = (i64::from(a), i64::from(b));
                let exact = match operator {
                    Add => a + b,
                    Subtract => a - b,
                    Multiply => a * b,
                    Div => a.checked_div(b)?,
                    Mod => a.checked_rem(b)?,
                    And | AndThen => a & b,
                    Or | OrElse => a | b,
                    _ => return None,
                };
                Some(self.wrapped(exact, ty, span))
            }
            (_, Constant::Real(a), Constant::Real(b)) => {
                let value = match operator {
                    Add => a + b,
                    Subtract => a - b,
                    Multiply => a * b,
                    Divide => a / b,
                    Power => a.powf(*b),
                    _ => return None,
                };
                value.is_finite().then(|| Expression::real(value, span))
            }
            _ => None,
        }
    }

    /// Warns where the editions of the language guide would give an expression different valid meanings.
    fn compare_precedence_tables(
        &mut self,
        operator: BinaryOperator,
        left: (&ast::Expression, &Expression),
        right: (&ast::Expression, &Expression),
        span: Span,
    ) {
        use BinaryOperator::{And, AndThen, Compare, Divide, Multiply, Or, OrElse, Power};

        let compares_booleans = |(syntax, checked): (&ast::Expression, &Expression)| {
            matches!(operator_of(syntax), Some(Compare(_)))
                && matches!(&checked.kind, ExpressionKind::Binary(_, operand, _) if operand.ty == Type::BOOLEAN)
        };
        let is_plain =
            |(syntax, _): (&ast::Expression, &Expression)| !matches!(operator_of(syntax), Some(Compare(_)));
        match (operator, operator_of(left.0), operator_of(right.0)) {
            (Power, Some(Power), _) => self.warn_of_precedence(span, "`(a ^ b) ^ c`"),
            (Multiply | Divide, _, Some(Power)) if left.1.ty.is_number() => {
                self.warn_of_precedence(span, &format!("`a {} (b ^ c)`", operator.sign()))
            }
            (And | AndThen | Or | OrElse, ..)
                if (compares_booleans(left) || compares_booleans(right))
                    && [left, right].into_iter().all(|side| is_plain(side) || compares_booleans(side)) =>
            {
                self.warn_of_precedence(span, &format!("`(a = b) {} c`", operator.sign()));
            }
            _ => {}
        }
    }

    fn warn_of_precedence(&mut self, span: Span, reading: &str) {
        let warning = Diagnostic::warning(
            span,
            "editions of the language guide disagree on the order of these operators",
        );
        self.report(warning.label(format!("read as {reading}")).help("add parentheses"));
    }
}
