//! File names with a place for each graph's number, such as `out-%03d.svg`.

use std::path::{Path, PathBuf};

pub struct Numbered {
    before: String,
    width: usize,
    after: String,
}

impl Numbered {
    /// Finds `%d`, or `%0Nd` for N digits from 1 to 9. Any other `%` is an ordinary character.
    pub fn parse(path: &Path) -> Option<Self> {
        let path = path.to_str()?;
        path.match_indices('%').find_map(|(at, _)| {
            let (width, length) = match path.as_bytes()[at..] {
                [_, b'd', ..] => (0, 2),
                [_, b'0', digit @ b'1'..=b'9', b'd', ..] => (usize::from(digit - b'0'), 4),
                _ => return None,
            };
            Some(Self {
                before: path[..at].to_owned(),
                width,
                after: path[at + length..].to_owned(),
            })
        })
    }

    pub fn path(&self, number: u64) -> PathBuf {
        let width = self.width;
        format!("{}{number:0width$}{}", self.before, self.after).into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_whole_placeholder_counts() {
        let seventh = |name: &str| Numbered::parse(name.as_ref()).map(|files| files.path(7));
        assert_eq!(seventh("%d.svg"), Some("7.svg".into()));
        assert_eq!(seventh("50%/g%03d.png"), Some("50%/g007.png".into()));
        assert_eq!(seventh("50%.svg"), None);
        assert_eq!(seventh("a%20drawing.svg"), None);
    }
}
