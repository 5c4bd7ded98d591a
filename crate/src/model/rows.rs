//! Rows of costs for a lane's dynamic program, laid out so that a step is one loop of vector instructions.
//!
//! A row has a cost for each balance on a grid. A blocked margin lies on both sides of it, so a move may read past
//! the walls without a test.

use super::lesser;

/// Rows are as wide as a multiple of this.
pub(crate) const CHUNK: usize = 8;

#[derive(Default)]
pub(crate) struct Rows<Cost> {
    cells: Vec<Cost>,
    blocked: Cost,
    points: usize,
    width: usize,
    margin: usize,
}

/// What a step reads and writes, a chunk at a time.
pub(crate) struct Step<'a, Cost> {
    pub next: &'a mut [[Cost; CHUNK]],
    /// The costs where each balance lands by the exact move, by the other one, and by one step more than that.
    pub exact: &'a [[Cost; CHUNK]],
    pub landing: &'a [[Cost; CHUNK]],
    pub farther: &'a [[Cost; CHUNK]],
}

impl<Cost: Copy> Rows<Cost> {
    /// Makes `count` blocked rows, for moves of up to `longest` steps and one more.
    pub fn clear(&mut self, count: usize, points: usize, longest: usize, blocked: Cost) {
        (self.points, self.width, self.blocked) = (points, points.next_multiple_of(CHUNK), blocked);
        self.margin = (lesser(longest, points) + 2).next_multiple_of(CHUNK);
        self.cells.clear();
        self.cells.resize(self.start(count), blocked);
    }

    fn start(&self, row: usize) -> usize {
        self.margin + row * (self.width + self.margin)
    }

    pub fn row(&self, row: usize) -> &[Cost] {
        &self.cells[self.start(row)..][..self.points]
    }

    pub fn row_mut(&mut self, row: usize) -> &mut [Cost] {
        let start = self.start(row);
        &mut self.cells[start..][..self.points]
    }

    /// A row with the blocked points that fill its last chunk.
    pub fn whole_row(&self, row: usize) -> &[Cost] {
        &self.cells[self.start(row)..][..self.width]
    }

    /// Lets `write` make row `to` from row `from`.
    #[inline(always)]
    pub fn step<T>(&mut self, from: usize, to: usize, steps: [i32; 2], write: impl FnOnce(Step<Cost>) -> T) -> T {
        let Self { points, width, margin, blocked, .. } = *self;
        let (read, written) = (self.start(from) - margin, self.start(to));
        let Ok([from, to]) = self.cells.get_disjoint_mut([read..read + width + 2 * margin, written..written + width])
        else {
            unreachable!("a margin lies between any two rows")
        };
        // A move that is longer than the capacity lands in the margin from everywhere.
        let [exact, landing] =
            steps.map(|steps| margin.wrapping_add_signed(steps.clamp(-(points as i32) - 1, points as i32) as isize));
        let [exact, landing, farther] = [exact, landing, landing + 1].map(|at| from[at..at + width].as_chunks().0);
        let result = write(Step { next: to.as_chunks_mut().0, exact, landing, farther });
        self.cells[written + points..][..CHUNK].copy_from_slice(&[blocked; CHUNK]);
        result
    }
}
