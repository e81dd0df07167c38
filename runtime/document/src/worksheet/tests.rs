//! Formulas and recalculation, through the document's own interface.

use super::*;
use crate::{Object, Units};

struct Sheet(Document, Id);

impl Sheet {
    fn new(rows: usize, entries: &[(&str, &str)]) -> Self {
        let mut document = Document::blank(Units::MILLIMETRES);
        let body = Body::Worksheet(Box::new(Worksheet::new(rows, 4).unwrap()));
        let id = document.append_named(document.resources, Object::new(body), "Main").unwrap();
        let mut sheet = Self(document, id);
        entries.iter().for_each(|(cell, text)| sheet.enter(cell, text));
        sheet
    }

    fn enter(&mut self, cell: &str, text: &str) {
        let (range, entry) = (CellRange::single(Address::parse(cell).unwrap()), Entry::from(text.to_owned()));
        self.0.worksheet_mut(self.1).unwrap().edit(range, |_, cell| cell.entry = Some(entry.clone()));
        self.0.follow_edit(self.1, range);
    }

    fn cell(&mut self, cell: &str) -> &Cell {
        self.0.settle_worksheet(self.1);
        self.0.worksheet(self.1).unwrap().cell(Address::parse(cell).unwrap())
    }

    fn shown(&mut self, cell: &str) -> String {
        self.cell(cell).value.to_string()
    }
}

#[test]
#[rustfmt::skip]
fn formulas_give_their_values() {
    let mut sheet = Sheet::new(5, &[("A1", "oak"), ("B1", "4"), ("A2", "Ash"), ("B2", "9"), ("A3", "elm"), ("B3", "2")]);
    let cases = [
        ("=2+3*4-10/4", "11.5"), ("=-2^2", "-4"), ("=2^-1", "0.5"), ("=10-3-2", "5"), ("=7 MOD 4 + 7 DIV 2", "6"),
        ("=1+2=3 & NOT 2>3", "True"), ("=0.1+0.2=0.3", "True"), ("=A1='OAK'", "True"), ("=C1=''", "True"),
        ("=1'2\"+1cm", "365.6"), ("=$B$1*b2+C1", "36"), ("='Main':B2", "9"), ("=Sum(A1..B3; 1)", "16"),
        ("=Average(B1:B4)", "5"), ("=Median(B1..B3, 5)", "4.5"), ("=Max(B1..B3)-Min(B1..B3)", "7"), ("=SumSq(B1..B3)", "101"),
        ("=Round(-2.5)", "-3"), ("=RoundUp(1.1, 2)", "1.1"), ("=RoundUp(1.101, 2)", "1.11"), ("=RoundDown(-7.89, 1)", "-7.8"),
        ("=Truncate(1234, -2)", "1200"), ("=Ceiling(7, 5)", "10"), ("=FloorNum(0.3, 0.1)", "0.3"), ("=Int(-0.5)", "-1"),
        ("=Gcd(12, 18)", "6"), ("=Lcm(4, 6, 10)", "60"), ("=Quotient(-7, 2)", "-3"), ("=Power(2, 10)", "1024"),
        ("=LogX(81, 3)+Log(1000)+Ln(Exp(2))", "9"), ("=Sqrt(Abs(-49))", "7"), ("=Round(SqrtPi(Pi), 3)", "3.142"),
        ("=Sin(Deg2Rad(30))+Cos(0)+Tan(Atan(2))", "3.5"), ("=Rad2Deg(Asin(1)+Acos(-1))", "270"),
        ("=If(B1>5, 1/0, 'low')", "low"), ("=Ifs(B1>5, 'a', ELSE, 'b')", "b"), ("=Switch(2, 'a', 'b', 'none')", "b"),
        ("=Switch(7, 'a', 'b', 'none')", "none"), ("=IfError(1/0, 'bad')", "bad"), ("=IsError(A1+1)", "True"),
        ("=IfNA(Area, 'none')", "none"), ("=IsNA(1/0)", "False"), ("=Exact(A2, 'ash')", "False"),
        ("=FirstNonEmpty(C1, 0, '', A3)", "elm"), ("=ActiveWorksheet", "Main"),
        ("=VLookup('ash', 2, 'none', A1..B3)", "9"), ("=VLookup('e.m', TRUE, 2, 'none', A1..B3)", "2"),
        ("=XLookup(2, 'none', B1..B3, A1..A3)", "elm"), ("=XLookup(3, 'none', B1..B3, A1..A3)", "none"),
        ("=Concat(A1, '-', B1/8)", "oak-0.5"), ("=TextJoin('/', A1..A4)", "oak/Ash/elm"), ("=SubString('a;b;c', ';', 3)", "c"),
        ("=Concat(Left('größe', 3), Right('größe', 2))", "größe"), ("=Len('größe')", "5"),
        ("=Concat(Mid('timber', 2, 3), Mid('timber', -3, 2), Mid('timber', 3, -2))", "imbbeim"),
        ("=Insert('timber', 3, '--')", "tim--ber"), ("=Delete('timber', 1, 2)", "tber"), ("=Replace('a.a.a', 'a', 'bb', 2)", "bb.bb.a"),
        ("=Find('B.', 'éab.')", "2"), ("=Find('B', 'ab', TRUE)", "-1"), ("=FindPattern('[0-9]+', 'W120')", "1"),
        ("=Concat(Upper(A1), Lower(A2), Proper(' red oAK'))", "OAKash Red Oak"), ("=Quote(Trim('  a '))", "\"a\""),
        ("=Concat(TrimLeft('xax', 'x'), TrimRight('xax', 'x'))", "axxa"), ("=Rept('ab', 2)", "abab"), ("=Fixed(2.5, 2)", "2.50"),
        ("=JustNum(-7, 4)", "-007"), ("=Concat(Char(8364), Char('u+41'), Code('A'))", "€A65"), ("=Value('1e2')+1", "101"),
        ("=IsAlnum('a1') & IsAlpha('é') & IsDigit(12) & IsSpace(' ') & IsTitle('A B') & IsLower('a-') & IsUpper('A')", "True"),
        ("=IsAlnum('') | IsAlpha('a1') | IsDigit(1.5) | IsSpace('a ') | IsTitle('AB') | IsLower('aB') | IsUpper('aB')", "False"),
        ("=1/C1", "#DIV/0!"), ("=A1*2", "#VALUE!"), ("=B1..B2", "#VALUE!"), ("=Sqrt(-1)", "#NUM!"), ("=10^999", "#NUM!"),
        ("=Rept('x', 1e15)", "#NUM!"), ("=A99", "#REF!"), ("='Other':A1", "#REF!"), ("=VLookup(1, 3, 0, A1..B3)", "#REF!"),
        ("=Sum(1,", "#NAME?"), ("=D5+1", "#CYCLE!"), ("nan", "nan"), (" 1e2 ", "100"),
    ];
    for (formula, expected) in cases {
        sheet.enter("D5", formula);
        assert_eq!(sheet.shown("D5"), expected, "{formula}");
    }
}

#[test]
fn a_chain_may_run_through_every_row_in_either_direction() {
    let last = Worksheet::MAX_ROWS;
    let mut sheet = Sheet::new(last, &[]);
    (1..last).for_each(|row| sheet.enter(&format!("A{row}"), &format!("=A{}+1", row + 1)));
    sheet.enter(&format!("A{last}"), "1");
    assert_eq!(sheet.shown("A1"), last.to_string());
    sheet.enter(&format!("A{last}"), "=A1");
    assert_eq!([sheet.shown("A1"), sheet.shown("A2000")], ["#CYCLE!"; 2]);
    sheet.enter("A2000", "0");
    assert_eq!(sheet.shown("A2001"), (last - 2).to_string());
}

#[test]
fn long_formulas_are_flat_and_deep_ones_are_refused() {
    let deep = |levels| format!("={}1{}", "Abs(".repeat(levels), ")".repeat(levels));
    let long = format!("=0{}", "+1".repeat(50_000));
    let mut sheet = Sheet::new(1, &[("A1", &long), ("B1", &deep(99)), ("C1", &deep(50_000))]);
    assert_eq!(["A1", "B1", "C1"].map(|cell| sheet.shown(cell)), ["50000", "1", "#NAME?"]);
}

#[test]
fn references_follow_their_cells() {
    let mut sheet = Sheet::new(4, &[("A1", "=Sum(B$2..$B4) + Main:C3 + Len('B3')"), ("B4", "5")]);
    let mut after = |axis, at, count| {
        assert!(sheet.0.resize_worksheet(sheet.1, Shift { axis, at, count }));
        (sheet.cell("A1").entry.as_ref().unwrap().text().to_owned(), sheet.shown("A1"))
    };
    assert_eq!(after(Axis::Rows, 3, 8), ("=Sum(B$2..$B12) + Main:C11 + Len('B3')".into(), "7".into()));
    assert_eq!(after(Axis::Columns, 2, 1), ("=Sum(C$2..$C12) + Main:D11 + Len('B3')".into(), "7".into()));
    assert_eq!(after(Axis::Rows, 11, -1), ("=Sum(C$2..$C11) + #REF! + Len('B3')".into(), "#REF!".into()));
}

#[test]
fn no_jumble_of_tokens_panics() {
    let words: Vec<&str> =
        "( ( ) ) , .. . : ' '' \" = - * ^ & A1 D9 $ é 1 1e308 -1 0 .5 mm NOT IN [ ] T 'a' Mid( Rept( \
        VLookup( Count( Gcd( Fixed( JustNum( Switch( Round( Image #REF!"
            .split_whitespace()
            .collect();
    let (mut sheet, mut seed, mut readable) = (Sheet::new(2, &[]), 7_u64, 0);
    let mut below = |limit: usize| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (seed >> 33) as usize % limit
    };
    for _ in 0..20_000 {
        let text: String = (0..1 + below(7)).map(|_| words[below(words.len())]).collect();
        sheet.enter("B2", &format!("={text}"));
        readable += usize::from(sheet.shown("B2") != "#NAME?");
    }
    assert!(readable > 200, "only {readable} formulas got past the parser");
}
