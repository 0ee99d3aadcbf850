//! The course of a test: probes, cases, and then shrinking or timing.

use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;
use std::time::Duration;

use indexmap::{IndexMap, IndexSet};

use super::cases::{self, Generator, TestCase};
use super::form::{Form, Order, Wishes};
use super::probe::{self, Fit};
use super::program::{Halt, Program, Reply};
use super::verdict::{Basis, Failure, Fault, Outcome, Verdict};
use super::{known, shrink, timing};
use crate::engine::Named;

const DENSE_CASES: usize = 150;
const PERIODIC_CASES: usize = 40;
/// A program whose quickest run takes longer gets only one in so many of those.
const SLOW_START: Duration = Duration::from_millis(70);
const SLOW_SHARE: usize = 4;
/// More runs at once would only make each slower.
const MOST_WORKERS: usize = 4;
/// The very first run may have to be compiled, or be read from a slow disk.
const FIRST_PATIENCE: u32 = 3;
/// While a hang is shrunk, a run is taken to hang once it is this much slower than any that ended.
const HANG_FACTOR: u32 = 4;
const LEAST_HANG: Duration = Duration::from_millis(200);

#[derive(Clone, Copy)]
pub struct Settings {
    pub wishes: Wishes,
    /// For each run.
    pub limit: Duration,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Probing,
    Testing { done: usize, total: usize },
    Shrinking,
    Timing,
}

type Replies = Vec<(TestCase, Reply)>;
/// Every run so far.
type Log = IndexMap<TestCase, Reply>;

struct Examination<'a> {
    program: &'a dyn Program,
    limit: Duration,
    tell: &'a (dyn Fn(Stage) + Sync),
}

/// `settings` must leave a form. `tell` is called often.
pub fn examine(
    program: &dyn Program,
    Settings { wishes, limit }: Settings,
    tell: &(dyn Fn(Stage) + Sync),
) -> Result<Verdict, Halt> {
    let examination = Examination { program, limit, tell };
    let (form, basis, probed) = examination.find_form(wishes)?;
    let mut replies: Log = probed.iter().cloned().collect();
    let outcome = match basis {
        Basis::Unknown => examination.fail_on_probes(&form, &probed, &mut replies)?,
        Basis::Exact | Basis::Given => examination.test(&form, None, &mut replies)?,
        Basis::Nearest => {
            let is_guessed = wishes.base.is_none() && form.prints.has_positions();
            let rival = is_guessed.then_some(Form { base: 1 - form.base, ..form });
            examination.test(&form, rival, &mut replies)?
        }
    };
    Ok(Verdict { form, basis, cases: replies.len(), limit, outcome })
}

impl Examination<'_> {
    /// Also gives the replies to the probes in the order of that form.
    fn find_form(&self, wishes: Wishes) -> Result<(Form, Basis, Replies), Halt> {
        let mut tried = Vec::new();
        for &order in Order::ALL {
            let forms = wishes.forms(order);
            let Some(&plainest) = forms.first() else { continue };
            let replies = self.probe(order, tried.is_empty())?;
            let fit = Fit::best(&forms, &replies);
            if let Some(fit) = fit.filter(Fit::is_exact) {
                return Ok((fit.form, Basis::Exact, replies));
            }
            // With its lines in the wrong order, any search says "no match" every time.
            let is_credible = |fit: &Fit| {
                (fit.is_near() || wishes.prints.is_some()) && !probe::are_constant(&replies)
            };
            tried.push((plainest, fit.filter(is_credible), replies));
        }
        let mut nearest = Fit::nearest(tried.iter().filter_map(|(_, fit, _)| *fit));
        // The order in which it does something is the one to show.
        tried.sort_by_key(|(plainest, _, replies)| match nearest {
            Some(fit) => fit.form.order != plainest.order,
            None => probe::are_constant(replies),
        });
        let (plainest, _, mut replies) = tried.swap_remove(0);
        // A search that is wrong enough finds none of the probes' matches, but may find easier ones.
        if nearest.is_none() && probe::are_constant(&replies) {
            replies.extend(self.run_all(&plainest, &Vec::from_iter(cases::edges()))?);
            let fit = Fit::best(&wishes.forms(plainest.order), &replies);
            nearest = fit.filter(|fit| fit.is_near() && !probe::are_constant(&replies));
        }
        Ok(match nearest {
            Some(fit) if wishes.fix(fit.form.prints) => (fit.form, Basis::Given, replies),
            Some(fit) => (fit.form, Basis::Nearest, replies),
            None => (plainest, Basis::Unknown, replies),
        })
    }

    fn probe(&self, order: Order, is_first: bool) -> Result<Replies, Halt> {
        let mut replies = Replies::new();
        for case in probe::probes() {
            (self.tell)(Stage::Probing);
            let patience = if is_first && replies.is_empty() { FIRST_PATIENCE } else { 1 };
            let reply = self.program.run(&order.input(&case), self.limit * patience)?;
            let was_stopped = reply.was_stopped();
            replies.push((case, reply));
            if was_stopped {
                break;
            }
        }
        Ok(replies)
    }

    fn fail_on_probes(
        &self,
        form: &Form,
        probed: &Replies,
        replies: &mut Log,
    ) -> Result<Outcome, Halt> {
        let ended_badly = probed.iter().find(|(_, reply)| reply.numbers().is_none());
        let (case, reply) = ended_badly.unwrap_or(&probed[0]).clone();
        let mut failure = match ended_badly {
            Some(_) => self.shrunk(form, None, Fault::of_ending(reply.ending), case, replies)?,
            None if probe::are_constant(probed) => {
                Failure::unexplained(Fault::IgnoresInput, case, reply)
            }
            None => Failure::unexplained(Fault::NoForm, case, reply),
        };
        if failure.fault == Fault::Crash && replies.values().all(|reply| reply.numbers().is_none())
        {
            failure.fault = Fault::NeverRuns;
        }
        Ok(Outcome::Fails(failure.into()))
    }

    /// An input on which the program is right in the `rival` form is shown only if there is no other.
    fn test(&self, form: &Form, rival: Option<Form>, replies: &mut Log) -> Result<Outcome, Halt> {
        let share = if quickest(replies) > SLOW_START { SLOW_SHARE } else { 1 };
        replies.extend(self.run_all(form, &all_cases(form, share))?);
        if replies.iter().all(|(case, reply)| Fault::of(form, case, reply).is_none()) {
            self.try_long_borders(form, replies)?;
        }
        let faulty =
            |(case, reply): (&TestCase, _)| Some((Fault::of(form, case, reply)?, case.clone()));
        // A wrong table is the cause of whatever else goes wrong.
        let first = (replies.iter().filter_map(faulty)).min_by_key(|(fault, case)| {
            (*fault != Fault::WrongTable, is_excused(rival, case, &replies[case]), case.size())
        });
        let Some((fault, case)) = first else {
            (self.tell)(Stage::Timing);
            let start = quickest(replies);
            return Ok(Outcome::Passes(timing::measure(self.program, form, self.limit, start)?));
        };
        let mut failure = self.shrunk(form, rival, fault, case, replies)?;
        failure.explain(form, &Vec::from_iter(replies.iter()));
        Ok(Outcome::Fails(failure.into()))
    }

    /// These count only if the program has shown that it can read an input so long.
    fn try_long_borders(&self, form: &Form, replies: &mut Log) -> Result<(), Halt> {
        for [easy, hard] in cases::long_borders() {
            let run = |case: &TestCase| self.program.run(&form.order.input(case), self.limit);
            if Fault::of(form, &easy, &run(&easy)?).is_some() {
                break;
            }
            let reply = run(&hard)?;
            replies.insert(hard, reply);
        }
        Ok(())
    }

    /// The replies to `cases`, up to the first run that has to be stopped.
    fn run_all(&self, form: &Form, cases: &[TestCase]) -> Result<Replies, Halt> {
        let taken = AtomicUsize::new(0);
        let results = Mutex::new(Vec::new());
        let work = || {
            loop {
                let index = taken.fetch_add(1, Relaxed);
                let Some(case) = cases.get(index) else { return };
                (self.tell)(Stage::Testing { done: index, total: cases.len() });
                let result = self.program.run(&form.order.input(case), self.limit);
                if result.as_ref().is_ok_and(Reply::was_stopped) || result.is_err() {
                    taken.store(cases.len(), Relaxed);
                }
                results.lock().expect("no worker panics").push((index, result));
            }
        };
        let workers = thread::available_parallelism().map_or(1, usize::from).min(MOST_WORKERS);
        thread::scope(|scope| {
            for _ in 1..workers {
                // Without more threads it only takes longer.
                thread::Builder::new().spawn_scoped(scope, work).ok();
            }
            work();
        });
        let mut results = results.into_inner().expect("no worker panics");
        results.sort_by_key(|(index, _)| *index);
        results.into_iter().map(|(index, reply)| Ok((cases[index].clone(), reply?))).collect()
    }

    /// The failure on the smallest input that `case` leads to. Its runs are added to `replies`.
    fn shrunk(
        &self,
        form: &Form,
        rival: Option<Form>,
        fault: Fault,
        case: TestCase,
        replies: &mut Log,
    ) -> Result<Failure, Halt> {
        let limit = if fault == Fault::Hang { self.hang_limit(replies) } else { self.limit };
        let rival = rival.filter(|_| !is_excused(rival, &case, &replies[&case]));
        let mut smallest = shrink::shrink(case.clone(), |smaller| {
            (self.tell)(Stage::Shrinking);
            if !replies.contains_key(smaller) {
                replies
                    .insert(smaller.clone(), self.program.run(&form.order.input(smaller), limit)?);
            }
            let reply = &replies[smaller];
            Ok(Fault::of(form, smaller, reply) == Some(fault) && !is_excused(rival, smaller, reply))
        })?;
        if limit < self.limit && smallest != case {
            let patient = self.program.run(&form.order.input(&smallest), self.limit)?;
            if Fault::of(form, &smallest, &patient) != Some(fault) {
                smallest = case;
            }
        }
        let reply = replies[&smallest].clone();
        Ok(Failure::unexplained(fault, smallest, reply))
    }

    fn hang_limit(&self, replies: &Log) -> Duration {
        let ended = replies.values().filter(|reply| !reply.was_stopped());
        let slowest = ended.map(|reply| reply.time).max();
        let limit = slowest.map_or(self.limit / HANG_FACTOR, |time| time * HANG_FACTOR);
        limit.max(LEAST_HANG).min(self.limit)
    }
}

fn is_excused(rival: Option<Form>, case: &TestCase, reply: &Reply) -> bool {
    rival.is_some_and(|rival| Fault::of(&rival, case, reply).is_none())
}

fn quickest(replies: &Log) -> Duration {
    replies.values().map(|reply| reply.time).min().unwrap_or_default()
}

/// The short ones first. Of the random ones, one in `share` is taken.
fn all_cases(form: &Form, share: usize) -> Vec<TestCase> {
    let mut generator = Generator::new();
    let mut cases: IndexSet<_> = cases::edges().chain(known::telling_cases(form)).collect();
    cases.extend((0..PERIODIC_CASES / share).map(|_| generator.periodic()));
    cases.extend((0..DENSE_CASES / share).map(|_| generator.dense(form.rule())));
    cases.sort_by_key(TestCase::size);
    cases.into_iter().collect()
}
