//! A saved "no" against its graph.

use std::fmt;

use formats::SavedCertificate;
use rac_verify::{Certificate, Proof, Reason, check_axis_parallel_certificate};

use crate::{
    error::Error,
    graph::Graph,
    json,
    look::Look,
    output::{Document, Target, saves},
    text::safe_line,
};

/// What a saved verdict proves about a graph. It displays as one line.
#[derive(Clone, Debug)]
pub struct CertificateCheck<N = String> {
    graph: Graph<N>,
    reason: Option<Reason>,
    proven: Option<(Certificate, Proof)>,
    message: String,
}

impl<N> Graph<N> {
    /// Checks an item of [`read_certificates`](crate::read_certificates), with none of the code that
    /// found it. `None` stands for a verdict without a certificate. What a valid one rules out depends
    /// on its reason: see [`Reason::only_axis_parallel`].
    ///
    /// ```
    /// use outer_rac::{Graph, Options, read_certificates};
    ///
    /// let routes = |stops: &'static str| stops.chars().flat_map(|v| [('s', v), (v, 't')]);
    /// let five = Graph::from_pairs(routes("abcde"))?;
    /// let json = five.classify(&Options::default())?.to_json();
    ///
    /// let saved = read_certificates(json.as_bytes())?.next().unwrap()?;
    /// assert!(five.check(saved.as_ref()).is_valid());
    /// assert!(!Graph::from_pairs(routes("abcd"))?.check(saved.as_ref()).is_valid());
    /// # Ok::<(), outer_rac::Error>(())
    /// ```
    pub fn check(&self, saved: Option<&SavedCertificate>) -> CertificateCheck<N> {
        let (graph, name) = (self.source(), |vertex| self.mention(vertex));
        let check = || {
            let saved = saved.ok_or("the verdict has no certificate")?;
            let certificate = saved.resolve(graph).map_err(|e| e.message().to_owned())?;
            let proof =
                check_axis_parallel_certificate(graph.vertex_count(), graph.edges(), &certificate);
            Ok((certificate, proof.map_err(|error| error.explain(&name))?))
        };
        let (message, proven) = match check() {
            Ok(proven) => (proven.1.explain(&name), Some(proven)),
            Err(why) => (why, None),
        };
        CertificateCheck {
            graph: self.clone(),
            reason: saved.map(|saved| saved.reason),
            proven,
            message,
        }
    }
}

impl<N> CertificateCheck<N> {
    /// Whether there was a certificate, and it holds.
    pub fn is_valid(&self) -> bool {
        self.proven.is_some()
    }

    /// What the certificate claims; none if the verdict had no certificate.
    pub fn reason(&self) -> Option<Reason> {
        self.reason
    }

    /// What a valid certificate shows, by vertex numbers.
    pub fn proof(&self) -> Option<&Proof> {
        self.proven.as_ref().map(|(_, proof)| proof)
    }

    /// What it proves, or why it proves nothing.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The outcome as one JSON object.
    pub fn to_json(&self) -> String {
        json::string(|out| self.write_json(out))
    }

    /// Appends that object and a line break.
    pub fn write_json(&self, out: &mut Vec<u8>) {
        json::line(out, |line| {
            line.put("valid", self.reason.map(|_| self.is_valid()))
                .put("reason", self.reason.map(Reason::name))
                .put("message", self.message());
        });
    }

    /// The outcome as JSON, or a picture of the obstruction if the certificate is valid.
    pub fn export(&self, target: Target, look: &Look) -> Result<Document, Error> {
        match (target, &self.proven) {
            (Target::Picture(format), Some((certificate, _))) => {
                look.render_obstruction(certificate, format, self.graph.source())
            }
            (Target::Picture(_), None) => {
                Err(Error::invalid("only a valid certificate has a picture"))
            }
            _ => Document::of_json("a check", target, |out| self.write_json(out)),
        }
    }

    saves!();
}

impl<N> fmt::Display for CertificateCheck<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let label = match (self.reason, self.is_valid()) {
            (None, _) => "skipped",
            (_, true) => "valid",
            (_, false) => "invalid",
        };
        write!(f, "{label}: {}", safe_line(&self.message))
    }
}
