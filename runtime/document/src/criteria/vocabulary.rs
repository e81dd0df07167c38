//! The names of attributes and object types in criteria.

/// What an attribute is compared with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Domain {
    Name,
    Number,
    Boolean,
    Type,
}

macro_rules! attributes {
    ($($variant:ident $code:literal $domain:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(super) enum Attribute { $($variant),* }

        impl Attribute {
            pub fn with_code(code: &str) -> Option<Self> {
                match code.to_ascii_uppercase().as_str() {
                    $($code => Some(Self::$variant),)*
                    _ => None,
                }
            }

            pub fn code(self) -> &'static str {
                match self { $(Self::$variant => $code),* }
            }

            pub fn domain(self) -> Domain {
                match self { $(Self::$variant => Domain::$domain),* }
            }
        }
    };
}

attributes! {
    Class "C" Name,
    Component "COMP" Name,
    ContentModified "MOCMODIFIED" Boolean,
    FillBack "FB" Number,
    FillFore "FF" Number,
    FillPattern "FP" Number,
    Flipped "ISFLIPPED" Boolean,
    Font "FOT" Name,
    FontSize "FSZ" Number,
    GradientFill "GFI" Name,
    HatchFill "HFI" Name,
    ImageFill "IFI" Name,
    Layer "L" Name,
    LineStyle "LS" Number,
    LineType "LT" Name,
    LineWeight "LW" Number,
    Location "LOC" Name,
    MarkerSize "ASZ" Number,
    MarkerStyle "AR" Number,
    Material "MAT" Name,
    Modified "MODIFIED" Boolean,
    Name "N" Name,
    Opacity "OPA" Number,
    Owner "OWN" Name,
    PenBack "PB" Number,
    PenFore "PF" Number,
    PenPattern "PP" Number,
    Plane "PLA" Name,
    Plugin "PON" Name,
    PluginStyle "PST" Name,
    Record "R" Name,
    RoofStyle "RST" Name,
    Selected "SEL" Boolean,
    SketchStyle "SST" Name,
    SlabStyle "SLST" Name,
    Story "STO" Name,
    Subtype "ST" Type,
    Symbol "S" Name,
    TextStyle "TSTY" Name,
    Texture "TX" Name,
    TileFill "TFI" Name,
    Type "T" Type,
    Visible "V" Boolean,
    VisiblySelected "VSEL" Boolean,
    WallStyle "WST" Name,
}

/// The number of a type or subtype.
pub(crate) fn type_named(name: &str) -> Option<i32> {
    TYPES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|&(_, number)| number)
}

#[rustfmt::skip]
const TYPES: [(&str, i32); 62] = [
    ("LINE", 2), ("RECT", 3), ("OVAL", 4), ("POLY", 5), ("ARC", 6), ("FHAND", 8), ("LOCUS3D", 9), ("TEXT", 10),
    ("GROUP", 11), ("QARC", 12), ("RRECT", 13), ("BITMAP", 14), ("SYMBOL", 15), ("LOCUS", 17), ("SPRDSHEET", 18),
    ("MATERIAL", 19), ("POLYLINE", 21), ("PICT", 22), ("XTRD", 24), ("POLY3D", 25), ("LAYERLINK", 29),
    ("SWEEP", 34), ("MXTRD", 38), ("MESH", 40), ("DIMENSION", 63), ("WALL", 68), ("SLAB", 71), ("LIGHT", 81),
    ("ROOF", 83), ("CSGSOLID", 84), ("PLUGINOBJECT", 86), ("ROOFELEMENT", 87), ("ROUNDWALL", 89), ("SOLID", 95),
    ("NURBSCURVE", 111), ("NURBSSURFACE", 113), ("VIEWPORT", 122),

    ("DIRLIGHT", 500), ("SPOTLIGHT", 501), ("POINTLIGHT", 502), ("CUSTLIGHT", 503), ("AREALIGHT", 504),
    ("LINELIGHT", 505), ("REGVIEWPORT", 506), ("SECTVIEWPORT", 507), ("FLOOR", 508), ("ROOFFACE", 509),
    ("PILLAR", 510), ("CONE", 511), ("SPHERE", 512), ("HEMISPHERE", 513), ("CIRCLE", 514), ("OPENEDARC", 515),
    ("CSGSUBTR", 516), ("CSGADD", 517), ("CSGINTER", 518), ("CSGSECT", 519), ("CSGSHELL", 520),
    ("CSGCHAMFER", 521), ("CSGFILLET", 522), ("NURBSSURFCTRLP", 523), ("NURBSSURFINTERP", 524),
];
