//! What the docs and `--help` tell a user to type.

use std::path::PathBuf;

use crate::support::*;

#[test]
fn every_command_in_the_docs_runs() {
    let pages = files_in("docs")
        .into_iter()
        .filter(|file| file.extension().is_some_and(|ending| ending == "md"));
    let mut count = 0;
    for page in pages.chain([PathBuf::from("README.md")]) {
        // Each page stands alone, so it gets a fresh folder.
        let (scratch, text) = (
            Scratch::with_fixtures(),
            std::fs::read_to_string(root().join(&page)).unwrap(),
        );
        let text = text.replace("\\\n", " ");
        let code = text.split("```").skip(1).step_by(2).flat_map(str::lines);
        for line in code.map(|line| line.trim_start_matches("$ ")) {
            // `serve` runs until it is stopped, and has tests of its own.
            let arguments = line.strip_prefix("shearplane ");
            if let Some(arguments) = arguments.filter(|words| !words.starts_with("serve")) {
                let before_pipe = arguments.split(" | ").next().unwrap();
                let result = scratch.run(before_pipe);
                assert_eq!(result.code, 0, "{}: {line}\n{}", page.display(), result.err);
                count += 1;
            }
        }
    }
    assert!(count > 20, "only {count} commands were found");
}

#[test]
fn every_command_has_an_example_that_runs() {
    let (overview, scratch) = (run("--help").out, Scratch::with_fixtures());
    let listed = overview
        .split_once("Commands:\n")
        .unwrap()
        .1
        .split_once("\n  help")
        .unwrap()
        .0;
    let listed: Vec<&str> = listed
        .lines()
        .filter_map(|line| line[2..].split(' ').next())
        .filter(|name| !name.is_empty())
        .collect();
    assert_eq!(
        listed,
        [
            &CALCULATIONS[..6],
            &["optimise"],
            &CALCULATIONS[6..],
            &["inspect", "materials", "serve", "completions"]
        ]
        .concat()
    );
    let finishing = listed.into_iter().filter(|command| *command != "serve");
    for command in finishing.chain(["optimise mill"]) {
        scratch.run(&help(command).example).ends(0, &[]);
    }
}

#[test]
fn completions_know_the_commands_and_their_flags() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = run(&format!("completions {shell}"))
            .ends(0, &[])
            .out
            .clone();
        assert!(
            script.contains("oblique-turn") && script.contains("feed-per-tooth"),
            "{shell}"
        );
    }
}
