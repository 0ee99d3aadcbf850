//! The runs of all algorithms on one input, which the views share.

use std::ops::{Index, IndexMut};

use crate::engine::{Algorithm, Input, Named, Rules, Run, Search};

/// A run costs nothing until it is explored.
pub struct Runs(Vec<Run>);

impl Runs {
    pub fn new(input: &Input, rules: Rules) -> Self {
        let run = |&algorithm: &Algorithm| Run::new(Search::of(input.clone(), algorithm, rules));
        Self(Algorithm::ALL.iter().map(run).collect())
    }

    pub fn input(&self) -> &Input {
        &self.0[0].machine().input
    }

    pub fn rules(&self) -> Rules {
        self.0[0].machine().rules
    }
}

impl Index<Algorithm> for Runs {
    type Output = Run;

    fn index(&self, algorithm: Algorithm) -> &Run {
        &self.0[algorithm.index()]
    }
}

impl IndexMut<Algorithm> for Runs {
    fn index_mut(&mut self, algorithm: Algorithm) -> &mut Run {
        &mut self.0[algorithm.index()]
    }
}
