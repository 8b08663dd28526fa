"""The managed server's neo4j.conf, and its ports."""

import os
import re
import socket
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

from .memory import Memory
from .release import Release

HOST = "127.0.0.1"


class Ports(NamedTuple):
    bolt: int
    http: int


def free_ports(preferred: Ports | None) -> Ports:
    """Two free ports: those of the last start if possible, so that Browser's tabs stay valid."""
    found = []
    with ExitStack() as held:
        for port in preferred or (0, 0):
            probe = held.enter_context(socket.socket())
            if os.name != "nt":  # There, the option would allow taking a port that is in use.
                probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            try:
                probe.bind((HOST, port))
            except OSError:
                probe.bind((HOST, 0))
            found.append(probe.getsockname()[1])
    return Ports(*found)


def read_ports(conf: Path) -> Ports | None:
    text = conf.read_text("utf-8", "replace") if conf.exists() else ""
    found = dict(re.findall(r"^server\.(bolt|http)\.listen_address=.*:(\d+)$", text, re.M))
    return Ports(int(found["bolt"]), int(found["http"])) if len(found) == 2 else None


def configuration(release: Release, ports: Ports, memory: Memory) -> str:
    settings = {
        "server.default_listen_address": HOST,
        "server.bolt.listen_address": f"{HOST}:{ports.bolt}",
        "server.bolt.advertised_address": f"{HOST}:{ports.bolt}",
        "server.http.listen_address": f"{HOST}:{ports.http}",
        "server.http.advertised_address": f"{HOST}:{ports.http}",
        "dbms.usage_report.enabled": "false",
        "client.allow_telemetry": "false",
        "server.bolt.telemetry.enabled": "false",
        # By default any web page may call the server, and LOAD CSV may read local files.
        "dbms.security.http_access_control_allow_origin": f"http://{HOST}:{ports.http}",
        "dbms.security.allow_csv_import_from_file_urls": "false",
        "server.memory.pagecache.size": f"{memory.page_cache}m",
        # By default an empty database takes 512 MB of disk for its logs, and keeps 2 GB.
        "db.tx_log.preallocate": "false",
        "db.tx_log.rotation.retention_policy": "keep_none",
        # The product's queries have one good plan each, whatever the statistics say.
        "dbms.cypher.min_replan_interval": "1h",
        # By default each is planned again for every tenfold length of a list that it is given.
        "internal.cypher.use_parameter_size": "false",
        **release.settings,
    }
    lines = [f"{key}={value}\n" for key, value in settings.items()]
    return "# Written by alignet at every start.\n" + "".join(lines)
