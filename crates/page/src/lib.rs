//! Every operation of shearplane as a page in the browser. The command `shearplane serve` runs it.
//!
//! ```no_run
//! let server = shearplane_page::Server::bind(0)?;
//! println!("{}", server.url());
//! server.run()?;
//! # Ok::<(), std::io::Error>(())
//! ```
//!
//! The server listens on the loopback interface alone, and keeps nothing between requests. A
//! request carries the content of its own files, and can never reach the disk or standard input.
//! The forms are built in the browser from the declarations of `shearplane-operations`.

mod assets;
mod catalogue;
mod examples;
mod export;
mod guard;
mod limits;
mod reply;
mod request;
mod routes;
mod run;
mod server;
mod uploads;
mod view;

pub use server::Server;
