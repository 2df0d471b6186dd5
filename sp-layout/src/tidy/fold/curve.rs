//! Polylines that are measured by their length.

use crate::tidy::space::Point;

/// The pieces into which a rounded corner is cut.
const PIECES_PER_CORNER: u32 = 16;

pub struct Curve {
    /// A closed curve ends where it starts.
    points: Vec<Point>,
    /// The length up to each point.
    pub marks: Vec<f64>,
    pub closed: bool,
}

impl Curve {
    /// The curve through at least two `points`.
    pub fn new(mut points: Vec<Point>, closed: bool) -> Self {
        if closed {
            points.push(points[0]);
        }
        let mut marks = vec![0.0];
        for (i, pair) in points.windows(2).enumerate() {
            marks.push(marks[i] + (pair[1] - pair[0]).length().max(1e-9));
        }
        Self {
            points,
            marks,
            closed,
        }
    }

    /// The polyline through `corners`, with the widest circular arc at each.
    pub fn rounded(corners: &[Point], closed: bool) -> Self {
        let mut points = Vec::from_iter((!closed).then_some(corners[0]));
        for [from, corner, to] in fillets(corners, closed) {
            // With this weight a rational Bézier curve is an arc of a circle.
            let weight = 0.5 * (to - from).length() / (corner - from).length().max(1e-9);
            points.extend((0..=PIECES_PER_CORNER).map(|i| {
                let t = f64::from(i) / f64::from(PIECES_PER_CORNER);
                let [a, b, c] = [(1.0 - t) * (1.0 - t), 2.0 * t * (1.0 - t) * weight, t * t];
                (from * a + corner * b + to * c) / (a + b + c)
            }));
        }
        points.extend(corners.last().filter(|_| !closed));
        Self::new(points, closed)
    }

    pub fn length(&self) -> f64 {
        self.marks[self.marks.len() - 1]
    }

    /// The point `distance` along the curve. An open one runs straight on beyond its ends.
    pub fn at(&self, distance: f64) -> Point {
        let distance = match self.closed {
            true => distance.rem_euclid(self.length()),
            false => distance,
        };
        let inner = &self.marks[1..self.marks.len() - 1];
        let i = inner.partition_point(|&mark| mark <= distance);
        let share = (distance - self.marks[i]) / (self.marks[i + 1] - self.marks[i]);
        self.points[i].lerp(self.points[i + 1], share)
    }

    /// The unit vector along the curve, which turns without jumps.
    pub fn heading(&self, distance: f64) -> Point {
        (self.at(distance + 0.5) - self.at(distance - 0.5)).normalize()
    }
}

/// Nearly the length of [`Curve::rounded`], and much quicker.
pub fn rounded_length(corners: &[Point], closed: bool) -> f64 {
    let sides = corners.iter().zip(corners.iter().cycle().skip(1));
    let sides = sides.take(corners.len() - usize::from(!closed));
    let saving = |[from, corner, to]: [Point; 3]| {
        0.73 * (2.0 * (corner - from).length() - (to - from).length())
    };
    sides.map(|(&a, &b)| (b - a).length()).sum::<f64>()
        - fillets(corners, closed).map(saving).sum::<f64>()
}

/// Each corner between the points where its arc starts and ends.
fn fillets(corners: &[Point], closed: bool) -> impl Iterator<Item = [Point; 3]> {
    let (count, ends) = (corners.len(), usize::from(!closed));
    (ends..count - ends).map(move |i| {
        let arms = [i + count - 1, i + 1].map(|j| corners[j % count] - corners[i]);
        let lengths = arms.map(|arm| arm.length().max(1e-9));
        let cut = 0.5 * lengths[0].min(lengths[1]);
        let [from, to] = [0, 1].map(|j| corners[i] + arms[j] * (cut / lengths[j]));
        [from, corners[i], to]
    })
}

/// Replaces each point by the mean of those within `radius` places, three times over. An open
/// line is continued by half turns about its ends, which so stay where they are.
pub fn smooth(points: &mut [Point], radius: usize, closed: bool) {
    let count = points.len();
    let radius = radius.min(count - 1);
    for _ in 0..3 {
        let (first, last) = (points[0], points[count - 1]);
        let before = (1..=radius).rev().map(|i| match closed {
            true => points[count - i],
            false => first * 2.0 - points[i],
        });
        let after = (1..=radius).map(|i| match closed {
            true => points[i - 1],
            false => last * 2.0 - points[count - 1 - i],
        });
        let mut sums = vec![Point::ZERO];
        for (i, p) in before
            .chain(points.iter().copied())
            .chain(after)
            .enumerate()
        {
            sums.push(sums[i] + p);
        }
        let window = 2 * radius + 1;
        for (i, p) in points.iter_mut().enumerate() {
            *p = (sums[i + window] - sums[i]) / window as f64;
        }
    }
}
