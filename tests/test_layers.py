import ast

from support import ROOT

LAYERS = [["kernels"], ["gap_bridge", "theory"], ["constructions"], ["formats"], ["spectra"], ["searching"], ["cli"]]
HEIGHT = {package: height for height, packages in enumerate(LAYERS) for package in packages}


def test_imports_point_down():
    for package, height in HEIGHT.items():
        for path in (ROOT / "sage_kgspectra" / package).glob("*.py"):
            for node in ast.walk(ast.parse(path.read_text())):
                if isinstance(node, ast.ImportFrom) and node.level == 2 and node.module:
                    assert HEIGHT.get(node.module.split(".")[0], 0) <= height, f"{path} imports {node.module}"
