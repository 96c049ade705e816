//! `serve`: serves the web page, and opens it in the browser.

use std::io::{self, ErrorKind, Write};

use clap::{Arg, ArgAction, ArgMatches, value_parser};
use shearplane_page::Server;

use crate::arguments;
use crate::failure::{Failure, Status, say};

/// The port is fixed where possible, because a browser stores saved machines and bookmarks per
/// port.
const DEFAULT_PORT: u16 = 8417;

pub(crate) fn grammar() -> clap::Command {
    let port = Arg::new("port")
        .long("port")
        .value_name("number")
        .value_parser(value_parser!(u16))
        .help(format!(
            "Port on 127.0.0.1; 0 picks a free one [default: {DEFAULT_PORT}]"
        ));
    let no_open = Arg::new("no-open")
        .long("no-open")
        .action(ArgAction::SetTrue)
        .help("Only print the page's address, and open no browser");
    let about = "Open all commands as a page in the browser, served only to this computer";
    arguments::subcommand("serve", about, "--port 8080").args([port, no_open])
}

pub(crate) fn run(matches: &ArgMatches) -> Result<Status, Failure> {
    let server = bind(matches.get_one("port").copied())?;
    let url = server.url();
    writeln!(io::stdout(), "{url}")?;
    io::stdout().flush()?;
    say("note", "the page runs until you press Ctrl-C");

    if !matches.get_flag("no-open") {
        // Some browsers block the caller until they are closed, so this has its own thread.
        std::thread::spawn(move || {
            if open::that(&url).is_err() {
                say(
                    "note",
                    format!("no browser could be started; open {url} in one"),
                );
            }
        });
    }
    let Err(error) = server.run();
    Err(Failure::at("the page cannot be served", error))
}

fn bind(chosen_port: Option<u16>) -> Result<Server, Failure> {
    let port = chosen_port.unwrap_or(DEFAULT_PORT);
    let server = match Server::bind(port) {
        Err(error) if error.kind() == ErrorKind::AddrInUse && chosen_port.is_none() => {
            let warning = format!(
                "port {port} is in use, so a free port is used; the browser will not show the \
                 machines, tools and materials that it keeps for port {port}"
            );
            say("warning", warning);
            Server::bind(0)
        }
        server => server,
    };
    server.map_err(|error| Failure::at(format!("--port {port}"), error))
}
