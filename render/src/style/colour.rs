//! Colours, and how well one shows on another.

/// Red, green and blue in sRGB.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Colour(pub [u8; 3]);

pub(crate) const fn hex(value: u32) -> Colour {
    Colour([(value >> 16) as u8, (value >> 8) as u8, value as u8])
}

impl Colour {
    /// `share` of this colour over `ground`. Tints are opaque so that every format and printer agrees.
    pub(crate) fn tint(self, ground: Self, share: f64) -> Self {
        Self([0, 1, 2].map(|i| {
            (f64::from(self.0[i]) * share + f64::from(ground.0[i]) * (1.0 - share)).round() as u8
        }))
    }

    fn luminance(self) -> f64 {
        let [r, g, b] = self.0.map(|channel| match f64::from(channel) / 255.0 {
            c if c <= 0.04045 => c / 12.92,
            c => libm::pow((c + 0.055) / 1.055, 2.4),
        });
        0.2126 * r + 0.7152 * g + 0.0722 * b
    }

    /// The contrast ratio of WCAG, from 1 to 21.
    pub(crate) fn contrast(self, other: Self) -> f64 {
        let [a, b] = [self, other].map(|colour| colour.luminance() + 0.05);
        a.max(b) / a.min(b)
    }

    /// This colour, or one of its hue that a line needs to show on `ground`.
    pub(crate) fn for_line_on(self, ground: Self) -> Self {
        // A dark colour on a dark ground needs more than a bright one on white, such as yellow.
        let least = if ground.luminance() < 0.2 { 3.0 } else { 1.9 };
        let is_grey = self.0.iter().all(|&c| c.abs_diff(self.0[0]) < 24);
        match self.contrast(ground) {
            enough if enough >= least => self,
            // Black on black was meant to stand out, unlike a pale grey.
            none if none < 1.25 && is_grey => self.with_contrast(ground, 7.0),
            _ => self.with_contrast(ground, least),
        }
    }

    /// This colour, or one of its hue that text needs to be read on `ground`.
    pub(crate) fn for_text_on(self, ground: Self) -> Self {
        match self.contrast(ground) {
            enough if enough >= 3.0 => self,
            _ => self.with_contrast(ground, 7.0),
        }
    }

    fn with_contrast(self, ground: Self, least: f64) -> Self {
        let [black, white] = [hex(0), hex(0xffffff)];
        let far = if black.contrast(ground) > white.contrast(ground) {
            black
        } else {
            white
        };
        let mut steps = (1..20).map(|step| far.tint(self, f64::from(step) / 20.0));
        steps
            .find(|colour| colour.contrast(ground) >= least)
            .unwrap_or(far)
    }
}
