//! The pictures of a cue that takes the place of a view.

use super::{Cue, Panel, Shows, Specimen};
use crate::engine::{Algorithm, Input, Lane, Run, Search};
use crate::explain::Voice;
use crate::figure::{Element, Room};
use crate::scenes::{bound, rows, safety, specimen};

impl Cue {
    /// The whole run of `algorithm`, under the cue's rules. Reading the cue has bounded its length.
    pub fn run(&self, input: &Input, algorithm: Algorithm) -> Run {
        Run::complete(Search::of(input.clone(), algorithm, self.setup.rules()))
    }

    /// What stands above the words of a page, or of `w`.
    pub fn illustration(&self, voice: Voice, input: &Input, room: Room) -> Vec<Element> {
        let mut elements = match &self.shows {
            Shows::Page(Some(Specimen { string, border })) => {
                vec![Element::Figure(specimen::figure(voice, string, *border, room))]
            }
            Shows::Why(jump) => {
                let algorithm = self.setup.algorithm.unwrap_or_default();
                let search = Search::of(input.clone(), algorithm, self.setup.rules());
                safety::page_in(voice, &search, *jump, room).elements
            }
            Shows::Bound(algorithm) => self.bound(voice, &self.run(input, *algorithm), room),
            Shows::Page(None) | Shows::View | Shows::Question(_) => Vec::new(),
        };
        if !self.rows.is_empty() {
            elements.push(Element::Figure(rows::figure(
                voice,
                input.pattern(),
                &self.rows,
                room,
                0,
            )));
        }
        if self.concealed().has(Panel::Sentence) {
            elements.retain(|element| !matches!(element, Element::Text(_)));
        }
        elements
    }

    fn bound(&self, voice: Voice, run: &Run, room: Room) -> Vec<Element> {
        let moment = run.at_tick(self.setup.clock.unwrap_or_default(), self.step());
        let page = moment.map(|moment| bound::page(voice, &Lane { run, moment }, room.width));
        page.unwrap_or_default().elements
    }
}
