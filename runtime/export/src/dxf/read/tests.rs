use cadc_document::{Body, Figure};
use glam::dvec2;

use super::*;

/// `tags` are `code=value` with `|` between them.
fn file(sections: &[(&str, &str)]) -> String {
    let sections = sections.iter().map(|(name, tags)| format!("0=SECTION|2={name}|{tags}|0=ENDSEC|"));
    (sections.collect::<String>() + "0=EOF|").replace(['=', '|'], "\n")
}

const LINE: &str = "0=LINE|8=Walls|10=1.5|20=2|11=3|21=4";

fn only_body(opened: &Opened) -> &Body {
    let document = &opened.document;
    let [id] = document.descendants(document.active_layer).collect::<Vec<_>>()[..] else {
        panic!("not one object")
    };
    &document[id].body
}

fn refusal(text: &str) -> (Option<usize>, String) {
    let Err(error) = read(text.as_bytes(), None) else { panic!("{text} was read") };
    (error.place.map(|(line, _)| line), error.message)
}

#[test]
fn files_are_read_however_they_were_saved() {
    let plain = file(&[("ENTITIES", LINE)]);
    let utf16 = format!("\u{feff}{plain}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let variants = [
        plain.replace('\n', "\r\n"),
        plain.replace('\n', "\r"),
        plain.replace("1.5", " 1,5 "),
        plain.replace("0\nEOF\n", ""),
        format!("\u{feff}\n999\na comment\n{plain}\u{1a}junk"),
    ];
    for bytes in variants.map(String::into_bytes).into_iter().chain([utf16]) {
        let opened = read(&bytes, Some(Units::MILLIMETRES)).unwrap();
        assert!(
            matches!(only_body(&opened), Body::Figure(line) if *line == Figure::Line(dvec2(1.5, 2.0), dvec2(3.0, 4.0)))
        );
        assert_eq!(opened.warnings, [""; 0]);
    }
}

#[test]
fn text_is_in_the_declared_code_page() {
    let text = file(&[("HEADER", "9=$DWGCODEPAGE|3=ANSI_932"), ("ENTITIES", "0=MTEXT|40=1|1=表P")]);
    // The second byte of this character is a backslash.
    let opened = read(&encoding_rs::SHIFT_JIS.encode(&text).0, None).unwrap();
    assert!(matches!(only_body(&opened), Body::Text(text) if text.content == "表P"));
}

#[test]
fn damage_is_named_with_its_line() {
    let plain = file(&[("ENTITIES", LINE)]);
    assert_eq!(
        refusal(&plain.replace("1.5", "nan")),
        (Some(10), "group code 10 of this LINE needs a number, not `nan`".into())
    );
    assert_eq!(refusal(&plain.replace("1.5\n", "")).0, Some(17));
    assert_eq!(refusal(&plain[..40]).1, "the file ends too soon");
    assert!(refusal("<svg/>").1.contains("not a DXF") && refusal("").1.contains("not a DXF"));
}

#[test]
fn blocks_can_neither_loop_nor_multiply_without_bound() {
    let looped = file(&[
        ("BLOCKS", "0=BLOCK|2=A|0=INSERT|2=B|0=ENDBLK|0=BLOCK|2=B|0=INSERT|2=a|0=ENDBLK"),
        ("ENTITIES", "0=INSERT|2=A"),
    ]);
    let opened = read(looped.as_bytes(), None).unwrap();
    assert!(opened.document.symbols_are_well_nested() && opened.warnings[1].contains("contains itself"));
    assert!(refusal(&file(&[("ENTITIES", "0=INSERT|2=A|70=30000|71=30000")])).1.contains("repeated"));
    let doubling: Vec<String> =
        (1..60).map(|level| format!("0=BLOCK|2={level}|0=INSERT|2={}|70=2|0=ENDBLK", level - 1)).collect();
    assert!(
        refusal(&file(&[("BLOCKS", &doubling.join("|")), ("ENTITIES", "0=INSERT|2=59")]))
            .1
            .contains("shapes in all")
    );
}
