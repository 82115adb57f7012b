"""Spares the tests the second that each engine takes to load its libraries.

One process loads them, and forks the real worker for each job. The plugin starts this file in the engine's place,
to pass its pipes on. The tests of `bridge/`, and all through `qgis_process`, start the engine as users do.
"""

import contextlib
import json
import os
import socket
import sys
from pathlib import Path


def call(address, launch, folder):
    """`launch` is there for the tests that look for an engine by its command line."""
    with socket.socket(socket.AF_UNIX) as line:
        line.connect(address)
        socket.send_fds(line, [json.dumps([folder, str(Path.cwd()), dict(os.environ)]).encode()], [0, 1])
        os._exit(int(line.recv(9) or 1))


def serve(address, source, packages):
    import importlib.util
    import pkgutil
    import select
    import signal

    sys.path[0] = packages
    spec = importlib.util.spec_from_file_location("dropsite_engine", Path(source, "__init__.py"))
    engine = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(engine)
    for part in pkgutil.walk_packages(engine.__path__, "dropsite_engine."):
        with contextlib.suppress(ImportError):  # a package that a solver may lack
            importlib.import_module(part.name)
    engine.jobs.check.run(None, None)
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    door = socket.create_server(address, family=socket.AF_UNIX)
    print("ready", flush=True)
    while select.select([sys.stdin, door], [], [])[0] == [door]:  # until the tests have gone
        with door.accept()[0] as line:
            if not os.fork():
                signal.signal(signal.SIGCHLD, signal.SIG_DFL)
                order, pipes, _, _ = socket.recv_fds(line, 1 << 20, 2)
                folder, here, environment = json.loads(order)
                os.chdir(here)
                os.environ.update(environment)
                for pipe, number in zip((*pipes, pipes[1]), (0, 1, 2)):
                    os.dup2(pipe, number)
                os._exit = lambda code, end=os._exit: _end(line, code, end)
                engine.jobs.worker.main(Path(folder))


def _end(line, code, end):
    with contextlib.suppress(OSError):
        line.send(str(code).encode())
    end(code)


@contextlib.contextmanager
def engine(folder):
    """Gives an `Interpreter.command` that sends the installed solver's jobs to the warm process."""
    import subprocess

    from dropsite.bridge import interpreter
    from dropsite.bridge.solver import ENGINE

    solver, address = interpreter.find(), str(folder / "engine")
    usual = type(solver).command
    *python, launch, _, packages = usual(solver, folder)
    serving = [*python, __file__, "serve", address, str(ENGINE), packages]
    with subprocess.Popen(serving, env=solver.environment(), stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        assert server.stdout.readline() == b"ready\n"

        def command(one, job):
            is_installed = vars(one) == vars(solver)
            return [*python, __file__, "call", address, launch, str(job)] if is_installed else usual(one, job)

        yield command


if __name__ == "__main__":
    {"call": call, "serve": serve}[sys.argv[1]](*sys.argv[2:])
