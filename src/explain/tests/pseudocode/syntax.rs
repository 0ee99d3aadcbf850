//! Reads the language of the listings: a little Python, with `for j from a to b`.

use crate::explain::code::Listing;

#[derive(Clone, Debug)]
pub enum Expression {
    Number(i64),
    /// A variable, or with indices an entry of a table.
    Place(String, Vec<Expression>),
    /// `*`, as an index: every symbol.
    EverySymbol,
    Binary(Box<Expression>, &'static str, Box<Expression>),
}

#[derive(Debug)]
pub enum Instruction {
    Assign(Expression, Expression),
    Report(Expression),
    Return(Expression),
    Continue,
    /// `z = zeros`
    Zeros(String),
    /// `extend z[k]`: add 1 for as long as the pattern goes on repeating its start.
    Extend(Expression),
    If(Expression, Instructions),
    Elif(Expression, Instructions),
    Else(Instructions),
    While(Expression, Instructions),
    For {
        variable: String,
        first: Expression,
        last: Expression,
        step: i64,
        body: Instructions,
    },
}

/// Instructions, each with the number of its line.
pub type Instructions = Vec<(usize, Instruction)>;

/// The binary operators, from the loosest to the tightest.
const OPERATORS: &[&[&str]] =
    &[&["or"], &["and"], &["==", "!=", "<=", ">=", "<", ">"], &["+", "-"], &["×", "/", "mod"]];
const SUM: usize = 3;

pub fn parse(listing: &Listing) -> Instructions {
    let lines: Vec<_> = listing.lines.iter().map(|line| line.text.as_str()).enumerate().collect();
    block(&lines)
}

fn block(mut lines: &[(usize, &str)]) -> Instructions {
    let indent = |line: &str| line.len() - line.trim_start().len();
    let mut instructions = Vec::new();
    while let [(number, line), rest @ ..] = lines {
        let nested = rest.iter().take_while(|(_, later)| indent(later) > indent(line)).count();
        let code = line.split('#').next().unwrap();
        let parsed = Parser::new(code).line(*number, block(&rest[..nested]));
        instructions.extend(parsed.unwrap_or_else(|| panic!("cannot read {line:?}")));
        lines = &rest[nested..];
    }
    instructions
}

/// Every chain such as `j = next[6] = 2` in a sentence, as its sides.
pub fn equations(sentence: &str) -> Vec<Vec<Expression>> {
    let mut parser = Parser::new(sentence);
    let mut equations = Vec::new();
    while parser.at < parser.tokens.len() {
        let start = parser.at;
        match parser.equation() {
            Some(sides) => equations.push(sides),
            None => parser.at = start + 1,
        }
    }
    equations
}

struct Parser<'a> {
    tokens: Vec<&'a str>,
    at: usize,
}

impl<'a> Parser<'a> {
    fn new(code: &'a str) -> Self {
        let mut tokens = Vec::new();
        let mut rest = code.trim_start();
        while let Some(first) = rest.chars().next() {
            let length = match rest.as_bytes() {
                [b'"', ..] => rest[1..].find('"').expect(code) + 2,
                [b'=' | b'!' | b'<' | b'>' | b'+' | b'-', b'=', ..] => 2,
                bytes if first.is_ascii_alphanumeric() => {
                    bytes.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count()
                }
                _ => first.len_utf8(),
            };
            tokens.push(&rest[..length]);
            rest = rest[length..].trim_start();
        }
        Self { tokens, at: 0 }
    }

    fn peek(&self) -> Option<&'a str> {
        self.tokens.get(self.at).copied()
    }

    fn take(&mut self) -> Option<&'a str> {
        let token = self.peek()?;
        self.at += 1;
        Some(token)
    }

    fn eat(&mut self, token: &str) -> bool {
        let is_next = self.peek() == Some(token);
        self.at += usize::from(is_next);
        is_next
    }

    fn expect(&mut self, token: &str) -> Option<()> {
        self.eat(token).then_some(())
    }

    /// `nested` is what is indented under the line.
    fn line(&mut self, number: usize, nested: Instructions) -> Option<Instructions> {
        let instruction = if self.eat("while") {
            Instruction::While(self.expression()?, self.body(number, nested)?)
        } else if self.eat("if") {
            Instruction::If(self.expression()?, self.body(number, nested)?)
        } else if self.eat("elif") {
            Instruction::Elif(self.expression()?, self.body(number, nested)?)
        } else if self.eat("else") {
            Instruction::Else(self.body(number, nested)?)
        } else if self.eat("for") {
            let variable = self.take()?.to_owned();
            self.expect("from")?;
            let first = self.expression()?;
            let step = if self.eat("down") { -1 } else { 1 };
            self.expect("to")?;
            let last = self.expression()?;
            Instruction::For { variable, first, last, step, body: self.body(number, nested)? }
        } else {
            return self.simple_instructions(number).filter(|_| nested.is_empty());
        };
        Some(vec![(number, instruction)])
    }

    /// A body follows its colon either on the same line or under it, never both.
    fn body(&mut self, number: usize, nested: Instructions) -> Option<Instructions> {
        self.expect(":")?;
        match self.peek() {
            None => Some(nested).filter(|nested| !nested.is_empty()),
            Some(_) => self.simple_instructions(number).filter(|_| nested.is_empty()),
        }
    }

    fn simple_instructions(&mut self, number: usize) -> Option<Instructions> {
        let mut instructions = Vec::new();
        loop {
            instructions.extend(
                self.simple_instruction()?.into_iter().map(|instruction| (number, instruction)),
            );
            if self.peek().is_none() {
                return Some(instructions);
            }
            self.expect(";")?;
        }
    }

    /// One instruction, or for `L = R = 0` one for each variable.
    fn simple_instruction(&mut self) -> Option<Vec<Instruction>> {
        let instruction = if self.eat("continue") {
            Instruction::Continue
        } else if self.eat("return") {
            Instruction::Return(self.expression()?)
        } else if self.eat("extend") {
            Instruction::Extend(self.operand()?)
        } else if self.eat("report") {
            self.expect("(")?;
            let position = self.expression()?;
            self.expect(")")?;
            Instruction::Report(position)
        } else if let [table, "=", "zeros", ..] = self.tokens[self.at..] {
            self.at += 3;
            Instruction::Zeros(table.to_owned())
        } else if let [_, change @ ("+=" | "-="), ..] = self.tokens[self.at..] {
            let variable = self.operand()?;
            self.at += 1;
            let operator = if change == "+=" { "+" } else { "-" };
            Instruction::Assign(variable.clone(), binary(variable, operator, self.expression()?))
        } else {
            let mut places = self.equation()?;
            let value = places.pop()?;
            let assign = |place| Instruction::Assign(place, value.clone());
            return Some(places.into_iter().map(assign).collect());
        };
        Some(vec![instruction])
    }

    fn equation(&mut self) -> Option<Vec<Expression>> {
        let mut sides = vec![self.operation(SUM)?];
        while self.eat("=") {
            sides.push(self.operation(SUM)?);
        }
        // In a sentence, "k = 3、1、0" lists values one after another.
        (sides.len() > 1 && self.peek() != Some("、")).then_some(sides)
    }

    fn expression(&mut self) -> Option<Expression> {
        self.operation(0)
    }

    /// An expression whose operators are those of `level` or tighter ones.
    fn operation(&mut self, level: usize) -> Option<Expression> {
        let Some(operators) = OPERATORS.get(level) else { return self.operand() };
        let mut left = self.operation(level + 1)?;
        while let Some(operator) = operators.iter().find(|operator| self.eat(operator)) {
            left = binary(left, operator, self.operation(level + 1)?);
        }
        Some(left)
    }

    fn operand(&mut self) -> Option<Expression> {
        let token = self.take()?;
        match token.as_bytes() {
            b"*" => Some(Expression::EverySymbol),
            b"-" => Some(binary(Expression::Number(0), "-", self.operand()?)),
            b"(" => self.expression().filter(|_| self.eat(")")),
            b"min" | b"max" => {
                self.expect("(")?;
                let left = self.expression()?;
                self.expect(",")?;
                let right = self.expression()?;
                self.expect(")")?;
                Some(binary(left, if token == "min" { "min" } else { "max" }, right))
            }
            [b'"', ..] => {
                let symbol: char = token.trim_matches('"').parse().ok()?;
                Some(Expression::Number(symbol as i64))
            }
            [b'0'..=b'9', ..] => token.parse().ok().map(Expression::Number),
            [b'a'..=b'z' | b'A'..=b'Z', ..] => {
                let mut indices = Vec::new();
                while self.eat("[") {
                    indices.push(self.expression()?);
                    self.expect("]")?;
                }
                Some(Expression::Place(token.to_owned(), indices))
            }
            _ => None,
        }
    }
}

fn binary(left: Expression, operator: &'static str, right: Expression) -> Expression {
    Expression::Binary(Box::new(left), operator, Box::new(right))
}
