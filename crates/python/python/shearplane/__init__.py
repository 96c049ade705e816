"""Metal-cutting mechanics: chip, forces, temperature, power and chatter.

Each command of the command line is a function, and its flags are keywords::

    r = shearplane.turn(material="c45", speed=numpy.linspace(100, 300, 50), feed=0.2, depth=2)
    r["cutting_force_n"], r.to_pandas(), r.figure()

A number is in the unit that the function's help gives. A string may name another unit, as in
``"0.008in"``. Arrays broadcast as in numpy.
"""

from . import _native
from ._errors import ShearplaneError as ShearplaneError
from ._errors import ShearplaneWarning as ShearplaneWarning
from ._figure import Figure as Figure
from ._material import Material as Material
from ._material import materials as materials
from ._operations import *  # noqa: F403
from ._result import Calibration as Calibration
from ._result import Result as Result

__version__: str = _native.VERSION
