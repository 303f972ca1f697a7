import os
import subprocess
import sys

from fieldspecs.spec.profile import read_profile

PROFILE = "formats:\n  unimarc-authority:\n    extensions: [bnf, sudoc]\n"


def test_every_process_gives_a_profile_the_same_digest():
    code = f"from fieldspecs.spec.profile import read_profile; print(read_profile({PROFILE!r}).digest)"
    digests = {
        subprocess.check_output([sys.executable, "-c", code], env=os.environ | {"PYTHONHASHSEED": seed}, text=True)
        for seed in "1234"
    }
    assert digests == {read_profile(PROFILE).digest + "\n"}
