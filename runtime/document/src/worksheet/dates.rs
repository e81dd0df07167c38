//! The numbered date formats of cells.

/// `M`, `D` and `Y` are the month, day and year in two digits, `C` the century, `m` and `d` as few digits as
/// needed, `B` and `W` the names of the month and the weekday, `b` and `w` their first letters, `H`, `n` and `s`
/// the hour, minute and second in two digits, `h` the hour of 24, `i` that of 12, and `p` its half of the day.
#[rustfmt::skip]
const FORMATS: [&str; 37] = [
    "m/d/Y", "m/d/Y h:n", "d/m/Y", "d/m/Y h:n", "Y/m/d", "Y/m/d h:n", "d-b-Y", "d-b", "b-Y", "h:n", "h:n:s", "i:n p",
    "i:n:s p", "m/d/Y i:n:s p", "W, B d, CY", "W, B d, CY i:n:s p", "w, b d, CY", "w, b d, CY i:n:s p", "W, d B CY",
    "W, d B CY i:n:s p", "w, d b CY", "w, d b CY i:n:s p", "d/m/Y i:n:s p", "W, CY B d", "W, CY B d i:n:s p",
    "w, CY b d", "w, CY b d i:n:s p", "Y/m/d i:n:s p", "CYMD", "M/D/CY", "CY-M-D", "CYMDHns", "D/M/Y",
    "D/M/Y i:n:s p", "D/M/CY", "D/M/CY i:n:s p", "YMD",
];

#[rustfmt::skip]
const MONTHS: [&str; 12] = [
    "January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November",
    "December",
];

/// From that of the first of January 1904.
const WEEKDAYS: [&str; 7] = ["Friday", "Saturday", "Sunday", "Monday", "Tuesday", "Wednesday", "Thursday"];

/// The year, the month from 0 and the day from 1.
fn calendar_date(mut days: usize) -> (usize, usize, usize) {
    let (mut year, mut month) = (1904_usize, 0);
    loop {
        let is_leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
        let length = [31, 28 + usize::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month];
        if days < length {
            return (year, month, days + 1);
        }
        (days, year, month) = (days - length, year + month / 11, (month + 1) % 12);
    }
}

/// `None` before 1904 and after 9999. An unknown format is the first.
pub(super) fn write(days: f64, format: u16) -> Option<String> {
    let seconds = (0.0..2_957_004.0).contains(&days).then(|| (days * 86_400.0).round() as usize)?;
    let (year, month, day) = calendar_date(seconds / 86_400);
    let (weekday, hour) = (WEEKDAYS[seconds / 86_400 % 7], seconds / 3600 % 24);
    let two_digits = |number: usize| format!("{number:02}");
    let part = |code| match code {
        'C' => two_digits(year / 100),
        'Y' => two_digits(year % 100),
        'M' => two_digits(month + 1),
        'D' => two_digits(day),
        'H' => two_digits(hour),
        'n' => two_digits(seconds / 60 % 60),
        's' => two_digits(seconds % 60),
        'm' => (month + 1).to_string(),
        'd' => day.to_string(),
        'h' => hour.to_string(),
        'i' => ((hour + 11) % 12 + 1).to_string(),
        'p' => ["AM", "PM"][hour / 12].into(),
        'B' => MONTHS[month].into(),
        'b' => MONTHS[month][..3].into(),
        'W' => weekday.into(),
        'w' => weekday[..3].into(),
        other => other.to_string(),
    };
    Some(
        FORMATS.get(usize::from(format.saturating_sub(1))).unwrap_or(&FORMATS[0]).chars().map(part).collect(),
    )
}
