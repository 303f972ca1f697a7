"""Kill the web process and the worker at random points in their work: `python -m tests.faults`.

It runs on SQLite, then on PostgreSQL if `VEDETTE_TEST_POSTGRESQL` names a server.
"""

import argparse
import os
import tempfile
from pathlib import Path

import django

from tests.support.databases import ENGINES, catalogue


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=100, help="for each engine")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--engine", choices=ENGINES, help="only this one")
    arguments = parser.parse_args()
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from tests.faults.kills import ROLES, Campaign
    from tests.faults.site import Site

    for engine in [arguments.engine] if arguments.engine else ENGINES:
        print(f"\n{engine}, seed {arguments.seed}", flush=True)
        with (
            tempfile.TemporaryDirectory(prefix="vedette-faults-") as folder,
            catalogue(Path(folder, "data"), engine) as variables,
            Site(variables, ROLES) as site,
        ):
            campaign = Campaign(site, arguments.seed)
            campaign.run(arguments.kills)
            print(campaign.summary(), flush=True)


main()
