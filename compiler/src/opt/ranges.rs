//! Works out an interval for each integer, narrowed at each use by the branches that lead there.

use cranelift_entity::SecondaryMap;

use crate::ir::{Block, Cell, Cfg, Condition, ExitKind, Function, Op, Type, Value};

/// Both ends count. Wider than 32 bits, so that overflow can be seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Range {
    pub low: i64,
    pub high: i64,
}

const MIN: i64 = i32::MIN as i64;
const MAX: i64 = i32::MAX as i64;

impl Range {
    const EMPTY: Self = Self { low: MAX, high: MIN };
    const FULL: Self = Self { low: MIN, high: MAX };
    pub const SHORT: Self = Self { low: i16::MIN as i64, high: i16::MAX as i64 };

    fn new(low: i64, high: i64) -> Self {
        match () {
            () if low > high => Self::EMPTY,
            () if low < MIN || high > MAX => Self::FULL,
            () => Self { low, high },
        }
    }

    fn around(values: [i64; 4]) -> Self {
        Self::new(values.into_iter().fold(i64::MAX, i64::min), values.into_iter().fold(i64::MIN, i64::max))
    }

    pub fn is_within(self, outer: Self) -> bool {
        outer.low <= self.low && self.high <= outer.high
    }

    fn union(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// The part that can stand in `condition` to some member of `other`.
    fn restricted(self, condition: Condition, other: Self) -> Self {
        let Self { low, high } = self;
        match condition {
            Condition::Less => Self::new(low, high.min(other.high - 1)),
            Condition::LessOrEqual => Self::new(low, high.min(other.high)),
            Condition::Greater => Self::new(low.max(other.low + 1), high),
            Condition::GreaterOrEqual => Self::new(low.max(other.low), high),
            Condition::Equal => Self::new(low.max(other.low), high.min(other.high)),
            Condition::NotEqual if other.low == other.high => {
                Self::new(low + i64::from(low == other.low), high - i64::from(high == other.low))
            }
            Condition::NotEqual | Condition::Below => self,
        }
    }

    /// Moves the ends that have grown out to a few fixed stops, so that loops settle. The stops short of the
    /// extremes leave room for a step that does not overflow.
    fn widened(self, before: Self) -> Self {
        let (low, high) = (self.low, self.high);
        let stop_below =
            [0, -32767, -(1 << 30), MIN + 1].into_iter().find(|&stop| stop <= low).unwrap_or(MIN);
        let stop_above = [32766, 1 << 30, MAX - 1].into_iter().find(|&stop| stop >= high).unwrap_or(MAX);
        Self {
            low: if low < before.low { stop_below } else { low },
            high: if high > before.high { stop_above } else { high },
        }
    }
}

/// `value condition other` holds.
type Fact = (Value, Condition, Value);

pub struct Ranges<'a> {
    cfg: &'a Cfg,
    ranges: SecondaryMap<Value, Range>,
    /// By value, each with the block whose dominated blocks it holds in.
    facts: SecondaryMap<Value, Vec<(Block, Fact)>>,
}

fn edge_facts(function: &Function, block: Block, edge: usize) -> impl Iterator<Item = Fact> + use<> {
    let exit = &function[block].exit;
    let facts = exit.operand.filter(|_| exit.kind == ExitKind::Branch).and_then(|test| {
        let (Op::Compare(condition), &[left, right]) = (function[test].op, &function[test].operands[..])
        else {
            return None;
        };
        let condition = if edge == 0 { condition } else { condition.negated()? };
        (function.ty(left) == Type::Int)
            .then_some([(left, condition, right), (right, condition.swapped()?, left)])
    });
    facts.into_iter().flatten()
}

impl<'a> Ranges<'a> {
    pub fn of(function: &Function, cfg: &'a Cfg) -> Self {
        const MOST_FACTS: usize = 16;
        const MOST_SWEEPS: usize = 40;
        let mut this =
            Self { cfg, ranges: SecondaryMap::with_default(Range::EMPTY), facts: SecondaryMap::new() };
        for (value, inst) in function.values.iter() {
            if let (Op::Constant(bits), Some(Type::Int)) = (inst.op, inst.ty) {
                this.ranges[value] = Range::new(bits, bits);
            }
        }
        for &block in &cfg.order {
            for (index, edge) in function[block]
                .exit
                .edges
                .iter()
                .enumerate()
                .filter(|(_, edge)| cfg.predecessors(edge.target).len() == 1)
            {
                for fact in
                    edge_facts(function, block, index).filter(|fact| function.constant(fact.0).is_none())
                {
                    if this.facts[fact.0].len() < MOST_FACTS {
                        this.facts[fact.0].push((edge.target, fact));
                    }
                }
            }
        }
        function[Function::ENTRY]
            .parameters
            .iter()
            .for_each(|&parameter| this.ranges[parameter] = Range::FULL);
        // Grow from nothing until all is consistent. If that takes too long, start from everything instead.
        if (0..MOST_SWEEPS).all(|_| this.sweep(function, true)) {
            function
                .blocks
                .values()
                .flat_map(|block| &block.parameters)
                .for_each(|&parameter| this.ranges[parameter] = Range::FULL);
            function.insts().for_each(|inst| this.ranges[inst] = Range::FULL);
        }
        // Any sweep over consistent ranges keeps them true, and takes back what widening overshot.
        if this.sweep(function, false) {
            this.sweep(function, false);
        }
        this
    }

    /// The range of an integer wherever `block` uses it.
    pub fn at(&self, value: Value, block: Block) -> Range {
        let holding = self.facts[value].iter().filter(|(home, _)| self.cfg.dominates(*home, block));
        holding.fold(self.ranges[value], |range, &(_, (_, condition, other))| {
            range.restricted(condition, self.ranges[other])
        })
    }

    /// Says whether a range has changed.
    fn sweep(&mut self, function: &Function, grows: bool) -> bool {
        let mut changed = false;
        for &block in &self.cfg.order {
            if block != Function::ENTRY && !function[block].parameters.is_empty() {
                let is_header = self
                    .cfg
                    .predecessors(block)
                    .iter()
                    .any(|&from| self.cfg.rank(from) >= self.cfg.rank(block));
                for (&parameter, incoming) in
                    function[block].parameters.iter().zip(self.incoming(function, block))
                {
                    let before = self.ranges[parameter];
                    self.ranges[parameter] = match incoming.union(before) {
                        _ if !grows => incoming,
                        all if is_header && before != Range::EMPTY => all.widened(before),
                        all => all,
                    };
                    changed |= self.ranges[parameter] != before;
                }
            }
            for &inst in function[block].insts.iter().filter(|&&inst| function[inst].ty == Some(Type::Int)) {
                let range = self.evaluate(function, inst, block);
                changed |= std::mem::replace(&mut self.ranges[inst], range) != range;
            }
        }
        changed
    }

    fn incoming(&self, function: &Function, block: Block) -> Vec<Range> {
        let mut all = vec![Range::EMPTY; function[block].parameters.len()];
        for from in self.cfg.predecessors(block).chunk_by(Block::eq).map(|same| same[0]) {
            for (index, edge) in
                function[from].exit.edges.iter().enumerate().filter(|(_, edge)| edge.target == block)
            {
                for (range, &argument) in all.iter_mut().zip(&edge.arguments) {
                    let facts = edge_facts(function, from, index).filter(|fact| fact.0 == argument);
                    let narrow = |range: Range, (_, condition, other): Fact| {
                        range.restricted(condition, self.at(other, from))
                    };
                    *range = range.union(facts.fold(self.at(argument, from), narrow));
                }
            }
        }
        all
    }

    fn evaluate(&self, function: &Function, inst: Value, block: Block) -> Range {
        let (op, operands) = (function[inst].op, &function[inst].operands[..]);
        let (first, last) = match (op, operands) {
            (Op::Load(Cell::Short, _), _) => return Range::SHORT,
            (Op::Select, &[_, then, otherwise]) => {
                return self.at(then, block).union(self.at(otherwise, block));
            }
            (
                Op::Call(_) | Op::CallIndirect | Op::CallRuntime(_) | Op::Load(..) | Op::Truncate | Op::Round,
                _,
            ) => return Range::FULL,
            _ => (operands[0], operands[operands.len() - 1]),
        };
        let (a, b) = (self.at(first, block), self.at(last, block));
        match op {
            _ if a == Range::EMPTY || b == Range::EMPTY => Range::EMPTY,
            Op::Add => Range::new(a.low + b.low, a.high + b.high),
            Op::Subtract => Range::new(a.low - b.high, a.high - b.low),
            Op::Multiply => Range::around([a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high]),
            Op::Divide | Op::DivideUnsigned if b.low > 0 => {
                Range::around([a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high])
            }
            Op::Remainder | Op::RemainderUnsigned => {
                let largest = (b.high.max(-b.low) - 1).max(0);
                Range::new(a.low.clamp(-largest, 0), a.high.clamp(0, largest))
            }
            Op::Negate => Range::new(-a.high, -a.low),
            Op::Absolute => Range::new(0, a.high.max(-a.low)),
            Op::Narrow if a.is_within(Range::SHORT) => a,
            Op::Narrow => Range::SHORT,
            _ => Range::FULL,
        }
    }
}
