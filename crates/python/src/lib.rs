//! The native module of the Python package. No operation is hard-coded here: `python/shearplane`
//! builds a function from each operation's declaration.

mod columns;
mod declarations;
mod figure;
mod material;
mod messages;
mod output;
mod request;
mod threads;

#[pyo3::pymodule(name = "_native")]
mod native {
    #[pymodule_export]
    use crate::declarations::{library, operations};
    #[pymodule_export]
    use crate::figure::Figure;
    #[pymodule_export]
    use crate::material::Material;
    #[pymodule_export]
    use crate::messages::Failure;
    #[pymodule_export]
    use crate::output::Output;
    #[pymodule_export]
    use crate::request::{Request, knows_unit, numbers_to_csv};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    /// Runs the `shearplane` command, and returns its exit code.
    #[pyo3::pyfunction]
    fn command_line(py: pyo3::Python<'_>, arguments: Vec<std::ffi::OsString>) -> u8 {
        py.detach(|| shearplane::main(arguments))
    }
}
