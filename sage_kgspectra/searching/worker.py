"""The program that ``ProcessExecutor`` starts."""

from ..helper_process import serve

if __name__ == "__main__":
    serve(lambda task: task.run())
