from pathlib import Path

from consol_lib.course.lab import FIRST_LESSON, lab_arguments


def test_the_users_arguments_are_passed_on_and_replace_ours():
    ours = lab_arguments(Path("course"), ["--port", "9000"])
    assert ours == [
        "--ServerApp.root_dir=course",
        f"--LabApp.default_url=/lab/tree/{FIRST_LESSON}",
        "--port",
        "9000",
    ]
    assert lab_arguments(Path("course"), ["--notebook-dir=x"]) == ["--notebook-dir=x"]
    assert FIRST_LESSON not in str(lab_arguments(Path("course"), ["--LabApp.default_url", "/lab"]))
