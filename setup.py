"""The Cython extensions; all metadata is in pyproject.toml."""

import platform
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

FLAGS = ["-O3", "-g0"] + (["-mpopcnt"] if platform.machine() == "x86_64" else [])

setup(
    ext_modules=cythonize(
        [
            Extension(f"sage_kgspectra.kernels.{source.stem}", [str(source)], extra_compile_args=FLAGS)
            for source in sorted(Path("sage_kgspectra/kernels").glob("*.pyx"))
        ],
        build_dir="build/cython",
        compiler_directives={"language_level": 3, "cdivision": True},
    ),
    options={"build_ext": {"parallel": 2}},
)
