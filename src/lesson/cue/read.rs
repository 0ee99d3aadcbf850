//! Reads the cues of an example. Every error names its line.

use toml_edit::{Item, TableLike};

use super::moment::{At, Budget, Missing};
use super::speech::Facts;
use super::{Choice, Cue, Hidden, Panel, QuestionKind, Shows, Specimen, Speech, words};
use crate::engine::{Algorithm, Input, Jump, Machine, Named, Pattern, Run, SearchMoment};
use crate::explain::Problem;
use crate::lesson::format::{CHOICE_KEYS, CUE_KEYS};
use crate::lesson::parse::{Listed, Reader, listed};
use crate::lesson::words::{Expected, not_a_choice};
use crate::lesson::{Setup, View};
use crate::scenes::bound;

/// There is a digit key for each.
const MOST_CHOICES: usize = 9;
/// Keys of an example, and those that do their job in a cue.
const MISTAKEN_KEYS: [(&str, &str); 2] = [("step", "at"), ("note", "say")];

impl Reader<'_> {
    /// The cues of `example`, which opens as `setup` says.
    pub(in crate::lesson) fn cues(
        &self,
        example: &dyn TableLike,
        input: &Input,
        setup: Setup,
        budget: &mut Budget,
    ) -> Result<Vec<Cue>, Problem> {
        let tables = self.value(example, "cue", Expected::Tables("example.cue"), listed)?;
        let view = Some(setup.view().unwrap_or_default());
        let mut last = Cue { setup: Setup { view, ..setup }, ..Cue::default() };
        let mut cues = Vec::new();
        for listed in tables.unwrap_or_default() {
            let names_hidden = listed.table.contains_key("hide");
            last = CueReader { reader: self, listed, input, budget }.cue(&last)?;
            let mut cue = last.clone();
            if matches!(cue.shows, Shows::Question(_)) && !names_hidden {
                // What an earlier cue has hidden must not take the question away.
                cue.hidden = cue.hidden.without(Panel::Sentence);
            }
            cues.push(cue);
        }
        if let Some(first) = cues.first_mut() {
            first.say.prepend(&self.localized(example, "note")?);
        }
        Ok(cues)
    }
}

struct CueReader<'a> {
    reader: &'a Reader<'a>,
    listed: Listed<'a>,
    input: &'a Input,
    budget: &'a mut Budget,
}

impl CueReader<'_> {
    /// `problem`, on the line of `key`, or else on the cue's first.
    fn at(&self, key: &str, problem: Problem) -> Problem {
        let location = self.listed.table.get(key).and_then(Item::span);
        self.reader.at(location.or(self.listed.location.clone()), problem)
    }

    fn missing(&self, missing: Missing) -> Problem {
        self.at("at", words::no_such_moment(self.reader.lang, missing))
    }

    fn cue(&mut self, before: &Cue) -> Result<Cue, Problem> {
        let table = self.listed.table;
        if let Some(&(key, meant)) = MISTAKEN_KEYS.iter().find(|(key, _)| table.contains_key(key)) {
            return Err(self.at(key, words::key_of_an_example(self.reader.lang, key, meant)));
        }
        self.reader.check_keys(table, CUE_KEYS)?;
        let setup = self.setup(before.setup)?;
        let search = self.search_step(setup)?;
        let facts = Facts {
            input: self.input,
            algorithm: setup.algorithm.unwrap_or_default(),
            moment: search.as_ref().map(|(_, moment)| *moment),
        };
        let jump = search.and_then(|(run, moment)| {
            moment.jump().or_else(|| run.machine().replay(moment).next()?.jump())
        });
        let cue = Cue {
            setup,
            hidden: self.hidden()?.unwrap_or(before.hidden),
            shows: self.shows(setup, jump)?,
            rows: self.names("rows", Expected::Rows)?.unwrap_or_default(),
            say: self.speech(table, "say", facts)?,
            choices: self.choices(facts)?,
        };
        if matches!(cue.shows, Shows::Question(_)) && !cue.choices.is_empty() {
            return Err(self.at("ask", words::two_kinds(self.reader.lang, "ask", "choice")));
        }
        if !cue.rows.is_empty() && !matches!(cue.shows, Shows::Page(_) | Shows::Question(_)) {
            return Err(self.at("rows", words::two_kinds(self.reader.lang, "why", "rows")));
        }
        Ok(cue)
    }

    /// A cue changes what it names, and keeps the rest.
    fn setup(&mut self, before: Setup) -> Result<Setup, Problem> {
        let own = self.reader.setup(self.listed.table, self.input.n())?;
        let mut setup = Setup { view: own.view(), ..own }.or(before);
        if own.algorithm.is_some() && own.method.is_none() {
            // The table follows the algorithm.
            setup.method = None;
        }
        let at = match self.written_moment()? {
            Some(at) => at,
            None if setup == before => At::Step(before.step.unwrap_or(0)),
            None if setup.view == Some(View::Search) && before.view == setup.view => {
                let place = self.search_step(before)?.map(|(run, moment)| {
                    run.place_of(&moment, setup.algorithm.unwrap_or_default())
                });
                place.map_or(At::Step(0), At::Place)
            }
            None => At::Step(0),
        };
        let step =
            self.budget.find(self.input, setup, at).map_err(|missing| self.missing(missing))?;
        Ok(Setup { step: Some(step), ..setup })
    }

    fn written_moment(&self) -> Result<Option<At>, Problem> {
        self.reader.value(self.listed.table, "at", Expected::Moment, |item| {
            match item.as_integer() {
                Some(step) => step.try_into().ok().map(At::Step),
                None => At::parse(item.as_str()?),
            }
        })
    }

    /// The run and its moment, if `setup` is a step of the Search view.
    fn search_step(&mut self, setup: Setup) -> Result<Option<(Run, SearchMoment)>, Problem> {
        if setup.view != Some(View::Search) {
            return Ok(None);
        }
        let run = self.budget.run(self.input, setup, setup.algorithm.unwrap_or_default());
        let run = run.map_err(|missing| self.missing(missing))?;
        Ok(run.at(setup.step.unwrap_or(0)).map(|moment| (run, moment)))
    }

    fn names<T: Named>(&self, key: &str, expected: Expected) -> Result<Option<Vec<T>>, Problem> {
        let names: Option<Vec<_>> =
            self.reader.value(self.listed.table, key, expected, |item| {
                let names = item.as_array().filter(|names| names.len() <= T::ALL.len())?;
                names.iter().map(|name| name.as_str()).collect()
            })?;
        let named = |name| {
            T::named(name)
                .ok_or_else(|| self.at(key, not_a_choice::<T>(self.reader.lang, key, name)))
        };
        names.map(|names| names.into_iter().map(named).collect()).transpose()
    }

    fn hidden(&self) -> Result<Option<Hidden>, Problem> {
        let panels = self.names::<Panel>("hide", Expected::Panels)?;
        Ok(panels.map(|panels| panels.into_iter().fold(Hidden::default(), Hidden::with)))
    }

    fn is_set(&self, table: &dyn TableLike, key: &str) -> Result<bool, Problem> {
        Ok(self.reader.value(table, key, Expected::Boolean, Item::as_bool)? == Some(true))
    }

    /// `jump` is the one that the step makes, or that the next will.
    fn shows(&self, setup: Setup, jump: Option<Jump>) -> Result<Shows, Problem> {
        let lang = self.reader.lang;
        let table = self.listed.table;
        let mut wanted = Vec::new();
        if let Some(specimen) = self.specimen()? {
            wanted.push(("figure", Shows::Page(Some(specimen))));
        } else if self.is_set(table, "page")? {
            wanted.push(("page", Shows::Page(None)));
        }
        if self.is_set(table, "why")? {
            let lanes = setup.lanes.unwrap_or_default();
            let bounded = lanes.iter().find(|&lane| bound::holds_for(lane));
            let bounded = bounded.filter(|_| setup.view == Some(View::Compare));
            let Some(why) = jump.map(Shows::Why).or(bounded.map(Shows::Bound)) else {
                return Err(self.at("why", words::nothing_to_explain(lang)));
            };
            wanted.push(("why", why));
        }
        if self.reader.string(table, "ask")?.is_some_and(|ask| ask.contains([' ', '?', '？'])) {
            return Err(self.at("ask", words::own_question(lang)));
        }
        if let Some(kind) = self.reader.choice(table, "ask")? {
            self.check_question(kind, setup, jump)?;
            wanted.push(("ask", Shows::Question(kind)));
        }
        if wanted.is_empty() && table.contains_key("rows") {
            wanted.push(("rows", Shows::Page(None)));
        }
        if let [(first, _), (second, _), ..] = wanted[..] {
            return Err(self.at(second, words::two_kinds(lang, first, second)));
        }
        Ok(wanted.pop().map_or(Shows::View, |(_, shows)| shows))
    }

    fn check_question(
        &self,
        kind: QuestionKind,
        setup: Setup,
        jump: Option<Jump>,
    ) -> Result<(), Problem> {
        let lang = self.reader.lang;
        match setup.algorithm.unwrap_or_default() {
            Algorithm::Kmp | Algorithm::Optimized => {}
            algorithm if algorithm.window().is_some_and(|it| kind.suits(it, jump)) => return Ok(()),
            _ => return Err(self.at("ask", words::not_practised(lang))),
        }
        let is_fallback =
            |jump: Jump| (1..self.input.m()).contains(&jump.from_j) && jump.i < self.input.n();
        match kind {
            QuestionKind::Jump | QuestionKind::Pointers | QuestionKind::Slide
                if !jump.is_some_and(is_fallback) =>
            {
                Err(self.at("ask", words::no_fallback(lang)))
            }
            _ => Ok(()),
        }
    }

    fn specimen(&self) -> Result<Option<Specimen>, Problem> {
        let lang = self.reader.lang;
        let table = self.listed.table;
        let Some(string) = self.reader.string(table, "figure")? else {
            return if table.contains_key("border") {
                Err(self.at("border", words::border_without_figure(lang)))
            } else {
                Ok(None)
            };
        };
        let string =
            Pattern::new(string).map_err(|error| self.at("figure", Problem::input(lang, error)))?;
        let length = |item: &Item| match item.as_str() {
            Some("longest") => Some(string.tables().after_match()),
            _ => item
                .as_integer()?
                .try_into()
                .ok()
                .filter(|length| (1..string.len()).contains(length)),
        };
        let border = self.reader.value(table, "border", Expected::Border, length)?;
        Ok(Some(Specimen { string, border }))
    }

    fn speech(&self, table: &dyn TableLike, key: &str, facts: Facts) -> Result<Speech, Problem> {
        Speech::new(&self.reader.localized(table, key)?, facts).map_err(|fault| {
            self.reader.at_key(table, key, words::bad_braces(self.reader.lang, &fault))
        })
    }

    fn choices(&self, facts: Facts) -> Result<Vec<Choice>, Problem> {
        let reader = self.reader;
        let tables = reader.value(
            self.listed.table,
            "choice",
            Expected::Tables("example.cue.choice"),
            listed,
        )?;
        let Some(tables) = tables else { return Ok(Vec::new()) };
        let mut choices = Vec::new();
        for Listed { table, location } in tables {
            reader.check_keys(table, CHOICE_KEYS)?;
            let answer = self.speech(table, "answer", facts)?;
            if answer.is_empty() {
                return Err(reader.at(location, words::no_answer(reader.lang)));
            }
            let reply = self.speech(table, "reply", facts)?;
            choices.push(Choice { answer, reply, is_right: self.is_set(table, "right")? });
        }
        if !(2..=MOST_CHOICES).contains(&choices.len())
            || !choices.iter().any(|choice| choice.is_right)
        {
            return Err(self.at("choice", words::bad_choices(reader.lang, MOST_CHOICES)));
        }
        Ok(choices)
    }
}
