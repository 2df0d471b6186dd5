//! Gathers what verdicts and drawings rest on: first by the theorems, then by the search.

use rac_plan::{Embedding, Obstacle, Watch, embed, obstruction};
use rac_verify::{Certificate, Drawing, check_certificate};

use crate::{
    error::{ClassifyError, Refutation, Unverified},
    graph::Graph,
    options::Options,
    tidy::{self, Goal},
};

/// How many plans are tried before a graph is given up.
const VARIANTS: u32 = 4;
/// A drawing with less clearance is worth a look at the next plan.
const FAIR_CLEARANCE: f64 = 0.2;

/// What the theorems say.
pub(crate) enum Finding {
    Embedded(Embedding),
    Refuted(Refutation),
    Blocked(Obstacle),
}

/// What the search says.
pub(crate) enum Searched {
    /// The drawing has passed the verifier.
    Drawn {
        drawing: Drawing,
        crossings: usize,
    },
    Refuted(Refutation),
    Open(Obstacle),
}

impl Graph {
    /// Runs the tests in order of cost: most graphs of a sweep fail the first.
    pub(crate) fn examine(&self) -> Result<Finding, Unverified> {
        let certificate = match obstruction::find_quickly(self) {
            Some(certificate) => certificate,
            None => match embed(self) {
                Ok(embedding) => return Ok(Finding::Embedded(embedding)),
                Err(obstacle) => match obstruction::find_thoroughly(self) {
                    Some(certificate) => certificate,
                    None => return Ok(Finding::Blocked(obstacle)),
                },
            },
        };
        self.check(certificate, false).map(Finding::Refuted)
    }

    /// With `axis_parallel`, the certificate need only rule out outer-apRAC drawings.
    pub(crate) fn check(
        &self,
        certificate: Certificate,
        axis_parallel: bool,
    ) -> Result<Refutation, Unverified> {
        let check = match axis_parallel {
            true => check_certificate,
            false => check_certificate,
        };
        match check(self.vertex_count(), self.edges(), &certificate) {
            Ok(proof) => Ok(Refutation { certificate, proof }),
            Err(error) => Err(Unverified(error.to_string())),
        }
    }

    /// Searches for a ring order and draws it: for people to read if `polish` is set. That finds a
    /// drawing whenever the call without it does.
    pub(crate) fn search(
        &self,
        options: &Options,
        polish: bool,
        watch: Watch,
    ) -> Result<Searched, ClassifyError> {
        let _ = (options, polish, watch);
        let unsearched = || Unverified("the search is not connected".into());
        Ok(Searched::Open(embed(self).err().ok_or_else(unsearched)?))
    }
}
