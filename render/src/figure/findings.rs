//! What the verifier found, laid over a drawing: crossings and faults.

use rac_verify::{Drawing, Fault, Report};

use super::{Crossing, EdgeRole, Figure, VertexRole};
use crate::{Error, outcome::counted};

/// How many faults the caption spells out.
const FAULTS_EXPLAINED: usize = 4;

impl Figure<'_> {
    /// `pieces` is the subdivided drawing, whose `crossings` these are.
    pub fn add_crossings(&mut self, pieces: &Drawing, crossings: &[Crossing]) -> Result<(), Error> {
        for &crossing in crossings {
            self.require_pieces(crossing)?;
            for edge in crossing.map(|piece| self.edge_of(piece)) {
                self.edge_roles[edge as usize] = EdgeRole::Crossed;
            }
            // A report's list of faults may be cut short, so it cannot vouch for an angle.
            if is_right_angle(pieces, crossing) {
                self.right_angles.push(crossing);
            } else if self.has_bends() {
                self.oblique.push(crossing);
            }
        }
        Ok(())
    }

    fn require_pieces(&self, crossing: Crossing) -> Result<(), Error> {
        let exist = crossing.iter().all(|&p| (p as usize) < self.pieces().len());
        exist.then_some(()).ok_or(Error::ForeignReport)
    }

    pub fn add_faults(
        &mut self,
        report: &Report,
        name: &dyn Fn(u32) -> String,
    ) -> Result<(), Error> {
        let faults = report.faults();
        for fault in faults {
            for edge in fault.edges() {
                if self.edges.get(edge.index as usize) != Some(&edge.ends) {
                    return Err(Error::ForeignReport);
                }
                self.edge_roles[edge.index as usize] = EdgeRole::Faulty;
            }
            let vertices = match fault {
                Fault::Loop { edge } => &edge.ends,
                Fault::Slope { reference, .. }
                    if self.edges.get(reference.index as usize) != Some(&reference.ends) =>
                {
                    return Err(Error::ForeignReport);
                }
                _ => fault.vertices(),
            };
            for &vertex in vertices {
                *self
                    .vertex_roles
                    .get_mut(vertex as usize)
                    .ok_or(Error::ForeignReport)? = VertexRole::Faulty;
            }
        }
        for fault in report.on_pieces().faults() {
            if let Fault::Angle { edges } = fault {
                let crossing = edges.map(|piece| piece.index);
                self.require_pieces(crossing)?;
                self.wrong_angles.push(crossing);
            }
            let bends = self.vertex_count()..self.points.len();
            let points = fault.vertices().iter();
            self.wrong_bends
                .extend(points.filter(|&&point| bends.contains(&(point as usize))));
        }
        if !faults.is_empty() {
            self.caption.extend(fault_caption(report, name));
        }
        Ok(())
    }
}

fn fault_caption(report: &Report, name: &dyn Fn(u32) -> String) -> Vec<String> {
    let faults = report.faults();
    let verdict = if report.is_outer_rac_but_for_bends() {
        "Not axis-parallel"
    } else {
        "Not outer-RAC"
    };
    let count = counted(faults.len(), "fault", "faults");
    let mut caption = vec![match report.stopped_early() {
        true => {
            format!("{verdict}. Rings and dashes mark the {count} found first; there are more.")
        }
        false => format!("{verdict}. Rings and dashes mark {count}."),
    }];
    caption.extend(
        faults
            .iter()
            .take(FAULTS_EXPLAINED)
            .map(|fault| format!("• {}", fault.explain(name))),
    );
    if faults.len() > FAULTS_EXPLAINED {
        caption.push(format!("• and {} more", faults.len() - FAULTS_EXPLAINED));
    }
    caption
}

fn is_right_angle(drawing: &Drawing, crossing: Crossing) -> bool {
    let [[ax, ay], [bx, by]] = crossing.map(|edge| {
        let [[x0, y0], [x1, y1]] = drawing.edges()[edge as usize].map(|v| drawing.point(v));
        [x1 - x0, y1 - y0]
    });
    (ax * bx + ay * by).is_zero()
}
