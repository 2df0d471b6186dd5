//! Named and random graphs, and the paper's special drawings, by name.

mod list;

use formats::Graph as Source;
use sp_layout::families::Nesting;

use crate::{
    draw::Drawing,
    error::Error,
    graph::Graph,
    look::Look,
    output::{Document, Target, saves},
};
pub use list::Family;
use list::{FAMILIES, Maker};

/// What a [`Family`] makes.
#[derive(Clone, Debug)]
pub enum Member {
    /// A graph whose ids are numbers from 0.
    Graph(Graph),
    /// One of the paper's drawings, verified.
    Drawing(Drawing),
}

impl Family {
    /// Every family.
    pub fn all() -> &'static [Self] {
        FAMILIES
    }

    /// The family with this name. Letter case, hyphens and underscores do not matter.
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        let bare = |name: &str| name.replace(['-', '_', ',', ' '], "").to_lowercase();
        let given = bare(name);
        let is_meant = |family: &&Self| family.names.iter().any(|name| bare(name) == given);
        FAMILIES.iter().find(is_meant).ok_or_else(|| {
            let names: Vec<_> = FAMILIES.iter().map(Self::name).collect();
            Error::invalid(format_args!("no family is called {name:?}"))
                .with_remedy(format_args!("choose from {}", names.join(", ")))
        })
    }

    /// Its name.
    pub fn name(&self) -> &'static str {
        self.names[0]
    }

    /// What it holds, in a few words.
    pub fn about(&self) -> &'static str {
        self.about
    }

    /// The name of each number that it takes, with the default if there is one.
    pub fn parameters(&self) -> &'static [(&'static str, Option<usize>)] {
        self.parameters
    }

    /// The name with the parameters, as in `series-parallel N [DEGREE=4]`.
    pub fn usage(&self) -> String {
        let parameters = self.parameters.iter().map(|(name, default)| match default {
            Some(default) => format!(" [{name}={default}]"),
            None => format!(" {name}"),
        });
        parameters.fold(self.name().to_owned(), |usage, next| usage + &next)
    }

    /// Whether a seed chooses the member.
    pub fn is_random(&self) -> bool {
        matches!(self.maker, Maker::Random(_))
    }

    /// Whether the members are drawings.
    pub fn is_drawn(&self) -> bool {
        matches!(self.maker, Maker::Drawing(_))
    }

    /// The member with these numbers. `seed` and `nesting` matter to a random family, whose members
    /// are the same on every machine.
    pub fn member(&self, numbers: &[usize], seed: u64, nesting: Nesting) -> Result<Member, Error> {
        let numbers = self.fill(numbers)?;
        let graph = match self.maker {
            Maker::Graph(make) => make(&numbers),
            Maker::Random(make) => make(&numbers, nesting, seed),
            Maker::Drawing(make) => {
                let figure = make(&numbers).map_err(|error| self.misuse(error))?;
                let source = Source::named(figure.names(), figure.drawing().edges().to_vec());
                let graph = source?.into();
                return Drawing::of_figure(graph, figure.into_drawing()).map(Member::Drawing);
            }
        };
        let graph = graph.map_err(|error| self.misuse(error))?;
        Graph::numbered(graph.vertex_count(), graph.edges().to_vec()).map(Member::Graph)
    }

    /// The `given` numbers, filled up with defaults.
    fn fill(&self, given: &[usize]) -> Result<Vec<usize>, Error> {
        let parameters = self.parameters.iter().enumerate();
        let numbers = parameters.map(|(i, &(name, default))| {
            let missing = || self.misuse(format!("{} needs {name}", self.name()));
            given.get(i).copied().or(default).ok_or_else(missing)
        });
        match given.len() > self.parameters.len() {
            true => Err(self.misuse(format!("too many numbers for {}", self.name()))),
            false => numbers.collect(),
        }
    }

    fn misuse(&self, message: impl std::fmt::Display) -> Error {
        Error::invalid(message).with_remedy(format_args!("{}: {}", self.usage(), self.about))
    }
}

impl Member {
    /// The graph, or the drawing's graph.
    pub fn graph(&self) -> &Graph {
        match self {
            Self::Graph(graph) => graph,
            Self::Drawing(drawing) => drawing.graph(),
        }
    }

    /// The member in any format. A graph is drawn only if the format needs positions, and a drawing
    /// loses them only if the format has none.
    pub fn export(&self, target: Target, look: &Look) -> Result<Document, Error> {
        match self {
            Self::Drawing(drawing) if target.holds_drawings() => drawing.export(target, look),
            _ => self.graph().export(target, look),
        }
    }

    saves!();
}
