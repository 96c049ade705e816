//! From a request's method and path to its answer. The work runs on a thread of its own, and is
//! stopped when the client goes away.

use std::sync::Arc;

use http_body_util::{BodyExt, Full, Limited};
use hyper::body::{Body, Bytes, Incoming};
use hyper::{Method, Request, Response, StatusCode};
use shearplane_operations::{Operation, StopSignal};
use tokio::sync::Semaphore;
use tokio::time::timeout;

use crate::limits::{MAX_BODY_BYTES, MAX_RUNS, MAX_UPLOAD_BYTES, RECEIVING_TIME, SOLVING_TIME};
use crate::reply::{Content, Refusal};
use crate::request::Order;
use crate::{assets, catalogue, export, guard, run, uploads};

/// The query with which the page marks its own requests. Their replies may change in any release.
const PAGE_QUERY: &str = "page";

/// What a POST request asks for.
#[derive(Clone, Copy)]
enum Task {
    Run(&'static Operation),
    Export(&'static Operation),
    SavedValues(&'static Operation),
    Inspect(Option<&'static Operation>),
    Material,
    Search,
}

/// Raises the signal when it is dropped. hyper drops a request's future if the client disconnects.
struct StopOnDrop(StopSignal);

impl Drop for StopOnDrop {
    fn drop(&mut self) {
        self.0.raise();
    }
}

pub(crate) async fn respond(
    request: Request<Incoming>,
    runs: Arc<Semaphore>,
) -> Response<Full<Bytes>> {
    if let Err(refusal) = guard::check(request.headers()) {
        return refusal.into_response();
    }
    let is_for_page = request.uri().query() == Some(PAGE_QUERY);
    match answer(request, runs, is_for_page).await {
        Ok(content) => content.into_response(StatusCode::OK),
        Err(refusal) if is_for_page => refusal.into_page_response(),
        Err(refusal) => refusal.into_response(),
    }
}

async fn answer(
    request: Request<Incoming>,
    runs: Arc<Semaphore>,
    is_for_page: bool,
) -> Result<Content, Refusal> {
    let path = request.uri().path();
    let task = match (request.method(), task_at(path)?) {
        (&Method::GET | &Method::HEAD, None) => return fixed_content(path),
        (&Method::POST, Some(task)) => task,
        (_, task) => {
            let method = match task {
                Some(_) => "POST",
                None => fixed_content(path).map(|_| "GET")?,
            };
            let message = format!("this route takes only {method}");
            return Err(Refusal::new(
                StatusCode::METHOD_NOT_ALLOWED,
                "wrong-method",
                message,
            ));
        }
    };

    // The permit also bounds the memory of bodies, so it is taken before one is read.
    let permit = runs.try_acquire_owned().map_err(|_| {
        let message = format!("the server is at its limit of {MAX_RUNS} runs at a time; try again");
        Refusal::new(StatusCode::SERVICE_UNAVAILABLE, "busy", message)
    })?;
    let body = read_body(request.into_body()).await?;

    let stop = StopOnDrop(StopSignal::new());
    let signal = stop.0.clone();
    let work = tokio::task::spawn_blocking(move || {
        let _permit = permit;
        perform(task, &Order::read(&body, &signal)?, is_for_page)
    });
    let too_slow = |_| {
        let message = format!(
            "the run was stopped at the limit of {} s; the command line has no such limit",
            SOLVING_TIME.as_secs()
        );
        Refusal::new(StatusCode::SERVICE_UNAVAILABLE, "past-limit", message)
    };
    timeout(SOLVING_TIME, work)
        .await
        .map_err(too_slow)?
        .map_err(Refusal::internal)?
}

fn perform(task: Task, order: &Order, is_for_page: bool) -> Result<Content, Refusal> {
    match task {
        Task::Run(operation) => run::answer(operation, order, is_for_page),
        Task::Export(operation) => export::file(operation, order),
        Task::SavedValues(operation) => uploads::saved_values(operation, order),
        Task::Inspect(operation) => uploads::inspect(operation, order),
        Task::Material => uploads::material(order),
        Task::Search => catalogue::search(order.name.as_deref().unwrap_or_default()),
    }
}

/// The task of a route that takes POST, if the path is one.
fn task_at(path: &str) -> Result<Option<Task>, Refusal> {
    let Some(route) = path.strip_prefix("/api/") else {
        return Ok(None);
    };
    let find = |name: &str| {
        shearplane_operations::find(&name.replace('/', " "))
            .map_err(|error| Refusal::new(StatusCode::NOT_FOUND, error.code, error))
    };
    Ok(match (route, route.split_once('/')) {
        ("inspect", _) => Some(Task::Inspect(None)),
        ("material", _) => Some(Task::Material),
        ("search", _) => Some(Task::Search),
        (_, Some(("run", name))) => Some(Task::Run(find(name)?)),
        (_, Some(("export", name))) => Some(Task::Export(find(name)?)),
        (_, Some(("saved", name))) => Some(Task::SavedValues(find(name)?)),
        (_, Some(("inspect", name))) => Some(Task::Inspect(Some(find(name)?))),
        _ => None,
    })
}

fn fixed_content(path: &str) -> Result<Content, Refusal> {
    match path {
        "/api/operations" => Content::json(&Vec::from_iter(shearplane_operations::all())),
        "/api/catalogue" => catalogue::content(),
        _ => assets::find(path).ok_or_else(|| {
            Refusal::new(
                StatusCode::NOT_FOUND,
                "unknown-route",
                "there is nothing at this path",
            )
        }),
    }
}

async fn read_body(body: Incoming) -> Result<Bytes, Refusal> {
    let too_large = || {
        let message = format!(
            "the request exceeds the limit of {} MB of files; the command line reads larger ones",
            MAX_UPLOAD_BYTES >> 20
        );
        Refusal::new(StatusCode::PAYLOAD_TOO_LARGE, "past-limit", message)
    };
    if body.size_hint().lower() > MAX_BODY_BYTES as u64 {
        return Err(too_large());
    }
    match timeout(RECEIVING_TIME, Limited::new(body, MAX_BODY_BYTES).collect()).await {
        Ok(Ok(body)) => Ok(body.to_bytes()),
        Ok(Err(error)) if error.is::<http_body_util::LengthLimitError>() => Err(too_large()),
        Ok(Err(error)) => Err(Refusal::bad_request("bad-request", error)),
        Err(_) => {
            let message = format!("the body did not arrive in {} s", RECEIVING_TIME.as_secs());
            Err(Refusal::new(
                StatusCode::REQUEST_TIMEOUT,
                "past-limit",
                message,
            ))
        }
    }
}
