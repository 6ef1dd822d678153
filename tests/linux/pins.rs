//! Lists of pins.

use charvfd::Line;
use charvfd::linux::Pins;
use charvfd::transport::BackpackWiring;

fn refusal(list: &str) -> String {
    list.parse::<Pins>().unwrap_err().to_string()
}

#[test]
fn a_signal_may_have_any_case_a_slash_and_blanks() {
    let pins: Pins = " /sel = 8, Sclk=GPIO11 ,SDATA=10, ".parse().unwrap();
    let given = [Line::Sel, Line::Sclk, Line::Sdata, Line::Rst].map(|line| pins.has(line));
    assert_eq!(given, [true, true, true, false]);
}

#[test]
fn a_malformed_entry_is_quoted() {
    for entry in ["SEL", "8", "SEL=", "SEL=-1", "SEL=4294967296", "SEL=8 SCLK=11"] {
        let message = refusal(&format!("RST=1,{entry}"));
        assert!(message.starts_with(&format!("`{entry}` is not SIGNAL=PIN")), "{message}");
    }
}

#[test]
fn an_unknown_signal_gets_the_list_of_the_known() {
    let message = refusal("MOSI=10");
    assert!(message.contains("`MOSI`") && message.contains("SCLK, SDATA, RST"), "{message}");
}

#[test]
fn a_doubled_signal_is_named() {
    assert!(refusal("WR=1,D0=2,wr=3").starts_with("WR is given twice"));
    let typed = Pins::new([(Line::Clk, 1), (Line::Clk, 2)]).unwrap_err();
    assert!(typed.to_string().starts_with("CLK is given twice"));
}

#[test]
fn a_pin_for_two_signals_is_named_with_both() {
    assert!(refusal("CLK=4,RESET=5,DATA=4").starts_with("pin 4 is given for both CLK and DATA"));
    assert!(refusal("CLK=PA1,DATA=PA1").starts_with("pin PA1 is given for both CLK and DATA"));
}

#[test]
fn a_backpacks_pins_are_those_of_its_port() {
    let read =
        |list: &str| format!("D4=4,D5=P5,D6=p6,D7=7,{list}").parse::<Pins>().unwrap().on_backpack();
    assert_eq!(read("RS=0,RW=1,E=2"), Ok(BackpackWiring::COMMON));
    assert_eq!(read("RS=3,E=0").ok(), BackpackWiring::new(3, 0, [4, 5, 6, 7]).ok());
    for (list, start) in [
        ("RS=0", "no pin is given for E: the backpack needs"),
        ("RS=0,E=2,D0=3", "the backpack has no D0"),
        ("RS=0,E=2,RW=8", "a backpack has no pin `8`"),
        ("RS=0,E=GPIO2", "a backpack has no pin `GPIO2`"),
        ("RS=0,E=2,RW=P2", "pin 2 is given for both E and RW"),
    ] {
        let message = read(list).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
}
