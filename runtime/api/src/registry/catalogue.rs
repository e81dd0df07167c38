//! Every VectorScript routine, implemented or not.
//!
//! `vectorscript.tsv` lists the signatures of the Vectorworks Function Reference. An implemented routine is checked
//! by the types of its Rust function; a test keeps the two in agreement.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::{BUILTINS, Builtin, Family, Kind, Scalar, WITHOUT_EFFECT};

#[derive(Clone, Copy, Debug)]
pub enum Status {
    Implemented(&'static Builtin),
    /// Implemented by the compiler alone.
    Compiled,
    NoEffect,
    Unsupported,
}

#[derive(Debug)]
pub struct Routine {
    pub name: &'static str,
    pub category: &'static str,
    pub status: Status,
    /// The result type as a script would spell it; empty for a procedure.
    pub result: &'static str,
    parameters: &'static str,
    since: &'static str,
    deprecated: &'static str,
}

const COMPILED: [&str; 7] =
    ["AngleVar", "BeginText", "Concat", "EndText", "NoAngleVar", "Run", "VerifyLibraryRoutine"];

struct Catalogue {
    routines: Vec<Routine>,
    /// By name in lower case.
    positions: FxHashMap<String, usize>,
}

static CATALOGUE: LazyLock<Catalogue> = LazyLock::new(|| {
    let implemented = BUILTINS.iter().filter(|builtin| builtin.family == Family::VectorScript);
    let statuses: FxHashMap<&str, Status> = (implemented
        .map(|builtin| (builtin.name, Status::Implemented(builtin))))
    .chain(WITHOUT_EFFECT.iter().flat_map(|names| names.iter().map(|&name| (name, Status::NoEffect))))
    .chain(COMPILED.map(|name| (name, Status::Compiled)))
    .collect();
    let parse = |line: &'static str| {
        let mut columns = line.split('\t');
        let [name, category, parameters, result, since, deprecated] =
            [(); 6].map(|()| columns.next().unwrap_or_default());
        let status = statuses.get(name).copied().unwrap_or(Status::Unsupported);
        Routine { name, category, status, result, parameters, since, deprecated }
    };
    let routines: Vec<Routine> = include_str!("vectorscript.tsv").lines().skip(1).map(parse).collect();
    let positions =
        routines.iter().enumerate().map(|(at, routine)| (routine.name.to_ascii_lowercase(), at)).collect();
    Catalogue { routines, positions }
});

pub fn vectorscript_routines() -> &'static [Routine] {
    &CATALOGUE.routines
}

pub fn vectorscript_routine(name: &str) -> Option<&'static Routine> {
    CATALOGUE.positions.get(&name.to_ascii_lowercase()).map(|&at| &CATALOGUE.routines[at])
}

impl Routine {
    pub fn signature(&self) -> String {
        let parameters = self.parameters.replace(':', " : ").replace(',', ", ");
        let parameters = if parameters.is_empty() { parameters } else { format!("({parameters})") };
        match self.result {
            "" => format!("PROCEDURE {}{parameters}", self.name),
            result => format!("FUNCTION {}{parameters} : {result}", self.name),
        }
    }

    pub fn kinds(&self) -> Vec<Kind> {
        match self.status {
            Status::Implemented(builtin) => builtin.parameters.concat(),
            Status::Compiled | Status::NoEffect | Status::Unsupported => self.documented_kinds(),
        }
    }

    /// How many of the last arguments a call may leave out. The table has these parameters in square brackets.
    pub fn optional_count(&self) -> usize {
        self.parameters
            .split("; ")
            .filter(|group| group.starts_with('['))
            .map(|group| group.split(',').count())
            .sum()
    }

    pub fn result_kind(&self) -> Option<Scalar> {
        scalar_named(self.result)
    }

    /// The Vectorworks version that brought the routine.
    pub fn since(&self) -> u32 {
        version_number(self.since).unwrap_or(0)
    }

    pub fn deprecated_since(&self) -> Option<u32> {
        version_number(self.deprecated)
    }

    fn documented_kinds(&self) -> Vec<Kind> {
        let mut kinds = Vec::new();
        for (names, type_name) in
            self.parameters.split("; ").filter_map(|group| group.trim_matches(['[', ']']).split_once(':'))
        {
            let (is_var, count) = (names.starts_with("VAR "), names.split(',').count());
            match (type_name, scalar_named(type_name)) {
                ("REAL", _) if names.contains("...") => {
                    kinds.push(if names.contains('z') { Kind::Reals } else { Kind::Positions })
                }
                _ if names.contains("...") => kinds.push(if is_var { Kind::Targets } else { Kind::Printed }),
                (_, Some(scalar)) if is_var => kinds.extend(vec![Kind::Var(scalar); count]),
                (_, Some(Scalar::Real)) if count == 2 => kinds.push(Kind::Position),
                (_, Some(Scalar::Int)) if count == 3 => kinds.push(Kind::Colour),
                (_, Some(scalar)) => kinds.extend(vec![Kind::Value(scalar); count]),
                ("CRITERIA", _) => kinds.push(Kind::Criteria),
                ("ARRAY", _) => kinds.push(Kind::Array { is_var }),
                ("PROCEDURE" | "FUNCTION", _) => kinds.push(Kind::Callback(None)),
                _ => kinds.push(Kind::Anything),
            }
        }
        kinds
    }
}

fn scalar_named(name: &str) -> Option<Scalar> {
    Some(match name {
        "INTEGER" | "LONGINT" | "TEXTSTYLE" => Scalar::Int,
        "REAL" => Scalar::Real,
        "BOOLEAN" => Scalar::Bool,
        "CHAR" => Scalar::Char,
        "STRING" | "DYNARRAY[] OF CHAR" => Scalar::Text,
        "HANDLE" => Scalar::Handle,
        "VECTOR" | "POINT" => Scalar::Vector,
        _ => return None,
    })
}

/// Releases have been named by year since version 13, which is Vectorworks 2008.
fn version_number(release: &str) -> Option<u32> {
    let number: u32 = release.split([' ', '.']).nth(1)?.parse().ok()?;
    Some(if number >= 2008 { number - 1995 } else { number })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The kinds, one for each argument, where a function may be more precise than the reference.
    fn spelled_out(kinds: &[Kind]) -> Vec<Kind> {
        let spell = |&kind: &Kind| match kind {
            Kind::Position => vec![Kind::Value(Scalar::Real); 2],
            Kind::Colour => vec![Kind::Value(Scalar::Int); 3],
            Kind::Callback(_) => vec![Kind::Callback(None)],
            Kind::Values => vec![Kind::Printed],
            other => vec![other],
        };
        kinds.iter().flat_map(spell).collect()
    }

    #[test]
    fn functions_agree_with_the_reference() {
        let count = |kinds: &[Kind], wanted| kinds.iter().filter(|&&kind| kind == wanted).count();
        let mut faults = Vec::new();
        for routine in vectorscript_routines() {
            let Status::Implemented(builtin) = routine.status else { continue };
            let (declared, documented) = (routine.kinds(), routine.documented_kinds());
            let keeps_forms = [Kind::Position, Kind::Colour]
                .iter()
                .all(|&form| count(&declared, form) >= count(&documented, form));
            if spelled_out(&declared) != spelled_out(&documented)
                || !keeps_forms
                || builtin.result != routine.result_kind()
            {
                faults.push(format!(
                    "{} is declared as {declared:?} -> {:?}",
                    routine.signature(),
                    builtin.result
                ));
            }
        }
        assert!(faults.is_empty(), "{}", faults.join("\n"));
    }

    #[test]
    fn each_declaration_names_its_own_routine() {
        let implemented = BUILTINS.iter().filter(|builtin| builtin.family == Family::VectorScript);
        let silent: Vec<&str> = WITHOUT_EFFECT.concat();
        let mut seen = std::collections::HashSet::new();
        for name in implemented.map(|builtin| builtin.name).chain(silent.iter().copied()).chain(COMPILED) {
            assert_eq!(vectorscript_routine(name).map(|routine| routine.name), Some(name));
            assert!(seen.insert(name), "{name} is declared twice");
        }
        for routine in silent.into_iter().filter_map(vectorscript_routine) {
            let answers = routine.result_kind().is_some()
                || routine.kinds().iter().any(|kind| matches!(kind, Kind::Var(_)));
            assert!(!answers, "{} returns something, so doing nothing would make a value up", routine.name);
        }
    }
}
