import yaml

from tests.processes import ROOT


def test_the_web_process_and_the_workers_see_the_same_drop_folder():
    services = yaml.safe_load((ROOT / "deploy" / "compose.yaml").read_text())["services"]
    for name in ("web", "worker"):
        folder = services[name]["environment"]["TARIFFWEB_DROP_DIR"]
        assert f"./drop:{folder}:ro" in services[name]["volumes"]
