//! The inputs that each form opens on: an operation's own example, or a figure of its paper.

use std::path::Path;

use serde::Serialize;
use shearplane_operations::{Kind, Operation};

/// A paper that one operation implements.
pub(crate) struct Paper {
    pub(crate) operation: &'static str,
    pub(crate) authors: &'static str,
    pub(crate) title: &'static str,
    /// The paper's figure that the form opens on.
    pub(crate) figure: &'static str,
    /// The command-line arguments that draw that figure.
    pub(crate) arguments: &'static str,
}

pub(crate) static PAPERS: [Paper; 5] = [
    Paper {
        operation: "shear-angle",
        authors: "Manovitsky",
        title: "Расчет угла сдвига в статике при ортогональном свободном резании малопластичных углеродистых сплавов",
        figure: "Figure 5",
        arguments: "--shortening 0.76 --thickening 1 --rake 0",
    },
    Paper {
        operation: "split",
        authors: "Shaturov and Sukhotsky",
        title: "Методика по определению сил резания и коэффициентов трения на рабочих поверхностях призматического резца",
        figure: "Figure 7",
        arguments: "--table shaturov-speed.csv --plot-x speed_m_min --plot-y flank_friction,rake_friction --plot-by insert",
    },
    Paper {
        operation: "plough",
        authors: "Kim, Shchelkunov and Breev",
        title: "Определение напряженно-деформированного состояния заготовки при цилиндрическом фрезеровании",
        figure: "Figure 2",
        arguments: "--material 30khgsa --edge-radius 0.03 --width 10 --helix 30 --rake 10 --diameter 80 \
                    --feed-per-tooth 0.428 --speed 5 --thickness 0.00004",
    },
    Paper {
        operation: "section",
        authors: "Petrushin and Gubaidulina",
        title: "Схема образования стружки при несвободном резании",
        figure: "Figure 1",
        arguments: "--feed 1.5 --depth 3 --entering-angle 90 --minor-angle 90 --nose-radius 5 \
                    --flow-angle 60 --shear-angle 30 --side-rake 0 --back-rake 0",
    },
    Paper {
        operation: "oblique-turn",
        authors: "Manokhin and Klimenko",
        title: "Механика контактного взаимодействия на передней поверхности косоугольного однокромочного поликристаллического инструмента с обрабатываемым материалом",
        figure: "Figure 5",
        arguments: "--material shkh15 --diameter 70 --rake -10 --clearance 10 --edge-radius 0.02 \
                    --speed 57.6 --wear 0 --inclination 45 --feed 0.68 --depth 0.1",
    },
];

/// The content of a form. Its files are among the samples that the server holds.
#[derive(Default, Serialize)]
pub(crate) struct Example {
    /// Each flag with its text. A switch has the text `true`.
    inputs: Vec<(String, String)>,
    table: Option<String>,
    files: Vec<String>,
}

impl Example {
    /// Reads the command-line arguments of an example. Those that name an output are dropped.
    pub(crate) fn parse(operation: &Operation, arguments: &str) -> Self {
        let known = [&operation.parameters(), operation.chart_options()].concat();
        let file_name = |path: &str| {
            Path::new(path)
                .file_name()
                .unwrap_or_default()
                .to_string_lossy()
                .into_owned()
        };
        let takes_recordings = operation
            .files()
            .operand
            .is_some_and(|operand| operand.is_repeated);

        let mut example = Self::default();
        let mut words = shlex::Shlex::new(arguments).filter(|word| !word.is_empty());
        while let Some(word) = words.next() {
            let Some(flag) = word.strip_prefix("--") else {
                match takes_recordings {
                    true => example.files.push(file_name(&word)),
                    false => example.table = Some(file_name(&word)),
                }
                continue;
            };
            let kind = known
                .iter()
                .find(|known| known.flag == flag)
                .map(|known| known.kind);
            let text = match kind {
                Some(Kind::Switch) => "true".to_owned(),
                _ => words.next().unwrap_or_default(),
            };
            match kind {
                Some(_) => example.inputs.push((flag.to_owned(), text)),
                None if flag == "table" => example.table = Some(file_name(&text)),
                None => {}
            }
        }
        example
    }
}
