"""The program that ``ProcessExecutor`` starts."""

from ..pipe_server import serve

if __name__ == "__main__":
    serve(lambda task: task.run())
