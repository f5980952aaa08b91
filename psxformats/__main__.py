"""The command line as a process of its own, set up to start and end quickly."""

import gc
import os


def run() -> None:
    # NumPy's linear algebra would start a thread for each core, which spins for a while and is never needed.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # What imports make stays to the end, so the garbage collector need not look through it, then or at exit.
    gc.disable()
    import psxformats.engine  # noqa: F401
    from psxformats.cli import main

    gc.freeze()
    gc.enable()
    try:
        main()
    finally:
        gc.freeze()


if __name__ == "__main__":
    run()
