//! The shortest path through a tube of constant height, with both ends free.
//!
//! The tube's ceiling runs through the given points, and its floor lies `height` below. The path
//! leaves the first knot and the last one level. Two hulls from the last knot hold the points that
//! may yet become knots, so the whole takes linear time (the funnel algorithm).

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Point {
    pub time: f64,
    pub level: f64,
}

/// Where the string touches the tube and bends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Knot {
    pub index: usize,
    pub on_floor: bool,
}

#[derive(Clone, Copy)]
struct Corner {
    index: usize,
    point: Point,
    /// From the corner before it, or from the last knot. Negated on the floor, so that both hulls are convex.
    slope: f64,
}

#[derive(Default)]
struct Hull {
    corners: Vec<Corner>,
    first: usize,
}

#[derive(Default)]
pub(super) struct TautString {
    ceiling: Hull,
    floor: Hull,
    pub knots: Vec<Knot>,
}

impl TautString {
    /// Finds the knots. There are none if a level line fits through. Times must increase.
    pub fn pull(&mut self, points: &[Point], height: f64) {
        self.knots.clear();
        let Some(first) = first_knot(points, height) else { return };
        self.knots.push(first);
        let lowered = |point: Point| Point { level: point.level - height, ..point };
        let mut apex = if first.on_floor { lowered(points[first.index]) } else { points[first.index] };
        let Self { ceiling, floor, knots } = self;
        ceiling.clear();
        floor.clear();
        for (index, &point) in points.iter().enumerate().skip(first.index + 1) {
            extend::<false>(ceiling, floor, &mut apex, knots, index, point);
            extend::<true>(floor, ceiling, &mut apex, knots, index, lowered(point));
        }
        // The string ends level, so it touches the corners that are still in its way.
        for (hull, on_floor) in [(ceiling, false), (floor, true)] {
            let in_the_way = hull.corners[hull.first..].iter().take_while(|corner| corner.slope < 0.0);
            knots.extend(in_the_way.map(|corner| Knot { index: corner.index, on_floor }));
        }
    }
}

impl Hull {
    fn clear(&mut self) {
        self.corners.clear();
        self.first = 0;
    }
}

fn first_knot(points: &[Point], height: f64) -> Option<Knot> {
    let (mut lowest, mut highest) = (0, 0);
    for (index, point) in points.iter().enumerate() {
        if point.level - points[lowest].level > height {
            return Some(Knot { index: lowest, on_floor: false });
        } else if points[highest].level - point.level > height {
            return Some(Knot { index: highest, on_floor: true });
        } else if point.level <= points[lowest].level {
            lowest = index;
        } else if point.level >= points[highest].level {
            highest = index;
        }
    }
    None
}

#[inline(always)]
fn extend<const ON_FLOOR: bool>(
    own: &mut Hull,
    other: &mut Hull,
    apex: &mut Point,
    knots: &mut Vec<Knot>,
    index: usize,
    point: Point,
) {
    let slope_from = |from: Point| {
        let rise = if ON_FLOOR { from.level - point.level } else { point.level - from.level };
        rise / (point.time - from.time)
    };
    // Corners that the new point hides are dropped. If one stays, the funnel is still open.
    while own.corners.len() > own.first {
        let last = own.corners[own.corners.len() - 1];
        let slope = slope_from(last.point);
        if slope > last.slope {
            return own.corners.push(Corner { index, point, slope });
        }
        own.corners.pop();
    }
    // The point is seen from the apex. Where it crosses the other hull, the string bends there for good.
    let mut slope = slope_from(*apex);
    while let Some(corner) =
        other.corners.get(other.first).filter(|corner| corner.index < index && slope < -corner.slope)
    {
        knots.push(Knot { index: corner.index, on_floor: !ON_FLOOR });
        *apex = corner.point;
        other.first += 1;
        slope = slope_from(*apex);
    }
    own.corners.push(Corner { index, point, slope });
}
