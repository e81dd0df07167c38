//! Inline search criteria, which become the text that a script could also have built at run time.

use cadc_grammar::vectorscript::ast::{self, BinaryOperator, ExpressionKind as Syntax, UnaryOperator};
use cadc_grammar::{Diagnostic, Symbol};

use super::super::tree::{Constant, Expression, ExpressionKind, Piece};
use super::super::types::Type;
use super::Checker;
use super::scope::Meaning;

/// The parts of the text, and the text itself as far as it is constant.
#[derive(Default)]
struct Writer {
    pieces: Vec<Piece>,
    sample: String,
    has_errors: bool,
}

impl Writer {
    fn push(&mut self, text: &str, at: &ast::Expression) {
        self.pieces.push(Expression::text(text, at.span).into());
        self.sample.push_str(text);
    }
}

impl Checker<'_> {
    pub fn criteria(&mut self, syntax: &ast::Expression) -> Expression {
        if self.is_string(syntax) {
            return self.value_of_type(syntax, Type::TEXT);
        }
        let mut writer = Writer::default();
        self.write_term(syntax, &mut writer);
        if writer.has_errors {
            return Expression::error(syntax.span);
        }
        let is_constant = writer.pieces.iter().all(|piece| piece.value.constant().is_some());
        if let (true, Err(reason)) = (is_constant, cadc_document::Criteria::parse(&writer.sample)) {
            self.report(Diagnostic::warning(
                syntax.span,
                format!("this search fails when reached: {reason}"),
            ));
        }
        Expression::new(ExpressionKind::Concatenate(writer.pieces), Type::TEXT, syntax.span)
    }

    /// The type of a name that the script has declared.
    fn declared_type(&self, symbol: Symbol) -> Option<Type> {
        match self.scopes.declared(symbol)?.0 {
            Meaning::Constant(value) => Some(value.ty),
            Meaning::Variable(variable) => Some(self.program.variables[*variable].ty),
            Meaning::Routine(id, _) => {
                self.types().signature(self.program.routines[*id].ty).map(|signature| signature.result)
            }
            Meaning::Builtin(_) => None,
        }
    }

    /// Whether the syntax is an ordinary value and no search term.
    fn is_string(&self, syntax: &ast::Expression) -> bool {
        match &syntax.kind {
            Syntax::Parenthesised(inner) => self.is_string(inner),
            Syntax::Text(_) | Syntax::Call(..) | Syntax::Index(..) => true,
            Syntax::Name(symbol) => self.declared_type(*symbol).is_some_and(|ty| self.types().is_textual(ty)),
            Syntax::Member(whole, _) => match whole.kind {
                Syntax::Name(symbol) => {
                    self.declared_type(symbol).is_some_and(|ty| !self.types().members(ty).is_empty())
                }
                Syntax::Text(_) => false,
                _ => true,
            },
            _ => false,
        }
    }

    fn write_term(&mut self, term: &ast::Expression, out: &mut Writer) {
        if let Syntax::Parenthesised(inner) = &term.kind {
            return self.write_term(inner, out);
        }
        out.push("(", term);
        match &term.kind {
            Syntax::Unary(UnaryOperator::Not, inner) => {
                out.push("NOT ", term);
                self.write_term(inner, out);
            }
            Syntax::Binary(operator @ BinaryOperator::Compare(_), attribute, value) => {
                self.write_attribute(attribute, out);
                out.push(operator.sign(), term);
                self.write_value(attribute, value, out);
            }
            Syntax::Binary(
                BinaryOperator::And | BinaryOperator::AndThen | BinaryOperator::Or | BinaryOperator::OrElse,
                ..,
            ) => self.write_chain(term, out),
            Syntax::In(attribute, values) => {
                self.write_attribute(attribute, out);
                for (index, value) in values.iter().enumerate() {
                    out.push(if index == 0 { " IN [" } else { "," }, term);
                    self.write_value(attribute, value, out);
                }
                out.push("]", term);
            }
            _ => self.write_attribute(term, out),
        }
        out.push(")", term);
    }

    fn write_chain(&mut self, chain: &ast::Expression, out: &mut Writer) {
        let Syntax::Binary(operator, left, right) = &chain.kind else { return };
        match left.kind {
            Syntax::Binary(inner, ..) if inner == *operator => self.write_chain(left, out),
            _ => self.write_term(left, out),
        }
        out.push(
            if matches!(operator, BinaryOperator::And | BinaryOperator::AndThen) { " & " } else { " | " },
            chain,
        );
        self.write_term(right, out);
    }

    fn write_attribute(&mut self, attribute: &ast::Expression, out: &mut Writer) {
        match &attribute.kind {
            Syntax::Name(_) => out.push(self.text(attribute.span), attribute),
            Syntax::Member(record, field) => {
                self.write_name(record, out);
                out.push(".", attribute);
                self.write_name(field, out);
            }
            _ => {
                out.has_errors = true;
                self.report(Diagnostic::error(
                    attribute.span,
                    "expected a search term, such as `T=RECT` or `'Record'.'Field'=1`",
                ));
            }
        }
    }

    /// The name of a record or field, which needs no quotes if it is one word.
    fn write_name(&mut self, name: &ast::Expression, out: &mut Writer) {
        match name.kind {
            Syntax::Name(_) if !self.is_string(name) => {
                out.push(&format!("'{}'", self.text(name.span)), name)
            }
            _ => self.write_expression(name, out),
        }
    }

    fn write_value(&mut self, attribute: &ast::Expression, value: &ast::Expression, out: &mut Writer) {
        let takes_words =
            matches!(attribute.kind, Syntax::Name(symbol) if matches!(self.symbols.name(symbol), "t" | "st"));
        // A variable may have the name of an object type, which then wins.
        let is_word = |symbol| {
            let term = format!("{}={}", self.text(attribute.span), self.text(value.span));
            !self.declared_type(symbol).is_some_and(Type::is_number)
                || cadc_document::Criteria::parse(&term).is_ok()
        };
        match value.kind {
            Syntax::Name(symbol) if takes_words && is_word(symbol) => out.push(self.text(value.span), value),
            _ => self.write_expression(value, out),
        }
    }

    fn write_expression(&mut self, syntax: &ast::Expression, out: &mut Writer) {
        let mut value = self.value(syntax);
        let is_quoted = self.types().is_textual(value.ty);
        if is_quoted {
            value = self.convert(value, Type::TEXT);
        } else if !value.ty.is_number() && !matches!(value.ty, Type::BOOLEAN | Type::ERROR) {
            value = self.refuse(Diagnostic::error(
                value.span,
                format!("criteria cannot search for {}", self.type_name(value.ty)),
            ));
        }
        out.has_errors |= value.ty == Type::ERROR;
        out.sample += &match value.constant() {
            Some(Constant::Text(text)) => format!("'{}'", text.replace('\'', "''")),
            Some(Constant::Integer(truth)) if value.ty == Type::BOOLEAN => (*truth != 0).to_string(),
            Some(Constant::Integer(number)) => number.to_string(),
            Some(Constant::Real(number)) => number.to_string(),
            None => String::new(),
        };
        out.pieces.push(Piece { is_quoted, ..value.into() });
    }
}
