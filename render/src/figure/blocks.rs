//! Crossing blocks, laid over a drawing.

use rac_verify::Structure;

use super::{EdgeRole, Figure, HUES, Outline};
use crate::outcome::counted;

impl Figure<'_> {
    /// Hues go round in turn, skipping those that blocks at the same vertices already have.
    pub fn add_blocks(&mut self, structure: &Structure) {
        let mut hues_at = vec![0_u8; self.points.len()];
        for (index, block) in structure.blocks().enumerate() {
            let taken = block
                .vertices()
                .iter()
                .fold(0, |taken, &v| taken | hues_at[v as usize]);
            let mut in_turn = (index..index + HUES).map(|turn| turn % HUES);
            let hue = in_turn
                .find(|hue| taken & (1 << hue) == 0)
                .unwrap_or(index % HUES);
            for &vertex in block.vertices() {
                hues_at[vertex as usize] |= 1 << hue;
            }
            let hue = hue as u8;
            for (edges, second_slope) in block.slope_sets().into_iter().zip([false, true]) {
                for &edge in edges {
                    self.edge_roles[edge as usize] = EdgeRole::Block { hue, second_slope };
                }
            }
            self.outlines.push(Outline {
                hue,
                corners: block.outline().to_vec(),
            });
        }
        self.caption.push(match self.outlines.len() {
            0 => "No edges cross, so there are no crossing blocks.".into(),
            count => format!(
                "{}, shaded and outlined. Solid and dashed tell the two slope sets apart.",
                counted(count, "crossing block", "crossing blocks")
            ),
        });
    }
}
