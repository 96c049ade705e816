// One process runs all browser tests, so that they share one server and one Chromium.

import "./forms.js";
import "./files.js";
