"""``prove``, ``bound``, ``check-proof`` and ``bundle``."""

from argparse import Namespace
from pathlib import Path

from .. import arguments
from ..errors import InputError
from ..locations import require_safe_output
from ..proving.certificate import Proof, check_eigenvalue_bound, check_proof
from ..theory import eigenvalue_bound
from .options import requirements_in
from .status import DONE, FAILED_CHECK, OPEN, tell


def report(proof: Proof) -> int:
    if proof:
        print(f"{proof}\n{proof.size} bytes, SHA-256 {proof.digest}")
        if proof.verified:
            print("verified by the checker that is proved correct in Lean")
        return DONE
    if proof.graph is not None:
        print(proof.graph.graph6())
    tell(proof)
    return FAILED_CHECK


def run_prove(options: Namespace) -> int:
    from ..proving.prover import prove

    settings = {
        name: getattr(options, name) for name in ("output", "bipartite", "verified", "jobs", "scheduler", "store")
    }
    return report(prove(options.k, options.g, options.n, **settings))


def run_bound(options: Namespace) -> int:
    k, g, seconds = arguments.degree(options.k), arguments.girth(options.g), arguments.seconds(options.time)
    if options.output is not None:
        require_safe_output(options.output, options.store)
        if Path(options.output).is_dir() or not Path(options.output).parent.is_dir():
            raise InputError(f"cannot write {options.output}: it must be a file in a folder that exists")
    if (k, g) in eigenvalue_bound.pairs() and not options.from_scratch:
        certificate = eigenvalue_bound.certificate_file(k, g).read_bytes()
        proof = check_eigenvalue_bound(certificate)
    else:
        from ..proving.eigenvalues.search import candidates

        for certificate in candidates(k, g, seconds, abs(options.seed)):
            if proof := check_eigenvalue_bound(certificate):
                break
        else:
            tell(f"no certificate was found for ({k},{g}); that says nothing about its graphs")
            return OPEN
    if proof and options.output is not None:
        Path(options.output).write_bytes(certificate)
    return report(proof)


def run_check_proof(options: Namespace) -> int:
    return report(check_proof(options.file, verified=options.verified))


def run_bundle(options: Namespace) -> int:
    from ..bundle.writing import write_bundle

    if not (options.cases or options.paper) or any(len(case) not in (2, 3) for case in options.cases):
        raise InputError("name pairs or single orders, as in 3,8 4,7,69, or give --paper")
    if not options.certificate_size >= 0:
        raise InputError(f"the size of a certificate must be a number from 0 on, not {options.certificate_size}")
    cases = [(arguments.degree(k), arguments.girth(g), *map(arguments.order, n)) for k, g, *n in options.cases]
    most_bytes = options.certificate_size * 1e6
    print(write_bundle(options.folder, cases, options.paper, requirements_in(options), most_bytes, options.store))
    return DONE
