//! Runs a listing, and notes what it does on which line.

use super::memory::Memory;
use super::syntax::{Expression, Instruction, Instructions};

/// No listing in these tests needs as many instructions, unless it is caught in a loop.
const MOST_INSTRUCTIONS: usize = 20_000;

/// What a listing has in common with the engine's events. Positions count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Compares { i: i64, j: i64 },
    Reports { at: i64 },
}

#[derive(Debug)]
pub struct Observation {
    pub operation: Operation,
    pub line: usize,
    /// The lines that assigned something between this operation and the next.
    pub then_assigns_on: Vec<usize>,
}

pub struct Interpreter {
    pub memory: Memory,
    pub observations: Vec<Observation>,
    instructions: usize,
}

#[derive(PartialEq)]
enum Control {
    Onward,
    Continue,
    Return,
}

impl Interpreter {
    pub fn run(program: &Instructions, memory: Memory) -> Self {
        let mut interpreter = Self { memory, observations: Vec::new(), instructions: 0 };
        interpreter.block(program);
        interpreter
    }

    fn block(&mut self, block: &Instructions) -> Control {
        // Whether the chain of if, elif and else has yet to take a branch.
        let mut is_open = false;
        for (line, instruction) in block {
            self.instructions += 1;
            assert!(self.instructions < MOST_INSTRUCTIONS, "the listing does not end");
            let branch = match instruction {
                Instruction::If(condition, body) => {
                    is_open = true;
                    self.holds(*line, condition).then_some(body)
                }
                Instruction::Elif(condition, body) => {
                    (is_open && self.holds(*line, condition)).then_some(body)
                }
                Instruction::Else(body) => is_open.then_some(body),
                _ => None,
            };
            let control = match branch {
                Some(body) => {
                    is_open = false;
                    self.block(body)
                }
                None => self.instruction(*line, instruction),
            };
            if control != Control::Onward {
                return control;
            }
        }
        Control::Onward
    }

    fn instruction(&mut self, line: usize, instruction: &Instruction) -> Control {
        match instruction {
            // A branch that was not taken.
            Instruction::If(..) | Instruction::Elif(..) | Instruction::Else(_) => {}
            Instruction::Continue => return Control::Continue,
            Instruction::Report(position) => self.report(line, position),
            Instruction::Return(position) => {
                self.report(line, position);
                return Control::Return;
            }
            Instruction::Assign(place, value) => self.assign(line, place, value),
            Instruction::Zeros(table) => {
                let m = self.memory.get("m", &[]);
                self.memory.set_row(table, (0..m).map(|_| 0));
            }
            Instruction::Extend(entry) => self.extend(entry),
            Instruction::While(condition, body) => {
                while self.holds(line, condition) {
                    if self.block(body) == Control::Return {
                        return Control::Return;
                    }
                }
            }
            Instruction::For { variable, first, last, step, body } => {
                let mut value = self.value(first);
                while (self.value(last) - value) * step >= 0 {
                    self.memory.set(variable, &[], value);
                    if self.block(body) == Control::Return {
                        return Control::Return;
                    }
                    value += step;
                }
            }
        }
        Control::Onward
    }

    fn value(&self, expression: &Expression) -> i64 {
        self.memory.evaluate(expression, &mut Vec::new())
    }

    /// A condition that reads two symbols is a comparison.
    fn holds(&mut self, line: usize, condition: &Expression) -> bool {
        let mut reads = Vec::new();
        let value = self.memory.evaluate(condition, &mut reads);
        if let [i, j] = reads[..] {
            self.observe(line, Operation::Compares { i, j });
        }
        value == 1
    }

    fn report(&mut self, line: usize, position: &Expression) {
        let at = self.value(position) - self.memory.base;
        self.observe(line, Operation::Reports { at });
    }

    fn observe(&mut self, line: usize, operation: Operation) {
        self.observations.push(Observation { operation, line, then_assigns_on: Vec::new() });
    }

    fn assign(&mut self, line: usize, place: &Expression, value: &Expression) {
        let Expression::Place(name, indices) = place else { panic!("cannot assign to {place:?}") };
        let store = |memory: &mut Memory| {
            let indices = memory.evaluate_all(indices, &mut Vec::new());
            let value = memory.evaluate(value, &mut Vec::new());
            memory.set(name, &indices, value);
        };
        if let [Expression::EverySymbol, ..] = indices[..] {
            for symbol in self.memory.alphabet.clone() {
                self.memory.set("*", &[], symbol as i64);
                store(&mut self.memory);
            }
        } else {
            store(&mut self.memory);
        }
        if let Some(observation) = self.observations.last_mut() {
            observation.then_assigns_on.push(line);
        }
    }

    fn extend(&mut self, entry: &Expression) {
        let Expression::Place(table, indices) = entry else { panic!("cannot extend {entry:?}") };
        let k = self.value(&indices[0]);
        let base = self.memory.base;
        let end = base + self.memory.get("m", &[]);
        let symbol = |index| self.memory.get("P", &[index]);
        let mut length = self.value(entry);
        while k + length < end && symbol(k + length) == symbol(base + length) {
            length += 1;
        }
        self.memory.set(table, &[k], length);
    }
}
