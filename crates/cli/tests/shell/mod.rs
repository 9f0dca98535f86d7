//! Runs the binary with these words as its arguments.

use assert_cmd::Command;

/// The exit code, standard output and standard error.
pub fn caravan(arguments: &str, input: impl Into<Vec<u8>>) -> (i32, Vec<u8>, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_caravan"));
    let output = command.args(arguments.split(' ')).write_stdin(input).output().unwrap();
    (output.status.code().unwrap(), output.stdout, String::from_utf8(output.stderr).unwrap())
}

#[track_caller]
pub fn succeed(arguments: &str, input: impl Into<Vec<u8>>) -> String {
    let (code, out, err) = caravan(arguments, input);
    assert_eq!(code, 0, "{err}");
    String::from_utf8(out).unwrap()
}
