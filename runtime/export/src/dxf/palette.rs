//! The 255 numbered colours of DXF.

use cadc_document::Colour;

/// Black on a light background and white on a dark one.
pub const FOREGROUND: u8 = 7;

/// The colour on white paper.
pub fn colour(index: u8) -> Colour {
    Colour::from_bytes(match index {
        0 | FOREGROUND => [0; 3],
        1..=6 => shade((index - 1) * 4, 255, false),
        8 => [128; 3],
        9 => [192; 3],
        10..=249 => {
            shade(index / 10 - 1, [255, 204, 153, 127, 76][usize::from(index % 10 / 2)], index % 2 == 1)
        }
        250..=255 => [51, 91, 132, 173, 214, 255].map(|grey| [grey; 3])[usize::from(index - 250)],
    })
}

/// One of 24 hues around the colour wheel, at full or half saturation.
fn shade(hue: u8, brightness: u8, is_pale: bool) -> [u8; 3] {
    [0, 8, 16].map(|primary: u8| {
        let distance = hue.abs_diff(primary).min(24 - hue.abs_diff(primary));
        let quarters = u32::from(8 - distance.clamp(4, 8));
        (u32::from(brightness) * if is_pale { 4 + quarters } else { 2 * quarters } / 8) as u8
    })
}

pub fn nearest(wanted: Colour) -> u8 {
    let distance = |&index: &u8| -> u32 {
        let channels = colour(index).bytes().into_iter().zip(wanted.bytes());
        channels.map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
    };
    (1..=255).min_by_key(distance).unwrap_or(FOREGROUND)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_give_the_usual_colours() {
        let known = [
            (1, [255, 0, 0]),
            (4, [0, 255, 255]),
            (6, [255, 0, 255]),
            (21, [255, 159, 127]),
            (30, [255, 127, 0]),
        ];
        for (index, channels) in known {
            assert_eq!((colour(index).bytes(), nearest(Colour::from_bytes(channels))), (channels, index));
        }
        assert_eq!([Colour::BLACK, Colour::WHITE].map(nearest), [FOREGROUND, 255]);
    }
}
