//! The settings with which an example opens.

use super::{TableTopic, View};
use crate::engine::{Algorithm, Clock, Find, Hashing, Lineup, Method, Rules, Step, Stop};
use crate::explain::Notation;

/// How an example is opened. What is `None` is left to the reader.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Setup {
    pub algorithm: Option<Algorithm>,
    pub notation: Option<Notation>,
    pub find: Option<Find>,
    pub stop: Option<Stop>,
    /// Counted from 0, whatever the notation.
    pub from: Option<usize>,
    pub hashing: Hashing,
    pub view: Option<View>,
    pub method: Option<TableTopic>,
    pub clock: Option<Clock>,
    pub lanes: Option<Lineup>,
    pub step: Option<Step>,
}

impl Setup {
    /// This, with `other` filling what it leaves open.
    pub fn or(self, other: Self) -> Self {
        Self {
            algorithm: self.algorithm.or(other.algorithm),
            notation: self.notation.or(other.notation),
            find: self.find.or(other.find),
            stop: self.stop.or(other.stop),
            from: self.from.or(other.from),
            hashing: Hashing {
                base: self.hashing.base.or(other.hashing.base),
                modulus: self.hashing.modulus.or(other.hashing.modulus),
            },
            view: self.view.or(other.view),
            method: self.method.or(other.method),
            clock: self.clock.or(other.clock),
            lanes: self.lanes.or(other.lanes),
            step: self.step.or(other.step),
        }
    }

    /// The view that is named, or that the other settings are meant for.
    pub fn view(self) -> Option<View> {
        if self.view.is_some() {
            self.view
        } else if self.method.is_some() {
            Some(View::Table)
        } else if self.clock.is_some() || self.lanes.is_some() {
            Some(View::Compare)
        } else if self.step.is_some() {
            Some(View::Search)
        } else {
            None
        }
    }

    /// Whether it has a value that the first format of a lesson does not know.
    pub fn is_of_later_format(self) -> bool {
        let algorithms = self.lanes.into_iter().flat_map(Lineup::iter);
        algorithms.chain(self.algorithm).any(|algorithm| algorithm.window().is_some())
            || self.find == Some(Find::Disjoint)
            || self.notation == Some(Notation::Pi1)
            || matches!(self.method, Some(TableTopic::Build(Method::Period | Method::Shifts(_))))
    }

    pub fn rules(self) -> Rules {
        Rules {
            find: self.find.unwrap_or_default(),
            stop: self.stop.unwrap_or_default(),
            from: self.from.unwrap_or(0),
            hashing: self.hashing,
        }
    }
}
