//! Times a right program on a worst case at two sizes.

use std::time::Duration;

use super::cases::TestCase;
use super::form::Form;
use super::program::{Ending, Halt, Program};

/// The lengths of the text. The larger still fits the arrays that online judges ask for.
pub const SIZES: [usize; 2] = [25_000, 100_000];

/// Four times the input takes a linear program four times as long, and a quadratic one sixteen.
const QUADRATIC_GROWTH: u32 = 9;
/// Less than this, beyond the program's start, is noise.
const LEAST_TELLING: Duration = Duration::from_millis(100);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Timing {
    Linear([Duration; 2]),
    Quadratic([Duration; 2]),
    /// These hold the length of the text on which that has happened.
    TooSlow(usize),
    Crashed(usize),
    Wrong(usize),
}

/// `start` is the least that any run has taken.
pub fn measure(
    program: &dyn Program,
    form: &Form,
    limit: Duration,
    start: Duration,
) -> Result<Timing, Halt> {
    let mut times = [Duration::MAX; 2];
    // A busy machine can make any one run slow, so a suspicion is tested again.
    for _ in 0..2 {
        for (time, n) in times.iter_mut().zip(SIZES) {
            let m = n / 2;
            let [text, pattern] = [n, m].map(|length| "a".repeat(length - 1) + "b");
            let reply = program.run(&form.order.input(&TestCase::new(text, pattern)), limit)?;
            if reply.ending == Ending::TooSlow {
                return Ok(Timing::TooSlow(n));
            }
            let Some(numbers) = reply.numbers() else { return Ok(Timing::Crashed(n)) };
            if !form.says(form.part(&numbers, m).answer, &[(n - m) as i64]) {
                return Ok(Timing::Wrong(n));
            }
            *time = reply.time.min(*time);
        }
        let [small, large] = times.map(|time| time.saturating_sub(start));
        if large < LEAST_TELLING || large < small * QUADRATIC_GROWTH {
            return Ok(Timing::Linear(times));
        }
    }
    Ok(Timing::Quadratic(times))
}
