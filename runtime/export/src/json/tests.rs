use std::path::Path;

use cadc_document::{Body, Document, Figure, Object, Symbol, Units};
use glam::{DAffine3, DVec2};

use super::{read, write};
use crate::{ExportOptions, Job, Warning};

fn saved(document: &Document) -> (String, Vec<Warning>) {
    let (options, mut bytes) = (ExportOptions::default(), Vec::new());
    let mut job = Job::new(document, &options, Path::new("a.json"));
    write(&mut job, &mut bytes).unwrap();
    (String::from_utf8(bytes).unwrap(), job.warnings)
}

/// The definition is object 5 and its line 6, the layer 8, a group 9 and the instance in it 10.
fn sample(end: DVec2) -> Document {
    let mut document = Document::blank(Units::MILLIMETRES);
    let deleted = document.append(document.active_layer, Object::new(Body::Group));
    document.delete(deleted);
    let group = document.append_named(document.active_layer, Object::new(Body::Group), "Outer").unwrap();
    let definition =
        document.append_named(document.resources, Object::new(Body::SymbolDefinition), "Tick").unwrap();
    document.append(definition, Object::new(Body::Figure(Figure::Line(DVec2::ZERO, end))));
    for definition in [definition, deleted] {
        document.append(
            group,
            Object::new(Body::Symbol(Box::new(Symbol { definition, placement: DAffine3::IDENTITY }))),
        );
    }
    document
}

#[test]
fn a_saved_document_is_read_back_whole() {
    let (text, _) = saved(&sample(DVec2::new(0.1 + 0.2, 1e-300)));
    assert!(text.contains(r#""definition":0"#), "a deleted object must not be taken for the one in its slot");
    let opened = read(text.as_bytes()).unwrap();
    assert_eq!((saved(&opened.document).0, opened.warnings), (text, Vec::new()));
    assert!(opened.document.named("outer").is_some());
}

#[test]
fn damage_is_refused_with_its_cause() {
    let (text, _) = saved(&sample(DVec2::X));
    for (old, new, cause) in [
        (r#""version":1"#, r#""version":2"#, "format version 2"),
        (r#""format":"cadc""#, r#""format":"other""#, "not a drawing of cadc"),
        ("\n]}", "", "ends too soon"),
        (
            r#""id":9,"parent":8"#,
            r#""id":9,"parent":10"#,
            "object 9 has a parent that is not listed before it",
        ),
        (
            r#""id":9,"parent":8"#,
            r#""id":9,"parent":9"#,
            "object 9 has a parent that is not listed before it",
        ),
        (r#""id":9,"parent":8"#, r#""id":9,"parent":7"#, "object 9 is misplaced"),
        (r#""id":9,"parent":8"#, r#""id":9"#, "object 9 must have a parent"),
        (r#""id":10,"#, r#""id":9,"#, "object 9 is listed twice"),
        (r#""id":10,"#, r#""id":4000000000,"#, "far too high"),
        (r#""id":10,"parent":9"#, r#""id":10,"parent":5"#, "a symbol contains itself"),
        (r#""definition":5"#, r#""definition":9"#, "not a symbol definition"),
        (r#""definition":5"#, r#""definition":77"#, "object 10 refers to object 77"),
        (r#""name":"Outer""#, r#""name":"TICK""#, "the same name"),
        (r#""active_layer":8"#, r#""active_layer":9"#, "`active_layer` is not a layer"),
        (r#""scale":1.0"#, r#""scale":0"#, "not a positive number"),
        (r#""Line""#, r#""Curve""#, "unknown variant `Curve`"),
    ] {
        let Err(error) = read(text.replace(old, new).as_bytes()) else { panic!("{new} was accepted") };
        assert!(error.message.contains(cause), "{new}: {error:?}");
    }
}

#[test]
fn a_code_page_is_not_guessed() {
    let Err(error) = read(b"{\n\"K\xfcche\"") else { panic!("the file was read") };
    assert!(error.place == Some((2, 1)) && error.message.contains("UTF-8"));
}

#[test]
fn a_misspelt_field_is_reported() {
    let text = saved(&sample(DVec2::X)).0.replace(r#""name":"Outer""#, r#""nmae":"Outer""#);
    assert_eq!(read(text.as_bytes()).unwrap().warnings, ["the unknown field `nmae` is ignored"]);
}

#[test]
fn one_infinite_object_does_not_spoil_the_file() {
    let (text, warnings) = saved(&sample(DVec2::INFINITY));
    assert!(warnings.len() == 1 && read(text.as_bytes()).is_ok());
}
