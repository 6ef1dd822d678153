//! What must not compile. The errors that are expected are in `compile_fail/`.

#[test]
fn a_wrong_pairing_does_not_compile() {
    trybuild::TestCases::new().compile_fail("tests/compile_fail/*.rs");
}
