//! Runs a listing, and notes what it does on which line.

use super::memory::Memory;
use super::syntax::{Block, Command, Expression};

/// No listing in these tests needs as many commands, unless it is caught in a loop.
const MOST_COMMANDS: usize = 20_000;

/// What a listing has in common with the engine's events. Positions count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Deed {
    Compares { i: i64, j: i64 },
    Reports { at: i64 },
}

#[derive(Debug)]
pub struct Record {
    pub deed: Deed,
    pub line: usize,
    /// The lines that assigned something between this deed and the next.
    pub then_assigns_on: Vec<usize>,
}

pub struct Interpreter {
    pub memory: Memory,
    pub records: Vec<Record>,
    commands: usize,
}

#[derive(PartialEq)]
enum Flow {
    Onward,
    Continue,
    Return,
}

impl Interpreter {
    pub fn run(program: &Block, memory: Memory) -> Self {
        let mut interpreter = Self { memory, records: Vec::new(), commands: 0 };
        interpreter.block(program);
        interpreter
    }

    fn block(&mut self, block: &Block) -> Flow {
        // Whether the chain of if, elif and else has yet to take a branch.
        let mut is_open = false;
        for (line, command) in block {
            self.commands += 1;
            assert!(self.commands < MOST_COMMANDS, "the listing does not end");
            let branch = match command {
                Command::If(condition, body) => {
                    is_open = true;
                    self.holds(*line, condition).then_some(body)
                }
                Command::Elif(condition, body) => {
                    (is_open && self.holds(*line, condition)).then_some(body)
                }
                Command::Else(body) => is_open.then_some(body),
                _ => None,
            };
            let flow = match branch {
                Some(body) => {
                    is_open = false;
                    self.block(body)
                }
                None => self.command(*line, command),
            };
            if flow != Flow::Onward {
                return flow;
            }
        }
        Flow::Onward
    }

    fn command(&mut self, line: usize, command: &Command) -> Flow {
        match command {
            // A branch that was not taken.
            Command::If(..) | Command::Elif(..) | Command::Else(_) => {}
            Command::Continue => return Flow::Continue,
            Command::Report(position) => self.report(line, position),
            Command::Return(position) => {
                self.report(line, position);
                return Flow::Return;
            }
            Command::Assign(place, value) => self.assign(line, place, value),
            Command::Zeros(table) => {
                let m = self.memory.get("m", &[]);
                self.memory.set_row(table, (0..m).map(|_| 0));
            }
            Command::Extend(entry) => self.extend(entry),
            Command::While(condition, body) => {
                while self.holds(line, condition) {
                    if self.block(body) == Flow::Return {
                        return Flow::Return;
                    }
                }
            }
            Command::For { variable, first, last, step, body } => {
                let mut value = self.value(first);
                while (self.value(last) - value) * step >= 0 {
                    self.memory.set(variable, &[], value);
                    if self.block(body) == Flow::Return {
                        return Flow::Return;
                    }
                    value += step;
                }
            }
        }
        Flow::Onward
    }

    fn value(&self, expression: &Expression) -> i64 {
        self.memory.evaluate(expression, &mut Vec::new())
    }

    /// A condition that reads two symbols is a comparison.
    fn holds(&mut self, line: usize, condition: &Expression) -> bool {
        let mut reads = Vec::new();
        let value = self.memory.evaluate(condition, &mut reads);
        if let [i, j] = reads[..] {
            self.record(line, Deed::Compares { i, j });
        }
        value == 1
    }

    fn report(&mut self, line: usize, position: &Expression) {
        let at = self.value(position) - self.memory.base;
        self.record(line, Deed::Reports { at });
    }

    fn record(&mut self, line: usize, deed: Deed) {
        self.records.push(Record { deed, line, then_assigns_on: Vec::new() });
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
        if let Some(record) = self.records.last_mut() {
            record.then_assigns_on.push(line);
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
