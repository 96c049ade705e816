"""The `shearplane` command that the package installs."""

import json
import shutil
import subprocess
import sysconfig
import urllib.request

import shearplane

COMMAND = shutil.which("shearplane", path=sysconfig.get_path("scripts"))
CUT = {"material": "c45", "speed": 200, "feed": 0.2, "depth": 2}


def test_the_command_agrees_with_the_package_and_has_its_exit_codes():
    flags = [f"--{flag}={value}" for flag, value in CUT.items()]
    solved = subprocess.run(
        [COMMAND, "turn", *flags, "--format", "json"], capture_output=True, check=True
    )
    [record] = json.loads(solved.stdout)
    assert record["cutting_force_n"] == shearplane.turn(**CUT)["cutting_force_n"]

    refused = subprocess.run([COMMAND, "turn", *flags[:3]], capture_output=True, check=False)
    assert refused.returncode == 2
    assert b"--depth" in refused.stderr


def test_the_command_serves_the_page():
    arguments = [COMMAND, "serve", "--port", "0", "--no-open"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True) as server:
        try:
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            with direct.open(server.stdout.readline().strip()) as reply:
                assert b"<title>shearplane</title>" in reply.read()
        finally:
            server.terminate()
