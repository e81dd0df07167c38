//! Colours as channels and as palette indices.

use cadc_document::Colour;

use crate::vectorscript::prelude::*;

impl Context {
    /// The colour that a script gave as three channels or as one index.
    pub(in crate::vectorscript) fn colour(&self, argument: ColourArgument) -> Outcome<Colour> {
        match argument {
            ColourArgument::Channels(colour) => Ok(colour),
            ColourArgument::Index(index) => {
                let palette = &self.document.setup.palette;
                palette.colour(index).ok_or_else(|| {
                    skip(format!(
                        "{index} is not a colour index; they run from 0 to {}",
                        palette.last_index()
                    ))
                })
            }
        }
    }
}

impl From<Colour> for Rgb {
    fn from(colour: Colour) -> Self {
        Self(colour.0.map(i32::from))
    }
}

#[vectorscript(ColorIndexToRGB)]
fn index_to_channels(cx: &Context, index: i32, channels: &mut Rgb) -> Outcome {
    *channels = cx.colour(ColourArgument::Index(index))?.into();
    Ok(())
}

/// Paper is always white, so the background makes no difference.
#[vectorscript(ColorIndexToRGBN)]
fn index_to_channels_on(cx: &Context, index: i32, channels: &mut Rgb, _ignores_background: bool) -> Outcome {
    index_to_channels(cx, index, channels)
}

#[vectorscript(RGBToColorIndex)]
fn channels_to_index(cx: &mut Context, colour: ColourArgument, index: &mut i32) -> Outcome {
    let colour = cx.colour(colour)?;
    *index = cx.document.setup.palette.index_of(colour);
    Ok(())
}

#[vectorscript(RGBToColorIndexN)]
fn channels_to_index_on(
    cx: &mut Context,
    colour: ColourArgument,
    index: &mut i32,
    _ignores_background: bool,
) -> Outcome {
    channels_to_index(cx, colour, index)
}

#[vectorscript(NumColors)]
fn last_colour_index(cx: &Context) -> i32 {
    cx.document.setup.palette.last_index()
}

#[vectorscript(GetColorName)]
fn colour_name(cx: &Context, index: i32) -> String {
    cx.document.setup.palette.names.get(&index).cloned().unwrap_or_default()
}

#[vectorscript(SetColorName)]
fn set_colour_name(cx: &mut Context, index: i32, name: &str) -> Outcome<bool> {
    cx.colour(ColourArgument::Index(index))?;
    cx.document.setup.palette.names.insert(index, name.into());
    Ok(true)
}

#[vectorscript(IsUserColor)]
fn is_user_colour(cx: &Context, index: i32, name: &mut String) -> bool {
    *name = colour_name(cx, index);
    cx.document.setup.palette.is_added(index)
}
