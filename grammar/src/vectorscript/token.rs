//! The tokens of VectorScript.

use std::rc::Rc;

use crate::{Span, Symbol};

macro_rules! tokens {
    (keywords { $($keyword:ident $word:literal)* } signs { $($sign:ident $text:literal)* }) => {
        #[derive(Clone, Debug, PartialEq)]
        pub enum Token {
            Name(Symbol),
            Integer(u32),
            Real(f64),
            /// A number with a unit mark: how many, and the millimetres in each.
            Length(f64, f64),
            Text(Rc<String>),
            /// Only a keyword before `[`, so that scripts may use it as a name.
            In,
            $($keyword,)*
            $($sign,)*
        }

        impl Token {
            pub(super) fn keyword(word: &str) -> Option<Self> {
                let mut buffer = [0; 9];
                let upper = buffer.get_mut(..word.len())?;
                upper.copy_from_slice(word.as_bytes());
                upper.make_ascii_uppercase();
                match str::from_utf8(upper).ok()? {
                    $($word => Some(Self::$keyword),)*
                    _ => None,
                }
            }

            /// How the grammar names the token.
            pub(super) fn terminal(&self) -> &'static str {
                match self {
                    Self::Name(_) => "a name",
                    Self::Integer(_) | Self::Real(_) | Self::Length(..) => "a number",
                    Self::Text(_) => "a string",
                    Self::In => "IN",
                    $(Self::$keyword => $word,)*
                    $(Self::$sign => $text,)*
                }
            }
        }
    };
}

tokens! {
    keywords {
        Allocate "ALLOCATE" And "AND" Array "ARRAY" Begin "BEGIN" BeginText "BEGINTEXT" Case "CASE" Const "CONST"
        Div "DIV" Do "DO" DownTo "DOWNTO" DynArray "DYNARRAY" Else "ELSE" End "END" EndText "ENDTEXT" False "FALSE"
        For "FOR" Function "FUNCTION" Goto "GOTO" If "IF" Label "LABEL" Mod "MOD" Nil "NIL" Not "NOT" Of "OF" Or "OR"
        Otherwise "OTHERWISE" Procedure "PROCEDURE" Repeat "REPEAT" Structure "STRUCTURE" Then "THEN" To "TO"
        True "TRUE" Type "TYPE" Until "UNTIL" Var "VAR" While "WHILE"
    }
    signs {
        Plus "+" Minus "-" Star "*" Slash "/" Power "^" Bullet "•" Ampersand "&" Bar "|" Hash "#"
        Equal "=" NotEqual "<>" Less "<" LessOrEqual "<=" Greater ">" GreaterOrEqual ">="
        OpenParen "(" CloseParen ")" OpenBracket "[" CloseBracket "]"
        Assign ":=" Colon ":" Semicolon ";" Comma "," Dot "." DotDot ".."
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Lexeme {
    pub token: Token,
    pub span: Span,
}
