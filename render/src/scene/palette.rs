//! Colours. The hues come from Okabe and Ito's set for colour-blind readers.

use crate::{
    Theme,
    figure::HUES,
    style::{Colour, hex},
};

#[derive(Clone, Copy)]
pub(crate) struct Palette {
    pub paper: Colour,
    pub ink: Colour,
    pub edge: Colour,
    pub accent: Colour,
    pub fault: Colour,
    pub hues: [Colour; HUES],
}

impl Palette {
    pub fn of(theme: Theme) -> Self {
        match theme {
            Theme::Light => Self {
                paper: hex(0xffffff),
                ink: hex(0x1c2128),
                edge: hex(0x6a737d),
                accent: hex(0x0072b2),
                fault: hex(0xd55e00),
                hues: [0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9].map(hex),
            },
            Theme::Dark => Self {
                paper: hex(0x14181d),
                ink: hex(0xeef1f4),
                edge: hex(0x8b949e),
                accent: hex(0x56b4e9),
                fault: hex(0xff8a3d),
                hues: [0x56b4e9, 0xe69f00, 0x009e73, 0xcc79a7, 0xf0e442].map(hex),
            },
        }
    }
}
