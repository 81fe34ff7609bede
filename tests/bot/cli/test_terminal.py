"""`fairflat chat` and `fairflat demo`, as processes."""

import subprocess
import sys

from tests.simulators.process import PLAIN_LAUNCHER
from tests.stage import ELM, holds


def fairflat(*arguments, typed=b""):
    command = [sys.executable, "-c", PLAIN_LAUNCHER, *arguments]
    done = subprocess.run(command, input=typed, capture_output=True, check=True)
    return done.stdout.decode(), done.stderr.decode()


def test_the_demo_reaches_an_agreement_and_leaves_nothing_behind(tmp_path):
    shown, errors = fairflat("demo")
    assert holds(shown, "Added Elm Street … [Any of these] … Take Elm Street … [I agree] … settled")
    assert not errors and not list(tmp_path.iterdir())


def test_chat_reads_a_pipe_and_goes_on_where_it_stopped(tmp_path):
    typed = f"\ufeffAna: /addapartment {ELM}\r\nwho is this\r\n\r\nBen: [Join]"
    shown, errors = fairflat("chat", typed=typed.encode())
    assert shown.startswith("[group]    Added Elm Street") and "[dm Ben]" in shown
    assert errors.startswith("Start the line with who speaks")

    typed = "Ana (dm): 1000 900 800\nBen (dm): 1100 850 750\nBen: /solve\nBen: /script\n"
    shown, errors = fairflat("chat", "--pictures", "pictures", typed=typed.encode())
    assert "[group]    Take Elm Street" in shown and not errors
    assert len(list((tmp_path / "pictures").glob("*.png"))) == 1
