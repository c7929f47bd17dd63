"""The Cython extensions; all metadata is in pyproject.toml."""

import platform
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

FLAGS = ["-O3", "-g0"] + (["-mpopcnt"] if platform.machine() == "x86_64" else [])

setup(
    ext_modules=cythonize(
        [
            Extension(".".join(source.with_suffix("").parts), [str(source)], extra_compile_args=FLAGS)
            for source in sorted(Path("sage_kgspectra/kernels").rglob("*.pyx"))
        ],
        build_dir="build/cython",
        compiler_directives={"language_level": 3, "cdivision": True},
    ),
    options={"build_ext": {"parallel": 2}},
)
