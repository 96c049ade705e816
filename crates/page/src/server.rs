//! The listening socket and its connections.

use std::convert::Infallible;
use std::io;
use std::net::{Ipv4Addr, SocketAddr, TcpListener};
use std::sync::Arc;
use std::time::Duration;

use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::net::TcpStream;
use tokio::sync::Semaphore;

use crate::limits::{MAX_CONNECTIONS, MAX_RUNS, RECEIVING_TIME};
use crate::routes;

/// The wait after a connection could not be accepted, as when no file descriptor is free.
const PAUSE_AFTER_FAULT: Duration = Duration::from_millis(100);

/// The page's HTTP server, bound to a port of the loopback interface.
#[derive(Debug)]
pub struct Server {
    listener: TcpListener,
    address: SocketAddr,
}

impl Server {
    /// Listens on this port of 127.0.0.1. Port 0 picks a free one.
    ///
    /// # Errors
    ///
    /// If the port is in use, or is not open to this user.
    pub fn bind(port: u16) -> io::Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))?;
        listener.set_nonblocking(true)?;
        let address = listener.local_addr()?;
        Ok(Self { listener, address })
    }

    /// The address and the port that the server listens on.
    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// The address of the page, such as `http://127.0.0.1:8417/`.
    pub fn url(&self) -> String {
        format!("http://{}/", self.address)
    }

    /// Answers requests until the process ends.
    ///
    /// # Errors
    ///
    /// If the system cannot watch the socket.
    pub fn run(self) -> io::Result<Infallible> {
        // One thread serves all sockets, since each run gets a blocking thread of its own.
        let mut runtime = tokio::runtime::Builder::new_current_thread();
        runtime.enable_all().build()?.block_on(self.accept_all())
    }

    async fn accept_all(self) -> io::Result<Infallible> {
        let listener = tokio::net::TcpListener::from_std(self.listener)?;
        let connections = Arc::new(Semaphore::new(MAX_CONNECTIONS));
        let runs = Arc::new(Semaphore::new(MAX_RUNS));
        loop {
            let Ok((stream, _)) = listener.accept().await else {
                tokio::time::sleep(PAUSE_AFTER_FAULT).await;
                continue;
            };
            // A connection past the limit is closed at once.
            if let Ok(permit) = connections.clone().try_acquire_owned() {
                let runs = runs.clone();
                tokio::spawn(async move {
                    serve(stream, runs).await;
                    drop(permit);
                });
            }
        }
    }
}

async fn serve(stream: TcpStream, runs: Arc<Semaphore>) {
    // Nagle's algorithm would hold the end of a reply back for 40 ms.
    let _ = stream.set_nodelay(true);
    let service = service_fn(|request| {
        let runs = runs.clone();
        async { Ok::<_, Infallible>(routes::respond(request, runs).await) }
    });
    // A connection that breaks has nobody left to tell.
    let _ = http1::Builder::new()
        .timer(TokioTimer::new())
        .header_read_timeout(RECEIVING_TIME)
        .serve_connection(TokioIo::new(stream), service)
        .await;
}
