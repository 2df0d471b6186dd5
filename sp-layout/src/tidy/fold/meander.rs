//! Winds a strand to and fro across its course, in rows as long as its length asks and the
//! neighbours allow.
//!
//! ```text
//!          ╭─╮ ╭─╮ ╭─╮     side 0
//!   knot ──╯·│·│·│·│·│··   the course, with a station for each row
//!            ╰─╯ ╰─╯ ╵     side 1
//! ```

use super::{
    curve::{Curve, rounded_length},
    strand::{Spacing, Strand},
};
use crate::tidy::space::{Plane, Point};

/// The share of their distance that rows may lose on the inside of a curved course.
const CONVERGENCE: f64 = 0.15;
/// The sign of each side.
const SIDES: [f64; 2] = [1.0, -1.0];

/// Where a row crosses the course.
#[derive(Clone, Copy)]
struct Station {
    point: Point,
    heading: Point,
    /// How far the row may reach to the left and to the right.
    room: [f64; 2],
}

impl Station {
    fn aside(&self, side: usize, height: f64) -> Point {
        self.point + self.heading.turn_90() * (SIDES[side] * height)
    }
}

pub struct Meander<'a> {
    strand: &'a Strand,
    pitch: f64,
    leads: [Option<[Point; 2]>; 2],
    stations: Vec<Station>,
}

impl<'a> Meander<'a> {
    /// The rows when the layout shrinks by `scale`, if there are enough to wind.
    pub fn new(strand: &'a Strand, scale: f64, spacing: Spacing, shifts: &[Point]) -> Option<Self> {
        let pitch = strand.pitch(spacing);
        let course = strand.course(scale, pitch, shifts);
        let leads = [0, 1].map(|end| strand.lead(end, pitch, shifts));
        // Knots that have come too close would turn the course back on itself.
        let goes_on = |(lead, heading): (&Option<[Point; 2]>, Point)| {
            lead.is_none_or(|[start, clear]| (clear - start).dot(heading) > 0.0)
        };
        let headings = [course.heading(0.0), -course.heading(course.length())];
        let mut gaps = (course.length() / pitch) as usize;
        gaps -= if course.closed { gaps % 2 } else { 0 };
        if gaps == 0 || !leads.iter().zip(headings).all(goes_on) {
            return None;
        }
        let mut stations = stations(&course, gaps);
        limit_convergence(&mut stations, course.closed);
        Some(Self {
            strand,
            pitch,
            leads,
            stations,
        })
    }

    /// The stations' points, each with the distance that it wants from other rows.
    pub fn claims(&self) -> impl Iterator<Item = (Point, f64)> {
        (self.stations.iter()).map(|station| (station.point, self.pitch))
    }

    /// Ends each row short of the `fixed` points, and halfway to any claim. Its own claims are
    /// those from `first_claim` on.
    pub fn make_way(&mut self, fixed: &[Point], claims: &[(Point, f64)], first_claim: usize) {
        let (pitch, own) = (self.pitch, first_claim..first_claim + self.stations.len());
        let period = if self.strand.axis.closed {
            own.len()
        } else {
            usize::MAX
        };
        for (station, i) in self.stations.iter_mut().zip(own.clone()) {
            let seen = |p: Point| (p - station.point).seen_along(station.heading);
            let mut limit = |towards: Point, height: f64| {
                let room = &mut station.room[usize::from(towards.y < 0.0)];
                *room = room.min(height);
            };
            let margin = 0.6 * pitch;
            for p in fixed
                .iter()
                .map(|&p| seen(p))
                .filter(|p| p.x.abs() < margin)
            {
                limit(p, p.y.abs() - margin);
            }
            for (j, &(point, other_pitch)) in claims.iter().enumerate() {
                let apart = i.abs_diff(j);
                if !own.contains(&j) || apart.min(period - apart) > 3 {
                    let p = seen(point);
                    let spare = p.length() - 0.5 * (pitch + other_pitch);
                    limit(p, 0.5 * spare * p.length() / p.y.abs());
                }
            }
        }
    }

    /// The corners of a track as long as the strand, if there is room for one.
    pub fn wind(&self) -> Option<Vec<Point>> {
        let rows = self.rows()?;
        let (wanted, closed) = (self.strand.axis.length(), self.strand.axis.closed);
        let is_enough = |height| rounded_length(&self.corners(rows, height), closed) >= wanted;
        let (mut low, mut high) = (0.5 * self.pitch, wanted);
        if is_enough(low) || !is_enough(high) {
            return None;
        }
        while high > 1.002 * low {
            let middle = (low * high).sqrt();
            *(if is_enough(middle) {
                &mut high
            } else {
                &mut low
            }) = middle;
        }
        Some(self.corners(rows, high))
    }

    /// The room for the turn from row `i` to the next, which is on side `i % 2`.
    fn turn_room(&self, i: usize) -> f64 {
        let next = &self.stations[(i + 1) % self.stations.len()];
        self.stations[i].room[i % 2].min(next.room[i % 2])
    }

    /// The first and the last row. Near a knot, where there is no room, the track keeps to the course.
    fn rows(&self) -> Option<[usize; 2]> {
        let (pitch, end) = (self.pitch, self.stations.len() - 1);
        let is_wide = |i: usize| {
            let [left, right] = self.stations[i].room;
            left.min(right) >= 0.0 && left + right >= pitch
        };
        let middle = end / 2;
        let from = (0..=middle).rev().take_while(|&i| is_wide(i)).last()?;
        let to = (middle..=end).take_while(|&i| is_wide(i)).last()?;
        if self.strand.axis.closed {
            return ([from, to] == [0, end]).then_some([0, end]);
        }
        let has_room = |lead: usize, i| self.leads[lead].is_none() || self.turn_room(i) >= pitch;
        let first = (from..to).find(|&i| has_room(0, i))?;
        let last = (first..to).rfind(|&i| has_room(1, i))? + 1;
        Some([first, last])
    }

    /// The track's corners if no row reaches further than `height` from the course.
    fn corners(&self, [first, last]: [usize; 2], height: f64) -> Vec<Point> {
        let stations = &self.stations;
        let closed = self.strand.axis.closed;
        let tip =
            |i: usize, side: usize| stations[i].aside(side, height.min(stations[i].room[side]));
        let mut corners = Vec::new();
        match self.leads[0] {
            Some([start, _]) => {
                corners.push(start);
                corners.extend(stations[..=first].iter().map(|station| station.point));
            }
            None => corners.extend((!closed).then(|| tip(first, (first + 1) % 2))),
        }
        for i in first..last + usize::from(closed) {
            let (side, height) = (i % 2, height.min(self.turn_room(i)));
            corners.extend([i, (i + 1) % stations.len()].map(|j| stations[j].aside(side, height)));
        }
        match self.leads[1] {
            Some([start, _]) => {
                corners.extend(stations[last..].iter().map(|station| station.point));
                corners.push(start);
            }
            None => corners.extend((!closed).then(|| tip(last, last % 2))),
        }
        corners
    }
}

/// Stations that cut the course into `gaps` equal pieces.
fn stations(course: &Curve, gaps: usize) -> Vec<Station> {
    let station = |i| {
        let mark = course.length() * i as f64 / gaps as f64;
        let around = 0.5 * course.length() / gaps as f64;
        Station {
            point: course.at(mark),
            heading: (course.at(mark + around) - course.at(mark - around)).normalize(),
            room: [f64::INFINITY; 2],
        }
    };
    (0..gaps + usize::from(!course.closed))
        .map(station)
        .collect()
}

fn limit_convergence(stations: &mut [Station], closed: bool) {
    for i in 0..stations.len() - usize::from(!closed) {
        let pair = [i, (i + 1) % stations.len()];
        let [a, b] = pair.map(|j| stations[j]);
        let turn = a.heading.cross(b.heading);
        let height = CONVERGENCE * (b.point - a.point).length() / turn.abs();
        for j in pair {
            let room = &mut stations[j].room[usize::from(turn < 0.0)];
            *room = room.min(height);
        }
    }
}
