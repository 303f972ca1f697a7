"""Put the compiled translations, the templates and the static files in the wheel."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class AssetsHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return
        runpy.run_path(str(Path(self.root, "catalog", "site", "translations.py")))["compile_if_stale"]()
        build_data["force_include"].update(templates="catalog/templates", static="catalog/static")
