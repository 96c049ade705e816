//! A tool from the codes of its insert and its holder.

mod builder;
mod error;
mod tool;
mod values;
mod warning;

pub use builder::{CodedToolBuilder, ToolUse};
pub use error::CodedToolError;
pub use tool::CodedTool;
pub use values::{Source, Sourced, ToolValues};
pub use warning::CodeWarning;
